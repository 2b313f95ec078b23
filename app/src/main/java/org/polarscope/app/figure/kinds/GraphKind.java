package org.polarscope.app.figure.kinds;

import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.polarscope.app.figure.datapath.FactorGraph;
import org.polarscope.app.figure.datapath.ReceivedFrame;
import org.polarscope.app.figure.print.Figure;
import org.polarscope.app.figure.print.GraphPrint;
import org.polarscope.app.figure.spec.CommonOptions;
import org.polarscope.app.figure.spec.ExportableFigure;
import org.polarscope.app.figure.spec.FigureKind;
import org.polarscope.app.figure.spec.FigureSource;
import org.polarscope.app.figure.spec.FigureSpec;
import org.polarscope.core.machine.Schedule;
import org.polarscope.core.program.Program;
import org.polarscope.core.trace.Tracer;

/** The factor graph, bare or with a frame's values at a cycle. */
public final class GraphKind extends FigureKind {
    public static final String NAME = "Factor graph";
    public static final FigureKind KIND = new GraphKind();

    private GraphKind() {
        super("graph", FrameOptions.after(CommonOptions.CYCLE), Trait.DECODER);
    }

    /** @param byHand whether the frame was given, typed or changed, and so is shown even at cycle 0, where the graph is otherwise bare */
    public static ExportableFigure figure(Tracer tracer, Supplier<ReceivedFrame> frame, boolean byHand, int cycle) {
        Schedule schedule = tracer.schedule();
        Program program = schedule.program();
        IntFunction<Figure> withValues = at -> new GraphPrint(FactorGraph.at(
                frame.get().machine(tracer),
                frame.get(),
                at == program.cycles() ? schedule.lastStep() : schedule.stepOfCycle(at)));
        return new ExportableFigure(
                        NAME,
                        at -> at == 0 && !byHand
                                ? new GraphPrint(new FactorGraph(program.code()))
                                : withValues.apply(at),
                        cycle,
                        program.cycles())
                .withFrames(withValues)
                .withSpec(KIND.spec());
    }

    @Override
    protected ExportableFigure draw(FigureSpec spec, FigureSource source) {
        FrameOptions frame = new FrameOptions(spec, source);
        frame.checkOnePath();
        FactorGraph.checkLength(source.link().code());
        boolean byHand = frame.isMadeByHand();
        boolean given = byHand || source.llrs().isPresent();
        if (!given) {
            frame.reportIgnoredIfBare();
        }
        ExportableFigure figure = figure(
                frame.tracer(),
                frame::received,
                given,
                byHand ? frame.tracer().schedule().program().cycles() : 0);
        int[] cycles = figure.withSpec(spec).cycles();
        source.ignored()
                .when(
                        figure.figure(cycles[cycles.length - 1]) instanceof GraphPrint print
                                && print.graph().key().isEmpty(),
                        "this graph has no marks for a legend to explain",
                        "--no-legend");
        return figure;
    }
}
