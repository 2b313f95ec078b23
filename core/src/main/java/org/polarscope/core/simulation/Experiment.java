package org.polarscope.core.simulation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polarscope.core.BadInputException;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.internal.Internal;
import org.polarscope.core.internal.link.Link;
import org.polarscope.core.internal.link.Trial;
import org.polarscope.core.internal.rate.Rate;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.simulation.internal.engine.Plan;
import org.polarscope.core.tree.DecoderProfile;

/**
 * Everything that decides the outcome of every frame at one point of a curve. Equality ignores the decoder's P and clock,
 * which change no decision and must not split cached counts.
 */
public record Experiment(PolarCode code, DecoderProfile decoder, Arithmetic arithmetic, double ebN0Db, long seed) {
    public Experiment {
        if (!new Link(code, decoder, arithmetic).rate().hasPayload()) {
            throw new BadInputException("A code with k = 0 carries no information, so there is nothing to simulate.");
        }
        Rate.checkEbN0Db(ebN0Db);
    }

    public double sigma() {
        return trial().sigma();
    }

    @Internal
    public Trial trial() {
        return new Link(code, Link.untimed(decoder), arithmetic).at(ebN0Db, seed);
    }

    @Internal
    public Plan plan() {
        return new Plan(trial());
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
        return List.of(code, Link.untimed(decoder), arithmetic, ebN0Db, seed);
    }
}
