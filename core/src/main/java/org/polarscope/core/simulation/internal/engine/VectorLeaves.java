package org.polarscope.core.simulation.internal.engine;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.polarscope.core.simulation.internal.engine.Rows.INTS;
import static org.polarscope.core.simulation.internal.engine.Rows.SIGN;
import static org.polarscope.core.simulation.internal.engine.Rows.WIDTH;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import org.polarscope.core.tree.internal.nodes.Llrs;

/**
 * What each kind of leaf does to the paths, with the ties and the order of sums of the plain list decoder. A leaf's
 * penalties only grow, so it ends at the first fork that changes nothing, and finds each weak bit only when it is needed.
 */
final class VectorLeaves {
    private static final int MAGNITUDE = Integer.MAX_VALUE;

    private final VectorPaths paths;
    private final VectorForks forks;
    private final int lanes;

    /** By lane: the lane in which its path entered the leaf, and the leaf's packed bits, one word after another. */
    private final int[] entered;

    private final int[] words;

    /** By lane, in an SPC: what flipping the weakest bit would add to the metric. Otherwise 0. */
    private final int[] mending;

    /** By lane of entry: the magnitude and position of the present fork's bit, and the position of an SPC's weakest. */
    private final int[] weakness;

    private final int[] weak;
    private final int[] weakest;

    private final VectorPaths.PathKernel freeze = (part, length, offset) -> freeze(part, length);
    private final VectorPaths.PathKernel weighBoth = (part, length, offset) -> weighBoth(part, length);
    private final VectorPaths.PathKernel chooseLikelier = (part, length, offset) -> chooseLikelier(part, length);
    private final VectorPaths.PathKernel signs = (part, length, offset) -> signs(part, length);
    private final VectorPaths.PathKernel nextWeakest = (part, length, offset) -> nextWeakest(part, length);
    private final VectorPaths.PathKernel parity = (part, length, offset) -> parity(part, length);
    private final VectorPaths.PathKernel mend = (part, length, offset) -> mend(part, length);
    private final VectorPaths.PathKernel price = (part, length, offset) -> price(part);
    private final VectorPaths.PathKernel store = this::store;

    VectorLeaves(VectorPaths paths, VectorForks forks) {
        this.paths = paths;
        this.forks = forks;
        lanes = paths.lanes;
        entered = paths.identity.clone();
        words = new int[VectorPaths.words(paths.n) * lanes];
        mending = new int[lanes];
        weakness = new int[lanes];
        weak = new int[lanes];
        weakest = new int[lanes];
    }

    void rate0(int length, int offset) {
        paths.each(freeze, length, offset);
        finish(false, length, offset);
    }

    /** A frame has at most three parity checks, so this works lane by lane without vectors. */
    void check(int offset, int[] taps) {
        for (int lane = 0; lane < lanes; lane++) {
            int bits = paths.bits(lane / WIDTH, 0) + lane % WIDTH;
            int sum = 0;
            for (int word = 0; word < VectorPaths.words(offset); word++) {
                sum ^= paths.rows[bits + word * WIDTH] & taps[word];
            }
            words[lane] = Integer.bitCount(sum) & 1;
            float llr = Float.intBitsToFloat(paths.rows[paths.llrs(lane / WIDTH, 1) + lane % WIDTH]);
            if (Llrs.decide(llr) != words[lane]) {
                forks.kept[lane] = Float.floatToRawIntBits(Float.intBitsToFloat(forks.kept[lane]) + Math.abs(llr));
            }
        }
        finish(false, 1, offset);
    }

    void rep(int length, int offset) {
        paths.each(weighBoth, length, offset);
        paths.each(chooseLikelier, length, offset);
        boolean moved = forks.fork();
        int end = VectorPaths.words(length) * lanes;
        for (int parent = forks.nextParent(); parent >= 0; parent = forks.nextParent()) {
            int lane = forks.place(parent);
            entered[lane] = parent;
            for (int word = 0; word < end; word += lanes) {
                words[word + lane] = ~words[word + parent];
            }
        }
        finish(moved, length, offset);
    }

    void rate1(int length, int offset) {
        paths.each(signs, length, offset);
        int rounds = Math.min(length == 1 ? 1 : paths.size - 1, length);
        finish(flipWeakest(rounds, false, length), length, offset);
    }

    void spc(int length, int offset) {
        paths.each(signs, length, offset);
        paths.each(nextWeakest, length, offset);
        paths.each(parity, length, offset);
        paths.each(mend, length, offset);
        finish(flipWeakest(Math.min(paths.size, length) - 1, true, length), length, offset);
    }

