package org.polarscope.app.exercise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.polarscope.app.exercise.ExerciseStep.Notation;
import org.polarscope.app.exercise.ExerciseStep.WorkedValue;
import org.polarscope.core.code.Block;
import org.polarscope.core.code.Encoder;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.link.Link;
import org.polarscope.core.program.MinSum;
import org.polarscope.core.tree.DecoderProfile;

/** Decode by SC, either a word with erasures or whole LLRs. An erasure is an LLR of 0, so the two are solved alike. */
final class ScExercise {
    private static final String ORDER =
            "Work from x towards u, and decide u0 first. Each XOR has a on its upper row and b on its lower, on the side of x. ";
    private static final String SUMS =
            "Here s is the bit on the XOR's upper row on the side of u, found by encoding the decisions so far. ";
    static final String MIN_SUM = "A positive LLR favours 0. " + ORDER
            + "The upper row gets F(a, b): the smaller magnitude, with the product of the signs. "
            + "The lower row gets G(a, b, s): b + a if s = 0, and b − a if s = 1. " + SUMS;
    private static final String ERASURES = ORDER + "The upper row gets F(a, b): a XOR b, or ? if either is erased. "
            + "The lower row gets G(a, b, s): b if it is known, otherwise a XOR s, or ? if both are erased. " + SUMS
            + "A frozen bit is decided as 0. No guess is needed.";

    private final PolarCode code;
    private final boolean erasures;
    private final WireValues wires;
    private final List<ExerciseStep> steps = new ArrayList<>();

    private ScExercise(PolarCode code, boolean erasures, WireValues wires) {
        this.code = code;
        this.erasures = erasures;
        this.wires = wires;
        addSteps(code.block());
        steps.add(wires.codewordStep());
    }

    static Optional<Exercise> erasures(int n, Random random) {
        PolarCode code = RandomCodes.code(n, n / 2, random);
        byte[] sent = Encoder.nonSystematic(code, RandomCodes.data(code, random));
        List<Integer> erased = RandomCodes.some(Math.max(2, 3 * n / 8), n, random);
        double[] llrs = IntStream.range(0, n)
                .mapToDouble(bit -> erased.contains(bit) ? 0 : 1 - 2 * sent[bit])
                .toArray();
        // It would be trivial if writing the same bit for every erasure were right.
        if (erased.stream().map(bit -> sent[bit]).distinct().count() < 2) {
            return Optional.empty();
        }
        return solve(code, llrs, true).map(solved -> {
            String received = Arrays.stream(llrs).mapToObj(solved::text).collect(Collectors.joining());
            return solved.exercise(
                    ExerciseKind.ERASURES,
                    "received",
                    received,
                    "The word " + received
                            + " arrives, where ? is an erasure. Decode it by SC, and give the codeword x.",
                    ERASURES);
        });
    }

    static Optional<Exercise> llrs(int n, Random random) {
        PolarCode code = RandomCodes.code(n, n / 2, random);
        double[] llrs = RandomCodes.llrs(code, Math.max(1, n / 8), random);
        if (signsAreACodeword(code, llrs)) {
            return Optional.empty();
        }
        return solve(code, llrs, false)
                .map(solved -> solved.exercise(
                        ExerciseKind.DECODE,
                        "llrs",
                        whole(llrs),
                        introduce(llrs) + "Decode them by min-sum SC, and give the codeword x.",
                        MIN_SUM + "A frozen bit is decided as 0, and an information bit by the sign of its LLR."));
    }

    static boolean signsAreACodeword(PolarCode code, double[] llrs) {
        byte[] signs = new byte[llrs.length];
        IntStream.range(0, signs.length).forEach(bit -> signs[bit] = MinSum.decide((float) llrs[bit]));
        return Arrays.equals(signs, Encoder.systematic(code, Encoder.extract(code, signs)));
    }

    static List<Integer> whole(double[] llrs) {
        return Arrays.stream(llrs).mapToObj(llr -> (int) llr).toList();
    }

    static String introduce(double[] llrs) {
        return Arrays.stream(llrs)
                .mapToObj(WireValues::number)
                .collect(Collectors.joining(", ", "The LLRs of x are ", ". "));
    }

    /** Empty if an information bit has an LLR of 0, or if the word has only zeros. */
    private static Optional<ScExercise> solve(PolarCode code, double[] llrs, boolean erasures) {
        byte[] codeword =
                Link.of(code).withDecoder(DecoderProfile.SC).decode(llrs).codeword();
        WireValues wires = new WireValues(codeword, llrs);
        if (!wires.bits(0).contains("1") || Arrays.stream(code.information()).anyMatch(bit -> wires.llr(0, bit) == 0)) {
            return Optional.empty();
        }
        return Optional.of(new ScExercise(code, erasures, wires));
    }

    private Exercise exercise(ExerciseKind kind, String key, Object arrived, String task, String rules) {
        return new Exercise(
                kind,
                Exercise.fields("n", code.n(), "information", RandomCodes.information(code), key, arrived),
                Exercise.fields("codeword", wires.bits(wires.stages())),
                RandomCodes.introduce(code) + task,
                rules,
                steps,
                new GraphPicture(code, this::text).only(wires.stages()),
                new GraphPicture(code, (stage, row) -> text(stage, row) + " → " + wires.bit(stage, row)),
                wires.firstWrongDecision(bit -> working(0, bit).working()));
    }

    private void addSteps(Block node) {
        Notation notation = erasures ? Notation.BITS : Notation.INTEGERS;
        if (node.length() == 2) {
            steps.add(ExerciseStep.of(
                    (erasures ? "Values" : "LLRs") + " of u" + node.offset() + " and u" + (node.offset() + 1),
                    notation,
                    2,
                    i -> working(0, node.offset() + i)));
            return;
        }
        for (Block half : List.of(node.left(), node.right())) {
            steps.add(ExerciseStep.of(
                    (half.isLeftChild() ? "F" : "G") + " for rows " + half.offset() + " to " + (half.end() - 1),
                    notation,
                    half.length(),
                    i -> working(half.stage(), half.offset() + i)));
            addSteps(half);
        }
    }

    private WorkedValue working(int stage, int row) {
        int upper = row & ~(1 << stage);
        String inputs = text(stage + 1, upper) + ", " + text(stage + 1, upper + (1 << stage));
        String rule = row == upper ? "F(" + inputs + ")" : "G(" + inputs + ", " + wires.bit(stage, upper) + ")";
        String working = "Row " + row + " gets " + rule + " = " + text(stage, row);
        if (stage == 0) {
            working += code.isInformation(row)
                    ? ", so u" + row + " = " + wires.bit(0, row)
                    : ", and u" + row + " is frozen to 0";
        }
        return new WorkedValue(text(stage, row), working + ".");
    }

    private String text(int stage, int row) {
        return text(wires.llr(stage, row));
    }

    private String text(double llr) {
        if (!erasures) {
            return WireValues.number(llr);
        }
        return llr == 0 ? "?" : String.valueOf(MinSum.decide((float) llr));
    }
}
