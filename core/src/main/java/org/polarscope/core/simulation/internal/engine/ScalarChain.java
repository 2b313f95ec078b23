package org.polarscope.core.simulation.internal.engine;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.polarscope.core.link.Receiver;

/** The definition of the results, and the fallback where the Vector API is missing. */
final class ScalarChain implements Chain {
    @Override
    public long[] run(List<Plan> plans, long firstFrame, int frames, int[][] bitErrors) {
        return IntStream.range(0, plans.size())
                .mapToLong(i -> count(plans.get(i), firstFrame, frames, bitErrors[i]))
                .toArray();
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

    private static long count(Plan plan, long firstFrame, int frames, int[] bitErrors) {
        long extraPasses = 0;
        Receiver receiver = new Receiver(plan.link);
        LlrSampler[] samplers = LlrSampler.byPosition(plan.link, plan.noise);
        for (int i = 0; i < frames; i++) {
            ScalarSource frame = ScalarSource.draw(plan.link, samplers, plan.seed, firstFrame + i);
            Receiver.FrameCount count = receiver.count(frame.sent(), frame.llrs());
            bitErrors[i] = count.bitErrors();
            extraPasses += count.extraPasses();
        }
        return extraPasses;
    }
}
