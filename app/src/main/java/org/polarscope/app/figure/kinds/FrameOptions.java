package org.polarscope.app.figure.kinds;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.polarscope.app.figure.spec.CommonOptions;
import org.polarscope.app.figure.spec.FigureOption;
import org.polarscope.app.figure.spec.FigureSource;
import org.polarscope.app.figure.spec.FigureSpec;
import org.polarscope.app.text.Numbers;
import org.polarscope.core.BadInputException;
import org.polarscope.core.link.Availability;
import org.polarscope.core.link.Link;
import org.polarscope.core.machine.Machine;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.simulation.Frame;
import org.polarscope.core.trace.PathHistory;
import org.polarscope.core.trace.Tracer;

/** The options that choose a frame, and the traces of that frame. */
public final class FrameOptions {
    /** The command reads the file, and hands its frame to the {@link FigureSource}. */
    public static final FigureOption<Path> LLR = FigureOption.<Path>of("llr", Path::of)
            .withFlag("LLRFILE", "the frame. Default: the seed's first at the design noise level.")
            .neverSaved();

    public static final FigureOption<Long> FRAME = FigureOption.of("frame", FrameOptions::frameNumber)
            .withDefault(0L)
            .withFlag("I", "the frame's number in the simulation with this seed. Default: 0.");

    public static final FigureOption<Arithmetic> QUANTIZATION =
            FigureOption.of("quantization", Arithmetic::parse).withDefault(Arithmetic.FLOAT);

    private final FigureSpec spec;
    private final FigureSource source;
    private final long index;
    private final Link link;
    private final Tracer tracer;

    FrameOptions(FigureSpec spec, FigureSource source) {
        this.spec = spec;
        this.source = source;
        index = spec.get(FRAME);
        link = source.link().withArithmetic(spec.get(QUANTIZATION));
        tracer = Tracer.of(link);
    }

    /** A kind's own options, and then those of the frame. */
    static List<FigureOption<?>> after(FigureOption<?>... own) {
        List<FigureOption<?>> all = new ArrayList<>(List.of(own));
        all.addAll(List.of(LLR, FRAME, CommonOptions.SEED, CommonOptions.EBN0, QUANTIZATION));
        return List.copyOf(all);
    }

    Tracer tracer() {
        return tracer;
    }

    /** Refuses a decoder that the machine cannot run. */
    Supplier<Machine> machines() {
        Tracer.MachineTracer machine = tracer.machine()
                .optional()
                .orElseThrow(() ->
                        new BadInputException("The factor graph and the block diagrams show one path, and do not cover "
                                + link.decoder().kindName()
                                + " decoders. Draw paths or timeline, or choose another --decoder."));
        return () -> machine.load(source.llrs().orElseGet(() -> simulated().llrs()));
    }

    /** Refuses a decoder with no list. */
    Supplier<PathHistory> history() {
        Availability<Tracer.ListTracer> list = tracer.list();
        list.reason().ifPresent(reason -> {
            throw new BadInputException(reason + " Choose --decoder scl or fast-sscl.");
        });
        return () -> {
            if (source.llrs().isPresent()) {
                return list.get().trace(source.llrs().get(), Optional.empty());
            }
            Frame frame = simulated();
            return list.get().trace(frame.llrs(), Optional.of(frame.sent()));
        };
    }

    /** For a figure that is bare at cycle 0. */
    void reportIgnoredIfBare() {
        boolean bare = spec.find(CommonOptions.CYCLE)
                .map(range -> range[range.length - 1] == 0)
                .orElse(true);
        source.ignored()
                .when(
                        bare,
                        "cycle 0 shows no frame. Choose another with --cycle",
                        "--llr",
                        "--frame",
                        "--seed",
                        "--ebn0",
                        "--quantization",
                        "--parallelism",
                        "--no-legend");
    }

    private Frame simulated() {
        return Frame.of(link, source.noise(spec), spec.get(CommonOptions.SEED), index);
    }

    private static long frameNumber(String text) {
        long index = Numbers.parseLong(text, "--frame");
        if (index < 0) {
            throw new BadInputException("Frames are numbered from 0, but --frame is " + index + ".");
        }
        return index;
    }
}