    /** Returns whether any path moved. */
    private boolean flipWeakest(int rounds, boolean spc, int length) {
        for (int round = 0; round < rounds; round++) {
            paths.each(nextWeakest, length, 0);
            if (round == 0) {
                paths.each(price, length, 0);
            } else {
                priceMoved();
            }
            if (!forks.fork()) {
                return round > 0;
            }
            flip(spc, VectorPaths.words(length) * lanes);
        }
        return rounds > 0;
    }

    private void flip(boolean spc, int end) {
        for (int parent = forks.nextParent(); parent >= 0; parent = forks.nextParent()) {
            int lane = forks.place(parent);
            int entry = entered[parent];
            entered[lane] = entry;
            words[lane] = words[parent];
            for (int word = lanes; word < end; word += lanes) {
                words[word + lane] = words[word + parent];
            }
            words[(weak[entry] >> 5) * lanes + lane] ^= 1 << weak[entry];
            if (spc) {
                words[(weakest[entry] >> 5) * lanes + lane] ^= 1 << weakest[entry];
                mending[lane] = mending[parent] ^ SIGN;
            }
        }
    }

    private void finish(boolean moved, int length, int offset) {
        if (moved) {
            paths.follow(entered, length, offset);
        }
        paths.each(store, length, offset);
    }

    /** Also readies {@link #entered} for the next leaf. */
    private void store(int part, int length, int offset) {
        int[] rows = paths.rows;
        int at = paths.bits(part, offset);
        int lane = part * WIDTH;
        IntVector.fromArray(INTS, paths.identity, lane).intoArray(entered, lane);
        IntVector earlier = IntVector.fromArray(INTS, rows, at).and((1 << offset) - 1);
        IntVector.fromArray(INTS, words, lane)
                .lanewise(LSHL, offset)
                .or(earlier)
                .intoArray(rows, at);
        for (int word = 1; word < length >> 5; word++) {
            IntVector.fromArray(INTS, words, word * lanes + lane).intoArray(rows, at + word * WIDTH);
        }
    }

    private void freeze(int part, int length) {
        int[] rows = paths.rows;
        int lane = part * WIDTH;
        FloatVector sum = IntVector.zero(INTS).reinterpretAsFloats();
        for (int i = paths.llrs(part, length), end = i + length * WIDTH; i < end; i += WIDTH) {
            IntVector llr = IntVector.fromArray(INTS, rows, i);
            sum = sum.add(llr.lanewise(XOR, SIGN).max(0).reinterpretAsFloats());
        }
        sum.add(IntVector.fromArray(INTS, forks.kept, lane).reinterpretAsFloats())
                .reinterpretAsInts()
                .intoArray(forks.kept, lane);
        for (int word = VectorPaths.words(length) - 1; word >= 0; word--) {
            IntVector.zero(INTS).intoArray(words, word * lanes + lane);
        }
    }

    /** Leaves the penalty for all 0s in {@link #weakness}, and that for all 1s in {@link #mending}. */
    private void weighBoth(int part, int length) {
        int[] rows = paths.rows;
        FloatVector zeros = IntVector.zero(INTS).reinterpretAsFloats();
        FloatVector ones = zeros;
        for (int i = paths.llrs(part, length), end = i + length * WIDTH; i < end; i += WIDTH) {
            IntVector llr = IntVector.fromArray(INTS, rows, i);
            zeros = zeros.add(llr.lanewise(XOR, SIGN).max(0).reinterpretAsFloats());
            ones = ones.add(llr.max(0).reinterpretAsFloats());
        }
        zeros.reinterpretAsInts().intoArray(weakness, part * WIDTH);
        ones.reinterpretAsInts().intoArray(mending, part * WIDTH);
    }

    private void chooseLikelier(int part, int length) {
        int lane = part * WIDTH;
        IntVector zeros = IntVector.fromArray(INTS, weakness, lane);
        IntVector ones = IntVector.fromArray(INTS, mending, lane);
        FloatVector metric = IntVector.fromArray(INTS, forks.kept, lane).reinterpretAsFloats();
        metric.add(zeros.min(ones).reinterpretAsFloats()).reinterpretAsInts().intoArray(forks.kept, lane);
        metric.add(zeros.max(ones).reinterpretAsFloats()).reinterpretAsInts().intoArray(forks.flipped, lane);
        IntVector likelier = ones.sub(zeros).lanewise(ASHR, 31);
        for (int word = VectorPaths.words(length) - 1; word >= 0; word--) {
            likelier.intoArray(words, word * lanes + lane);
        }
    }

