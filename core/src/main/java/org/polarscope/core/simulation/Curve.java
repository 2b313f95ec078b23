package org.polarscope.core.simulation;

import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** One code's counts by Eb/N0 in dB. */
public record Curve(NavigableMap<Double, Tally> points) {
    public Curve {
        points = Collections.unmodifiableNavigableMap(new TreeMap<>(points));
    }

    /**
     * The Eb/N0 at which the FER falls to a target, by interpolating ln FER between the two points around it. The
     * interval carries their counting errors, but not the interpolation's. Empty rather than extrapolated.
     */
    public Optional<Estimate> ebN0At(double fer) {
        for (Map.Entry<Double, Tally> above : points.entrySet()) {
            Map.Entry<Double, Tally> below = points.higherEntry(above.getKey());
            if (below == null || below.getValue().frameErrors() == 0) {
                continue;
            }
            if (above.getValue().frameErrorRate() >= fer && below.getValue().frameErrorRate() < fer) {
                Estimate high = above.getValue().fer();
                Estimate low = below.getValue().fer();
                double drop = Math.log(high.value() / low.value());
                double along = Math.log(high.value() / fer) / drop;
                double step = below.getKey() - above.getKey();
                double value = above.getKey() + along * step;
                double margin = Math.hypot((1 - along) * logHalfWidth(high), along * logHalfWidth(low)) * step / drop;
                return Optional.of(new Estimate(value, value - margin, value + margin));
            }
        }
        return Optional.empty();
    }

    /**
     * How many dB more than a baseline this code needs at a FER. The interval treats the curves as independent; noise
     * that they share only makes it conservative.
     */
    public Optional<Estimate> lossDb(Curve baseline, double fer) {
        return ebN0At(fer)
                .flatMap(own -> baseline.ebN0At(fer).map(other -> {
                    double loss = own.value() - other.value();
                    double margin = Math.hypot(own.upper() - own.value(), other.upper() - other.value());
                    return new Estimate(loss, loss - margin, loss + margin);
                }));
    }

    private static double logHalfWidth(Estimate estimate) {
        return Math.log(estimate.upper() / estimate.lower()) / 2;
    }
}
