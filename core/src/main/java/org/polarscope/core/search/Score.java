package org.polarscope.core.search;

import java.util.Comparator;
import java.util.List;
import org.polarscope.core.alteration.FrontPoint;

/** What a front is ranked by: the cycles of its fastest code, and then that code's bound. Lower is better. */
record Score(int cycles, double logBound) implements Comparable<Score> {
    private static final Comparator<Score> ORDER =
            Comparator.comparingInt(Score::cycles).thenComparingDouble(Score::logBound);

    static Score of(List<FrontPoint> front) {
        return front.isEmpty()
                ? new Score(Integer.MAX_VALUE, 0)
                : new Score(front.get(0).cycles(), front.get(0).logBound());
    }

    @Override
    public int compareTo(Score other) {
        return ORDER.compare(this, other);
    }
}
