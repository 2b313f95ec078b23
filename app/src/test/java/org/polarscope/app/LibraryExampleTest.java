package org.polarscope.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibraryExampleTest {
    /** The examples are taken from the manual and run as one program, whose output must be what their comments say. */
    @Test
    void theManualsExamplesCompileAndPrintWhatTheySay(@TempDir Path folder) throws Exception {
        String examples = Pattern.compile("(?s)```java\\n(.*?)```")
                .matcher(Files.readString(Path.of("../docs/library.md")))
                .results()
                .map(block -> block.group(1))
                .collect(Collectors.joining());
        List<String> promised = Pattern.compile("print.*; +// (.*)")
                .matcher(examples)
                .results()
                .map(line -> line.group(1))
                .toList();
        assertThat(examples).doesNotContain("internal");
        assertThat(promised).hasSizeGreaterThan(10);
        String imports = Stream.of(
                        "alteration",
                        "channel",
                        "code",
                        "construction",
                        "distance",
                        "framing",
                        "hardware",
                        "io",
                        "link",
                        "machine",
                        "prediction",
                        "program",
                        "search",
                        "simulation",
                        "trace",
                        "tree")
                .map(name -> "import org.polarscope.core." + name + ".*;")
                .collect(Collectors.joining());
        Path source = Files.writeString(
                folder.resolve("Example.java"),
                imports
                        + "import java.nio.file.*; import java.util.*; class Example { public static void main(String[] args) throws Exception {\n"
                        + examples + "}}");
        String classPath = Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getProperty("java.class.path"))
                .map(entry -> Path.of(entry).toAbsolutePath().toString())
                .collect(Collectors.joining(File.pathSeparator));
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-encoding", "UTF-8", "-cp", classPath, source.toString()))
                .isZero();
        Process run = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Duser.language=en",
                        "-cp",
                        folder + File.pathSeparator + classPath,
                        "Example")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(run.getInputStream().readAllBytes(), StandardCharsets.UTF_8).lines())
                .containsExactlyElementsOf(promised);
        assertThat(run.waitFor()).isZero();
    }
}
