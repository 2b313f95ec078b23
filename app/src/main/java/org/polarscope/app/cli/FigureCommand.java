package org.polarscope.app.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.polarscope.app.curves.ChartDesign;
import org.polarscope.app.curves.ChartJob;
import org.polarscope.app.figure.polarisation.Growth;
import org.polarscope.app.figure.print.ExportableFigure;
import org.polarscope.app.figure.print.Figure;
import org.polarscope.app.figure.print.Recipe;
import org.polarscope.app.render.Exporter;
import org.polarscope.app.render.Format;
import org.polarscope.app.saved.Recipes;
import org.polarscope.app.saved.SavedFigure;
import org.polarscope.app.text.Choices;
import org.polarscope.core.BadInputException;
import org.polarscope.core.construction.Design;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.io.CodeImport;
import org.polarscope.core.io.Documents;
import org.polarscope.core.io.ImportHints;
import org.polarscope.core.io.internal.importing.LlrCounts;
import org.polarscope.core.io.internal.importing.LlrFrames;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.simulation.Simulator;
import org.polarscope.core.simulation.StopRule;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Draw a figure as .svg, .pdf, .png, .tex, .dot, .csv or .gif.")
final class FigureCommand extends Subcommand {
    @Parameters(
            index = "0",
            paramLabel = "KIND",
            description =
                    "tree, pair, bits, chain, datapath, paths, graph, timeline, polarisation, encoder, error-rate, loss or front.")
    private String kind = "";

    @Parameters(
            index = "1..*",
            arity = "0..*",
            paramLabel = "FILE",
            description = "A code, or a sample's name. error-rate and loss take several, and polarisation needs none.")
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
    private RecipeOptions recipes = new RecipeOptions();

    @Mixin
    private ChartOptions charts = new ChartOptions();

    @Mixin
    private SimulationOptions options = new SimulationOptions(StopRule.DEFAULT);

    @Override
    void run() throws InterruptedException {
        Recipe recipe = Recipe.of(Choices.named(Recipe.Kind.values(), kind.replace("polariz", "polaris"), "figure"));
        for (Map.Entry<String, String> option : given().entrySet()) {
            recipe = recipe.with(option.getKey(), option.getValue());
        }
        boolean loss = recipe.kind() == Recipe.Kind.LOSS;
        boolean chart = loss || recipe.kind() == Recipe.Kind.ERROR_RATE;
        if (!chart && files.size() > 1) {
            throw new BadInputException(
                    "Only error-rate and loss take several files, but " + kind + " has " + files.size() + ".");
        }
        Exporter.check(page.page(), Format.of(output));
        FigureFlags.check(unused(), recipe, Format.of(output));
        unused().when(
                        options.arithmetic().equals(Arithmetic.FLOAT),
                        "it needs a --quantization to compare with",
                        "--against-float");
        if (loss && given().getOrDefault("style", "").matches("(?s).*\\bdash=.*")) {
            warn("dash in --style is ignored: a loss is measured as marks, and predicted as a dotted line.");
        }
        if (files.isEmpty()) {
            if (save || recipe.kind() != Recipe.Kind.POLARISATION) {
                throw new BadInputException(
                        save
                                ? "--save needs a FILE to keep the settings in."
                                : "The " + kind + " figure needs a FILE: a code, or a sample's name.");
            }
            draw(recipe, Recipes.polarisation(recipe, Growth.LONGEST));
            return;
        }
        List<CodeDocument> documents = files.stream()
                .map(file -> open(file, ImportHints.NONE))
                .map(one -> one.withDecoder(decoder.profile(one)))
                .toList();
        CodeDocument own = documents.get(0);
        Optional<ChartDesign> design =
                chart ? Optional.of(charts.design(documents, loss, options, err())) : Optional.empty();
        Optional<SavedFigure> keeping = save
                ? Optional.of(new SavedFigure(
                        String.valueOf(output.getFileName()),
                        page.page(),
                        recipe,
                        design,
                        decoder.areGiven() ? own.decoder() : Optional.empty()))
                : Optional.empty();
        if (save) {
            // Refuses before the work is done.
            keeper();
        }
        if (design.isPresent()) {
            simulate(design.get(), documents);
        } else {
            if (recipes.llr != null && recipe.kind().options.contains("frame")) {
                LlrFrames frames = LlrFrames.read(
                        recipes.llr,
                        LlrCounts.of(own.link().framing(), own.code().n()));
                unused().when(frames.count() == 1, "--llr gives the frame", "--frame");
                if (!unused().isGiven("--frame")) {
                    frames.onlyIndex("Choose one with --frame, from 0.");
                }
            }
            Map<CodeDocument, Design> noted = new HashMap<>();
            ExportableFigure offer = new Recipes(
                            recipe,
                            own,
                            () -> noted.computeIfAbsent(own, this::design),
                            Optional.ofNullable(recipes.llr))
                    .offer();
            draw(recipe, offer);
        }
        keeping.ifPresent(figure -> {
            // Read again, since the file may have been edited while the figure was drawn.
            Documents.write(Path.of(files.get(0)), figure.addTo(keeper()));
            err().println("Kept its settings in " + files.get(0) + ".");
        });
    }

    private void draw(Recipe recipe, ExportableFigure offer) {
        FigureFlags.check(unused(), recipe, offer);
        Path first = Exporter.write(offer, Recipes.cycles(recipe, offer.cycle()), page.page(), output, unused -> {});
        err().println("Wrote " + first + (first.equals(output) ? "." : " and those after it."));
    }

    private CodeDocument keeper() {
        if (recipes.llr != null) {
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
