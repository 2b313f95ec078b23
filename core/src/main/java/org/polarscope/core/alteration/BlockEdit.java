package org.polarscope.core.alteration;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.polarscope.core.code.Block;
import org.polarscope.core.code.Edit;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.tree.DecoderProfile;
import org.polarscope.core.tree.DecoderTree;

/**
 * An edit within one block, from which suggestions are combined.
 *
 * @param block the bits whose pattern matters, which the rest of a combination must leave alone
 * @param matches the criterion that asks for the edit, if one does
 */
record BlockEdit(Block block, Edit edit, List<Match> matches) {
    /** As many as the largest criterion changes. More rarely cost little. */
    private static final int MAX_BITS = 3;

    static BlockEdit of(Match match) {
        return new BlockEdit(match.footprint(), match.edit(), List.of(match));
    }

    /** The edits of up to three bits that give a node of the tree the pattern of one of its decoder's leaves. */
    static List<BlockEdit> toLeaves(DecoderTree tree) {
        PolarCode code = tree.code();
        Map<Integer, List<BitSet>> leavesByLength = new HashMap<>();
        BitSet information = new BitSet();
        IntStream.range(0, code.n()).filter(code::isInformation).forEach(information::set);
        List<BlockEdit> edits = new ArrayList<>();
        tree.root().visit(node -> {
            Block block = node.block();
            for (BitSet leaf :
                    leavesByLength.computeIfAbsent(block.length(), length -> leaves(tree.profile(), length))) {
                BitSet differing = information.get(block.offset(), block.end());
                differing.xor(leaf);
                if (!differing.isEmpty() && differing.cardinality() <= MAX_BITS) {
                    int[] bits =
                            differing.stream().map(at -> block.offset() + at).toArray();
                    edits.add(new BlockEdit(block, Edit.toggling(code, bits), List.of()));
                }
            }
        });
        return edits;
    }

    /** Whether one's edit would spoil the other's pattern. */
    boolean overlaps(BlockEdit other) {
        return block.contains(other.block) || other.block.contains(block);
    }

    private static List<BitSet> leaves(DecoderProfile decoder, int length) {
        BitSet rate1 = new BitSet();
        rate1.set(0, length);
        List<BitSet> leaves = new ArrayList<>(List.of(new BitSet(), rate1));
        for (String pattern : decoder.leafPatterns(length)) {
            BitSet leaf = new BitSet(length);
            for (int at = pattern.indexOf('1'); at >= 0; at = pattern.indexOf('1', at + 1)) {
                leaf.set(at);
            }
            leaves.add(leaf);
        }
        return leaves;
    }
}
