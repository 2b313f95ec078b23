package org.polarscope.core.simulation.internal.engine;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.OR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.polarscope.core.simulation.internal.engine.Rows.INTS;
import static org.polarscope.core.simulation.internal.engine.Rows.SIGN;
import static org.polarscope.core.simulation.internal.engine.Rows.WIDTH;

import java.util.Arrays;
import jdk.incubator.vector.IntVector;
import org.polarscope.core.link.Link;
import org.polarscope.core.tree.internal.nodes.Move;

/**
 * Runs a plan's steps on a batch of frames, one frame a lane. In {@link #alpha}, the node of length n being decoded
 * has rows n to 2n, so a step's size in ints is also where its input starts, from {@link #origin}. Bits are built in place in {@link #beta}.
 */
abstract sealed class VectorDecoder permits FloatDecoder, ByteDecoder {
    interface DecoderKernel {
        void run(int size, int bits);
    }

    private interface StageKernel {
        void run(Plan plan, int[] bitErrors);
    }

    /** The kernels that depend on how LLRs are held. */
    record LlrKernels(
            DecoderKernel f,
            DecoderKernel g,
            DecoderKernel gAfterFrozen,
            DecoderKernel sign,
            DecoderKernel rep,
            DecoderKernel spc,
            DecoderKernel fold) {}

    /** Encoding, repairing and receiving. */
    private static final int DRAWING_STAGES = 3;

    /** A table rather than a switch, so that the JIT compiles each kernel alone and never runs out of room to unbox. */
    private final DecoderKernel[] kernels =
            Arrays.stream(Move.MoveKind.values()).map(this::kernel).toArray(DecoderKernel[]::new);

    /** A table for the same reason: inlined together, the stages' small kernels are too much for the JIT. */
    private final StageKernel[] stages = {
        (plan, bitErrors) -> encode(plan),
        (plan, bitErrors) -> repair(plan),
        (plan, bitErrors) -> receive(plan),
        (plan, bitErrors) -> decode(plan),
        this::count,
        this::markPending
    };

    final int n;
    final int[] alpha;
    final int[] beta;

    /** Where the first row of {@link #alpha} starts. A kernel is told where its bits are. */
    int origin;

    /** The present step's number of classes. */
    int classes;

    /** The parity that SPC mends its bits to, as a row of bits. It is 0 but within a step that says otherwise. */
    final int[] parity = new int[WIDTH];

    private final VectorBuffer alphaRows;
    private final VectorBuffer betaRows;

    /** One source for each frame that an int lane holds. */
    final VectorSource[] sources;

    /** The decoded codewords of each source, packed as {@link VectorSource#sent} is. */
    final int[][] decided;

    private final int[] wrong;
    private final int[] difference;
    private final VectorChecks checks = new VectorChecks();

    VectorDecoder(int n, int framesPerLane) {
        this.n = n;
        alphaRows = new VectorBuffer(2 * n);
        betaRows = new VectorBuffer(n);
        alpha = alphaRows.ints;
        beta = betaRows.ints;
        sources = new VectorSource[framesPerLane];
        Arrays.setAll(sources, unused -> new VectorSource(n));
        wrong = new int[sources[0].sent.length];
        difference = new int[wrong.length / WIDTH];
        decided = new int[framesPerLane][wrong.length];
    }

    /** Fills the channel rows from the sources, once they have encoded. */
    abstract void receive(Plan plan);

    /**
     * Each decoder writes its own references, rather than sharing ones to abstract methods. A shared one is already hot
     * when the second decoder starts, so the JIT may inline a kernel that it has not profiled.
     */
    abstract LlrKernels llrKernels();

    final int batch() {
        return sources.length * WIDTH;
    }

    /** Between batches only. */
    void align() {
        alphaRows.align();
        betaRows.align();
        origin = alphaRows.origin;
        for (VectorSource source : sources) {
            source.align();
        }
    }

    /** Chooses the batch's frames. If they are shared, any number of plans may be run on them, and otherwise one. */
    final void seed(long seed, long firstFrame, boolean shared) {
        for (int group = 0; group < sources.length; group++) {
            sources[group].seed(seed, firstFrame + (long) group * WIDTH, shared);
        }
    }

