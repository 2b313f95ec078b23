package org.polarscope.app.figure.kinds;

import java.util.function.Supplier;
import org.polarscope.app.figure.datapath.FactorGraph;
import org.polarscope.app.figure.print.GraphPrint;
import org.polarscope.app.figure.spec.CommonOptions;
import org.polarscope.app.figure.spec.ExportableFigure;
import org.polarscope.app.figure.spec.FigureKind;
import org.polarscope.app.figure.spec.FigureSource;
import org.polarscope.app.figure.spec.FigureSpec;
import org.polarscope.core.machine.Machine;
import org.polarscope.core.machine.Schedule;
import org.polarscope.core.program.Program;

/** The factor graph, bare or with a frame's values at a cycle. */
public final class GraphKind extends FigureKind {
    public static final String NAME = "Factor graph";
    public static final FigureKind KIND = new GraphKind();

    private GraphKind() {
        super("graph", FrameOptions.after(CommonOptions.CYCLE), Trait.DECODER);
    }

    public static ExportableFigure figure(Schedule schedule, Supplier<Machine> machines, int cycle) {
        Program program = schedule.program();
        return new ExportableFigure(
                        NAME,
                        at -> new GraphPrint(
                                at == 0
                                        ? new FactorGraph(program.code())
                                        : FactorGraph.at(machines.get(), schedule.stepOfCycle(at))),
                        cycle,
                        program.cycles())
                .withSpec(KIND.spec());
    }

    @Override
    protected ExportableFigure draw(FigureSpec spec, FigureSource source) {
        FrameOptions frame = new FrameOptions(spec, source);
        Supplier<Machine> machines = frame.machines();
        FactorGraph.checkLength(source.link().code());
        frame.reportIgnoredIfBare();
        return figure(frame.tracer().schedule(), machines, 0);
    }

    @Override
    public void reportIgnored(FigureSpec spec, boolean dataOnly, IgnoredFlags ignored) {
        ignored.when(true, "a factor graph has no legend", "--no-legend");
    }
}
