package org.polarscope.app.figure.print;

import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.polarscope.app.draw.Box;
import org.polarscope.app.draw.Ink;
import org.polarscope.app.draw.Scaled;
import org.polarscope.app.draw.Surface;
import org.polarscope.app.draw.TextStyle;
import org.polarscope.app.figure.datapath.Diagram;
import org.polarscope.app.figure.datapath.DiagramFigure;
import org.polarscope.app.figure.datapath.DiagramFitter;
import org.polarscope.app.figure.datapath.DiagramKind;
import org.polarscope.app.figure.datapath.MachineState;
import org.polarscope.app.text.Numbers;
import org.polarscope.app.text.Phrases;
import org.polarscope.core.BadInputException;
import org.polarscope.core.io.Csv;
import org.polarscope.core.machine.Wire;

/** A datapath diagram at one step, or bare. */
public record DiagramPrint(DiagramKind sheet, MachineState moment, boolean criticalPath, boolean bare)
        implements Figure.Drawing {
    /** It is bare if the step is the first. */
    public DiagramPrint(DiagramKind sheet, MachineState moment, boolean criticalPath) {
        this(sheet, moment, criticalPath, moment.step().index() == 0);
    }

    @Override
    public void draw(Surface surface, Page page) {
        Diagram diagram = sheet.of(moment.program());
        double caption = page.legend() && !bare ? 1.6 * surface.em() : 0;
        Box area = page.area(Double.MAX_VALUE);
        // Blocks and wires shorten before the text shrinks, and the text stops at the legible minimum.
        TextStyle label = TextStyle.of(Diagram.EM, Ink.TEXT);
        DiagramFitter narrowing =
                new DiagramFitter(diagram, text -> surface.width(bare ? label : label.strong(), text));
        double narrowest = narrowing.leastWidth();
        double scale = Math.min(
                Math.min(page.fontSize() / Diagram.EM, area.width() / narrowest),
                (area.height() - caption) / diagram.height());
        if (scale * Diagram.EM < Page.MIN_FONT) {
            throw new BadInputException("The " + sheet.label() + " diagram needs "
                    + Numbers.fixed(narrowest / Diagram.EM * Page.MIN_FONT / Page.INCH + 0.005, 2) + " by "
                    + Numbers.fixed(diagram.height() / Diagram.EM * Page.MIN_FONT / Page.INCH + 0.3, 1)
                    + " in for its text to be 7 pt.");
        }
        Diagram fitted = narrowing.to(area.width() / scale);
        new DiagramFigure(fitted, moment, bare ? DiagramFigure.BARE : 1, criticalPath, Set.of())
                .draw(new Scaled(surface, scale, area.x(), area.y() + caption, Diagram.EM));
        if (caption > 0) {
            String what = moment.activity()
                    .instruction()
                    .map(one -> one.name() + " on " + Phrases.range(one.block()))
                    .orElse(moment.step().index() == 0 ? "the channel LLRs are loaded" : "overhead");
            surface.text(
                    surface.type(Ink.TEXT),
                    "Cycle " + moment.step().cycle() + ": " + what,
                    area.x(),
                    area.y() + caption / 2);
        }
    }

    @Override
    public String csv() {
        StringBuilder csv = new StringBuilder(Csv.row("wire", "lane", "value"));
        for (Wire wire : Wire.values()) {
            moment.activity()
                    .signal(wire)
                    .ifPresent(signal -> IntStream.range(0, signal.size())
                            .forEach(lane -> csv.append(Csv.row(
                                    wire.name().toLowerCase(Locale.ROOT), lane, value(wire, signal.get(lane))))));
        }
        return csv.toString();
    }

    private Object value(Wire wire, float stored) {
        if (wire.kind() != Wire.Kind.LLR) {
            return (double) stored;
        }
        return moment.values().areCertain()
                ? moment.values().llr(stored)
                : moment.arithmetic().real(stored);
    }
}
