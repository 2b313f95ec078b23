package org.polarscope.core.alteration;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.polarscope.core.BadInputException;
import org.polarscope.core.alteration.internal.Excess;
import org.polarscope.core.alteration.internal.PatternClasses;
import org.polarscope.core.code.Block;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.internal.Internal;
import org.polarscope.core.tree.DecoderTree;

/**
 * For every latency, the code with the lowest bound, among all that need no instruction outside the hardware. Cycles
 * add up over the tree and the bound over bits, so the best patterns of a block, by information count and cycles, are
 * made of the best patterns of its halves. The result is optimal for the bound, not for the simulated FER.
 */
public final class ExactSearch {
    /** About half a minute's worth of combinations. */
    private static final long MAX_WORK = 20_000_000_000L;

    private static final long BYTES_PER_PATTERN = 200;

    /** The shortest code for which a forecast, and more threads, are worth their cost. */
    private static final int LONG = 16384;

    /** Once a stage takes this share of the work limit, later stages would improve the forecast only at great cost. */
    private static final int SETTLED_SHARE = 8;

    /** A stage with this share of the limit on work is worth a forecast of all that remains. */
    private static final int FORECAST_SHARE = 400;

    /** The patterns that a forecast keeps of each staircase. */
    private static final int FORECAST_PATTERNS = 6;

    /** The smaller losses that a refusal may suggest instead. */
    private static final List<String> LOSSES =
            List.of("1.001", "1.01", "1.02", "1.05", "1.1", "1.2", "1.5", "2", "3", "5", "10", "100");

    /** Thrown inside when a limit is passed. */
    private static final class TooLarge extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    /** The staircases of every block of one length, by block and then by class. */
    private record Layer(int level, List<List<List<Staircase>>> blocks) {
        boolean isRoot() {
            return blocks.size() == 1;
        }

        Block parent(int left) {
            return new Block(left << level, 2 << level);
        }

        Layer thinned() {
            return new Layer(
                    level,
                    blocks.stream()
                            .map(block -> block.stream()
                                    .map(staircases -> staircases.stream()
                                            .map(one -> one.thinned(FORECAST_PATTERNS))
                                            .toList())
                                    .toList())
                            .toList());
        }
    }

    private final SearchSpace space;
    private final Excess excess;
    private final List<PatternClasses> levels;
    private final long maxPatterns;
    private final Thread caller = Thread.currentThread();
    private long workLeft;

    private ExactSearch(SearchSpace space, long maxPatterns, long maxWork) {
        this.space = space;
        this.maxPatterns = maxPatterns;
        workLeft = maxWork;
        excess = new Excess(space.start().code(), space.probabilities(), space.maxLoss(), space.locked());
        levels = PatternClasses.of(space.probabilities(), space.start().profile());
    }

    /**
     * Fastest first, each with a lower bound than the last. Empty if no code in the space fits the hardware.
     *
     * @throws BadInputException if the search is too large; the message says which loss would fit
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    public static List<FrontPoint> front(SearchSpace space) {
        return front(space, maxPatterns(), MAX_WORK);
    }

    /**
     * Refuses a search that is clearly too large, without finishing one that is not. The probabilities may be estimates,
     * which spares a long code the wait for its bounds.
     */
    @Internal
    public static void checkSize(SearchSpace space) {
        if (!seemsToFit(space, maxPatterns(), MAX_WORK)) {
            throw refusal(space, maxPatterns(), MAX_WORK);
        }
    }

    private static long maxPatterns() {
        return Runtime.getRuntime().maxMemory() / BYTES_PER_PATTERN;
    }

    /**
     * Counts the cycles again on the real trees. The search ignores positions, and so misses that a parity check splits
     * a list decoder's leaf.
     */
    private static List<FrontPoint> repriced(SearchSpace space, List<FrontPoint> front) {
        List<FrontPoint> priced = front.stream()
                .map(point -> space.price(
                        point.code(),
                        DecoderTree.of(point.code(), space.start().profile()).cycles()))
                .sorted(Comparator.comparingInt(FrontPoint::cycles).thenComparingDouble(FrontPoint::logBound))
                .toList();
        List<FrontPoint> kept = new ArrayList<>();
        for (FrontPoint point : priced) {
            if (kept.isEmpty() || point.logBound() < kept.get(kept.size() - 1).logBound()) {
                kept.add(point);
            }
        }
        return kept;
    }

