package org.polarscope.core.simulation.internal.engine;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.link.Link;
import org.polarscope.core.link.Trial;
import org.polarscope.core.program.Arithmetic;

/** A job that decodes each frame with one or more plans, and gets a batch from each. */
public abstract class Point extends Job<List<Batch>> {
    /** What the plans of a point have in common: they draw the same random numbers, and decode in the same batches. */
    public record SharedNoise(int n, long seed, Channel channel, Arithmetic arithmetic) {
        public static SharedNoise of(Trial trial) {
            return new SharedNoise(
                    trial.link().code().n(),
                    trial.seed(),
                    trial.link().channel(),
                    trial.link().arithmetic());
        }
    }

    private final SharedNoise noise;
    private volatile @Nullable List<Plan> plans;

    /** @param trials what {@link #plan} will lay out */
    protected Point(List<Trial> trials, long firstFrame, long maxFrames) {
        super(
                trials.stream().map(Trial::link).mapToInt(Plan::chunk).min().orElseThrow(),
                trials.stream().map(Trial::link).mapToInt(Point::weight).max().orElseThrow(),
                firstFrame,
                maxFrames);
        noise = SharedNoise.of(trials.get(0));
    }

    /** A frame's cost relative to one path. Adaptive points are cheap: at a low FER few frames need the list. */
    private static int weight(Link link) {
        return link.listing() == Link.ListUse.ADAPTIVE
                ? 2
                : Math.max(1, 2 * link.decoder().listSize());
    }

    /** Called by a worker, outside the lock. Two may race to build equal plans. */
    protected abstract List<Plan> plan();

    @Override
    protected final Object noise() {
        return noise;
    }

    @Override
    protected final List<List<Batch>> run(
            WorkerDecoders bench, List<Job<List<Batch>>> jobs, long firstFrame, int frames) {
        List<Plan> all = new ArrayList<>();
        for (Job<List<Batch>> job : jobs) {
            all.addAll(((Point) job).plans());
        }
        int[][] bitErrors = new int[all.size()][frames];
        long[] extraPasses = bench.chain.run(all, firstFrame, frames, bitErrors);
        List<List<Batch>> results = new ArrayList<>();
        int row = 0;
        for (Job<List<Batch>> job : jobs) {
            List<Batch> batches = new ArrayList<>();
            for (int end = row + ((Point) job).plans().size(); row < end; row++) {
                batches.add(Batch.of(bitErrors[row], firstFrame, extraPasses[row]));
            }
            results.add(batches);
        }
        return results;
    }

    private List<Plan> plans() {
        List<Plan> known = plans;
        if (known == null) {
            known = plan();
            plans = known;
        }
        return known;
    }
}
