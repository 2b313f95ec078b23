package org.polarscope.app.metrics;

import java.util.Optional;
import org.polarscope.app.text.Numbers;
import org.polarscope.app.text.Phrases;
import org.polarscope.app.workspace.Analysis;
import org.polarscope.core.alteration.Suggestion;
import org.polarscope.core.code.Edit;
import org.polarscope.core.construction.Awgn;
import org.polarscope.core.construction.ErrorProbabilities;
import org.polarscope.core.tree.DecoderTree;

/**
 * One headline number with its comparison.
 *
 * @param benefit positive if the change helps, negative if it costs
 */
record Metric(String title, String value, String change, double benefit, String detail) {
    private static final String SAME = "";

    /** While an edit is previewed, the last line says what the latency would become. */
    static Metric latency(Analysis now, Optional<Suggestion> preview) {
        DecoderTree tree = now.tree();
        DecoderTree base = now.baselineTree();
        int delta = tree.cycles() - base.cycles();
        return new Metric(
                now.decoder().isTextbook() ? "Latency, textbook count" : "Latency",
                Numbers.count(tree.cycles(), "cycle"),
                now.isEdited()
                        ? Numbers.signed(delta)
                                + (delta == 0 || base.cycles() == 0
                                        ? ""
                                        : " (" + percent(tree.cycles(), base.cycles()) + ")")
                        : SAME,
                -delta,
                preview.map(edit -> "→ " + Numbers.count(tree.cycles() + edit.cycleDelta(), "cycle") + " if applied")
                        .orElse(compared(now, tree.latencyMicroseconds(), base.latencyMicroseconds(), " µs")));
    }

    static Metric throughput(Analysis now) {
        double mbps = now.tree().throughputMbps();
        double base = now.baselineTree().throughputMbps();
        return new Metric(
                "Throughput at " + Numbers.plain(now.decoder().clockMHz()) + " MHz",
                threeDigits(mbps) + " Mbps",
                now.isEdited() ? percent(mbps, base) : SAME,
                mbps - base,
                compared(now, now.tree().bitsPerCycle(), now.baselineTree().bitsPerCycle(), " bits/cycle"));
    }

    static Metric rate(Analysis now) {
        Edit changes = Edit.between(now.baseline(), now.code());
        String change = changes.deltaK() != 0
                ? Phrases.deltaK(changes.deltaK())
                : changes.isEmpty() ? SAME : Numbers.count(changes.freeze().size(), "swap");
        String was = changes.deltaK() != 0
                ? ", was " + Numbers.fixed(now.baseline().rate(), 4)
                : changes.isEmpty() ? "" : ", unchanged";
        return new Metric(
                "Rate",
                now.code().k() + " / " + now.code().n(),
                change,
                -Math.abs(changes.deltaK()),
                Numbers.fixed(now.code().rate(), 4) + was);
    }

    static Metric bound(Analysis now) {
        ErrorProbabilities probabilities = now.probabilities();
        double log = now.code().logBound(probabilities);
        double base = now.isEdited() ? now.baseline().logBound(probabilities) : log;
        String where = now.code().k() == 0
                ? "no information bits"
                : "Eb/N0 "
                        + Numbers.fixed(
                                Awgn.ebN0Db(
                                        probabilities.sigma(),
                                        now.code().n(),
                                        now.code().k()),
                                2) + " dB";
        return new Metric(
                "FER bound at σ = " + Numbers.brief(probabilities.sigma(), 4),
                (probabilities.isEstimate() && now.code().k() > 0 ? "≈ " : "") + Numbers.scientificOfLog(log),
                now.isEdited() ? Numbers.ratio(Math.exp(log - base)) : SAME,
                base - log,
                now.isEdited() ? where.replace("Eb/N0 ", "") + ", was " + Numbers.scientificOfLog(base) : where);
    }

    private static String compared(Analysis now, double value, double base, String unit) {
        return threeDigits(value) + unit + (now.isEdited() ? ", was " + threeDigits(base) : "");
    }

    private static String threeDigits(double value) {
        return Numbers.fixed(value, value >= 100 || value == 0 ? 0 : 2 - (int) Math.floor(Math.log10(value)));
    }

    private static String percent(double value, double base) {
        double percent = 100 * (value / base - 1);
        return Double.isFinite(percent) ? Numbers.signed(percent, Math.abs(percent) < 10 ? 1 : 0) + "%" : SAME;
    }
}
