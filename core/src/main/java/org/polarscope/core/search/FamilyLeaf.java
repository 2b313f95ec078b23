package org.polarscope.core.search;

import java.util.HashMap;
import java.util.Map;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.tree.DecoderTree;

/** A pattern that could become a leaf, and the nodes of a family's present trees that it would replace. */
final class FamilyLeaf {
    final String pattern;

    /** The cycles saved at each such node, against its present subtree. */
    final int saving;

    /** How many nodes of that subtree have each pattern. */
    private final Map<String, Integer> nodesWithin = new HashMap<>();

    private final Map<Integer, Integer> nodesByMember = new HashMap<>();
    private long nodes;

    /** The two trees are the pattern's own, without the leaf and with it. */
    FamilyLeaf(DecoderTree without, DecoderTree with) {
        PolarCode code = without.code();
        pattern = code.pattern(code.block());
        saving = without.cycles() - with.cycles();
        if (saving > 0) {
            without.root().visit(node -> nodesWithin.merge(code.pattern(node.block()), 1, Integer::sum));
        }
    }

    void addNodeOf(int member) {
        nodesByMember.merge(member, 1, Integer::sum);
        nodes++;
    }

    /** In the whole family. */
    long nodes() {
        return nodes;
    }

    int nodesOf(int member) {
        return nodesByMember.getOrDefault(member, 0);
    }

    /** How many nodes of another pattern vanish with each node that this leaf replaces. */
    int hides(FamilyLeaf shorter) {
        return nodesWithin.getOrDefault(shorter.pattern, 0);
    }
}
