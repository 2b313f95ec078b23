package org.polarscope.core.hardware.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.polarscope.core.link.Trial;
import org.polarscope.core.simulation.internal.engine.Chain;
import org.polarscope.core.simulation.internal.engine.Plan;

/** The exported error-rate harness and the engine, each asked which frames fail. */
final class ErrorRateRun {
    record Failure(int frame, int bitErrors) {}

    private ErrorRateRun() {}

    /** Returns what the harness printed. */
    static String run(Path folder, String arguments) {
        return Tools.run(folder, "env build/error_rate " + arguments);
    }

    /** Returns what the harness printed, and leaves its failures for {@link #harnessFailures}. */
    static String run(Path folder, Trial trial, int frames) {
        return run(folder, arguments(trial, frames));
    }

    static String arguments(Trial trial, int frames) {
        return "--failures failures.csv --frames " + frames + " --seed " + trial.seed() + " " + trial.level();
    }

    static List<Failure> harnessFailures(Path folder) throws IOException {
        return Files.readAllLines(folder.resolve("failures.csv")).stream()
                .skip(1)
                .map(line -> line.split(","))
                .map(cells -> new Failure(Integer.parseInt(cells[1]), Integer.parseInt(cells[2])))
                .toList();
    }

    static List<Failure> engineFailures(Trial trial, int frames) {
        int[] bitErrors = new int[frames];
        Chain.fastest().run(new Plan(trial), 0, frames, bitErrors);
        return IntStream.range(0, frames)
                .filter(frame -> bitErrors[frame] > 0)
                .mapToObj(frame -> new Failure(frame, bitErrors[frame]))
                .toList();
    }
}
