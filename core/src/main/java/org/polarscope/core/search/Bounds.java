package org.polarscope.core.search;

import java.util.ArrayList;
import java.util.List;
import org.polarscope.core.alteration.SearchSpace;
import org.polarscope.core.alteration.internal.PatternClasses;
import org.polarscope.core.tree.DecoderProfile;

/** Proves that adding a leaf to one decoder cannot reach a score, without computing the front. */
final class Bounds {
    /** Far above the rounding of the sums, and far below a cycle. */
    private static final double MARGIN = 1e-6;

    private static final double[] EXCESS_FACTORS = {1, 0.8, 1.25, 0.6, 1.6, 0.3, 3};
    private static final double[] BIT_SHIFTS = {0, -0.1, 0.1, -0.3, 0.3};

    private final LeafCandidates candidates;
    private final List<PatternClasses> levels;
    private final double lowestLogBound;
    private final int overhead;
    private final Relaxation main;

    /** At other prices, since the best ones differ from leaf to leaf. Built as they are needed. */
    private final List<Relaxation> others = new ArrayList<>();

    Bounds(SearchSpace space, LeafCandidates candidates, DecoderProfile decoder, Relaxation.Prices prices) {
        this.candidates = candidates;
        levels = PatternClasses.of(candidates.space.probabilities(), decoder);
        lowestLogBound = space.lowestLogBound();
        overhead = decoder.overhead();
        main = new Relaxation(candidates, levels, prices);
    }

    /**
     * Searches by hill climbing for the Lagrange prices that give the tightest bound. Any others are valid too, but
     * prune less.
     */
    static Relaxation.Prices tightest(LeafCandidates candidates, DecoderProfile decoder) {
        List<PatternClasses> levels = PatternClasses.of(candidates.space.probabilities(), decoder);
        double budget = candidates.excess.budget;
        Relaxation.Prices best = new Relaxation.Prices(8 / budget, 0);
        double highest = Double.NEGATIVE_INFINITY;
        double step = 1;
        for (int round = 0; round < 30 && step > 0.03; round++) {
            Relaxation.Prices centre = best;
            for (int i = 0; i < 9; i++) {
                Relaxation.Prices prices = new Relaxation.Prices(
                        centre.excess() * Math.pow(2, step * ((i + 1) % 3 - 1)),
                        centre.bit() + step * ((i / 3 + 1) % 3 - 1) / 2);
                double cycles = new Relaxation(candidates, levels, prices).least() - prices.excess() * budget;
                if (cycles > highest + 1e-3) {
                    highest = cycles;
                    best = prices;
                }
            }
            step /= best.equals(centre) ? 2 : 1;
        }
        return best;
    }

    /**
     * A lower bound for every leaf that starts with this prefix. It never falls as the prefix grows, and is infinite if
     * no code can use such a leaf.
     */
    double total(Prefix leaf) {
        return total(main, leaf);
    }

    /** Whether no leaf with this {@link #total} can reach the given score. */
    boolean rulesOut(double total, Score bar) {
        return rulesOutFaster(main, total, bar) && rulesOutTie(main, total, bar);
    }

    /** The same for one leaf, with more effort. */
    boolean rulesOut(Prefix leaf, Score bar) {
        boolean notFaster = false;
        boolean notTied = false;
        for (int i = 0; i < EXCESS_FACTORS.length * BIT_SHIFTS.length && !(notFaster && notTied); i++) {
            if (i == others.size()) {
                double factor = EXCESS_FACTORS[i % EXCESS_FACTORS.length];
                double shift = BIT_SHIFTS[i / EXCESS_FACTORS.length];
                others.add(new Relaxation(
                        candidates,
                        levels,
                        new Relaxation.Prices(factor * main.prices.excess(), factor * main.prices.bit() + shift)));
            }
            double total = total(others.get(i), leaf);
            notFaster |= rulesOutFaster(others.get(i), total, bar);
            notTied |= rulesOutTie(others.get(i), total, bar);
        }
        return notFaster && notTied;
    }

    private double total(Relaxation relaxation, Prefix leaf) {
        return overhead + relaxation.leastWith(leaf, candidates.cycles(leaf.length()));
    }

    private boolean rulesOutFaster(Relaxation relaxation, double total, Score bar) {
        return total - relaxation.prices.excess() * candidates.excess.budget > bar.cycles() - 1 + MARGIN;
    }

    private boolean rulesOutTie(Relaxation relaxation, double total, Score bar) {
        double excess = Math.exp(bar.logBound() - lowestLogBound) * (1 + 1e-9) - 1;
        return total - relaxation.prices.excess() * Math.min(excess, candidates.excess.budget) > bar.cycles() + MARGIN;
    }
}
