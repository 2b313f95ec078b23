package org.polarscope.app.figure.print;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.polarscope.app.figure.datapath.DiagramKind;
import org.polarscope.app.figure.datapath.Encoding;
import org.polarscope.app.figure.datapath.FactorGraph;
import org.polarscope.app.figure.datapath.MachineState;
import org.polarscope.core.BadInputException;
import org.polarscope.core.machine.Machine;
import org.polarscope.core.machine.Schedule;
import org.polarscope.core.program.Program;
import org.polarscope.core.trace.PathHistory;

/**
 * A figure that can be exported, built only when it is wanted and on any thread.
 *
 * @param cycle the one on screen
 * @param lastCycle 0 if the figure does not change from cycle to cycle
 * @param recipe how to draw it again, if a document can keep it
 */
public record ExportableFigure(String name, IntFunction<Figure> at, int cycle, int lastCycle, Optional<Recipe> recipe) {
    public static final String GRAPH = "Factor graph";
    public static final String TIMELINE = "Timeline";
    public static final String PATHS = "Paths";

    public ExportableFigure(String name, IntFunction<Figure> at, int cycle, int lastCycle) {
        this(name, at, cycle, lastCycle, Optional.empty());
    }

    public ExportableFigure from(Recipe source) {
        return new ExportableFigure(name, at, cycle, lastCycle, Optional.of(source));
    }

    public static ExportableFigure encoder(Encoding encoding, int step) {
        return new ExportableFigure("Encoder", at -> new GraphPrint(encoding.graph(at)), step, encoding.steps());
    }

    public static ExportableFigure still(String name, Supplier<Figure> figure) {
        return new ExportableFigure(name, unused -> figure.get(), 0, 0);
    }

    /** The diagrams, the graph and the timeline of one frame. */
    public static List<ExportableFigure> datapath(
            Program program, Supplier<Machine> machines, int cycle, boolean criticalPath) {
        Schedule schedule = new Schedule(program);
        List<ExportableFigure> offers = new ArrayList<>();
        Arrays.stream(DiagramKind.values())
                .filter(sheet -> sheet.existsIn(program.tree().profile()))
                .forEach(sheet -> offers.add(new ExportableFigure(
                        sheet.label(),
                        at -> new DiagramPrint(
                                sheet, MachineState.of(machines.get(), schedule.stepOfCycle(at)), criticalPath),
                        cycle,
                        program.cycles())));
        if (program.code().n() <= FactorGraph.MAX_LENGTH) {
            offers.add(new ExportableFigure(
                    GRAPH,
                    at -> new GraphPrint(
                            at == 0
                                    ? new FactorGraph(program.code())
                                    : FactorGraph.at(machines.get(), schedule.stepOfCycle(at))),
                    cycle,
                    program.cycles()));
        }
        offers.add(new ExportableFigure(TIMELINE, at -> new TimelinePrint(schedule, at), cycle, program.cycles()));
        return offers;
    }

    /** The paths and the timeline of one frame in a list decoder. The last time step includes the choice of a path. */
    public static List<ExportableFigure> paths(Schedule schedule, Supplier<PathHistory> history, int step) {
        int last = schedule.program().cycles();
        return List.of(
                new ExportableFigure(
                        PATHS,
                        at -> new PathsPrint(
                                history.get(), at == last ? schedule.lastStep() : schedule.stepOfCycle(at)),
                        step,
                        last),
                new ExportableFigure(TIMELINE, at -> new TimelinePrint(schedule, at), step, last));
    }

    public Figure figure(int wanted) {
        if (wanted < 0 || wanted > lastCycle) {
            throw new BadInputException(
                    "The cycle or step must be from 0 to " + lastCycle + ", but is " + wanted + ".");
        }
        return at.apply(wanted);
    }
}
