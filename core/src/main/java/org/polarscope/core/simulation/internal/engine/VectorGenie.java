package org.polarscope.core.simulation.internal.engine;

import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.OR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.polarscope.core.simulation.internal.engine.Rows.INTS;
import static org.polarscope.core.simulation.internal.engine.Rows.SIGN;
import static org.polarscope.core.simulation.internal.engine.Rows.WIDTH;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import jdk.incubator.vector.IntVector;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.link.Link;

/** The butterfly in place, with one frame in each lane. It skips subtrees with no tracked bit or no negative input. */
final class VectorGenie implements Genie {
    private static final int MAGNITUDE = Integer.MAX_VALUE;

    private interface GeniePass {
        int run(int at, int size);
    }

    /** A table, so that the JIT compiles each pass alone and never runs out of room to unbox. */
    private final GeniePass[] passes = {this::split, this::splitToLeaves, this::pack, this::anyZero, this::packZeros};

    private final int[] wrong = new int[WIDTH];
    private final int[] zeros = new int[WIDTH];
    private boolean ties;
    private VectorSource source = new VectorSource(2);
    private VectorBuffer rows = new VectorBuffer(2);
    private int n = 2;

    private VectorGenie() {}

    /** Declared as a {@link Genie} so that verifying a caller does not load the Vector API. */
    static Genie create() {
        return new VectorGenie();
    }

    @Override
    public List<BitErrors> run(Link link, double[] noises, long seed, long firstFrame, int frames) {
        PolarCode tracked = link.code();
        ties = Genie.meetsTies(link);
        List<LlrSampler> samplers = Arrays.stream(noises)
                .mapToObj(noise -> LlrSampler.of(link, noise, 1))
                .toList();
        List<LlrSampler[]> matched = Arrays.stream(noises)
                .mapToObj(noise -> LlrSampler.ifMatched(link, noise))
                .toList();
        if (n != tracked.n()) {
            n = tracked.n();
            source = new VectorSource(n);
            rows = new VectorBuffer(n);
        }
        source.align();
        rows.align();
        int[] mask = Plan.mask(tracked);
        int positions = Math.min(n, Integer.SIZE);
        List<BitErrors> found =
                Stream.generate(BitErrors::new).limit(noises.length).toList();
        for (int done = 0; done < frames; done += WIDTH) {
            source.seed(seed, firstFrame + done, noises.length > 1);
            for (int level = 0; level < noises.length; level++) {

                for (int word = 0; word < mask.length; word++) {
                    source.llrs(
                            samplers.get(level),
                            matched.get(level),
                            1,
                            word,
                            rows.ints,
                            rows.origin + word * positions * WIDTH);
                }
                new Walk(tracked, mask, found.get(level), done, Math.min(WIDTH, frames - done)).visit(0, n);
            }
        }
        return found;
    }

    private final class Walk {
        private final PolarCode tracked;
        private final int[] mask;
        private final BitErrors errors;
        private final int firstFrame;
        private final int lanes;

        Walk(PolarCode tracked, int[] mask, BitErrors errors, int firstFrame, int lanes) {
            this.tracked = tracked;
            this.mask = mask;
            this.errors = errors;
            this.firstFrame = firstFrame;
            this.lanes = lanes;
        }

        void visit(int offset, int length) {
            if (tracked.count(offset, length) == 0) {
                return;
            }
            if (length <= Integer.SIZE) {
                finish(offset, length);
                return;
            }
            boolean someSumIsNegative = pass(0, offset, length) < 0;
            visit(offset, length / 2);
            if (someSumIsNegative || (ties && pass(3, offset + length / 2, length / 2) < 0)) {
                visit(offset + length / 2, length / 2);
            }
        }

