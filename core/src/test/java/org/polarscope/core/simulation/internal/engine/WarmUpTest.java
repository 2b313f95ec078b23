package org.polarscope.core.simulation.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.program.Primitive;

class WarmUpTest {
    @Test
    void theWarmUpRunsEveryKindOfStepOfThePublishedDecoders() {
        assertThat(WarmUp.plan(Arithmetic.parse("float")).program.primitives())
                .extracting(Primitive::kind)
                .contains(Primitive.Kind.values());
    }

    @Test
    void theOptionsNameEveryClassThatUsesVectors() throws Exception {
        Path classes = Path.of(
                Chain.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        List<String> users = new ArrayList<>();
        try (Stream<Path> files = Files.walk(classes)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (Files.readString(file, StandardCharsets.ISO_8859_1).contains("jdk/incubator/vector/")) {
                    users.add(classes.relativize(file).toString().replace(File.separatorChar, '.'));
                }
            }
        }
        assertThat(users.remove(Rows.class.getName() + ".class")).isTrue();
        assertThat(users)
                .isNotEmpty()
                .allMatch(name -> JitOptions.KERNELS.stream().anyMatch(name::startsWith));
    }

    @Test
    void aWarmedJvmPrintsTheSameCountsAndNothingElse() throws Exception {
        List<String> command = new ArrayList<>(JitOptions.kernelsFirst());
        command.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.add("--add-modules=jdk.incubator.vector");
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Warmed.class.getName()));
        Process child = new ProcessBuilder(command).redirectErrorStream(true).start();
        assertThat(child.inputReader(StandardCharsets.UTF_8)
                        .lines()
                        .filter(line -> !line.contains("incubator modules")))
                .containsExactly(ChainTest.Counts.all());
        assertThat(child.waitFor()).isZero();
    }

    static final class Warmed {
        public static void main(String[] args) {
            WarmUp.prepare(List.of(WarmUp.KernelSet.values()));
            if (Thread.getAllStackTraces().keySet().stream()
                    .anyMatch(thread -> thread.getName().equals("polarscope-warm-up"))) {
                System.out.println("began before it was needed");
            }
            System.out.print(WarmUp.await() ? ChainTest.Counts.all() : "no warm-up");
            WarmUp.begin();
        }
    }
}
