package org.polarscope.core.io;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * The readings of a file that are worth a look.
 *
 * @param readings the best first, and never empty
 * @param question what must be answered before the first can be used, with the flags that answer it
 */
public record Verdict(List<Reading> readings, Optional<String> question) {
    private static final int MAX_SHOWN = 6;

    /** Bit reversal is the less usual convention, so a small code needs more than one violation to prove it. */
    private static final int REVERSAL_MARGIN = 3;

    /** {@code formStated}: whether the user or the file has said what the numbers mean. */
    static Verdict weigh(List<Reading> all, boolean formStated) {
        List<Reading> ranked = all.stream()
                .filter(reading -> !formStated
                        || !reading.bitReversed
                        || naturalTwin(reading, all)
                                .map(twin -> reading.evidence.outweighs(twin.evidence, REVERSAL_MARGIN))
                                .orElse(true))
                .sorted(Comparator.comparingDouble(reading -> reading.evidence.share()))
                .toList();
        Reading best = ranked.get(0);
        List<Reading> open = new ArrayList<>(List.of(best));
        for (Reading rival : ranked.subList(1, ranked.size())) {
            boolean beaten = rival.column.equals(best.column)
                    ? best.evidence.outweighs(
                            rival.evidence, best.bitReversed && !rival.bitReversed ? REVERSAL_MARGIN : 1)
                    : !rival.evidence.isPlausible()
                            || ranked.stream()
                                    .anyMatch(other -> other.column.equals(rival.column)
                                            && other.evidence.outweighs(rival.evidence, 1));
            if (!beaten && open.size() < MAX_SHOWN && open.stream().noneMatch(rival::gives)) {
                open.add(rival);
            }
        }
        return new Verdict(List.copyOf(open), question(open, formStated));
    }

    private static Optional<Reading> naturalTwin(Reading reading, List<Reading> all) {
        return all.stream()
                .filter(other -> !other.bitReversed
                        && other.column.equals(reading.column)
                        && other.form == reading.form
                        && other.base == reading.base
                        && other.lowerIsBetter == reading.lowerIsBetter)
                .findFirst();
    }

    private static Optional<String> question(List<Reading> open, boolean formStated) {
        Reading best = open.get(0);
        if (open.size() > 1 || (!formStated && !best.evidence.isPlausible())) {
            boolean arrays = open.stream().anyMatch(reading -> !reading.column.equals(best.column));
            return Optional.of((best.evidence.isPlausible()
                            ? "More than one reading fits."
                            : "No reading looks like a good polar code.")
                    + " Choose one:"
                    + open.stream()
                            .map(reading -> "\n  " + reading.flags(arrays) + (reading.needsN() ? " --n N" : "")
                                    + (reading.needsK() ? " --k K" : "") + "\n      " + reading.description() + "; "
                                    + reading.fit())
                            .collect(Collectors.joining()));
        }
        if (best.needsN() || best.needsK()) {
            return Optional.of("It reads as " + best.description() + ", which leaves "
                    + (best.needsK()
                            ? "k open. Pass --k."
                            : "N open. Pass --n; the shortest that fits is "
                                    + best.code().n() + "."));
        }
        return Optional.empty();
    }
}
