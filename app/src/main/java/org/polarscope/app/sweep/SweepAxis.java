package org.polarscope.app.sweep;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.polarscope.app.text.Phrases;
import org.polarscope.core.channel.Channel;

/** What a sweep's chart can have on an axis. */
public enum SweepAxis {
    RATE("Rate"),
    PAYLOAD("Payload bits"),
    LENGTH("Transmitted bits"),
    PARALLELISM("Parallelism P"),
    CYCLES("Latency"),
    MICROSECONDS("Latency (µs)"),
    MBPS("Throughput (Mbps)"),
    LEVEL("Level needed"),
    GAP("Gap to the limit");

    public static final List<SweepAxis> ACROSS = List.of(RATE, PAYLOAD, LENGTH, PARALLELISM, LEVEL);
    public static final List<SweepAxis> UP = List.of(CYCLES, MICROSECONDS, MBPS, LEVEL, GAP);

    private final String label;

    SweepAxis(String label) {
        this.label = label;
    }

    /** The first axis along which the rows spread, if there is one. */
    public static Optional<SweepAxis> usualAcross(SweepResult result) {
        boolean fewCodes =
                result.summaries().stream().allMatch(summary -> summary.rows().size() <= SweepChart.MAX_CURVES / 2);
        return Stream.concat(
                        fewCodes ? Stream.of(PARALLELISM) : Stream.empty(), Stream.of(RATE, LENGTH, PARALLELISM, LEVEL))
                .filter(axis -> result.varies(axis::of))
                .findFirst();
    }

    public boolean needsFer() {
        return this == LEVEL || this == GAP;
    }

    boolean isTimed() {
        return this == CYCLES || this == MICROSECONDS || this == MBPS;
    }

    public double of(SweepRow row) {
        return switch (this) {
            case RATE -> row.rate().value();
            case PAYLOAD -> row.rate().payloadBits();
            case LENGTH -> row.rate().transmittedBits();
            case PARALLELISM -> row.decoder().parallelism();
            case CYCLES -> row.cycles();
            case MICROSECONDS -> row.microseconds();
            case MBPS -> row.mbps();
            case LEVEL -> row.needed().level();
            case GAP -> row.needed().gap();
        };
    }

    String title(SweepResult result) {
        Channel channel = result.plan().channel();
        String atFer =
                result.plan().fer().map(fer -> " at FER " + Phrases.fer(fer)).orElse("");
        return switch (this) {
            case CYCLES ->
                result.rows().stream()
                        .map(row -> row.decoder().timeUnit() + "s")
                        .distinct()
                        .sorted()
                        .collect(Collectors.joining(" or ", "Latency (", ")"));
            case LEVEL -> SweepTables.levelHeading(channel) + atFer;
            case GAP -> "Gap" + SweepTables.gapUnit(channel) + atFer;
            default -> label;
        };
    }

    @Override
    public String toString() {
        return label;
    }
}
