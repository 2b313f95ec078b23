package org.polarscope.core.hardware.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.tree.DecoderProfile;

class ProgramRamTest {
    private static final DecoderDesign DESIGN = new DecoderDesign(8, DecoderProfile.LOW_RATE, Arithmetic.FIXED);
    private static final PolarCode CODE = PolarCode.ofPattern("01010111");
    private static final double[] LLRS = {1, -2, 3, 1, -1, 2, -3, -2};

    @TempDir
    Path folder;

    @Test
    void aMissingFileStopsSimulationAndSynthesis() throws IOException {
        new Rig(DESIGN, CODE, folder);
        Files.delete(folder.resolve("program.hex"));
        assertThat(Tools.run(folder, "iverilog -g2005 -s bench -o bench.vvp test/bench.v rtl/*.v"))
                .isEmpty();
        assertThat(Tools.run(folder, "vvp -N bench.vvp"))
                .contains("FAIL: cannot open the program program.hex", "PROGRAM", "exit status")
                .doesNotContain("PASS", "frame 0");
        assertThat(Tools.run(folder, "yosys -q synth.ys")).contains("program.hex", "exit status");
    }

    /** As after a synthesis tool that only warned of the missing file. */
    @Test
    void aRamOfZerosIgnoresStartUntilAProgramIsWritten() throws IOException {
        Rig rig = new Rig(DESIGN, CODE, folder);
        Files.writeString(
                folder.resolve("program.hex"),
                "0\n".repeat(DESIGN.instructions().depth()));
        rig.load(LLRS).start();
        IntStream.range(0, 40).forEach(unused -> rig.idle(1).expectNotDone());
        rig.program(CODE).decode(LLRS).run();
    }

    /** The idle controller reads word 0 at every edge, and the rig writes that word last, just before start. */
    @Test
    void aWordIsReadAtTheEdgeThatWritesIt() throws IOException {
        new Rig(DESIGN, CODE, folder)
                .load(LLRS)
                .program(PolarCode.ofPattern("00000001"))
                .decode(LLRS)
                .program(PolarCode.of(8))
                .decode(LLRS)
                .program(CODE)
                .decode(LLRS)
                .run();
    }
}
