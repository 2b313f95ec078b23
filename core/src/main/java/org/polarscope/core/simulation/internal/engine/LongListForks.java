package org.polarscope.core.simulation.internal.engine;

/**
 * The forks of a list with more paths than a bit mask has bits. It bisects for the metric at which the list is full,
 * which costs far less than ranking every choice. Its ties are those of {@link VectorForks}.
 */
final class LongListForks {
    private final int size;
    private final int[] kept;
    private final int[] flipped;

    /** The lanes whose costlier choice survives, and the slots that they take, both in rising order. */
    private final int[] parents;

    private final int[] slots;
    private int born;
    private int next;

    LongListForks(int size, int[] kept, int[] flipped) {
        this.size = size;
        this.kept = kept;
        this.flipped = flipped;
        parents = new int[size];
        slots = new int[size];
    }

    /** While the list has room, both choices of each of its paths survive. */
    void doubleUp(int active) {
        for (int lane = 0; lane < active; lane++) {
            parents[lane] = lane;
            slots[lane] = active + lane;
        }
        born = active;
        next = 0;
    }

    /** The best costlier choice must beat the worst cheaper one. */
    void select(int bestFlipped, int worstKept) {
        int low = bestFlipped;
        int high = worstKept;
        int within = 0;
        while (low < high && within != size) {
            int middle = (low + high) >>> 1;
            within = countUpTo(middle);
            if (within < size) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        int ties = within == size ? size : size - countUpTo(high - 1);
        int free = 0;
        for (int lane = 0; lane < size; lane++) {
            slots[free] = lane;
            free += kept[lane] == high && ties-- <= 0 ? 1 : (high - kept[lane]) >>> 31;
        }
        born = 0;
        next = 0;
        for (int lane = 0; born < free; lane++) {
            parents[born] = lane;
            born += flipped[lane] == high && ties-- > 0 ? 1 : (flipped[lane] - high) >>> 31;
        }
    }

    /** Returns −1 after the last. */
    int nextParent() {
        return next < born ? parents[next++] : -1;
    }

    /** The slot for the last parent's costlier choice. */
    int slot() {
        return slots[next - 1];
    }

    private int countUpTo(int metric) {
        int above = 0;
        for (int lane = 0; lane < size; lane++) {
            above += ((metric - kept[lane]) >>> 31) + ((metric - flipped[lane]) >>> 31);
        }
        return 2 * size - above;
    }
}
