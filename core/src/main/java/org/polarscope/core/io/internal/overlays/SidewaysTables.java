package org.polarscope.core.io.internal.overlays;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tables as papers print them, with the noise levels across the top and each rate in a row. */
final class SidewaysTables {
    private SidewaysTables() {}

    static List<Table> read(String text) {
        List<List<String>> columns = new ArrayList<>();
        Parameters parameters = new Parameters();
        Optional<Ruling> ruling = Optional.empty();
        List<String> lines = text.lines()
                .limit(Table.MAX_ROWS)
                .filter(line -> line.length() <= Table.MAX_LINE)
                .toList();
        for (String line : lines) {
            ruling = ruling.or(() -> Stream.of(Ruling.values())
                    .filter(one -> one.suits(line) && isAxis(one.cells(line)))
                    .findFirst());
            List<String> cells = ruling.map(one -> one.cells(line)).orElse(List.of());
            if (cells.stream().skip(1).anyMatch(Cells::isNumber)
                    && !line.stripLeading().matches("[#%].*")) {
                columns.add(cells);
            } else {
                parameters.read(line);
            }
            if (columns.size() > Table.MAX_COLUMNS) {
                return List.of();
            }
        }
        List<Heading> headings =
                columns.stream().map(cells -> Heading.of(cells.get(0))).toList();
        if (!Heading.describeCurve(headings) || headings.stream().anyMatch(Heading::namesBits)) {
            return List.of();
        }
        List<Table.Row> rows = IntStream.range(
                        1, columns.stream().mapToInt(List::size).max().orElse(0))
                .mapToObj(i -> new Table.Row(
                        columns.stream()
                                .map(cells -> i < cells.size() ? cells.get(i) : "")
                                .toList(),
                        "Column " + (i + 1),
                        "",
                        parameters.rate()))
                .toList();
        return List.of(new Table("", headings, rows));
    }

    private static boolean isAxis(List<String> cells) {
        return cells.size() > 2
                && cells.stream().skip(1).allMatch(Cells::isNumber)
                && !cells.get(0).matches("[#%/].*")
                && Heading.of(cells.get(0)).field().isNoise();
    }
}
