package org.polarscope.app.model.frame;

import java.util.Arrays;
import java.util.List;
import org.polarscope.app.figure.kinds.FrameOptions;
import org.polarscope.app.figure.spec.CommonOptions;
import org.polarscope.app.figure.spec.ExportableFigure;
import org.polarscope.app.workspace.Analysis;
import org.polarscope.core.BadInputException;
import org.polarscope.core.channel.Rate;
import org.polarscope.core.link.Link;
import org.polarscope.core.link.Trial;
import org.polarscope.core.program.Arithmetic;

/**
 * Which frame is decoded.
 *
 * @param index the frame's number in the simulation with this seed
 * @param data typed data bits, or empty for random ones
 * @param llrs given LLRs, which replace the channel altogether, or empty
 */
public record FrameChoice(Arithmetic arithmetic, double ebN0Db, long seed, long index, String data, List<Double> llrs) {
    /** At the design noise level. */
    public static FrameChoice initial(Analysis now, Arithmetic arithmetic) {
        double db = now.link().level(now.noise());
        return new FrameChoice(
                arithmetic, Math.max(-20, Math.min(40, Math.round(db * 10) / 10.0)), 1, 0, "", List.of());
    }

    public FrameChoice withArithmetic(Arithmetic other) {
        return new FrameChoice(other, ebN0Db, seed, index, data, llrs);
    }

    public FrameChoice withNoise(double db, long otherSeed, long otherIndex) {
        Rate.checkEbN0Db(db);
        if (otherIndex < 0) {
            throw new BadInputException("Frames are numbered from 0.");
        }
        return new FrameChoice(arithmetic, db, otherSeed, otherIndex, data, List.of());
    }

    public FrameChoice withData(String bits) {
        return new FrameChoice(arithmetic, ebN0Db, seed, index, bits, List.of());
    }

    public FrameChoice withLlrs(double[] values) {
        return new FrameChoice(
                arithmetic,
                ebN0Db,
                seed,
                index,
                "",
                Arrays.stream(values).boxed().toList());
    }

    public Trial trial(Link link) {
        return link.withArithmetic(arithmetic).at(ebN0Db, seed);
    }

    /** Adds this frame to a figure's options. Typed data and given LLRs cannot be saved, so their figures lose theirs. */
    public ExportableFigure describe(ExportableFigure figure) {
        return figure.withSpec(figure.spec()
                .filter(unused -> llrs.isEmpty() && data.isEmpty())
                .map(spec -> spec.with(CommonOptions.EBN0, ebN0Db)
                        .with(CommonOptions.SEED, seed)
                        .with(FrameOptions.FRAME, index)
                        .with(FrameOptions.QUANTIZATION, arithmetic)));
    }
}
