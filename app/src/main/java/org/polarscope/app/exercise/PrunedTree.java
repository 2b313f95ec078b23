package org.polarscope.app.exercise;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polarscope.core.code.Block;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.tree.DecoderProfile;
import org.polarscope.core.tree.DecoderTree;
import org.polarscope.core.tree.Node;

/** A decoder's tree as a student draws it, in which a frozen half is a rate-0 leaf too. */
final class PrunedTree {
    private static final String RATE_0 = "rate-0";

    /** @param name of a leaf's type, or for a node that splits the steps that it takes */
    record CostedNode(Block block, boolean isLeaf, String name, int cycles) {}

    private final DecoderTree tree;
    private final List<CostedNode> nodes = new ArrayList<>();

    PrunedTree(PolarCode code, DecoderProfile decoder) {
        tree = DecoderTree.of(code, decoder);
        add(tree.root(), code.block());
    }

    private void add(@Nullable Node node, Block block) {
        if (node == null) {
            nodes.add(new CostedNode(block, true, RATE_0, 0));
        } else if (node.left() == null && node.right() == null) {
            nodes.add(new CostedNode(block, true, node.name(), node.ownCycles()));
        } else {
            String single = node.left() == null ? "only G" : "only F";
            boolean both = node.left() != null && node.right() != null;
            nodes.add(new CostedNode(block, false, both ? "F and G" : single, node.ownCycles()));
            add(node.left(), block.left());
            add(node.right(), block.right());
        }
    }

    PolarCode code() {
        return tree.code();
    }

    DecoderProfile decoder() {
        return tree.profile();
    }

    int cycles() {
        return tree.cycles();
    }

    /** In groups of four bits. */
    String pattern() {
        return code().pattern(code().block()).replaceAll("(.{4})(?!$)", "$1 ");
    }

    /** Parents first, and from left to right. */
    List<CostedNode> nodes() {
        return nodes;
    }

    List<CostedNode> leaves() {
        return nodes.stream().filter(CostedNode::isLeaf).toList();
    }

    List<CostedNode> splits() {
        return nodes.stream().filter(node -> !node.isLeaf()).toList();
    }
}
