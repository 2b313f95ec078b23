package org.polarscope.core.simulation.internal.engine;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.I2F;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.polarscope.core.simulation.internal.engine.Rows.INTS;
import static org.polarscope.core.simulation.internal.engine.Rows.SIGN;
import static org.polarscope.core.simulation.internal.engine.Rows.WIDTH;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/**
 * {@link ScalarSource} for one row's worth of frames at once, 32 positions at a time. The passes are separate methods because
 * the JIT stops inlining in a long one, and then allocates every vector. On JDK 17 that begins at about 35 operations.
 */
final class VectorSource {
    /** For each butterfly within a word, the positions that it changes. */
    static final int[] LEFT_HALVES = {0x55555555, 0x33333333, 0x0f0f0f0f, 0x00ff00ff, 0x0000ffff};

    /** The ints in the rows of 32 positions. */
    private static final int WORD = Integer.SIZE * WIDTH;

    private interface SourcePass {
        void run(int size, int at);
    }

    /** Behind an interface, so that the JIT cannot inline these into their caller and run out of room to unbox. */
    private final SourcePass[] noisePasses = {
        (size, at) -> draw(this.random.ints, this.random.origin, size),
        (size, at) -> uniforms(size),
        (size, at) -> radii(size),
        this::rotate
    };

    /** A discrete channel takes the random words as they are. */
    private final SourcePass[] wordPasses = {(size, at) -> draw(this.noise.ints, at, size)};

    private final SourcePass dataPass;

    /** The positions in a word, which are fewer than 32 only in a short code. */
    private final int positions;

    private final VectorTables tables = new VectorTables();

    /** The codewords, packed 32 positions to a lane. */
    final int[] sent;

    /** The random bits that u takes at its information positions, packed likewise. */
    final int[] data;

    private final int[] state = new int[4 * WIDTH];
    private final VectorBuffer random = new VectorBuffer(Integer.SIZE);

    /** Unit normal variates: the whole frame's if it is shared, and otherwise one word's, which stay in the cache. */
    private VectorBuffer noise = new VectorBuffer(Integer.SIZE);

    private boolean shared;
    private int wordsDrawn;

    VectorSource(int n) {
        positions = Math.min(n, Integer.SIZE);
        sent = new int[Math.max(1, n / Integer.SIZE) * WIDTH];
        data = new int[sent.length];
        dataPass = (size, at) -> draw(data, at, size);
    }

    /** Between frames only. */
    void align() {
        random.align();
        noise.align();
    }

    /** Starts a frame in each lane. */
    void seed(long seed, long firstFrame, boolean forSeveralPlans) {
        for (int lane = 0; lane < WIDTH; lane++) {
            seedLane(lane, seed, firstFrame + lane);
        }
        start(forSeveralPlans);
    }

    /** Starts a chosen frame in each lane, for one plan. */
    void seed(long seed, long firstFrame, int[] laterBy) {
        for (int lane = 0; lane < WIDTH; lane++) {
            seedLane(lane, seed, firstFrame + laterBy[lane]);
        }
        start(false);
    }

    private void seedLane(int lane, long seed, long frame) {
        for (int word = 0; word < 4; word++) {
            state[word * WIDTH + lane] = FrameSeed.word(seed, frame, word);
        }
    }

    private void start(boolean forSeveralPlans) {
        run(dataPass, data.length, 0);
        shared = forSeveralPlans;
        wordsDrawn = 0;
        if (shared && noise.ints.length < Integer.SIZE * sent.length) {
            noise = new VectorBuffer(Integer.SIZE * sent.length / WIDTH);
        }
    }

    void encode(Plan plan) {
        int taps = plan.convolution.taps();
        for (int word = 0; word < plan.informationMask.length; word++) {
            if (taps == 1) {
                encodeWord(data, word * WIDTH, plan.informationMask[word]);
            } else {
                convolveWord(word, plan.informationMask, taps);
                encodeWord(sent, word * WIDTH, plan.n < Integer.SIZE ? (1 << plan.n) - 1 : -1);
            }
        }
        for (int half = WIDTH; half < sent.length; half *= 2) {
            for (int at = 0; at < sent.length; at += 2 * half) {
                VectorDecoder.combine(sent, at, half);
            }
        }
    }

    /** Writes the LLRs of one word's positions as rows of floats. Words must be asked for in order. */
    void llrs(Plan plan, int word, int[] out, int at) {
        llrs(plan.sampler, plan.samplers, plan.scale, word, out, at);
    }

