package org.polarscope.app.model.explanation;

import java.util.List;
import java.util.stream.Collectors;
import org.polarscope.app.figure.datapath.Values;

/**
 * Decoding in the words of the erasure channel, where a value is 0, 1 or ?. The decoder is still min-sum. Its magnitudes
 * count the received bits behind a value, and matter only after a wrong guess has set two known values against each other.
 */
final class ErasureRules {
    static final String LOADED =
            "The channel RAM holds what arrived: a 0 or a 1 is certain, and ? is an erasure. Step or play to decode it.";
    static final String F = "F gives a XOR b, which is known only if both are: one ? makes the result ?.";
    static final String G =
            "G has two looks at the same bit, b itself and a XOR β. Either will do: the result is ? only if both are.";
    static final String LIST_LEAF =
            "A ? can be either bit at no cost, so the list keeps both guesses. A path that contradicts a known value or a parity cannot be the sent one, and pays.";
    static final String CONFLICT =
            "Known values conflict, so an earlier decision was wrong. The side with more received bits behind it wins, and a draw gives ?.";
    static final String IN_CONFLICT = ", in conflict";

    private static final int SHOWN = 16;

    private ErasureRules() {}

    /** The rule of a block that decides, by its label. */
    static String leaf(String unit) {
        return switch (unit) {
            case "Sign" -> "No parity constrains these bits, so a known value is kept and a ? is guessed to be 0.";
            case "Rep" ->
                "One bit is repeated across the node, so any known copy gives it. If all are ?, it is guessed to be 0.";
            case "SPC" ->
                "The bits have even parity, which fills in one ?. If there are more, the others are guessed to be 0.";
            default ->
                "This block fills in each ? that its repetitions and parity checks settle, and guesses the others.";
        };
    }

    /** Such as "Rep(?1??) = 1". */
    static String repetition(Values values, List<Float> copies, int bit) {
        boolean conflict =
                copies.stream().anyMatch(copy -> copy > 0) && copies.stream().anyMatch(copy -> copy < 0);
        return "Rep(" + symbols(values, copies) + ") = " + bit
                + (conflict ? IN_CONFLICT : erasures(copies) == copies.size() ? ", a guess" : "");
    }

    /** Ends the line of a block that takes each value as it is. */
    static String guesses(List<Float> in) {
        return erasures(in) == 0 ? "" : ", with " + guessCount(erasures(in));
    }

    /** What a parity check makes of its values. */
    static String parityCheck(Values values, List<Float> in) {
        long erased = erasures(in);
        boolean even = in.stream().filter(value -> value < 0).count() % 2 == 0;
        String outcome = erased > 1
                ? "parity fills in one ?, after " + guessCount(erased - 1)
                : erased == 1
                        ? "parity makes the ? a " + (even ? 0 : 1)
                        : even ? "parity holds" : "parity fails" + IN_CONFLICT;
        return symbols(values, in) + ": " + outcome;
    }

    private static String guessCount(long count) {
        return count + (count == 1 ? " guess" : " guesses");
    }

    private static long erasures(List<Float> in) {
        return in.stream().filter(value -> value == 0).count();
    }

    private static String symbols(Values values, List<Float> in) {
        return in.stream().limit(SHOWN).map(values::llr).collect(Collectors.joining()) + (in.size() > SHOWN ? "…" : "");
    }
}
