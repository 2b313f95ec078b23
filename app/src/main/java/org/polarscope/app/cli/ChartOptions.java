package org.polarscope.app.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.polarscope.app.curves.ChartDesign;
import org.polarscope.app.curves.CurveNames;
import org.polarscope.app.curves.CurveSettings;
import org.polarscope.app.curves.CurveSpec;
import org.polarscope.app.curves.DocumentCurves;
import org.polarscope.app.curves.NamedLink;
import org.polarscope.app.curves.OverlayFile;
import org.polarscope.app.curves.PanelSpec;
import org.polarscope.app.figure.chart.ChartLimit;
import org.polarscope.app.figure.chart.ErrorRates;
import org.polarscope.app.figure.chart.OverlaidCurve;
import org.polarscope.app.text.Choices;
import org.polarscope.app.text.Numbers;
import org.polarscope.app.text.Phrases;
import org.polarscope.core.BadInputException;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.link.Link;
import org.polarscope.core.prediction.Predictor;
import org.polarscope.core.tree.DecoderProfile;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that choose a chart's curves and how they are found. */
final class ChartOptions {
    @Option(
            names = "--ebn0",
            paramLabel = "DB",
            description =
                    "error-rate: the points (default: an even grid down to a FER near 1e-4). Others: the Eb/N0 of the front or the frame (default: the design's).")
    @SuppressWarnings("unused") // The command reads it, with --channel and --noise.
    private @Nullable String ebN0;

    @Option(
            names = "--limits",
            description = "error-rate: draw the capacity, the normal approximation and uncoded transmission.")
    private boolean allLimits;

