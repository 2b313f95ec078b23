package org.polarscope.core.tree.internal.nodes;

/** The nodes of SC and SSC, and the Rep and SPC leaves that make them the Fast-SSC of most textbooks. */
public final class BasicNodes {
    public static final NodeKind RATE_0 = NodeKind.leaf("rate-0", 10, PatternFamily.FROZEN, "Nothing to decode");

    public static final NodeKind RATE_1 = NodeKind.leaf(
            "rate-1",
            11,
            PatternFamily.FULL,
            "The sign of each LLR",
            Operation.leaf(
                    "Sign",
                    Unit.SIGN,
                    Cost.WIRING,
                    "Every bit here is information, so no parity constrains it and each LLR's sign is the decision."));

    public static final NodeKind REP = NodeKind.leaf(
            "Rep",
            12,
            PatternFamily.endingIn("1", 2),
            "The sign of the sum of all its LLRs",
            Operation.leaf(
                    "Rep",
                    Unit.REP,
                    Cost.WORDS,
                    "One information bit is repeated across the node, so the sign of the sum of all its LLRs decides."));

    public static final NodeKind SPC = NodeKind.leaf(
            "SPC",
            13,
            PatternFamily.SPC,
            "The signs, with the weakest flipped if their parity is odd",
            Operation.leaf(
                    "SPC",
                    Unit.SPC,
                    Cost.WORDS,
                    "Only the first bit is frozen, so the bits have even parity: take the signs, and flip the least reliable one if theirs is odd."));

    public static final NodeKind R0 = NodeKind.branch(
            "rate-R",
            90,
            null,
            PatternFamily.FROZEN,
            "F, the left child, then Combine",
            Operation.F,
            Operation.COMBINE);

    public static final NodeKind ZERO_R = NodeKind.branch(
            "0R",
            91,
            PatternFamily.FROZEN,
            null,
            "G with no bits to wait for, the right child, then a copy",
            Operation.G_0R,
            Operation.COMBINE_0R);

    public static final NodeKind RATE_R = NodeKind.branch(
            "rate-R",
            99,
            null,
            null,
            "F, the left child, G, the right child, then Combine",
            Operation.F,
            Operation.G,
            Operation.COMBINE);

    private BasicNodes() {}

    /** A leaf for one pattern that gives what SC would. It comes before every other kind. */
    public static NodeKind custom(String name, String pattern, int cycles) {
        return NodeKind.leaf(
                name,
                0,
                PatternFamily.exactly(pattern),
                "A what-if leaf, decoded as SC would",
                Operation.leaf(
                        name,
                        new Unit(Unit.CUSTOM_LABEL, Rule.successiveCancellation(pattern)),
                        Cost.steps(cycles),
                        "This pattern has a block of its own in the edited decoder. It gives what SC would, in the cycles that the profile states."));
    }
}
