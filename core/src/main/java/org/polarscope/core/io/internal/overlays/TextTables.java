package org.polarscope.core.io.internal.overlays;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.polarscope.core.BadInputException;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.internal.Excerpt;

/** Finds the tables in a text file or a simulator's log, amid rules, remarks and progress reports. */
final class TextTables {
    private static final Pattern COLOUR = Pattern.compile("\u001b\\[[0-9;?]*+[A-Za-z]");
    private static final Pattern TITLE = Pattern.compile("(?i)title=(.+)");
    private static final Pattern RULE =
            Pattern.compile("[\\s,;\"|+=:_#%`~\\-\u2500-\u257f]*+|\\s*+\\\\[^&]*+|```\\w++");

    /** A spreadsheet's error cell is no comment. */
    private static final Pattern COMMENT =
            Pattern.compile("\\s*+(?:[#%]++(?!DIV/0!|N/A|VALUE!|REF!|NUM!|NAME\\?)|//)(.*+)");

    /** What AFF3CT and Sionna print around their tables. */
    private static final Pattern LOG =
            Pattern.compile("\\((WW|II|EE)\\).*+|\\[(metadata|trace)]|[a-z]++=.*+|Simulation stopped .*+");

    /** AFF3CT stars the row of a point that is still running, and Sionna counts its iterations. */
    private static final Pattern RUNNING = Pattern.compile("(\\s\\*|iter: ?\\d++/\\d++)\\s*+$");

    private static final Pattern OPEN_QUOTE =
            Pattern.compile("(?:(?:\"(?:[^\"]|\"\")*+\"|[^\",;\t]*+)[,;\t])*+\"(?:[^\"]|\"\")*+");

    /** A spreadsheet's sums are no point of the curve. */
    private static final Pattern SUMMARY = Pattern.compile("(?i)\\W*+(grand )?(total|sum):?\"?\\s*+[,;\\t|&].*+");

    private final Set<String> warnings;
    private final List<CurveTable> tables = new ArrayList<>();
    private RateParameters parameters = new RateParameters();
    private Optional<CodeRate> rate = Optional.empty();
    private Optional<Channel> channel = Optional.empty();
    private List<HeadingRow> awaited = List.of();
    private Optional<HeadingRow> open = Optional.empty();
    private List<CurveTable.TextRow> rows = new ArrayList<>();
    private String title = "";
    private String caption = "";
    private String previous = "";
    private boolean running;
    private int counted;

    private TextTables(Set<String> warnings) {
        this.warnings = warnings;
    }

    static List<CurveTable> read(String text, Set<String> warnings) {
        TextTables reader = new TextTables(warnings);
        reader.scan(text, false);
        if (reader.tables.isEmpty() && reader.awaited.stream().anyMatch(HeadingRow::firm)) {
            throw new BadInputException("The table has no rows.");
        }
        return reader.tables.isEmpty() ? SidewaysTables.read(text) : reader.tables;
    }

    static boolean isCurve(String text) {
        TextTables reader = new TextTables(new HashSet<>());
        reader.scan(text, true);
        return reader.open
                        .or(() ->
                                reader.awaited.stream().filter(HeadingRow::firm).findFirst())
                        .filter(found -> found.headings().stream().noneMatch(Heading::namesBits))
                        .isPresent()
                || !SidewaysTables.read(text).isEmpty();
    }

    private void scan(String text, boolean firstOnly) {
        Iterator<String> lines = text.lines().iterator();
        for (int number = 1;
                lines.hasNext() && (open.isPresent() ? !firstOnly : number <= CurveTable.MAX_ROWS);
                number++) {
            String line = lines.next();
            int first = number;
            while (line.length() <= CurveTable.MAX_LINE && lines.hasNext() && endsInsideCell(line)) {
                line += " " + lines.next();
                number++;
            }
            if (line.length() <= CurveTable.MAX_LINE) {
                take(COLOUR.matcher(line).replaceAll(""), first);
            } else if (open.isPresent() && !COMMENT.matcher(line).matches()) {
                throw CurveTable.tooLarge("Line " + first);
            }
        }
        endPoint();
    }

