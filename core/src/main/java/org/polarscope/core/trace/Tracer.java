package org.polarscope.core.trace;

import java.util.Optional;
import org.polarscope.core.internal.Internal;
import org.polarscope.core.link.Availability;
import org.polarscope.core.link.Link;
import org.polarscope.core.machine.Machine;
import org.polarscope.core.machine.Schedule;
import org.polarscope.core.program.Program;
import org.polarscope.core.tree.DecoderTree;

/**
 * Follows single frames through a link's decoder. Each kind of decoder has its own kind of trace, and gives the reason
 * why it has none of the others. Frames are given as the N LLRs that come after rate recovery.
 */
public final class Tracer {
    private final Link link;
    private final Schedule schedule;

    private Tracer(Link link, DecoderTree tree) {
        this.link = link;
        schedule = new Schedule(Program.of(tree));
    }

    public static Tracer of(Link link) {
        return new Tracer(link, link.tree());
    }

    /** For a caller that has the link's tree already. */
    @Internal
    public static Tracer of(Link link, DecoderTree tree) {
        return new Tracer(link, tree);
    }

    /** The steps of every frame, whatever the decoder. */
    public Schedule schedule() {
        return schedule;
    }

    /** For a decoder with one path. */
    public Availability<MachineTracer> machine() {
        return Availability.unless(link.machineRefusal(), MachineTracer::new);
    }

    /** For a list decoder, and for SC on a PAC code. */
    public Availability<ListTracer> list() {
        Optional<String> refusal = link.keepsPaths()
                ? Optional.empty()
                : Optional.of("The " + link.decoder().id() + " decoder has one path.");
        return Availability.unless(refusal, ListTracer::new);
    }

    /** For SC-Flip. */
    public Availability<FlipTracer> flips() {
        Optional<String> refusal = Optional.empty();
        if (link.decoder().hasGenie()) {
            refusal = Optional.of("The " + link.decoder().id() + " decoder is a bound, which can only be simulated.");
        } else if (link.decoder().maxPasses() == 1) {
            refusal = Optional.of("The " + link.decoder().id() + " decoder makes one pass.");
        }
        return Availability.unless(refusal, FlipTracer::new);
    }

    /** Records SC-Flip's passes. */
    public final class FlipTracer {
        private FlipTracer() {}

        /** With the codeword that was sent, the history also knows where each pass goes wrong. */
        public FlipHistory trace(double[] llrs, Optional<byte[]> sent) {
            return FlipHistory.of(link, llrs, sent);
        }
    }

    /** Puts frames on the cycle-accurate machine. */
    public final class MachineTracer {
        private MachineTracer() {}

        /** A new machine at step 0. */
        public Machine load(double[] llrs) {
            return new Machine(schedule.program(), link.arithmetic(), llrs);
        }
    }

    /** Records every fork and pruning of a list. The list runs even if the link is adaptive. */
    public final class ListTracer {
        private ListTracer() {}

        /** With the codeword that was sent, the history also follows the sent path. */
        public PathHistory trace(double[] llrs, Optional<byte[]> sent) {
            return PathHistory.of(link, schedule, llrs, sent);
        }
    }
}
