package org.polarscope.core.simulation.internal.engine;

import java.util.ArrayList;
import java.util.List;
import org.polarscope.core.code.Encoder;
import org.polarscope.core.framing.Framing;
import org.polarscope.core.link.Link;
import org.polarscope.core.program.MinSum;

/** The definition of the genie's results, and the fallback where the Vector API is missing. */
final class ScalarGenie implements Genie {
    @Override
    public List<BitErrors> run(Link tracked, double[] noises, long seed, long firstFrame, int frames) {
        Link bare = tracked.withFraming(Framing.BARE);
        boolean ties = Genie.meetsTies(tracked);
        List<BitErrors> found = new ArrayList<>();
        for (double noise : noises) {
            LlrSampler[] samplers = LlrSampler.byPosition(tracked, noise);
            BitErrors errors = new BitErrors();
            for (int frame = 0; frame < frames; frame++) {
                ScalarSource source = ScalarSource.draw(bare, samplers, seed, firstFrame + frame);
                byte[] u = Encoder.transform(source.sent());
                float[] llrs = source.aligned;
                butterfly(llrs);
                for (int bit = 0; bit < llrs.length; bit++) {
                    if ((llrs[bit] < 0 || (llrs[bit] == 0 && u[bit] == 1 && ties))
                            && tracked.code().isInformation(bit)) {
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
