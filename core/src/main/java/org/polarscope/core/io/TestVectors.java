package org.polarscope.core.io;

import java.nio.file.Path;
import java.util.List;
import org.polarscope.core.io.internal.waveforms.MemoryFiles;
import org.polarscope.core.machine.Machine;

/** A frame's input and expected output for Verilog's {@code $readmemh}: one word a line, bit 0's first. */
public final class TestVectors {
    private TestVectors() {}

    /** Writes {@code PREFIX-llr.hex} and {@code PREFIX-codeword.hex}, and moves the machine to its end. */
    public static List<Path> write(Machine machine, Path prefix) {
        Path llrs = Path.of(prefix + "-llr.hex");
        TextFiles.write(llrs, out -> MemoryFiles.writeLlrs(machine, out));
        Path codeword = Path.of(prefix + "-codeword.hex");
        TextFiles.write(codeword, out -> MemoryFiles.writeCodeword(machine, out));
        return List.of(llrs, codeword);
    }
}
