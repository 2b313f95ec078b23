package org.polarscope.core.io.internal.overlays;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;

/**
 * Gives a reader the axes that the user chose where a file names none, and records which it needed and what it left
 * out.
 */
final class AssumedAxes {
    private final OverlayAxes given;
    private final Set<String> warnings = new LinkedHashSet<>();
    private boolean usedX;
    private boolean usedY;

    AssumedAxes(OverlayAxes given) {
        this.given = given;
    }

    /** Eb/N0 if the user has not said, so that there is something to preview. */
    Field noise() {
        usedX = true;
        return given.x().equals(Optional.of(OverlayAxes.X.ESN0)) ? Field.ES_N0 : Field.EB_N0;
    }

    Field rate() {
        usedY = true;
        return given.y().equals(Optional.of(OverlayAxes.Y.BER)) ? Field.BER : Field.FER;
    }

    Set<String> warnings() {
        return warnings;
    }

    boolean anyUsed() {
        return usedX || usedY;
    }

    boolean lacksX() {
        return usedX && given.x().isEmpty();
    }

    boolean lacksY() {
        return usedY && given.y().isEmpty();
    }
}
