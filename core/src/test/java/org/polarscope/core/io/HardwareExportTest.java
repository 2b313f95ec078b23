package org.polarscope.core.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.machine.Machine;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.program.Program;
import org.polarscope.core.tree.DecoderProfile;

class HardwareExportTest {
    @TempDir
    Path folder;

    /** F(α) = (1, −0.5, −2, 1.5) sums to 0, so Rep decides 0; the 9 is clamped to 7.5 on the way in. */
    private final Machine machine = new Machine(
            Program.of(PolarCode.ofPattern("00011111"), DecoderProfile.FAST_SSC),
            Arithmetic.FIXED,
            new double[] {1, -0.5, -2, 1.5, 3, 0.5, 3, 9});

    @Test
    void theCsvHasARowForEachCycle() throws IOException {
        StringBuilder csv = new StringBuilder();
        Trace.writeCsv(machine, csv);
        assertThat(csv.toString().lines())
                .hasSize(7)
                .startsWith(
                        "cycle,phase,part,instruction,op,offset,length,m0,m1,m2,m3,alpha,beta0,beta1,alpha_out,beta0_out,beta1_out,reads,writes,codeword",
                        "1,word,1,0,F,0,8,,f,,,1.0 -0.5 -2.0 1.5 3.0 0.5 3.0 7.5,,,1.0 -0.5 -2.0 1.5,,,channel[3][0:3] channel[3][4:7],alpha[2][0:3],")
                .endsWith("6,overhead,3,,,,,,,,,,,,,,,,,00000000");
    }

    @Test
    void testVectorsAreTwosComplementHex() throws IOException {
        List<Path> files = TestVectors.write(machine, folder.resolve("frame"));
        assertThat(Files.readAllLines(files.get(0)))
                .hasSize(9)
                .endsWith("02", "1f", "1c", "03", "06", "01", "06", "0f");
        assertThat(Files.readAllLines(files.get(1))).hasSize(9).endsWith("0", "0", "0", "0", "0", "0", "0", "0");
    }

    @Test
    void gtkWaveReadsTheVcdBack() throws Exception {
        Path vcd = folder.resolve("run.vcd");
        TextFiles.write(vcd, out -> Vcd.write(machine, out));
        String firstAlphaOut = "b000011" + "111100" + "111111" + "000010 ";
        assertThat(Files.readString(vcd)).contains("#9709\n1clk", firstAlphaOut + "alpha_out");
        assumeTrue(Files.isExecutable(Path.of("/usr/bin/vcd2fst")), "GTKWave is not installed");

        String fst = folder.resolve("run.fst").toString();
        assertThat(new ProcessBuilder("/usr/bin/vcd2fst", vcd.toString(), fst)
                        .start()
                        .waitFor())
                .isZero();
        String back = new String(
                new ProcessBuilder("/usr/bin/fst2vcd", fst)
                        .start()
                        .getInputStream()
                        .readAllBytes(),
                StandardCharsets.UTF_8);
        assertThat(back).contains("alpha_out [23:0]", "codeword [7:0]", firstAlphaOut, "#" + 7 * 9709);
    }
}
