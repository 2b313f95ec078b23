package org.polarscope.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.polarscope.app.curves.CurvePlan;
import org.polarscope.app.curves.CurveSettings;
import org.polarscope.app.figure.chart.Chart;
import org.polarscope.app.figure.chart.ErrorRates;
import org.polarscope.app.figure.chart.Fronts;
import org.polarscope.app.figure.datapath.FactorGraph;
import org.polarscope.app.figure.datapath.Sheet;
import org.polarscope.app.figure.print.BitsPrint;
import org.polarscope.app.figure.print.Figure;
import org.polarscope.app.figure.print.Offer;
import org.polarscope.app.figure.print.Page;
import org.polarscope.app.figure.print.PairPrint;
import org.polarscope.app.figure.print.TreePrint;
import org.polarscope.app.figure.tree.TreeLayout;
import org.polarscope.app.render.Exporter;
import org.polarscope.app.render.Format;
import org.polarscope.app.text.Numbers;
import org.polarscope.core.BadInputException;
import org.polarscope.core.alteration.ExactSearch;
import org.polarscope.core.alteration.SearchSpace;
import org.polarscope.core.code.Block;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.construction.Awgn;
import org.polarscope.core.construction.ErrorProbabilities;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.io.ImportHints;
import org.polarscope.core.io.LlrText;
import org.polarscope.core.io.Overlay;
import org.polarscope.core.io.Overlays;
import org.polarscope.core.machine.Machine;
import org.polarscope.core.program.Program;
import org.polarscope.core.simulation.Frame;
import org.polarscope.core.simulation.Simulator;
import org.polarscope.core.simulation.StopRule;
import org.polarscope.core.simulation.Tally;
import org.polarscope.core.tree.DecoderProfile;
import org.polarscope.core.tree.DecoderTree;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Draw a figure as .svg, .pdf, .png, .tex, .dot, .csv or .gif.")
final class FigureCommand extends Subcommand {
    private enum Kind {
        TREE,
        PAIR,
        BITS,
        DATAPATH,
        GRAPH,
        TIMELINE,
        ERROR_RATE,
        FRONT
    }

    @Parameters(
            index = "0",
            paramLabel = "KIND",
            description = "tree, pair, bits, datapath, graph, timeline, error-rate or front.")
    private String kind = "";

