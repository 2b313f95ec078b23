package org.polarscope.core.trace;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.LongConsumer;
import org.polarscope.core.BadInputException;
import org.polarscope.core.link.Link;
import org.polarscope.core.link.Trial;
import org.polarscope.core.simulation.FailureFinder;
import org.polarscope.core.simulation.Frame;
import org.polarscope.core.tree.DecoderProfile;

/** Something that can happen to a frame in SC-Flip, and the search for such a frame. */
public enum FlipEvent {
    /** The first pass is wrong, and a later one gives the sent payload. */
    SAVED,
    /** A second error follows even if the first is mended, so no T would do. */
    BEYOND_ONE_FLIP;

    public boolean happensIn(FlipHistory history) {
        boolean startsWrong = !history.passes().get(0).right().orElse(true);
        boolean endsRight = history.result().right().orElse(false);
        return switch (this) {
            case SAVED -> startsWrong && endsRight;
            case BEYOND_ONE_FLIP -> startsWrong && !endsRight && !history.oneFlipSuffices();
        };
    }

    /**
     * The first such frame in a range.
     *
     * @param progress told how many frames have been tried
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    public OptionalLong find(Trial trial, long from, long frames, LongConsumer progress) {
        Link link = trial.link();
        link.missingCrc().ifPresent(reason -> {
            throw new BadInputException(reason);
        });
        Tracer.FlipTracer tracer = Tracer.of(link).flips().get();
        Trial failing = link.withDecoder(this == SAVED ? DecoderProfile.SC : DecoderProfile.SC_ORACLE)
                .at(trial.level(), trial.seed());
        List<Trial> passing = this == SAVED ? List.of(trial) : List.of();
        for (long next = from; ; ) {
            long done = next - from;
            OptionalLong found =
                    FailureFinder.first(failing, passing, next, frames - done, tried -> progress.accept(done + tried));
            if (found.isEmpty()) {
                return found;
            }
            Frame frame = Frame.of(trial, found.getAsLong());
            if (happensIn(tracer.trace(frame.llrs(), Optional.of(frame.sent())))) {
                return found;
            }
            next = found.getAsLong() + 1;
        }
    }
}
