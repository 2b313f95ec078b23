package org.polarscope.app.saved;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.polarscope.app.figure.chain.Transmission;
import org.polarscope.app.figure.chart.Fronts;
import org.polarscope.app.figure.datapath.DiagramKind;
import org.polarscope.app.figure.datapath.Encoding;
import org.polarscope.app.figure.datapath.FactorGraph;
import org.polarscope.app.figure.polarisation.Growth;
import org.polarscope.app.figure.polarisation.NoiseModel;
import org.polarscope.app.figure.print.BitsPrint;
import org.polarscope.app.figure.print.ChainPrint;
import org.polarscope.app.figure.print.ExportableFigure;
import org.polarscope.app.figure.print.Figure;
import org.polarscope.app.figure.print.GrowthPrint;
import org.polarscope.app.figure.print.PairPrint;
import org.polarscope.app.figure.print.Recipe;
import org.polarscope.app.figure.print.TreePrint;
import org.polarscope.app.figure.tree.TreeLayout;
import org.polarscope.app.text.Choices;
import org.polarscope.app.text.Numbers;
import org.polarscope.core.BadInputException;
import org.polarscope.core.alteration.FrontPoint;
import org.polarscope.core.code.Bits;
import org.polarscope.core.code.Block;
import org.polarscope.core.code.Encoder;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.construction.Design;
import org.polarscope.core.construction.ErrorProbabilities;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.io.internal.importing.LlrCounts;
import org.polarscope.core.io.internal.importing.LlrFrames;
import org.polarscope.core.link.Link;
import org.polarscope.core.machine.Machine;
import org.polarscope.core.machine.Schedule;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.program.Program;
import org.polarscope.core.search.Search;
import org.polarscope.core.simulation.Failures;
import org.polarscope.core.simulation.Frame;
import org.polarscope.core.trace.PathHistory;
import org.polarscope.core.tree.DecoderTree;

/** Draws what a recipe says from a document as it is now. Charts that simulate are {@link ChartJob}'s. */
public final class Recipes {
    private final Recipe recipe;
    private final CodeDocument document;
    private final Supplier<Design> design;
    private final Optional<Path> llrFile;

    /** The design is asked for only if the figure needs a noise level. LLRs from a file replace the frame. */
    public Recipes(Recipe recipe, CodeDocument document, Supplier<Design> design, Optional<Path> llrFile) {
        this.recipe = recipe;
        this.document = document;
        this.design = design;
        this.llrFile = llrFile;
    }

    public ExportableFigure offer() {
        Link link = document.link();
        DecoderTree tree = DecoderTree.of(link.code(), link.decoder());
        DecoderTree baseline = DecoderTree.of(document.baseline(), link.decoder());
        ExportableFigure offer = switch (recipe.kind()) {
            case TREE -> {
                List<Block> expanded = recipe.get("expand").stream()
                        .flatMap(list -> Arrays.stream(list.split(",", -1)))
                        .map(text -> block(text, "--expand"))
                        .toList();
                yield still(() -> new TreePrint(
                        new TreeLayout(tree, tree.covering(subtree()), expanded::contains), document.annotations()));
            }
            case PAIR -> still(() -> new PairPrint(baseline, tree));
            case BITS -> still(() -> new BitsPrint(link, document.baseline(), reliabilities(), subtree()));
            case CHAIN -> still(this::chain);
            case DATAPATH -> frame(diagram());
            case PATHS -> frame(ExportableFigure.PATHS);
            case GRAPH -> frame(ExportableFigure.GRAPH);
            case TIMELINE -> frame(ExportableFigure.TIMELINE);
            case POLARISATION -> polarisation(recipe, link.code().n());
            case ENCODER -> {
                Encoding encoding = recipe.get("data")
                        .map(bits -> new Encoding(link.code(), information(Bits.parse(bits))))
                        .orElseGet(() -> Encoding.of(link.code()));
                yield ExportableFigure.encoder(encoding, encoding.steps());
            }
            case FRONT ->
                still(() -> {
                    Search search = new Search(
                            link.at(number("ebn0").orElseGet(() -> link.level(sigma())), 1),
                            number("max-loss").orElse(Search.USUAL_MAX_LOSS),
                            Set.of());
                    List<FrontPoint> front = search.exactFront();
                    return new Figure.Plot(
                            Fronts.chart(search.space(), front, baseline, tree, unused -> Failures.NONE));
                });
            case ERROR_RATE, LOSS -> throw new IllegalArgumentException("A chart has a design, and no recipe.");
        };
        return offer.from(recipe);
    }

    /** One cycle, or the first and last of a range. */
    public static int[] cycles(Recipe recipe, int usual) {
        return recipe.get("cycle")
                .map(text -> Numbers.parseRange(text, "--cycle"))
                .orElse(new int[] {usual});
    }

    private ExportableFigure still(Supplier<Figure> figure) {
        return ExportableFigure.still(Choices.id(recipe.kind()), figure);
    }

    private Optional<Double> number(String option) {
        return recipe.get(option).map(text -> Numbers.parse(text, option.equals("ebn0") ? "Eb/N0" : "--" + option));
    }

    private long whole(String option, long usual) {
        return recipe.get(option)
                .map(text -> Numbers.parseLong(text, "--" + option))
                .orElse(usual);
    }

