package org.polarscope.core.hardware.internal;

import com.github.mustachejava.DefaultMustacheFactory;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.polarscope.core.BadInputException;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.io.internal.files.AtomicFolder;
import org.polarscope.core.io.internal.files.Inputs;
import org.polarscope.core.link.Link;
import org.polarscope.core.tree.DecoderTree;

/** The folder that holds a design, one code's program, a bench and a synthesis script. */
public final class RtlExport {
    private static final String MARK = "Written by Polarscope. Another export to this folder replaces this file.";
    private static final String TOP = "rtl/polar_decoder.v";

    private final Map<String, String> files = new LinkedHashMap<>();

    /** The bench's frames have about this noise, on the link's channel. */
    public RtlExport(DecoderDesign design, Link link, String name, double noise) {
        PolarCode code = link.code();
        TemplateValues unit = new TemplateValues(design);
        BenchVectors vectors = new BenchVectors(design, link, noise);
        Map<String, Object> values = unit.all();
        unit.modules().forEach(module -> fill("rtl/" + module + ".v", values));
        values.put("name", TemplateValues.comment(name));
        values.put("frames", vectors.count());
        int cycles = DecoderTree.of(code, design.profile()).cycles();
        values.put("cycles", cycles);
        values.put("streamCycles", design.streamCycles(cycles));
        values.putAll(ErrorRateValues.of(design, link, noise));
        List.of("test/error_rate.cpp", "test/frames.h").forEach(file -> fill(file, values));
        List.of("README.md", "synth.ys", "test/bench.v").forEach(file -> fill(file, values));
        List.of("Makefile", "ice40/harness.v", "ice40/harness.pcf").forEach(file -> fill(file, values));
        InstructionSet instructions = design.instructions();
        files.put(
                "program.hex",
                Arrays.stream(Arrays.copyOf(instructions.encode(code), instructions.depth()))
                        .mapToObj(word -> instructions.hex(word) + "\n")
                        .collect(Collectors.joining()));
        files.put("test/llrs.hex", vectors.llrs());
        files.put("test/codewords.hex", vectors.codewords());
    }

    /** By their paths within the folder. */
    public Map<String, String> files() {
        return Collections.unmodifiableMap(files);
    }

    /**
     * Writes all or nothing. It replaces only an earlier export's files. A block that the earlier design had and this one
     * lacks is removed, unless someone has changed it.
     */
    public void write(Path folder) {
        boolean earlier = read(folder.resolve(TOP)).contains(MARK);
        files.forEach((file, text) -> {
            Path target = folder.resolve(file);
            if (Files.isRegularFile(target)
                    && !(text.contains(MARK) ? read(target).contains(MARK) : earlier)) {
                throw new BadInputException("Nothing was written: " + target
                        + " is not from an earlier export, and would be replaced. Move it, or choose another folder.");
            }
        });
        AtomicFolder.write(folder, files, leftovers(folder));
    }

    private List<String> leftovers(Path folder) {
        String[] names =
                Objects.requireNonNullElse(folder.resolve("rtl").toFile().list(), new String[0]);
        return Arrays.stream(names)
                .filter(name -> name.matches("\\w+\\.v"))
                .map(name -> "rtl/" + name)
                .filter(file ->
                        !files.containsKey(file) && template(file).equals(Optional.of(read(folder.resolve(file)))))
                .toList();
    }

    private void fill(String file, Map<String, Object> values) {
        DefaultMustacheFactory factory = new DefaultMustacheFactory() {
            @Override
            public void encode(String value, Writer writer) {
                ((StringWriter) writer).write(value);
            }
        };
        // Verilog has its own use for double braces.
        files.put(
                file,
                factory.compile(new StringReader(template(file).orElseThrow()), file, "<%", "%>")
                        .execute(new StringWriter(), values)
                        .toString());
    }

    /** With the mark as its first line. */
    private static Optional<String> template(String file) {
        String comment = file.matches(".*\\.(v|cpp|h)") ? "// " : "# ";
        String mark = file.endsWith(".md") ? "<!-- " + MARK + " -->" : comment + MARK;
        try (InputStream in = RtlExport.class.getResourceAsStream(file)) {
            return in == null
                    ? Optional.empty()
                    : Optional.of(mark + "\n" + new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String read(Path file) {
        return Files.isRegularFile(file) ? Inputs.text(Inputs.bytes(file)) : "";
    }
}
