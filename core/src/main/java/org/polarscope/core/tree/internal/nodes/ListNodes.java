package org.polarscope.core.tree.internal.nodes;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.polarscope.core.Limits;

/**
 * The leaves of the list decoders, with their time steps, after Hashemi, Condo and Gross, "Fast and Flexible
 * Successive-Cancellation List Decoders for Polar Codes". Their moves are those of a single path.
 */
public final class ListNodes {
    public static final int MAX_SIZE = 256;

    private static final NodeKind BIT = BasicNodes.RATE_1.decodedBy(
            Operation.leaf(
                    "Bit",
                    Unit.SIGN,
                    Cost.forks(0, 1),
                    "This bit carries information, so every path forks. Going against its LLR's sign adds that LLR's magnitude to the metric."));

    /** A parity-check bit of a list decoder. A decoder with one path treats it as an information bit. */
    public static final NodeKind CHECK = NodeKind.leaf(
            "check",
            0,
            PatternFamily.exactly("1"),
            "A parity check",
            Operation.leaf(
                    "Check",
                    Unit.SIGN,
                    Cost.forks(0, 0),
                    "This bit is a parity check, so no path forks. Each sets it from its own earlier bits, and pays if its LLR disagrees."));

    private static final NodeKind RATE_0 = BasicNodes.RATE_0.decodedBy(Operation.leaf(
            "Rate-0",
            new Unit("Rate-0", (block, out) -> {}),
            Cost.forks(0, 1),
            "These bits are frozen to 0, so no path forks, but each pays for its negative LLRs."));

    private static final NodeKind REP = BasicNodes.REP.decodedBy(Operation.leaf(
            "Rep",
            Unit.REP,
            Cost.forks(0, 2),
            "The leaf is all 0s or all 1s. Every path tries both, and pays for the LLRs that each goes against."));

    private static final Map<Integer, NodeSet> FAST = new ConcurrentHashMap<>();

    private ListNodes() {}

    public static NodeSet bitByBit() {
        return new NodeSet(List.of(new NodeSet.Member(BIT, 1, 1)));
    }

    public static NodeSet fast(int size) {
        return FAST.computeIfAbsent(
                size,
                unused -> new NodeSet(
                        List.of(
                                new NodeSet.Member(BIT, 1, 1),
                                new NodeSet.Member(RATE_0, 2, Limits.MAX_LENGTH),
                                NodeSet.Member.of(REP),
                                new NodeSet.Member(
                                        BasicNodes.RATE_1.decodedBy(
                                                Operation.leaf(
                                                        "Rate-1",
                                                        Unit.SIGN,
                                                        Cost.forks(size - 1, 0),
                                                        "Every path starts from its signs, and forks in turn on its L − 1 weakest bits. A stronger flip could never survive.")),
                                        2,
                                        Limits.MAX_LENGTH),
                                NodeSet.Member.of(
                                        BasicNodes.SPC.decodedBy(
                                                Operation.leaf(
                                                        "SPC",
                                                        Unit.SPC,
                                                        Cost.forks(size, 1),
                                                        "Every path's weakest bit mends its parity. It then forks in turn on its next L − 1 weakest, and each flip also flips the weakest."))))));
    }
}
