package org.polarscope.app.figure.tree;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.polarscope.core.code.Block;
import org.polarscope.core.code.Edit;
import org.polarscope.core.tree.DecoderTree;
import org.polarscope.core.tree.Node;

/** The subtrees in which two trees of one length differ. Each is circled, with the same number, in both. */
public record Differences(List<Divergence> places) {
    /** The highest node whose type changes on the way down to some edited bits, and those bits. */
    public record Divergence(Block top, Edit edit) {}

    public static Differences between(DecoderTree before, DecoderTree after) {
        Map<Block, List<Integer>> bitsByTop = new LinkedHashMap<>();
        for (int bit : Edit.between(before.code(), after.code()).bits()) {
            Node first = before.root();
            Node second = after.root();
            while (first.hasKindOf(second)) {
                Node nextFirst = towards(first, bit);
                Node nextSecond = towards(second, bit);
                if (nextFirst == null || nextSecond == null) {
                    break;
                }
                first = nextFirst;
                second = nextSecond;
            }
            bitsByTop
                    .computeIfAbsent(first.block(), unused -> new ArrayList<>())
                    .add(bit);
        }
        return new Differences(bitsByTop.entrySet().stream()
                .map(entry -> new Divergence(
                        entry.getKey(),
                        Edit.toggling(
                                before.code(),
                                entry.getValue().stream()
                                        .mapToInt(Integer::intValue)
                                        .toArray())))
                .toList());
    }

    private static @Nullable Node towards(Node node, int bit) {
        return bit < node.block().offset() + node.block().length() / 2 ? node.left() : node.right();
    }
}
