package org.polarscope.core.alteration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.polarscope.core.BadInputException;
import org.polarscope.core.code.Edit;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.internal.Internal;
import org.polarscope.core.tree.DecoderTree;

/**
 * The guided search of Giard et al. It tries every way of swapping candidate bits, keeps a bounded list of the lowest
 * latencies, picks one code for each by simulated FER, and drops those that a faster code matches. Simulating every
 * combination would take hours, so only each latency's few lowest bounds are simulated.
 */
public final class SwapSearch {
    private static final int LATENCIES = 24;
    private static final int FINALISTS = 3;
    private static final long MAX_COMBINATIONS = 2_000_000_000L;
    private static final int REPORT_EVERY = 2048;

    /** Measures codes, and is told how the search is going. */
    public interface Monitor {
        /** At the noise level of interest. Using the same frames for every code makes the comparison fair. */
        double fer(PolarCode code);

        /** Returns whether to go on. Until a latency has been simulated, its code is chosen by the bound. */
        boolean progress(double fraction, List<FrontPoint> soFar);
    }

    /** The bits to choose from. */
    public record Candidates(List<Integer> freeze, List<Integer> unfreeze, int maxSwaps) {
        public static final int USUAL_BORDERLINE = 3;
        public static final int USUAL_FROM_CRITERIA = 7;
        public static final int USUAL_SWAPS = 5;

        public Candidates {
            if (maxSwaps < 1) {
                throw new BadInputException("The number of swaps must be at least 1, but is " + maxSwaps + ".");
            }
            freeze = List.copyOf(freeze);
            unfreeze = List.copyOf(unfreeze);
        }

        /**
         * Marked bits, this many borderline bits on each side, and as many again from the best criterion matches that
         * save cycles. Locked bits are left out.
         */
        public static Candidates of(
                SearchSpace space, Collection<Integer> marked, int borderline, int fromCriteria, int maxSwaps) {
            if (borderline < 0 || fromCriteria < 0) {
                throw new BadInputException("The numbers of candidate bits cannot be negative.");
            }
            PolarCode code = space.start().code();
            Advisor advisor = new Advisor(space.start(), space.probabilities());
            List<List<Integer>> sides = new ArrayList<>();
            for (boolean information : new boolean[] {true, false}) {
                Predicate<Integer> usable = bit -> code.isInformation(bit) == information
                        && !space.locked().contains(bit);
                Set<Integer> bits = new TreeSet<>(marked.stream().filter(usable).toList());
                advisor.borderline(!information)
                        .boxed()
                        .filter(usable)
                        .limit(borderline)
                        .forEach(bits::add);
                advisor.singles().stream()
                        .filter(single -> single.cycleDelta() < 0)
                        .flatMap(single -> Arrays.stream(single.edit().bits()).boxed())
                        .filter(usable)
                        .distinct()
                        .limit(fromCriteria)
                        .forEach(bits::add);
                sides.add(List.copyOf(bits));
            }
            return new Candidates(sides.get(0), sides.get(1), maxSwaps);
        }

        /** The sum of C(freeze, s)·C(unfreeze, s) for s up to the number of swaps. */
        public double combinations() {
            double total = 0;
            double term = 1;
            for (int s = 1; s <= Math.min(maxSwaps, Math.min(freeze.size(), unfreeze.size())); s++) {
                term = term * (freeze.size() - s + 1) * (unfreeze.size() - s + 1) / s / s;
                total += term;
            }
            return total;
        }
    }

    private final SearchSpace space;
    private final Candidates candidates;
    private final Monitor monitor;
    private final Pricing pricing;
    private final double logBound;
    private final double logCap;
    private final int outsideHardware;
    private final NavigableMap<Integer, List<FrontPoint>> finalists = new TreeMap<>();
    private final Map<PolarCode, Double> fers = new HashMap<>();
    private long tried;

    private SwapSearch(SearchSpace space, Candidates candidates, Monitor monitor) {
        this.space = space;
        this.candidates = candidates;
        this.monitor = monitor;
        logBound = space.start().code().logBound(space.probabilities());
        pricing = new Pricing(space.start(), space.probabilities(), logBound);
        logCap = space.logCap();
        outsideHardware = space.start().outsideHardware().size();
    }

