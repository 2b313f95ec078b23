package org.polarscope.core.hardware.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.polarscope.core.hardware.Verilog;
import org.polarscope.core.hardware.internal.ErrorRateRun.Failure;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.io.Documents;
import org.polarscope.core.link.Link;
import org.polarscope.core.link.Trial;
import org.polarscope.core.program.Arithmetic;

/**
 * Runs the Verilog of the altered (1024, 512) code in 6.5.1 under Verilator, and holds each frame's wrong bits against the
 * engine's. Run it from the project's root. The arguments are the frames and Eb/N0, by default 100,000 and 2.5 dB.
 */
public final class ErrorRateBenchmark {
    private ErrorRateBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        int frames = args.length > 0 ? Integer.parseInt(args[0]) : 100_000;
        CodeDocument document = Documents.read(Path.of("samples/1024-512-altered.json"));
        Link link = document.link().withArithmetic(Arithmetic.FIXED);
        Trial trial = link.at(args.length > 1 ? Double.parseDouble(args[1]) : 2.5, 1);
        Path folder = Files.createTempDirectory("error-rate");
        System.out.println(link + ", in " + folder);
        Verilog.of(link).get().write(folder, "", document.noise());
        String log = Tools.run(folder, "make build/error_rate");
        if (log.contains("exit status")) {
            throw new AssertionError(log);
        }

        List<Failure> expected = ErrorRateRun.engineFailures(trial, frames);
        long start = System.nanoTime();
        // It may outlast the time that Tools allows.
        int status = new ProcessBuilder(("build/error_rate " + ErrorRateRun.arguments(trial, frames)).split(" "))
                .directory(folder.toFile())
                .inheritIO()
                .start()
                .waitFor();
        System.out.printf("%.0f s%n", (System.nanoTime() - start) / 1e9);
        if (status != 0 || !ErrorRateRun.harnessFailures(folder).equals(expected)) {
            throw new AssertionError("failures.csv differs from the engine's " + expected);
        }
        System.out.println(
                "The engine fails on the same " + expected.size() + " frames, with as many wrong bits in each.");
    }
}
