package org.polarscope.core.simulation.internal.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.polarscope.core.convolution.Convolution;
import org.polarscope.core.framing.internal.Check;
import org.polarscope.core.framing.internal.Layout;
import org.polarscope.core.tree.DecoderTree;
import org.polarscope.core.tree.Node;
import org.polarscope.core.tree.internal.nodes.BasicNodes;
import org.polarscope.core.tree.internal.nodes.ListNodes;
import org.polarscope.core.tree.internal.nodes.NodeKind;

/** A list decoder's walk through its tree, laid out for the inner loops. */
final class ListSteps {
    enum ListStepKind {
        F,
        G,
        COMBINE,
        RATE_0,
        CHECK,
        REP,
        RATE_1,
        SPC,
        /** These surround a leaf of a PAC code. */
        ENTER_CONVOLVED,
        LEAVE_CONVOLVED,
        LEAVE_CONVOLVED_LAST_BIT
    }

    /** @param taps for a parity check: which of the path's packed bits, as they then stand, add up to it */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record ListStep(ListStepKind kind, int offset, int length, int[] taps) {
        ListStep(ListStepKind kind, int offset, int length) {
            this(kind, offset, length, new int[0]);
        }
    }

    private ListSteps() {}

    static ListStep[] of(DecoderTree tree, Layout layout, Convolution convolution) {
        List<ListStep> steps = new ArrayList<>();
        walk(tree.root(), steps);
        steps.replaceAll(step -> step.kind == ListStepKind.CHECK
                ? new ListStep(ListStepKind.CHECK, step.offset, 1, taps(layout, step.offset))
                : step);
        return (convolution.equals(Convolution.NONE) || steps.size() == 1
                        ? steps
                        : convolved(steps, convolution.memory()))
                .toArray(ListStep[]::new);
    }

    /** Surrounds each leaf, but for the frozen ones that are so far from any information bit that every register is 0. */
    private static List<ListStep> convolved(List<ListStep> plain, int memory) {
        List<ListStep> steps = new ArrayList<>();
        int zeroFrom = 0;
        for (ListStep step : plain) {
            boolean frozen = step.kind == ListStepKind.RATE_0;
            boolean branch =
                    step.kind == ListStepKind.F || step.kind == ListStepKind.G || step.kind == ListStepKind.COMBINE;
            if (branch || (frozen && step.offset >= zeroFrom)) {
                steps.add(step);
                continue;
            }
            steps.add(new ListStep(ListStepKind.ENTER_CONVOLVED, step.offset, step.length));
            steps.add(step);
            steps.add(new ListStep(
                    frozen || step.kind == ListStepKind.REP
                            ? ListStepKind.LEAVE_CONVOLVED_LAST_BIT
                            : ListStepKind.LEAVE_CONVOLVED,
                    step.offset,
                    step.length));
            if (!frozen) {
                zeroFrom = step.offset + step.length + memory;
            }
        }
        return steps;
    }

    /** The bits before an offset stand as the codewords of whole subtrees, one for each 1 in that offset. */
    private static int[] taps(Layout layout, int offset) {
        byte[] taps = layout.summedBy(offset);
        for (int end = offset; end > 0; end &= end - 1) {
            int start = end & (end - 1);
            System.arraycopy(Check.onCodeword(Arrays.copyOfRange(taps, start, end)), 0, taps, start, end - start);
        }
        return PackedChecks.pack(taps);
    }

    private static void walk(Node node, List<ListStep> steps) {
        int offset = node.block().offset();
        int length = node.block().length();
        Node left = node.left();
        Node right = node.right();
        if (left == null || right == null) {
            steps.add(new ListStep(leaf(node.kind().plain()), offset, length));
            return;
        }
        steps.add(new ListStep(ListStepKind.F, offset, length));
        walk(left, steps);
        steps.add(new ListStep(ListStepKind.G, offset, length));
        walk(right, steps);
        steps.add(new ListStep(ListStepKind.COMBINE, offset, length));
    }

    private static ListStepKind leaf(NodeKind kind) {
        if (kind.equals(ListNodes.CHECK)) {
            return ListStepKind.CHECK;
        }
        if (kind.equals(BasicNodes.RATE_0)) {
            return ListStepKind.RATE_0;
        }
        return kind.equals(BasicNodes.REP)
                ? ListStepKind.REP
                : kind.equals(BasicNodes.SPC) ? ListStepKind.SPC : ListStepKind.RATE_1;
    }
}