    /** Packs the decisions, and starts the search for weak bits. */
    private void signs(int part, int length) {
        int[] rows = paths.rows;
        int lane = part * WIDTH;
        int span = Math.min(length, Integer.SIZE) * WIDTH;
        for (int word = VectorPaths.words(length) - 1; word >= 0; word--) {
            int first = paths.llrs(part, length) + word * span;
            IntVector packed = IntVector.zero(INTS);
            for (int i = first + span - WIDTH; i >= first; i -= WIDTH) {
                IntVector llr = IntVector.fromArray(INTS, rows, i);
                packed = packed.add(packed).or(llr.and(llr.sub(1)).lanewise(LSHR, 31));
            }
            packed.intoArray(words, word * lanes + lane);
        }
        IntVector.zero(INTS).intoArray(mending, lane);
        IntVector.broadcast(INTS, MAGNITUDE).intoArray(weak, lane);
    }

    /**
     * Moves on to the next bit by magnitude, and then by position. It first strikes out the last one, by giving it the
     * greatest magnitude: the signs are packed already, and nothing else reads these LLRs again.
     */
    private void nextWeakest(int part, int length) {
        int[] rows = paths.rows;
        int lane = part * WIDTH;
        int first = paths.llrs(part, length);
        IntVector last = IntVector.fromArray(INTS, weak, lane);
        IntVector least = IntVector.broadcast(INTS, MAGNITUDE);
        IntVector best = IntVector.zero(INTS);
        for (int i = 0; i < length; i++) {
            IntVector position = IntVector.broadcast(INTS, i);
            IntVector struck = last.lanewise(XOR, position).sub(1).lanewise(ASHR, 31);
            IntVector magnitude = IntVector.fromArray(INTS, rows, first + i * WIDTH)
                    .or(struck)
                    .and(MAGNITUDE);
            magnitude.intoArray(rows, first + i * WIDTH);
            best = best.max(magnitude.sub(least).lanewise(ASHR, 31).and(position));
            least = least.min(magnitude);
        }
        least.intoArray(weakness, lane);
        best.intoArray(weak, lane);
    }

    /** Leaves the parity of the signs in {@link #mending}, as the sign bit. */
    private void parity(int part, int length) {
        int lane = part * WIDTH;
        IntVector sum = IntVector.fromArray(INTS, words, lane);
        for (int word = 1; word < length >> 5; word++) {
            sum = sum.lanewise(XOR, IntVector.fromArray(INTS, words, word * lanes + lane));
        }
        for (int shift = 1; shift < Integer.SIZE; shift *= 2) {
            sum = sum.lanewise(XOR, sum.lanewise(LSHL, shift));
        }
        sum.and(SIGN).intoArray(mending, lane);
    }

    private void mend(int part, int length) {
        int lane = part * WIDTH;
        IntVector odd = IntVector.fromArray(INTS, mending, lane);
        IntVector magnitude = IntVector.fromArray(INTS, weakness, lane);
        IntVector position = IntVector.fromArray(INTS, weak, lane);
        position.intoArray(weakest, lane);
        magnitude.or(odd).intoArray(mending, lane);
        FloatVector penalty = magnitude.and(odd.lanewise(ASHR, 31)).reinterpretAsFloats();
        penalty.add(IntVector.fromArray(INTS, forks.kept, lane).reinterpretAsFloats())
                .reinterpretAsInts()
                .intoArray(forks.kept, lane);
        IntVector bit = odd.lanewise(LSHR, 31).lanewise(LSHL, position);
        IntVector home = position.lanewise(LSHR, 5);
        for (int word = VectorPaths.words(length) - 1; word >= 0; word--) {
            IntVector here = home.lanewise(XOR, word).sub(1).lanewise(ASHR, 31);
            IntVector.fromArray(INTS, words, word * lanes + lane)
                    .lanewise(XOR, bit.and(here))
                    .intoArray(words, word * lanes + lane);
        }
    }

    /** The costlier choices, while every path is still in its lane of entry. */
    private void price(int part) {
        int lane = part * WIDTH;
        IntVector.fromArray(INTS, weakness, lane)
                .reinterpretAsFloats()
                .add(IntVector.fromArray(INTS, mending, lane).reinterpretAsFloats())
                .add(IntVector.fromArray(INTS, forks.kept, lane).reinterpretAsFloats())
                .reinterpretAsInts()
                .intoArray(forks.flipped, lane);
    }

    private void priceMoved() {
        for (int lane = 0; lane < lanes; lane++) {
            float penalty = Float.intBitsToFloat(weakness[entered[lane]]) + Float.intBitsToFloat(mending[lane]);
            forks.flipped[lane] = Float.floatToRawIntBits(Float.intBitsToFloat(forks.kept[lane]) + penalty);
        }
    }
}
