package org.polarscope.app.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.polarscope.app.text.Numbers;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.io.ImportHints;
import org.polarscope.core.link.Link;
import org.polarscope.core.simulation.Comparison;
import org.polarscope.core.simulation.Estimate;
import org.polarscope.core.simulation.PairedErrors;
import org.polarscope.core.simulation.Simulator;
import org.polarscope.core.simulation.StopRule;
import org.polarscope.core.tree.DecoderProfile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description =
                "Run a code and its baseline on the same frames, and give their FER ratio with a paired interval.")
final class CompareCommand extends CodeCommand {
    private static final String ROW = "%8s  %11s  %8s  %8s  %11s  %13s  %8s  %s\n";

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
            if (json) {
                printJson(columns, pairs);
            } else {
                printTable(columns, pairs);
            }
        }
    }

    private void printJson(LevelColumns columns, Map<Double, PairedErrors> pairs) {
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