    /** The same for scattered frames, and for one plan. */
    final void seed(long seed, long firstFrame, int[] laterBy) {
        for (int group = 0; group < sources.length; group++) {
            sources[group].seed(seed, firstFrame, Arrays.copyOfRange(laterBy, group * WIDTH, (group + 1) * WIDTH));
        }
    }

    /** Simulates the batch and writes its frames' bit errors. */
    final void run(Plan plan, int[] bitErrors) {
        for (StageKernel stage : stages) {
            stage.run(plan.firstPass, bitErrors);
        }
        if (plan.link.framing().isConvolved()) {
            Arrays.setAll(bitErrors, frame -> bitErrors[frame] == 0 ? 0 : VectorListChain.PENDING);
        }
    }

    /** Fills the channel rows, for a caller that then runs the steps itself. */
    final void draw(Plan plan) {
        for (int stage = 0; stage < DRAWING_STAGES; stage++) {
            stages[stage].run(plan, difference);
        }
    }

    /** Runs one move that has no classes. */
    @SuppressWarnings("EnumOrdinal")
    final void step(Move.MoveKind kind, int offset, int length) {
        kernels[kind.ordinal()].run(length * WIDTH, bitsAt(offset));
    }

    /** Where a position's row starts in {@link #beta}. */
    final int bitsAt(int position) {
        return betaRows.origin + position * WIDTH;
    }

    private void encode(Plan plan) {
        for (VectorSource source : sources) {
            source.encode(plan);
        }
    }

    private void repair(Plan plan) {
        for (VectorSource source : sources) {
            checks.repair(plan, source.sent);
        }
    }

    /** An adaptive list or SC-Flip takes over the frames whose CRC fails, and a genie those that are wrong. */
    private void markPending(Plan plan, int[] bitErrors) {
        if (plan.link.decoder().hasGenie()) {
            Arrays.setAll(bitErrors, lane -> bitErrors[lane] == 0 ? 0 : VectorListChain.PENDING);
            return;
        }
        if (plan.listing != Link.ListUse.ADAPTIVE && plan.link.decoder().maxPasses() == 1) {
            return;
        }
        for (int group = 0; group < sources.length; group++) {
            int[] syndromes = checks.syndromes(plan.checks, decided[group], 0);
            for (int lane = 0; lane < WIDTH; lane++) {
                if (syndromes[lane] != 0) {
                    bitErrors[group * WIDTH + lane] = VectorListChain.PENDING;
                }
            }
        }
    }

    private void count(Plan plan, int[] bitErrors) {
        Arrays.fill(bitErrors, 0);
        for (int group = 0; group < sources.length; group++) {
            for (int word = 0; word < plan.informationMask.length; word++) {
                pack(group, word);
            }
            combineWords(plan, decided[group]);
            if (plan.countsInU) {
                countInU(plan, group, bitErrors);
            } else if (compare(group, plan.payloadMask)) {
                for (int i = 0; i < wrong.length; i++) {
                    bitErrors[group * WIDTH + i % WIDTH] += Integer.bitCount(wrong[i]);
                }
            }
        }
    }

    /** Two codewords that agree at the information positions are the same, so only the other frames need their u. */
    private void countInU(Plan plan, int group, int[] bitErrors) {
        if (!compare(group, plan.informationMask)) {
            return;
        }
        for (int lane = 0; lane < WIDTH; lane++) {
            int any = 0;
            for (int word = 0; word < difference.length; word++) {
                difference[word] = decided[group][word * WIDTH + lane] ^ sources[group].sent[word * WIDTH + lane];
                any |= difference[word];
            }
            bitErrors[group * WIDTH + lane] = any == 0 ? 0 : plan.errorsIn(difference);
        }
    }

    private void decode(Plan plan) {
        if (plan.readsFrozenBits) {
            Arrays.fill(beta, 0);
        }
        for (int step = 0; step < plan.rowSteps; step++) {
            classes = plan.classes[step];
            kernels[plan.kinds[step]].run(plan.lengths[step] * WIDTH, betaRows.origin + plan.offsets[step] * WIDTH);
        }
    }

