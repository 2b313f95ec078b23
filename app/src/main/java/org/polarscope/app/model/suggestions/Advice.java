package org.polarscope.app.model.suggestions;

import java.util.List;
import org.polarscope.app.text.Numbers;
import org.polarscope.app.text.Phrases;
import org.polarscope.app.workspace.Analysis;
import org.polarscope.core.alteration.Advisor;
import org.polarscope.core.alteration.Suggestion;
import org.polarscope.core.code.Edit;
import org.polarscope.core.tree.DecoderProfile;

/** What the suggestions panel says about a code. */
public record Advice(
        String rateNotice, String warning, String heading, List<Suggestion> suggestions, String whenEmpty) {
    private static final int MAX_SINGLES = 60;

    public enum Category {
        SWAPS("Swaps"),
        SINGLES("Single matches"),
        HISTORY("History");

        private final String label;

        Category(String label) {
            this.label = label;
        }

        @Override
        public String toString() {
            return label;
        }
    }

    /** While k is off, the edits that restore it take the place of swaps, which would keep it off. */
    public static Advice of(Analysis now, Category mode) {
        int surplus = now.baselineLink().payloadChange(Edit.between(now.baseline(), now.code()));
        String rate = surplus == 0 ? "" : rateNotice(now, surplus);
        String warning = warning(now);
        return switch (mode) {
            case HISTORY -> new Advice(rate, warning, "History", List.of(), "");
            case SINGLES ->
                new Advice(rate, warning, "Suggestions", ranked(now, singles(now)), noSingles(now.decoder()));
            case SWAPS ->
                surplus != 0
                        ? new Advice(rate + " These edits restore it.", warning, "Restore k", restoring(now), "")
                        : new Advice(
                                rate,
                                warning,
                                "Suggestions",
                                ranked(now, now.advisor().swaps()),
                                now.advisor().blockEdits().isEmpty()
                                        ? noSingles(now.decoder())
                                        : "No combination saves "
                                                + now.decoder().timeUnit() + "s and keeps k. Single matches may.");
        };
    }

    /** Each has its loss predicted, so a long list is first cut by the bound. */
    private static List<Suggestion> singles(Analysis now) {
        return now.advisor().blockEdits().stream()
                .limit(Math.max(MAX_SINGLES, now.advisor().singles().size()))
                .toList();
    }

    private static List<Suggestion> restoring(Analysis now) {
        List<Suggestion> edits = now.advisor().restoring(now.baseline());
        return now.predictedLoss().map(known -> known.leastLossFirst(edits)).orElse(edits);
    }

    private static String noSingles(DecoderProfile decoder) {
        if (decoder.visitsEveryBit()) {
            return decoder.family() + " visits every bit, so no swap changes its " + decoder.timeUnit() + "s.";
        }
        return Advisor.usesCriteriaAlone(decoder)
                ? "None of the seven criteria matches this code."
                : "No edit of up to three bits makes a faster leaf.";
    }

    private static String rateNotice(Analysis now, int surplus) {
        boolean byK = surplus == now.code().k() - now.baseline().k();
        int own = byK ? now.code().k() : now.link().rate().payloadBits();
        return (byK ? "k is " : "The payload is ") + own + ", " + Math.abs(surplus) + (surplus > 0 ? " more" : " fewer")
                + " than the baseline's " + (own - surplus) + ", so the rates differ.";
    }

    private static List<Suggestion> ranked(Analysis now, List<Suggestion> suggestions) {
        return now.predictedLoss().map(known -> known.ranked(suggestions)).orElse(suggestions);
    }

    private static String warning(Analysis now) {
        List<Integer> bits = Advisor.unreliable(now.code(), now.baseline(), now.probabilities());
        if (bits.isEmpty()) {
            return "";
        }
        return (bits.size() == 1
                        ? "Bit " + bits.get(0) + " is very unreliable, yet carries information: it"
                        : "Bits " + Phrases.bits(bits) + " are very unreliable, yet carry information: the worst")
                + " fails with probability "
                + Numbers.scientificOfLog(
                        now.probabilities().shown(now.probabilities().log(bits.get(0)))) + ".";
    }
}
