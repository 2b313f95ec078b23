package org.polarscope.core.io.internal.overlays;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tables as papers print them, with the noise levels across the top and each rate in a row. */
final class SidewaysTables {
    private SidewaysTables() {}

    static List<CurveTable> read(String text) {
        List<List<String>> columns = new ArrayList<>();
        RateParameters parameters = new RateParameters();
        Optional<CellSeparator> ruling = Optional.empty();
        List<String> lines = text.lines()
                .limit(CurveTable.MAX_ROWS)
                .filter(line -> line.length() <= CurveTable.MAX_LINE)
                .toList();
        for (String line : lines) {
            ruling = ruling.or(() -> Stream.of(CellSeparator.values())
                    .filter(one -> one.suits(line) && isAxis(one.cells(line)))
                    .findFirst());
            List<String> cells = ruling.map(one -> one.cells(line)).orElse(List.of());
            if (cells.stream().skip(1).anyMatch(Cells::isNumber)
                    && !line.stripLeading().matches("[#%].*")) {
                columns.add(cells);
            } else {
                parameters.read(line);
            }
            if (columns.size() > CurveTable.MAX_COLUMNS) {
                return List.of();
            }
        }
        List<Heading> headings =
                columns.stream().map(cells -> Heading.of(cells.get(0))).toList();
        if (!Heading.describeCurve(headings) || headings.stream().anyMatch(Heading::namesBits)) {
            return List.of();
        }
        List<CurveTable.TextRow> rows = IntStream.range(
                        1, columns.stream().mapToInt(List::size).max().orElse(0))
                .mapToObj(i -> new CurveTable.TextRow(
                        columns.stream()
                                .map(cells -> i < cells.size() ? cells.get(i) : "")
                                .toList(),
                        "Column " + (i + 1),
                        "",
                        parameters.rate(),
                        parameters.channel()))
                .toList();
        return List.of(new CurveTable("", headings, rows));
    }

    private static boolean isAxis(List<String> cells) {
        return cells.size() > 2
                && cells.stream().skip(1).allMatch(Cells::isNumber)
                && !cells.get(0).matches("[#%/].*")
                && Heading.of(cells.get(0)).field().isNoise();
    }
}
