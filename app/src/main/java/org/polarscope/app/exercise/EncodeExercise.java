package org.polarscope.app.exercise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.polarscope.app.exercise.ExerciseStep.Notation;
import org.polarscope.app.exercise.ExerciseStep.WorkedValue;
import org.polarscope.core.code.Bits;
import org.polarscope.core.code.Encoder;
import org.polarscope.core.code.PolarCode;

/** Encode data on the graph. */
final class EncodeExercise {
    private static final String RULES =
            "Put the data on the information bits of u, in order, and 0 on the frozen bits. Work from left to right. "
                    + "At each circled plus, the upper row becomes the XOR of the two rows, and the lower row passes unchanged.";
    private static final String TWICE =
            " That first pass gives a word v. To be systematic, set the frozen positions of v to 0, "
                    + "and encode the result as u. The data then stands at the information positions of x.";

    private EncodeExercise() {}

    static Optional<Exercise> attempt(int n, boolean systematic, Random random) {
        PolarCode code = RandomCodes.code(n, n / 2 + random.nextInt(2), random);
        byte[] data = RandomCodes.data(code, random);
        byte[] once = Encoder.nonSystematic(code, data);
        byte[] codeword = systematic ? Encoder.systematic(code, data) : once;
        // Encoding twice is not systematic for every frozen set.
        boolean ruleHolds =
                !systematic || Arrays.equals(codeword, Encoder.nonSystematic(code, Encoder.extract(code, once)));
        if (!ruleHolds
                || Bits.format(data).replace("0", "").length() < 2
                || Arrays.equals(codeword, Encoder.transform(codeword))) {
            return Optional.empty();
        }
        WireValues wires = new WireValues(codeword, new double[n]);
        List<ExerciseStep> steps = new ArrayList<>();
        if (systematic) {
            String spread = Bits.format(Encoder.transform(once));
            steps.add(ExerciseStep.of(
                    "First pass v",
                    Notation.BITS,
                    n,
                    row -> new WorkedValue(
                            String.valueOf(once[row]),
                            "Encoding " + spread + " gives v = " + Bits.format(once) + ".")));
        }
        steps.add(ExerciseStep.of(
                "u",
                Notation.BITS,
                n,
                row -> new WorkedValue(String.valueOf(wires.bit(0, row)), source(code, systematic, wires, row))));
        for (int stage = 1; stage <= wires.stages(); stage++) {
            steps.add(stageStep(wires, n, stage));
        }
        GraphPicture picture = new GraphPicture(code, (stage, row) -> String.valueOf(wires.bit(stage, row)));
        return Optional.of(new Exercise(
                ExerciseKind.ENCODE,
                Exercise.fields(
                        "n",
                        n,
                        "information",
                        RandomCodes.information(code),
                        "data",
                        Bits.format(data),
                        "systematic",
                        systematic),
                Exercise.fields("codeword", Bits.format(codeword)),
                RandomCodes.introduce(code) + "Encode the data " + Bits.format(data) + (systematic ? " " : " non-")
                        + "systematically, and give the codeword x.",
                systematic ? RULES + TWICE : RULES,
                steps,
                new GraphPicture(code, (stage, row) -> ""),
                picture,
                Exercise.NO_DIAGNOSIS));
    }

    private static String source(PolarCode code, boolean systematic, WireValues wires, int row) {
        if (!code.isInformation(row)) {
            return "u" + row + " is frozen to 0.";
        }
        return "u" + row + " is " + (systematic ? "v" + row : "data bit " + code.count(0, row)) + ", which is "
                + wires.bit(0, row) + ".";
    }

    private static ExerciseStep stageStep(WireValues wires, int n, int stage) {
        int half = 1 << (stage - 1);
        return ExerciseStep.of(
                stage == wires.stages() ? "Codeword x" : "Bits after stage " + stage, Notation.BITS, n, row -> {
                    int bit = wires.bit(stage, row);
                    return new WorkedValue(
                            String.valueOf(bit),
                            (row & half) == 0
                                    ? "Row " + row + " adds row " + (row + half) + ": " + wires.bit(stage - 1, row)
                                            + " XOR " + wires.bit(stage - 1, row + half) + " = " + bit + "."
                                    : "Row " + row + " stays " + bit + ".");
                });
    }
}
