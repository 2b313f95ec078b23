package org.polarscope.app.model.explanation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.polarscope.app.figure.datapath.Values;
import org.polarscope.core.program.MinSum;
import org.polarscope.core.tree.internal.nodes.Move;
import org.polarscope.core.tree.internal.nodes.WorkedMove;

/** The moves of a block that follows a rule, such as Types I to V, written out with their numbers. */
record RuleWorkings(Values values) {
    private static final int SHOWN = 4;

    /** A longer rule, such as a custom leaf's bit-by-bit SC, would not fit the panel. */
    private static final int MAX_LINES = 6;

    List<String> lines(List<WorkedMove> workings) {
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < workings.size(); i++) {
            WorkedMove working = workings.get(i);
            boolean afterF = i > 0 && isF(workings.get(i - 1));
            if (!isF(working)) {
                lines.addAll(lines(working));
            } else if (i + 1 == workings.size() || !isF(workings.get(i + 1))) {
                lines.add(
                        (afterF ? "F across each class mod " + working.llrsOut().size() : "F") + " = "
                                + llrs(working.llrsOut()));
            }
        }
        return lines.size() > MAX_LINES ? List.of() : lines;
    }

    private List<String> lines(WorkedMove working) {
        List<Float> in = working.in();
        int classes = working.move().classes();
        return switch (working.move().kind()) {
            case F, COMBINE, COMBINE_0R -> List.of();
            case G, G_0R -> List.of("G = " + llrs(working.llrsOut()));
            case FOLD ->
                List.of("Fold " + in.size() + (values.areCertain() ? " values to " : " LLRs to ") + classes + " = "
                        + llrs(working.llrsOut()));
            case SIGN ->
                List.of("Sign(" + llrs(in) + ") = " + bits(working.bitsOut())
                        + (values.areCertain() ? ErasureRules.guesses(in) : ""));
            case REP ->
                List.of(
                        values.areCertain()
                                ? ErasureRules.repetition(
                                        values, in, working.bitsOut().get(0))
                                : "Their sum = " + values.llr(MinSum.sum(unboxed(in))) + ", so Rep = "
                                        + working.bitsOut().get(0));
            case SPC -> List.of("SPC: " + mended(working, 0, 1));
            case CLASS_SPC, CLASS_SPC_TO_BIT ->
                IntStream.range(0, classes)
                        .mapToObj(first -> "Class " + first + ": " + mended(working, first, classes))
                        .toList();
        };
    }

    private String mended(WorkedMove working, int first, int stride) {
        if (values.areCertain()) {
            return ErasureRules.parityCheck(
                    values,
                    IntStream.iterate(first, i -> i < working.in().size(), i -> i + stride)
                            .mapToObj(working.in()::get)
                            .toList());
        }
        List<Byte> signs = new ArrayList<>();
        String verdict = "parity holds";
        for (int i = first; i < working.in().size(); i += stride) {
            float llr = working.in().get(i);
            signs.add(MinSum.decide(llr));
            if (MinSum.decide(llr) != working.bitsOut().get(i)) {
                verdict = "flip position " + i + ", the weakest at " + values.llr(llr);
            }
        }
        return "signs " + bits(signs) + ", " + verdict;
    }

    private String llrs(List<Float> llrs) {
        return llrs.stream().limit(SHOWN).map(values::llr).collect(Collectors.joining("  "))
                + (llrs.size() > SHOWN ? " …" : "");
    }

    private static String bits(List<Byte> bits) {
        return bits.stream().limit(2 * SHOWN).map(String::valueOf).collect(Collectors.joining())
                + (bits.size() > 2 * SHOWN ? "…" : "");
    }

    private static boolean isF(WorkedMove working) {
        return working.move().kind() == Move.MoveKind.F;
    }

    private static float[] unboxed(List<Float> llrs) {
        float[] plain = new float[llrs.size()];
        IntStream.range(0, plain.length).forEach(i -> plain[i] = llrs.get(i));
        return plain;
    }
}
