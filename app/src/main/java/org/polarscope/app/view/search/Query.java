package org.polarscope.app.view.search;

import org.polarscope.app.workspace.Analysis;
import org.polarscope.core.BadInputException;
import org.polarscope.core.alteration.SearchSpace;
import org.polarscope.core.alteration.SwapSearch;
import org.polarscope.core.channel.Rate;
import org.polarscope.core.search.LeafRequest;
import org.polarscope.core.search.Search;

/** What the Search tab's fields ask for. */
record Query(
        Kind kind, double ebN0Db, double maxLoss, int borderline, int fromCriteria, int swaps, LeafRequest leaves) {

    enum Kind {
        EXACT("Exact front"),
        SWAPS("Paper's swap search"),
        LEAVES("New leaves");

        private final String label;

        Kind(String label) {
            this.label = label;
        }

        @Override
        public String toString() {
            return label;
        }
    }

    Query {
        Rate.checkEbN0Db(ebN0Db);
        SearchSpace.checkLoss(maxLoss);
        if (borderline < 0 || fromCriteria < 0 || swaps < 1) {
            throw new BadInputException("Candidate counts cannot be negative, and there must be at least one swap.");
        }
    }

    /** Where the baseline has the target FER, or at the design's noise level until that is known. */
    static double usualEbN0Db(Analysis now) {
        double db = now.outlook().stream()
                .flatMapToDouble(known -> known.baseline().levelAt(known.fer()).stream())
                .findAny()
                .orElse(now.baselineLink()
                        .rate()
                        .withAtLeastOneBit()
                        .ebN0DbAtSigma(now.design().sigma()));
        return Math.max(-20, Math.min(40, Math.round(100 * db) / 100.0));
    }

    static Query initial(Analysis now, Kind kind) {
        return new Query(
                kind,
                usualEbN0Db(now),
                Search.USUAL_MAX_LOSS,
                SwapSearch.Candidates.USUAL_BORDERLINE,
                SwapSearch.Candidates.USUAL_FROM_CRITERIA,
                SwapSearch.Candidates.USUAL_SWAPS,
                LeafRequest.USUAL);
    }

    Query with(Kind other, double db, double loss) {
        return new Query(other, db, loss, borderline, fromCriteria, swaps, leaves);
    }

    Query with(int otherBorderline, int otherFromCriteria, int otherSwaps) {
        return new Query(kind, ebN0Db, maxLoss, otherBorderline, otherFromCriteria, otherSwaps, leaves);
    }

    Query withLeaves(int count, int maxLength, int cycles) {
        return new Query(
                kind, ebN0Db, maxLoss, borderline, fromCriteria, swaps, new LeafRequest(count, maxLength, cycles));
    }
}
