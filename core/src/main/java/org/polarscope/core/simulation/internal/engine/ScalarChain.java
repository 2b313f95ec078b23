package org.polarscope.core.simulation.internal.engine;

import java.util.Arrays;
import java.util.List;
import org.polarscope.core.link.Receiver;

/** The definition of the results, and the fallback where the Vector API is missing. */
final class ScalarChain implements Chain {
    @Override
    public void run(List<Plan> plans, long firstFrame, int frames, int[][] bitErrors) {
        for (int i = 0; i < plans.size(); i++) {
            run(plans.get(i), firstFrame, frames, bitErrors[i]);
        }
    }

    @Override
    public long[] failures(Plan plan, long[] frames) {
        Receiver receiver = new Receiver(plan.link);
        LlrSampler[] samplers = LlrSampler.byPosition(plan.link, plan.noise);
        return Arrays.stream(frames)
                .filter(index -> {
                    ScalarSource frame = ScalarSource.draw(plan.link, samplers, plan.seed, index);
                    return receiver.bitErrors(frame.sent(), frame.llrs()) > 0;
                })
                .toArray();
    }

    @Override
    public void run(Plan plan, long firstFrame, int frames, int[] bitErrors) {
        Receiver receiver = new Receiver(plan.link);
        LlrSampler[] samplers = LlrSampler.byPosition(plan.link, plan.noise);
        for (int i = 0; i < frames; i++) {
            ScalarSource frame = ScalarSource.draw(plan.link, samplers, plan.seed, firstFrame + i);
            bitErrors[i] = receiver.bitErrors(frame.sent(), frame.llrs());
        }
    }
}
