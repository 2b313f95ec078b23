package org.polarscope.core.hardware.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.polarscope.core.BadInputException;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.tree.DecoderProfile;

/** The hardware for one N, profile and quantisation. It does not depend on the frozen set. */
public final class DecoderDesign {
    /** The LLRs that one load brings. */
    static final int LOAD = 32;

    private static final int SHORTEST = 8;

    private final int n;
    private final DecoderProfile profile;
    private final Arithmetic.Fixed arithmetic;
    private final InstructionSet instructions;
    private final List<DecisionBlock> parts;

    /** Refuses what {@link #refusal} does. */
    public DecoderDesign(int n, DecoderProfile profile, Arithmetic arithmetic) {
        Optional<String> refusal = refusal(n, profile, arithmetic);
        if (refusal.isPresent()) {
            throw new BadInputException(refusal.get());
        }
        this.n = n;
        this.profile = profile;
        this.arithmetic = (Arithmetic.Fixed) arithmetic;
        instructions = new InstructionSet(n, profile);
        parts = DecisionBlock.all(instructions, profile, lanes());
    }

    /** Why no hardware can be what the model says, if none can. */
    public static Optional<String> refusal(int n, DecoderProfile profile, Arithmetic arithmetic) {
        int width = profile.parallelism();
        if (!profile.decidesAsSc()) {
            return Optional.of("The Verilog does not cover " + profile.kindPlural() + " such as " + profile.id()
                    + ". Choose fast-ssc or low-rate.");
        }
        if (profile.isTextbook()) {
            return Optional.of(
                    profile.id()
                            + " is counted as textbooks do, with no cycle for signs or Combine, which no shared unit can meet. Choose fast-ssc or low-rate.");
        }
        if (!(arithmetic instanceof Arithmetic.Fixed)) {
            return Optional.of("The Verilog is fixed point, so it needs a quantization Qi.Qc.Qf, such as 6.5.1.");
        }
        if (n < SHORTEST) {
            return Optional.of("The Verilog needs N of at least " + SHORTEST + ", but N is " + n + ".");
        }
        return width < n && (width < 2 || Integer.bitCount(width) != 1)
                ? Optional.of(
                        "A word must hold whole pairs of LLRs and divide every longer node, so P must be a power of two from 2, or at least N. It is "
                                + width + ".")
                : Optional.empty();
    }

    public int n() {
        return n;
    }

    public DecoderProfile profile() {
        return profile;
    }

    public Arithmetic.Fixed arithmetic() {
        return arithmetic;
    }

    public InstructionSet instructions() {
        return instructions;
    }

    /** In bits, by the diagram's names. Pipeline registers are not counted. */
    public Map<String, Long> memories() {
        Map<String, Long> bits = unbufferedMemories();
        bits.put("Input buffer", (long) n * arithmetic.channelBits());
        bits.put("Output buffer", (long) n);
        return bits;
    }

    /** Those of {@code polar_decoder} alone. */
    Map<String, Long> unbufferedMemories() {
        Map<String, Long> bits = new LinkedHashMap<>();
        bits.put("Channel RAM", (long) n * arithmetic.channelBits());
        bits.put("α-RAM", (n - 1L) * arithmetic.internalBits());
        bits.put("β-RAM", 2 * (n - 1L));
        bits.put("Codeword RAM", (long) n);
        bits.put("Instruction RAM", (long) instructions.depth() * instructions.wordBits());
        return bits;
    }

    /** How far apart frames with this latency leave {@code polar_stream}, when neither side stalls. */
    int streamCycles(int latency) {
        return Math.max(latency, (n + LOAD - 1) / LOAD) + 1;
    }

    List<DecisionBlock> parts() {
        return parts;
    }

    /** The pairs of LLRs in a word. */
    int lanes() {
        return Math.min(n, profile.parallelism()) / 2;
    }

    /** The width of each half of a result: that of a word, unless P is so small that some leaf's pattern is longer. */
    int bitLanes() {
        return Math.max(
                lanes(), parts.stream().mapToInt(DecisionBlock::width).max().orElseThrow());
    }

    /** The bits that count from 0 to this. */
    static int bitsFor(int largest) {
        return Math.max(1, Integer.SIZE - Integer.numberOfLeadingZeros(largest));
    }
}
