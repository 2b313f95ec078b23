package org.polarscope.core.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.polarscope.core.BadInputException;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.search.FamilyRanking.Objective;
import org.polarscope.core.tree.DecoderProfile;
import org.polarscope.core.tree.DecoderTree;

/**
 * Ranks sets of leaves for codes that stay as they are. A node's kind depends on its own pattern alone, so a new leaf
 * replaces the nodes that have its pattern and changes no other. A set's cycles therefore follow from counts of nodes,
 * with no tree built, and that is quick enough to try every set.
 */
final class FamilySearch {
    /** The most patterns that are combined, for sets of one, two and three. Each limit allows about 4.5 million sets. */
    private static final int[] MAX_PATTERNS = {Integer.MAX_VALUE, 3000, 300};

    /** The share of the progress that finding the patterns takes. */
    private static final double FINDING = 0.3;

    private static final Comparator<FamilyLeaf> LONGEST_FIRST =
            Comparator.<FamilyLeaf>comparingInt(leaf -> -leaf.pattern.length()).thenComparing(leaf -> leaf.pattern);

    /** A set, longest leaf first, with the cycles of the slowest code and the sum over all the codes. */
    private record Scored(List<FamilyLeaf> leaves, long worst, long total) {
        List<String> patterns() {
            return leaves.stream()
                    .map(leaf -> leaf.pattern)
                    .sorted(BestLeafSets.SHORTEST_FIRST)
                    .toList();
        }
    }

    private final List<PolarCode> codes;
    private final DecoderProfile decoder;
    private final LeafRequest request;
    private final Objective objective;
    private final DoubleConsumer progress;
    private final Comparator<Scored> byCycles;

    /** Equal cycles go to the fewest bits of hardware, and then by pattern so that the order is total. */
    private final Comparator<Scored> order;

    /** Each member's present cycles, and below the members by those cycles and their sum. */
    private final int[] cycles;

    private final int[] slowestFirst;
    private final long total;
    private final Map<String, FamilyLeaf> found = new HashMap<>();
    private final List<Scored> best = new ArrayList<>();

