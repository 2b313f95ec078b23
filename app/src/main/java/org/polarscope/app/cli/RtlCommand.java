package org.polarscope.app.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Locale;
import org.polarscope.app.text.HardwareWords;
import org.polarscope.app.text.Numbers;
import org.polarscope.app.text.Phrases;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.hardware.internal.DecoderDesign;
import org.polarscope.core.hardware.internal.InstructionSet;
import org.polarscope.core.hardware.internal.RtlExport;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.tree.DecoderProfile;
import org.polarscope.core.tree.DecoderTree;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        description =
                "Write the decoder as Verilog, with the code's program, a self-checking bench and a Yosys script.")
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
        DecoderDesign design = new DecoderDesign(code.n(), profile, Arithmetic.parse(quantization));
        RtlExport export = new RtlExport(
                design,
                code,
                Phrases.title(document),
                document.designOrTypical().sigma());
        export.write(folder);
        HardwareWords.outside(document).ifPresent(this::warn);
        err().println("Wrote " + export.files().size() + " files to " + folder
                + ". Its README.md says how to simulate and synthesise them.");
        int cycles = DecoderTree.of(code, profile).cycles();
        InstructionSet instructions = design.instructions();
        if (!json) {
            printf("%s in %s\n%s\n", code, Numbers.count(cycles, "cycle"), HardwareWords.program(design, code));
            design.memories().forEach((memory, bits) -> printf("%-16s %8d bits\n", memory, bits));
            return;
        }
        ObjectNode result = object().put("cycles", cycles)
                .put("instructions", instructions.encode(code).length)
                .put("instructionBits", instructions.wordBits())
                .put("programDepth", instructions.depth());
        ObjectNode memories = result.putObject("memoryBits");
        design.memories()
                .forEach((memory, bits) -> memories.put(
                        memory.replaceFirst(".RAM", "")
                                .replace("α", "alpha")
                                .replace("β", "beta")
                                .toLowerCase(Locale.ROOT),
                        bits));
        export.files().keySet().forEach(result.putArray("files")::add);
        print(result);
    }
}
