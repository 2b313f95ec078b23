package org.polarscope.core.alteration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.polarscope.core.code.Edit;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.construction.ErrorProbabilities;
import org.polarscope.core.internal.Internal;
import org.polarscope.core.link.Link;
import org.polarscope.core.tree.DecoderTree;

/** Prices and ranks the alterations of one code on one decoder at one noise level. */
public final class Advisor {
    /** How many of the best matches on each side are combined. Each combination has to be compiled. */
    private static final int SHORTLIST = 10;

    /** Keeps one good match from filling the list with its variations. */
    private static final int MAX_USES = 3;

    /** A bit is very unreliable if it alone would multiply the lowest possible bound by this much. */
    private static final double UNRELIABLE_FACTOR = 3;

    private static final int MAX_RESTORING = 6;

    private final PolarCode code;
    private final ErrorProbabilities probabilities;
    private final List<Integer> parityChecks;
    private final int[] order;
    private final int[] frozenBestFirst;
    private final int[] informationWorstFirst;
    private final Pricing pricing;
    private final List<Suggestion> matches;
    private final List<Suggestion> singles;

    public Advisor(DecoderTree tree, ErrorProbabilities probabilities) {
        this(tree, probabilities, List.of());
    }

    /** For a link's own code and decoder. No suggestion moves a parity check, since that would change the payload. */
    public static Advisor of(Link link, ErrorProbabilities probabilities) {
        return new Advisor(link.tree(), probabilities, link.framing().parityChecks());
    }

    @Internal
    public Advisor(DecoderTree tree, ErrorProbabilities probabilities, List<Integer> parityChecks) {
        code = tree.code();
        this.parityChecks = parityChecks;
        this.probabilities = probabilities;
        order = probabilities.order();
        frozenBestFirst = new int[code.n() - code.k()];
        informationWorstFirst = new int[code.k()];
        for (int rank = 0, frozen = 0, information = code.k(); rank < order.length; rank++) {
            if (code.isInformation(order[rank])) {
                informationWorstFirst[--information] = order[rank];
            } else {
                frozenBestFirst[frozen++] = order[rank];
            }
        }
        pricing = new Pricing(tree, probabilities, probabilities.log(order[Math.max(code.k(), 1) - 1]));
        matches = Match.findAll(code).stream()
                .filter(match -> match.edit().unfreeze().stream().noneMatch(probabilities::isBarred))
                .filter(match -> Arrays.stream(match.edit().bits()).noneMatch(parityChecks::contains))
                .map(match -> pricing.price(match.edit(), List.of(match)))
                .toList();
        singles = matches.stream().sorted(Suggestion.BEST_FIRST).toList();
    }

    /** Every match by itself, by criterion and then by position. */
    public List<Suggestion> matches() {
        return matches;
    }

    /** Every match by itself, best first. */
    public List<Suggestion> singles() {
        return singles;
    }

    /** Prices any edit of this code, and lists the criterion matches that the edit includes completely. */
    public Suggestion price(Edit edit) {
        Edit real = Edit.between(code, code.apply(edit));
        BitSet bits = new BitSet();
        Arrays.stream(real.bits()).forEach(bits::set);
        List<Match> done = new ArrayList<>();
        for (Suggestion single : matches) {
            if (allSet(bits, single.edit().freeze())
                    && allSet(bits, single.edit().unfreeze())) {
                done.add(single.matches().get(0));
            }
        }
        done.sort(Comparator.comparingInt(match -> -Math.abs(match.edit().deltaK())));
        return pricing.price(real, disjoint(done));
    }

    /** Combinations that keep k and save cycles, best first. */
    public List<Suggestion> swaps() {
        List<Match> freezing = shortlist(-1, bit -> true);
        List<Match> unfreezing = shortlist(1, bit -> true);
        Map<Edit, Suggestion> found = new LinkedHashMap<>();
        for (Match seed : freezing) {
            complete(List.of(seed), List.of(), 0, bit -> true, found);
            for (Match partner : unfreezing) {
                if (!overlap(seed, partner)) {
                    List<Match> rest = seed.edit().deltaK() + partner.edit().deltaK() > 0 ? freezing : unfreezing;
                    complete(List.of(seed, partner), rest, 0, bit -> true, found);
                }
            }
        }
        unfreezing.forEach(seed -> complete(List.of(seed), List.of(), 0, bit -> true, found));

        Map<Match, Integer> uses = new HashMap<>();
        List<Suggestion> varied = new ArrayList<>();
        for (Suggestion swap : ranked(found)) {
            if (swap.cycleDelta() < 0
                    && swap.matches().stream().allMatch(match -> uses.getOrDefault(match, 0) < MAX_USES)) {
                swap.matches().forEach(match -> uses.merge(match, 1, Integer::sum));
                varied.add(swap);
            }
        }
        return varied;
    }