    @Option(
            names = "--limit",
            paramLabel = "NAME",
            split = ",",
            description =
                    "error-rate: draw some of capacity, approximation, uncoded and union (the union bound's first term), or on bec the textbook bound sum-z.")
    private List<String> limitNames = new ArrayList<>();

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
            names = "--oracle",
            description = "error-rate: add the oracle bound on SC-Flip, where a genie mends SC's first error.")
    private boolean oracle;

    @Option(
            names = "--with-variant",
            paramLabel = "NAME",
            description = "error-rate, loss: add a curve for this variant of the first FILE. It may be repeated.")
    private List<String> variants = new ArrayList<>();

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

    /** The first document is the chart's own. Alone it brings its baseline, which with variants stands in place of its code. Among others it brings only its code. All are on one channel. */
    ChartDesign design(
            List<CodeDocument> documents,
            List<Double> levels,
            boolean loss,
            SimulationOptions options,
            PrintWriter err) {
        if (!names.isEmpty() && names.size() != documents.size()) {
            throw new BadInputException("Give --name once for each FILE. There are "
                    + Numbers.count(documents.size(), "file") + " and " + Numbers.count(names.size(), "name") + ".");
        }
        CurveSettings given = new CurveSettings(
                documents.get(0).link().channel(),
                levels,
                options.rule(),
                options.arithmetic(),
                againstFloat,
                options.seed,
                options.extras());
        CurveSettings withLists = listSizes ? given.toggling(CurveSettings.Extra.LIST_SIZES) : given;
        CurveSettings settings = oracle ? withLists.toggling(CurveSettings.Extra.ORACLE) : withLists;
        List<PanelSpec> specs = panels.panels(loss);
        CodeDocument own = documents.get(0);
        List<OverlaidCurve> others = overlays(documents, specs, err);
        List<CurveSpec> curves = new ArrayList<>();
        for (CodeDocument document : documents) {
            Link link = document.link();
            // DocumentCurves would quietly leave out a code with k = 0, which this refuses.
            options.applyTo(link.withDecoder(listSizes ? link.decoder().asList(1) : link.decoder()))
                    .rate()
                    .checkPayload();
            if (oracle) {
                link.withDecoder(DecoderProfile.SC_ORACLE).checkDecoder();
            }
            if (predict != null && !Predictor.of(link).isAvailable()) {
                err.println("warning: --predict is left out: the prediction is SC's, and does not hold for a "
                        + link.decoder().kindName() + ".");
            }
        }
        List<NamedLink> titles = CurveNames.distinct(documents.stream()
                .map(one -> new NamedLink(Phrases.title(one), one.link()))
                .toList());
        if (documents.size() == 1) {
            CodeDocument alone = variants.isEmpty() ? own : own.withCode(own.baseline());
            curves.addAll(curvesAlone(new DocumentCurves(alone, settings), loss && variants.isEmpty()));
            if (!variants.isEmpty()) {
                curves.replaceAll(curve -> curve.from(((CurveSpec.Simulated) curve.source()).ofBaseline()));
            }
        } else {
            for (int i = 0; i < documents.size(); i++) {
                addCodeOnly(documents.get(i), names.isEmpty() ? titles.get(i).name() : names.get(i), settings, curves);
            }
        }
        for (String name : variants) {
            CurveSpec.Simulated source =
                    CurveSpec.Simulated.of(own.variant(name)).on(Optional.empty(), settings.arithmetic());
            curves.add(CurveSpec.of(source, "", curves.size()));
        }
        curves.addAll(CurveSpec.of(others));
        OptionalDouble lowestFer = predict != null
                ? OptionalDouble.of(Numbers.parse(predict, "--predict"))
                : loss ? OptionalDouble.of(Predictor.LOWEST_FER) : OptionalDouble.empty();
        return new ChartDesign(
                Styles.apply(styles, curves, own),
                specs,
                panels.look(settings.channel()),
                settings.sampling(lowestFer),
                limits(documents, specs));
    }

    /** One that was asked for by name and cannot be drawn is refused. */
    private List<ChartLimit> limits(List<CodeDocument> documents, List<PanelSpec> specs) {
        List<ChartLimit> limits = new ArrayList<>(limitNames.stream()
                .map(name -> Choices.named(ChartLimit.values(), name.strip(), "limit"))
                .toList());
        List<PanelSpec.Quantity> plots = specs.stream()
                .map(PanelSpec::plot)
                .filter(PanelSpec.Quantity::isErrorRate)
                .toList();
        if (plots.isEmpty() && (allLimits || !limits.isEmpty())) {
            throw new BadInputException((allLimits ? "--limits" : "--limit") + " does not apply: "
                    + (specs.get(0).plot() == PanelSpec.Quantity.LOSS ? "a loss" : "a count of passes")
                    + " has no limits to draw.");
        }
        if (plots.stream().allMatch(PanelSpec.Quantity.BER::equals)
                && Stream.of(ChartLimit.APPROXIMATION, ChartLimit.SUM_Z, ChartLimit.UNION)
                        .anyMatch(limits::contains)) {
            throw new BadInputException(
                    "--limit approximation, union and sum-z are frame error rates, so they do not apply to a chart of BER alone.");
        }
        if (limits.contains(ChartLimit.SUM_Z)
                && documents.stream().noneMatch(one -> Predictor.of(one.link()).isAvailable())) {
            throw new BadInputException(
                    "--limit sum-z does not apply: the bound is SC's, and does not hold for a list.");
        }
        if (allLimits) {
            limits.addAll(List.of(ChartLimit.CAPACITY, ChartLimit.APPROXIMATION, ChartLimit.UNCODED));
        }
        return limits;
    }

    private List<CurveSpec> curvesAlone(DocumentCurves own, boolean loss) {
        if (loss && own.reference().isEmpty()) {
            throw new BadInputException(
                    "There is no loss to draw: the code is its own baseline. Edit it, or use --quantization with --against-float.");
        }
        CurveSpec.Simulated main = own.main().orElseThrow();
        List<CurveSpec> curves = own.curves().stream()
                .map(curve -> curve.source().equals(main) && !names.isEmpty()
                        ? curve.named(names.get(0))
                        : curve.withAutomaticName(own.document()))
                .toList();
        return loss ? own.referenceFirst(curves) : curves;
    }

    /** Adds a document's curves without its baseline. Only the first document's curves follow later edits. */
    private static void addCodeOnly(CodeDocument document, String name, CurveSettings settings, List<CurveSpec> all) {
        boolean first = all.isEmpty();
        List<CurveSpec> curves = new DocumentCurves(document.withBaseline(document.code()), settings).curves();
        int arithmetics = settings.arithmetics().size();
        for (int i = 0; i < curves.size(); i++) {
            CurveSpec.Simulated source = (CurveSpec.Simulated) curves.get(i).source();
            String detail = "";
            if (i >= arithmetics) {
                detail = ", " + curves.get(i).name();
            } else if (arithmetics > 1) {
                detail = ", " + source.arithmetic();
            }
            all.add(CurveSpec.of(
                    first ? source : CurveSpec.Simulated.of(source.link(document)), name + detail, all.size()));
        }
    }

    private List<OverlaidCurve> overlays(List<CodeDocument> documents, List<PanelSpec> specs, PrintWriter err) {
        List<OverlayFile> files = overlays.read();
        List<OverlaidCurve> curves = files.stream()
                .flatMap(file -> file.curvesBeside(documents.get(0).link()).stream())
                .toList();
        List<ErrorRates.Metric> shown = specs.stream()
                .filter(panel -> panel.plot().isErrorRate())
                .map(panel -> panel.plot().metric)
                .distinct()
                .toList();
        List<String> warnings = new ArrayList<>();
        if (shown.isEmpty() && !curves.isEmpty()) {
            warnings.add("--overlay is left out: only the error-rate figure draws other tools' curves.");
        } else if (!curves.isEmpty()) {
            files.forEach(file -> warnings.addAll(file.warnings()));
            warnings.addAll(OverlaidCurve.warnings(
                    curves,
                    shown.size() == 1 ? shown.get(0) : ErrorRates.Metric.BOTH,
                    ErrorRates.Axes.of(
                            documents.stream().map(CodeDocument::link).toList(),
                            panels.look(documents.get(0).link().channel()).esN0()),
                    only -> "Use --metric " + Choices.id(only) + "."));
        }
        warnings.forEach(warning -> err.println("warning: " + warning));
        return curves;
    }
}
