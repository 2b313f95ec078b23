package org.polarscope.app.view.bits;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.scene.control.ScrollBar;
import org.polarscope.app.draw.Box;
import org.polarscope.app.draw.Ink;
import org.polarscope.app.draw.Style;
import org.polarscope.app.draw.Surface;
import org.polarscope.app.figure.bits.BitStrip;
import org.polarscope.app.figure.tree.BitColumns;
import org.polarscope.app.ui.Appearance;
import org.polarscope.app.ui.Context;
import org.polarscope.app.ui.FigurePane;
import org.polarscope.app.workspace.Selection;
import org.polarscope.app.workspace.Workspace;
import org.polarscope.core.code.Block;

/** The selected node's bits as a row of cells, which scrolls if they do not fit. */
final class StripCanvas {
    private static final double MIN_CELL = BitColumns.LEAST_CELL;
    private static final double MARGIN = 14;
    private static final int MARKS = 1;

    final FigurePane pane;
    final ScrollBar scroll = new ScrollBar();
    final BitHover hover;

    private final Workspace workspace;
    private final Selection selection;
    private final Appearance appearance;

    StripCanvas(Context context) {
        workspace = context.workspace();
        selection = workspace.selection();
        appearance = context.appearance();
        pane = new FigurePane("strip", "Bits", appearance, this::paintCells, this::paintMarks).focusable();
        hover = new BitHover(context, pane);
        scroll.setId("strip-scroll");
        scroll.setAccessibleText("Scroll the bits");
        scroll.valueProperty().addListener((unused, was, is) -> pane.repaint());
        workspace.analysis().addListener((unused, was, is) -> refit());
        pane.widthProperty().addListener((unused, was, is) -> refit());
        appearance.onChange(this::refit);
        selection.block().addListener((unused, was, is) -> {
            refit();
            if (!is.orElse(block()).contains(selection.cursor().get())) {
                selection.cursor().set(is.orElse(block()).offset());
            }
            reveal(selection.cursor().get());
        });
        selection.running().addListener((unused, was, is) -> {
            refit();
            is.ifPresent(node -> reveal(node.offset()));
        });
        selection.cursor().addListener((unused, was, bit) -> reveal(bit.intValue()));
        List.of(selection.bits(), selection.locked(), selection.candidates())
                .forEach(marks -> marks.addListener((unused, was, is) -> pane.repaint()));
        selection.preview().addListener((unused, was, is) -> pane.repaint(MARKS));
    }

    Block block() {
        return columns().isPresent()
                ? workspace.now().code().block()
                : selection.inView(workspace.now().code().n());
    }

    /** A short code shows all its bits, each under its leaf. */
    Optional<BitColumns> columns() {
        return BitColumns.of(workspace.now().code().n(), pane.getWidth(), appearance.em());
    }

    BitStrip strip() {
        double em = appearance.em();
        double top = Math.rint(0.8 * em);
        double height = Math.max(MIN_CELL, Math.rint(pane.getHeight() - 2.3 * em));
        Optional<BitColumns> columns = columns();
        if (columns.isPresent()) {
            int n = block().length();
            return new BitStrip(
                    new Box(columns.get().left(), top, n * columns.get().cell(), height),
                    columns.get().cell(),
                    0,
                    n);
        }
        // The margins shrink if that lets the whole block fit.
        double spare = (pane.getWidth() - MIN_CELL * block().length()) / 2;
        double margin = spare >= 3 ? Math.min(MARGIN, Math.floor(spare)) : MARGIN;
        double width = Math.max(MIN_CELL, pane.getWidth() - 2 * margin);
        double cell = Math.floor(Math.max(Math.max(MIN_CELL, 1.25 * em), Math.min(3 * em, width / block().length())));
        int count = Math.max(1, Math.min(block().length(), (int) (width / cell)));
        int first = Math.max(block().offset(), Math.min(block().end() - count, (int) Math.round(scroll.getValue())));
        return new BitStrip(new Box(margin, top, count * cell, height), cell, first, count);
    }

    private void refit() {
        BitStrip strip = strip();
        int hidden = block().length() - strip.count();
        scroll.setMin(block().offset());
        scroll.setMax(block().offset() + Math.max(hidden, 1));
        scroll.setVisibleAmount((double) hidden * strip.count() / block().length());
        scroll.setBlockIncrement(strip.count());
        scroll.setValue(strip.first());
        scroll.setVisible(hidden > 0);
        pane.repaint();
    }

    private void reveal(int bit) {
        BitStrip strip = strip();
        if (!strip.shows(bit)) {
            scrollTo(
                    bit == strip.first() - 1
                            ? bit
                            : bit == strip.first() + strip.count() ? strip.first() + 1 : bit - strip.count() / 2.0);
        }
        pane.repaint(MARKS);
    }

    void scrollTo(double first) {
        scroll.setValue(Math.max(scroll.getMin(), Math.min(scroll.getMax(), first)));
    }

    void preview(int bit) {
        Box cell = strip().cellOf(bit);
        hover.preview(bit, cell.x(), cell.bottom());
    }

    private void paintCells(Surface surface, Box box) {
        BitStrip strip = strip();
        selection
                .block()
                .get()
                .filter(unused -> columns().isPresent())
                .ifPresent(node -> frame(
                        surface,
                        strip,
                        node,
                        Style.filled(Ink.SELECTED).outlined(Ink.ACCENT, 1).dash()));
        selection
                .running()
                .get()
                .ifPresent(node ->
                        frame(surface, strip, node, Style.filled(Ink.PREVIEW).outlined(Ink.CHANGED, 2)));
        selection.bits().get().stream()
                .filter(strip::shows)
                .map(strip::cellOf)
                .forEach(cell -> surface.rect(
                        Style.filled(Ink.ACCENT.tint(0.5)),
                        new Box(cell.x(), cell.y() - 4, cell.width(), cell.height() + 7),
                        0));
        strip.drawCells(surface, workspace.now().link(), workspace.now().baseline());
        strip.drawIndices(surface);
        for (int bit = strip.first(); strip.shows(bit); bit++) {
            String mark = selection.locked().get().contains(bit)
                    ? "L"
                    : selection.candidates().get().contains(bit) ? "C" : "";
            if (!mark.isEmpty()) {
                Ink ink = workspace.now().code().isInformation(bit) ? Ink.FROZEN : Ink.INFORMATION;
                surface.text(
                        surface.type(ink).centred().strong(),
                        mark,
                        strip.cellOf(bit).centreX(),
                        strip.box().centreY());
            }
        }
    }

    private static void frame(Surface surface, BitStrip strip, Block node, Style style) {
        Box first = strip.cellOf(Math.max(strip.first(), node.offset()));
        Box last = strip.cellOf(Math.min(strip.first() + strip.count(), node.end()) - 1);
        if (first.x() <= last.x()) {
            surface.rect(style, Box.between(first.x() - 1, first.y() - 4, last.right() + 1, last.bottom() + 3), 4);
        }
    }

    private void paintMarks(Surface surface, Box box) {
        BitStrip strip = strip();
        IntStream cursor = pane.isFocused() ? IntStream.of(selection.cursor().get()) : IntStream.empty();
        IntStream.concat(cursor, hover.previewed())
                .filter(strip::shows)
                .forEach(bit -> surface.rect(
                        Style.line(Ink.ACCENT, 2), strip.cellOf(bit).grown(1), 3));
    }
}
