package org.polarscope.app.figure.kinds;

import java.util.function.IntFunction;
import org.polarscope.app.figure.datapath.DiagramKind;
import org.polarscope.app.figure.datapath.MachineState;
import org.polarscope.app.figure.datapath.ReceivedFrame;
import org.polarscope.app.figure.print.DiagramPrint;
import org.polarscope.app.figure.spec.CommonOptions;
import org.polarscope.app.figure.spec.ExportableFigure;
import org.polarscope.app.figure.spec.FigureKind;
import org.polarscope.app.figure.spec.FigureOption;
import org.polarscope.app.figure.spec.FigureSource;
import org.polarscope.app.figure.spec.FigureSpec;
import org.polarscope.app.text.Choices;
import org.polarscope.core.BadInputException;
import org.polarscope.core.machine.Schedule;
import org.polarscope.core.trace.Tracer;
import org.polarscope.core.tree.DecoderProfile;

/** A block diagram of the decoder at a cycle. For a list decoder, its paths take the processing unit's place. */
public final class DatapathKind extends FigureKind {
    private static final FigureOption<DiagramKind> DIAGRAM = FigureOption.<DiagramKind>of(
                    "diagram",
                    name -> Choices.named(
                            DiagramKind.values(), name.replaceFirst("(?i)^repspc$", "rep-spc"), "diagram"),
                    Choices::id)
            .withDefault(DiagramKind.UNIT)
            .withFlag("NAME", "unit (default), architecture, rep1, rep-spc or spc.");

    private static final FigureOption<Boolean> CRITICAL_PATH =
            FigureOption.of("critical-path", "true"::equals).withDefault(false).withFlag("", "highlight it.");

    public static final FigureKind KIND = new DatapathKind();

    private DatapathKind() {
        super("datapath", FrameOptions.after(DIAGRAM, CommonOptions.CYCLE, CRITICAL_PATH), Trait.DECODER);
    }

    public static ExportableFigure figure(
            DiagramKind diagram, Tracer tracer, ReceivedFrame frame, int cycle, boolean criticalPath) {
        Schedule schedule = tracer.schedule();
        IntFunction<MachineState> state =
                at -> MachineState.of(frame.machine(tracer), frame.values(), schedule.stepOfCycle(at));
        return new ExportableFigure(
                        diagram.label(),
                        at -> new DiagramPrint(diagram, state.apply(at), criticalPath),
                        cycle,
                        schedule.program().cycles())
                .withFrames(at -> new DiagramPrint(diagram, state.apply(at), criticalPath, false))
                .withSpec(KIND.spec().with(DIAGRAM, diagram).with(CRITICAL_PATH, criticalPath));
    }

    @Override
    protected ExportableFigure draw(FigureSpec spec, FigureSource source) {
        DiagramKind diagram = spec.get(DIAGRAM);
        FrameOptions frame = new FrameOptions(spec, source);
        if (diagram == DiagramKind.UNIT && frame.tracer().list().isAvailable()) {
            source.ignored().when(true, "a list decoder's paths have no critical path", "--critical-path");
            return PathsKind.atTheEnd(frame);
        }
        frame.checkOnePath();
        DecoderProfile decoder = source.link().decoder();
        if (!diagram.existsIn(decoder)) {
            throw new BadInputException("The " + decoder.id() + " decoder has no " + diagram.label() + " block.");
        }
        frame.reportIgnoredIfBare();
        return figure(diagram, frame.tracer(), frame.received(), 0, spec.get(CRITICAL_PATH));
    }
}
