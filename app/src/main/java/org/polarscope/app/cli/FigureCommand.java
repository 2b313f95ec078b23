package org.polarscope.app.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.polarscope.app.curves.ChartDesign;
import org.polarscope.app.curves.ChartJob;
import org.polarscope.app.figure.kinds.ChartKind;
import org.polarscope.app.figure.kinds.FigureKinds;
import org.polarscope.app.figure.kinds.FrameOptions;
import org.polarscope.app.figure.kinds.SweepKind;
import org.polarscope.app.figure.print.Figure;
import org.polarscope.app.figure.spec.AnimationStyle;
import org.polarscope.app.figure.spec.CommonOptions;
import org.polarscope.app.figure.spec.ExportableFigure;
import org.polarscope.app.figure.spec.FigureKind;
import org.polarscope.app.figure.spec.FigureSource;
import org.polarscope.app.figure.spec.FigureSpec;
import org.polarscope.app.render.Exporter;
import org.polarscope.app.render.Format;
import org.polarscope.app.saved.SavedFigure;
import org.polarscope.core.BadInputException;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.io.CodeImport;
import org.polarscope.core.io.Documents;
import org.polarscope.core.io.ImportHints;
import org.polarscope.core.io.LlrInput;
import org.polarscope.core.link.Link;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.simulation.Simulator;
import org.polarscope.core.simulation.StopRule;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Draw a figure as .svg, .pdf, .png, .tex, .dot, .csv, .md or .gif.")
final class FigureCommand extends Subcommand {