    @Parameters(index = "1", paramLabel = "FILE", description = "A code, or a sample's name.")
    private String file = "";

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "Its extension picks the format.")
    private Path output = Path.of("");

    @Mixin
    private DecoderOptions decoder = new DecoderOptions();

    @Mixin
    private PageOptions page = new PageOptions();

    @Option(
            names = "--subtree",
            paramLabel = "OFFSET+LENGTH",
            description = "tree, bits: only this block, such as 384+64.")
    private @Nullable String subtree;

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

    @Option(
            names = "--ebn0",
            paramLabel = "DB",
            description =
                    "error-rate: the points (default: down to a FER near 1e-4). front: the Eb/N0 of interest (default: the design's).")
    private @Nullable String ebN0;

    @Option(names = "--metric", paramLabel = "NAME", description = "error-rate: fer (default), ber or both.")
    private String metric = "fer";

    @Option(names = "--against-float", description = "error-rate: overlay floating point on --quantization.")
    private boolean againstFloat;

    @Option(names = "--overlay", paramLabel = "CURVE", description = "error-rate: add an AFF3CT result or a CSV.")
    private List<Path> overlays = new ArrayList<>();

    @Option(names = "--max-loss", paramLabel = "X", description = "front: as for search. Default: 2.")
    private double maxLoss = 2;

    @Mixin
    private SimulationOptions options = new SimulationOptions(StopRule.DEFAULT);

    @Override
    void run() throws InterruptedException {
        Kind chosen = PageOptions.named(Kind.values(), kind, "figure");
        Page setup = page.page();
        Exporter.check(setup, Format.of(output));
        CodeDocument given = open(file, ImportHints.NONE);
        DecoderProfile profile = decoder.profile(given);
        DecoderTree tree = DecoderTree.of(given.code(), profile);
        DecoderTree baseline = DecoderTree.of(given.baseline(), profile);
        Offer offer = switch (chosen) {
            case TREE ->
                Offer.still(
                        kind,
                        () -> new TreePrint(
                                new TreeLayout(tree, tree.covering(block(tree.code())), unused -> false),
                                given.annotations()));
            case PAIR -> Offer.still(kind, () -> new PairPrint(baseline, tree));
            case BITS ->
                Offer.still(
                        kind,
                        () -> new BitsPrint(
                                given.code(),
                                given.baseline(),
                                ErrorProbabilities.talVardy(
                                        tree.code().n(), design(given).sigma()),
                                block(tree.code())));
            case DATAPATH ->
                datapath(
                        given,
                        tree,
                        PageOptions.named(Sheet.values(), diagram.replaceFirst("(?i)^repspc$", "rep-spc"), "diagram")
                                .label());
            case GRAPH -> datapath(given, tree, Offer.GRAPH);
            case TIMELINE -> datapath(given, tree, Offer.TIMELINE);
            case ERROR_RATE -> plot(errorRate(given, baseline, tree));
            case FRONT -> plot(front(given, baseline, tree));
        };
        int[] range = Arrays.stream(cycles.split(":", 2))
                .mapToInt(text -> Numbers.parseInt(text, "--cycle"))
                .toArray();
        if (range.length == 1) {
            Exporter.write(offer.figure(range[0]), setup, output);
            err().println("Wrote " + output + ".");
        } else {
            err().println("Wrote " + Exporter.writeCycles(offer, range[0], range[1], setup, output, unused -> {})
                    + (Format.of(output) == Format.GIF ? "." : " and those after it."));
        }
    }

    private static Offer plot(Chart chart) {
        return Offer.still("", () -> new Figure.Plot(chart));
    }

    private Block block(PolarCode code) {
        if (subtree == null) {
            return code.block();
        }
        int[] parts = Arrays.stream(subtree.split("\\+", -1))
                .mapToInt(text -> Numbers.parseInt(text, "--subtree"))
                .toArray();
        if (parts.length != 2 || !code.block().contains(new Block(parts[0], parts[1]))) {
            throw new BadInputException(
                    "--subtree must be OFFSET+LENGTH within the code's " + code.n() + " bits, but is " + subtree + ".");
        }
        return new Block(parts[0], parts[1]);
    }

    private Offer datapath(CodeDocument document, DecoderTree tree, String name) {
        Program program = Program.of(tree);
        int n = tree.code().n();
        double[] llrs = llrFile != null
                ? LlrText.read(llrFile, n)
                : cycles.equals("0")
                        ? new double[n]
                        : Frame.of(tree.code(), design(document).sigma(), options.seed, 0)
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

    private Chart errorRate(CodeDocument document, DecoderTree baseline, DecoderTree tree) throws InterruptedException {
        ErrorRates.Metric shown = PageOptions.named(ErrorRates.Metric.values(), metric, "metric");
        List<Overlay> others = overlays.stream()
                .flatMap(curve -> Overlays.read(curve).stream())
                .toList();
        CurveSettings settings = new CurveSettings(
                ebN0 == null ? List.of() : Numbers.parseList(ebN0, "Eb/N0"),
                options.rule(),
                options.arithmetic(),
                againstFloat,
                options.seed);
        Awgn.sigma(0, tree.code().n(), tree.code().k());
        CurvePlan plan = CurvePlan.of(baseline, tree, settings, List.of());
        try (Simulator simulator = new Simulator(options.threads);
                Interruption interruption = new Interruption(out())) {
            document.counts().forEach(simulator::remember);
            Progress.follow("Simulating", simulator.start(plan.experiments(), settings.rule()), interruption, err());
            return ErrorRates.chart(
                    plan.tracks().stream()
                            .map(track -> track.entry(simulator, false))
                            .toList(),
                    others,
                    shown,
                    false);
        }
    }

    private Chart front(CodeDocument document, DecoderTree baseline, DecoderTree tree) {
        PolarCode code = tree.code();
        double sigma =
                ebN0 == null ? design(document).sigma() : Awgn.sigma(Numbers.parse(ebN0, "Eb/N0"), code.n(), code.k());
        SearchSpace space = new SearchSpace(tree, ErrorProbabilities.talVardy(code.n(), sigma), maxLoss, Set.of());
        return Fronts.chart(space, ExactSearch.front(space), baseline, tree, unused -> Tally.EMPTY);
    }
}
