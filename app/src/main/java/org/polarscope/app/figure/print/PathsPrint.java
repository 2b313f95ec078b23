package org.polarscope.app.figure.print;

import org.polarscope.app.draw.Box;
import org.polarscope.app.draw.Ink;
import org.polarscope.app.draw.Surface;
import org.polarscope.app.figure.datapath.Values;
import org.polarscope.app.figure.paths.PathsFigure;
import org.polarscope.core.io.Csv;
import org.polarscope.core.machine.Schedule;
import org.polarscope.core.trace.Branch;
import org.polarscope.core.trace.PathDecision;
import org.polarscope.core.trace.PathHistory;

/** A list decoder's paths after one step of its schedule. */
public record PathsPrint(PathHistory history, Values values, int step) implements Figure.Drawing {
    @Override
    public void draw(Surface surface, Page page) {
        double em = surface.em();
        Box area = page.area(Math.max(11, Math.min(30, 5 + 1.55 * PathsFigure.rows(history))) * em);
        double caption = page.legend() ? 1.6 * em : 0;
        if (page.legend()) {
            Schedule schedule = history.schedule();
            surface.text(
                    surface.type(Ink.TEXT),
                    "Step " + schedule.step(step).cycle() + " of "
                            + schedule.program().cycles() + ", L = "
                            + history.link().decoder().paths(),
                    area.x(),
                    area.y() + caption / 2);
        }
        new PathsFigure(
                        history,
                        values,
                        step,
                        new Box(area.x(), area.y() + caption, area.width(), area.height() - caption),
                        em,
                        page.legend())
                .draw(surface);
    }

    /** Every candidate so far. A parent is a candidate of the turn before. */
    @Override
    public String csv() {
        StringBuilder csv = new StringBuilder(Csv.row(
                "turn", "step", "offset", "length", "candidate", "parent", "bit", "penalty", "metric", "kept", "sent"));

        for (int i = 0; i < history.turnsBy(step); i++) {
            PathDecision turn = history.turns().get(i);
            for (int j = 0; j < turn.branches().size(); j++) {
                Branch one = turn.branches().get(j);
                csv.append(Csv.row(
                        i,
                        history.schedule().step(turn.step()).cycle(),
                        turn.leaf().offset(),
                        turn.leaf().length(),
                        j,
                        one.parent(),
                        one.bit(),
                        values.cost(one.penalty()),
                        values.cost(one.metric()),
                        one.kept(),
                        history.isSentKnown() ? one.sent() : ""));
            }
        }
        return csv.toString();
    }
}
