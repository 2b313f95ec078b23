package org.polarscope.app.figure.kinds;

import java.util.function.Supplier;
import org.polarscope.app.figure.datapath.Values;
import org.polarscope.app.figure.print.PathsPrint;
import org.polarscope.app.figure.spec.CommonOptions;
import org.polarscope.app.figure.spec.ExportableFigure;
import org.polarscope.app.figure.spec.FigureKind;
import org.polarscope.app.figure.spec.FigureSource;
import org.polarscope.app.figure.spec.FigureSpec;
import org.polarscope.core.machine.Schedule;
import org.polarscope.core.trace.PathHistory;

/** A list decoder's paths after a time step. */
public final class PathsKind extends FigureKind {
    public static final FigureKind KIND = new PathsKind();

    private PathsKind() {
        super("paths", FrameOptions.after(CommonOptions.CYCLE), Trait.DECODER);
    }

    /** The last time step includes the choice of a path. */
    public static ExportableFigure figure(Schedule schedule, Supplier<PathHistory> history, Values values, int step) {
        int last = schedule.program().cycles();
        return new ExportableFigure(
                        "Paths",
                        at -> new PathsPrint(
                                history.get(), values, at == last ? schedule.lastStep() : schedule.stepOfCycle(at)),
                        step,
                        last)
                .withSpec(KIND.spec());
    }

    static ExportableFigure atTheEnd(FrameOptions frame) {
        Schedule schedule = frame.tracer().schedule();
        return figure(
                schedule,
                frame.history(),
                frame.received().values(),
                schedule.program().cycles());
    }

    @Override
    protected ExportableFigure draw(FigureSpec spec, FigureSource source) {
        return atTheEnd(new FrameOptions(spec, source));
    }
}
