package org.polarscope.core.io.internal.importing;

import java.math.BigDecimal;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.polarscope.core.internal.Excerpt;

/** Numbers with no brackets: lists, tables and spreadsheets, YAML, and what MATLAB, Octave, R and Julia display. */
final class PlainText {
    private static final Pattern COMMENT =
            Pattern.compile("(?:#(?!DIV/0!|N/A|VALUE!|REF!|NUM!|NAME\\?)|(?<!\\d)%|//|--|/\\*).*+|\\.\\.\\.\\s*+$");
    private static final Pattern NOT_DATA =
            Pattern.compile("(?i)[\\s\\h,;|:\"=+\\x1a-]*+|```.*+|\"?sep=.\"?|(>>|octave:\\d++>|julia>|In \\[).*+");
    private static final Pattern LABEL = Pattern.compile("\"?(\\p{L}[\\p{L}\\p{N}_. -]{0,80}?)\"?\\s*+[=:](.*+)");
    private static final Pattern SETTING = Pattern.compile(
            "(?<![\\p{L}\\p{N}_])(\\p{L}\\w{0,40}+)\\s*+[=:]\\s*+(" + NumberGrid.NUMBER + ")(?=[\\s,;)]|$)");
    private static final Pattern SIZES = Pattern.compile("\\((\\d{1,5}+), ?(\\d{1,5}+)\\)");
    private static final Pattern BLOCK = Pattern.compile("Columns? (?:\\d++ (?:through|and|to) )?(\\d{1,9}):?");
    private static final Pattern SHAPE = Pattern.compile("(\\d{1,9})(?:[x×](\\d{1,9}) |-element )[\\p{L}].*+");
    private static final Pattern SCALE = Pattern.compile("(1\\.0++e[+-]\\d{1,3}) \\*");
    private static final Pattern MARKER = Pattern.compile("^(?:- |\\[\\d++] )");
    private static final Pattern LIST_NAME =
            Pattern.compile("(?i)(?!.*(num|count|len|size|^n_))(.*(info|frozen|ind|order|mask|seq).*|a|q)");

    private final Contents contents;
    private Section section = new Section("");
    private String firstHeading = "";
    private int lineCount;

    private PlainText(Contents contents) {
        this.contents = contents;
    }

    static void read(String text, Contents contents) {
        PlainText reader = new PlainText(contents);
        Iterator<String> lines = text.lines().iterator();
        for (int number = 1; lines.hasNext(); number++) {
            reader.line(lines.next(), number);
        }
        reader.start("");
    }

    private void line(String whole, int number) {
        Matcher comment = COMMENT.matcher(whole);
        boolean commented = comment.find();
        String text = (commented ? whole.substring(0, comment.start()) : whole)
                .replace('\u00a0', ' ')
                .stripTrailing();
        String bare = text.strip();
        if (commented && bare.isEmpty() && section.rows.isEmpty()) {
            sizes(comment.group());
        }
        if (NOT_DATA.matcher(bare).matches() || describes(bare)) {
            return;
        }
        Column.checkCount(++lineCount);
        Matcher label = LABEL.matcher(bare);
        if (bare.length() < 400 && SETTING.matcher(bare).results().count() > 1) {
            start("");
            sizes(bare);
        } else if (label.matches()) {
            labelled(label.group(1).strip(), label.group(2), number);
        } else if (isRow(bare)) {
            section.rows.add(new NumberGrid.NumberedLine(
                    MARKER.matcher(bare).find() ? MARKER.matcher(bare).replaceFirst("") : text, number));
        } else {
            heading(bare, number);
        }
    }

    /** The lines that MATLAB and Julia print about an array. */
    private boolean describes(String line) {
        Matcher block = BLOCK.matcher(line);
        Matcher shape = SHAPE.matcher(line);
        Matcher scale = SCALE.matcher(line);
        if (block.matches()) {
            section.blocks.add(section.rows.size());
            section.declared = Double.parseDouble(block.group(1));
        } else if (shape.matches() && section.rows.isEmpty()) {
            section.declared =
                    Double.parseDouble(shape.group(1)) * (shape.start(2) < 0 ? 1 : Double.parseDouble(shape.group(2)));
        } else if (scale.matches()) {
            section.scale = new BigDecimal(scale.group(1));
        } else {
            return false;
        }
        return true;
    }

