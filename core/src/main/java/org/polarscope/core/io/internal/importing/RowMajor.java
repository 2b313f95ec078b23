package org.polarscope.core.io.internal.importing;

import java.util.List;
import java.util.stream.IntStream;

/** A matrix in row order. Its parts share one of these, so it is equal only to itself. */
final class RowMajor {
    private final double[] values;
    final int width;
    final int height;

    RowMajor(double[] values, int width) {
        this.values = values;
        this.width = width;
        height = values.length / width;
    }

    /** Its rows, or else its columns, that have this length. A row or column that only numbers the others is left out. */
    List<double[]> lists(int length, boolean byRows) {
        int count = byRows ? height : width;
        int extra = (byRows ? width : height) - length;
        boolean numbered =
                ArrayColumns.counts(list(0, 0, !byRows)) || (extra == 1 && ArrayColumns.counts(list(0, 1, !byRows)));
        if (extra == 0 ? numbered && count >= 4 : extra != 1 || !numbered) {
            return List.of();
        }
        return IntStream.range(ArrayColumns.counts(list(0, extra, byRows)) ? 1 : 0, count)
                .mapToObj(index -> list(index, extra, byRows))
                .toList();
    }

    private double[] list(int index, int from, boolean byRows) {
        return IntStream.range(from, byRows ? width : height)
                .mapToDouble(at -> values[byRows ? index * width + at : at * width + index])
                .toArray();
    }
}
