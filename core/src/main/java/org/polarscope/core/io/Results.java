package org.polarscope.core.io;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.channel.Rate;
import org.polarscope.core.internal.Internal;
import org.polarscope.core.simulation.Estimate;
import org.polarscope.core.simulation.Failures;
import org.polarscope.core.simulation.MeasuredCurve;
import org.polarscope.core.simulation.Tally;

/** Simulated counts as text. */
public final class Results {
    private Results() {}

    /** For curves on AWGN. */
    public static void writeCsv(List<ResultSet> sets, Appendable out) throws IOException {
        writeCsv(Channel.AWGN, sets, out);
    }

    /** The curves' points are by the channel's level. A point with no errors has empty rates, and only its upper limits. */
    public static void writeCsv(Channel channel, List<ResultSet> sets, Appendable out) throws IOException {
        out.append("curve,n,k," + (channel.isInDecibels() ? "ebN0Db,esN0Db" : "noise,channel")
                + ",frames,frameErrors,bitErrors,fer,ferLower,ferUpper,ber,berLower,berUpper\n");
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
                        secondColumn(channel, set.rate(), point.getKey()),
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
                    secondColumn(curve.channel(), rate, point.getKey()),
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

    private static Object secondColumn(Channel channel, Rate rate, double level) {
        return channel.isInDecibels() ? rate.esN0Db(level) : channel.id();
    }

    /** For a curve on AWGN. */
    public static void writePyber(ResultSet set, Appendable out) throws IOException {
        writePyber(Channel.AWGN, set, out);
    }

    /** The text that AFF3CT prints and its PyBER viewer reads. Points with no errors are left out: it has no upper limits. */
    public static void writePyber(Channel channel, ResultSet set, Appendable out) throws IOException {
        boolean decibels = channel.isInDecibels();
        String rule = "# ----------|----------||----------|----------|----------|----------|----------\n";
        out.append("[metadata]\ncommand=\ntitle=" + set.name().replaceAll("\\R", " ")
                + "\n\n[trace]\n# Parameters:\n# * Simulation ------------------------------------\n");
        out.append(
                "#    ** Type                  = BFER\n#    ** Code type (C)         = POLAR\n#    ** Noise type (E)        = "
                        + (decibels ? "EBN0" : "EP") + "\n# * Codec -----------------------------------------\n");
        out.append(
                "#    ** Info. bits (K)        = " + set.k() + "\n#    ** Frame size (N)        = " + set.n() + "\n");
        if (!decibels) {
            out.append("# * Channel ---------------------------------------\n#    ** Type                  = "
                    + channel.id().toUpperCase(Locale.ROOT) + "\n");
        }
        out.append("#\n" + rule);
        out.append((decibels ? "#     Es/N0 |    Eb/N0" : "#                   EP")
                + " ||      FRA |       BE |       FE |      BER |      FER\n"
                + (decibels ? "#      (dB) |     (dB)" : "#                     ")
                + " ||          |          |          |          |\n" + rule);
        for (Map.Entry<Double, Tally> point : set.curve().points().entrySet()) {
            Tally tally = point.getValue();
            if (tally.frameErrors() > 0) {
                out.append(
                        decibels
                                ? String.format(
                                        Locale.ROOT,
                                        "   %8.3f | %8.3f",
                                        set.rate().esN0Db(point.getKey()),
                                        point.getKey())
                                : String.format(Locale.ROOT, "   %19.6g", point.getKey()));
                out.append(String.format(
                        Locale.ROOT,
                        " || %8d | %8d | %8d | %8.2e | %8.2e\n",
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
