package org.polarscope.app.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.polarscope.app.curves.Target;
import org.polarscope.app.text.Numbers;
import org.polarscope.app.text.Phrases;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.io.ImportHints;
import org.polarscope.core.link.Link;
import org.polarscope.core.prediction.Predictor;
import org.polarscope.core.simulation.Comparison;
import org.polarscope.core.simulation.Estimate;
import org.polarscope.core.simulation.MeasuredCurve;
import org.polarscope.core.simulation.PairedErrors;
import org.polarscope.core.simulation.Simulator;
import org.polarscope.core.simulation.StopRule;
import org.polarscope.core.tree.DecoderProfile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description =
                "Run a code and its baseline on the same frames, and give their FER ratio and the loss, with paired intervals.")
final class CompareCommand extends CodeCommand {
    private static final String ROW = "%8s  %11s  %8s  %8s  %11s  %13s  %8s  %s\n";
    private static final String LOSS_ROW = "%8s  %8s  %20s  %12s\n";

    /** A longer code's prediction takes seconds, so it is given only with --at-fer. */
    private static final int QUICK_LENGTH = 4096;

    private static final List<Double> DECADES = List.of(1e-1, 1e-2, 1e-3, 1e-4, 1e-5, 1e-6, 1e-7, 1e-8, 1e-9);

    @Option(
            names = "--at-fer",
            paramLabel = "FER",
            description =
                    "Give the loss at these FERs, such as 1e-2,1e-3. Default: the powers of ten that both curves cross, or else 1e-4.")
    private @Nullable String atFer;

    @Option(names = "--against", paramLabel = "OTHER", description = "The baseline. Default: the document's own.")
    private @Nullable String against;

    @Mixin
    private ChannelOptions channelOptions = new ChannelOptions();

    @Mixin
    private SimulationOptions options = new SimulationOptions(StopRule.DEFAULT);

    @Override
    ChannelOptions channelOptions() {
        return channelOptions;
    }

    @Override
    void run(CodeDocument document, DecoderProfile profile) throws InterruptedException {
        ignoreTiming();
        CodeDocument other = against == null ? document.withCode(document.baseline()) : open(against, ImportHints.NONE);
        Link link = options.link(document, profile);
        Link baseline = options.link(other, profile).withChannel(link.channel());
        List<Double> levels = channelOptions.requiredLevels(link.channel());
        List<Double> targets = atFer == null
                ? List.of()
                : Numbers.parseList(atFer, "A target FER").stream()
                        .map(Predictor::checkFer)
                        .toList();
        LevelColumns columns = new LevelColumns(link.channel());
        if (baseline.sharesCountsWith(link)) {
            err().println("note: the code is its own baseline. Name another with --against.");
        }
        try (Simulator simulator = Simulator.sharingCounts(options.threads);
                Interruption interruption = new Interruption(out())) {
            Comparison comparison = simulator.compare(link, baseline, levels, options.seed, options.rule());
            Progress.follow("Comparing", comparison.run(), interruption, err());
            interruption.mention(err(), "These are the counts so far.");
            Map<Double, PairedErrors> pairs = comparison.soFar();
            boolean predicts =
                    !interruption.isRequested() && (atFer != null || link.code().n() <= QUICK_LENGTH);
            List<ComparedLoss> losses = (targets.isEmpty() ? usualTargets(comparison) : targets)
                    .stream()
                            .map(fer -> ComparedLoss.of(
                                    fer,
                                    comparison.loss(fer),
                                    predicts ? ComparedLoss.predict(link, baseline, fer) : Double.NaN))
                            .toList();
            if (atFer != null) {
                losses.stream()
                        .filter(loss -> !loss.isMeasured())
                        .forEach(loss -> err().println("note: no loss is measured at FER " + Phrases.fer(loss.fer())
                                + ". Both codes need a point on either side of it, with " + MeasuredCurve.FIRM
                                + " errors or more."));
            }
            if (json) {
                printJson(columns, pairs, losses);
            } else {
                printTable(columns, pairs);
                printLosses(columns, losses);
            }
        }
    }

    private static List<Double> usualTargets(Comparison comparison) {
        List<Double> crossed =
                DECADES.stream().filter(fer -> comparison.loss(fer).isPresent()).toList();
        return crossed.isEmpty() ? List.of(Target.DEFAULT.fer()) : crossed;
    }

    private void printLosses(LevelColumns columns, List<ComparedLoss> losses) {
        printf("\n" + LOSS_ROW, "FER", columns.heading("loss"), "95% interval, paired", columns.heading("predicted"));
        for (ComparedLoss loss : losses) {
            Estimate measured = loss.measured();
            printf(
                    LOSS_ROW,
                    String.format(Locale.ROOT, "%.1e", loss.fer()),
                    columns.cell(measured.value()),
                    loss.isMeasured() ? columns.cell(measured.lower()) + " to " + columns.cell(measured.upper()) : "-",
                    columns.cell(loss.predicted()));
        }
    }

    private void printJson(LevelColumns columns, Map<Double, PairedErrors> pairs, List<ComparedLoss> losses) {
        ObjectNode root = columns.result()
                .put("quantization", options.arithmetic().toString())
                .put("seed", options.seed);
        ArrayNode list = root.putArray("points");
        pairs.forEach((level, pair) -> {
            ObjectNode point = list.addObject()
                    .put(columns.key(), level)
                    .put("frames", pair.frames())
                    .put("errors", pair.errors())
                    .put("baselineErrors", pair.baselineErrors())
                    .put("onlyEdited", pair.onlyEdited())
                    .put("onlyBaseline", pair.onlyBaseline());
            Estimate ratio = pair.ratio();
            put(point, "ratio", ratio.value());
            put(point, "ratioLower", ratio.lower());
            put(point, "ratioUpper", ratio.upper());
        });
        ArrayNode targets = root.putArray("targets");
        losses.forEach(loss -> loss.addTo(targets.addObject(), columns));
        print(root);
    }

    private void printTable(LevelColumns columns, Map<Double, PairedErrors> pairs) {
        printf(
                ROW,
                columns.heading(),
                "frames",
                "errors",
                "baseline",
                "only edited",
                "only baseline",
                "ratio",
                "95% interval, paired");
        pairs.forEach((level, pair) -> printf(
                ROW,
                Numbers.plain(level),
                pair.frames(),
                pair.errors(),
                pair.baselineErrors(),
                pair.onlyEdited(),
                pair.onlyBaseline(),
                Numbers.fixed(pair.ratio().value(), 3),
                Numbers.fixed(pair.ratio().lower(), 3) + " to "
                        + Numbers.fixed(pair.ratio().upper(), 3)));
    }
}
