package org.polarscope.core.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.polarscope.core.code.Block;
import org.polarscope.core.code.Edit;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.tree.internal.nodes.BasicNodes;
import org.polarscope.core.tree.internal.nodes.NodeKind;
import org.polarscope.core.tree.internal.nodes.PatternFamily;

/** The pruned tree that one decoder walks for one code. */
public final class DecoderTree {
    private final PolarCode code;
    private final DecoderProfile profile;
    private final Node root;

    private DecoderTree(PolarCode code, DecoderProfile profile) {
        profile.checkLength(code.n());
        this.code = code;
        this.profile = profile;
        root = build(code::count, code.block(), null, block -> true);
    }

    public static DecoderTree of(PolarCode code, DecoderProfile profile) {
        return new DecoderTree(code, profile);
    }

    public PolarCode code() {
        return code;
    }

    public DecoderProfile profile() {
        return profile;
    }

    public Node root() {
        return root;
    }

    /** The latency: every instruction plus the overhead. */
    public int cycles() {
        return root.subtreeCycles() + profile.overhead();
    }

    public double latencyMicroseconds() {
        return cycles() / profile.clockMHz();
    }

    /** Information bits per cycle. Infinite if the textbook count is 0 cycles. */
    public double bitsPerCycle() {
        return code.k() == 0 ? 0 : (double) code.k() / cycles();
    }

    public double throughputMbps() {
        return bitsPerCycle() * profile.clockMHz();
    }

    /** The latency of the edited code. Only the nodes above the edited bits are classified again. */
    public int cyclesAfter(Edit edit) {
        int[] bits = edit.bits();
        int[] gainBefore = new int[bits.length + 1];
        for (int i = 0; i < bits.length; i++) {
            int wanted = Collections.binarySearch(edit.unfreeze(), bits[i]) >= 0 ? 1 : 0;
            gainBefore[i + 1] = gainBefore[i] + wanted - (code.isInformation(bits[i]) ? 1 : 0);
        }
        PatternFamily.InformationCounts edited = (offset, length) ->
                code.count(offset, length) + gainBefore[rank(bits, offset + length)] - gainBefore[rank(bits, offset)];
        Node after = build(edited, code.block(), root, block -> rank(bits, block.offset()) < rank(bits, block.end()));
        return after.subtreeCycles() + profile.overhead();
    }

    /** The smallest node that covers a block. */
    public Node covering(Block block) {
        Node node = root;
        while (true) {
            Node child =
                    block.offset() < node.block().offset() + node.block().length() / 2 ? node.left() : node.right();
            if (child == null || !child.block().contains(block)) {
                return node;
            }
            node = child;
        }
    }

    /** Whether the node needs an instruction that the published hardware lacks. It decodes correctly all the same. */
    public boolean isOutsideHardware(Node node) {
        return !profile.isTextbook()
                && (node.kind().equals(BasicNodes.RATE_1)
                        || node.kind().equals(BasicNodes.R0)
                        || (node.kind().equals(BasicNodes.REP) && node.block().length() == 2));
    }

    /** The nodes for which {@link #isOutsideHardware} holds. */
    public List<Node> outsideHardware() {
        List<Node> nodes = new ArrayList<>();
        root.visit(node -> {
            if (isOutsideHardware(node)) {
                nodes.add(node);
            }
        });
        return nodes;
    }

    private Node build(
            PatternFamily.InformationCounts bits, Block block, @Nullable Node old, Predicate<Block> changed) {
        if (old != null && !changed.test(block)) {
            return old;
        }
        NodeKind kind = profile.classify(bits, block.offset(), block.length());
        return new Node(
                kind,
                block,
                kind.cycles(block.length(), profile.timing()),
                kind.toLeft().isEmpty() ? null : build(bits, block.left(), old == null ? null : old.left(), changed),
                kind.toRight().isEmpty() ? null : build(bits, block.right(), old == null ? null : old.right(), changed),
                profile.leafOf(kind));
    }

    /** The number of sorted bits below a limit. */
    private static int rank(int[] bits, int limit) {
        int found = Arrays.binarySearch(bits, limit);
        return found >= 0 ? found : -found - 1;
    }
}
