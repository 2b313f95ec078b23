package org.polarscope.core.io;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.polarscope.core.io.internal.importing.ImportMessage;
import org.polarscope.core.io.internal.importing.MissingHint;
import org.polarscope.core.io.internal.importing.Prompts;

/**
 * Decides whether one reading of a file is certain. It is only if nothing casts doubt on its array, it fits the partial
 * order far better than the array's other readings, and no other array is a plausible rival.
 */
final class CertaintyCheck {
    private static final int MAX_OFFERED = 70;
    private static final int MAX_LISTED = 6;

    /** Bit reversal is the less usual convention, so a small code needs more than one violation to prove it. */
    private static final int REVERSAL_MARGIN = 3;

    /** A {@link Verdict} whose question is not yet worded for the window or the command line. */
    record Finding(List<Reading> readings, Optional<ImportMessage> question) {}

    private final boolean formStated;
    private final boolean arrayChosen;
    private final boolean embedded;

    /**
     * @param formStated whether the user or the file has said what the numbers mean
     * @param arrayChosen whether the user has named the array, which settles any doubt about it
     * @param embedded whether the file holds other things, so that a list need not be a code just for being there
     */
    CertaintyCheck(boolean formStated, boolean arrayChosen, boolean embedded) {
        this.formStated = formStated;
        this.arrayChosen = arrayChosen;
        this.embedded = embedded;
    }

    /** A doubt about the whole file comes before any other. */
    Finding of(List<Reading> all, Optional<ImportMessage> doubt) {
        Map<String, List<Reading>> byArray = new LinkedHashMap<>();
        all.forEach(reading -> byArray.computeIfAbsent(reading.column.array(), unused -> new ArrayList<>())
                .add(reading));
        List<List<Reading>> arrays = byArray.values().stream()
                .map(this::unbeaten)
                .sorted(Comparator.<List<Reading>, Boolean>comparing(
                                readings -> !readings.get(0).evidence.isPlausible())
                        .thenComparing(readings -> !readings.get(0).isDistinctive())
                        .thenComparing(readings ->
                                readings.get(0).needsK() || readings.get(0).needsN())
                        .thenComparing(readings -> !readings.get(0).isNamedAsACode()))
                .toList();
        Reading best = arrays.get(0).get(0);
        List<Reading> open = new ArrayList<>();
        for (List<Reading> readings : arrays) {
            boolean counts = readings.get(0).equals(best)
                    || (isRival(readings.get(0), best) && readings.stream().noneMatch(best::agreesWith));
            for (Reading reading : counts ? readings : List.<Reading>of()) {
                if (open.size() < MAX_OFFERED && open.stream().noneMatch(reading::gives)) {
                    open.add(reading);
                }
            }
        }
        Optional<ImportMessage> why = arrayChosen
                ? Optional.empty()
                : doubt.or(() -> open.stream()
                        .flatMap(reading -> reading.column.doubt().stream())
                        .findFirst()
                        .or(() -> weakness(best))
                        .map(reason -> prompts -> reason));
        why.ifPresent(reason -> open.replaceAll(reading -> reading.doubted(reason.with(Prompts.PLAIN))));
        return new Finding(List.copyOf(open), question(open, why));
    }

    /** One array's readings that the best of them does not rule out, the best first. */
    private List<Reading> unbeaten(List<Reading> all) {
        List<Reading> ranked = all.stream()
                .filter(reading -> !formStated
                        || !reading.bitReversed
                        || naturalTwin(reading, all)
                                .map(twin -> reading.evidence.outweighs(twin.evidence, REVERSAL_MARGIN))
                                .orElse(true))
                .sorted(Comparator.comparingDouble(reading -> reading.evidence.share()))
                .toList();
        Reading best = ranked.get(0);
        return ranked.stream()
                .filter(rival -> !best.evidence.outweighs(
                        rival.evidence, best.bitReversed && !rival.bitReversed ? REVERSAL_MARGIN : 1))
                .limit(MAX_LISTED)
                .toList();
    }

    /**
     * Whether another array could be the code. Short constants and runs of bits fit the partial order by chance, and do
     * not count.
     */
    private static boolean isRival(Reading other, Reading best) {
        if (!other.evidence.isPlausible()) {
            return !best.evidence.isPlausible()
                    || (other.isNamedAsACode()
                            && !best.isNamedAsACode()
                            && other.code().n() >= best.code().n());
        }
        return !best.isDistinctive()
                || !other.isSlight()
                || (other.isNamedAsACode() && other.code().n() >= 8 && !other.isTrivial());
    }

    private Optional<String> weakness(Reading best) {
        boolean convincing =
                formStated || (!best.isTrivial() && (!embedded || best.isDistinctive() || best.isNamedAsACode()));
        return convincing || !best.evidence.isPlausible()
                ? Optional.empty()
                : Optional.of("Nothing in the file is clearly a polar code: this could be any constant.");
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

    private Optional<ImportMessage> question(List<Reading> open, Optional<ImportMessage> doubt) {
        Reading best = open.get(0);
        if (doubt.isPresent() || open.size() > 1 || (!formStated && !best.evidence.isPlausible())) {
            boolean arrays =
                    doubt.isPresent() || open.stream().anyMatch(reading -> !reading.column.equals(best.column));
            ImportMessage reason = doubt.orElse(prompts -> best.evidence.isPlausible()
                    ? "More than one reading fits."
                    : "No reading looks like a good polar code.");
            return Optional.of(prompts -> reason.with(prompts)
                    + " Choose one:"
                    + open.stream()
                            .limit(MAX_LISTED)
                            .map(reading -> "\n  " + prompts.offer(reading.choice(arrays)))
                            .collect(Collectors.joining())
                    + (open.size() > MAX_LISTED ? "\n  and " + (open.size() - MAX_LISTED) + " more." : ""));
        }
        if (best.needsN() || best.needsK()) {
            return Optional.of(prompts -> "It reads as " + best.description() + ", which leaves "
                    + (best.needsK()
                            ? "k open. " + prompts.opening(MissingHint.DIMENSION)
                            : "N open. " + prompts.opening(MissingHint.LENGTH) + "; the shortest that fits is "
                                    + best.code().n())
                    + ".");
        }
        return Optional.empty();
    }
}
