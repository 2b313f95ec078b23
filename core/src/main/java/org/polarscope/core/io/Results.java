package org.polarscope.core.io;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.polarscope.core.channel.Rate;
import org.polarscope.core.internal.Internal;
import org.polarscope.core.simulation.Estimate;
import org.polarscope.core.simulation.Failures;
import org.polarscope.core.simulation.MeasuredCurve;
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
                Estimate ber = tally.ber(set.rate());
                boolean seen = tally.frameErrors() > 0;
                out.append(Csv.row(
                        set.name(),
                        set.n(),
                        set.k(),
                        point.getKey(),
                        set.rate().esN0Db(point.getKey()),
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

    /** Further rows of that table, for points that have no count of bit errors. */
    @Internal
    public static void appendCsv(String name, Rate rate, MeasuredCurve curve, Appendable out) throws IOException {
        double none = Double.NaN;
        for (Map.Entry<Double, Failures> point : curve.points().entrySet()) {
            Failures failures = point.getValue();
            Estimate fer = failures.fer();
            out.append(Csv.row(
                    name,
                    rate.transmittedBits(),
                    rate.payloadBits(),
                    point.getKey(),
                    rate.esN0Db(point.getKey()),
                    failures.frames(),
                    failures.errors(),
                    none,
                    failures.errors() > 0 ? fer.value() : none,
                    fer.lower(),
                    fer.upper(),
                    none,
                    none,
                    none));
        }
    }

    /** The text that AFF3CT prints and its PyBER viewer reads. Points with no errors are left out: it has no upper limits. */
    public static void writePyber(ResultSet set, Appendable out) throws IOException {
        String rule = "# ----------|----------||----------|----------|----------|----------|----------\n";
        out.append("[metadata]\ncommand=\ntitle=" + set.name().replaceAll("\\R", " ")
                + "\n\n[trace]\n# Parameters:\n# * Simulation ------------------------------------\n");
        out.append(
                "#    ** Type                  = BFER\n#    ** Code type (C)         = POLAR\n#    ** Noise type (E)        = EBN0\n# * Codec -----------------------------------------\n");
        out.append("#    ** Info. bits (K)        = " + set.k() + "\n#    ** Frame size (N)        = " + set.n()
                + "\n#\n" + rule);
        out.append(
                "#     Es/N0 |    Eb/N0 ||      FRA |       BE |       FE |      BER |      FER\n#      (dB) |     (dB) ||          |          |          |          |\n"
                        + rule);
        for (Map.Entry<Double, Tally> point : set.curve().points().entrySet()) {
            Tally tally = point.getValue();
            if (tally.frameErrors() > 0) {
                out.append(String.format(
                        Locale.ROOT,
                        "   %8.3f | %8.3f || %8d | %8d | %8d | %8.2e | %8.2e\n",
                        set.rate().esN0Db(point.getKey()),
                        point.getKey(),
                        tally.frames(),
                        tally.bitErrors(),
                        tally.frameErrors(),
                        tally.ber(set.rate()).value(),
                        tally.fer().value()));
            }
        }
        out.append("# End of the simulation.\n");
    }
}
