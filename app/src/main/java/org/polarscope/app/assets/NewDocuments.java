package org.polarscope.app.assets;

import java.util.OptionalDouble;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.construction.Construction;
import org.polarscope.core.construction.ConstructionMethod;
import org.polarscope.core.framing.Framing;
import org.polarscope.core.framing.NrBlock;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.link.Link;

/** The documents that the New code dialog and the construct command make. */
public final class NewDocuments {
    private NewDocuments() {}

    public static CodeDocument of(int n, int k, Construction construction, Framing framing) {
        return of(Link.construct(n, k, construction, framing), construction);
    }

    /** Its bound is quoted at the noise, or at a typical one if that is empty. */
    public static CodeDocument of(NrBlock block, Channel channel, OptionalDouble noise) {
        Link link = Link.of(block).withChannel(channel);
        return of(
                link,
                new Construction(
                        ConstructionMethod.FIVE_G,
                        channel,
                        noise.orElseGet(() -> Link.typicalNoise(
                                channel, link.code().n(), link.code().k(), link.framing()))));
    }

    /** It names no decoder, so that the window keeps the one in use. */
    private static CodeDocument of(Link link, Construction construction) {
        return CodeDocument.of(link.codeInContext()).withConstruction(construction);
    }
}
