package org.polarscope.app.curves;

import org.polarscope.core.prediction.Predictor;
import org.polarscope.core.program.Arithmetic;

/** The FER at which codes are judged, and the arithmetic that they are decoded in. */
public record Target(double fer, Arithmetic arithmetic) {
    public static final Target DEFAULT = new Target(1e-4, Arithmetic.FLOAT);

    public Target {
        Predictor.checkFer(fer);
    }
}
