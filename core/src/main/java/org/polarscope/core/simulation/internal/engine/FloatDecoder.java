package org.polarscope.core.simulation.internal.engine;

import static jdk.incubator.vector.VectorOperators.XOR;
import static org.polarscope.core.simulation.internal.engine.Rows.INTS;
import static org.polarscope.core.simulation.internal.engine.Rows.SIGN;
import static org.polarscope.core.simulation.internal.engine.Rows.WIDTH;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import org.polarscope.core.program.Arithmetic;

/**
 * One frame per 32-bit lane, for floating point and for fixed point wider than a byte. A bit is a float's sign bit.
 * Magnitudes are compared as ints, which order as the floats do and need no care for NaN. A decision is the sign
 * bit of x & (x − 1), because −0 must decide 0 and is the only value that loses its top bit in the subtraction.
 */
final class FloatDecoder extends VectorDecoder {
    private static final int MAGNITUDE = Integer.MAX_VALUE;

    /** Adding and subtracting 1.5·2²³ rounds half to even. */
    static final float ROUNDER = 0x1.8p23f;

    private boolean saturates;
    private float limit;

    FloatDecoder(int n) {
        super(n, 1);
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
                (size, bits) -> foldToClasses(size));
    }

    @Override
    void receive(Plan plan) {
        Arithmetic arithmetic = plan.arithmetic;
        saturates = arithmetic instanceof Arithmetic.Fixed;
        limit = arithmetic.internalLimit();
        int channel = origin + n * WIDTH;
        VectorChannel.receive(plan, sources[0], alpha, channel);
        if (saturates) {
            VectorChannel.quantise(plan, alpha, channel, alpha, channel);
        }
    }

    private void f(int size) {
        int half = size / 2;
        for (int i = half; i < size; i += WIDTH) {
            IntVector a = IntVector.fromArray(INTS, alpha, origin + i + half);
            IntVector b = IntVector.fromArray(INTS, alpha, origin + i + size);
            a.and(MAGNITUDE)
                    .min(b.and(MAGNITUDE))
                    .or(a.lanewise(XOR, b).and(SIGN))
                    .intoArray(alpha, origin + i);
        }
    }

    private void g(int size, int bits) {
        int half = size / 2;
        for (int i = half; i < size; i += WIDTH) {
            FloatVector a = IntVector.fromArray(INTS, alpha, origin + i + half)
                    .lanewise(XOR, IntVector.fromArray(INTS, beta, i + bits - half))
                    .reinterpretAsFloats();
            a.add(IntVector.fromArray(INTS, alpha, origin + i + size).reinterpretAsFloats())
                    .reinterpretAsInts()
                    .intoArray(alpha, origin + i);
        }
        if (saturates) {
            saturate(half, limit);
        }
    }

    private void gAfterFrozen(int size, int bits) {
        fold(size);
        if (saturates) {
            saturate(size / 2, limit);
        }
    }

    private void sign(int size, int bits) {
        for (int i = size; i < 2 * size; i += WIDTH) {
            IntVector llr = IntVector.fromArray(INTS, alpha, origin + i);
            llr.and(llr.sub(1)).and(SIGN).intoArray(beta, i + bits - size);
        }
    }

    private void rep(int size, int bits) {
        for (int rest = size; rest > WIDTH; rest /= 2) {
            fold(rest);
        }
        IntVector sum = IntVector.fromArray(INTS, alpha, origin + WIDTH);
        IntVector decision = sum.and(sum.sub(1)).and(SIGN);
        for (int i = bits; i < bits + size; i += WIDTH) {
            decision.intoArray(beta, i);
        }
    }

    private void spc(int size, int bits) {
        IntVector odd = IntVector.fromArray(INTS, parity, 0);
        IntVector least = IntVector.broadcast(INTS, MAGNITUDE);
        for (int i = size; i < 2 * size; i += WIDTH) {
            IntVector llr = IntVector.fromArray(INTS, alpha, origin + i);
            odd = odd.lanewise(XOR, llr.and(llr.sub(1)).and(SIGN));
            least = least.min(llr.and(MAGNITUDE));
        }
        IntVector aboveLeast = least.add(1);
        for (int i = size; i < 2 * size; i += WIDTH) {
            IntVector llr = IntVector.fromArray(INTS, alpha, origin + i);
            // The difference is negative only at the minimum, and the first flip clears the parity.
            IntVector flip = llr.and(MAGNITUDE).sub(aboveLeast).and(odd);
            odd = odd.lanewise(XOR, flip);
            llr.and(llr.sub(1)).and(SIGN).lanewise(XOR, flip).intoArray(beta, i + bits - size);
        }
    }

    private void foldToClasses(int size) {
        for (int rest = size; rest > classes * WIDTH; rest /= 2) {
            fold(rest);
        }
        if (saturates) {
            saturate(classes * WIDTH, limit);
        }
    }

    private void fold(int size) {
        int half = size / 2;
        for (int i = half; i < size; i += WIDTH) {
            FloatVector a = IntVector.fromArray(INTS, alpha, origin + i + half).reinterpretAsFloats();
            a.add(IntVector.fromArray(INTS, alpha, origin + i + size).reinterpretAsFloats())
                    .reinterpretAsInts()
                    .intoArray(alpha, origin + i);
        }
    }

    private void saturate(int size, float magnitude) {
        VectorChannel.clamp(alpha, origin + size, alpha, origin + size, size, magnitude);
    }
}