    /** The same without a plan. The samplers by position are empty unless there is rate matching. */
    void llrs(LlrSampler sentOnce, LlrSampler[] byPosition, float scale, int word, int[] out, int at) {
        if (byPosition.length == 0) {
            llrs(sentOnce, scale, word, out, at);
        } else if (sentOnce instanceof LlrSampler.ScaledNormal) {
            modulateMatched(byPosition, word, drawNoise(word, noisePasses), scale, out, at);
        } else {
            int from = drawNoise(word, wordPasses);
            tables.lookUp(byPosition, word * Integer.SIZE, positions, scale, noise.ints, from, out, at);
            tables.modulate(sent, word, positions, out, at);
        }
    }

    /** The same where every position has one sampler. */
    private void llrs(LlrSampler sampler, float scale, int word, int[] out, int at) {
        if (sampler instanceof LlrSampler.ScaledNormal normal) {
            modulate(
                    word,
                    drawNoise(word, noisePasses),
                    positions * WIDTH,
                    normal.mean() * scale,
                    normal.deviation() * scale,
                    out,
                    at);
        } else {
            int from = drawNoise(word, wordPasses);
            tables.choose((LlrSampler.Table) sampler, scale, noise.ints, from, sent, word, positions, out, at);
        }
    }

    private void modulateMatched(LlrSampler[] samplers, int word, int from, float scale, int[] out, int at) {
        int[] rows = noise.ints;
        IntVector bits = IntVector.fromArray(INTS, sent, word * WIDTH);
        for (int i = 0, bit = word * Integer.SIZE; i < positions * WIDTH; i += WIDTH, bit++) {
            LlrSampler.ScaledNormal own = (LlrSampler.ScaledNormal) samplers[bit];
            IntVector.fromArray(INTS, rows, from + i)
                    .reinterpretAsFloats()
                    .mul(own.deviation() * scale)
                    .add(own.mean() * scale)
                    .reinterpretAsInts()
                    .lanewise(XOR, bits.lanewise(LSHL, 31))
                    .intoArray(out, at + i);
            bits = bits.lanewise(LSHR, 1);
        }
    }

    /** Returns where the word's variates start. */
    private int drawNoise(int word, SourcePass[] passes) {
        int from = noise.origin + (shared ? word * WORD : 0);
        if (word == wordsDrawn) {
            wordsDrawn++;
            for (SourcePass pass : passes) {
                run(pass, positions * WIDTH, from);
            }
        }
        return from;
    }

    /** The one call site of every pass, which therefore sees too many kinds for the JIT to inline any. */
    private static void run(SourcePass pass, int size, int at) {
        pass.run(size, at);
    }

    /** xoshiro128++, by Blackman and Vigna. */
    private void draw(int[] out, int at, int size) {
        IntVector s0 = IntVector.fromArray(INTS, state, 0);
        IntVector s1 = IntVector.fromArray(INTS, state, WIDTH);
        IntVector s2 = IntVector.fromArray(INTS, state, 2 * WIDTH);
        IntVector s3 = IntVector.fromArray(INTS, state, 3 * WIDTH);
        for (int i = 0; i < size; i += WIDTH) {
            IntVector sum = s0.add(s3);
            sum.lanewise(LSHL, 7).or(sum.lanewise(LSHR, 25)).add(s0).intoArray(out, at + i);
            IntVector shifted = s1.lanewise(LSHL, 9);
            s2 = s2.lanewise(XOR, s0);
            s3 = s3.lanewise(XOR, s1);
            s1 = s1.lanewise(XOR, s2);
            s0 = s0.lanewise(XOR, s3);
            s2 = s2.lanewise(XOR, shifted);
            s3 = s3.lanewise(LSHL, 11).or(s3.lanewise(LSHR, 21));
        }
        s0.intoArray(state, 0);
        s1.intoArray(state, WIDTH);
        s2.intoArray(state, 2 * WIDTH);
        s3.intoArray(state, 3 * WIDTH);
    }

    /** Leaves one word of a PAC code's u in {@link #sent}. */
    private void convolveWord(int word, int[] informationMask, int taps) {
        int earlier = Math.max(0, word - 1);
        IntVector v = IntVector.fromArray(INTS, data, word * WIDTH).and(informationMask[word]);
        IntVector before =
                IntVector.fromArray(INTS, data, earlier * WIDTH).and(word == 0 ? 0 : informationMask[earlier]);
        IntVector u = v;
        for (int rest = taps - 1; rest != 0; rest &= rest - 1) {
            int delay = Integer.numberOfTrailingZeros(rest);
            u = u.lanewise(XOR, v.lanewise(LSHL, delay).or(before.lanewise(LSHR, Integer.SIZE - delay)));
        }
        u.intoArray(sent, word * WIDTH);
    }

