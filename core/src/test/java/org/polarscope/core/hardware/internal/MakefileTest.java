package org.polarscope.core.hardware.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.link.Link;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.tree.DecoderProfile;

class MakefileTest {
    @TempDir
    Path folder;

    @Test
    void aSmallDesignSimulatesLintsAndRoutes() {
        export(8, 4, "3.3.0");
        for (String version : new String[] {"iverilog -V", "verilator -V", "yosys -V", "nextpnr-ice40 -V"}) {
            // This skips the test if the tool is missing.
            Tools.run(folder, version);
        }
        assertThat(Tools.run(folder, "make -s simulate lint route"))
                .contains("PASS: 5 frames")
                .containsPattern("ICESTORM_LC: +[1-9]\\d{2,}/ 7680")
                .containsPattern("Max frequency .* MHz \\(PASS at 30.00 MHz\\)")
                .doesNotContain("exit status");
    }

    @Test
    void aDesignThatCannotFitIsRefusedBeforeAnyToolRuns() {
        export(128, 16, "6.5.1");
        assertThat(Tools.run(folder, "make -s fits")).isEmpty();
        export(1024, 512, "6.5.1");
        assertThat(Tools.run(folder, "make -s route"))
                .contains("Too large for the iCE40 HX8K: N = 1024 with P = 512", "exit status");
        assertThat(folder.resolve("build")).doesNotExist();
    }

    private void export(int n, int parallelism, String quantization) {
        DecoderProfile profile = DecoderProfile.LOW_RATE.withParallelism(parallelism);
        new RtlExport(
                        new DecoderDesign(n, profile, Arithmetic.parse(quantization)),
                        Link.of(PolarCode.of(n, n - 2, n - 1)),
                        "",
                        0.8)
                .write(folder);
    }
}
