package org.polarscope.app.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.polarscope.app.curves.ChartDesign;
import org.polarscope.app.curves.CurveNames;
import org.polarscope.app.curves.CurvePlan;
import org.polarscope.app.curves.CurveSettings;
import org.polarscope.app.curves.CurveSpec;
import org.polarscope.app.curves.NamedLink;
import org.polarscope.app.curves.PanelSpec;
import org.polarscope.app.figure.chart.ErrorRates;
import org.polarscope.app.figure.chart.OverlaySeries;
import org.polarscope.app.text.Choices;
import org.polarscope.app.text.Numbers;
import org.polarscope.app.text.Phrases;
import org.polarscope.core.BadInputException;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.io.internal.overlays.CurveFile;
import org.polarscope.core.io.internal.overlays.ImportedCurve;
import org.polarscope.core.link.Link;
import org.polarscope.core.prediction.Predictor;
import org.polarscope.core.tree.DecoderTree;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that choose a chart's curves and how they are found. */
final class ChartOptions {
    @Option(
            names = "--ebn0",
            paramLabel = "DB",
            description =
                    "error-rate: the points (default: an even grid down to a FER near 1e-4). Others: the Eb/N0 of the front or the frame (default: the design's).")
    private @Nullable String ebN0;

    @Option(names = "--against-float", description = "error-rate: overlay floating point on --quantization.")
    private boolean againstFloat;

    @Mixin
    private OverlayOptions overlays = new OverlayOptions();

    @Option(
            names = "--predict",
            arity = "0..1",
            fallbackValue = "1e-12",
            paramLabel = "FER",
            description =
                    "error-rate, loss: draw the prediction down to this FER. Default: 1e-12. The loss always has one.")
    private @Nullable String predict;

    @Option(names = "--list-sizes", description = "error-rate: overlay lists of 1, 2, 4, 8 and 32 paths.")
    private boolean listSizes;

    @Option(
            names = "--name",
            paramLabel = "TEXT",
            description = "error-rate, loss: the name of a FILE's curve, once for each FILE.")
    private List<String> names = new ArrayList<>();

    @Option(
            names = "--style",
            paramLabel = "KEY=VALUE,...",
            description =
                    "error-rate, loss: once for each curve, in the legend's order. Keys: colour, marker, dash, panel, visible, decoder, list-size, quantization and, last, name.")
    private List<String> styles = new ArrayList<>();

    @Mixin
    private PanelOptions panels = new PanelOptions();

    /** The first document is the chart's own. Alone it brings its baseline, and among others only its code. */
    ChartDesign design(List<CodeDocument> documents, boolean loss, SimulationOptions options, PrintWriter err) {
        if (!names.isEmpty() && names.size() != documents.size()) {
            throw new BadInputException("Give --name once for each FILE. There are "
                    + Numbers.count(documents.size(), "file") + " and " + Numbers.count(names.size(), "name") + ".");
        }
        CurveSettings given = new CurveSettings(
                ebN0 == null ? List.of() : Numbers.parseList(ebN0, "Eb/N0"),
                options.rule(),
                options.arithmetic(),
                againstFloat,
                options.seed,
                options.extras());
        CurveSettings settings = listSizes ? given.toggling(CurveSettings.Extra.LIST_SIZES) : given;
        List<PanelSpec> specs = panels.panels(loss);
        CodeDocument own = documents.get(0);
        List<ImportedCurve> others = overlays(documents, specs, err);
        List<CurveSpec> curves = new ArrayList<>();
        for (CodeDocument document : documents) {
            Link link = document.link();
            // A plan would quietly leave out a code with k = 0, which this refuses.
            options.applyTo(link.withDecoder(listSizes ? link.decoder().asList(1) : link.decoder()))
                    .rate()
                    .checkPayload();
            if (predict != null && !Predictor.of(link).isAvailable()) {
                err.println(
                        "warning: --predict is left out: the prediction is SC's, and does not hold for a list or with rate matching.");
            }
        }
        for (int i = 0; i < documents.size(); i++) {
            curves.addAll(curves(documents, i, settings, loss, curves.size()));
        }
        CurvePlan none = new CurvePlan(List.of(), Optional.empty(), Optional.empty(), own.link(), settings);
        curves.addAll(ChartDesign.curvesOf(none, List.of(), others, own));
        OptionalDouble lowestFer = predict != null
                ? OptionalDouble.of(Numbers.parse(predict, "--predict"))
                : loss ? OptionalDouble.of(Predictor.LOWEST_FER) : OptionalDouble.empty();
        return new ChartDesign(
                Styles.apply(styles, curves, own),
                specs,
                panels.look(),
                new ChartDesign.Sampling(settings.points(), settings.rule(), settings.seed(), lowestFer));
    }

