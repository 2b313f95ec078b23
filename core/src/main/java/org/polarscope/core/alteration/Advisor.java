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
import org.polarscope.core.tree.DecoderProfile;
import org.polarscope.core.tree.DecoderTree;

/** Prices and ranks the alterations of one code on one decoder at one noise level. */
public final class Advisor {
    /** How many of the best edits on each side are combined. Each combination has to be compiled. */
    private static final int SHORTLIST = 10;

    /** Keeps one good edit from filling the list with its variations. */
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

    /** The single edits that suit the decoder, best first. */
    private final Map<BlockEdit, Suggestion> offered = new LinkedHashMap<>();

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
                .filter(match -> isPermitted(match.edit()))
                .map(match -> pricing.price(match.edit(), List.of(match)))
                .toList();
        singles = matches.stream().sorted(Suggestion.BEST_FIRST).toList();
        suiting(tree).entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Suggestion.BEST_FIRST))
                .forEachOrdered(entry -> offered.put(entry.getKey(), entry.getValue()));
    }

    /** The matches that fit the decoder, and every other match or edit to a leaf that saves time on it. */
    private Map<BlockEdit, Suggestion> suiting(DecoderTree tree) {
        DecoderProfile decoder = tree.profile();
        Map<BlockEdit, Suggestion> found = new LinkedHashMap<>();
        if (decoder.visitsEveryBit()) {
            return found;
        }
        Set<Edit> seen = new HashSet<>();
        for (Suggestion single : matches) {
            Match match = single.matches().get(0);
            seen.add(single.edit());
            if (match.fits(decoder) || single.cycleDelta() < 0) {
                found.put(BlockEdit.of(match), single);
            }
        }
        if (!usesCriteriaAlone(decoder)) {
            for (BlockEdit toLeaf : BlockEdit.toLeaves(tree)) {
                if (isPermitted(toLeaf.edit()) && seen.add(toLeaf.edit())) {
                    Suggestion priced = pricing.price(toLeaf.edit(), List.of());
                    if (priced.cycleDelta() < 0) {
                        found.put(toLeaf, priced);
                    }
                }
            }
        }
        return found;
    }

    /** Whether it is the decoder that the seven criteria were written for, at any P and clock. */
    @Internal
    public static boolean usesCriteriaAlone(DecoderProfile decoder) {
        return !decoder.isCustom() && decoder.base().equals(DecoderProfile.LOW_RATE);
    }

    private boolean isPermitted(Edit edit) {
        return edit.unfreeze().stream().noneMatch(probabilities::isBarred)
                && Arrays.stream(edit.bits()).noneMatch(parityChecks::contains);
    }

    /**
     * The edits within one block that suit the decoder, best first. Those that turn a block into one of its leaves, and
     * that no criterion asks for, have no matches.
     */
    @Internal
    public List<Suggestion> blockEdits() {
        return List.copyOf(offered.values());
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
        List<BlockEdit> freezing = shortlist(-1, bit -> true);
        List<BlockEdit> unfreezing = shortlist(1, bit -> true);
        Map<Edit, List<BlockEdit>> found = new LinkedHashMap<>();
        for (BlockEdit seed : freezing) {
            complete(List.of(seed), List.of(), 0, bit -> true, found);
            for (BlockEdit partner : unfreezing) {
                if (!seed.overlaps(partner)) {
                    List<BlockEdit> rest = seed.edit().deltaK() + partner.edit().deltaK() > 0 ? freezing : unfreezing;
                    complete(List.of(seed, partner), rest, 0, bit -> true, found);
                }
            }
        }
        unfreezing.forEach(seed -> complete(List.of(seed), List.of(), 0, bit -> true, found));
        shortlist(0, bit -> true).forEach(seed -> complete(List.of(seed), List.of(), 0, bit -> true, found));

        Map<BlockEdit, Integer> uses = new HashMap<>();
        List<Suggestion> varied = new ArrayList<>();
        for (Suggestion swap :
                priced(found).stream().sorted(Suggestion.BEST_FIRST).toList()) {
            List<BlockEdit> parts = found.getOrDefault(swap.edit(), List.of());
            if (swap.cycleDelta() < 0 && parts.stream().allMatch(part -> uses.getOrDefault(part, 0) < MAX_USES)) {
                parts.forEach(part -> uses.merge(part, 1, Integer::sum));
                varied.add(swap);
            }
        }
        return varied;
    }

    /**
     * Edits that bring k back to the baseline's, the lowest bound first. They leave alone the bits that already differ
     * from it, unless those are very unreliable or nothing else will do. The edit that only freezes the worst
     * information bits, or unfreezes the best frozen ones, is always among them.
     */
    public List<Suggestion> restoring(PolarCode baseline) {
        int missing = messageBits(baseline) - messageBits(code);
        if (missing == 0) {
            return List.of();
        }
        IntPredicate untouched = bit -> code.isInformation(bit) == baseline.isInformation(bit);
        Map<Edit, List<BlockEdit>> found = new LinkedHashMap<>();
        complete(List.of(), List.of(), missing, untouched, found);
        if (found.isEmpty()) {
            complete(List.of(), List.of(), missing, bit -> true, found);
        }
        Set<Integer> unreliable = Set.copyOf(unreliable(baseline));
        complete(List.of(), List.of(), missing, untouched.or(unreliable::contains), found);
        List<BlockEdit> helpful = shortlist(Integer.signum(missing), untouched);
        for (BlockEdit seed : helpful) {
            if (Math.abs(seed.edit().deltaK()) <= Math.abs(missing) && found.size() < MAX_RESTORING) {
                complete(List.of(seed), helpful, missing, untouched, found);
            }
        }
        return Suggestion.lowestBoundFirst(priced(found));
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

    private List<BlockEdit> shortlist(int direction, IntPredicate allowed) {
        return offered.keySet().stream()
                .filter(one -> Integer.signum(one.edit().deltaK()) == direction)
                .filter(one -> Arrays.stream(one.edit().bits()).allMatch(allowed))
                .limit(SHORTLIST)
                .toList();
    }

    /** Adds further edits to the given ones, and then the cheapest plain bits, until k changes by the target. */
    private void complete(
            List<BlockEdit> seeds,
            List<BlockEdit> further,
            int target,
            IntPredicate allowed,
            Map<Edit, List<BlockEdit>> found) {
        List<BlockEdit> chosen = new ArrayList<>(seeds);
        int missing = target;
        for (BlockEdit seed : seeds) {
            missing -= seed.edit().deltaK();
        }
        for (BlockEdit next : further) {
            int deltaK = next.edit().deltaK();
            if (deltaK * missing > 0
                    && Math.abs(deltaK) <= Math.abs(missing)
                    && chosen.stream().noneMatch(next::overlaps)) {
                chosen.add(next);
                missing -= deltaK;
            }
        }
        List<Integer> freeze = new ArrayList<>();
        List<Integer> unfreeze = new ArrayList<>();
        for (BlockEdit part : chosen) {
            freeze.addAll(part.edit().freeze());
            unfreeze.addAll(part.edit().unfreeze());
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
            found.putIfAbsent(edit, chosen);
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

    private static boolean covers(List<BlockEdit> parts, int bit) {
        for (BlockEdit part : parts) {
            if (part.block().contains(bit)) {
                return true;
            }
        }
        return false;
    }

    private List<Suggestion> priced(Map<Edit, List<BlockEdit>> found) {
        List<Suggestion> priced = new ArrayList<>();
        found.forEach((edit, parts) -> priced.add(pricing.price(
                edit, parts.stream().flatMap(part -> part.matches().stream()).toList())));
        return priced;
    }

    /** Drops a match whose bits an earlier one has taken, as criterion 5's are within criterion 7's. */
    private static List<Match> disjoint(List<Match> matches) {
        Set<Integer> taken = new HashSet<>();
        return matches.stream()
                .filter(match -> Arrays.stream(match.edit().bits()).allMatch(taken::add))
                .toList();
    }
}
