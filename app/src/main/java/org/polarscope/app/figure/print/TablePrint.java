package org.polarscope.app.figure.print;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.polarscope.app.draw.Box;
import org.polarscope.app.draw.Ink;
import org.polarscope.app.draw.Style;
import org.polarscope.app.draw.Surface;
import org.polarscope.app.draw.TextStyle;
import org.polarscope.app.text.Numbers;
import org.polarscope.core.BadInputException;

/**
 * A table with three rules and its notes beneath, no wider than the page. The type keeps its size: headings and text are
 * broken into lines instead.
 *
 * @param data what a CSV file holds
 */
public record TablePrint(TableWithNotes shown, TableWithNotes data) implements Figure.Drawing {
    /** A page holds fewer, and TeX's boxes not many more. */
    private static final int MAX_ROWS = 500;

    /** Between two columns, in ems. */
    public static final double GAP = 0.9;

    @Override
    public String csv() {
        return data.csv();
    }

    @Override
    public Optional<String> markdown() {
        return Optional.of(shown.markdown());
    }

    /** Each column's width, given that of a text. Refuses a table that cannot fit. */
    public double[] widths(Page page, ToDoubleFunction<String> measure) {
        if (shown.rows().size() > MAX_ROWS) {
            throw new BadInputException(
                    "A table of " + Numbers.grouped(shown.rows().size()) + " rows cannot be typeset: the most is "
                            + MAX_ROWS + ". Export it as CSV or Markdown, or export its summary or a chart.");
        }
        double room =
                page.area(0).width() - GAP * page.fontSize() * (shown.headings().size() - 1);
        double[] full = columnWidths(measure, false, false);
        double[] brokenHeadings = columnWidths(measure, true, false);
        double[] least = columnWidths(measure, true, true);
        if (sum(full) <= room) {
            return full;
        }
        if (sum(least) > room) {
            throw new BadInputException("This table needs a page "
                    + Numbers.fixed(Math.ceil(10 * (page.width() + sum(least) - room) / Page.INCH) / 10, 1)
                    + " in wide at this font size. Choose a wider page or a smaller font.");
        }
        // Columns get their unbroken width back in turn, those that lack least first.
        double[] widths = least.clone();
        IntStream.range(0, widths.length)
                .boxed()
                .sorted(Comparator.comparingDouble(column -> brokenHeadings[column] - least[column]))
                .forEachOrdered(column -> widths[column] =
                        Math.min(brokenHeadings[column], widths[column] + Math.max(0, room - sum(widths))));
        return widths;
    }

    /** Whether some cell takes several lines, so that the rows need space between them. */
    public boolean breaksCells(double[] widths, ToDoubleFunction<String> measure) {
        double[] unbroken = columnWidths(measure, true, false);
        return IntStream.range(0, widths.length).anyMatch(column -> widths[column] < unbroken[column]);
    }

    private double[] columnWidths(ToDoubleFunction<String> measure, boolean breakHeadings, boolean breakCells) {
        return IntStream.range(0, shown.headings().size())
                .mapToDouble(column -> Stream.concat(
                                pieces(shown.headings().get(column), breakHeadings),
                                shown.rows().stream()
                                        .flatMap(row -> pieces(TableWithNotes.text(row.get(column)), breakCells)))
                        .mapToDouble(measure)
                        .max()
                        .orElse(0))
                .toArray();
    }

    private static Stream<String> pieces(String text, boolean broken) {
        return broken ? Arrays.stream(text.split(" ")) : Stream.of(text);
    }

    private static double sum(double[] widths) {
        return Arrays.stream(widths).sum();
    }

    @Override
    public void draw(Surface surface, Page page) {
        TextStyle type = surface.type(Ink.TEXT);
        double em = surface.em();
        double[] widths = widths(page, text -> surface.width(type, text));
        double width = sum(widths) + GAP * em * (widths.length - 1);
        Box area = page.area(0);
        double y = rule(surface, area.x(), width, area.y(), 1);
        y = rule(surface, area.x(), width, drawRow(surface, shown.headings(), widths, area.x(), y), 0.6);
        double space = breaksCells(widths, text -> surface.width(type, text)) ? 0.15 * em : 0;
        for (List<Object> row : shown.rows()) {
            y = drawRow(surface, row, widths, area.x(), y + space) + space;
        }
        y = rule(surface, area.x(), width, y, 1);
        List<String> notes =
                Paragraphs.wrap(surface, type, page.legend() ? String.join(" ", shown.notes()) : "", area.width());
        Paragraphs.draw(surface, type, notes, area.x(), y);
        if (page.height() > 0 && y + Paragraphs.height(surface, notes) > page.height()) {
            throw new BadInputException(
                    "The table is taller than the page. Leave the height open, or export its summary or a chart.");
        }
    }

    /** Like {@link #drawRow}, it returns where the next thing starts. */
    private static double rule(Surface surface, double x, double width, double top, double weight) {
        double y = top + 0.25 * surface.em();
        surface.line(Style.line(Ink.TEXT, weight * surface.hairline()), x, y, x + width, y);
        return y + 0.25 * surface.em();
    }

    private double drawRow(Surface surface, List<?> cells, double[] widths, double left, double top) {
        TextStyle type = surface.type(Ink.TEXT);
        double x = left;
        double height = 0;
        for (int column = 0; column < widths.length; column++) {
            List<String> lines =
                    Paragraphs.wrap(surface, type, TableWithNotes.text(cells.get(column)), widths[column] + 0.01);
            boolean right = shown.isNumeric(column);
            Paragraphs.draw(surface, right ? type.right() : type, lines, right ? x + widths[column] : x, top);
            height = Math.max(height, Paragraphs.height(surface, lines));
            x += widths[column] + GAP * surface.em();
        }
        return top + height;
    }
}
