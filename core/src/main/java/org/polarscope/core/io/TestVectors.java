package org.polarscope.core.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.machine.Bank;
import org.polarscope.core.machine.Machine;
import org.polarscope.core.machine.Signal;

/** A frame's input and expected output for Verilog's {@code $readmemh}: one word a line, bit 0's first. */
public final class TestVectors {
    private TestVectors() {}

    /** Writes {@code PREFIX-llr.hex} and {@code PREFIX-codeword.hex}, and moves the machine to its end. */
    public static List<Path> write(Machine machine, Path prefix) {
        PolarCode code = machine.program().code();
        int bits = Words.channelBits(machine.arithmetic());
        String format = bits == Float.SIZE
                ? "IEEE 754 single precision"
                : bits + "-bit two's complement, " + machine.arithmetic();
        Signal channel = Objects.requireNonNull(machine.memories()
                .get(new Bank(Bank.Memory.CHANNEL, code.block().stage())));
        Path llrs = Path.of(prefix + "-llr.hex");
        TextFiles.write(llrs, out -> {
            out.append("// Channel LLRs of a " + code + " frame: " + format + "\n");
            for (int i = 0; i < channel.size(); i++) {
                out.append(Words.digits(Words.encode(channel.get(i), bits), (bits + 3) / 4, 4))
                        .append('\n');
            }
        });
        Path codeword = Path.of(prefix + "-codeword.hex");
        TextFiles.write(codeword, out -> {
            out.append(
                    "// The codeword that " + machine.program().tree().profile().id() + " decodes\n");
            for (byte bit : machine.finish()) {
                out.append(bit == 0 ? "0\n" : "1\n");
            }
        });
        return List.of(llrs, codeword);
    }
}