    /** A spreadsheet quotes a cell that holds a line break. */
    private static boolean endsInsideCell(String line) {
        return line.indexOf('"') >= 0
                && !COMMENT.matcher(line).matches()
                && OPEN_QUOTE.matcher(line).matches();
    }

    private void take(String line, int number) {
        if (RULE.matcher(line).matches()) {
            return;
        }
        String above = previous;
        previous = line;
        Matcher comment = COMMENT.matcher(line);
        boolean aside = comment.matches() || LOG.matcher(line.strip()).matches();
        boolean fits = !aside && open.filter(heading -> heading.fits(line)).isPresent();
        List<HeadingRow> readings = fits ? List.of() : HeadingRow.readings(line);
        if (!readings.isEmpty() && (!aside || awaited.stream().noneMatch(HeadingRow::firm))) {
            awaited = readings.stream().map(reading -> reading.under(above)).toList();
            parameters.read(readings.stream().anyMatch(one -> one.firm() || !aside) ? "" : line);
        } else if (aside) {
            remark(comment.matches() ? comment.group(1) : line);
        } else if (!awaited.isEmpty() && awaited.get(0).withUnits(line).isPresent()) {
            awaited = awaited.get(0).withUnits(line).stream().toList();
        } else {
            begin(line);
            if (open.isPresent()
                    && open.get().isRow(line)
                    && !SUMMARY.matcher(line).matches()) {
                row(open.get(), line, number);
            } else {
                remark(line);
                if (open.isPresent() && warnings.size() < CurveTable.MAX_ROWS) {
                    warnings.add(
                            "line " + number + " is not a row, and was left out: '" + Excerpt.of(line.strip()) + "'.");
                }
            }
        }
    }

    /** Opens a table if this line fits the heading above it. */
    private void begin(String line) {
        Optional<HeadingRow> found = awaited.stream()
                .filter(heading -> heading.fits(line))
                .findFirst()
                .or(() -> awaited.stream()
                        .filter(heading -> heading.firm() && heading.isRow(line))
                        .findFirst());
        if (found.isPresent()) {
            endPoint();
            open = found;
            rows = new ArrayList<>();
            tables.add(new CurveTable(title, found.get().headings(), rows));
            title = "";
        }
        awaited = found.isPresent()
                ? List.of()
                : awaited.stream().filter(HeadingRow::firm).toList();
    }

    private void remark(String line) {
        String text = line.strip();
        Matcher named = TITLE.matcher(text);
        title = named.matches() ? named.group(1) : title;
        boolean plain = text.length() <= 60 && !text.contains("|") && !text.endsWith(".") && !text.startsWith("*");
        caption = plain && !LOG.matcher(text).matches() ? text.replaceAll("^[-=\\s]++|[-=:,;\\s]++$", "") : caption;
        parameters.read(text);
    }

    private void row(HeadingRow heading, String line, int number) {
        rate = parameters.rate().or(() -> rate);
        channel = parameters.channel().or(() -> channel);
        parameters = new RateParameters();
        Matcher mark = RUNNING.matcher(line);
        boolean marked = mark.find();
        List<String> cells =
                heading.cells(marked && mark.group().contains("*") ? line.substring(0, mark.start()) : line);
        CurveTable.TextRow row = new CurveTable.TextRow(cells, "Line " + number, caption, rate, channel);
        if (running && samePoint(heading, rows.get(rows.size() - 1), row)) {
            row = new CurveTable.TextRow(
                    cells, row.place(), rows.remove(rows.size() - 1).caption(), rate, channel);
        } else {
            endPoint();
            if (++counted > CurveTable.MAX_ROWS) {
                throw CurveTable.tooLarge(row.place());
            }
        }
        rows.add(row);
        running = marked;
        caption = "";
    }

    private static boolean samePoint(HeadingRow heading, CurveTable.TextRow one, CurveTable.TextRow other) {
        return IntStream.range(0, heading.headings().size())
                .filter(i -> heading.headings().get(i).field().isNoise())
                .allMatch(i -> one.cell(i).equals(other.cell(i)));
    }

    private void endPoint() {
        if (running) {
            warnings.add(rows.get(rows.size() - 1).place().toLowerCase(Locale.ROOT)
                    + " is a point that was still running, and has its counts so far.");
        }
        running = false;
    }
}
