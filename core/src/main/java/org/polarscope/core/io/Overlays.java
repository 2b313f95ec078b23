package org.polarscope.core.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.polarscope.core.BadInputException;

/** Reads error-rate curves from AFF3CT's output, or from a table with a heading row. */
public final class Overlays {
    private static final int MAX_ROWS = 5000;
    private static final int MAX_LINE = 4096;
    private static final Pattern TITLE = Pattern.compile("(?i)title=(.+)");
    private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}\\.000");
    private static final Pattern CELL = Pattern.compile("\\s*+\"((?:[^\"]|\"\")*+)\"\\s*+");

    /** The headings that each column goes by, in lower case and without punctuation. */
    private static final List<Set<String>> HEADINGS = List.of(
            Set.of("ebn0", "ebn0db", "ebno", "ebnodb"),
            Set.of("esn0", "esn0db", "esno", "esnodb"),
            Set.of("fer", "bler", "frameerrorrate", "blockerrorrate"),
            Set.of("ber", "biterrorrate"),
            Set.of("fra", "frames"),
            Set.of("fe", "frameerrors"),
            Set.of("curve", "name"));

    private Overlays() {}

    public static List<Overlay> read(Path file) {
        return TextFiles.parse(file, text -> parse(text, String.valueOf(file.getFileName())));
    }

    /** Whether text has the heading row of a curve, and so is not a code. */
    public static boolean isCurve(Path file) {
        return TextFiles.read(file)
                .lines()
                .limit(MAX_ROWS)
                .anyMatch(line -> columns(line).isPresent());
    }

    public static List<Overlay> parse(String text, String fileName) {
        Map<String, List<Overlay.Row>> curves = new LinkedHashMap<>();
        String name = fileName;
        Optional<int[]> columns = Optional.empty();
        String separator = "";
        Iterator<String> lines = text.lines().iterator();
        for (int number = 1, rows = 0; lines.hasNext(); number++) {
            String line = lines.next();
            if (columns.isEmpty()) {
                Matcher title = TITLE.matcher(line.strip());
                name = title.matches() ? title.group(1) : name;
                columns = number > MAX_ROWS ? columns : columns(line);
                separator = columns.isPresent() ? separator(line) : "";
            } else if (!line.matches(
                    "[\\s,;|\"]*+|\\s*+[#%](?!DIV/0!|N/A|VALUE!|REF!|NUM!|NAME\\?).*+|\\((WW|II|EE)\\).*+")) {
                if (++rows > MAX_ROWS || line.length() > MAX_LINE) {
                    throw new BadInputException("Line " + number + ": a curve is limited to " + MAX_ROWS + " rows of "
                            + MAX_LINE + " characters.");
                }
                List<String> cells = cells(line, separator);
                int nameAt = columns.get()[HEADINGS.size() - 1];
                String curve = nameAt >= 0 && nameAt < cells.size()
                        ? cells.get(nameAt).replaceFirst("^'(?=\\s*[=+\\-@])", "")
                        : name;
                curves.computeIfAbsent(curve, unused -> new ArrayList<>()).add(row(cells, columns.get(), number));
            }
        }
        if (curves.isEmpty()) {
            throw new BadInputException(
                    columns.isEmpty()
                            ? "Expected a heading row that names an Eb/N0 or Es/N0 column, and a FER or BER column. Plain 'SNR' could mean either."
                            : "The table has no rows.");
        }
        return curves.entrySet().stream()
                .map(curve -> new Overlay(curve.getKey(), curve.getValue()))
                .toList();
    }

    private static Optional<int[]> columns(String line) {
        if (line.length() > MAX_LINE || line.indexOf('N') + line.indexOf('n') == -2) {
            return Optional.empty();
        }
        List<String> names = cells(line.replaceFirst("^\\s*[#%]", ""), separator(line)).stream()
                .map(cell -> cell.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", ""))
                .toList();
        int[] at = HEADINGS.stream()
                .mapToInt(known -> IntStream.range(0, names.size())
                        .filter(i -> known.contains(names.get(i)))
                        .findFirst()
                        .orElse(-1))
                .toArray();
        return Math.max(at[0], at[1]) >= 0 && (Math.max(at[2], at[3]) >= 0 || Math.min(at[4], at[5]) >= 0)
                ? Optional.of(at)
                : Optional.empty();
    }

    private static String separator(String heading) {
        return heading.contains("|")
                ? "\\|++"
                : heading.contains(";") ? ";" : heading.contains("\t") ? "\t" : heading.contains(",") ? "," : "\\s++";
    }

    private static List<String> cells(String line, String separator) {
        String text = separator.equals("\t") ? line : line.strip();
        Matcher quoted = CELL.matcher(text);
        Matcher end = Pattern.compile(separator).matcher(text);
        List<String> cells = new ArrayList<>();
        for (int at = 0; at <= text.length(); ) {
            boolean isQuoted = quoted.region(at, text.length()).lookingAt();
            boolean more = end.find(isQuoted ? quoted.end(1) : at);
            cells.add(
                    isQuoted
                            ? quoted.group(1).replace("\"\"", "\"")
                            : text.substring(at, more ? end.start() : text.length())
                                    .strip());
            at = more ? end.end() : text.length() + 1;
        }
        return cells;
    }

    private static Overlay.Row row(List<String> cells, int[] columns, int line) {
        double[] values = new double[HEADINGS.size() - 1];
        for (int i = 0; i < values.length; i++) {
            if (columns[i] >= cells.size()) {
                throw new BadInputException("Line " + line + ": expected at least " + (columns[i] + 1)
                        + " columns, but found " + cells.size() + ".");
            }
            String cell = columns[i] < 0
                    ? ""
                    : cells.get(columns[i]).replace(',', '.').replace('\u2212', '-');
            values[i] = cell.matches("[+-]?+(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?+\\d++)?+")
                    ? Double.parseDouble(cell)
                    : Double.NaN;
            boolean valid = i < 2
                    ? Math.abs(values[i]) <= 1000
                    : values[i] >= 0
                            && values[i] <= (i < 4 ? 1 : 1e18)
                            && (i < 4
                                    || (values[i] == Math.rint(values[i])
                                            && !GROUPED.matcher(cell).matches()));
            if (!valid && !cell.isEmpty()) {
                throw new BadInputException("Line " + line + ": expected "
                        + (i < 2
                                ? "a number of dB"
                                : i < 4 ? "an error rate from 0 to 1" : "a count without separators")
                        + ", but found '"
                        + Excerpt.of(cells.get(columns[i])) + "'.");
            }
        }
        if (Double.isNaN(values[0]) && Double.isNaN(values[1])) {
            throw new BadInputException("Line " + line + ": the row has no Eb/N0 or Es/N0.");
        }
        return new Overlay.Row(values[0], values[1], values[2], values[3], values[4], values[5]);
    }
}
