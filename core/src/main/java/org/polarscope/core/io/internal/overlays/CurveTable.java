package org.polarscope.core.io.internal.overlays;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.polarscope.core.BadInputException;
import org.polarscope.core.channel.Channel;

/**
 * Headings and rows of text, to which every format of curves is reduced.
 *
 * @param title the name that the file gives, or empty text
 */
record CurveTable(String title, List<Heading> headings, List<TextRow> rows) {
    static final int MAX_ROWS = 5000;
    static final int MAX_COLUMNS = 512;
    static final int MAX_LINE = 4096;

    /**
     * @param place where the row is, to begin a message
     * @param caption the remark just above, which may name a run that starts here
     * @param rate what the text above states
     * @param channel the discrete channel that the text above names */
    record TextRow(
            List<String> cells, String place, String caption, Optional<CodeRate> rate, Optional<Channel> channel) {
        /** Empty text for a column that the row lacks. */
        String cell(int column) {
            return column >= 0 && column < cells.size() ? cells.get(column) : "";
        }

        BadInputException wrong(String problem) {
            return new BadInputException(place + ": " + problem + ".");
        }
    }

    CurveTable {
        headings = Heading.together(headings);
    }

    static CurveTable ofColumns(String title, List<Heading> headings, List<List<Double>> columns) {
        List<TextRow> rows = IntStream.range(0, columns.get(0).size())
                .mapToObj(i -> new TextRow(
                        columns.stream()
                                .map(column -> Cells.plain(column.get(i)))
                                .toList(),
                        "Point " + (i + 1),
                        "",
                        Optional.empty(),
                        Optional.empty()))
                .toList();
        return new CurveTable(title, headings, rows);
    }

    /** NaN for a cell that is no number. */
    List<Double> numbers(int column) {
        return rows.stream().map(row -> Cells.number(row.cell(column))).toList();
    }

    static BadInputException tooLarge(String place) {
        return new BadInputException(
                place + ": a curve is limited to " + MAX_ROWS + " rows of " + MAX_LINE + " characters.");
    }
}
