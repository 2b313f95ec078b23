package org.polarscope.app.model.metrics;

import java.util.Optional;
import org.polarscope.app.text.ChannelWords;
import org.polarscope.app.text.Decoders;
import org.polarscope.app.text.Numbers;
import org.polarscope.app.workspace.Analysis;
import org.polarscope.app.workspace.MeanPasses;

/** The latency and throughput of a decoder whose number of passes varies by frame. */
public final class PassHeadlines {
    private PassHeadlines() {}

    public static Headline latency(Analysis now, Optional<MeanPasses> passes) {
        int once = now.tree().cycles();
        if (now.link().missingCrc().isPresent()) {
            return new Headline(
                    "Latency of one pass",
                    Decoders.time(now.decoder(), once),
                    "",
                    0,
                    now.decoder().family() + " needs a CRC");
        }
        String range = "worst " + now.decoder().maxPasses() * once + ", one pass " + once;
        if (passes.isEmpty()) {
            return new Headline("Mean latency", "…", "", 0, range);
        }
        double mean = passes.get().mean() * once;
        double base =
                passes.get().baseline().orElse(Double.NaN) * now.baselineTree().cycles();
        boolean compared = now.isEdited() && !Double.isNaN(base);
        return new Headline(
                "Mean latency at "
                        + ChannelWords.level(now.channel(), passes.get().level()),
                Decoders.time(now.decoder(), (int) Math.round(mean)),
                compared ? Headline.percent(mean, base) : "",
                compared ? base - mean : 0,
                range);
    }

    public static Headline throughput(Analysis now, Optional<MeanPasses> passes) {
        double peak = now.link().throughputMbps(now.tree());
        return new Headline(
                "Mean throughput at " + Numbers.plain(now.decoder().clockMHz()) + " MHz",
                passes.map(known -> Headline.threeDigits(peak / known.mean()) + " Mbps")
                        .orElse("…"),
                "",
                0,
                passes.map(known -> Numbers.fixed(known.mean(), 3) + " passes a frame")
                        .orElse("at most " + Headline.threeDigits(peak) + " Mbps"));
    }
}
