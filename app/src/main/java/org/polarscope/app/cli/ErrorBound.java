package org.polarscope.app.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Locale;
import org.polarscope.app.text.ChannelWords;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.link.Link;

/** The sum of the information bits' error probabilities under SC at one noise. On the erasure channel it is ΣZ/2. */
record ErrorBound(Channel channel, double noise, double value) {
    static final String TWO_BOUNDS =
            "ΣZ/2 bounds the FER, since half of all guesses are right. ΣZ is the textbook bound, which counts every guess as a failure.";

    /** The bits are ranked just short of a perfect or a useless channel, so those two are worked out here. */
    static ErrorBound of(Link link, double noise) {
        Channel channel = link.channel();
        if (!channel.isInDecibels() && (noise == 0 || channel.bitErrorRate(noise) == 0.5)) {
            return new ErrorBound(channel, noise, noise == 0 ? 0 : link.code().k() / 2.0);
        }
        return new ErrorBound(channel, noise, Math.exp(link.code().logBound(link.errorProbabilities(noise))));
    }

    /** Whether the channel has the textbook bound ΣZ as well. */
    static boolean hasSumZ(Channel channel) {
        return channel.equals(Channel.ERASURE);
    }

    double sumZ() {
        return 2 * value;
    }

    void addTo(ObjectNode result) {
        result.put(new LevelColumns(channel).noiseKey(), noise).put("bound", value);
        if (hasSumZ(channel)) {
            result.put("sumZ", sumZ());
        }
    }

    String text() {
        String where = "On " + channel + " at " + ChannelWords.noise(channel, noise);
        return hasSumZ(channel)
                ? String.format(Locale.ROOT, "%s: ΣZ/2 = %.3e and ΣZ = %.3e\n%s", where, value, sumZ(), TWO_BOUNDS)
                : String.format(Locale.ROOT, "%s: SC's bound on the FER is %.3e", where, value);
    }
}
