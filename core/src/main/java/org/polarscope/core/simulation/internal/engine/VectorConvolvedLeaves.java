package org.polarscope.core.simulation.internal.engine;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.polarscope.core.simulation.internal.engine.Rows.INTS;
import static org.polarscope.core.simulation.internal.engine.Rows.SIGN;
import static org.polarscope.core.simulation.internal.engine.Rows.WIDTH;
import static org.polarscope.core.simulation.internal.engine.VectorSource.LEFT_HALVES;

import java.util.Arrays;
import jdk.incubator.vector.IntVector;
import org.polarscope.core.convolution.Convolution;

/**
 * The steps before and after each leaf of a PAC code, as the plain decoder's {@code ConvolvedLeaves} defines them. A
 * register has fewer than 32 bits, so a base word is 0 beyond its first packed word.
 */
final class VectorConvolvedLeaves {
    private final VectorPaths paths;

    /** One part's bits of u in the present leaf, packed. */
    private final int[] u;

    private int taps;

    /** The stages of the transform within which a base word can have a 1. */
    private int reach;

    private final VectorPaths.PathKernel invertBit = (part, length, offset) -> invertBit(part);
    private final VectorPaths.PathKernel invert = (part, length, offset) -> invert(part, length);
    private final VectorPaths.PathKernel finishBit = (part, length, offset) -> finishBit(part, offset);
    private final VectorPaths.PathKernel divideWord = this::divideWord;
    private final VectorPaths.PathKernel divideWords = this::divideWords;
    private final VectorPaths.PathKernel addBase = this::addBase;
    private final VectorPaths.PathKernel takeLastBit = this::takeLastBit;

    VectorConvolvedLeaves(VectorPaths paths) {
        this.paths = paths;
        u = new int[VectorPaths.words(paths.n) * WIDTH];
    }

    /** Starts a frame. */
    void reset(Convolution convolution) {
        taps = convolution.taps();
        reach = Integer.SIZE - Integer.numberOfLeadingZeros(convolution.memory() - 1);
        for (int part = 0; part < paths.lanes / WIDTH; part++) {
            Arrays.fill(paths.rows, paths.register(part), paths.register(part) + WIDTH, 0);
        }
    }

    void enter(int length) {
        paths.each(length == 1 ? invertBit : invert, length, 0);
    }

    /**
     * Adds the base word to the bits that the leaf has stored, and brings the registers up to its end.
     *
     * @param onlyLastBit whether all the leaf's other bits are frozen
     */
    void leave(int length, int offset, boolean onlyLastBit) {
        if (length == 1) {
            paths.each(finishBit, length, offset);
            return;
        }
        paths.each(addBase, length, offset);
        if (onlyLastBit) {
            paths.each(takeLastBit, length, offset);
        } else {
            paths.each(length > Integer.SIZE ? divideWords : divideWord, length, offset);
        }
    }

    private void invertBit(int part) {
        int[] rows = paths.rows;
        int at = paths.llrs(part, 1);
        IntVector.fromArray(INTS, rows, paths.register(part))
                .lanewise(LSHL, 31)
                .lanewise(XOR, IntVector.fromArray(INTS, rows, at))
                .intoArray(rows, at);
    }

    /** The bit that was decided on the inverted LLR is v itself. */
    private void finishBit(int part, int offset) {
        int[] rows = paths.rows;
        int at = paths.bits(part, offset);
        int registers = paths.register(part);
        IntVector register = IntVector.fromArray(INTS, rows, registers);
        IntVector bits = IntVector.fromArray(INTS, rows, at);
        bits.lanewise(XOR, register.and(1).lanewise(LSHL, offset)).intoArray(rows, at);
        IntVector added = bits.lanewise(LSHL, ~offset).lanewise(ASHR, 31).and(taps);
        register.lanewise(XOR, added).lanewise(LSHR, 1).intoArray(rows, registers);
    }

