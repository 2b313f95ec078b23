package org.polarscope.core.io.internal.overlays;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.internal.Excerpt;

/**
 * Gives a reader the axes that the user chose where a file names none, and records which it needed and what it left
 * out.
 */
final class AssumedAxes {
    private final OverlayAxes given;
    private final Set<String> warnings = new LinkedHashSet<>();
    private boolean usedX;
    private boolean usedY;
    private boolean lacksChannel;

    AssumedAxes(OverlayAxes given) {
        this.given = given;
    }

    /** Eb/N0 if the user has not said, so that there is something to preview. */
    Field noise() {
        usedX = true;
        if (isProbability()) {
            return Field.PROBABILITY;
        }
        return given.x().equals(Optional.of(OverlayAxes.X.ESN0)) ? Field.ES_N0 : Field.EB_N0;
    }

    /** Whether the user says that the noise level is ε or p. */
    boolean isProbability() {
        return given.x()
                .filter(x -> x == OverlayAxes.X.BEC || x == OverlayAxes.X.BSC)
                .isPresent();
    }

    /** The channel of a column of probabilities, in a file that names none. Erasure if nothing says, for the preview. */
    Channel channel(String heading) {
        if (isProbability()) {
            return Channel.named(given.x().orElseThrow().name());
        }
        Optional<Channel> usual = ChannelNames.bySymbol(heading);
        usual.ifPresent(channel -> warnings.add("no channel is named, so '" + Excerpt.of(heading)
                + "' was taken as the " + channel.noiseName() + " of " + channel + "."));
        lacksChannel |= usual.isEmpty();
        return usual.orElse(Channel.ERASURE);
    }

    boolean lacksChannel() {
        return lacksChannel;
    }

    Field rate() {
        usedY = true;
        return given.y().equals(Optional.of(OverlayAxes.Y.BER)) ? Field.BER : Field.FER;
    }

    Set<String> warnings() {
        return warnings;
    }

    boolean anyUsed() {
        return usedX || usedY;
    }

    boolean lacksX() {
        return lacksChannel || (usedX && given.x().isEmpty());
    }

    boolean lacksY() {
        return usedY && given.y().isEmpty();
    }
}
