package org.polarscope.app.figure.chain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.polarscope.app.draw.Box;
import org.polarscope.app.draw.Ink;
import org.polarscope.app.draw.Style;
import org.polarscope.app.draw.Surface;
import org.polarscope.app.draw.TextStyle;
import org.polarscope.app.text.Numbers;
import org.polarscope.core.framing.Role;
import org.polarscope.core.framing.Stage;

/** The rows of a transmission, each as wide as the figure, with wires from a bit to its copies. */
public final class ChainFigure {
    private static final int MOST_WIRES = 256;
    private static final Ink ONE = Ink.MUTED;

    private final Transmission transmission;
    private final List<Box> rows = new ArrayList<>();
    private final double left;

    public ChainFigure(Transmission transmission, Surface surface, Box box) {
        this.transmission = transmission;
        double em = surface.em();
        List<Stage> stages = transmission.stages();
        left = box.x();
        double labels = stages.stream()
                        .mapToDouble(stage -> Math.max(4.5 * em, surface.width(surface.type(Ink.TEXT), stage.label())))
                        .max()
                        .orElseThrow()
                + 0.7 * em;
        double pitch = Math.min(9 * em, (box.height() - 3.2 * em) / (stages.size() - 1));
        double height = Math.min(1.7 * em, 0.36 * pitch);
        for (int row = 0; row < stages.size(); row++) {
            rows.add(new Box(
                    box.x() + labels, box.y() + 1.2 * em + row * pitch - height / 2, box.width() - labels, height));
        }
    }

    public Box cell(Transmission.BitAddress place) {
        return span(place.row(), place.bit(), place.bit() + 1);
    }

    /** The bit of the nearest row. */
    public Optional<Transmission.BitAddress> at(double x, double y) {
        int row = IntStream.range(0, rows.size())
                .boxed()
                .min(Comparator.comparingDouble(one -> Math.abs(rows.get(one).centreY() - y)))
                .orElseThrow();
        int bit = (int) Math.floor((x - rows.get(row).x()) / rows.get(row).width() * transmission.length(row));
        return bit >= 0 && bit < transmission.length(row)
                ? Optional.of(new Transmission.BitAddress(row, bit))
                : Optional.empty();
    }

    public void draw(Surface surface) {
        double em = surface.em();
        for (int row = 0; row < rows.size(); row++) {
            Box box = rows.get(row);
            surface.text(
                    surface.type(Ink.TEXT), transmission.stages().get(row).label(), left, box.centreY() - 0.55 * em);
            surface.text(
                    surface.type(Ink.MUTED),
                    Numbers.count(transmission.length(row), "bit"),
                    left,
                    box.centreY() + 0.6 * em);
            Optional<String> operation = transmission.operation(row);
            if (operation.isPresent()) {
                surface.text(
                        surface.type(Ink.MUTED).centred(),
                        operation.get(),
                        box.centreX(),
                        (rows.get(row - 1).bottom() + box.y()) / 2);
            } else if (row > 0) {
                int stride =
                        (transmission.length(row) / (int) Math.max(1, Math.min(MOST_WIRES, 4 * box.width() / em))) | 1;
                for (int bit = 0; bit < transmission.length(row); bit += stride) {
                    wire(surface, Style.line(Ink.FAINT, surface.hairline() / 2), row, bit);
                }
            }
            drawBits(surface, row);
        }
    }

    public void draw(Surface surface, Transmission.Trail trail) {
        double line = surface.hairline();
        for (int i = 0; i < rows.size(); i++) {
            int row = i;
            trail.sums().get(row).stream()
                    .mapToObj(bit -> cell(new Transmission.BitAddress(row, bit)))
                    .forEach(cell -> surface.rect(
                            Style.filled(Ink.CHANGED),
                            new Box(cell.x(), cell.y() - 4.5 * line, Math.max(line, cell.width()), 3.5 * line),
                            0));
            trail.copies().get(row).stream().forEach(bit -> {
                wire(surface, Style.line(Ink.CHANGED, 1.8 * line), row, bit);
                surface.rect(
                        Style.line(Ink.CHANGED, 1.8 * line),
                        cell(new Transmission.BitAddress(row, bit)).grown(line),
                        0);
            });
            if (trail.copies().get(row).cardinality() == 1) {
                int bit = trail.copies().get(row).nextSetBit(0);
                drawIndex(surface, cell(new Transmission.BitAddress(row, bit)), rows.get(row), Integer.toString(bit));
            }
        }
    }

    private static void drawIndex(Surface surface, Box cell, Box row, String index) {
        TextStyle type = surface.type(Ink.CHANGED).strong().centred();
        double width = surface.width(type, index) + 0.5 * surface.em();
        double gap = 0.25 * surface.em();
        double x = cell.right() + gap + width <= row.right() ? cell.right() + gap : cell.x() - gap - width;
        Box label = new Box(x, row.bottom() + surface.hairline(), width, surface.em());
        surface.rect(Style.filled(Ink.PAPER), label, gap);
        surface.text(type, index, label.centreX(), label.centreY());
    }

    private void drawBits(Surface surface, int row) {
        byte[] bits = transmission.stages().get(row).bits();
        Box box = rows.get(row);
        boolean digits = box.width() / bits.length >= 0.75 * surface.em();
        surface.rect(Style.filled(Ink.PANEL), box, 0);
        for (int from = 0, to; from < bits.length; from = to) {
            to = from + 1;
            while (to < bits.length && bits[to] == bits[from]) {
                to++;
            }
            if (bits[from] == 1) {
                surface.rect(Style.filled(ONE), span(row, from, to), 0);
            }
        }
        for (int bit = 0; digits && bit < bits.length; bit++) {
            surface.text(
                    surface.type(bits[bit] == 1 ? Ink.PAPER : Ink.TEXT).centred(),
                    Byte.toString(bits[bit]),
                    span(row, bit, bit + 1).centreX(),
                    box.centreY());
        }
        surface.rect(Style.line(Ink.MUTED, surface.hairline() / 2), box, 0);
        // The bits that the CRC step adds are named, where there is room.
        if (row == 1 && row < transmission.codeRow()) {
            Box added = span(row, transmission.length(0), bits.length);
            String name = transmission
                            .role(new Transmission.BitAddress(row, transmission.length(0)))
                            .equals(Optional.of(Role.PADDING))
                    ? "padding and CRC"
                    : "CRC";
            surface.line(
                    Style.line(Ink.TEXT, surface.hairline()),
                    added.x(),
                    box.y(),
                    added.x(),
                    box.y() - 0.3 * surface.em(),
                    added.right(),
                    box.y() - 0.3 * surface.em(),
                    added.right(),
                    box.y());
            surface.text(surface.type(Ink.TEXT).right(), name, added.right(), box.y() - 0.95 * surface.em());
        }
    }

    private void wire(Surface surface, Style style, int row, int bit) {
        int source = transmission.stages().get(row).sources()[bit];
        if (source >= 0) {
            Box from = span(row - 1, source, source + 1);
            Box to = span(row, bit, bit + 1);
            surface.line(style, from.centreX(), from.bottom(), to.centreX(), to.y());
        }
    }

    private Box span(int row, int from, int to) {
        Box box = rows.get(row);
        double cell = box.width() / transmission.length(row);
        return new Box(box.x() + from * cell, box.y(), (to - from) * cell, box.height());
    }
}
