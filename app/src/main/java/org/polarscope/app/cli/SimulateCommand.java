package org.polarscope.app.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.polarscope.app.text.ChannelWords;
import org.polarscope.app.text.Numbers;
import org.polarscope.app.text.Phrases;
import org.polarscope.core.BadInputException;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.framing.Framing;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.io.ResultSet;
import org.polarscope.core.io.Results;
import org.polarscope.core.io.TextFiles;
import org.polarscope.core.link.Link;
import org.polarscope.core.link.Trial;
import org.polarscope.core.simulation.Curve;
import org.polarscope.core.simulation.Estimate;
import org.polarscope.core.simulation.Simulator;
import org.polarscope.core.simulation.StopRule;
import org.polarscope.core.simulation.Tally;
import org.polarscope.core.tree.DecoderProfile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Measure FER and BER. Ctrl-C stops and prints the counts so far.")
final class SimulateCommand extends CodeCommand {
    private static final String ROW = "%8s  %11s  %8s  %10s  %10s  %-20s  %10s  %8s%s\n";

    @Mixin
    private ChannelOptions channelOptions = new ChannelOptions();

    @Option(
            names = "--non-systematic",
            description = "Put the payload and any CRC in u, and count bit errors there. A 5G block always does.")
    private boolean nonSystematic;

    @Mixin
    private SimulationOptions options = new SimulationOptions(StopRule.DEFAULT);

    @Option(
            names = "--csv",
            arity = "0..1",
            fallbackValue = "-",
            paramLabel = "OUT",
            description = "Write CSV to OUT, or to standard output.")
    private @Nullable String csv;

    @Option(names = "--pyber", paramLabel = "OUT", description = "Write the text that AFF3CT's PyBER reads.")
    private @Nullable Path pyber;

    private record Result(Trial trial, Tally tally, OptionalDouble meanPasses, double seconds) {
        Estimate ber() {
            return tally.ber(trial.link().rate());
        }
    }

    @Override
    ChannelOptions channelOptions() {
        return channelOptions;
    }

    @Override
    void run(CodeDocument document, DecoderProfile profile) throws IOException, InterruptedException {
        ignoreTiming();
        StopRule rule = options.rule();
        Framing framing = document.link().framing();
        Link link = options.link(document, profile).withFraming(nonSystematic ? framing.inU() : framing);
        List<Trial> trials = channelOptions.requiredLevels(link.channel()).stream()
                .map(level -> link.at(level, options.seed))
                .toList();
        if (json && "-".equals(csv)) {
            throw new BadInputException("--json and --csv cannot both go to standard output. Give --csv a file name.");
        }
        try (Simulator simulator = new Simulator(options.threads);
                Interruption interruption = new Interruption(out())) {
            List<Result> results = new ArrayList<>();
            for (Trial trial : trials) {
                Result result = simulate(simulator, trial, rule, interruption);
                if (result.tally.frames() > 0) {
                    results.add(result);
                }
                if (interruption.isRequested()) {
                    interruption.mention(err(), "These are the counts so far.");
                    break;
                }
            }
            report(document, results, rule);
        }
    }

    private Result simulate(Simulator simulator, Trial trial, StopRule rule, Interruption interruption)
            throws InterruptedException {
        try (Progress progress = new Progress(ChannelWords.level(trial.link().channel(), trial.level()), err())) {
            long start = System.nanoTime();
            simulator.simulate(List.of(trial), rule).follow(fraction -> {
                Tally tally = simulator.counts(trial).tally();
                progress.show(fraction, tally.frameErrors() + " errors in " + tally.frames() + " frames");
                return !interruption.isRequested();
            });
            Tally tally = simulator.counts(trial).tally();
            progress.show(rule.progress(tally), tally.frameErrors() + " errors in " + tally.frames() + " frames");
            return new Result(trial, tally, simulator.counts(trial).passes().mean(), (System.nanoTime() - start) / 1e9);
        }
    }

    /** Standard output comes first, so that a file that cannot be written loses no counts. */
    private void report(CodeDocument document, List<Result> results, StopRule rule) throws IOException {
        NavigableMap<Double, Tally> points = new TreeMap<>();
        results.forEach(result -> points.put(result.trial.level(), result.tally));
        List<ResultSet> sets =
                List.of(ResultSet.of(Phrases.title(document), document.link().rate(), new Curve(points)));
        Channel channel = document.link().channel();
        LevelColumns columns = new LevelColumns(channel);
        if (json) {
            print(toJson(columns, results, rule));
        } else if ("-".equals(csv)) {
            Results.writeCsv(channel, sets, out());
        } else {
            printTable(columns, results);
        }
        if (pyber != null) {
            TextFiles.write(pyber, out -> Results.writePyber(channel, sets.get(0), out));
        }
        if (csv != null && !csv.equals("-")) {
            TextFiles.write(Path.of(csv), out -> Results.writeCsv(channel, sets, out));
        }
    }

    private ObjectNode toJson(LevelColumns columns, List<Result> results, StopRule rule) {
        ObjectNode root = columns.result()
                .put("quantization", options.arithmetic().toString())
                .put("seed", options.seed)
                .put("vectorised", Simulator.isVectorised());
        ArrayNode points = root.putArray("points");
        for (Result result : results) {
            Tally tally = result.tally;
            Estimate fer = tally.fer();
            Estimate ber = result.ber();
            ObjectNode point = points.addObject()
                    .put(columns.key(), result.trial.level())
                    .put("frames", tally.frames())
                    .put("frameErrors", tally.frameErrors())
                    .put("bitErrors", tally.bitErrors())
                    .put("fer", fer.value())
                    .put("ferLower", fer.lower())
                    .put("ferUpper", fer.upper())
                    .put("ber", ber.value())
                    .put("berLower", ber.lower())
                    .put("berUpper", ber.upper())
                    .put("upperLimitOnly", tally.frameErrors() == 0)
                    .put("complete", rule.isMet(tally))
                    .put("seconds", result.seconds);
            result.meanPasses.ifPresent(mean -> point.put("meanPasses", mean));
        }
        return root;
    }

    private void printTable(LevelColumns columns, List<Result> results) {
        boolean retries = results.stream().anyMatch(result -> result.meanPasses.isPresent());
        printf(
                ROW,
                columns.heading(),
                "frames",
                "errors",
                "bit errors",
                "FER",
                "95% interval",
                "BER",
                "seconds",
                retries ? "  mean passes" : "");
        for (Result result : results) {
            Tally tally = result.tally;
            Estimate fer = tally.fer();
            printf(
                    ROW,
                    Numbers.plain(result.trial.level()),
                    tally.frames(),
                    tally.frameErrors(),
                    tally.bitErrors(),
                    rate(fer),
                    String.format(Locale.ROOT, "%.2e to %.2e", fer.lower(), fer.upper()),
                    rate(result.ber()),
                    Numbers.fixed(result.seconds, 2),
                    retries ? String.format(Locale.ROOT, "  %11.4f", result.meanPasses.orElseThrow()) : "");
        }
    }

    static String rate(Estimate estimate) {
        return estimate.value() == 0
                ? String.format(Locale.ROOT, "< %.2e", estimate.upper())
                : String.format(Locale.ROOT, "%.2e", estimate.value());
    }
}
