package org.polarscope.app.model.frame;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.polarscope.app.figure.datapath.DataPlace;
import org.polarscope.app.figure.datapath.DecodedBits;
import org.polarscope.app.figure.datapath.Guesses;
import org.polarscope.app.figure.datapath.ReceivedFrame;
import org.polarscope.app.figure.kinds.FrameOptions;
import org.polarscope.app.figure.spec.CommonOptions;
import org.polarscope.app.figure.spec.ExportableFigure;
import org.polarscope.app.figure.spec.FigureSpec;
import org.polarscope.core.code.Bits;
import org.polarscope.core.link.Link;
import org.polarscope.core.machine.Machine;
import org.polarscope.core.machine.Schedule;
import org.polarscope.core.program.PlainDecoder;
import org.polarscope.core.program.Program;
import org.polarscope.core.trace.PathHistory;
import org.polarscope.core.trace.Tracer;
import org.polarscope.core.tree.DecoderTree;

/** One frame on one program. */
public final class Decoding {
    public final Link link;
    public final Tracer tracer;
    public final Program program;
    public final Schedule schedule;

    public final ReceivedFrame received;

    private final FrameChoice choice;
    private @Nullable PathHistory paths;
    private volatile Guesses listGuesses = Guesses.NONE;

    public Decoding(Link sending, DecoderTree tree, FrameChoice choice) {
        link = choice.place()
                .applyTo(sending)
                .withChannel(choice.channel())
                .withDecoder(tree.profile())
                .withArithmetic(choice.arithmetic());
        this.choice = choice;
        tracer = Tracer.of(link, tree);
        schedule = tracer.schedule();
        program = schedule.program();
        ReceivedFrame arrived = arrived();
        received = arrived.changing(choice.changed().stream()
                .filter(bit -> arrived.refusal(bit).isEmpty())
                .toList());
    }

    /** What no longer fits the code is passed over. */
    private ReceivedFrame arrived() {
        if (choice.llrs().size() == link.code().n()) {
            return ReceivedFrame.given(
                    link,
                    choice.llrs().stream().mapToDouble(Double::doubleValue).toArray());
        }
        double noise = link.channel().noise(choice.level(), link.rate().withAtLeastOneBit());
        if (choice.received().length() == link.rate().transmittedBits()) {
            return ReceivedFrame.typed(link, noise, choice.received());
        }
        return ReceivedFrame.simulated(
                link,
                noise,
                choice.seed(),
                choice.index(),
                usesTypedData() ? Optional.of(Bits.parse(choice.data())) : Optional.empty());
    }

    public Machine newMachine() {
        return received.machine(tracer);
    }

    /** Of a decoder with one path. */
    public DecodedBits newOutcome() {
        return new DecodedBits(received, new PlainDecoder(program, choice.arithmetic()).decode(received.llrs()));
    }

    /** Of a list decoder. The first call decodes the frame. */
    public synchronized PathHistory paths() {
        if (paths == null) {
            listGuesses = Guesses.of(
                    received,
                    () -> link.withListing(Link.ListUse.PLAIN)
                            .decodeRecovered(received.llrs())
                            .codeword());
            paths = tracer.list().get().trace(received.llrs(), received.sent());
        }
        return paths;
    }

    /** Those of the path that a list chooses, once {@link #paths} has returned. */
    public Guesses listGuesses() {
        return listGuesses;
    }

    /** Adds this frame to a figure's options. Given LLRs cannot be saved, so their figures lose theirs. */
    public ExportableFigure describe(ExportableFigure figure) {
        return figure.withSpec(
                figure.spec().filter(unused -> choice.llrs().isEmpty()).map(this::describe));
    }

    private FigureSpec describe(FigureSpec own) {
        FigureSpec spec = CommonOptions.at(own, link.channel(), choice.level())
                .with(FrameOptions.QUANTIZATION, choice.arithmetic());
        if (choice.place() == DataPlace.U) {
            spec = spec.with(FrameOptions.NON_SYSTEMATIC, true);
        }
        if (!received.changed().isEmpty()) {
            spec = spec.with(FrameOptions.CHANGE, received.changed());
        }
        if (!choice.received().isEmpty()) {
            return spec.with(FrameOptions.RECEIVED, choice.received());
        }
        spec = spec.with(CommonOptions.SEED, choice.seed()).with(FrameOptions.FRAME, choice.index());
        return usesTypedData() ? spec.with(CommonOptions.DATA, Bits.parse(choice.data())) : spec;
    }

    /** Ends a verdict, if the user has typed data. */
    public String dataNote() {
        return choice.data().isEmpty()
                ? ""
                : usesTypedData() ? " Your data bits. " + received.dataNote() : " Random data: yours no longer fits k.";
    }

    private boolean usesTypedData() {
        return !choice.data().isEmpty() && choice.data().length() == link.rate().payloadBits();
    }
}
