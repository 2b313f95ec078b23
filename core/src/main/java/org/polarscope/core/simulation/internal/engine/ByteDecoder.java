package org.polarscope.core.simulation.internal.engine;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.polarscope.core.simulation.internal.engine.Rows.INTS;
import static org.polarscope.core.simulation.internal.engine.Rows.WIDTH;

import java.util.Arrays;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.IntVector;
import org.polarscope.core.program.Arithmetic;

/** Four frames per 32-bit lane, for fixed point of up to 8 bits. A bit is a byte of 0 or −1, so a decision is a clamp to that range. */
final class ByteDecoder extends VectorDecoder {
    private static final int EVEN_BYTES = 0x00ff00ff;
    private static final int LONGEST_SHORT_SUM = 256;

    /** The channel LLRs of one word, as floats. */
    private final VectorBuffer floats = new VectorBuffer(Integer.SIZE);

    private byte limit;

    ByteDecoder(int n) {
        super(n, Integer.BYTES);
    }

    static boolean fits(Arithmetic arithmetic) {
        return arithmetic.internalLimit() <= Byte.MAX_VALUE;
    }

    @Override
    LlrKernels llrKernels() {
        return new LlrKernels(
                (size, bits) -> f(size),
                this::g,
                this::gAfterFrozen,
                this::sign,
                this::rep,
                this::spc,
                (size, bits) -> fold(size));
    }

    @Override
    void align() {
        super.align();
        floats.align();
    }

    @Override
    void receive(Plan plan) {
        Arithmetic arithmetic = plan.arithmetic;
        limit = (byte) arithmetic.internalLimit();

        int positions = Math.min(n, Integer.SIZE);
        for (int word = 0; word < plan.informationMask.length; word++) {
            for (VectorSource source : sources) {
                source.llrs(plan, word, floats.ints, floats.origin);
                quantise((n + word * positions) * WIDTH, positions * WIDTH, (int) arithmetic.channelLimit());
            }
        }
    }

    /**
     * Shifts one source's bytes in from the top. After adding the rounder, a float's bits are the rounder's plus the
     * rounded value; a sum so low that it is negative has negative bits, and clamps correctly too.
     */
    private void quantise(int at, int size, int channelLimit) {
        int zero = Float.floatToRawIntBits(FloatDecoder.ROUNDER);
        for (int i = 0; i < size; i += WIDTH) {
            IntVector rounded = IntVector.fromArray(INTS, floats.ints, floats.origin + i)
                    .reinterpretAsFloats()
                    .add(FloatDecoder.ROUNDER)
                    .reinterpretAsInts();
            IntVector top =
                    rounded.max(zero - channelLimit).min(zero + channelLimit).lanewise(LSHL, 24);
            IntVector.fromArray(INTS, alpha, origin + at + i)
                    .lanewise(LSHR, 8)
                    .or(top)
                    .intoArray(alpha, origin + at + i);
        }
    }

    /** sign(a)·sign(b)·min(|a|, |b|) = max(min(a, b), −max(a, b)). */
    private void f(int size) {
        int half = size / 2;
        for (int i = half; i < size; i += WIDTH) {
            ByteVector a = IntVector.fromArray(INTS, alpha, origin + i + half).reinterpretAsBytes();
            ByteVector b = IntVector.fromArray(INTS, alpha, origin + i + size).reinterpretAsBytes();
            a.min(b).max(a.max(b).neg()).reinterpretAsInts().intoArray(alpha, origin + i);
        }
    }

    private void g(int size, int bits) {
        if (limit > Byte.MAX_VALUE / 2) {
            gWithoutHeadroom(size, bits);
            return;
        }
        int half = size / 2;
        byte high = limit;
        for (int i = half; i < size; i += WIDTH) {
            ByteVector bit = IntVector.fromArray(INTS, beta, i + bits - half).reinterpretAsBytes();
            ByteVector a = IntVector.fromArray(INTS, alpha, origin + i + half)
                    .reinterpretAsBytes()
                    .lanewise(XOR, bit)
                    .sub(bit);
            a.add(IntVector.fromArray(INTS, alpha, origin + i + size).reinterpretAsBytes())
                    .min(high)
                    .max((byte) -high)
                    .reinterpretAsInts()
                    .intoArray(alpha, origin + i);
        }
    }

    private void gAfterFrozen(int size, int bits) {
        int half = size / 2;
        if (limit > Byte.MAX_VALUE / 2) {
            Arrays.fill(beta, bits, bits + half, 0);
            gWithoutHeadroom(size, bits);
            return;
        }
        byte high = limit;
        for (int i = half; i < size; i += WIDTH) {
            IntVector.fromArray(INTS, alpha, origin + i + half)
                    .reinterpretAsBytes()
                    .add(IntVector.fromArray(INTS, alpha, origin + i + size).reinterpretAsBytes())
                    .min(high)
                    .max((byte) -high)
                    .reinterpretAsInts()
                    .intoArray(alpha, origin + i);
        }
    }

