package org.polarscope.core.simulation;

import java.util.Arrays;
import java.util.List;
import org.polarscope.core.BadInputException;
import org.polarscope.core.link.Trial;
import org.polarscope.core.simulation.internal.engine.Batch;
import org.polarscope.core.simulation.internal.engine.Plan;
import org.polarscope.core.simulation.internal.engine.Point;

/** Decodes each frame with two codes, until both meet a stop rule. */
final class PairedPoint extends Point {
    private final Trial edited;
    private final Trial baseline;
    private final StopRule rule;
    private volatile PairedErrors pair = PairedErrors.EMPTY;
    private final FailureList editedList = new FailureList(Failures.NONE);
    private final FailureList baselineList = new FailureList(Failures.NONE);
    private volatile List<Failures> failures = List.of(Failures.NONE, Failures.NONE);

    PairedPoint(Trial edited, Trial baseline, StopRule rule) {
        super(List.of(edited, baseline), 0, rule.maxFrames());
        if (!edited.link().channel().equals(baseline.link().channel())
                || !edited.link().arithmetic().equals(baseline.link().arithmetic())) {
            throw new BadInputException("Two links share their frames only on one channel and in one arithmetic.");
        }
        if (!SharedNoise.of(edited).equals(SharedNoise.of(baseline))) {
            throw new BadInputException("Only codes of one length share their noise, but these have N = "
                    + edited.link().code().n() + " and "
                    + baseline.link().code().n() + ".");
        }
        this.edited = edited;
        this.baseline = baseline;
        this.rule = rule;
    }

    /** The counts so far. */
    PairedErrors pair() {
        return pair;
    }

    /** The edited code's so far, and then the baseline's. */
    List<Failures> failures() {
        return failures;
    }

    @Override
    protected List<Plan> plan() {
        return List.of(new Plan(edited), new Plan(baseline));
    }

    @Override
    protected boolean isDone() {
        return rule.isMet(fewer());
    }

    @Override
    protected double progress() {
        return rule.progress(fewer());
    }

    @Override
    @SuppressWarnings("NonAtomicVolatileUpdate") // The workers' lock is held.
    protected void count(List<Batch> batches, int frames) {
        long[] own = batches.get(0).failed();
        long[] other = batches.get(1).failed();
        long shared = Arrays.stream(own)
                .filter(frame -> Arrays.binarySearch(other, frame) >= 0)
                .count();
        pair = pair.plus(new PairedErrors(frames, own.length, other.length, shared));
        failures = List.of(editedList.add(own, frames), baselineList.add(other, frames));
    }

    private Tally fewer() {
        long errors = Math.min(pair.errors(), pair.baselineErrors());
        return new Tally(pair.frames(), errors, errors, errors);
    }
}
