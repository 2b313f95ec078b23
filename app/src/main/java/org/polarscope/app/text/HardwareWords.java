package org.polarscope.app.text;

import java.util.Optional;
import org.polarscope.core.hardware.Verilog;
import org.polarscope.core.io.CodeDocument;

/** What a generated decoder needs. */
public final class HardwareWords {
    private HardwareWords() {}

    public static String program(Verilog design) {
        int words = design.program().size();
        return "This program is " + Numbers.count(words, "word") + " of " + design.instructionBits() + " bits, or "
                + Numbers.grouped((long) words * design.instructionBits()) + " bits. The instruction RAM holds "
                + Numbers.grouped(design.programDepth()) + " words, enough for any code of this length.";
    }

    public static long memoryBits(Verilog design) {
        return design.memories().values().stream().mapToLong(Long::longValue).sum();
    }

    /** A warning, if the link has a CRC or rate matching, which the generated decoder does not include. */
    public static Optional<String> outside(CodeDocument document) {
        return document.link()
                .framing()
                .extras()
                .map(extras -> "The design decodes the N LLRs of the polar code alone, and leaves out " + extras + ".");
    }
}
