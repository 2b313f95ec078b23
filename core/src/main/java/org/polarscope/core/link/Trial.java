package org.polarscope.core.link;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One point of a link's curve: all that decides the outcome of every frame there. Two trials are equal if they have the
 * same counts, which they do if their links have the same {@link CountsKey}.
 */
public record Trial(Link link, double level, long seed) {
    public Trial {
        link.checkDecoder();
        link.rate().checkPayload();
        link.channel().checkLevel(level);
    }

    public double noise() {
        return link.noise(level);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Trial trial
                && Double.compare(level, trial.level) == 0
                && seed == trial.seed
                && link.sharesCountsWith(trial.link);
    }

    @Override
    public int hashCode() {
        return Objects.hash(link.countsKey(), level, seed);
    }
}
