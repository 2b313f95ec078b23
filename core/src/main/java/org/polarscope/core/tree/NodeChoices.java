package org.polarscope.core.tree;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.polarscope.core.BadInputException;
import org.polarscope.core.Limits;
import org.polarscope.core.tree.internal.nodes.BasicNodes;
import org.polarscope.core.tree.internal.nodes.LaterNodes;
import org.polarscope.core.tree.internal.nodes.NodeKind;
import org.polarscope.core.tree.internal.nodes.NodeSet;

/**
 * The choices of a decoder profile that shape its trees.
 *
 * @param typeLimit the longest node of Types I to V in a hardware decoder, or 0 for none
 */
record NodeChoices(Set<NodeKind> kinds, int repLimit, int typeLimit, List<CustomLeaf> leaves) {
    static final int MAX_REP = 256;

    /** Shorter patterns of these types have their own leaves. */
    private static final int SHORTEST_TYPE = 8;

    private static final int MAX_LEAVES = 16;

    NodeChoices {
        if (typeLimit != 0
                && (typeLimit < SHORTEST_TYPE || typeLimit > Limits.MAX_LENGTH || Integer.bitCount(typeLimit) != 1)) {
            throw new BadInputException("The limit of Types I to V must be 0 for none, or a power of two from "
                    + SHORTEST_TYPE + " to " + Limits.MAX_LENGTH + ", but is " + typeLimit + ".");
        }
        if (leaves.size() > MAX_LEAVES) {
            throw new BadInputException("A decoder can have at most " + MAX_LEAVES + " custom leaves.");
        }
        Set<String> patterns = new HashSet<>();
        for (CustomLeaf leaf : leaves) {
            if (!patterns.add(leaf.pattern())) {
                throw new BadInputException("Two custom leaves have the pattern " + leaf.pattern() + ".");
            }
        }
        kinds = Set.copyOf(kinds);
        leaves = List.copyOf(leaves);
    }

    /** The decoder's node set, given the kinds of its custom leaves. */
    NodeSet nodes(Collection<NodeKind> custom) {
        List<NodeSet.Member> members = new ArrayList<>();
        kinds.forEach(kind -> members.add(
                kind.equals(BasicNodes.REP) ? new NodeSet.Member(kind, 2, repLimit) : NodeSet.Member.of(kind)));
        LaterNodes.TYPES.forEach(kind -> members.add(new NodeSet.Member(kind, SHORTEST_TYPE, typeLimit)));
        custom.forEach(kind -> members.add(NodeSet.Member.of(kind)));
        return new NodeSet(members);
    }
}
