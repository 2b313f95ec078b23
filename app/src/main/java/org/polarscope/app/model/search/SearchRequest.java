package org.polarscope.app.model.search;

import java.util.List;
import java.util.Set;
import org.polarscope.app.curves.Target;
import org.polarscope.app.workspace.Workspace;
import org.polarscope.core.BadInputException;
import org.polarscope.core.alteration.SearchSpace;
import org.polarscope.core.alteration.SwapSearch;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.link.Link;
import org.polarscope.core.search.Search;
import org.polarscope.core.tree.DecoderProfile;

/** Everything that a search starts from. It tells whether a front still applies after the document has changed. */
record SearchRequest(
        CodeDocument document,
        DecoderProfile decoder,
        Set<Integer> locked,
        Set<Integer> marked,
        SearchQuery query,
        Target target,
        double budget) {

    /** @param budget the loss against the baseline, at the target, within which the fastest code is wanted */
    static SearchRequest of(Workspace workspace, SearchQuery query, double budget) {
        return new SearchRequest(
                workspace.now().document(),
                workspace.now().decoder(),
                workspace.selection().locked().get(),
                workspace.selection().candidates().get(),
                query,
                workspace.now().target(),
                budget);
    }

    /**
     * The exact front is the same from any starting code. The swap search's is not.
     *
     * @param offered the codes that the search has found, which can be applied without losing the others
     * @param decoders likewise the decoders with new leaves
     */
    boolean holdsIn(SearchRequest now, Set<PolarCode> offered, List<DecoderProfile> decoders) {
        PolarCode start = document.code();
        PolarCode code = now.document.code();
        return start.n() == code.n()
                && document.link().framing().equals(now.document.link().framing())
                && document.link().channel().equals(now.document.link().channel())
                && searchedK() == now.searchedK()
                && (decoder.equals(now.decoder) || decoders.contains(now.decoder))
                && (isByBudget() ? hasTheBudgetOf(now) : query.equals(now.query))
                && locked.equals(now.locked)
                && locked.stream().allMatch(bit -> start.isInformation(bit) == code.isInformation(bit))
                && (query.method() != SearchQuery.Algorithm.SWAPS
                        || (marked.equals(now.marked) && (start.equals(code) || offered.contains(code))));
    }

    /** Leaves are ranked by their fastest code, so they are searched within the very budget that picks that code. */
    private boolean isByBudget() {
        return query.method() == SearchQuery.Algorithm.LEAVES;
    }

    private boolean hasTheBudgetOf(SearchRequest now) {
        return now.isByBudget()
                && query.leaves().equals(now.query.leaves())
                && target.equals(now.target)
                && budget == now.budget
                && document.baseline().equals(now.document.baseline());
    }

    /** Slow for long codes. */
    Search search() {
        Link start = start();
        if (isByBudget()) {
            Search.whyNoLeaves(decoder).ifPresent(cause -> {
                throw new BadInputException(cause);
            });
            return Search.within(
                    start.withArithmetic(target.arithmetic()), document.baseline(), budget, target.fer(), 1, locked);
        }
        return new Search(start.at(query.level(), 1), query.maxLoss(), locked);
    }

    private Link start() {
        return Search.withPayloadOf(
                document.link().withDecoder(decoder), document.baseline(), document.noise(), locked);
    }

    SwapSearch.Candidates candidates(SearchSpace space) {
        return SwapSearch.Candidates.of(space, marked, query.borderline(), query.fromCriteria(), query.swaps());
    }

    /** Empty if the search keeps the code's own k. */
    String remarkOnK() {
        int own = document.code().k();
        int searched = searchedK();
        return own == searched
                ? ""
                : "The code has k = " + own + ", but the search is at the baseline's k = " + searched
                        + ". To search at " + own + ", choose Code ▸ Pin as baseline.";
    }

    /** A k that differs from the baseline's is usually a swap half made, and no new rate. */
    private int searchedK() {
        return Search.kWithPayloadOf(document.link(), document.baseline());
    }
}
