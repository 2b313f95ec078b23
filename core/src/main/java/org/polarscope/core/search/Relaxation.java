package org.polarscope.core.search;

import java.util.Arrays;
import java.util.List;
import org.polarscope.core.alteration.internal.PatternClasses;

/**
 * A Lagrangian relaxation of the exact search, which bounds a leaf in microseconds. The limits on the excess and on k
 * become prices, so that a block needs one number for each class of patterns, and not a table. For any code of the
 * right k, cycles + price × excess is at least the least total found here, whatever the prices.
 */
final class Relaxation {
    /** In cycles: for a unit of excess, which must be positive, and for each information bit beyond the best code's. */
    record Prices(double excess, double bit) {}

    private static final double NEVER = Double.POSITIVE_INFINITY;

    final Prices prices;

    private final LeafCandidates candidates;
    private final List<PatternClasses> levels;

    /** The price of each bit by its value. */
    private final double[][] bits;

    /** By stage, then by block and class: the least price of the bits alone, for a block that its parent decodes. */
    private final double[][] fused;

    /** Likewise with the block's cycles, for one that is decoded by itself. */
    private final double[][] visited;

    /** Scratch: {@link #visited} where the new leaf may be used, and where it must be. */
    private final double[][] may;

    private final double[][] must;

    Relaxation(LeafCandidates candidates, List<PatternClasses> levels, Prices prices) {
        this.candidates = candidates;
        this.levels = levels;
        this.prices = prices;
        bits = new double[2][candidates.n];
        fused = table();
        visited = table();
        may = table();
        must = table();
        for (int bit = 0; bit < candidates.n; bit++) {
            int ideal = candidates.excess.ideal.isInformation(bit) ? 1 : 0;
            for (int value = 0; value < 2; value++) {
                double excess = candidates.excess.of(bit, value == 1);
                bits[value][bit] = excess > candidates.excess.budget
                        ? NEVER
                        : prices.excess * excess + prices.bit * (value - ideal);
                fused[0][bit * width(0) + value] = bits[value][bit];
            }
            // The hardware decodes a lone information bit only as part of a larger node.
            visited[0][bit * width(0)] = bits[0][bit];
        }
        for (int stage = 1; stage < levels.size(); stage++) {
            for (int block = 0; block < candidates.n >> stage; block++) {
                tabulate(stage, block);
            }
        }
    }

    /** The least total with the decoder as it is, without the overhead. */
    double least() {
        return Arrays.stream(visited[levels.size() - 1]).min().orElseThrow();
    }

    /** The least total of the codes that use a new leaf. If bits are still open, each block may fill them its own way. */
    double leastWith(Prefix leaf, int leafCycles) {
        int first = leaf.stage();
        int width = width(first);
        List<String> special = levels.get(first).special;
        boolean[] classes = new boolean[width];
        for (int i = 0; i < special.size(); i++) {
            classes[i] = special.get(i).startsWith(leaf.bits());
        }
        classes[width - 1] = !special.contains(leaf.bits());
        boolean[] touched = new boolean[candidates.n >> first];
        reset(first);
        for (int block = 0; block < touched.length; block++) {
            touched[block] = candidates.fits(leaf, block << first);
            if (touched[block]) {
                double price = price(leaf, block << first);
                for (int i = 0, at = block * width; i < width; i++, at++) {
                    if (classes[i]) {
                        must[first][at] = leafCycles + Math.max(price, fused[first][at]);
                        may[first][at] = Math.min(may[first][at], must[first][at]);
                    }
                }
            }
        }
        for (int stage = first + 1; stage < levels.size(); stage++) {
            reset(stage);
            for (int block = 0; block < candidates.n >> stage; block++) {
                touched[block] = touched[2 * block] || touched[2 * block + 1];
                if (touched[block]) {
                    retabulate(stage, block);
                }
            }
        }
        return Arrays.stream(must[levels.size() - 1]).min().orElseThrow();
    }

    private double price(Prefix leaf, int offset) {
        double total = 0;
        for (int i = 0; i < leaf.length(); i++) {
            total += i < leaf.bits().length()
                    ? bits[leaf.bits().charAt(i) - '0'][offset + i]
                    : Math.min(bits[0][offset + i], bits[1][offset + i]);
        }
        return total;
    }

    private void tabulate(int stage, int block) {
        int half = width(stage - 1);
        for (PatternClasses.Join join : levels.get(stage).joins) {
            int left = 2 * block * half + join.left();
            int right = (2 * block + 1) * half + join.right();
            int at = cell(stage, block, join);
            lower(fused[stage], at, fused[stage - 1][left] + fused[stage - 1][right]);
            if (join.allowed()) {
                double halves = (join.visitsLeft() ? visited : fused)[stage - 1][left]
                        + (join.visitsRight() ? visited : fused)[stage - 1][right];
                lower(visited[stage], at, join.ownCycles() + halves);
            }
        }
    }

    private void retabulate(int stage, int block) {
        int half = width(stage - 1);
        for (PatternClasses.Join join : levels.get(stage).joins) {
            int left = 2 * block * half + join.left();
            int right = (2 * block + 1) * half + join.right();
            double a = (join.visitsLeft() ? may : fused)[stage - 1][left];
            double b = (join.visitsRight() ? may : fused)[stage - 1][right];
            if (join.allowed() && a + b < NEVER) {
                int at = cell(stage, block, join);
                lower(may[stage], at, join.ownCycles() + a + b);
                if (join.visitsLeft()) {
                    lower(must[stage], at, join.ownCycles() + must[stage - 1][left] + b);
                }
                if (join.visitsRight()) {
                    lower(must[stage], at, join.ownCycles() + a + must[stage - 1][right]);
                }
            }
        }
    }

    private static void lower(double[] cells, int at, double value) {
        if (value < cells[at]) {
            cells[at] = value;
        }
    }

    private void reset(int stage) {
        System.arraycopy(visited[stage], 0, may[stage], 0, may[stage].length);
        Arrays.fill(must[stage], NEVER);
    }

    private int cell(int stage, int block, PatternClasses.Join join) {
        return block * width(stage) + (join.special() < 0 ? width(stage) - 1 : join.special());
    }

    /** The special classes, and the general one last. */
    private int width(int stage) {
        return levels.get(stage).special.size() + 1;
    }

    private double[][] table() {
        double[][] table = new double[levels.size()][];
        for (int stage = 0; stage < table.length; stage++) {
            table[stage] = new double[(candidates.n >> stage) * width(stage)];
            Arrays.fill(table[stage], NEVER);
        }
        return table;
    }
}
