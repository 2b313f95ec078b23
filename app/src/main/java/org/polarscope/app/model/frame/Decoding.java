package org.polarscope.app.model.frame;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.polarscope.app.figure.datapath.DecodedBits;
import org.polarscope.core.code.Bits;
import org.polarscope.core.code.Encoder;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.link.Link;
import org.polarscope.core.machine.Machine;
import org.polarscope.core.machine.Schedule;
import org.polarscope.core.program.PlainDecoder;
import org.polarscope.core.program.Program;
import org.polarscope.core.simulation.Frame;
import org.polarscope.core.trace.PathHistory;
import org.polarscope.core.trace.Tracer;
import org.polarscope.core.tree.DecoderTree;

/** One frame on one program. */
public final class Decoding {
    public final Link link;
    public final Tracer tracer;
    public final Program program;
    public final Schedule schedule;

    private final FrameChoice choice;
    private final double[] llrs;
    private final Optional<byte[]> sent;
    private @Nullable PathHistory paths;

    public Decoding(Link sending, DecoderTree tree, FrameChoice choice) {
        link = sending.withDecoder(tree.profile()).withArithmetic(choice.arithmetic());
        this.choice = choice;
        tracer = Tracer.of(link, tree);
        schedule = tracer.schedule();
        program = schedule.program();
        PolarCode code = tree.code();
        if (choice.llrs().size() == code.n()) {
            llrs = choice.llrs().stream().mapToDouble(Double::doubleValue).toArray();
            sent = Optional.empty();
        } else {
            Frame frame = Frame.of(
                    link, link.rate().withAtLeastOneBit().sigma(choice.ebN0Db()), choice.seed(), choice.index());
            if (usesTypedData()) {
                frame = frame.withData(code, Encoder.extract(code, link.codeword(Bits.parse(choice.data()))));
            }
            llrs = frame.llrs();
            sent = Optional.of(frame.sent());
        }
    }

    public Machine newMachine() {
        return tracer.machine().get().load(llrs);
    }

    /** Of a decoder with one path. */
    public DecodedBits newOutcome() {
        return new DecodedBits(
                link.code(), link.framing(), sent, new PlainDecoder(program, choice.arithmetic()).decode(llrs));
    }

    /** Of a list decoder. The first call decodes the frame. */
    public synchronized PathHistory paths() {
        if (paths == null) {
            paths = tracer.list().get().trace(llrs, sent);
        }
        return paths;
    }

    /** Ends a verdict, if the user has typed data. */
    public String dataNote() {
        return choice.data().isEmpty()
                ? ""
                : usesTypedData() ? " Your data bits." : " Random data: yours no longer fits k.";
    }

    private boolean usesTypedData() {
        return !choice.data().isEmpty() && choice.data().length() == link.rate().payloadBits();
    }
}
