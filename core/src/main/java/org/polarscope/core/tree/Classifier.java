package org.polarscope.core.tree;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The one place where a pattern becomes a node. */
final class Classifier {
    /** A pattern, seen through the number of information bits in any run of it. */
    interface Counts {
        int count(int offset, int length);
    }

    private static final NodeType[] FIXED_LEAVES = Arrays.stream(NodeType.values())
            .filter(type -> !type.pattern.isEmpty())
            .toArray(NodeType[]::new);

    private Classifier() {}

    /** A custom leaf for the pattern, which comes before every rule. */
    static @Nullable CustomLeaf customLeaf(DecoderProfile profile, Counts bits, int offset, int length) {
        for (CustomLeaf leaf : profile.leaves()) {
            if (leaf.pattern().length() == length && matches(bits, offset, leaf.pattern())) {
                return leaf;
            }
        }
        return null;
    }

    /** The first rule that fits, among the nodes that the decoder has, wins. */
    static NodeType classify(DecoderProfile profile, Counts bits, int offset, int length) {
        int count = bits.count(offset, length);
        if (count == 0 && (length == 1 || profile.has(NodeType.RATE_0))) {
            return NodeType.RATE_0;
        }
        if (count == length && (length == 1 || profile.has(NodeType.RATE_1))) {
            return NodeType.RATE_1;
        }
        if (count == 1
                && profile.has(NodeType.REP)
                && length <= profile.repLimit()
                && bits.count(offset + length - 1, 1) == 1) {
            return NodeType.REP;
        }
        for (NodeType leaf : FIXED_LEAVES) {
            if (leaf.pattern.length() == length && profile.has(leaf) && matches(bits, offset, leaf.pattern)) {
                return leaf;
            }
        }
        int half = length / 2;
        int right = bits.count(offset + half, half);
        boolean leftFrozen = right == count;
        boolean rightFull = right == half;
        boolean rightSpc = half >= 4 && right == half - 1 && bits.count(offset + half, 1) == 0;
        if (leftFrozen && rightFull && profile.has(NodeType.ZERO_R1)) {
            return NodeType.ZERO_R1;
        }
        if (leftFrozen && rightSpc && profile.has(NodeType.ZERO_SPC)) {
            return NodeType.ZERO_SPC;
        }
        if (rightFull && profile.has(NodeType.R1)) {
            return NodeType.R1;
        }
        if (rightSpc && profile.has(NodeType.RSPC)) {
            return NodeType.RSPC;
        }
        if (right == 0 && profile.has(NodeType.R0)) {
            return NodeType.R0;
        }
        return leftFrozen && profile.has(NodeType.ZERO_R) ? NodeType.ZERO_R : NodeType.RATE_R;
    }

    private static boolean matches(Counts bits, int offset, String pattern) {
        for (int i = 0; i < pattern.length(); i++) {
            if (bits.count(offset + i, 1) != pattern.charAt(i) - '0') {
                return false;
            }
        }
        return true;
    }
}
