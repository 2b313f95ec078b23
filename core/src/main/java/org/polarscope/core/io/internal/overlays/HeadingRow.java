package org.polarscope.core.io.internal.overlays;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * One way to read a line as the headings of a curve. A title or a remark can look the same, so the row beneath must fit
 * too.
 *
 * @param firm whether it is too plain to be prose, so that a row that does not fit is the row's fault
 */
record HeadingRow(CellSeparator ruling, List<Heading> headings, boolean firm) {
    private static final Pattern COMMENT = Pattern.compile("^\\s*+([#%]++|//)");
    private static final Pattern PROSE = Pattern.compile("(?i)vs\\.?|versus|against|at|for|of|and|the|with|=");
    private static final Pattern UNIT = Pattern.compile("(?i)[(\\[]?(db|%|percent|-|s|)[)\\]]?");

    /** Every name of a noise level has one of these, and a row of numbers has none. */
    private static final Pattern NOISE_LETTERS = Pattern.compile("(?i)[npsεϵ]|bec");

    static List<HeadingRow> readings(String line) {
        if (line.length() > CurveTable.MAX_LINE || !mentionsNoise(line)) {
            return List.of();
        }
        String text = COMMENT.matcher(line).replaceFirst("");
        List<HeadingRow> readings = new ArrayList<>();
        for (CellSeparator ruling : CellSeparator.values()) {
            List<Heading> headings = ruling.suits(text)
                    ? Heading.together(
                            ruling.cells(text).stream().map(Heading::of).toList())
                    : List.of();
            boolean prose =
                    headings.stream().anyMatch(one -> PROSE.matcher(one.text()).matches());
            if (Heading.describeCurve(headings) && !prose) {
                boolean firm = text.length() == line.length()
                        && headings.stream()
                                .anyMatch(one ->
                                        one.field().isNoise() && one.label().isEmpty())
                        && (!ruling.isBlankSpace() || headings.stream().noneMatch(one -> one.field() == Field.OTHER));
                readings.add(new HeadingRow(ruling, headings, firm));
                if (!ruling.isBlankSpace()) {
                    break;
                }
            }
        }
        return readings;
    }

    private static boolean mentionsNoise(String line) {
        return NOISE_LETTERS.matcher(line).find();
    }

    List<String> cells(String line) {
        return ruling.row(line, headings.size());
    }

    boolean fits(String line) {
        List<String> cells = cells(line);
        return cells.size() == headings.size()
                && IntStream.range(0, cells.size())
                        .anyMatch(i -> headings.get(i).field().isNoise() && Cells.isNumber(cells.get(i)));
    }

    /** Whether a line is meant as a row, even a faulty one, rather than as a remark. */
    boolean isRow(String line) {
        List<String> cells = cells(line);
        if (ruling.isBlankSpace() || cells.size() == 1) {
            return fits(line) || Cells.isNumber(CellSeparator.SPACES.cells(line).get(0));
        }
        return cells.stream().anyMatch(Cells::isNumber);
    }

    /**
     * Names repeated headings after the cells above them, as where SC and SCL each span a FER and a BER column. A merged
     * cell has its text in its first column. Nothing changes unless that tells all the repeated headings apart.
     */
    HeadingRow under(String line) {
        if (ruling.isBlankSpace() || !ruling.suits(line)) {
            return this;
        }
        List<String> groups = ruling.cells(line);
        List<Heading> named = new ArrayList<>(headings);
        String group = "";
        for (int i = 0; i < headings.size(); i++) {
            Heading heading = headings.get(i);
            group = i < groups.size() && !groups.get(i).isBlank()
                    ? groups.get(i).strip()
                    : group;
            if (heading.field() != Field.OTHER && Collections.frequency(headings, heading) > 1) {
                Heading labelled = new Heading(
                        heading.text(), heading.field(), UnnamedCurve.join(group, heading.label()), heading.percent());
                if (group.isEmpty() || Cells.isNumber(group) || named.contains(labelled)) {
                    return this;
                }
                named.set(i, labelled);
            }
        }
        return new HeadingRow(ruling, named, firm);
    }

    /** These headings with the units that a second row gives, if the line is such a row. */
    Optional<HeadingRow> withUnits(String line) {
        List<String> cells = cells(line);
        if (cells.size() != headings.size() || !cells.stream().allMatch(UNIT.asMatchPredicate())) {
            return Optional.empty();
        }
        List<Heading> joined = IntStream.range(0, cells.size())
                .mapToObj(i -> headings.get(i).field().isRate()
                        ? Heading.of(headings.get(i).text() + " " + cells.get(i))
                        : headings.get(i))
                .toList();
        return Optional.of(new HeadingRow(ruling, joined, firm));
    }
}