    private double sigma() {
        return number("ebn0")
                .map(document.link()::noise)
                .orElseGet(() -> design.get().sigma());
    }

    private ErrorProbabilities reliabilities() {
        return document.link().errorProbabilities(sigma());
    }

    private Block subtree() {
        return recipe.get("subtree")
                .map(text -> block(text, "--subtree"))
                .orElse(document.code().block());
    }

    private Block block(String text, String option) {
        int[] parts = Arrays.stream(text.split("\\+", -1))
                .mapToInt(part -> Numbers.parseInt(part, option))
                .toArray();
        if (parts.length != 2 || !document.code().block().contains(new Block(parts[0], parts[1]))) {
            throw new BadInputException(option + " must be OFFSET+LENGTH within the code's "
                    + document.code().n() + " bits, but is " + text + ".");
        }
        return new Block(parts[0], parts[1]);
    }

    private Figure chain() {
        Transmission transmission = recipe.get("data")
                .map(bits -> new Transmission(document.link(), Bits.parse(bits)))
                .orElseGet(() -> Transmission.random(document.link(), whole("seed", 1)));
        return new ChainPrint(
                transmission, recipe.get("follow").map(transmission::place).map(transmission::follow));
    }

    /** The one figure that needs no code. */
    public static ExportableFigure polarisation(Recipe recipe, int usualLength) {
        return ExportableFigure.still(Choices.id(recipe.kind()), () -> {
            NoiseModel channel =
                    Choices.named(NoiseModel.values(), recipe.get("channel").orElse("erasure"), "channel");
            int n = recipe.get("length")
                    .map(text -> Numbers.parseInt(text, "--length"))
                    .orElse(Math.min(Growth.LONGEST, usualLength));
            double noise = recipe.get("noise")
                    .map(text -> Numbers.parse(text, "--noise"))
                    .orElse(channel.usual);
            return new GrowthPrint(new Growth(channel, noise, n));
        });
    }

    /** The k information bits of u, from those bits themselves or from a payload, which gains its CRC and checks. */
    private byte[] information(byte[] data) {
        PolarCode code = document.code();
        int payload = document.link().rate().payloadBits();
        if (data.length == code.k() || payload == code.k()) {
            return data;
        }
        if (data.length != payload) {
            throw new BadInputException("--data must be the " + payload + " payload bits, or all " + code.k()
                    + " information bits of u, but has " + data.length + ".");
        }
        return Encoder.extract(
                code,
                Encoder.transform(document.link()
                        .withFraming(document.link().framing().inU())
                        .codeword(data)));
    }

    /** A list decoder's datapath is its paths. */
    private String diagram() {
        String name = recipe.get("diagram").orElse("unit");
        return document.link().decoder().isList() && name.equals("unit")
                ? ExportableFigure.PATHS
                : Choices.named(DiagramKind.values(), name.replaceFirst("(?i)^repspc$", "rep-spc"), "diagram")
                        .label();
    }

    private ExportableFigure frame(String name) {
        long index = whole("frame", 0);
        if (index < 0) {
            throw new BadInputException("Frames are numbered from 0, but --frame is " + index + ".");
        }
        Link link = document.link()
                .withArithmetic(Arithmetic.parse(recipe.get("quantization").orElse("float")));
        Program program = Program.of(link.code(), link.decoder());
        boolean paths = name.equals(ExportableFigure.PATHS);
        if (paths != link.decoder().isList() && !name.equals(ExportableFigure.TIMELINE)) {
            throw new BadInputException(
                    paths
                            ? "The " + link.decoder().id() + " decoder has one path. Choose --decoder scl or fast-sscl."
                            : "The factor graph and the block diagrams show one path, and do not cover list decoders. Draw paths or timeline, or choose another --decoder.");
        }
        if (name.equals(ExportableFigure.GRAPH)) {
            FactorGraph.checkLength(link.code());
        }

        Supplier<Optional<Frame>> frame = () ->
                llrFile.isPresent() ? Optional.empty() : Optional.of(Frame.of(link, sigma(), whole("seed", 1), index));
        Optional<double[]> given = llrFile.map(file -> LlrFrames.read(
                        file, LlrCounts.of(link.framing(), link.code().n())))
                .map(frames -> frames.received(frames.count() == 1 ? 0 : index, link.framing()));
        Supplier<double[]> llrs =
                () -> given.orElseGet(() -> frame.get().orElseThrow().llrs());
        Schedule schedule = new Schedule(program);
        List<ExportableFigure> offers = link.decoder().isList()
                ? ExportableFigure.paths(
                        schedule,
                        () -> PathHistory.of(link, llrs.get(), frame.get().map(Frame::sent)),
                        paths ? program.cycles() : 0)
                : ExportableFigure.datapath(
                        program,
                        () -> new Machine(program, link.arithmetic(), llrs.get()),
                        0,
                        recipe.get("critical-path").equals(Optional.of("true")));
        return offers.stream()
                .filter(offer -> offer.name().equals(name))
                .findFirst()
                .orElseThrow(() ->
                        new BadInputException("The " + link.decoder().id() + " decoder has no " + name + " block."));
    }
}
