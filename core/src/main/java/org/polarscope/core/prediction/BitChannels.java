package org.polarscope.core.prediction;

import java.util.Optional;
import java.util.stream.IntStream;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.construction.ErrorProbabilities;
import org.polarscope.core.framing.RateMatching;
import org.polarscope.core.link.Link;
import org.polarscope.core.program.Arithmetic;

/** All that the bits' error probabilities depend on, apart from the noise. The frozen set is no part of it. */
record BitChannels(Channel channel, int n, Optional<RateMatching> matching, Arithmetic arithmetic) {
    static BitChannels of(Link link) {
        return new BitChannels(link.channel(), link.code().n(), link.framing().matching(), link.arithmetic());
    }

    /** How often a bit of the codeword is sent. */
    int copies(int bit) {
        return matching.isPresent() ? matching.get().copies(bit) : 1;
    }

    /** The fewest copies of any bit that is sent. */
    int fewestCopies() {
        return IntStream.range(0, n)
                .map(this::copies)
                .filter(copies -> copies > 0)
                .min()
                .orElseThrow();
    }

    boolean isShortened(int bit) {
        return matching.isPresent() && matching.get().isShortened(bit);
    }

    /** Exact on the erasure channel, and otherwise by Gaussian approximation. */
    ErrorProbabilities estimate(double noise) {
        return matching.map(sent -> ErrorProbabilities.estimate(channel, sent.observations(), noise))
                .orElseGet(() -> ErrorProbabilities.estimate(channel, n, noise));
    }
}
