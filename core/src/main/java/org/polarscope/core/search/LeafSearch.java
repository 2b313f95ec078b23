package org.polarscope.core.search;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import org.polarscope.core.BadInputException;
import org.polarscope.core.alteration.SearchSpace;
import org.polarscope.core.tree.DecoderProfile;

/**
 * Which leaves to add, when the code may change to suit them. Sets grow greedily, by the best leaf for each of the best
 * smaller sets, and the winner's leaves are then exchanged one at a time. Where the candidates are few enough, every
 * other set follows, and the result is exact.
 */
final class LeafSearch {
    /** How many of the best sets of each size are given a further leaf. */
    private static final int BEAM = 3;

    /** Longer leaves are searched one length at a time, so that their many prefixes cannot crowd out the short ones. */
    private static final int SHORT = 16;

    /** The limits at N = 1024 and above. Shorter codes are quicker, and get more. */
    private static final int FRONTS_FOR_A_SET = 60;

    private static final int FRONTS_FOR_A_PROOF = 150;
    private static final int SETS_FOR_A_PROOF = 300;

    private final SearchSpace space;
    private final LeafRequest request;
    private final DoubleConsumer progress;
    private final LeafCandidates candidates;
    private final BestLeafSets standings;
    private final int scale;
    private final Set<List<String>> extended = new HashSet<>();
    private Relaxation.Prices prices;
    private boolean complete = true;

    private LeafSearch(SearchSpace space, LeafRequest request, DoubleConsumer progress) {
        this.space = space;
        this.request = request;
        this.progress = progress;
        candidates = new LeafCandidates(space, request);
        standings = new BestLeafSets(space, request.cycles());
        scale = Math.max(1, Math.min(16, 1024 / candidates.n));
        prices = Bounds.tightest(candidates, space.start().profile());
    }

    /**
     * The best sets of leaves for the decoder of a search space.
     *
     * @param progress hears fractions from 0 to 1, on the calling thread
     * @throws BadInputException if the decoder cannot take the leaves, or the exact search is too large
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    static LeafRanking rank(SearchSpace space, LeafRequest request, DoubleConsumer progress) {
        refusal(space.start().profile()).ifPresent(cause -> {
            throw new BadInputException(cause);
        });
        return new LeafSearch(space, request, progress).run();
    }

    /** Why a decoder cannot take leaves, if it cannot. */
    static Optional<String> refusal(DecoderProfile decoder) {
        return decoder.isTextbook()
                ? Optional.of(
                        decoder.id() + " is a textbook decoder, and cannot take leaves. Use fast-ssc or low-rate.")
                : Optional.empty();
    }

    private LeafRanking run() {
        Optional<List<List<String>>> proof = smallerSets();
        double step = (proof.isPresent() && request.count() > 1 ? 0.5 : 1) / (request.count() + 0.5);
        progress.accept(step / 2);
        extend(List.of());
        for (int size = 1; size < request.count(); size++) {
            List<LeafChoice> leaders = standings.best().stream().limit(BEAM).toList();
            for (int i = 0; i < leaders.size(); i++) {
                progress.accept(step * (size + (double) i / leaders.size()));
                if (i == 0) {
                    prices = Bounds.tightest(candidates, leaders.get(0).decoder());
                }
                extend(leaders.get(i).patterns());
            }
        }
        progress.accept(step * request.count());
        exchange();
        boolean exact = proof.isPresent() && extendAll(proof.get());
        progress.accept(1);
        return standings.ranking(exact);
    }

    /** Until no exchange of one leaf improves the winner. */
    private void exchange() {
        for (int before = -1; before < extended.size() && !standings.best().isEmpty(); ) {
            before = extended.size();
            BestLeafSets.lessOne(standings.best().get(0).patterns()).forEach(this::extend);
        }
    }

    private boolean extendAll(List<List<String>> sets) {
        int lastFront = standings.tried() + FRONTS_FOR_A_PROOF * scale;
        for (int i = 0; i < sets.size() && complete; i++) {
            if (standings.tried() > lastFront) {
                return false;
            }
            if (i > 0) {
                progress.accept(0.5 + 0.5 * i / sets.size());
            }
            extend(sets.get(i));
        }
        return complete;
    }

    /** Every set that has room for another leaf, unless they are too many. */
    private Optional<List<List<String>>> smallerSets() {
        int limit = SETS_FOR_A_PROOF * scale;
        int most = request.count() == 2 ? limit : (int) Math.sqrt(2.0 * limit);
        Optional<List<String>> all = request.count() == 1 ? Optional.of(List.of()) : candidates.all(most);
        return all.map(patterns -> {
            List<List<String>> sets = new ArrayList<>(List.of(List.of()));
            for (String pattern : patterns) {
                sets.addAll(sets.stream()
                        .filter(set -> set.size() + 1 < request.count())
                        .map(set -> BestLeafSets.plus(set, pattern))
                        .toList());
            }
            return sets;
        });
    }

    /** The score to beat only gets stricter, so no set needs extending twice. */
    private void extend(List<String> set) {
        if (!extended.add(set)) {
            return;
        }
        Bounds bounds = new Bounds(space, candidates, standings.decoder(set), prices);
        NextLeaf next = new NextLeaf(candidates, standings, bounds, set);
        complete &= next.search(
                candidates.lengths.stream().filter(length -> length <= SHORT).toList(), FRONTS_FOR_A_SET * scale);
        for (int length : candidates.lengths) {
            if (length > SHORT) {
                complete &= next.search(List.of(length), FRONTS_FOR_A_SET * scale);
            }
        }
    }
}
