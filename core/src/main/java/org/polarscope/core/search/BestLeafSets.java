package org.polarscope.core.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.polarscope.core.alteration.ExactSearch;
import org.polarscope.core.alteration.FrontPoint;
import org.polarscope.core.alteration.SearchSpace;
import org.polarscope.core.tree.CustomLeaf;
import org.polarscope.core.tree.DecoderProfile;
import org.polarscope.core.tree.DecoderTree;

/** Computes the exact front of each set of leaves once, and keeps the best sets so far. */
final class BestLeafSets {
    static final Comparator<String> SHORTEST_FIRST =
            Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());

    /** Equal scores go to the fewest bits of hardware, and then by pattern so that the order is total. */
    private static final Comparator<LeafChoice> ORDER = Comparator.<LeafChoice, Score>comparing(
                    choice -> Score.of(choice.front()))
            .thenComparingInt(choice -> String.join("", choice.patterns()).length())
            .thenComparing(choice -> String.join(" ", choice.patterns()));

    /** The colours that the decoder editor gives its new leaves. */
    private static final int[] COLOURS = {0x12898f, 0xe5534b, 0x0969da, 0xbf3989, 0x7d4e00};

    private final SearchSpace space;
    private final int leafCycles;
    private final List<FrontPoint> present;
    private final Map<List<String>, Score> scores = new HashMap<>();
    private final List<LeafChoice> best = new ArrayList<>();

    BestLeafSets(SearchSpace space, int leafCycles) {
        this.space = space;
        this.leafCycles = leafCycles;
        present = ExactSearch.front(space);
        scores.put(List.of(), Score.of(present));
    }

    /** A set is always listed in one order, so that it can be a key. */
    static List<String> plus(List<String> patterns, String pattern) {
        return Stream.concat(patterns.stream(), Stream.of(pattern))
                .sorted(SHORTEST_FIRST)
                .toList();
    }

    /** The sets with one leaf fewer. */
    static List<List<String>> lessOne(List<String> patterns) {
        return patterns.stream()
                .map(dropped ->
                        patterns.stream().filter(kept -> !kept.equals(dropped)).toList())
                .toList();
    }

    /** The score that a set must reach to enter the ranking. */
    private Score bar() {
        return Score.of(
                best.size() < LeafRanking.LENGTH
                        ? present
                        : best.get(best.size() - 1).front());
    }

    /** The score that a set with one more leaf must reach: it must enter the ranking, and beat the set itself. */
    Score barAbove(List<String> set) {
        Score bar = bar();
        Score own = scores.getOrDefault(set, bar);
        return own.compareTo(bar) < 0 ? own : bar;
    }

    List<LeafChoice> best() {
        return List.copyOf(best);
    }

    int tried() {
        return scores.size() - 1;
    }

    LeafRanking ranking(boolean exact) {
        return new LeafRanking(present, best(), exact, tried());
    }

    Score consider(List<String> patterns) {
        Score known = scores.get(patterns);
        if (known != null) {
            return known;
        }
        DecoderProfile decoder = decoder(patterns);
        List<FrontPoint> front = ExactSearch.front(new SearchSpace(
                DecoderTree.of(space.start().code(), decoder), space.probabilities(), space.maxLoss(), space.locked()));
        Score score = Score.of(front);
        scores.put(patterns, score);
        if (score.compareTo(Score.of(present)) < 0
                && score.compareTo(bar()) <= 0
                && lessOne(patterns).stream().allMatch(fewer -> score.compareTo(consider(fewer)) < 0)) {
            List<CustomLeaf> all = decoder.leaves();
            best.add(new LeafChoice(all.subList(all.size() - patterns.size(), all.size()), decoder, front));
            best.sort(ORDER);
            best.subList(Math.min(best.size(), LeafRanking.LENGTH), best.size()).clear();
        }
        return score;
    }

    DecoderProfile decoder(List<String> patterns) {
        return withLeaves(space.start().profile(), patterns, leafCycles);
    }

    /** Names and colours the new leaves. */
    static DecoderProfile withLeaves(DecoderProfile decoder, List<String> patterns, int leafCycles) {
        List<CustomLeaf> leaves = new ArrayList<>(decoder.leaves());
        for (String pattern : patterns) {
            String name = IntStream.iterate(leaves.size() + 1, number -> number + 1)
                    .mapToObj(number -> "Leaf" + number)
                    .filter(free ->
                            leaves.stream().noneMatch(leaf -> leaf.name().equals(free)))
                    .findFirst()
                    .orElseThrow();
            leaves.add(new CustomLeaf(name, pattern, COLOURS[leaves.size() % COLOURS.length], leafCycles));
        }
        return decoder.withLeaves(leaves);
    }
}
