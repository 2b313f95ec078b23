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
import java.util.stream.Stream;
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
            EnumSet.complementOf(
                    EnumSet.of(NodeType.REP1, NodeType.ZERO_REP_SPC, NodeType.ZERO_ZERO_ONE, NodeType.CUSTOM)),
            16);
    public static final DecoderProfile LOW_RATE =
            hardware("low-rate", "Low-rate Fast-SSC", EnumSet.complementOf(EnumSet.of(NodeType.CUSTOM)), 32);

    /** The built-in decoder that a profile started as. */
    private record Origin(String id, String label, boolean textbook, Hardware hardware) {}

    private final Origin origin;
    private final Hardware hardware;
    private final int parallelism;
    private final double clockMHz;

    private DecoderProfile(Origin origin, Hardware hardware, int parallelism, double clockMHz) {
        if (origin.textbook && !hardware.equals(origin.hardware)) {
            throw new BadInputException(
                    "Only P and the clock of " + origin.id + " can change. Start from fast-ssc or low-rate.");
        }
        this.origin = origin;
        this.hardware = hardware;
        this.parallelism = parallelism;
        this.clockMHz = clockMHz;
    }

    private DecoderProfile(Origin origin) {
        this(origin, origin.hardware, 512, 103);
    }

    private static DecoderProfile textbook(String id, String label, Set<NodeType> nodes) {
        return new DecoderProfile(new Origin(id, label, true, new Hardware(nodes, 2, SPC_DEPTHS, 0, List.of())));
    }

    private static DecoderProfile hardware(String id, String label, Set<NodeType> nodes, int repLimit) {
        return new DecoderProfile(
                new Origin(id, label, false, new Hardware(nodes, repLimit, SPC_DEPTHS, OVERHEAD, List.of())));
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
        return new DecoderProfile(origin, hardware, inputsPerCycle, clockMHz);
    }

    public DecoderProfile withClockMHz(double megahertz) {
        if (!(megahertz >= 1e-3 && megahertz <= 1e6)) {
            throw new BadInputException("The clock must be from 0.001 to 1000000 MHz, but is " + megahertz + ".");
        }
        return new DecoderProfile(origin, hardware, parallelism, megahertz);
    }

    /** This decoder with another's P and clock. */
    public DecoderProfile withTimingOf(DecoderProfile other) {
        return new DecoderProfile(origin, hardware, other.parallelism, other.clockMHz);
    }

    /** Switches the {@linkplain NodeType#optional() optional} node types on and off. */
    public DecoderProfile withNodes(Set<NodeType> enabled) {
        Set<NodeType> nodes = EnumSet.copyOf(hardware.nodes());
        nodes.removeAll(NodeType.optional());
        NodeType.optional().stream().filter(enabled::contains).forEach(nodes::add);
        return with(new Hardware(nodes, repLimit(), spcDepths(), overhead(), leaves()));
    }

    public DecoderProfile withRepLimit(int length) {
        return with(new Hardware(hardware.nodes(), length, spcDepths(), overhead(), leaves()));
    }

    /** By the longest SPC code that has each depth. The last also holds for longer codes. */
    public DecoderProfile withSpcDepths(Map<Integer, Integer> depths) {
        return with(new Hardware(hardware.nodes(), repLimit(), new TreeMap<>(depths), overhead(), leaves()));
    }

    public DecoderProfile withOverhead(int cycles) {
        return with(new Hardware(hardware.nodes(), repLimit(), spcDepths(), cycles, leaves()));
    }

    /** A custom leaf takes precedence over any built-in node for its pattern. */
    public DecoderProfile withLeaves(List<CustomLeaf> leaves) {
        return with(new Hardware(hardware.nodes(), repLimit(), spcDepths(), overhead(), leaves));
    }

    private DecoderProfile with(Hardware edited) {
        return new DecoderProfile(origin, edited, parallelism, clockMHz);
    }

    /** The built-in decoder that this one was made from. */
    public DecoderProfile base() {
        return new DecoderProfile(origin);
    }

    /** Whether anything but P and the clock differs from the base. */
    public boolean isCustom() {
        return !hardware.equals(origin.hardware);
    }

    public Set<NodeType> optionalNodes() {
        return NodeType.optional().stream()
                .filter(this::has)
                .collect(Collectors.toCollection(() -> EnumSet.noneOf(NodeType.class)));
    }

    public NavigableMap<Integer, Integer> spcDepths() {
        return hardware.spcDepths();
    }

    public List<CustomLeaf> leaves() {
        return hardware.leaves();
    }

    /** The patterns of a length that a Rep, fixed or custom leaf decodes. */
    public List<String> leafPatterns(int length) {
        Stream<String> rep =
                has(NodeType.REP) && length <= repLimit() ? Stream.of("0".repeat(length - 1) + "1") : Stream.empty();
        return Stream.of(
                        rep,
                        hardware.nodes().stream().map(type -> type.pattern),
                        leaves().stream().map(CustomLeaf::pattern))
                .flatMap(patterns -> patterns)
                .filter(pattern -> pattern.length() == length)
                .toList();
    }

    /** The name on the command line, for a built-in decoder. */
    public String id() {
        return isCustom() ? "edited " + origin.id : origin.id;
    }

    public String label() {
        return isCustom() ? "Edited " + origin.label : origin.label;
    }

    /** Whether only F and G take time, as in the textbook count for SC and SSC. */
    public boolean isTextbook() {
        return origin.textbook;
    }

    public boolean has(NodeType type) {
        return hardware.nodes().contains(type);
    }

    public int repLimit() {
        return hardware.repLimit();
    }

    /** P, the number of LLRs read in a cycle. */
    public int parallelism() {
        return parallelism;
    }

    public double clockMHz() {
        return clockMHz;
    }

    public int overhead() {
        return hardware.overhead();
    }

    /** The cycles that an instruction takes on a node of this length. */
    public int cycles(Op op, int length) {
        if (origin.textbook && !op.descends()) {
            return 0;
        }
        return switch (op) {
            case REP, ZERO_ONE, REP_SPC, REP1, ZERO_ZERO_ONE, ZERO_REP_SPC -> 1;
            case CUSTOM -> throw new IllegalArgumentException("A custom leaf states its own cycles.");
            case F, G, G_0R, COMBINE, COMBINE_0R, SIGN, R1, ZERO_R1 -> words(length);
            case RSPC, ZERO_SPC -> words(length) + spcDepth(length / 2);
        };
    }

    /** ⌈length / P⌉. */
    public int words(int length) {
        return (length - 1) / parallelism + 1;
    }

    public int spcDepth(int spcLength) {
        return Objects.requireNonNullElse(
                        hardware.spcDepths().ceilingEntry(spcLength),
                        hardware.spcDepths().lastEntry())
                .getValue();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DecoderProfile profile
                && origin.id.equals(profile.origin.id)
                && hardware.equals(profile.hardware)
                && parallelism == profile.parallelism
                && clockMHz == profile.clockMHz;
    }

    @Override
    public int hashCode() {
        return Objects.hash(origin.id, parallelism, clockMHz);
    }

    @Override
    public String toString() {
        return id();
    }
}