    static List<FrontPoint> front(SearchSpace space, long maxPatterns, long maxWork) {
        try {
            List<FrontPoint> front = new ExactSearch(space, maxPatterns, maxWork).run();
            return space.start().profile().parityChecks().isEmpty() ? front : repriced(space, front);
        } catch (TooLarge e) {
            throw refusal(space, maxPatterns, maxWork);
        }
    }

    private static BadInputException refusal(SearchSpace space, long maxPatterns, long maxWork) {
        int n = space.start().code().n();
        // For a long code, try a much smaller loss first: each trial near the limit takes seconds.
        double highest = n >= LONG ? 1 + (space.maxLoss() - 1) / 8 : space.maxLoss();
        List<String> losses = LOSSES.stream()
                .filter(loss -> Double.parseDouble(loss) < highest)
                .toList();
        int fitting = -1;
        int tooLarge = losses.size();
        for (int middle = n >= LONG ? tooLarge - 1 : tooLarge / 2;
                tooLarge - fitting > 1;
                middle = (fitting + tooLarge + 1) / 2) {
            SearchSpace smaller = new SearchSpace(
                    space.start(), space.probabilities(), Double.parseDouble(losses.get(middle)), space.locked());
            if (seemsToFit(smaller, maxPatterns, maxWork / 4)) {
                fitting = middle;
            } else {
                tooLarge = middle;
            }
        }
        return new BadInputException("The exact search at N = " + n + " with a loss of " + space.maxLoss()
                + " does not fit in memory or in reasonable time. "
                + (fitting < 0
                        ? "Try N = " + n / 2 + ", or less noise."
                        : "A loss of " + losses.get(fitting) + " fits."));
    }

    private static boolean seemsToFit(SearchSpace space, long maxPatterns, long maxWork) {
        try {
            new ExactSearch(space, maxPatterns, maxWork).tables(true);
            return true;
        } catch (TooLarge e) {
            return false;
        }
    }

    private List<FrontPoint> run() {
        int n = space.start().code().n();
        List<FrontPoint> all = new ArrayList<>();
        tables(false).stream()
                .flatMap(List::stream)
                .filter(staircase -> staircase.decodable)
                .forEach(staircase -> {
                    for (int i = 0; i < staircase.size(); i++) {
                        IntStream.Builder bits = IntStream.builder();
                        staircase.choices[i].collect(0, n, bits);
                        all.add(space.price(
                                PolarCode.of(n, bits.build().toArray()),
                                staircase.cycles[i] + space.start().profile().overhead()));
                    }
                });
        all.sort(Comparator.comparingInt(FrontPoint::cycles).thenComparingDouble(FrontPoint::logBound));
        double cap = space.logCap();
        List<FrontPoint> front = new ArrayList<>();
        for (FrontPoint point : all) {
            if (front.isEmpty()
                    ? point.logBound() <= cap
                    : point.logBound() < front.get(front.size() - 1).logBound()) {
                front.add(point);
            }
        }
        return front;
    }

    /**
     * The root's staircases by class. A whole stage is costed before any of it is merged, so that a refusal comes early.
     *
     * @param sizeOnly whether to give up, with nothing, once the search seems to fit
     */
    private List<List<Staircase>> tables(boolean sizeOnly) {
        int n = space.start().code().n();
        long limit = workLeft;
        long lastWork = 0;
        Layer layer =
                new Layer(0, IntStream.range(0, n).mapToObj(this::bitTable).toList());
        Optional<RemainingWork> forecast = Optional.empty();
        while (!layer.isRoot()) {
            long work = work(layer, Staircase::size);
            if (forecast.isEmpty() && n >= LONG && work > limit / FORECAST_SHARE) {
                forecast = Optional.of(forecast(layer));
            }
            if (forecast.isPresent()) {
                if (forecast.get().isExpectedToExceed(workLeft, layer.level, work, lastWork)) {
                    throw new TooLarge();
                }
                if (sizeOnly && (work > limit / SETTLED_SHARE || !forecast.get().couldExceed(workLeft, layer.level))) {
                    return List.of();
                }
            }
            spend(work);
            lastWork = work;
            layer = next(layer);
        }
        return layer.blocks.get(0);
    }

