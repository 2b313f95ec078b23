package org.polarscope.core.tree.internal.nodes;

/**
 * The nodes of the hardware decoders: those of Sarkis et al., "Fast Polar Decoders: Algorithm and Implementation", and the
 * three that Giard et al. add in "Fast Low-Complexity Decoders for Low-Rate Polar Codes".
 */
public final class FusedNodes {
    private static final String ADD_AND_SIGN =
            "The left half is frozen and the right half is all information: each pair adds, and its sign is sent up twice.";

    public static final NodeKind REP_SPC = NodeKind.leaf(
            "RepSPC",
            20,
            PatternFamily.exactly("00010111"),
            "Rep on the left, and SPC on the right for both answers",
            Operation.leaf(
                    "RepSPC",
                    Unit.REP_SPC,
                    Cost.WORDS,
                    "Rep decides the left half while the right half's SPC is decoded for both of its answers, all in one cycle."));

    public static final NodeKind ZERO_ONE = NodeKind.leaf(
            "01",
            21,
            PatternFamily.exactly("0011"),
            "A 0R1 of length 4",
            Operation.leaf("01", Unit.ZERO_ONE, Cost.WORDS, ADD_AND_SIGN));

    public static final NodeKind REP1 = NodeKind.leaf(
            "Rep1",
            22,
            PatternFamily.exactly("00011111"),
            "Rep on the left, and signs on the right for both answers",
            Operation.leaf(
                    "Rep1",
                    Unit.REP1,
                    Cost.WORDS,
                    "Rep decides the left half while two G blocks try both of its answers, so that the right half's signs are ready in the same cycle."));

    public static final NodeKind ZERO_REP_SPC = NodeKind.leaf(
            "0RepSPC",
            23,
            PatternFamily.exactly("0000000000010111"),
            "G straight into RepSPC: the paper's critical path",
            Operation.behindG(
                    "0RepSPC",
                    true,
                    Unit.REP_SPC,
                    Cost.WORDS,
                    "The left half is frozen, so G feeds a RepSPC block directly. This is the longest path in the paper's decoder."));

    public static final NodeKind ZERO_ZERO_ONE = NodeKind.leaf(
            "001",
            24,
            PatternFamily.exactly("00000011"),
            "G straight into 01",
            Operation.behindG(
                    "001",
                    true,
                    Unit.ZERO_ONE,
                    Cost.WORDS,
                    "The left half is frozen, so G feeds a 01 block directly, and three instructions become one."));

    public static final NodeKind ZERO_R1 = NodeKind.branch(
            "0R1",
            50,
            PatternFamily.FROZEN,
            PatternFamily.FULL,
            "The signs of the pairs' sums, twice over",
            Operation.behindG("0R1", true, Unit.SIGN, Cost.WIRING, ADD_AND_SIGN));

    public static final NodeKind ZERO_SPC = NodeKind.branch(
            "0SPC",
            51,
            PatternFamily.FROZEN,
            PatternFamily.SPC,
            "The pairs' sums, decoded as a parity-check code",
            Operation.behindG(
                    "0SPC",
                    true,
                    Unit.SPC,
                    Cost.WIRING.plusSpc(2),
                    "The left half is frozen and the right half has a single parity check: add each pair, take the signs, and mend their parity."));

    public static final NodeKind R1 = NodeKind.branch(
            "R1",
            52,
            null,
            PatternFamily.FULL,
            "F, the left child, then G, signs and Combine as one",
            Operation.F,
            Operation.behindG(
                    "R1",
                    false,
                    Unit.SIGN,
                    Cost.WIRING,
                    "The right half is all information, so G, the hard decisions and Combine fit in one instruction."));

    public static final NodeKind RSPC = NodeKind.branch(
            "RSPC",
            53,
            null,
            PatternFamily.SPC,
            "As R1, but the weakest sign flips if the parity is odd",
            Operation.F,
            Operation.behindG(
                    "RSPC",
                    false,
                    Unit.SPC,
                    Cost.WIRING.plusSpc(2),
                    "The right half has a single parity check: take the signs after G, and flip the least reliable one if their parity is odd."));

    private FusedNodes() {}
}
