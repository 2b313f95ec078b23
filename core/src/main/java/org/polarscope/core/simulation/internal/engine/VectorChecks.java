package org.polarscope.core.simulation.internal.engine;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.polarscope.core.simulation.internal.engine.Rows.INTS;
import static org.polarscope.core.simulation.internal.engine.Rows.WIDTH;

import java.util.Arrays;
import jdk.incubator.vector.IntVector;

/** Applies up to 32 {@link PackedChecks} to rows of packed codewords, one codeword a lane. */
final class VectorChecks {
    private interface CheckPass {
        void run(int check, int[] words, int at);
    }

    private final int[] syndromes = new int[WIDTH];
    private final int[] sums = new int[WIDTH];
    private int[] vector = {};

    private final CheckPass sum = (check, words, at) -> sum(words, at);
    private final CheckPass fold = (check, words, at) -> fold(check);
    private final CheckPass add = this::add;

    /** By lane, a bit for each check that fails. The next call overwrites them. */
    int[] syndromes(PackedChecks checks, int[] words, int at) {
        Arrays.fill(syndromes, checks.sums);
        for (int check = 0; check < checks.taps.length; check++) {
            vector = checks.taps[check];
            run(sum, check, words, at);
            run(fold, check, words, at);
        }
        return syndromes;
    }

    /** Makes every codeword one that the plan's link could send. */
    void repair(Plan plan, int[] words) {
        repair(plan.checks, words);
        if (plan.constraints.taps.length > 0) {
            repair(plan.constraints, words);
        }
    }

    private void repair(PackedChecks checks, int[] words) {
        syndromes(checks, words, 0);
        for (int check = 0; check < checks.repairs.length; check++) {
            vector = checks.repairs[check];
            run(add, check, words, 0);
        }
    }

    /** The one call site of every pass, so that the JIT inlines none. */
    private static void run(CheckPass pass, int check, int[] words, int at) {
        pass.run(check, words, at);
    }

    private void sum(int[] words, int at) {
        int[] taps = vector;
        IntVector total = IntVector.zero(INTS);
        for (int word = 0; word < taps.length; word++) {
            total = total.lanewise(
                    XOR, IntVector.fromArray(INTS, words, at + word * WIDTH).and(taps[word]));
        }
        total.intoArray(sums, 0);
    }

    private void fold(int check) {
        IntVector parity = IntVector.fromArray(INTS, sums, 0);
        for (int stage = 0; stage < 5; stage++) {
            parity = parity.lanewise(XOR, parity.lanewise(LSHR, 1 << stage));
        }
        parity.and(1)
                .lanewise(LSHL, check)
                .lanewise(XOR, IntVector.fromArray(INTS, syndromes, 0))
                .intoArray(syndromes, 0);
    }

    private void add(int check, int[] words, int at) {
        int[] repair = vector;
        IntVector fails = IntVector.fromArray(INTS, syndromes, 0)
                .lanewise(LSHL, 31 - check)
                .lanewise(ASHR, 31);
        for (int word = 0; word < repair.length; word++) {
            int row = at + word * WIDTH;
            fails.and(repair[word])
                    .lanewise(XOR, IntVector.fromArray(INTS, words, row))
                    .intoArray(words, row);
        }
    }
}
