package org.polarscope.app.cli;

import java.nio.file.Path;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.polarscope.app.figure.datapath.FactorGraph;
import org.polarscope.app.figure.datapath.Sheet;
import org.polarscope.app.figure.print.Offer;
import org.polarscope.app.text.Numbers;
import org.polarscope.core.BadInputException;
import org.polarscope.core.io.LlrText;
import org.polarscope.core.machine.Machine;
import org.polarscope.core.program.Program;
import org.polarscope.core.simulation.Frame;
import org.polarscope.core.tree.DecoderTree;
import picocli.CommandLine.Option;

/** The options of the figures that show a frame being decoded. */
final class DatapathOptions {
    @Option(
            names = "--diagram",
            paramLabel = "NAME",
            description = "datapath: unit (default), architecture, rep1, rep-spc or spc.")
    private String diagram = "unit";

    @Option(
            names = "--cycle",
            paramLabel = "C|FIRST:LAST",
            description =
                    "datapath, graph, timeline: the cycle, or a range for a GIF or numbered files. Default: 0, bare.")
    private String cycles = "0";

    @Option(names = "--critical-path", description = "datapath: highlight it.")
    private boolean criticalPath;

    @Option(
            names = "--llr",
            paramLabel = "LLRFILE",
            description = "datapath, graph: the frame. Default: the seed's first at the design noise level.")
    private @Nullable Path llrFile;

    /** One cycle, or the first and last of a range. */
    int[] cycles() {
        return Numbers.parseRange(cycles, "--cycle");
    }

    String diagram() {
        return PageOptions.named(Sheet.values(), diagram.replaceFirst("(?i)^repspc$", "rep-spc"), "diagram")
                .label();
    }

    /** The noise level is asked for only if a frame has to be made. */
    Offer offer(String name, DecoderTree tree, DoubleSupplier sigma, SimulationOptions options) {
        Program program = Program.of(tree);
        int n = tree.code().n();
        double[] llrs = llrFile != null
                ? LlrText.read(llrFile, n)
                : cycles.equals("0")
                        ? new double[n]
                        : Frame.of(tree.code(), sigma.getAsDouble(), options.seed, 0)
                                .llrs();
        return Offer.datapath(program, () -> new Machine(program, options.arithmetic(), llrs), 0, criticalPath).stream()
                .filter(offer -> offer.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        name.equals(Offer.GRAPH)
                                ? "The factor graph is drawn for N up to " + FactorGraph.MAX_LENGTH + ", but N is " + n
                                        + "."
                                : "The " + tree.profile().id() + " decoder has no " + name + " block."));
    }
}
