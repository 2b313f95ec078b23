package org.polarscope.core.simulation.internal.engine;

import java.util.ArrayList;
import java.util.List;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.link.Link;
import org.polarscope.core.program.MinSum;

/** The definition of the genie's results, and the fallback where the Vector API is missing. */
final class ScalarGenie implements Genie {
    @Override
    public List<BitErrors> run(PolarCode tracked, double[] sigmas, long seed, long firstFrame, int frames) {
        List<BitErrors> found = new ArrayList<>();
        for (double sigma : sigmas) {
            BitErrors errors = new BitErrors();
            for (int frame = 0; frame < frames; frame++) {
                float[] llrs = ScalarSource.draw(Link.of(tracked), sigma, seed, firstFrame + frame).aligned;
                butterfly(llrs);
                for (int bit = 0; bit < llrs.length; bit++) {
                    if (llrs[bit] < 0 && tracked.isInformation(bit)) {
                        errors.add(frame, bit);
                    }
                }
            }
            found.add(errors);
        }
        return found;
    }

    private static void butterfly(float[] llrs) {
        for (int half = llrs.length / 2; half > 0; half /= 2) {
            for (int node = 0; node < llrs.length; node += 2 * half) {
                for (int i = node; i < node + half; i++) {
                    float a = llrs[i];
                    llrs[i] = MinSum.f(a, llrs[i + half]);
                    llrs[i + half] += a;
                }
            }
        }
    }
}
