package org.polarscope.app.exercise;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.polarscope.app.exercise.ExerciseStep.Notation;
import org.polarscope.app.exercise.ExerciseStep.WorkedValue;
import org.polarscope.app.text.Numbers;
import org.polarscope.core.code.PolarCode;

/** Compute each Z on the erasure channel, and pick the best k bits. */
final class DesignExercise {
    /** Between the worst bit that is picked and the best that is not, so that rounding cannot change the answer. */
    private static final double LEAST_GAP = 0.01;

    private static final String RULES =
            "Z is the probability that a bit channel erases. Start from Z = ε at x, and work towards u. "
                    + "Each stage splits a channel with Z into an upper one with 2Z − Z² and a lower one with Z². "
                    + "The k bits of u with the smallest Z carry information. Three decimals are enough.";

    private DesignExercise() {}

    static Optional<Exercise> attempt(int n, Random random) {
        double erasure = (15 + random.nextInt(71)) / 100.0;
        int k = n / 4 + random.nextInt(n / 2 + 1);
        double[] z = RandomCodes.erasureProbabilities(n, erasure);
        List<Integer> order = RandomCodes.ascending(z);
        if (z[order.get(k)] - z[order.get(k - 1)] < LEAST_GAP) {
            return Optional.empty();
        }
        PolarCode code = PolarCode.of(
                n, order.stream().limit(k).mapToInt(Integer::intValue).toArray());
        int stages = code.block().stage();
        List<double[]> levels = new ArrayList<>(List.of(new double[] {erasure}));
        List<ExerciseStep> steps = new ArrayList<>();
        for (int length = 2; length <= n; length *= 2) {
            double[] parents = levels.get(levels.size() - 1);
            double[] level = RandomCodes.erasureProbabilities(length, erasure);
            levels.add(level);
            steps.add(ExerciseStep.of(
                    "Z of the " + length + " channels, from the top", Notation.PROBABILITIES, length, i -> {
                        String parent = rounded(parents[i / 2]);
                        String minus = i % 2 == 0 ? "2 × " + parent + " − " : "";
                        return new WorkedValue(rounded(level[i]), minus + parent + "² ≈ " + rounded(level[i]) + ".");
                    }));
        }
        List<Integer> information = RandomCodes.information(code);
        steps.add(ExerciseStep.of(
                "Information bits",
                Notation.INDICES,
                k,
                i -> new WorkedValue(
                        information.get(i).toString(),
                        "Bit " + information.get(i) + " has Z = " + rounded(z[information.get(i)]) + ", one of the " + k
                                + " smallest.")));
        GraphPicture.WireText values = (stage, row) -> rounded(levels.get(stages - stage)[row >> stage]);
        return Optional.of(new Exercise(
                ExerciseKind.DESIGN,
                Exercise.fields("n", n, "k", k, "erasure", erasure),
                Exercise.fields("information", information),
                "Design a code of length N = " + n + " with k = " + k
                        + " information bits for the erasure channel with ε = " + rounded(erasure)
                        + ". Compute each Z, and list the information bits in rising order.",
                RULES,
                steps,
                new GraphPicture(PolarCode.ofPattern("1".repeat(n)), values).only(stages),
                new GraphPicture(code, values),
                Exercise.NO_DIAGNOSIS));
    }

    private static String rounded(double z) {
        return Numbers.fixed(z, 3).replaceFirst("\\.?0+$", "");
    }
}
