package org.polarscope.app.model.search;

import java.math.BigDecimal;
import java.math.MathContext;
import org.polarscope.app.workspace.Analysis;
import org.polarscope.core.BadInputException;
import org.polarscope.core.alteration.SearchSpace;
import org.polarscope.core.alteration.SwapSearch;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.search.LeafRequest;
import org.polarscope.core.search.Search;

/** What the Search tab's fields ask for. */
public record SearchQuery(
        Algorithm method,
        Channel channel,
        double level,
        double maxLoss,
        int borderline,
        int fromCriteria,
        int swaps,
        LeafRequest leaves) {

    public enum Algorithm {
        EXACT("Exact front"),
        SWAPS("Paper's swap search"),
        LEAVES("New leaves");

        private final String label;

        Algorithm(String label) {
            this.label = label;
        }

        @Override
        public String toString() {
            return label;
        }
    }

    public SearchQuery {
        channel.checkLevel(level);
        SearchSpace.checkLoss(maxLoss);
        if (borderline < 0 || fromCriteria < 0 || swaps < 1) {
            throw new BadInputException("Candidate counts cannot be negative, and there must be at least one swap.");
        }
    }

    /** Where the baseline has the target FER, or at the design's noise level until that is known. */
    public static double usualLevel(Analysis now) {
        double level = now.predictedLoss().stream()
                .flatMapToDouble(known -> known.baseline().levelAt(known.fer()).stream())
                .findAny()
                .orElse(now.baselineLink().level(now.noise()));
        return now.channel().isInDecibels()
                ? Math.max(-20, Math.min(40, Math.round(100 * level) / 100.0))
                : new BigDecimal(level).round(new MathContext(3)).doubleValue();
    }

    public static SearchQuery initial(Analysis now, Algorithm method) {
        return new SearchQuery(
                method,
                now.channel(),
                usualLevel(now),
                Search.USUAL_MAX_LOSS,
                SwapSearch.Candidates.USUAL_BORDERLINE,
                SwapSearch.Candidates.USUAL_FROM_CRITERIA,
                SwapSearch.Candidates.USUAL_SWAPS,
                LeafRequest.USUAL);
    }

    public SearchQuery with(Algorithm other, double otherLevel, double loss) {
        return new SearchQuery(other, channel, otherLevel, loss, borderline, fromCriteria, swaps, leaves);
    }

    public SearchQuery with(int otherBorderline, int otherFromCriteria, int otherSwaps) {
        return new SearchQuery(method, channel, level, maxLoss, otherBorderline, otherFromCriteria, otherSwaps, leaves);
    }

    public SearchQuery withLeaves(int count, int maxLength, int cycles) {
        return new SearchQuery(
                method,
                channel,
                level,
                maxLoss,
                borderline,
                fromCriteria,
                swaps,
                new LeafRequest(count, maxLength, cycles));
    }
}