    /** Runs the remaining stages on a few patterns of each staircase, which span nearly the cycles that all would. */
    private RemainingWork forecast(Layer from) {
        return new RemainingWork(
                from.level,
                space.start().code().block().stage(),
                Stream.iterate(from, layer -> next(layer.thinned()))
                        .mapToLong(layer -> work(layer, one -> one.span() + 1))
                        .iterator());
    }

    /** The combinations that merging a stage's blocks in pairs would try. */
    private long work(Layer layer, ToIntFunction<Staircase> size) {
        return lefts(layer)
                .mapToLong(i -> {
                    long[] work = {0};
                    pair(
                            layer.parent(i),
                            layer.blocks.get(i),
                            layer.blocks.get(i + 1),
                            pairing -> work[0] +=
                                    (long) size.applyAsInt(pairing.left()) * size.applyAsInt(pairing.right()));
                    return work[0];
                })
                .sum();
    }

    private Layer next(Layer layer) {
        AtomicLong patterns = new AtomicLong();
        return new Layer(
                layer.level + 1,
                lefts(layer)
                        .mapToObj(i -> {
                            List<List<Staircase>> merged =
                                    merge(layer.parent(i), layer.blocks.get(i), layer.blocks.get(i + 1));
                            long own = 0;
                            for (List<Staircase> staircases : merged) {
                                for (Staircase staircase : staircases) {
                                    own += staircase.size();
                                }
                            }
                            if (patterns.addAndGet(own) > maxPatterns) {
                                throw new TooLarge();
                            }
                            return merged;
                        })
                        .toList());
    }

    /** The first block of each pair. A long code's are spread over the cores. */
    private IntStream lefts(Layer layer) {
        IntStream lefts = IntStream.range(0, layer.blocks.size() / 2).map(i -> 2 * i);
        return space.start().code().n() >= LONG ? lefts.parallel() : lefts;
    }

    private List<List<Staircase>> bitTable(int bit) {
        return Stream.of(false, true)
                .map(information -> List.of(Staircase.ofBit(
                        information, excess.of(bit, information), space.start().profile())))
                .toList();
    }

    private List<List<Staircase>> merge(Block block, List<List<Staircase>> left, List<List<Staircase>> right) {
        int general = levels.get(block.stage()).special.size();
        List<Map<Integer, List<Staircase.Pairing>>> byClass = new ArrayList<>();
        while (byClass.size() <= general) {
            byClass.add(new HashMap<>());
        }
        pair(
                block,
                left,
                right,
                pairing -> byClass.get(
                                pairing.join().special() < 0
                                        ? general
                                        : pairing.join().special())
                        .computeIfAbsent(pairing.left().count + pairing.right().count, unused -> new ArrayList<>())
                        .add(pairing));
        List<List<Staircase>> table = new ArrayList<>();
        for (Map<Integer, List<Staircase.Pairing>> byCount : byClass) {
            List<Staircase> staircases = new ArrayList<>();
            byCount.forEach((count, pairings) -> {
                if (caller.isInterrupted()) {
                    throw new CancellationException();
                }
                staircases.add(Staircase.merge(pairings, excess.allowance(block, count)));
            });
            staircases.removeIf(staircase -> staircase.size() == 0);
            staircases.sort(Comparator.comparingInt(staircase -> staircase.count));
            table.add(staircases);
        }
        return table;
    }

    private void pair(
            Block block, List<List<Staircase>> left, List<List<Staircase>> right, Consumer<Staircase.Pairing> visitor) {
        // The allowance falls on either side of the best code's count.
        int fewest = excess.ideal.count(block.offset(), block.length());
        int most = fewest;
        while (fewest > 0 && excess.allowance(block, fewest - 1) >= 0) {
            fewest--;
        }
        while (most < block.length() && excess.allowance(block, most + 1) >= 0) {
            most++;
        }
        for (PatternClasses.Join join : levels.get(block.stage()).joins) {
            List<Staircase> rights = right.get(join.right());
            if (rights.isEmpty()) {
                continue;
            }
            for (Staircase a : left.get(join.left())) {
                for (Staircase b : rights) {
                    if (a.count + b.count >= fewest && a.count + b.count <= most) {
                        Staircase.Pairing pairing = new Staircase.Pairing(join, a, b);
                        if (join.special() >= 0 || pairing.isDecodable()) {
                            visitor.accept(pairing);
                        }
                    }
                }
            }
        }
    }

    private void spend(long work) {
        workLeft -= work;
        if (workLeft < 0) {
            throw new TooLarge();
        }
    }
}