    private void invert(int part, int length) {
        int[] rows = paths.rows;
        int stages = Math.min(reach, Integer.numberOfTrailingZeros(length));
        IntVector base = IntVector.fromArray(INTS, rows, paths.register(part)).and(low(length));
        for (int stage = 0; stage < stages; stage++) {
            base = base.lanewise(XOR, base.lanewise(LSHR, 1 << stage).and(LEFT_HALVES[stage]));
        }
        for (int bit = 0, at = paths.llrs(part, length); bit < 1 << stages; bit++, at += WIDTH) {
            base.lanewise(LSHL, ~bit)
                    .and(SIGN)
                    .lanewise(XOR, IntVector.fromArray(INTS, rows, at))
                    .intoArray(rows, at);
        }
    }

    /** The paths may have moved within the leaf, so the base word is made again from the register that followed them. */
    private void addBase(int part, int length, int offset) {
        int[] rows = paths.rows;
        int stages = Math.min(reach, Integer.numberOfTrailingZeros(length));
        IntVector base = IntVector.fromArray(INTS, rows, paths.register(part)).and(low(length));
        for (int stage = 0; stage < stages; stage++) {
            base = base.lanewise(XOR, base.lanewise(LSHR, 1 << stage).and(LEFT_HALVES[stage]));
        }
        int at = paths.bits(part, offset);
        base.lanewise(LSHL, offset)
                .lanewise(XOR, IntVector.fromArray(INTS, rows, at))
                .intoArray(rows, at);
    }

    /** For a leaf whose v is 0 before its last bit. That bit of u is the last bit of the leaf's word. */
    private void takeLastBit(int part, int length, int offset) {
        int[] rows = paths.rows;
        int last = offset + length - 1;
        int at = paths.register(part);
        IntVector register = IntVector.fromArray(INTS, rows, at).lanewise(LSHR, Math.min(length, Integer.SIZE) - 1);
        IntVector v = IntVector.fromArray(INTS, rows, paths.bits(part, last))
                .lanewise(LSHR, last)
                .lanewise(XOR, register);
        v.lanewise(LSHL, 31)
                .lanewise(ASHR, 31)
                .and(taps)
                .lanewise(XOR, register)
                .lanewise(LSHR, 1)
                .intoArray(rows, at);
    }

    private void divideWord(int part, int length, int offset) {
        divide(paths.rows, paths.bits(part, offset), offset, length, paths.register(part));
    }

    private void divideWords(int part, int length, int offset) {
        int size = VectorPaths.words(length) * WIDTH;
        System.arraycopy(paths.rows, paths.bits(part, offset), u, 0, size);
        for (int half = WIDTH; half < size; half *= 2) {
            for (int at = 0; at < size; at += 2 * half) {
                VectorDecoder.combine(u, at, half);
            }
        }
        for (int at = 0; at < size; at += WIDTH) {
            divide(u, at, 0, Integer.SIZE, paths.register(part));
        }
    }

    /** Transforms up to 32 packed bits into u, and divides them by c. The remainder is the next register. */
    private void divide(int[] words, int at, int offset, int length, int registers) {
        IntVector rest =
                IntVector.fromArray(INTS, words, at).lanewise(LSHR, offset).and(low(length));
        for (int stage = 0; 1 << stage < length; stage++) {
            rest = rest.lanewise(XOR, rest.lanewise(LSHR, 1 << stage).and(LEFT_HALVES[stage]));
        }
        rest = rest.lanewise(XOR, IntVector.fromArray(INTS, paths.rows, registers));
        IntVector later = IntVector.broadcast(INTS, taps >>> 1);
        for (int bit = 0; bit < length; bit++) {
            rest = rest.lanewise(LSHL, 31).lanewise(ASHR, 31).and(later).lanewise(XOR, rest.lanewise(LSHR, 1));
        }
        rest.intoArray(paths.rows, registers);
    }

    /** A mask of a leaf's bits in its first packed word. */
    private static int low(int length) {
        return length < Integer.SIZE ? (1 << length) - 1 : -1;
    }
}
