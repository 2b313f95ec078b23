package org.polarscope.app.sweep;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** The rows of one decoder at one P and one clock. There is at least one. */
public record SweepSummary(List<SweepRow> rows) {
    /** The first of the rows with the most cycles. */
    public SweepRow worst() {
        return Collections.max(rows, Comparator.comparingInt(SweepRow::cycles));
    }

    public double meanCycles() {
        return rows.stream().mapToInt(SweepRow::cycles).average().orElseThrow();
    }

    public double lowestMbps() {
        return rows.stream().mapToDouble(SweepRow::mbps).min().orElseThrow();
    }

    /** NaN unless every row has a gap, since the one that is missing could be the worst. */
    public double worstGap() {
        return rows.stream().mapToDouble(row -> row.needed().gap()).max().orElseThrow();
    }

    /** NaN unless every row has a gap. */
    public double meanGap() {
        return rows.stream().mapToDouble(row -> row.needed().gap()).average().orElseThrow();
    }
}
