package org.polarscope.core.io;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.polarscope.core.construction.Awgn;
import org.polarscope.core.simulation.Estimate;
import org.polarscope.core.simulation.Tally;

/** Simulated counts as text. */
public final class Results {
    private Results() {}

    /** A point with no errors has empty rates, and only its upper limits. */
    public static void writeCsv(List<ResultSet> sets, Appendable out) throws IOException {
        out.append(
                "curve,n,k,ebN0Db,esN0Db,frames,frameErrors,bitErrors,fer,ferLower,ferUpper,ber,berLower,berUpper\n");
        for (ResultSet set : sets) {
            for (Map.Entry<Double, Tally> point : set.curve().points().entrySet()) {
                Tally tally = point.getValue();
                Estimate fer = tally.fer();
                Estimate ber = tally.ber(set.k());
                boolean seen = tally.frameErrors() > 0;
                out.append(Csv.row(
                        set.name(),
                        set.n(),
                        set.k(),
                        point.getKey(),
                        Awgn.esN0Db(point.getKey(), set.n(), set.k()),
                        tally.frames(),
                        tally.frameErrors(),
                        tally.bitErrors(),
                        seen ? fer.value() : Double.NaN,
                        fer.lower(),
                        fer.upper(),
                        seen ? ber.value() : Double.NaN,
                        ber.lower(),
                        ber.upper()));
            }
        }
    }
}
