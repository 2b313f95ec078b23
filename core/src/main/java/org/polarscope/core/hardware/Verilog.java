package org.polarscope.core.hardware;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.polarscope.core.hardware.internal.DecoderDesign;
import org.polarscope.core.hardware.internal.InstructionSet;
import org.polarscope.core.hardware.internal.RtlExport;
import org.polarscope.core.link.Availability;
import org.polarscope.core.link.Link;

/**
 * A link's decoder as hardware, with the program for its code. The design depends on N, the decoder and the arithmetic, and
 * not on the frozen set. It takes N LLRs and gives the codeword, so any CRC and rate recovery stay outside it.
 */
public final class Verilog {
    private final Link link;
    private final DecoderDesign design;

    private Verilog(Link link) {
        this.link = link;
        design = new DecoderDesign(link.code().n(), link.decoder(), link.arithmetic());
    }

    public static Availability<Verilog> of(Link link) {
        return Availability.unless(
                link.framing().isConvolved()
                        ? link.machineRefusal()
                        : DecoderDesign.refusal(link.code().n(), link.decoder(), link.arithmetic()),
                () -> new Verilog(link));
    }

    /** In bits, by the architecture diagram's names. Pipeline registers are not counted. */
    public Map<String, Long> memories() {
        return design.memories();
    }

    /** The code's instruction words, in hexadecimal. */
    public List<String> program() {
        InstructionSet set = design.instructions();
        return Arrays.stream(set.encode(link.code())).mapToObj(set::hex).toList();
    }

    public int instructionBits() {
        return design.instructions().wordBits();
    }

    /** The words in the instruction RAM, which are enough for any code of this length. */
    public int programDepth() {
        return design.instructions().depth();
    }

    /**
     * Writes the design, the program, a self-checking bench and a synthesis script, or else nothing. It replaces only an
     * earlier export's files, and returns the paths within the folder.
     *
     * @param name of the code, for comments
     * @param noise around which the bench's frames are drawn
     */
    public List<String> write(Path folder, String name, double noise) {
        RtlExport export = new RtlExport(design, link, name, noise);
        export.write(folder);
        return List.copyOf(export.files().keySet());
    }
}
