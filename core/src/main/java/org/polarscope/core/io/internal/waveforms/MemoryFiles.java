package org.polarscope.core.io.internal.waveforms;

import java.io.IOException;
import java.util.Objects;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.machine.Bank;
import org.polarscope.core.machine.Machine;
import org.polarscope.core.machine.Signal;

/** The text of a frame's test vectors. */
public final class MemoryFiles {
    private MemoryFiles() {}

    public static void writeLlrs(Machine machine, Appendable out) throws IOException {
        PolarCode code = machine.program().code();
        int bits = LlrWords.channelBits(machine.arithmetic());
        String format = bits == Float.SIZE
                ? "IEEE 754 single precision"
                : bits + "-bit two's complement, " + machine.arithmetic();
        Signal channel = Objects.requireNonNull(machine.memories()
                .get(new Bank(Bank.Memory.CHANNEL, code.block().stage())));
        out.append("// Channel LLRs of a " + code + " frame: " + format + "\n");
        for (int i = 0; i < channel.size(); i++) {
            out.append(LlrWords.digits(LlrWords.encode(channel.get(i), bits), (bits + 3) / 4, 4))
                    .append('\n');
        }
    }

    /** Moves the machine to its end. */
    public static void writeCodeword(Machine machine, Appendable out) throws IOException {
        out.append("// The codeword that " + machine.program().tree().profile().id() + " decodes\n");
        for (byte bit : machine.finish()) {
            out.append(bit == 0 ? "0\n" : "1\n");
        }
    }
}
