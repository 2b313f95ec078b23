package org.polarscope.core.io.internal.overlays;

import java.util.Optional;

/** What the user says a file's columns are. It counts only where the file itself does not say. */
public record OverlayAxes(Optional<X> x, Optional<Y> y) {
    public static final OverlayAxes UNSAID = new OverlayAxes(Optional.empty(), Optional.empty());

    public enum X {
        EBN0,
        ESN0,
        /** The erasure probability. */
        BEC,
        /** The crossover probability. */
        BSC
    }

    public enum Y {
        FER,
        BER
    }
}