    @Internal
    public static void checkSize(Candidates candidates) {
        if (candidates.combinations() > MAX_COMBINATIONS) {
            throw new BadInputException(String.format(
                    Locale.ROOT,
                    "%.3g combinations are too many: the limit is 2e9. Use fewer candidates or swaps.",
                    candidates.combinations()));
        }
    }

    /** Fastest first. If the monitor stops it, this is what had been found. */
    public static List<FrontPoint> run(SearchSpace space, Candidates candidates, Monitor monitor) {
        checkSize(candidates);
        SwapSearch search = new SwapSearch(space, candidates, monitor);
        search.consider(new Edit(List.of(), List.of()));
        if (search.enumerate(new ArrayList<>(), 0, new ArrayList<>(), 0)) {
            search.simulate();
        }
        return search.front();
    }

    /** Adds one bit to each side, always beyond the last added, so that every pair of subsets comes up once. */
    private boolean enumerate(List<Integer> freeze, int nextFreeze, List<Integer> unfreeze, int nextUnfreeze) {
        for (int i = nextFreeze; i < candidates.freeze.size() && freeze.size() < candidates.maxSwaps; i++) {
            for (int j = nextUnfreeze; j < candidates.unfreeze.size(); j++) {
                freeze.add(candidates.freeze.get(i));
                unfreeze.add(candidates.unfreeze.get(j));
                consider(new Edit(freeze, unfreeze));
                boolean going = ++tried % REPORT_EVERY != 0
                        || monitor.progress(0.5 * tried / candidates.combinations(), front());
                if (!going || !enumerate(freeze, i + 1, unfreeze, j + 1)) {
                    return false;
                }
                freeze.remove(freeze.size() - 1);
                unfreeze.remove(unfreeze.size() - 1);
            }
        }
        return true;
    }

    private void consider(Edit edit) {
        Suggestion price = pricing.price(edit, List.of());
        int cycles = space.start().cycles() + price.cycleDelta();
        double log = logBound + Math.log(price.boundRatio());
        List<FrontPoint> rivals = finalists.getOrDefault(cycles, List.of());
        if (log > logCap
                || (finalists.size() == LATENCIES && cycles > finalists.lastKey())
                || (rivals.size() == FINALISTS
                        && log >= rivals.get(FINALISTS - 1).logBound())) {
            return;
        }
        PolarCode code = space.start().code().apply(edit);
        if (DecoderTree.of(code, space.start().profile()).outsideHardware().size() <= outsideHardware) {
            finalists.put(
                    cycles,
                    Stream.concat(rivals.stream(), Stream.of(space.price(code, cycles)))
                            .sorted(Comparator.comparingDouble(FrontPoint::logBound))
                            .limit(FINALISTS)
                            .toList());
            if (finalists.size() > LATENCIES) {
                finalists.pollLastEntry();
            }
        }
    }

    private void simulate() {
        int done = 0;
        for (List<FrontPoint> rivals : finalists.values()) {
            Map<PolarCode, Double> measured =
                    rivals.stream().collect(Collectors.toMap(FrontPoint::code, rival -> monitor.fer(rival.code())));
            // A measurement that was cut short must not count.
            if (!monitor.progress(0.5 + 0.5 * ++done / finalists.size(), front())) {
                return;
            }
            fers.putAll(measured);
        }
    }

    /** Where FERs are equal, as when no errors were seen, the bound decides. */
    private List<FrontPoint> front() {
        Comparator<FrontPoint> quality = (a, b) -> {
            Double first = fers.get(a.code());
            Double second = fers.get(b.code());
            return first == null || second == null || first.equals(second)
                    ? Double.compare(a.logBound(), b.logBound())
                    : Double.compare(first, second);
        };
        List<FrontPoint> front = new ArrayList<>();
        for (List<FrontPoint> rivals : finalists.values()) {
            FrontPoint best = Collections.min(rivals, quality);
            if (front.isEmpty() || quality.compare(best, front.get(front.size() - 1)) < 0) {
                front.add(best);
            }
        }
        return front;
    }
}
