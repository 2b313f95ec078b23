package org.polarscope.app.model.metrics;

import java.util.Optional;
import java.util.OptionalDouble;
import org.polarscope.app.curves.Target;
import org.polarscope.app.text.ChannelWords;
import org.polarscope.app.text.Decoders;
import org.polarscope.app.text.Distances;
import org.polarscope.app.text.LossWords;
import org.polarscope.app.text.Numbers;
import org.polarscope.app.text.Phrases;
import org.polarscope.app.workspace.Analysis;
import org.polarscope.core.alteration.Suggestion;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.channel.Rate;
import org.polarscope.core.code.Edit;
import org.polarscope.core.distance.MinimumDistance;
import org.polarscope.core.prediction.PredictedLoss;
import org.polarscope.core.prediction.Predictor;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.tree.DecoderProfile;
import org.polarscope.core.tree.DecoderTree;

/**
 * One headline number with its comparison.
 *
 * @param benefit positive if the change helps, negative if it costs
 */
public record Headline(String title, String value, String change, double benefit, String detail) {
    private static final String SAME = "";

    /** While an edit is previewed, the last line says what the latency would become. */
    public static Headline latency(Analysis now, Optional<Suggestion> preview) {
        DecoderTree tree = now.tree();
        DecoderTree base = now.baselineTree();
        int delta = tree.cycles() - base.cycles();
        return new Headline(
                latencyTitle(now.decoder()),
                Decoders.time(tree),
                now.isEdited()
                        ? Numbers.signed(delta)
                                + (delta == 0 || base.cycles() == 0
                                        ? ""
                                        : " (" + percent(tree.cycles(), base.cycles()) + ")")
                        : SAME,
                -delta,
                preview.map(edit ->
                                "→ " + Decoders.time(now.decoder(), tree.cycles() + edit.cycleDelta()) + " if applied")
                        .orElse(compared(now, tree.latencyMicroseconds(), base.latencyMicroseconds(), " µs")));
    }

    private static String latencyTitle(DecoderProfile decoder) {
        if (!Decoders.countsCycles(decoder)) {
            return "Latency, in time " + decoder.timeUnit() + "s";
        }
        return decoder.isTextbook() ? "Latency, textbook count" : "Latency";
    }

    public static Headline throughput(Analysis now) {
        double mbps = now.link().throughputMbps(now.tree());
        double base = now.baselineLink().throughputMbps(now.baselineTree());
        return new Headline(
                "Throughput at " + Numbers.plain(now.decoder().clockMHz()) + " MHz",
                threeDigits(mbps) + " Mbps",
                now.isEdited() ? percent(mbps, base) : SAME,
                mbps - base,
                compared(
                        now,
                        now.link().rate().bitsPerCycle(now.tree().cycles()),
                        now.baselineLink()
                                .rate()
                                .bitsPerCycle(now.baselineTree().cycles()),
                        " bits/" + now.decoder().timeUnit()));
    }

    public static Headline rate(Analysis now) {
        Rate rate = now.link().rate();
        Edit changes = Edit.between(now.baseline(), now.code());
        int gained = now.baselineLink().payloadChange(changes);
        String change = SAME;
        if (gained != changes.deltaK()) {
            change = Phrases.payloadChange(gained);
        } else if (gained != 0) {
            change = Phrases.deltaK(gained);
        } else if (!changes.isEmpty()) {
            change = Numbers.count(changes.freeze().size(), "swap");
        }
        String unchanged = changes.isEmpty() ? "" : ", unchanged";
        String was = gained == 0
                ? unchanged
                : ", was " + Numbers.fixed(now.baselineLink().rate().value(), 4);
        return new Headline(
                "Rate"
                        + now.link()
                                .framing()
                                .crc()
                                .map(crc -> ", without the " + crc.bits() + " CRC bits")
                                .orElse(""),
                rate.payloadBits() + " / " + rate.transmittedBits(),
                change,
                -Math.abs(gained),
                Numbers.fixed(rate.value(), 4) + was);
    }

