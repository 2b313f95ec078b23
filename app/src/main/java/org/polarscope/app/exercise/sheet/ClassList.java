package org.polarscope.app.exercise.sheet;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.polarscope.app.text.Numbers;
import org.polarscope.core.BadInputException;
import org.polarscope.core.io.TextFiles;

/** Reads students' names: one on each line, or a table whose first row has a heading such as Name or Surname. */
public final class ClassList {
    private static final int LONGEST = 100;
    private static final Pattern HEADING =
            Pattern.compile("(?i)(student|full|first|given|last|family|middle|sur|fore)?[ _]?names?|students?");
    private static final Pattern OTHER_HEADING =
            Pattern.compile("(?i)(^|[,;\\t])[ \"]*(id|e-?mail( address)?)[ \"]*($|[,;\\t])");
    private static final Pattern OPEN_QUOTE = Pattern.compile("(^|[,;\\t])\"");
    /** An opening quote, anything in which quotes are doubled, and a closing quote. */
    private static final String QUOTED = "\"(?:[^\"]|\"\")*+\"";

    private static final int LONGEST_LINE = 2000;

    private ClassList() {}

    public static List<String> read(Path file) {
        // This refuses a file that cannot be read at all, and guesses at bytes that are not Unicode.
        String guessed = TextFiles.read(file);
        String text;
        try {
            text = TextFiles.readUnicode(file);
        } catch (BadInputException notUnicode) {
            long line = 1
                    + guessed.lines()
                            .takeWhile(one -> one.matches("\\p{ASCII}*"))
                            .count();
            throw new BadInputException(
                    file + ", line " + line + ": it is not Unicode text. Save the list as text or CSV in UTF-8.",
                    notUnicode);
        }
        return parse(text, file.toString());
    }

    /** The source is what a message calls the text. */
    public static List<String> parse(String text, String source) {
        List<String> lines = text.lines().toList();
        Map<String, Integer> linesByName = new LinkedHashMap<>();
        Optional<NameColumns> columns = Optional.empty();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            String place = source + ", line " + (i + 1) + ": ";
            if (line.length() > LONGEST_LINE) {
                throw new BadInputException(
                        place + "it has " + line.length() + " characters. Put one name on each line.");
            }
            if (line.matches("[\\h,;\"]*") || line.matches("sep=.")) {
                continue;
            }
            Optional<NameColumns> headings = NameColumns.of(line);
            if (headings.isPresent()) {
                if (!linesByName.isEmpty()) {
                    throw new BadInputException(place + "'" + line.strip()
                            + "' looks like a heading, but is not the first line. Remove it, or the lines above it.");
                }
                columns = headings;
                continue;
            }
            if (columns.isEmpty() && OTHER_HEADING.matcher(line).find()) {
                throw new BadInputException(place + "'" + line.strip()
                        + "' looks like a table's headings, but none is for names. Call that column Name.");
            }
            if (OPEN_QUOTE.matcher(line).find()
                    && line.chars().filter(character -> character == '"').count() % 2 == 1) {
                throw new BadInputException(place + "a quote is opened and not closed. Keep each student on one line.");
            }
            String name = tidy(columns.map(table -> table.name(line, place)).orElseGet(() -> wholeLine(line)));
            check(name, place);
            Integer earlier = linesByName.putIfAbsent(name, i + 1);
            if (earlier != null) {
                throw new BadInputException(place + "'" + name + "' is also on line " + earlier
                        + ". Remove one, or add something that tells the two students apart.");
            }
            if (linesByName.size() > Homework.MAX_STUDENTS) {
                throw new BadInputException(place + "a list can have at most " + Homework.MAX_STUDENTS + " names.");
            }
        }
        if (linesByName.isEmpty()) {
            throw new BadInputException(source + " has no names. Put one on each line.");
        }
        return List.copyOf(linesByName.keySet());
    }

    /** Without the empty cells and the quotes that a spreadsheet puts around it. */
    private static String wholeLine(String line) {
        return unquoted(line.replaceAll("^[\\h,;]+|[\\h,;]+$", ""));
    }

    private static String unquoted(String cell) {
        return cell.matches(QUOTED) ? cell.substring(1, cell.length() - 1).replace("\"\"", "\"") : cell;
    }

    /** With single spaces, and with accents joined to their letters. */
    private static String tidy(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC)
                .replaceAll("[\\u200B\\uFEFF]", "")
                .replaceAll("\\h+", " ")
                .strip();
    }

    private static void check(String name, String place) {
        if (name.isEmpty()) {
            throw new BadInputException(place + "the name is empty.");
        }
        Matcher control = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\uFFFD]").matcher(name);
        if (control.find()) {
            throw new BadInputException(place
                    + String.format(
                            Locale.ROOT,
                            "the character U+%04X is not printable text. Save the list as plain text in UTF-8.",
                            (int) control.group().charAt(0)));
        }
        int length = name.codePointCount(0, name.length());
        if (length > LONGEST) {
            throw new BadInputException(place + "a name can have at most " + LONGEST + " characters, but this has "
                    + length + ". Put one name on each line.");
        }
    }

    /** The columns of a table that hold a name or its parts. */
    private record NameColumns(char separator, int width, List<Integer> indices) {
        /** Empty unless the line has a heading for names. */
        static Optional<NameColumns> of(String line) {
            for (char separator : "\t;,".toCharArray()) {
                List<String> cells = cells(line, separator);
                List<Integer> indices = IntStream.range(0, cells.size())
                        .filter(i -> HEADING.matcher(cells.get(i)).matches())
                        .boxed()
                        .toList();
                if (!indices.isEmpty()) {
                    return Optional.of(new NameColumns(separator, cells.size(), indices));
                }
            }
            return Optional.empty();
        }

        String name(String line, String place) {
            if (width == 1) {
                return wholeLine(line);
            }
            List<String> cells = cells(line, separator);
            if (cells.size() <= indices.get(indices.size() - 1)
                    || cells.stream().skip(width).anyMatch(cell -> !cell.isEmpty())) {
                throw new BadInputException(
                        place + "it has " + Numbers.count(cells.size(), "cell") + ", but the headings have " + width
                                + ". A cell that contains the separator needs quotes around it.");
            }
            return indices.stream().map(cells::get).collect(Collectors.joining(" "));
        }

        private static List<String> cells(String line, char separator) {
            return Pattern.compile(
                            "\\G" + separator + "( *" + QUOTED + " *(?=" + separator + "|$)|[^" + separator + "]*)")
                    .matcher(separator + line)
                    .results()
                    .map(cell -> unquoted(tidy(cell.group(1))).strip())
                    .toList();
        }
    }
}
