package org.polarscope.core.link;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polarscope.core.program.Program;
import org.polarscope.core.tree.internal.nodes.Move;

/**
 * Equal for links that fail on the same frames, and so may share their counts. Timing never matters. In floating point on AWGN, ties aside, every decoder with one path decides as SC does, and every one with L paths as SCL does. In fixed point and on the other channels, ties
 * are common, and so it matters which runs of bits are decided together.
 */
public final class CountsKey {
    private final Link link;
    private final List<Object> parts;

    /**
     * The steps at which it may decide unlike SC. Finding them compiles the code, so it is done only when two different
     * decoders are compared.
     */
    private volatile @Nullable List<Move> departuresFromSc;

    CountsKey(Link link) {
        this.link = link;
        parts = List.of(
                link.code(),
                link.framing(),
                link.channel(),
                link.arithmetic(),
                link.decoder().kindName(),
                link.decoder().settings(),
                link.listing());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CountsKey key && parts.equals(key.parts) && (!link.hasTies() || breaksTiesAs(key));
    }

    @Override
    public int hashCode() {
        return parts.hashCode();
    }

    private boolean breaksTiesAs(CountsKey other) {
        return link.decoder().untimed().equals(other.link.decoder().untimed())
                || (link.decoder().decidesAsSc() && departuresFromSc().equals(other.departuresFromSc()));
    }

    private List<Move> departuresFromSc() {
        List<Move> known = departuresFromSc;
        if (known == null) {
            known = Program.of(link.tree()).moves().stream()
                    .filter(Move::departsFromSc)
                    .toList();
            departuresFromSc = known;
        }
        return known;
    }
}
