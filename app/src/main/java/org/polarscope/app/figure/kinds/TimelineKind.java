package org.polarscope.app.figure.kinds;

import java.util.List;
import org.polarscope.app.figure.print.TimelinePrint;
import org.polarscope.app.figure.spec.CommonOptions;
import org.polarscope.app.figure.spec.ExportableFigure;
import org.polarscope.app.figure.spec.FigureKind;
import org.polarscope.app.figure.spec.FigureSource;
import org.polarscope.app.figure.spec.FigureSpec;
import org.polarscope.core.machine.Schedule;
import org.polarscope.core.trace.Tracer;

/** Where a program's cycles go. */
public final class TimelineKind extends FigureKind {
    public static final FigureKind KIND = new TimelineKind();

    private TimelineKind() {
        super("timeline", List.of(CommonOptions.CYCLE), Trait.DECODER);
    }

    public static ExportableFigure figure(Schedule schedule, int cycle) {
        return new ExportableFigure(
                        "Timeline",
                        at -> new TimelinePrint(schedule, at),
                        cycle,
                        schedule.program().cycles())
                .withSpec(KIND.spec());
    }

    @Override
    protected ExportableFigure draw(FigureSpec spec, FigureSource source) {
        return figure(Tracer.of(source.link()).schedule(), 0);
    }
}
