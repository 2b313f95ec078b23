package org.polarscope.app.figure.print;

import java.util.List;
import java.util.stream.IntStream;
import org.polarscope.app.draw.Box;
import org.polarscope.app.draw.Ink;
import org.polarscope.app.draw.Style;
import org.polarscope.app.draw.Surface;
import org.polarscope.app.figure.datapath.Timeline;
import org.polarscope.app.text.Decoders;
import org.polarscope.core.io.Csv;
import org.polarscope.core.machine.Schedule;
import org.polarscope.core.program.Instruction;

/** Where a program's cycles go. A cycle above 0 is marked. */
public record TimelinePrint(Schedule schedule, int cycle) implements Figure.Drawing {
    @Override
    public void draw(Surface surface, Page page) {
        double em = surface.em();
        Box area = page.area(0);
        Timeline timeline =
                new Timeline(schedule, new Box(area.x() + 0.5 * em, area.y() + em, area.width() - 1.5 * em, 2 * em));
        timeline.drawBar(surface);
        int cycles = schedule.program().cycles();
        double bottom = timeline.bar().bottom();
        int step = IntStream.iterate(1, power -> 10 * power)
                .flatMap(power -> IntStream.of(power, 2 * power, 5 * power))
                .filter(size -> timeline.x(size) - timeline.x(0) > 4 * em)
                .findFirst()
                .orElseThrow();
        for (int tick = 0; tick <= cycles; tick += step) {
            surface.line(
                    Style.line(Ink.TEXT, surface.hairline()),
                    timeline.x(tick),
                    bottom,
                    timeline.x(tick),
                    bottom + 0.3 * em);
            surface.text(surface.type(Ink.TEXT).centred(), String.valueOf(tick), timeline.x(tick), bottom + em);
        }
        surface.text(
                surface.type(Ink.TEXT).centred(),
                Decoders.countsCycles(schedule.program().tree().profile()) ? "Clock cycle" : "Time step",
                timeline.bar().centreX(),
                bottom + 2.2 * em);
        if (cycle > 0) {
            timeline.drawPlayhead(surface, cycle);
        }
        if (page.legend()) {
            timeline.drawLegend(surface, bottom + 3 * em);
        }
    }

    @Override
    public String csv() {
        StringBuilder csv = new StringBuilder(Csv.row("op", "offset", "length", "cyclesBefore", "cycles"));
        List<Instruction> instructions = schedule.program().instructions();
        for (int i = 0; i < instructions.size(); i++) {
            Instruction one = instructions.get(i);
            csv.append(Csv.row(
                    one.name(), one.block().offset(), one.block().length(), schedule.cyclesBefore(i), one.cycles()));
        }
        return csv.toString();
    }
}
