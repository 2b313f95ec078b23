package org.polarscope.core.hardware.internal;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Icarus Verilog, Verilator and Yosys. A test that needs a missing one is skipped. */
final class Tools {
    private Tools() {}

    /** Returns what it printed. A last word of {@code rtl/*.v} is expanded. The time limit only turns a hang into a failure. */
    static String run(Path folder, String line) {
        List<String> command = new ArrayList<>(List.of(line.split(" ")));
        assumeTrue(
                Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                        .anyMatch(entry -> new File(entry, command.get(0)).canExecute()),
                command.get(0) + " is not installed");
        if (command.remove("rtl/*.v")) {
            Arrays.stream(folder.resolve("rtl").toFile().list()).sorted().forEach(name -> command.add("rtl/" + name));
        }
        try {
            Path log = folder.resolve("tool.log");
            Process process = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            if (!process.waitFor(10, TimeUnit.MINUTES)) {
                process.destroyForcibly();
                throw new AssertionError(line + " hangs");
            }
            return Files.readString(log) + (process.exitValue() == 0 ? "" : "exit status " + process.exitValue());
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}