    private void encodeWord(int[] u, int at, int mask) {
        IntVector bits = IntVector.fromArray(INTS, u, at).and(mask);
        for (int stage = 0; stage < LEFT_HALVES.length; stage++) {
            bits = bits.lanewise(XOR, bits.lanewise(LSHR, 1 << stage).and(LEFT_HALVES[stage]));
        }
        bits.intoArray(sent, at);
    }

    /** Replaces the first word of each pair by the bits of the radius's uniform variate, less those of √½. */
    private void uniforms(int size) {
        int[] rows = random.ints;
        for (int i = random.origin, end = i + size; i < end; i += 2 * WIDTH) {
            // At 2¹⁵ a float's last bit is worth 2⁻⁸, so this is exactly (bits + ½) / 256, without a conversion.
            FloatVector fine = IntVector.fromArray(INTS, rows, i + WIDTH)
                    .and(BoxMuller.FINE_BITS)
                    .or(Float.floatToRawIntBits(0x1p15f))
                    .reinterpretAsFloats()
                    .sub(0x1p15f - 0x1p-9f);
            IntVector.fromArray(INTS, rows, i)
                    .lanewise(LSHR, 1)
                    .convert(I2F, 0)
                    .reinterpretAsFloats()
                    .add(fine)
                    .reinterpretAsInts()
                    .sub(BoxMuller.SQRT_HALF_BITS + (31 << 23))
                    .intoArray(rows, i);
        }
    }

    /** Replaces that by the square of {@link BoxMuller#radius}. The slow root overlaps better in the next pass. */
    private void radii(int size) {
        int[] rows = random.ints;
        for (int i = random.origin, end = i + size; i < end; i += 2 * WIDTH) {
            IntVector bits = IntVector.fromArray(INTS, rows, i);
            FloatVector exponent = bits.lanewise(ASHR, 23).convert(I2F, 0).reinterpretAsFloats();
            FloatVector f = bits.and(BoxMuller.MANTISSA)
                    .add(BoxMuller.SQRT_HALF_BITS)
                    .reinterpretAsFloats()
                    .sub(1f);
            FloatVector f2 = f.mul(f);
            FloatVector low = f.mul(BoxMuller.L1)
                    .add(BoxMuller.L0)
                    .add(f.mul(BoxMuller.L3).add(BoxMuller.L2).mul(f2));
            FloatVector high = f.mul(BoxMuller.L5).add(BoxMuller.L4).add(f2.mul(BoxMuller.L6));
            exponent.mul(BoxMuller.MINUS_2_LN_2)
                    .add(low.mul(f))
                    .add(high.mul(f2.mul(f2).mul(f)))
                    .reinterpretAsInts()
                    .intoArray(rows, i);
        }
    }

    private void rotate(int size, int at) {
        int[] rows = random.ints;
        int from = random.origin;
        int[] out = noise.ints;
        for (int i = 0; i < size; i += 2 * WIDTH) {
            IntVector second = IntVector.fromArray(INTS, rows, from + i + WIDTH);
            FloatVector radius = IntVector.fromArray(INTS, rows, from + i)
                    .reinterpretAsFloats()
                    .sqrt()
                    .reinterpretAsInts()
                    .lanewise(
                            XOR,
                            second.lanewise(LSHL, BoxMuller.HALF_PLANE_SHIFT).and(SIGN))
                    .reinterpretAsFloats();
            FloatVector t = second.and(BoxMuller.ANGLE_BITS)
                    .convert(I2F, 0)
                    .reinterpretAsFloats()
                    .mul(0x1p-31f);
            FloatVector s = t.mul(t);
            FloatVector cos = s.mul(BoxMuller.C3)
                    .add(BoxMuller.C2)
                    .mul(s)
                    .add(BoxMuller.C1)
                    .mul(s)
                    .add(BoxMuller.C0);
            FloatVector sin = s.mul(BoxMuller.S3)
                    .add(BoxMuller.S2)
                    .mul(s)
                    .add(BoxMuller.S1)
                    .mul(s)
                    .add(BoxMuller.S0)
                    .mul(t);
            cos.mul(radius).reinterpretAsInts().intoArray(out, at + i);
            sin.mul(radius).reinterpretAsInts().intoArray(out, at + i + WIDTH);
        }
    }

    private void modulate(int word, int from, int size, float mean, float deviation, int[] out, int at) {
        int[] rows = noise.ints;
        IntVector bits = IntVector.fromArray(INTS, sent, word * WIDTH);
        for (int i = 0; i < size; i += WIDTH) {
            IntVector.fromArray(INTS, rows, from + i)
                    .reinterpretAsFloats()
                    .mul(deviation)
                    .add(mean)
                    .reinterpretAsInts()
                    .lanewise(XOR, bits.lanewise(LSHL, 31))
                    .intoArray(out, at + i);
            bits = bits.lanewise(LSHR, 1);
        }
    }
}
