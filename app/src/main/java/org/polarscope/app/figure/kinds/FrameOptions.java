package org.polarscope.app.figure.kinds;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.polarscope.app.figure.datapath.DataPlace;
import org.polarscope.app.figure.datapath.ReceivedFrame;
import org.polarscope.app.figure.spec.AnimationStyle;
import org.polarscope.app.figure.spec.CommonOptions;
import org.polarscope.app.figure.spec.FigureOption;
import org.polarscope.app.figure.spec.FigureSource;
import org.polarscope.app.figure.spec.FigureSpec;
import org.polarscope.app.text.Numbers;
import org.polarscope.core.BadInputException;
import org.polarscope.core.link.Availability;
import org.polarscope.core.link.Link;
import org.polarscope.core.program.Arithmetic;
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

    public static final FigureOption<String> RECEIVED = FigureOption.of("received", text -> text)
            .withFlag("BITS", "the frame as hard bits, with ? for an erasure, such as 01?1.");

    public static final FigureOption<List<Integer>> CHANGE = FigureOption.<List<Integer>>of(
                    "change",
                    list -> Arrays.stream(list.split(",", -1))
                            .map(bit -> Numbers.parseInt(bit, "--change"))
                            .toList(),
                    bits -> bits.stream().map(String::valueOf).collect(Collectors.joining(",")))
            .withFlag("BITS", "received bits to invert, or on the erasure channel to erase or restore, such as 0,5.");

    public static final FigureOption<Boolean> NON_SYSTEMATIC = FigureOption.of("non-systematic", "true"::equals)
            .withDefault(false)
            .withFlag("", "put the payload and any CRC in u instead of in the codeword.");

    private final FigureSpec spec;
    private final FigureSource source;
    private @Nullable ReceivedFrame received;
    private final Link link;
    private final Tracer tracer;

    FrameOptions(FigureSpec spec, FigureSource source) {
        this.spec = spec;
        this.source = source;

        link = (spec.get(NON_SYSTEMATIC) ? DataPlace.U : DataPlace.CODEWORD)
                .applyTo(source.link())
                .withArithmetic(spec.get(QUANTIZATION));
        source.ignored()
                .when(
                        !source.link().framing().isSystematic(),
                        "5G blocks and PAC codes are never systematic",
                        "--non-systematic");
        source.ignored()
                .when(
                        !spec.has(CommonOptions.DATA) && link.framing().crc().isEmpty(),
                        "without --data or a CRC the frame is the same either way",
                        "--non-systematic");
        tracer = Tracer.of(link);
        source.ignored().when(source.llrs().isPresent(), "--llr gives the frame", "--received", "--data");
        source.ignored().when(spec.has(RECEIVED), "--received gives the frame", "--frame", "--seed", "--data");
    }

    boolean isMadeByHand() {
        return spec.has(RECEIVED) || spec.has(CHANGE);
    }

    synchronized ReceivedFrame received() {
        if (received == null) {
            received = arrived().changing(spec.find(CHANGE).orElse(List.of()));
        }
        return received;
    }

    /** A kind's own options, and then those of the frame. */
    static List<FigureOption<?>> after(FigureOption<?>... own) {
        List<FigureOption<?>> all = new ArrayList<>(List.of(own));
        all.addAll(List.of(
                LLR,
                RECEIVED,
                CHANGE,
                CommonOptions.DATA,
                NON_SYSTEMATIC,
                FRAME,
                CommonOptions.SEED,
                CommonOptions.EBN0,
                CommonOptions.CHANNEL,
                CommonOptions.NOISE,
                QUANTIZATION));
        return List.copyOf(all);
    }

    Tracer tracer() {
        return tracer;
    }

    /** Refuses a decoder that the machine cannot run. */
    void checkOnePath() {
        if (!tracer.machine().isAvailable()) {
            throw new BadInputException("The factor graph and the block diagrams show one path, and do not cover "
                    + link.decoder().kindPlural() + ". Draw " + (tracer.list().isAvailable() ? "paths" : "passes")
                    + " or timeline, or choose another --decoder.");
        }
    }

    /** Refuses a decoder with no list. */
    Supplier<PathHistory> history() {
        Availability<Tracer.ListTracer> list = tracer.list();
        list.reason().ifPresent(reason -> {
            throw new BadInputException(reason + " Choose --decoder scl or fast-sscl.");
        });
        return () -> list.get().trace(received().llrs(), received().sent());
    }

    /** For a figure that is bare at cycle 0. */
    void reportIgnoredIfBare() {
        boolean bare = spec.find(CommonOptions.CYCLE)
                .map(cycles -> cycles.length == 1 && cycles[0] == 0)
                .orElse(!AnimationStyle.wantsEveryStep(spec));
        source.ignored()
                .when(
                        bare,
                        "cycle 0 shows no frame. Choose another with --cycle",
                        "--llr",
                        "--received",
                        "--change",
                        "--data",
                        "--non-systematic",
                        "--frame",
                        "--seed",
                        "--ebn0",
                        "--channel",
                        "--noise",
                        "--quantization",
                        "--parallelism",
                        "--no-legend");
    }

    private ReceivedFrame arrived() {
        if (source.llrs().isPresent()) {
            return ReceivedFrame.given(link, source.llrs().get());
        }

        double noise = source.noise(spec);
        return spec.find(RECEIVED)
                .map(bits -> ReceivedFrame.typed(link, noise, bits))
                .orElseGet(() -> ReceivedFrame.simulated(
                        link, noise, spec.get(CommonOptions.SEED), spec.get(FRAME), spec.find(CommonOptions.DATA)));
    }

    private static long frameNumber(String text) {
        long index = Numbers.parseLong(text, "--frame");
        if (index < 0) {
            throw new BadInputException("Frames are numbered from 0, but --frame is " + index + ".");
        }
        return index;
    }
}
