package org.polarscope.app.figure.kinds;

import org.polarscope.app.figure.datapath.ReceivedFrame;
import org.polarscope.app.figure.print.PassesPrint;
import org.polarscope.app.figure.spec.ExportableFigure;
import org.polarscope.app.figure.spec.FigureKind;
import org.polarscope.app.figure.spec.FigureSource;
import org.polarscope.app.figure.spec.FigureSpec;
import org.polarscope.core.BadInputException;
import org.polarscope.core.trace.Tracer;

/** SC-Flip's passes over a frame. */
public final class PassesKind extends FigureKind {
    public static final FigureKind KIND = new PassesKind();

    private PassesKind() {
        super("passes", FrameOptions.after(), Trait.DECODER);
    }

    public static ExportableFigure figure(Tracer.FlipTracer tracer, ReceivedFrame frame) {
        return ExportableFigure.still("Passes", () -> new PassesPrint(tracer.trace(frame.llrs(), frame.sent())))
                .withSpec(KIND.spec());
    }

    @Override
    protected ExportableFigure draw(FigureSpec spec, FigureSource source) {
        FrameOptions frame = new FrameOptions(spec, source);
        source.ignored().when(true, "the passes show no timing", "--parallelism");
        frame.tracer().flips().reason().ifPresent(reason -> {
            throw new BadInputException(reason + " Choose --decoder sc-flip.");
        });
        return figure(frame.tracer().flips().get(), frame.received());
    }
}