    private List<CurveSpec> curves(
            List<CodeDocument> documents, int index, CurveSettings settings, boolean loss, int style) {
        CodeDocument document = documents.get(index);
        boolean alone = documents.size() == 1;
        DecoderTree tree = DecoderTree.of(document.code(), document.link().decoder());
        CurvePlan plan = CurvePlan.of(
                document.link(),
                alone ? DecoderTree.of(document.baseline(), tree.profile()) : tree,
                tree,
                settings,
                List.of());
        if (loss && alone && plan.reference().isEmpty()) {
            throw new BadInputException(
                    "There is no loss to draw: the code is its own baseline. Edit it, or use --quantization with --against-float.");
        }
        List<CurveSpec> curves = new ArrayList<>(ChartDesign.curvesOf(plan, List.of(), List.of(), document));
        int main = plan.tracks().indexOf(plan.compared().orElseThrow());
        List<NamedLink> titles = documents.stream()
                .map(one -> new NamedLink(Phrases.title(one), one.link()))
                .toList();
        String name = names.isEmpty() ? CurveNames.distinct(titles).get(index).name() : names.get(index);
        for (int i = 0; i < curves.size(); i++) {
            Link link = plan.tracks().get(i).link();
            if (!alone) {
                String detail = i > main
                        ? ", " + plan.tracks().get(i).subject().name()
                        : main > 0 ? ", " + link.arithmetic() : "";
                curves.set(
                        i,
                        CurveSpec.of(
                                index == 0 ? curves.get(i).source() : CurveSpec.Simulated.of(link),
                                name + detail,
                                style + i));
            } else if (i == main && !names.isEmpty()) {
                curves.set(i, curves.get(i).named(name));
            }
        }
        return loss && alone ? ChartDesign.referenceFirst(curves, plan) : curves;
    }

    private List<ImportedCurve> overlays(List<CodeDocument> documents, List<PanelSpec> specs, PrintWriter err) {
        List<CurveFile> files = overlays.read();
        List<ImportedCurve> curves = files.stream()
                .flatMap(file -> OverlaySeries.curves(file, documents.get(0).link()).stream())
                .toList();
        List<ErrorRates.Metric> shown = specs.stream()
                .filter(panel -> panel.plot() != PanelSpec.Quantity.LOSS)
                .map(panel -> panel.plot().metric)
                .distinct()
                .toList();
        List<String> warnings = new ArrayList<>();
        if (shown.isEmpty() && !curves.isEmpty()) {
            warnings.add("--overlay is left out: only the error-rate figure draws other tools' curves.");
        } else if (!curves.isEmpty()) {
            files.forEach(file -> warnings.addAll(file.warnings()));
            warnings.addAll(OverlaySeries.warnings(
                    curves,
                    shown.size() == 1 ? shown.get(0) : ErrorRates.Metric.BOTH,
                    new ErrorRates.Axes(
                            panels.look().esN0(),
                            documents.stream()
                                    .allMatch(document ->
                                            document.link().framing().nr().isPresent())),
                    only -> "Use --metric " + Choices.id(only) + "."));
        }
        warnings.forEach(warning -> err.println("warning: " + warning));
        return curves;
    }
}