        private void finish(int offset, int length) {
            pass(1, offset, length);
            int wanted = mask[offset / Integer.SIZE];
            int any = pass(2, offset, length);
            if (ties && (pass(4, offset, length) & wanted) != 0) {
                for (int lane = 0; lane < lanes; lane++) {
                    wrong[lane] |= zeros[lane] & source.data[offset / Integer.SIZE * WIDTH + lane];
                }
                any = wanted;
            }
            if ((any & wanted) != 0) {
                for (int lane = 0; lane < lanes; lane++) {
                    for (int bits = wrong[lane] & wanted; bits != 0; bits &= bits - 1) {
                        errors.add(firstFrame + lane, offset + Integer.numberOfTrailingZeros(bits));
                    }
                }
            }
        }

        private int pass(int which, int offset, int length) {
            return passes[which].run(rows.origin + offset * WIDTH, length * WIDTH);
        }
    }

    /** F into the left half and G into the right. Returns a negative number if any sum is negative. */
    private int split(int at, int size) {
        int[] llrs = rows.ints;
        int half = size / 2;
        IntVector signs = IntVector.zero(INTS);
        for (int i = at; i < at + half; i += WIDTH) {
            IntVector a = IntVector.fromArray(INTS, llrs, i);
            IntVector b = IntVector.fromArray(INTS, llrs, i + half);
            a.and(MAGNITUDE)
                    .min(b.and(MAGNITUDE))
                    .or(a.lanewise(XOR, b).and(SIGN))
                    .intoArray(llrs, i);
            IntVector sum = a.reinterpretAsFloats().add(b.reinterpretAsFloats()).reinterpretAsInts();
            sum.intoArray(llrs, i + half);
            signs = signs.or(sum);
        }
        return signs.reduceLanes(OR);
    }

    /** Every stage of a short node. A stage's pairs are counted off in one loop, since its nodes are only a few rows. */
    private int splitToLeaves(int at, int size) {
        int[] llrs = rows.ints;
        for (int half = size / 2; half >= WIDTH; half /= 2) {
            for (int pair = 0; pair < size / 2; pair += WIDTH) {
                int i = at + pair + (pair & -half);
                IntVector left = IntVector.fromArray(INTS, llrs, i);
                IntVector right = IntVector.fromArray(INTS, llrs, i + half);
                left.reinterpretAsFloats()
                        .add(right.reinterpretAsFloats())
                        .reinterpretAsInts()
                        .intoArray(llrs, i + half);
                left.and(MAGNITUDE)
                        .min(right.and(MAGNITUDE))
                        .or(left.lanewise(XOR, right).and(SIGN))
                        .intoArray(llrs, i);
            }
        }
        return 0;
    }

    /** Leaves each lane's negative positions in {@link #wrong}, and returns those of any lane. −0 is not negative. */
    private int pack(int at, int size) {
        IntVector packed = IntVector.zero(INTS);
        for (int i = at; i < at + size; i += WIDTH) {
            IntVector llr = IntVector.fromArray(INTS, rows.ints, i);
            packed = packed.lanewise(LSHR, 1).or(llr.and(llr.sub(1)).and(SIGN));
        }
        packed = packed.lanewise(LSHR, Integer.SIZE - size / WIDTH);
        packed.intoArray(wrong, 0);
        return packed.reduceLanes(OR);
    }

    /** Returns a negative number if any LLR is 0. */
    private int anyZero(int at, int size) {
        IntVector signs = IntVector.zero(INTS);
        for (int i = at; i < at + size; i += WIDTH) {
            signs = signs.or(
                    IntVector.fromArray(INTS, rows.ints, i).and(MAGNITUDE).sub(1));
        }
        return signs.reduceLanes(OR);
    }

    /** Leaves each lane's positions whose LLR is 0 in {@link #zeros}, and returns those of any lane. */
    private int packZeros(int at, int size) {
        IntVector packed = IntVector.zero(INTS);
        for (int i = at; i < at + size; i += WIDTH) {
            packed = packed.lanewise(LSHR, 1)
                    .or(IntVector.fromArray(INTS, rows.ints, i)
                            .and(MAGNITUDE)
                            .sub(1)
                            .and(SIGN));
        }
        packed = packed.lanewise(LSHR, Integer.SIZE - size / WIDTH);
        packed.intoArray(zeros, 0);
        return packed.reduceLanes(OR);
    }
}
