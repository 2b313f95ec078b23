package org.polarscope.core.search;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;

/**
 * Tries every leaf that could join a set, by branch and bound over the bits of its pattern. The most promising comes
 * first, so that its score soon prunes the rest. Its limits count work and not time, so a result is repeatable.
 */
final class NextLeaf {
    private static final int MAX_PREFIXES = 30_000;

    /** How many prefixes are still followed to a pattern once that limit is passed. */
    private static final int DIVES = 60;

    private record OpenPrefix(Prefix prefix, double total) {}

    private static final Comparator<OpenPrefix> ORDER = Comparator.comparingDouble(OpenPrefix::total)
            .thenComparingInt(open -> open.prefix.length() - open.prefix.bits().length())
            .thenComparing(open -> open.prefix.bits());

    private final LeafCandidates candidates;
    private final BestLeafSets standings;
    private final Bounds bounds;
    private final List<String> set;

    NextLeaf(LeafCandidates candidates, BestLeafSets standings, Bounds bounds, List<String> set) {
        this.candidates = candidates;
        this.standings = standings;
        this.bounds = bounds;
        this.set = set;
    }

    /** Returns whether every leaf of these lengths was tried or ruled out, within so many exact fronts. */
    boolean search(List<Integer> lengths, int maxFronts) {
        Queue<OpenPrefix> queue = new PriorityQueue<>(ORDER);
        lengths.forEach(length -> queue.add(open(new Prefix(length, ""))));
        int lastFront = standings.tried() + maxFronts;
        int branched = 0;
        while (!queue.isEmpty() && !bounds.rulesOut(queue.element().total, standings.barAbove(set))) {
            if (standings.tried() >= lastFront) {
                return false;
            }
            Prefix prefix = queue.remove().prefix;
            if (prefix.isWhole()) {
                consider(prefix);
            } else if (++branched <= MAX_PREFIXES) {
                longer(prefix).forEach(queue::add);
            } else if (branched <= MAX_PREFIXES + DIVES) {
                queue.add(dive(prefix));
            }
        }
        return branched <= MAX_PREFIXES;
    }

    private void consider(Prefix leaf) {
        if (candidates.isWorthALeaf(leaf.bits())
                && !set.contains(leaf.bits())
                && !bounds.rulesOut(leaf, standings.barAbove(set))) {
            standings.consider(BestLeafSets.plus(set, leaf.bits()));
        }
    }

    private OpenPrefix dive(Prefix prefix) {
        OpenPrefix next = longer(prefix).min(ORDER).orElseThrow();
        return next.prefix.isWhole() ? next : dive(next.prefix);
    }

    private Stream<OpenPrefix> longer(Prefix prefix) {
        return prefix.longer().stream().map(this::open);
    }

    private OpenPrefix open(Prefix prefix) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        return new OpenPrefix(prefix, bounds.total(prefix));
    }
}
