package org.polarscope.core.tree.internal.nodes;

import java.util.List;
import org.polarscope.core.code.Block;

/**
 * Types I to V of Hanif and Ardakani, "Fast Successive-Cancellation Decoding of Polar Codes: Identification and Decoding
 * of New Nodes". A class is the positions that agree modulo some length.
 */
public final class LaterNodes {
    public static final NodeKind TYPE_I = type(
            "I",
            30,
            PatternFamily.endingIn("11", 4),
            Rule.folded(2, Rule.SIGN),
            Cost.WORDS,
            "Fold to 2, then signs",
            "Two information bits alternate across the node, so the even LLRs add up to decide one, and the odd ones the other.");

    public static final NodeKind TYPE_II = type(
            "II",
            31,
            PatternFamily.endingIn("111", 8),
            Rule.folded(4, Rule.SPC),
            Cost.steps(2).from(16),
            "Fold to 4, then SPC",
            "A parity-check word of 4 bits repeats across the node, so every fourth LLR adds, and the four sums are decoded as an SPC.");

    public static final NodeKind TYPE_III = type(
            "III",
            32,
            PatternFamily.startingWith("00", 8),
            (Rule.ClassChecks) (block, out) -> out.add(new Move(Move.MoveKind.CLASS_SPC, block, 2)),
            Cost.WORDS.plusSpc(2),
            "SPC on the even positions, and on the odd",
            "The even positions have one parity check and the odd ones another, so two SPC decoders work side by side.");

    public static final NodeKind TYPE_IV = type(
            "IV",
            33,
            PatternFamily.startingWith("000", 8),
            (Rule.ClassChecks) LaterNodes::fourChecksOfOneParity,
            Cost.steps(2).plusSpc(4),
            "SPC on each class mod 4, to a parity that they vote on",
            "The four classes of every fourth position share one unknown parity. F across each class is its vote, Rep counts the votes, and SPC then mends each class.");

    public static final NodeKind TYPE_V = type(
            "V",
            34,
            PatternFamily.endingIn("10111", 8),
            Rule.folded(8, Unit.REP_SPC.rule()),
            Cost.steps(2).from(16),
            "Fold to 8, then RepSPC",
            "A RepSPC word of 8 bits repeats across the node, so every eighth LLR adds, and the eight sums are decoded as a RepSPC.");

    public static final List<NodeKind> TYPES = List.of(TYPE_I, TYPE_II, TYPE_III, TYPE_IV, TYPE_V);

    private LaterNodes() {}

    private static NodeKind type(
            String numeral, int rank, PatternFamily patterns, Rule rule, Cost cost, String how, String why) {
        String name = "Type-" + numeral;
        return NodeKind.leaf(name, rank, patterns, how, Operation.leaf(name, new Unit(name, rule), cost, why));
    }

    /** F at each stage down to 4 is F across each class, and leaves the node's own LLRs as they were. */
    private static void fourChecksOfOneParity(Block block, List<Move> out) {
        Block votes = block;
        for (; votes.length() > 4; votes = votes.left()) {
            out.add(new Move(Move.MoveKind.F, votes));
        }
        out.add(new Move(Move.MoveKind.REP, votes));
        out.add(new Move(Move.MoveKind.CLASS_SPC_TO_BIT, block, 4));
    }
}
