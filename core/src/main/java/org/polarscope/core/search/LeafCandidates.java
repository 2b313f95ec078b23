package org.polarscope.core.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.polarscope.core.alteration.SearchSpace;
import org.polarscope.core.alteration.internal.Excess;
import org.polarscope.core.code.Block;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.tree.CustomLeaf;
import org.polarscope.core.tree.DecoderProfile;
import org.polarscope.core.tree.DecoderTree;
import org.polarscope.core.tree.Node;

/**
 * The patterns that could become leaves, and where. They come from the loss and not from the starting code: a pattern
 * is left out of a block only if no code within the loss has it there.
 */
final class LeafCandidates {
    final Excess excess;
    final int n;

    /** Of the leaves, shortest first. */
    final List<Integer> lengths;

    /** By a bit's value, and then by its index. */
    private final double[][] costs;

    private final int[] cycles;
    final SearchSpace space;

    LeafCandidates(SearchSpace space, LeafRequest request) {
        this.space = space;
        n = space.start().code().n();
        excess = new Excess(space.start().code(), space.probabilities(), space.maxLoss(), space.locked());
        lengths = IntStream.iterate(2, length -> length <= Math.min(n, request.maxLength()), length -> 2 * length)
                .boxed()
                .toList();
        cycles = lengths.stream()
                .mapToInt(length -> cyclesOf(new CustomLeaf("any", "1".repeat(length), 0, request.cycles())))
                .toArray();
        costs = new double[2][n];
        for (int bit = 0; bit < n; bit++) {
            costs[0][bit] = excess.of(bit, false);
            costs[1][bit] = excess.of(bit, true);
        }
    }

    /** False only if no code within the loss has such a pattern at this offset. */
    boolean fits(Prefix prefix, int offset) {
        double total = 0;
        int count = 0;
        for (int i = 0; i < prefix.bits().length() && total <= excess.budget; i++) {
            int value = prefix.bits().charAt(i) - '0';
            total += costs[value][offset + i];
            count += value;
        }
        return total <= excess.budget
                && (!prefix.isWhole() || total <= excess.allowance(new Block(offset, prefix.length()), count));
    }

    /** What a new leaf of this length takes, with its further words. */
    int cycles(int length) {
        return cycles[lengths.indexOf(length)];
    }

    /** False for a pattern that has a custom leaf, or that is one node already and no slower than a new leaf. */
    boolean isWorthALeaf(String pattern) {
        DecoderTree tree =
                DecoderTree.of(PolarCode.ofPattern(pattern), space.start().profile());
        Node node = tree.root();
        boolean single = node.left() == null && node.right() == null && !tree.isOutsideHardware(node);
        return pattern.contains("1")
                && node.custom().isEmpty()
                && !(single && node.ownCycles() <= cycles(pattern.length()));
    }

    private int cyclesOf(CustomLeaf leaf) {
        DecoderProfile decoder = space.start().profile().withLeaves(List.of(leaf));
        return DecoderTree.of(PolarCode.ofPattern(leaf.pattern()), decoder)
                .root()
                .ownCycles();
    }

    /** Every candidate, unless there are more than a limit. */
    Optional<List<String>> all(int limit) {
        List<String> found = new ArrayList<>();
        lengths.forEach(length -> collect(new Prefix(length, ""), found, limit));
        return found.size() > limit ? Optional.empty() : Optional.of(found);
    }

    private void collect(Prefix prefix, List<String> found, int limit) {
        if (found.size() > limit
                || IntStream.range(0, n / prefix.length()).noneMatch(block -> fits(prefix, block * prefix.length()))) {
            return;
        }
        if (!prefix.isWhole()) {
            prefix.longer().forEach(longer -> collect(longer, found, limit));
        } else if (isWorthALeaf(prefix.bits())) {
            found.add(prefix.bits());
        }
    }
}
