package org.polarscope.app.assets;

import java.util.OptionalDouble;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.construction.Design;
import org.polarscope.core.construction.Method;
import org.polarscope.core.framing.Framing;
import org.polarscope.core.framing.NrBlock;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.link.Link;

/** The documents that the New code dialog and the construct command make. */
public final class NewDocuments {
    private NewDocuments() {}

    public static CodeDocument of(int n, int k, Design design, Framing framing) {
        return CodeDocument.of(Link.construct(n, k, design, framing).code())
                .withDesign(design)
                .withFraming(framing);
    }

    /** Its bound is quoted at sigma, or at a typical noise level if that is empty. */
    public static CodeDocument of(NrBlock block, OptionalDouble sigma) {
        Framing framing = Framing.of(block);
        PolarCode code = block.code();
        return CodeDocument.of(code)
                .withFraming(framing)
                .withDesign(
                        sigma.isPresent()
                                ? new Design(Method.FIVE_G, sigma.getAsDouble())
                                : Link.typicalDesign(Method.FIVE_G, code.n(), code.k(), framing));
    }
}
