package org.polarscope.app.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polarscope.app.text.Numbers;
import org.polarscope.core.io.ImportHints;
import org.polarscope.core.link.Link;
import org.polarscope.core.prediction.ChannelLimits;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description =
                "Give the limits for a code's payload and length: capacity, the normal approximation of the least FER, and no code at all.")
final class LimitsCommand extends Subcommand {
    private static final String CAVEAT =
            "The normal approximation estimates the least FER of any code of this size. It is not a bound.";

    @Parameters(index = "0", paramLabel = "FILE", description = CodeCommand.FILE_HELP)
    private String file = "";

    @Mixin
    private VariantOption variant = new VariantOption();

    @Mixin
    private ChannelOptions channelOptions = new ChannelOptions();

    @Option(
            names = "--at-fer",
            paramLabel = "FER",
            description = "Target FERs from 1e-12 to 0.5. Default without --ebn0 or --noise: 1e-2,1e-3,1e-4.")
    private @Nullable String atFer;

    @Override
    void run() {
        Link link = channelOptions
                .applyTo(variant.applyTo(open(file, ImportHints.NONE)))
                .link();
        ChannelLimits limits = ChannelLimits.of(link).get();
        LevelColumns columns = new LevelColumns(link.channel());
        List<Double> levels = channelOptions.levels(link.channel());
        List<Double> fers = atFer != null
                ? Numbers.parseList(atFer, "A target FER")
                : levels.isEmpty() ? List.of(1e-2, 1e-3, 1e-4) : List.of();
        double capacityLevel = limits.capacityLevel().orElse(Double.NaN);
        ObjectNode result = columns.result()
                .put("payloadBits", link.rate().payloadBits())
                .put("transmittedBits", link.rate().transmittedBits());
        put(result, link.channel().isInDecibels() ? "shannonEbN0Db" : "capacityNoise", capacityLevel);
        ArrayNode points = result.put("note", CAVEAT).putArray("points");
        for (double level : levels) {
            points.addObject()
                    .put(columns.key(), level)
                    .put("fer", limits.normalApproximation(level))
                    .put("capacity", link.channel().capacity(link.noise(level)))
                    .put("uncodedFer", limits.uncodedFer(level))
                    .put("uncodedBer", limits.uncodedBer(level));
        }
        ArrayNode targets = result.putArray("targets");
        fers.forEach(fer -> put(
                targets.addObject().put("fer", fer),
                columns.key(),
                limits.levelAt(fer).orElse(Double.NaN)));
        if (json) {
            print(result);
            return;
        }
        printf(
                "%s in %d on %s. %s\n%s\n",
                Numbers.count(link.rate().payloadBits(), "payload bit"),
                link.rate().transmittedBits(),
                link.channel(),
                Double.isNaN(capacityLevel)
                        ? "The capacity never reaches this rate."
                        : "The capacity equals the rate at " + link.channel().levelName() + " = "
                                + columns.cell(capacityLevel) + (link.channel().isInDecibels() ? " dB." : "."),
                CAVEAT);
        printTables(columns, points, targets);
    }

    private void printTables(LevelColumns columns, ArrayNode points, ArrayNode targets) {
        if (!points.isEmpty()) {
            printf(
                    "\n%8s  %8s  %21s  %11s  %11s\n",
                    columns.heading(), "capacity", "approximate least FER", "uncoded FER", "uncoded BER");
        }
        for (JsonNode point : points) {
            printf(
                    "%8s  %8.4f  %21.3e  %11.3e  %11.3e\n",
                    Numbers.plain(point.path(columns.key()).doubleValue()),
                    point.path("capacity").doubleValue(),
                    point.path("fer").doubleValue(),
                    point.path("uncodedFer").doubleValue(),
                    point.path("uncodedBer").doubleValue());
        }
        if (!targets.isEmpty()) {
            printf("\n%8s  %20s\n", "FER", "approximate " + columns.heading());
        }
        for (JsonNode target : targets) {
            printf("%8.1e  %20s\n", target.path("fer").doubleValue(), columns.cell(target, columns.key()));
        }
    }
}