    /** When Qi is 8, a + b itself can overflow, so b is first limited to the room that a leaves. */
    private void gWithoutHeadroom(int size, int bits) {
        int half = size / 2;
        for (int i = half; i < size; i += WIDTH) {
            ByteVector bit = IntVector.fromArray(INTS, beta, i + bits - half).reinterpretAsBytes();
            ByteVector a = IntVector.fromArray(INTS, alpha, origin + i + half)
                    .reinterpretAsBytes()
                    .lanewise(XOR, bit)
                    .sub(bit);
            ByteVector above = a.max((byte) 0).neg().add(Byte.MAX_VALUE);
            ByteVector below = a.min((byte) 0).neg().sub(Byte.MAX_VALUE);
            a.add(IntVector.fromArray(INTS, alpha, origin + i + size)
                            .reinterpretAsBytes()
                            .min(above)
                            .max(below))
                    .reinterpretAsInts()
                    .intoArray(alpha, origin + i);
        }
    }

    private void sign(int size, int bits) {
        for (int i = size; i < 2 * size; i += WIDTH) {
            IntVector.fromArray(INTS, alpha, origin + i)
                    .reinterpretAsBytes()
                    .max((byte) -1)
                    .min((byte) 0)
                    .reinterpretAsInts()
                    .intoArray(beta, i + bits - size);
        }
    }

    /** Sums even and odd frames apart in 16 bits each, biased to be unsigned. That holds up to 256 LLRs. */
    private void rep(int size, int bits) {
        if (size > LONGEST_SHORT_SUM * WIDTH) {
            longRep(size, bits);
            return;
        }
        IntVector even = IntVector.broadcast(INTS, (0x8000 - 128 * (size / WIDTH)) * 0x00010001);
        IntVector odd = even;
        for (int i = size; i < 2 * size; i += WIDTH) {
            IntVector biased = IntVector.fromArray(INTS, alpha, origin + i).lanewise(XOR, 0x80808080);
            even = even.add(biased.and(EVEN_BYTES));
            odd = odd.add(biased.lanewise(LSHR, 8).and(EVEN_BYTES));
        }
        IntVector tops =
                even.lanewise(LSHR, 8).and(EVEN_BYTES).or(odd.and(~EVEN_BYTES)).lanewise(XOR, 0x80808080);
        IntVector decision =
                tops.reinterpretAsBytes().max((byte) -1).min((byte) 0).reinterpretAsInts();
        for (int i = bits; i < bits + size; i += WIDTH) {
            decision.intoArray(beta, i);
        }
    }

    /** Clamping the sum keeps its sign. */
    private void longRep(int size, int bits) {
        fold(size);
        sign(WIDTH, bits);
        for (int i = bits + WIDTH; i < bits + size; i += WIDTH) {
            System.arraycopy(beta, bits, beta, i, WIDTH);
        }
    }

    private void fold(int size) {
        int stride = classes * WIDTH;
        for (int first = 0; first < stride; first += WIDTH) {
            for (int shift = Integer.SIZE - Byte.SIZE; shift >= 0; shift -= Byte.SIZE) {
                sumOneFrame(size + first, 2 * size, stride, shift, stride + first);
            }
        }
    }

    /** Sums one of each lane's four frames in 32 bits, and shifts the clamped byte in from the top. */
    private void sumOneFrame(int from, int to, int stride, int shift, int out) {
        IntVector sum = IntVector.zero(INTS);
        for (int i = from; i < to; i += stride) {
            sum = sum.add(IntVector.fromArray(INTS, alpha, origin + i)
                    .lanewise(LSHL, shift)
                    .lanewise(ASHR, 24));
        }
        IntVector top = sum.max(-limit).min(limit).lanewise(LSHL, 24);
        IntVector.fromArray(INTS, alpha, origin + out).lanewise(LSHR, 8).or(top).intoArray(alpha, origin + out);
    }

    private void spc(int size, int bits) {
        ByteVector signs = IntVector.fromArray(INTS, parity, 0).reinterpretAsBytes();
        ByteVector least = IntVector.broadcast(INTS, 0x7f7f7f7f).reinterpretAsBytes();
        for (int i = size; i < 2 * size; i += WIDTH) {
            ByteVector llr = IntVector.fromArray(INTS, alpha, origin + i).reinterpretAsBytes();
            signs = signs.lanewise(XOR, llr);
            least = least.min(llr.abs());
        }
        ByteVector odd = signs.max((byte) -1).min((byte) 0);
        for (int i = size; i < 2 * size; i += WIDTH) {
            ByteVector llr = IntVector.fromArray(INTS, alpha, origin + i).reinterpretAsBytes();
            // The difference is −1 only at the minimum, and the first flip clears the parity.
            ByteVector flip = llr.abs().sub(least).sub((byte) 1).min((byte) 0).and(odd);
            odd = odd.lanewise(XOR, flip);
            llr.max((byte) -1)
                    .min((byte) 0)
                    .lanewise(XOR, flip)
                    .reinterpretAsInts()
                    .intoArray(beta, i + bits - size);
        }
    }
}
