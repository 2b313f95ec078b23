package org.polarscope.core.io.internal.overlays;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The ways in which a line of text is cut into cells, in the order in which a heading row is tried. */
enum CellSeparator {
    /** AFF3CT rules groups of columns off with two bars. */
    DOUBLE_BARS("\\|++"),
    /** Sionna, Markdown and drawn boxes. */
    BARS("[|│┃║]"),
    LATEX("(?<!\\\\)&"),
    SEMICOLONS(";"),
    TABS("\t"),
    COMMAS(","),
    /** Aligned columns, whose cells may hold single spaces. */
    GAPS("\\s{2,}+|\t"),
    /** A unit stays with the word before it. */
    SPACES("(?<![<\\s])\\s++(?![(\\[]|%|dB\\b)");

    private static final Pattern QUOTED = Pattern.compile(" *+\"((?:[^\"]|\"\")*+)\" *+");
    private static final Pattern OUTER_BARS = Pattern.compile("^[|│┃║]|[|│┃║]$");
    private static final Pattern EMPHASIS = Pattern.compile("^(\\*\\*|`|\\$)(.*)\\1$");
    private static final Pattern COMMANDS =
            Pattern.compile("\\\\\\\\.*+|\\\\(?:begin\\{tabular}\\S*+|[a-zA-Z]++|[,;!])|[${}]|\\\\(?=[%_&#])");

    private final Pattern separator;

    CellSeparator(String separator) {
        this.separator = Pattern.compile(separator);
    }

    boolean suits(String heading) {
        return this == DOUBLE_BARS
                ? heading.contains("||")
                : separator.matcher(heading.strip()).find();
    }

    boolean isBlankSpace() {
        return this == GAPS || this == SPACES;
    }

    /** A row under so many headings. Numbers need not keep the gaps that their headings have. */
    List<String> row(String line, int columns) {
        List<String> cells = cells(line);
        if (this == GAPS && cells.size() != columns) {
            return SPACES.cells(line);
        }
        while (cells.size() > columns && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }

    List<String> cells(String line) {
        boolean bars = this == BARS || this == DOUBLE_BARS;
        String text = this == TABS ? line : line.strip();
        text = bars ? OUTER_BARS.matcher(text).replaceAll("") : text;
        Matcher quoted = QUOTED.matcher(text);
        Matcher end = separator.matcher(text);
        List<String> cells = new ArrayList<>();
        for (int at = 0; at <= text.length(); ) {
            boolean isQuoted = quoted.region(at, text.length()).lookingAt();
            boolean more = end.find(isQuoted ? quoted.end(1) : at);
            String cell = isQuoted
                    ? quoted.group(1).replace("\"\"", "\"")
                    : text.substring(at, more ? end.start() : text.length());
            cell = cell.replace('\u00a0', ' ').strip();
            cells.add(this == LATEX ? withoutCommands(cell) : bars ? withoutEmphasis(cell) : cell);
            at = more ? end.end() : text.length() + 1;
        }
        return cells;
    }

    private static String withoutEmphasis(String cell) {
        return cell.startsWith("$")
                ? withoutCommands(cell)
                : EMPHASIS.matcher(cell).replaceFirst("$2");
    }

    private static String withoutCommands(String cell) {
        return COMMANDS.matcher(
                        cell.replace("\\times", "×").replace("\\cdot", "×").replace("\\leq", "<"))
                .replaceAll("")
                .strip();
    }
}
