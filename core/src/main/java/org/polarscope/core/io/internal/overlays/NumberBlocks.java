package org.polarscope.core.io.internal.overlays;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.polarscope.core.internal.Excerpt;

/** Finds runs of lines that hold numbers, each with the line above as its headings if that fits. */
final class NumberBlocks {
    private static final Pattern COMMENT = Pattern.compile("^\\s*+([#%]++|//)");
    private static final Pattern RULE = Pattern.compile("[\\s,;|+=:_#%\\-]*+|\\s*+\\\\[a-z]++\\s*+");

    private NumberBlocks() {}

    static List<CurveTable> read(String text, Set<String> warnings) {
        List<CurveTable> tables = new ArrayList<>();
        List<CurveTable.TextRow> rows = new ArrayList<>();
        RateParameters parameters = new RateParameters();
        String above = "";
        int number = 0;
        for (String line : text.lines().limit(CurveTable.MAX_ROWS + 1).toList()) {
            number++;
            if (line.length() > CurveTable.MAX_LINE || RULE.matcher(line).matches()) {
                continue;
            }
            Optional<CellSeparator> ruling =
                    COMMENT.matcher(line).find() || line.chars().noneMatch(Character::isDigit)
                            ? Optional.empty()
                            : ruling(line);
            if (ruling.isEmpty()) {
                if (Cells.isNumber(line.strip().split("[\\s,;|&]", 2)[0])) {
                    warnings.add(
                            "line " + number + " is not a row, and was left out: '" + Excerpt.of(line.strip()) + "'.");
                    continue;
                }
                above = COMMENT.matcher(line).replaceFirst("");
                parameters.read(above);
                continue;
            }
            if (number > CurveTable.MAX_ROWS) {
                throw CurveTable.tooLarge("Line " + number);
            }
            List<String> cells = ruling.get().cells(line);
            Optional<List<Heading>> headings = headings(above, ruling.get(), cells.size());
            if (headings.isPresent() || rows.isEmpty() || rows.get(0).cells().size() != cells.size()) {
                rows = new ArrayList<>();
                tables.add(
                        new CurveTable("", headings.orElse(Collections.nCopies(cells.size(), Heading.of(""))), rows));
            }
            rows.add(new CurveTable.TextRow(
                    cells, "Line " + number, above.strip(), parameters.rate(), parameters.channel()));
            above = "";
        }
        return tables;
    }

    /** The first way to cut the line into nothing but numbers and labels. */
    private static Optional<CellSeparator> ruling(String line) {
        return Stream.of(CellSeparator.values())
                .filter(ruling -> ruling.suits(line))
                .filter(ruling -> {
                    List<String> cells = ruling.cells(line);
                    long numbers = cells.stream().filter(Cells::isNumber).count();
                    long labels = cells.stream()
                            .filter(cell ->
                                    !ruling.isBlankSpace() && cell.matches("\\p{L}[^=\\[]*+") && !Cells.isAbsent(cell))
                            .count();
                    return numbers > 1
                            && labels < numbers
                            && numbers
                                            + labels
                                            + cells.stream()
                                                    .filter(Cells::isAbsent)
                                                    .count()
                                    == cells.size();
                })
                .findFirst();
    }

    private static Optional<List<Heading>> headings(String line, CellSeparator ruling, int count) {
        return Stream.of(ruling, CellSeparator.COMMAS, CellSeparator.GAPS, CellSeparator.SPACES)
                .map(one -> one.cells(line))
                .filter(cells -> cells.size() == count)
                .map(cells -> cells.stream().map(Heading::of).toList())
                // A title can have as many parts as the table has columns.
                .filter(headings -> headings.stream()
                        .anyMatch(one -> one.field() != Field.OTHER
                                || one.key().equals("x")
                                || LabelColumns.isKnown(one)
                                || AxisWords.suggestsNoise(one.text())))
                .findFirst();
    }
}
