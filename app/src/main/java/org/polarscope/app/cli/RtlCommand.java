package org.polarscope.app.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.polarscope.app.text.HardwareWords;
import org.polarscope.app.text.Numbers;
import org.polarscope.app.text.Phrases;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.hardware.Verilog;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.tree.DecoderProfile;
import org.polarscope.core.tree.DecoderTree;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        description =
                "Write the decoder as Verilog, with the code's program, test benches and a Makefile that simulates and routes it.")
final class RtlCommand extends CodeCommand {
    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FOLDER",
            description = "It is created if need be.")
    private Path folder = Path.of("");

    @Option(names = "--quantization", paramLabel = "Qi.Qc.Qf", description = "By default 6.5.1.")
    private String quantization = Arithmetic.FIXED.toString();

    @Override
    void run(CodeDocument document, DecoderProfile profile) {
        unused().always("the Verilog is the same at any clock", "--clock");
        PolarCode code = document.code();
        Verilog design = Verilog.of(document.link().withDecoder(profile).withArithmetic(Arithmetic.parse(quantization)))
                .get();
        List<String> files = design.write(folder, Phrases.title(document), document.noise());
        HardwareWords.outside(document).ifPresent(this::warn);
        err().println("Wrote " + files.size() + " files to " + folder
                + ". Its README.md says how to simulate and synthesise them.");
        int cycles = DecoderTree.of(code, profile).cycles();

        if (!json) {
            printf("%s in %s\n%s\n", code, Numbers.count(cycles, "cycle"), HardwareWords.program(design));
            design.memories().forEach((memory, bits) -> printf("%-16s %8d bits\n", memory, bits));
            return;
        }
        ObjectNode result = object().put("cycles", cycles)
                .put("instructions", design.program().size())
                .put("instructionBits", design.instructionBits())
                .put("programDepth", design.programDepth());
        ObjectNode memories = result.putObject("memoryBits");
        design.memories()
                .forEach((memory, bits) -> memories.put(
                        memory.replaceFirst(".RAM", "")
                                .replace("α", "alpha")
                                .replace("β", "beta")
                                .toLowerCase(Locale.ROOT)
                                .replace(" buffer", "Buffer"),
                        bits));
        files.forEach(result.putArray("files")::add);
        print(result);
    }
}