    @SuppressWarnings("EnumOrdinal")
    private static void combineWords(Plan plan, int[] words) {
        for (int step = plan.rowSteps; step < plan.kinds.length; step++) {
            int at = plan.offsets[step] / Integer.SIZE * WIDTH;
            int half = plan.lengths[step] / Integer.SIZE * WIDTH / 2;
            if (plan.kinds[step] == Move.MoveKind.COMBINE.ordinal()) {
                combine(words, at, half);
            } else {
                System.arraycopy(words, at + half, words, at, half);
            }
        }
    }

    private DecoderKernel kernel(Move.MoveKind kind) {
        LlrKernels own = llrKernels();
        return switch (kind) {
            case F -> own.f();
            case G -> own.g();
            case G_0R -> own.gAfterFrozen();
            case COMBINE -> (size, bits) -> combine(beta, bits, size / 2);
            case COMBINE_0R -> (size, bits) -> System.arraycopy(beta, bits + size / 2, beta, bits, size / 2);
            case SIGN -> own.sign();
            case REP -> own.rep();
            case SPC -> own.spc();
            case FOLD -> own.fold();
            case CLASS_SPC -> this::spcByClass;
            case CLASS_SPC_TO_BIT ->
                (size, bits) -> {
                    System.arraycopy(beta, bits, parity, 0, WIDTH);
                    spcByClass(size, bits);
                    Arrays.fill(parity, 0);
                };
        };
    }

    /** Gathers each class into a lower stage, which is free, and then deals the bits back to their positions. */
    @SuppressWarnings("EnumOrdinal")
    private void spcByClass(int size, int bits) {
        int part = size / classes;
        for (int first = 0; first < classes; first++) {
            for (int row = 0; row < part; row += WIDTH) {
                System.arraycopy(
                        alpha, origin + size + first * WIDTH + row * classes, alpha, origin + part + row, WIDTH);
            }
            kernels[Move.MoveKind.SPC.ordinal()].run(part, bits + first * part);
        }
        System.arraycopy(beta, bits, alpha, origin, size);
        for (int first = 0; first < classes; first++) {
            for (int row = 0; row < part; row += WIDTH) {
                System.arraycopy(alpha, origin + first * part + row, beta, bits + first * WIDTH + row * classes, WIDTH);
            }
        }
    }

    static void combine(int[] rows, int at, int half) {
        for (int i = at; i < at + half; i += WIDTH) {
            IntVector.fromArray(INTS, rows, i)
                    .lanewise(XOR, IntVector.fromArray(INTS, rows, i + half))
                    .intoArray(rows, i);
        }
    }

    /** Packs one word of {@link #decided}. A bit is the top bit of its float or byte. */
    final void pack(int group, int word) {
        int positions = Math.min(n, Integer.SIZE);
        int shift = Byte.SIZE * (sources.length - 1 - group);
        int first = betaRows.origin + word * Integer.SIZE * WIDTH;
        IntVector packed = IntVector.zero(INTS);
        // Two rows a turn, because each turn waits for the one before.
        for (int i = first; i < first + positions * WIDTH; i += 2 * WIDTH) {
            IntVector even =
                    IntVector.fromArray(INTS, beta, i).lanewise(LSHL, shift).and(SIGN);
            IntVector odd = IntVector.fromArray(INTS, beta, i + WIDTH)
                    .lanewise(LSHL, shift)
                    .and(SIGN);
            packed = packed.lanewise(LSHR, 2).or(even.lanewise(LSHR, 1).or(odd));
        }
        packed.lanewise(LSHR, Integer.SIZE - positions).intoArray(decided[group], word * WIDTH);
    }

    /** Leaves the wrong payload bits in {@link #wrong}, and returns whether there are any. Usually there are none. */
    private boolean compare(int group, int[] payloadMask) {
        int[] sent = sources[group].sent;
        int[] words = decided[group];
        IntVector any = IntVector.zero(INTS);
        for (int word = 0; word < payloadMask.length; word++) {
            IntVector differences = IntVector.fromArray(INTS, words, word * WIDTH)
                    .lanewise(XOR, IntVector.fromArray(INTS, sent, word * WIDTH))
                    .and(payloadMask[word]);
            differences.intoArray(wrong, word * WIDTH);
            any = any.or(differences);
        }
        return any.reduceLanes(OR) != 0;
    }
}