    @Parameters(
            index = "1..*",
            arity = "0..*",
            paramLabel = "FILE",
            description =
                    "A code, or a sample's name. error-rate, loss and sweep take several. polarisation and the sweep of a family need none.")
    private List<String> files = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "Its extension picks the format.")
    private Path output = Path.of("");

    @Option(
            names = "--save",
            description = "Keep these settings in the first FILE, under OUT's name, for 'figures' to draw again.")
    private boolean save;

    @Mixin
    private DecoderOptions decoder = new DecoderOptions();

    @Mixin
    private PageOptions page = new PageOptions();

    @Mixin
    private CommandSpec declared = FigureFlags.declare();

    @Mixin
    private ChartOptions charts = new ChartOptions();

    @Mixin
    private SimulationOptions options = new SimulationOptions(StopRule.DEFAULT);

    @Override
    void run() throws InterruptedException {
        String kind = declared.positionalParameters().get(0).getValue();
        Map<String, String> given = given();
        FigureSpec spec = FigureKinds.named(kind.replace("polariz", "polaris"))
                .spec(name -> Optional.ofNullable(given.get(name)));
        boolean loss = spec.kind().equals(ChartKind.LOSS);
        boolean chart = spec.kind().has(FigureKind.Trait.CHART);
        // A sweep reads the decoder's flags itself, as lists.
        boolean sweep = spec.kind().equals(SweepKind.KIND);
        if (!chart && !sweep && files.size() > 1) {
            throw new BadInputException(
                    "Only error-rate, loss and sweep take several files, but " + kind + " has " + files.size() + ".");
        }
        Exporter.check(page.page(), Format.of(output));
        FigureFlags.check(unused(), spec, Format.of(output));
        unused().when(
                        options.arithmetic().equals(Arithmetic.FLOAT),
                        "it needs a --quantization to compare with",
                        "--against-float");
        if (loss && given.getOrDefault("style", "").matches("(?s).*\\bdash=.*")) {
            warn("dash in --style is ignored: a loss is measured as marks, and predicted as a dotted line.");
        }
        if (files.isEmpty()) {
            if (save || !spec.kind().has(FigureKind.Trait.STANDALONE)) {
                throw new BadInputException(
                        save
                                ? "--save needs a FILE to keep the settings in."
                                : "The " + kind + " figure needs a FILE: a code, or a sample's name.");
            }

            draw(spec, Optional.empty());
            return;
        }
        List<CodeDocument> documents = open(spec.find(CommonOptions.VARIANT));
        if (sweep) {
            spec = SweepKind.adding(spec, documents.subList(1, documents.size()));
        } else {
            documents.replaceAll(one -> one.withDecoder(decoder.profile(one)));
        }
        List<Double> levels = List.of();
        if (chart || spec.kind().options().contains(CommonOptions.CHANNEL)) {
            documents = onOneChannel(documents, given.get("channel"));
            Channel channel = documents.get(0).link().channel();
            unused().when(
                            channel.isInDecibels(),
                            "it is the ε or p of --channel bec or bsc, and the channel is AWGN",
                            "--noise");
            unused().when(!channel.isInDecibels(), "only AWGN has an Es/N0", "--against-esn0");
            if (channel.isInDecibels()) {
                given.remove("noise");
            } else if (given.containsKey("noise")) {
                given.put("channel", channel.id());
            }
            levels = ChannelOptions.of(
                            null,
                            chart || spec.kind().options().contains(CommonOptions.EBN0) ? given.get("ebn0") : null,
                            given.get("noise"))
                    .levels(channel);
            spec = spec.kind().spec(name -> Optional.ofNullable(given.get(name)));
        }
        CodeDocument own = documents.get(0);
        Optional<ChartDesign> design =
                chart ? Optional.of(charts.design(documents, levels, loss, options, err())) : Optional.empty();
        Optional<SavedFigure> keeping = save
                ? Optional.of(new SavedFigure(
                        String.valueOf(output.getFileName()),
                        page.page(),
                        spec,
                        design,
                        decoder.areGiven() && !sweep ? own.decoder() : Optional.empty()))
                : Optional.empty();
        if (save) {
            // Refuses before the work is done.
            keeper();
        }
        if (design.isPresent()) {
            simulate(design.get(), documents);
        } else {
            draw(spec, Optional.of(own));
        }
        keeping.ifPresent(figure -> {
            // Read again, since the file may have been edited while the figure was drawn.
            Documents.write(Path.of(files.get(0)), figure.addTo(keeper()));
            err().println("Kept its settings in " + files.get(0) + ".");
        });
    }

    private List<CodeDocument> open(Optional<String> variant) {
        List<CodeDocument> documents = new ArrayList<>();
        files.forEach(file -> documents.add(open(file, ImportHints.NONE)));
        variant.ifPresent(name -> documents.set(0, documents.get(0).withVariant(name)));
        return documents;
    }

    /** The codes of a chart share an axis, so all are tried on the named channel, or else on the first one's. */
    private List<CodeDocument> onOneChannel(List<CodeDocument> documents, @Nullable String name) {
        Channel channel = name == null ? documents.get(0).link().channel() : Channel.named(name);
        if (name == null
                && documents.stream().anyMatch(one -> !one.link().channel().equals(channel))) {
            err().println("note: the files are on different channels. All are tried on the first one's, which is "
                    + channel + ".");
        }
        return documents.stream().map(one -> one.withChannel(channel)).toList();
    }

    private void draw(FigureSpec spec, Optional<CodeDocument> document) {
        // The note about a missing design is printed once, however many cycles are drawn.
        Map<CodeDocument, Double> noises = new HashMap<>();
        ExportableFigure figure = spec.draw(new FigureSource(
                document,
                one -> noises.computeIfAbsent(one, this::noise),
                document.flatMap(one -> llrs(spec, one.link())),
                unused()::when));
        Path first =
                Exporter.write(figure, figure.cycles(), AnimationStyle.of(spec), page.page(), output, unused -> {});
        err().println("Wrote " + first + (first.equals(output) ? "." : " and those after it."));
    }

    private Optional<double[]> llrs(FigureSpec spec, Link link) {
        return spec.find(FrameOptions.LLR).map(file -> {
            LlrInput frames = LlrInput.read(file, link);
            unused().when(frames.count() == 1, "--llr gives the frame", "--frame");
            Optional<Long> index = spec.find(FrameOptions.FRAME).filter(unused -> frames.count() > 1);
            return new LlrFile(file, frames).frame(index, false, this);
        });
    }

    private CodeDocument keeper() {
        if (unused().isGiven("--llr")) {
            throw new BadInputException("--save cannot keep a frame from --llr. Choose one with --frame and --seed.");
        }
        Path file = Path.of(files.get(0));
        return (Files.isRegularFile(file) ? CodeImport.read(file).document() : Optional.<CodeDocument>empty())
                .orElseThrow(
                        () -> new BadInputException("--save needs the first FILE to be a document of your own, which "
                                + file + " is not. 'convert " + file + " -o my.json' makes one."));
    }

    private void simulate(ChartDesign design, List<CodeDocument> documents) throws InterruptedException {
        try (Interruption interruption = new Interruption(out());
                Simulator simulator = Simulator.sharingCounts(options.threads)) {
            documents.forEach(one -> simulator.keep(one.allCounts()));
            ChartJob job = new ChartJob(design, documents.get(0), simulator);
            try (Progress progress = new Progress("Simulating", err())) {
                job.advance(fraction -> {
                    progress.show(fraction, "");
                    return !interruption.isRequested();
                });
            }
            Exporter.write(new Figure.Plot(job.panels()), page.page(), output);
            err().println("Wrote " + output + ".");
            interruption.mention(err(), "The figure shows the counts so far.");
        }
    }
}
