package org.polarscope.app.cli;

import org.polarscope.app.text.Numbers;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.simulation.StopRule;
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

    SimulationOptions(StopRule usual) {
        errors = usual.frameErrors();
        maxFrames = String.valueOf(usual.maxFrames());
    }

    StopRule rule() {
        return new StopRule(errors, Numbers.parseLong(maxFrames, "--max-frames"));
    }

    Arithmetic arithmetic() {
        return Arithmetic.parse(quantization);
    }
}
