package org.polarscope.app.figure.datapath;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.polarscope.app.assets.Samples;
import org.polarscope.core.code.Bits;
import org.polarscope.core.code.Encoder;
import org.polarscope.core.code.PolarCode;

class EncodingTest {
    @Test
    void eachStepSettlesTwoWiresAndTheLastGivesTheCodeword() {
        PolarCode code = Samples.open("32-16").code();
        Encoding encoding = Encoding.of(code).flipping(31);
        assertThat(encoding.steps()).isEqualTo(80);
        for (int step = 0; step <= 80; step++) {
            FactorGraph graph = encoding.graph(step);
            assertThat(IntStream.range(0, 6 * 32).filter(wire -> !Double.isNaN(graph.bit(wire / 32, wire % 32))))
                    .hasSize(32 + 2 * step);
        }
        String codeword = Bits.format(Encoder.nonSystematic(code, Bits.parse(encoding.data())));
        assertThat(IntStream.range(0, 32)
                        .mapToObj(row -> String.valueOf((int) encoding.graph(80).bit(5, row)))
                        .collect(Collectors.joining()))
                .isEqualTo(codeword);
        assertThat(encoding.describe(80)).contains("x = " + codeword + ".");
        assertThatThrownBy(() -> encoding.flipping(0)).hasMessageContaining("frozen");
    }

    @Test
    void theDataGoesIntoUOrIntoTheCodeword() {
        Encoding inU = Encoding.of(PolarCode.ofPattern("00010111"));
        Encoding systematic = inU.with(DataPlace.CODEWORD);
        assertThat(inU.describe(12)).endsWith("x = 10100101. Non-systematic: the data 1011 is in u.");
        assertThat(systematic.describe(12)).endsWith("x = 00110011. Systematic: the data 1011 is in x.");
        assertThat(systematic.graph(12).key()).isEqualTo("Systematic: the data 1011 is in x.");
        assertThat(systematic.describe(0)).startsWith("u = 00000101");
        assertThat(systematic.flipping(7).describe(0)).startsWith("u = 00000100");
        assertThat(systematic.flipping(7).data()).isEqualTo("0100");
    }
}
