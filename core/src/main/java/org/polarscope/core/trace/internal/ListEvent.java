package org.polarscope.core.trace.internal;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.function.LongConsumer;
import org.polarscope.core.BadInputException;
import org.polarscope.core.link.Link;
import org.polarscope.core.link.Trial;
import org.polarscope.core.simulation.Frame;
import org.polarscope.core.simulation.internal.engine.Chain;
import org.polarscope.core.simulation.internal.engine.Plan;
import org.polarscope.core.trace.FinalPath;
import org.polarscope.core.trace.PathHistory;
import org.polarscope.core.trace.Tracer;
import org.polarscope.core.tree.DecoderProfile;

/** Something that can happen to a frame in a list decoder, and the search for such a frame. */
public enum ListEvent {
    /** SC decodes it wrongly, and the list rightly. */
    RESCUED,
    /** The best metric fails the CRC, which picks the sent path instead. */
    OVERRULED,
    /** The sent path leaves the list before the end. */
    PRUNED;

    /** Few frames at a time, since a long list is slow and the first match is often early. */
    private static final int BATCH = 64;

    /** Refuses a link on which there is no such frame. */
    public void check(Link link) {
        if (this == OVERRULED && link.framing().crc().isEmpty()) {
            throw new BadInputException(
                    "This code has no CRC, so the best metric always wins. Give a new code a CRC, or open a sample that has one.");
        }
        if (this != PRUNED && link.decoder().listSize() == 1) {
            throw new BadInputException("With L = 1 the list holds only the path that SC takes. Choose a larger L.");
        }
        if (this == PRUNED
                && link.code().k()
                        <= Integer.numberOfTrailingZeros(link.decoder().listSize())) {
            throw new BadInputException(
                    "The list has room for every codeword, so no path is ever pruned. Choose a smaller L.");
        }
    }

    /** The step that matters, or empty if the frame is not of this kind. */
    public OptionalInt step(PathHistory history) {
        FinalPath chosen = history.chosen();
        return switch (this) {
            case RESCUED -> chosen.sent() ? history.detourStep() : OptionalInt.empty();
            case OVERRULED ->
                chosen.sent() && chosen.rank() > 0
                        ? OptionalInt.of(history.schedule().lastStep())
                        : OptionalInt.empty();
            case PRUNED -> history.lossStep();
        };
    }

    /** A frame's number, and the step to look at. */
    public record Occurrence(long frame, int step) {}

    /**
     * Looks through a range of frames. The engine passes over those that SC gets right, or for a pruning those that the
     * list gets right, and only the rest are recorded.
     *
     * @param progress told how many frames have been tried
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    public Optional<Occurrence> find(Trial trial, long from, long frames, LongConsumer progress) {
        check(trial.link());
        Link link = trial.link().withListing(Link.ListUse.PLAIN);
        Trial failing = (this == PRUNED ? link : link.withDecoder(DecoderProfile.SC)).at(trial.level(), trial.seed());
        Chain chain = Chain.fastest();
        Plan plan = new Plan(failing);
        Tracer.ListTracer tracer = Tracer.of(link).list().get();
        int[] errors = new int[BATCH];
        for (long done = 0; done < frames; done += BATCH) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
            int count = (int) Math.min(BATCH, frames - done);
            chain.run(plan, from + done, count, errors);
            for (int i = 0; i < count; i++) {
                if (errors[i] > 0) {
                    Frame frame = Frame.of(link, trial.noise(), trial.seed(), from + done + i);
                    OptionalInt step = step(tracer.trace(frame.llrs(), Optional.of(frame.sent())));
                    if (step.isPresent()) {
                        return Optional.of(new Occurrence(from + done + i, step.getAsInt()));
                    }
                }
            }
            progress.accept(done + count);
        }
        return Optional.empty();
    }
}
