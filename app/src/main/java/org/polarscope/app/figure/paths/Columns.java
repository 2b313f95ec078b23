package org.polarscope.app.figure.paths;

import java.util.List;
import org.polarscope.core.trace.PathDecision;

/** Where the decisions go along the width: all of them if they fit, and otherwise those that lead up to the present one. */
final class Columns {
    /** A turn that does not fork has no labels, and takes this share of a fork's width. */
    private static final double NARROW = 0.18;

    final int first;
    /** One past the last turn that has a place. */
    final int end;

    private final double[] edges;

    /**
     * @param done how many turns are finished
     * @param least the width that a fork needs
     */
    Columns(List<PathDecision> turns, int done, double left, double width, double least) {
        int from = done;
        double used = 0;
        while (from > 0 && (from == done || used + share(turns.get(from - 1)) <= width / least)) {
            from--;
            used += share(turns.get(from));
        }
        int to = done;
        while (from == 0 && to < turns.size() && used + share(turns.get(to)) <= width / least) {
            used += share(turns.get(to));
            to++;
        }
        first = from;
        end = to;
        double unit = from == 0 && to == turns.size() ? Math.min(3 * least, width / used) : least;
        edges = new double[to - from + 1];
        edges[0] = left;
        for (int i = from; i < to; i++) {
            edges[i - from + 1] = edges[i - from] + unit * share(turns.get(i));
        }
    }

    /** Where a turn's edges start. */
    double left(int turn) {
        return edges[turn - first];
    }

    double right(int turn) {
        return edges[turn - first + 1];
    }

    /** In forks. */
    static double share(PathDecision turn) {
        return turn.hasBits() ? 1 : NARROW;
    }
}
