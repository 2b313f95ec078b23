package org.polarscope.core.tree;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.polarscope.core.BadInputException;
import org.polarscope.core.Limits;

/** A decoder's node set and timing. */
public final class DecoderProfile {
    /** SPC pipeline depths from Sarkis et al., "Fast Polar Decoders: Algorithm and Implementation", by longest code. */
    private static final NavigableMap<Integer, Integer> SPC_DEPTHS =
            Collections.unmodifiableNavigableMap(new TreeMap<>(Map.of(8, 0, 64, 1, 256, 2, Limits.MAX_LENGTH, 4)));

    /** Fitted to the latencies published by Giard et al.; neither paper states it. */
    private static final int OVERHEAD = 3;

    private static final Set<NodeType> SSC_NODES =
            EnumSet.of(NodeType.RATE_R, NodeType.RATE_0, NodeType.RATE_1, NodeType.ZERO_R, NodeType.R0);

    public static final DecoderProfile SC = textbook("sc", "SC", EnumSet.of(NodeType.RATE_R));
    public static final DecoderProfile SSC = textbook("ssc", "SSC", SSC_NODES);
    public static final DecoderProfile FAST_SSC = hardware(
            "fast-ssc",
            "Fast-SSC",
            EnumSet.complementOf(EnumSet.of(NodeType.REP1, NodeType.ZERO_REP_SPC, NodeType.ZERO_ZERO_ONE)),
            16);
    public static final DecoderProfile LOW_RATE =
            hardware("low-rate", "Low-rate Fast-SSC", EnumSet.allOf(NodeType.class), 32);

    private record Model(
            String id,
            String label,
            boolean textbook,
            Set<NodeType> nodes,
            int repLimit,
            NavigableMap<Integer, Integer> spcDepths,
            int overhead) {}

    private final Model model;
    private final int parallelism;
    private final double clockMHz;

    private DecoderProfile(Model model, int parallelism, double clockMHz) {
        this.model = model;
        this.parallelism = parallelism;
        this.clockMHz = clockMHz;
    }

    private DecoderProfile(Model model) {
        this(model, 512, 103);
    }

    private static DecoderProfile textbook(String id, String label, Set<NodeType> nodes) {
        return new DecoderProfile(new Model(id, label, true, nodes, 0, SPC_DEPTHS, 0));
    }

    private static DecoderProfile hardware(String id, String label, Set<NodeType> nodes, int repLimit) {
        return new DecoderProfile(new Model(id, label, false, nodes, repLimit, SPC_DEPTHS, OVERHEAD));
    }

    public static List<DecoderProfile> builtIn() {
        return List.of(SC, SSC, FAST_SSC, LOW_RATE);
    }

    public static DecoderProfile named(String id) {
        return builtIn().stream()
                .filter(profile -> profile.id().equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(() -> new BadInputException("Unknown decoder '" + id + "'. Use one of: "
                        + builtIn().stream().map(DecoderProfile::id).collect(Collectors.joining(", ")) + "."));
    }

    public DecoderProfile withParallelism(int inputsPerCycle) {
        if (inputsPerCycle < 1) {
            throw new BadInputException("The parallelism P must be at least 1, but is " + inputsPerCycle + ".");
        }
        return new DecoderProfile(model, inputsPerCycle, clockMHz);
    }

    public DecoderProfile withClockMHz(double megahertz) {
        if (!(megahertz >= 1e-3 && megahertz <= 1e6)) {
            throw new BadInputException("The clock must be from 0.001 to 1000000 MHz, but is " + megahertz + ".");
        }
        return new DecoderProfile(model, parallelism, megahertz);
    }

    /** This decoder with another's P and clock. */
    public DecoderProfile withTimingOf(DecoderProfile other) {
        return new DecoderProfile(model, other.parallelism, other.clockMHz);
    }

    /** The name in files and on the command line. */
    public String id() {
        return model.id;
    }

    public String label() {
        return model.label;
    }

    /** Whether only F and G take time, as in the textbook count for SC and SSC. */
    public boolean isTextbook() {
        return model.textbook;
    }

    public boolean has(NodeType type) {
        return model.nodes.contains(type);
    }

    public int repLimit() {
        return model.repLimit;
    }

    /** P, the number of LLRs read in a cycle. */
    public int parallelism() {
        return parallelism;
    }

    public double clockMHz() {
        return clockMHz;
    }

    public int overhead() {
        return model.overhead;
    }

    /** The cycles that an instruction takes on a node of this length. */
    public int cycles(Op op, int length) {
        if (model.textbook && !op.descends()) {
            return 0;
        }
        return switch (op) {
            case REP, ZERO_ONE, REP_SPC, REP1, ZERO_ZERO_ONE, ZERO_REP_SPC -> 1;
            case F, G, G_0R, COMBINE, COMBINE_0R, SIGN, R1, ZERO_R1 -> words(length);
            case RSPC, ZERO_SPC -> words(length) + spcDepth(length / 2);
        };
    }

    /** ⌈length / P⌉. */
    public int words(int length) {
        return (length - 1) / parallelism + 1;
    }

    public int spcDepth(int spcLength) {
        return Objects.requireNonNull(model.spcDepths.ceilingEntry(spcLength)).getValue();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DecoderProfile profile
                && model.equals(profile.model)
                && parallelism == profile.parallelism
                && clockMHz == profile.clockMHz;
    }

    @Override
    public int hashCode() {
        return Objects.hash(model.id, parallelism, clockMHz);
    }

    @Override
    public String toString() {
        return model.id;
    }
}