    /**
     * Edits that bring k back to the baseline's, best first. They leave alone the bits that already differ from it,
     * unless those are very unreliable or nothing else will do. The last resort of plain borderline bits is always
     * among them.
     */
    public List<Suggestion> restoring(PolarCode baseline) {
        int missing = messageBits(baseline) - messageBits(code);
        if (missing == 0) {
            return List.of();
        }
        IntPredicate untouched = bit -> code.isInformation(bit) == baseline.isInformation(bit);
        Map<Edit, Suggestion> found = new LinkedHashMap<>();
        complete(List.of(), List.of(), missing, untouched, found);
        if (found.isEmpty()) {
            complete(List.of(), List.of(), missing, bit -> true, found);
        }
        Set<Integer> unreliable = Set.copyOf(unreliable(baseline));
        complete(List.of(), List.of(), missing, untouched.or(unreliable::contains), found);
        List<Match> helpful = shortlist(Integer.signum(missing), untouched);
        for (Match seed : helpful) {
            if (Math.abs(seed.edit().deltaK()) <= Math.abs(missing) && found.size() < MAX_RESTORING) {
                complete(List.of(seed), helpful, missing, untouched, found);
            }
        }
        return ranked(found);
    }

    /** The information bits, worst first, that are very unreliable next to the best code of the baseline's k. */
    public List<Integer> unreliable(PolarCode baseline) {
        return unreliable(code, baseline, probabilities);
    }

    @Internal
    public static List<Integer> unreliable(PolarCode code, PolarCode baseline, ErrorProbabilities probabilities) {
        int[] order = probabilities.order();
        int k = Math.max(baseline.k(), 1);
        double limit = probabilities.lowestLogBound(k) + Math.log(UNRELIABLE_FACTOR - 1);
        List<Integer> bits = new ArrayList<>();
        for (int rank = order.length - 1; rank >= k; rank--) {
            int bit = order[rank];
            // Where the bound is large anyway, a bit that fails one time in four is still worth a warning.
            if (code.isInformation(bit)
                    && !baseline.isInformation(bit)
                    && probabilities.log(bit) > Math.min(limit, Math.log(0.25))) {
                bits.add(bit);
            }
        }
        return bits;
    }

    private int messageBits(PolarCode any) {
        return any.k() - (int) parityChecks.stream().filter(any::isInformation).count();
    }

    private List<Match> shortlist(int direction, IntPredicate allowed) {
        return singles.stream()
                .filter(single -> Integer.signum(single.edit().deltaK()) == direction)
                .filter(single -> Arrays.stream(single.edit().bits()).allMatch(allowed))
                .limit(SHORTLIST)
                .map(single -> single.matches().get(0))
                .toList();
    }

    /** Adds further matches to the given ones, and then borderline bits, until k changes by the target. */
    private void complete(
            List<Match> seeds, List<Match> further, int target, IntPredicate allowed, Map<Edit, Suggestion> found) {
        List<Match> chosen = new ArrayList<>(seeds);
        int missing = target;
        for (Match seed : seeds) {
            missing -= seed.edit().deltaK();
        }
        for (Match match : further) {
            int deltaK = match.edit().deltaK();
            if (deltaK * missing > 0 && Math.abs(deltaK) <= Math.abs(missing) && !overlapsAny(match, chosen)) {
                chosen.add(match);
                missing -= deltaK;
            }
        }
        List<Integer> freeze = new ArrayList<>();
        List<Integer> unfreeze = new ArrayList<>();
        for (Match match : chosen) {
            freeze.addAll(match.edit().freeze());
            unfreeze.addAll(match.edit().unfreeze());
        }
        int[] plain = missing > 0 ? frozenBestFirst : informationWorstFirst;
        for (int i = 0, left = Math.abs(missing); left > 0 && i < plain.length; i++) {
            if (allowed.test(plain[i])
                    && !probabilities.isBarred(plain[i])
                    && !parityChecks.contains(plain[i])
                    && !covers(chosen, plain[i])) {
                (missing > 0 ? unfreeze : freeze).add(plain[i]);
                left--;
            }
        }
        Edit edit = new Edit(freeze, unfreeze);
        if (edit.deltaK() == target) {
            found.computeIfAbsent(edit, unused -> pricing.price(edit, chosen));
        }
    }

    /** The frozen bits from the most reliable, or the information bits from the least. */
    IntStream borderline(boolean frozen) {
        return Arrays.stream(frozen ? frozenBestFirst : informationWorstFirst);
    }

    private static boolean allSet(BitSet set, List<Integer> bits) {
        for (int bit : bits) {
            if (!set.get(bit)) {
                return false;
            }
        }
        return true;
    }

    private static boolean covers(List<Match> matches, int bit) {
        for (Match match : matches) {
            if (match.footprint().contains(bit)) {
                return true;
            }
        }
        return false;
    }

    private static boolean overlapsAny(Match match, List<Match> others) {
        for (Match other : others) {
            if (overlap(match, other)) {
                return true;
            }
        }
        return false;
    }

    private static List<Suggestion> ranked(Map<Edit, Suggestion> found) {
        return found.values().stream().sorted(Suggestion.BEST_FIRST).toList();
    }

    /** Drops a match whose bits an earlier one has taken, as criterion 5's are within criterion 7's. */
    private static List<Match> disjoint(List<Match> matches) {
        Set<Integer> taken = new HashSet<>();
        return matches.stream()
                .filter(match -> Arrays.stream(match.edit().bits()).allMatch(taken::add))
                .toList();
    }

    /** Whether one's edit would spoil the other's pattern. */
    private static boolean overlap(Match a, Match b) {
        return a.footprint().contains(b.footprint()) || b.footprint().contains(a.footprint());
    }
}
