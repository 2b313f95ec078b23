package org.polarscope.core.link;

import org.polarscope.core.channel.Channel;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.framing.Framing;
import org.polarscope.core.framing.internal.Layout;
import org.polarscope.core.internal.CodeContext;

/** The parts of a link that a document's code carries along. */
record DocumentContext(Framing framing, Channel channel) implements CodeContext {
    @Override
    public boolean passesCrc(int[] information, byte[] codeword) {
        return new Layout(framing, PolarCode.of(codeword.length, information)).passes(codeword);
    }

    @Override
    public boolean isConvolved() {
        return framing.isConvolved();
    }
}
