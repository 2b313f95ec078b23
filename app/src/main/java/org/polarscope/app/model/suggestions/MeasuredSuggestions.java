package org.polarscope.app.model.suggestions;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.polarscope.app.text.ChannelWords;
import org.polarscope.app.text.LossWords;
import org.polarscope.app.text.Phrases;
import org.polarscope.app.workspace.MeasuredEdits;
import org.polarscope.app.workspace.Workspace;
import org.polarscope.core.alteration.Suggestion;
import org.polarscope.core.code.PolarCode;

/** The measured cost of suggested edits, for a decoder that has no prediction. */
public record MeasuredSuggestions(Workspace workspace) {
    /** A smaller loss, in dB, counts as this much when edits are ranked. */
    private static final double NEGLIGIBLE_DB = 0.005;

    public boolean apply() {
        return MeasuredEdits.appliesTo(workspace.now().link());
    }

    /** Has these measured in the background, in place of any that were asked for before. */
    public void ask(List<Suggestion> suggestions) {
        workspace
                .measuredEdits()
                .ask(
                        MeasuredEdits.Asker.SUGGESTIONS,
                        apply() ? suggestions.stream().map(this::edited).toList() : List.of());
    }

    /** What the edit adds to the open code's loss. Both are measured on the same frames. */
    public OptionalDouble loss(Suggestion suggestion) {
        MeasuredEdits measured = workspace.measuredEdits();
        return Optional.of(edited(suggestion))
                .filter(unused -> apply())
                .flatMap(measured::lossOf)
                .flatMap(after -> measured.lossOf(workspace.now().code()).map(before -> after.value() - before.value()))
                .map(OptionalDouble::of)
                .orElse(OptionalDouble.empty());
    }

    /** Such as "loses 0.012 dB at FER 10⁻³, measured". */
    public Optional<String> sentence(Suggestion suggestion) {
        return loss(suggestion).stream()
                .mapToObj(loss -> LossWords.change(workspace.now().channel(), loss) + " at FER "
                        + Phrases.fer(workspace.measuredEdits().fer()) + ", measured")
                .findAny();
    }

    /**
     * Puts the first few in the order of their measurements, once all of them have one: most time saved for the loss
     * first, and then those that save none, by their loss.
     */
    public List<Suggestion> ranked(List<Suggestion> suggestions, int first) {
        List<Suggestion> head = suggestions.subList(0, Math.min(first, suggestions.size()));
        if (!apply() || !head.stream().map(this::edited).allMatch(workspace.measuredEdits()::isSettled)) {
            return suggestions;
        }
        double negligible = NEGLIGIBLE_DB
                * Math.pow(10, 3 - ChannelWords.decimals(workspace.now().channel()));
        ToDoubleFunction<Suggestion> loss = one -> loss(one).orElse(Double.POSITIVE_INFINITY);
        Comparator<Suggestion> byLoss = Comparator.comparingDouble(loss);
        Comparator<Suggestion> order = head.stream().allMatch(this::restoresRate)
                ? byLoss
                : Comparator.<Suggestion>comparingDouble(one ->
                                Math.min(0, one.cycleDelta()) / Math.max(negligible, loss.applyAsDouble(one)) + 0.0)
                        .thenComparing(byLoss);
        return Stream.concat(head.stream().sorted(order), suggestions.stream().skip(head.size()))
                .toList();
    }

    private boolean restoresRate(Suggestion suggestion) {
        return suggestion.edit().deltaK() != 0
                && edited(suggestion).k() == workspace.now().baseline().k();
    }

    private PolarCode edited(Suggestion suggestion) {
        return workspace.now().code().apply(suggestion.edit());
    }
}