    private void labelled(String name, String rest, int number) {
        start(name);
        List<String> pieces = NumberGrid.split(rest).limit(50).toList();
        if (pieces.isEmpty()) {
            return;
        }
        if (2 * pieces.stream().filter(NumberGrid::isValue).count() <= pieces.size()) {
            sizes(rest);
            start("");
            return;
        }
        section.rows.add(new NumberGrid.NumberedLine(rest, number));
        // One value is a setting, unless a comma or the name says that a list has begun.
        if (pieces.size() == 1
                && !rest.endsWith(",")
                && !LIST_NAME.matcher(name).matches()) {
            start("");
        }
    }

    /** Under a heading or other rows, a line that starts with a number is a row, whatever else it holds. */
    private boolean isRow(String line) {
        List<String> pieces = NumberGrid.split(MARKER.matcher(line).replaceFirst(""))
                .limit(50)
                .toList();
        long values = pieces.stream().filter(NumberGrid::isValue).count();
        boolean numeric = pieces.stream().anyMatch(piece -> piece.matches(NumberGrid.NUMBER));
        if (pieces.isEmpty()
                || (values == pieces.size()
                        && (numeric || !section.rows.isEmpty() || line.matches("(?i).*(true|false|wahr|falsch).*+")))) {
            return true;
        }
        boolean begun = !section.rows.isEmpty();
        if (pieces.get(0).matches(NumberGrid.NUMBER)) {
            return begun
                    || !section.heading.isEmpty()
                    || values > 1
                    || line.matches("[^ ]*+[,;\\t|].*+")
                    || line.matches("\\d++[,;\\t|].*+");
        }
        // A table's first column may be text, and its first cell may be a bad one.
        boolean tabular = numeric
                && line.matches("[^,;\\t|]*+[,;\\t|].*+")
                && (section.heading.matches(".*[,;\\t|].*+") || values > pieces.size() / 2);
        return tabular || (begun && !line.equals(firstHeading) && (pieces.size() == 1 || numeric));
    }

    private void heading(String line, int number) {
        List<String> pieces = NumberGrid.split(line).limit(Column.MAX_VALUES).toList();
        int words = pieces.size();
        while (words > 1 && pieces.get(words - 1).matches(NumberGrid.NUMBER)) {
            words--;
        }
        if (pieces.size() - words >= 3) {
            start(String.join(" ", pieces.subList(0, words)));
            section.rows.add(
                    new NumberGrid.NumberedLine(String.join(" ", pieces.subList(words, pieces.size())), number));
        } else if (section.rows.isEmpty()) {
            section.heading = line;
            firstHeading = line;
            sizes(line);
            contents.note("line " + number + " is a heading");
            if (words == 1
                    && pieces.size() > 1
                    && LIST_NAME.matcher(pieces.get(0)).matches()) {
                section.doubt = Optional.of("Line " + number + " is taken for a heading, but ends in a number.");
            }
        } else if (!line.equals(firstHeading)) {
            String before = section.name.isEmpty() ? "" : section.name;
            start(line.length() > 40 ? "" : line);
            section.doubt = Optional.of("The text on line " + number + " may interrupt one list"
                    + (before.isEmpty() ? "" : ", '" + Excerpt.of(before) + "',") + " or begin another.");
        }
    }

    /** N and k, as a title or a comment may give them. */
    private void sizes(String text) {
        if (text.length() < 400) {
            SETTING.matcher(text)
                    .results()
                    .forEach(setting -> contents.scalar(setting.group(1), Formula.number(setting.group(2))));
            Matcher sizes = SIZES.matcher(text);
            if (sizes.find()
                    && Integer.bitCount(Integer.parseInt(sizes.group(1))) == 1
                    && Integer.parseInt(sizes.group(2)) <= Integer.parseInt(sizes.group(1))) {
                contents.scalar("N", Integer.parseInt(sizes.group(1)));
                contents.scalar("K", Integer.parseInt(sizes.group(2)));
            }
        }
    }

    private void start(String name) {
        if (!section.rows.isEmpty()) {
            section.doubt.ifPresent(why -> contents.columns().stream()
                    .map(Column::array)
                    .distinct()
                    .toList()
                    .forEach(earlier -> contents.doubt(earlier, why)));
        }
        section.addTo(contents);
        section = new Section(name);
    }
}
