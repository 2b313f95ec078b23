package org.polarscope.app.text;

import java.util.Optional;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.hardware.internal.DecoderDesign;
import org.polarscope.core.hardware.internal.InstructionSet;
import org.polarscope.core.io.CodeDocument;

/** What a generated decoder needs. */
public final class HardwareWords {
    private HardwareWords() {}

    public static String program(DecoderDesign design, PolarCode code) {
        InstructionSet instructions = design.instructions();
        int words = instructions.encode(code).length;
        return "This program is " + Numbers.count(words, "word") + " of " + instructions.wordBits() + " bits, or "
                + Numbers.grouped((long) words * instructions.wordBits()) + " bits. The instruction RAM holds "
                + Numbers.grouped(instructions.depth()) + " words, enough for any code of this length.";
    }

    public static long memoryBits(DecoderDesign design) {
        return design.memories().values().stream().mapToLong(Long::longValue).sum();
    }

    /** A warning, if the code has parts that the design leaves to others. */
    public static Optional<String> outside(CodeDocument document) {
        return document.link()
                .framing()
                .extras()
                .map(extras -> "The design decodes the N LLRs of the polar code alone, and leaves out " + extras + ".");
    }
}
