package org.polarscope.app.sweep;

import org.polarscope.core.channel.Rate;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.tree.DecoderProfile;

/**
 * One code on one decoder.
 *
 * @param decoderName differs for decoders that differ in more than P and the clock
 * @param cycles in the decoder's own {@linkplain #count count}
 */
public record SweepRow(
        SweepCode code,
        int n,
        int k,
        Rate rate,
        DecoderProfile decoder,
        String decoderName,
        int cycles,
        double microseconds,
        double mbps,
        NeededLevel needed) {

    public LatencyCount count() {
        return LatencyCount.of(decoder);
    }

    /** The code on this decoder, to be opened. */
    public CodeDocument document() {
        return code.document().get().withDecoder(decoder);
    }
}
