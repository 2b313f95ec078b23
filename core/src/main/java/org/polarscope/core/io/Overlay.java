package org.polarscope.core.io;

import java.util.List;
import org.polarscope.core.simulation.Estimate;
import org.polarscope.core.simulation.Tally;

/** A curve from another tool. */
public record Overlay(String name, List<Row> rows) {
    /** One point. Whatever the file does not state is NaN. */
    public record Row(double ebN0Db, double esN0Db, double fer, double ber, double frames, double frameErrors) {
        /** With its interval, if the file has the counts for one. */
        public Estimate ferEstimate() {
            boolean counted = frames >= 1 && frameErrors >= 0 && frameErrors <= frames;
            return counted
                    ? new Tally((long) frames, (long) frameErrors, (long) frameErrors, (long) frameErrors).fer()
                    : new Estimate(fer, fer, fer);
        }
    }

    public Overlay {
        rows = List.copyOf(rows);
    }
}
