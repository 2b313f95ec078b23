package org.polarscope.core.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.construction.Design;
import org.polarscope.core.construction.Method;

/** Real files from other projects, which are not distributed with this one. Set POLARSCOPE_OTHER_FILES to their folder. */
@org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable(named = "POLARSCOPE_OTHER_FILES", matches = ".+")
class OtherToolsTest {
    @ParameterizedTest
    @CsvSource({"sionna_polar_5G.csv, 1024, 512", "aff3ct_5G_N_1024.pc, 1024, 300", "arkastone_n128_3gpp.pc, 128, 64"})
    void the5gSequenceIsRecognised(String file, int n, int k) {
        CodeDocument document = open(file).certain(ImportHints.sized(Optional.empty(), Optional.of(k)));
        assertThat(document.code()).isEqualTo(PolarCode.construct(n, k, new Design(Method.FIVE_G, 1)));
        assertThat(document.design().map(Design::method)).contains(Method.FIVE_G);
    }

    @Test
    void setsNeedNoFlags() {
        assertThat(open("sionna_P_128_37_Avec.npy")
                        .certain(ImportHints.NONE)
                        .code()
                        .information())
                .hasSize(37)
                .startsWith(31, 47, 55);
        assertThat(open("mcba1n_pc_sim.json").certain(ImportHints.NONE).code().information())
                .hasSize(32)
                .startsWith(15, 23, 27);
        assertThat(open("matlab_64_20.mat").certain(ImportHints.NONE).code())
                .isEqualTo(PolarCode.construct(64, 20, new Design(Method.FIVE_G, 1)));
    }

    @Test
    void anAff3ctOrderBringsItsNoiseLevel() {
        CodeDocument document =
                open("aff3ct_N1024_awgn_s0.708.pc").certain(ImportHints.sized(Optional.empty(), Optional.of(3)));
        assertThat(document.code().information()).containsExactly(1021, 1022, 1023);
        assertThat(document.design().map(Design::sigma)).contains(0.707946);
    }

    @Test
    void anAff3ctResultIsACurve() {
        Overlay overlay =
                Overlays.read(path("aff3ct_Polar_N1024_K512_SC_5G.txt")).get(0);
        assertThat(overlay.rows())
                .hasSize(31)
                .filteredOn(row -> row.ebN0Db() == 2.5)
                .singleElement()
                .extracting(Overlay.Row::fer)
                .isEqualTo(1.57e-2);
    }

    private static CodeImport open(String file) {
        return CodeImport.read(path(file));
    }

    private static Path path(String file) {
        return Path.of(System.getenv("POLARSCOPE_OTHER_FILES"), file);
    }
}
