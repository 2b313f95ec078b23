package org.polarscope.app.curves;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.collections4.map.LRUMap;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.distance.MinimumDistance;
import org.polarscope.core.link.Link;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.tree.DecoderProfile;

/** The minimum distances that were counted last. Each can take a second, so the window and its exports share them. */
public final class KnownDistances {
    private static final Map<Link, MinimumDistance> RECENT = Collections.synchronizedMap(new LRUMap<>(256));

    private KnownDistances() {}

    /** Never waits. Empty if it has not been counted, or there is no payload. */
    public static Optional<MinimumDistance> find(Link link) {
        return Optional.ofNullable(RECENT.get(key(link)));
    }

    /** Counts it if it is not known, so it is not for the JavaFX thread. Empty if there is no payload. */
    public static Optional<MinimumDistance> count(Link link) {
        Optional<MinimumDistance> distance = find(link).or(() -> MinimumDistance.of(link, MinimumDistance.INTERACTIVE));
        distance.ifPresent(known -> RECENT.put(key(link), known));
        return distance;
    }

    /** It is the same for links that differ only in their channel, decoder or arithmetic. */
    public static Link key(Link link) {
        return link.withChannel(Channel.AWGN).withDecoder(DecoderProfile.SC).withArithmetic(Arithmetic.FLOAT);
    }
}
