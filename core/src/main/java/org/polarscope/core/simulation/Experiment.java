package org.polarscope.core.simulation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polarscope.core.BadInputException;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.channel.Rate;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.link.Link;
import org.polarscope.core.link.Trial;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.tree.DecoderProfile;

/**
 * A {@link Trial} on AWGN, as the first release stated it. A code that came from a document is simulated with that
 * document's CRC and rate matching. Equality ignores the decoder's P and clock, which change no decision.
 */
public record Experiment(PolarCode code, DecoderProfile decoder, Arithmetic arithmetic, double ebN0Db, long seed) {
    public Experiment {
        if (!Link.of(code).rate().hasPayload()) {
            throw new BadInputException("A code with k = 0 carries no information, so there is nothing to simulate.");
        }
        Rate.checkEbN0Db(ebN0Db);
        checkAwgn(code);
    }

    public double sigma() {
        return trial().noise();
    }

    public Trial trial() {
        return Link.of(code)
                .withDecoder(decoder.untimed())
                .withArithmetic(arithmetic)
                .at(ebN0Db, seed);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Experiment experiment && decisive().equals(experiment.decisive());
    }

    @Override
    public int hashCode() {
        return decisive().hashCode();
    }

    private List<Object> decisive() {
        return List.of(trial().link(), ebN0Db, seed);
    }

    static void checkAwgn(PolarCode code) {
        Channel channel = Link.of(code).channel();
        if (!channel.equals(Channel.AWGN)) {
            throw new BadInputException(
                    "This code's document is for " + channel + ", which has no Eb/N0 or σ. Use document.link().at(…).");
        }
    }
}
