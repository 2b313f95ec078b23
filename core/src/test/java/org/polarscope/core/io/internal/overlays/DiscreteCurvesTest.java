package org.polarscope.core.io.internal.overlays;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.io.Overlays;

/** Curves of the erasure and symmetric channels. */
class DiscreteCurvesTest {
    @TempDir
    Path folder;

    /** A bar stands for a line break. */
    @ParameterizedTest
    @CsvSource(delimiter = '!', quoteCharacter = '`', textBlock = """
bec! a.csv! ε,FER|0.3,0.01|0.4,0.2
bec! a.csv! epsilon,BLER|0.3,0.01|0.4,0.2
bec! a.csv! Erasure probability (%),FER|30,0.01|40,0.2
bec! a.csv! erasure_prob,fer|0.3,0.01|0.4,0.2
bec! a.csv! $\\varepsilon$ & FER|0.3 & 0.01|0.4 & 0.2
bec! a.csv! p,FER,channel|0.3,0.01,BEC|0.4,0.2,BEC
bec! a.txt! Polar code on the BEC|p = 0.3, FER = 0.01|p = 0.4, FER = 0.2
bec! a.csv! eps,0.3,0.4|FER,0.01,0.2
bsc! a.csv! p,FER|0.3,0.01|0.4,0.2
bsc! a.csv! crossover,FER|0.3,0.01|0.4,0.2
bsc! a.csv! Crossover probability ε,FER|0.3,0.01|0.4,0.2
bsc! a.json! {"channel": "bsc", "points": [{"noise": 0.3, "fer": 0.01}, {"noise": 0.4, "fer": 0.2}]}
bec! a.json! {"epsilon": [0.3, 0.4], "fer": [0.01, 0.2]}
bec! a.m! e = [0.3 0.4]; fer = [0.01 0.2];|semilogy(e, fer); xlabel('Erasure probability \\epsilon')
bsc! a.py! p = [0.3, 0.4]|fer = [0.01, 0.2]
""")
    void theChannelIsRead(String channel, String name, String text) {
        assertThat(CurveFile.parse(text.replace('|', '\n'), name).curves())
                .singleElement()
                .satisfies(curve -> {
                    assertThat(curve.channel().id()).isEqualTo(channel);
                    assertThat(curve.points())
                            .extracting(CurvePoint::noise, CurvePoint::fer)
                            .containsExactly(tuple(0.3, 0.01), tuple(0.4, 0.2));
                    assertThat(curve.decibels(curve.points().get(0), false)).isNaN();
                });
    }

    @Test
    void aff3ctNamesTheChannelAfterTheDesigns() {
        String log = """
# * Codec -----
#    ** Info. bits (K)        = 16
#    ** Frame size (N)        = 32
#    Frozen bits generator -----
#    ** Type                  = BEC
# * Channel -----
#    ** Type                  = %s
# Event Probability||   Bit Error Rate (BER) and Frame Error Rate (FER)    ||  Global throughput
#       (EP)       ||                                                      ||  and elapsed time
# -----------------||----------|----------|----------|----------|----------||----------|----------
#               EP ||      FRA |       BE |       FE |      BER |      FER ||  SIM_THR |    ET/RT
#                  ||          |          |          |          |          ||   (Mb/s) | (hhmmss)
            0.2000 ||      500 |      400 |      100 | 5.00e-02 | 2.00e-01 ||    1.000 | 00h00'00
            0.1000 ||     5000 |      400 |      100 | 5.00e-03 | 2.00e-02 ||    1.000 | 00h00'00
""";
        CurveFile file = CurveFile.parse(log.formatted("BSC") + log.formatted("BEC"), "log.txt");
        assertThat(file.warnings()).isEmpty();
        assertThat(file.curves()).map(ImportedCurve::channel).containsExactly(Channel.SYMMETRIC, Channel.ERASURE);
        assertThat(file.curves().get(0).points())
                .extracting(CurvePoint::noise, CurvePoint::frames)
                .containsExactly(tuple(0.2, 500.0), tuple(0.1, 5000.0));
    }

    @Test
    void besideDecibelsPIsAParameter() {
        assertThat(CurveFile.parse("EbN0,p,FER\n1,64,0.1\n2,64,0.01\n", "a.csv")
                        .curves()
                        .get(0)
                        .channel())
                .isEqualTo(Channel.AWGN);
        assertThatThrownBy(() -> CurveFile.parse("SNR,p,FER\n1,0.2,0.1\n2,0.1,0.01\n", "a.csv"))
                .hasMessageContaining("Eb/N0 or Es/N0");
    }

    @Test
    void theUserSaysWhatTheFileDoesNot() throws IOException {
        Path file = Files.writeString(folder.resolve("a.csv"), "EP,FER\n0.03,0.01\n0.04,0.2\n");
        assertThatThrownBy(() -> CurveFile.read(file))
                .isInstanceOf(UnnamedColumnsException.class)
                .hasMessageContaining("an erasure or a crossover probability");
        OverlayAxes said = new OverlayAxes(Optional.of(OverlayAxes.X.BSC), Optional.of(OverlayAxes.Y.FER));
        for (Path one : List.of(file, Files.writeString(folder.resolve("bare.txt"), "0.03 0.01\n0.04 0.2\n"))) {
            assertThat(CurveFile.read(one, said).curves())
                    .singleElement()
                    .extracting(
                            ImportedCurve::channel,
                            curve -> curve.points().get(1).noise())
                    .containsExactly(Channel.SYMMETRIC, 0.04);
        }
    }

    @Test
    void aSymbolAloneGetsAWarningAndALevelOutOfRangeIsRefused() {
        assertThat(CurveFile.parse("p,FER\n0.1,0.1\n", "a.csv").warnings())
                .singleElement()
                .asString()
                .contains("taken as the p of the symmetric channel");
        assertThatThrownBy(() -> CurveFile.parse("p,FER\n0.1,0.1\n0.7,1\n", "a.csv"))
                .hasMessageContainingAll("Line 3", "from 0 to 0.5");
        assertThatThrownBy(() -> Overlays.parse("ε,FER\n0.1,0.1\n", "a.csv"))
                .hasMessageContaining("on the erasure channel");
    }
}
