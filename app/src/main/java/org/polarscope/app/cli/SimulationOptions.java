package org.polarscope.app.cli;

import java.util.Set;
import org.polarscope.app.curves.CurveSettings;
import org.polarscope.app.text.Numbers;
import org.polarscope.core.BadInputException;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.link.Link;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.simulation.StopRule;
import org.polarscope.core.tree.DecoderProfile;
import picocli.CommandLine.Option;

/** The options of every command that simulates. */
final class SimulationOptions {
    @Option(
            names = "--errors",
            paramLabel = "E",
            description = "Stop a point at this many frame errors. Default: ${DEFAULT-VALUE}.")
    private long errors;

    @Option(
            names = "--max-frames",
            paramLabel = "F",
            description = "Stop a point at this many frames. Default: ${DEFAULT-VALUE}.")
    private String maxFrames;

    @Option(names = "--quantization", paramLabel = "Qi.Qc.Qf", description = "Such as 6.5.1. Default: float.")
    private String quantization = "float";

    @Option(names = "--seed", paramLabel = "S", description = "Default: 1.")
    long seed = 1;

    @Option(
            names = "--threads",
            paramLabel = "T",
            description = "Default: one for each core. The counts do not depend on it.")
    int threads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--adaptive",
            description = "With a list and a CRC: decode with one path first, and with the list only if the CRC fails.")
    private boolean adaptive;

    @Option(
            names = "--ml-bound",
            description = "With a list and no CRC: count only frames whose decoded word is likelier than the sent one.")
    private boolean mlBound;

    SimulationOptions(StopRule usual) {
        errors = usual.frameErrors();
        maxFrames = String.valueOf(usual.maxFrames());
    }

    StopRule rule() {
        return new StopRule(errors, Numbers.parseLong(maxFrames, "--max-frames"));
    }

    /** What the document sends, on a decoder and as these options say. */
    Link link(CodeDocument document, DecoderProfile decoder) {
        return applyTo(document.link().withDecoder(decoder));
    }

    Link applyTo(Link plain) {
        Link link = plain.withArithmetic(arithmetic());
        if (adaptive && link.framing().isConvolved()) {
            throw new BadInputException(
                    "--adaptive is not available for a PAC code, whose frames all go through the list.");
        }
        if (adaptive && link.withListing(Link.ListUse.ADAPTIVE).listing() != Link.ListUse.ADAPTIVE) {
            throw new BadInputException(
                    "--adaptive needs a list decoder, and a code with a CRC to say when the list is needed.");
        }
        if (mlBound && link.withListing(Link.ListUse.ML_BOUND).listing() != Link.ListUse.ML_BOUND) {
            throw new BadInputException("--ml-bound needs a list decoder, and a code with no CRC.");
        }
        return link.withListing(
                adaptive ? Link.ListUse.ADAPTIVE : mlBound ? Link.ListUse.ML_BOUND : Link.ListUse.PLAIN);
    }

    /** On a chart the bound on ML is a curve of its own. */
    Set<CurveSettings.Extra> extras() {
        return mlBound
                ? Set.of(CurveSettings.Extra.ML_BOUND)
                : adaptive ? Set.of(CurveSettings.Extra.ADAPTIVE) : Set.of();
    }

    Arithmetic arithmetic() {
        return Arithmetic.parse(quantization);
    }
}