    /** The level at which the code meets the target, until there is an edit. A previewed edit takes the last line. */
    public static Headline loss(Analysis now, Optional<Suggestion> preview) {
        if (!Predictor.of(now.link()).isAvailable()) {
            return distance(now, preview);
        }
        Target target = now.target();
        String where = "FER " + Phrases.fer(target.fer())
                + (target.arithmetic().equals(Arithmetic.FLOAT) ? "" : ", " + target.arithmetic());
        Channel channel = now.channel();
        String title = (now.isEdited() ? "Predicted loss at " : "Predicted " + channel.levelName() + ", ") + where;
        boolean empty = !now.link().rate().hasPayload();
        if (empty) {
            return new Headline(title, "–", SAME, 0, "no information bits");
        }
        if (now.predictedLoss().isEmpty()) {
            return now.isPredictionStopped()
                    ? new Headline(title, "–", SAME, 0, "stopped until the next edit")
                    : new Headline(title, "…", SAME, 0, "predicting");
        }
        PredictedLoss predictedLoss = now.predictedLoss().get();
        double needed = predictedLoss.code().levelAt(target.fer()).orElse(Double.NaN);
        double loss = predictedLoss.loss().orElse(Double.NaN);
        Optional<String> warning = LossWords.furtherDown(predictedLoss);
        String unit = channel.isInDecibels() ? " dB" : "";
        double neededBefore = predictedLoss.baseline().levelAt(target.fer()).orElse(Double.NaN);
        String comparison = channel.levelName() + " " + ChannelWords.number(channel, needed) + unit + ", was "
                + ChannelWords.number(channel, neededBefore);
        String detail = preview.map(edit -> predictedLoss.after(edit.edit()).loss())
                .filter(OptionalDouble::isPresent)
                .map(after -> "→ loss " + ChannelWords.loss(channel, after.getAsDouble()) + " if applied")
                .or(() -> warning.map(more -> "but " + more))
                .orElse(now.isEdited() ? comparison : method(channel));
        double value = now.isEdited() ? loss : needed;
        return new Headline(
                title,
                Double.isNaN(value)
                        ? "–"
                        : now.isEdited()
                                ? ChannelWords.loss(channel, value)
                                : ChannelWords.number(channel, value) + unit,
                warning.isPresent() ? "more below" : SAME,
                warning.isPresent() ? -1 : 0,
                detail);
    }

    private static String method(Channel channel) {
        if (channel.onlyErases()) {
            return "SC on erasures, from ΣZ/2";
        }
        return channel.equals(Channel.AWGN) ? "min-sum SC" : "min-sum SC, symmetric channel";
    }

    /** What a list decoder's performance turns on. Nothing predicts its loss, which is measured under the chart. */
    private static Headline distance(Analysis now, Optional<Suggestion> preview) {
        Optional<MinimumDistance> own = now.distanceOf(now.code()).value();
        Optional<MinimumDistance> base = now.distanceOf(now.baseline()).value();
        String change = SAME;
        double benefit = 0;
        if (own.isPresent()
                && base.isPresent()
                && own.get().certainty() != MinimumDistance.Certainty.DISTANCE_AT_LEAST
                && base.get().certainty() != MinimumDistance.Certainty.DISTANCE_AT_LEAST
                && own.get().distance() != base.get().distance()) {
            benefit = own.get().distance() - base.get().distance();
            change = Numbers.signed((int) benefit);
        } else if (own.filter(MinimumDistance::exact).isPresent()
                && base.filter(MinimumDistance::exact).isPresent()
                && !own.equals(base)) {
            benefit = base.get().words().compareTo(own.get().words());
            change = percent(own.get().words().doubleValue(), base.get().words().doubleValue());
        }
        return new Headline(
                Distances.title(now.link()),
                Distances.of(now.distanceOf(now.code())),
                change,
                benefit,
                preview.map(edit -> "→ " + Distances.of(now.distanceAfter(edit.edit())) + " if applied")
                        .orElse(
                                now.isEdited()
                                        ? "was " + Distances.of(now.distanceOf(now.baseline()))
                                        : "Nothing predicts a " + now.decoder().kindName() + "'s FER"));
    }

    private static String compared(Analysis now, double value, double base, String unit) {
        return threeDigits(value) + unit + (now.isEdited() ? ", was " + threeDigits(base) : "");
    }

    static String threeDigits(double value) {
        return Numbers.fixed(value, value >= 100 || value == 0 ? 0 : 2 - (int) Math.floor(Math.log10(value)));
    }

    static String percent(double value, double base) {
        double percent = 100 * (value / base - 1);
        return Double.isFinite(percent) ? Numbers.signed(percent, Math.abs(percent) < 10 ? 1 : 0) + "%" : SAME;
    }
}
