package org.polarscope.core.io.internal.overlays;

import java.util.List;
import org.polarscope.core.BadInputException;

/** A file has curves, but does not say what one of their axes is. */
public final class UnnamedColumnsException extends BadInputException {
    private static final long serialVersionUID = 1;

    private final boolean needsX;
    private final boolean needsY;
    private final transient List<ImportedCurve> preview;

    UnnamedColumnsException(
            String fileName, boolean needsX, boolean probability, boolean needsY, List<ImportedCurve> preview) {
        super(fileName + " does not say whether its "
                + (!needsX
                        ? ""
                        : probability
                                ? "noise level is an erasure or a crossover probability"
                                : "noise level is Eb/N0 or Es/N0")
                + (needsX && needsY ? ", or whether its " : "") + (needsY ? "error rate is FER or BER" : "") + "."
                + (needsX && !probability ? " Plain 'SNR' could mean either." : ""));
        this.needsX = needsX;
        this.needsY = needsY;
        this.preview = preview;
    }

    public boolean needsX() {
        return needsX;
    }

    public boolean needsY() {
        return needsY;
    }

    /** The curves as they would be if what is unnamed were Eb/N0 and FER. */
    public List<ImportedCurve> preview() {
        return preview;
    }
}