    private FamilySearch(
            List<PolarCode> codes,
            DecoderProfile decoder,
            LeafRequest request,
            Objective objective,
            DoubleConsumer progress) {
        this.codes = codes;
        this.decoder = decoder;
        this.request = request;
        this.objective = objective;
        this.progress = progress;
        byCycles = objective == Objective.WORST
                ? Comparator.comparingLong(Scored::worst).thenComparingLong(Scored::total)
                : Comparator.comparingLong(Scored::total).thenComparingLong(Scored::worst);
        order = byCycles.thenComparingInt(set -> String.join("", set.patterns()).length())
                .thenComparing(set -> String.join(" ", set.patterns()));
        cycles = new int[codes.size()];
        for (int member = 0; member < cycles.length; member++) {
            progress.accept(FINDING * member / cycles.length);
            DecoderTree tree = tree(codes.get(member), decoder);
            cycles[member] = tree.cycles();
            findPatterns(tree, member);
        }
        total = IntStream.of(cycles).asLongStream().sum();
        slowestFirst = IntStream.range(0, cycles.length)
                .boxed()
                .sorted(Comparator.comparingInt(member -> -cycles[member]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    static FamilyRanking rank(
            List<PolarCode> codes,
            DecoderProfile decoder,
            LeafRequest request,
            Objective objective,
            DoubleConsumer progress) {
        LeafSearch.refusal(decoder).ifPresent(cause -> {
            throw new BadInputException(cause);
        });
        if (codes.isEmpty() || codes.size() > FamilyRanking.MAX_CODES) {
            throw new BadInputException("Leaves are chosen for a family of 1 to " + FamilyRanking.MAX_CODES
                    + " codes, but this one has " + codes.size() + ".");
        }
        return new FamilySearch(codes, decoder, request, objective, progress).run();
    }

    private void findPatterns(DecoderTree tree, int member) {
        tree.root().visit(node -> {
            int length = node.block().length();
            if (length >= 2 && length <= request.maxLength() && node.custom().isEmpty()) {
                String pattern = tree.code().pattern(node.block());
                if (pattern.contains("1")) {
                    found.computeIfAbsent(pattern, this::leaf).addNodeOf(member);
                }
            }
        });
    }

    private FamilyLeaf leaf(String pattern) {
        PolarCode code = PolarCode.ofPattern(pattern);
        return new FamilyLeaf(tree(code, decoder), tree(code, withLeaves(List.of(pattern))));
    }

    private FamilyRanking run() {
        List<FamilyLeaf> useful =
                found.values().stream().filter(leaf -> leaf.saving > 0).toList();
        List<FamilyLeaf> combined = useful.stream()
                .map(leaf -> score(List.of(leaf), Long.MAX_VALUE))
                .sorted(order)
                .limit(MAX_PATTERNS[request.count() - 1])
                .map(alone -> alone.leaves.get(0))
                .sorted(LONGEST_FIRST)
                .toList();
        for (int i = 0; i < combined.size(); i++) {
            double setsLeft = Math.pow(1 - (double) i / combined.size(), request.count());
            progress.accept(FINDING + (1 - FINDING) * (1 - setsLeft));
            considerAll(List.of(combined.get(i)), combined.subList(i + 1, combined.size()));
        }
        FamilyRanking ranking = new FamilyRanking(
                objective,
                choice(List.of()),
                best.stream().map(set -> choice(set.patterns())).toList(),
                combined.size() == useful.size());
        progress.accept(1);
        return ranking;
    }

    /** The set itself, and every larger one that adds some of the later leaves. */
    private void considerAll(List<FamilyLeaf> set, List<FamilyLeaf> later) {
        checkInterrupt();
        consider(set);
        for (int i = 0; set.size() < request.count() && i < later.size(); i++) {
            List<FamilyLeaf> larger = new ArrayList<>(set);
            larger.add(later.get(i));
            considerAll(larger, later.subList(i + 1, later.size()));
        }
    }

    private void consider(List<FamilyLeaf> set) {
        long worstAllowed = Long.MAX_VALUE;
        if (best.size() == LeafRanking.LENGTH) {
            Scored last = best.get(best.size() - 1);
            boolean slowerInTotal = total - saving(set, FamilyLeaf::nodes) > last.total;
            if (objective == Objective.WORST) {
                worstAllowed = slowerInTotal ? last.worst - 1 : last.worst;
            } else if (slowerInTotal) {
                return;
            }
        }
        Scored scored = score(set, worstAllowed);
        if (scored.worst <= worstAllowed && set.stream().allMatch(leaf -> isWorseWithout(scored, leaf))) {
            best.add(scored);
            best.sort(order);
            best.subList(Math.min(best.size(), LeafRanking.LENGTH), best.size()).clear();
        }
    }

    private boolean isWorseWithout(Scored set, FamilyLeaf dropped) {
        List<FamilyLeaf> fewer =
                set.leaves.stream().filter(leaf -> !leaf.equals(dropped)).toList();
        return byCycles.compare(set, score(fewer, Long.MAX_VALUE)) < 0;
    }

    /** Stops looking for the slowest code once it finds one that is slower than allowed. No leaf slows a code. */
    private Scored score(List<FamilyLeaf> set, long worstAllowed) {
        checkInterrupt();
        long worst = 0;
        for (int member : slowestFirst) {
            if (worst > worstAllowed || cycles[member] <= worst) {
                break;
            }
            worst = Math.max(worst, cycles[member] - saving(set, leaf -> leaf.nodesOf(member)));
        }
        return new Scored(set, worst, total - saving(set, FamilyLeaf::nodes));
    }

    /** The set is longest first. A leaf saves nothing at the nodes that a longer leaf has removed. */
    private static long saving(List<FamilyLeaf> set, ToLongFunction<FamilyLeaf> nodes) {
        long[] replaced = new long[set.size()];
        long saving = 0;
        for (int i = 0; i < replaced.length; i++) {
            replaced[i] = nodes.applyAsLong(set.get(i));
            for (int longer = 0; longer < i && replaced[i] > 0; longer++) {
                replaced[i] -= replaced[longer] * set.get(longer).hides(set.get(i));
            }
            saving += replaced[i] * set.get(i).saving;
        }
        return saving;
    }

    /** Its cycles are counted on the real trees. */
    private FamilyRanking.Choice choice(List<String> patterns) {
        DecoderProfile extended = withLeaves(patterns);
        return new FamilyRanking.Choice(
                patterns,
                extended,
                codes.stream().map(code -> tree(code, extended).cycles()).toList());
    }

    private DecoderProfile withLeaves(List<String> patterns) {
        return BestLeafSets.withLeaves(decoder, patterns, request.cycles());
    }

    private static DecoderTree tree(PolarCode code, DecoderProfile decoder) {
        checkInterrupt();
        return DecoderTree.of(code, decoder);
    }

    private static void checkInterrupt() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
    }
}
