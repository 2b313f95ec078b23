package org.polarscope.core.simulation;

import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.CancellationException;
import java.util.function.LongConsumer;
import java.util.function.Predicate;
import org.polarscope.core.internal.Internal;
import org.polarscope.core.link.Trial;
import org.polarscope.core.simulation.internal.engine.Chain;
import org.polarscope.core.simulation.internal.engine.Plan;

/** Looks through an experiment's frames for one to study. */
public final class FailureFinder {
    private FailureFinder() {}

    /**
     * The index of the first frame in a range that one experiment decodes wrongly and the others, on the same noise,
     * decode rightly.
     *
     * @param progress told how many frames have been tried
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    public static OptionalLong first(
            Experiment failing, List<Experiment> passing, long from, long frames, LongConsumer progress) {
        return first(failing.trial(), passing.stream().map(Experiment::trial).toList(), from, frames, progress);
    }

    @Internal
    public static OptionalLong first(
            Trial failing, List<Trial> passing, long from, long frames, LongConsumer progress) {
        Chain chain = Chain.fastest();
        Plan plan = new Plan(failing);
        List<Plan> others = passing.stream().map(Plan::new).toList();
        int[] errors = new int[Plan.chunk(failing.link().code().n())];
        int[] otherErrors = new int[1];
        for (long done = 0; done < frames; done += errors.length) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
            int count = (int) Math.min(errors.length, frames - done);
            chain.run(plan, from + done, count, errors);
            for (int i = 0; i < count; i++) {
                long frame = from + done + i;
                Predicate<Plan> passes = other -> {
                    chain.run(other, frame, 1, otherErrors);
                    return otherErrors[0] == 0;
                };
                if (errors[i] > 0 && others.stream().allMatch(passes)) {
                    return OptionalLong.of(frame);
                }
            }
            progress.accept(done + count);
        }
        return OptionalLong.empty();
    }
}
