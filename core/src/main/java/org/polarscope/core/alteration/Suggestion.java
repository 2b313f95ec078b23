package org.polarscope.core.alteration;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.polarscope.core.code.Edit;

/**
 * An edit with its price.
 *
 * @param matches the criteria that it applies; any other bits make a leaf of the decoder, or balance k
 * @param boundRatio the bound after the edit over the bound before it
 * @param loss the bound's relative rise once borderline bits have made up for any change in k
 */
public record Suggestion(Edit edit, List<Match> matches, int cycleDelta, double boundRatio, double loss) {
    /** Losses under 1% are as good as none, and would otherwise divide by zero. */
    private static final double NEGLIGIBLE_LOSS = 0.01;

    /** Most cycles saved per loss first; then edits that save none, the least harmful first. */
    static final Comparator<Suggestion> BEST_FIRST = Comparator.comparingDouble(Suggestion::merit)
            .reversed()
            .thenComparingInt(suggestion -> Math.max(suggestion.cycleDelta, 0))
            .thenComparingDouble(Suggestion::loss);

    public Suggestion {
        matches = List.copyOf(matches);
    }

    /** The edit's bits that belong to no criterion. */
    public Edit balancing() {
        Set<Integer> matched = new HashSet<>();
        matches.forEach(match -> Arrays.stream(match.edit().bits()).forEach(matched::add));
        Predicate<Integer> plain = bit -> !matched.contains(bit);
        return new Edit(
                edit.freeze().stream().filter(plain).toList(),
                edit.unfreeze().stream().filter(plain).toList());
    }

    /** For edits that all lead to one k. Those within 1% of the lowest bound count as equal, and the fastest leads. */
    static List<Suggestion> lowestBoundFirst(List<Suggestion> suggestions) {
        double harmless = (1 + NEGLIGIBLE_LOSS)
                * suggestions.stream().mapToDouble(Suggestion::boundRatio).min().orElse(0);
        return suggestions.stream()
                .sorted(Comparator.<Suggestion>comparingDouble(one -> Math.max(one.boundRatio, harmless))
                        .thenComparingInt(Suggestion::cycleDelta))
                .toList();
    }

    private double merit() {
        return Math.max(-cycleDelta, 0) / Math.max(loss, NEGLIGIBLE_LOSS);
    }
}
