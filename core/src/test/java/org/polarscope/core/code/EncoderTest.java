package org.polarscope.core.code;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.polarscope.core.RandomCodes;

class EncoderTest {
    @Test
    void everySmallPatternEncodesSystematically() {
        Random random = new Random(1);
        RandomCodes.allSmall().forEach(code -> IntStream.range(0, 16).forEach(unused -> assertEncodes(code, random)));
    }

    @Property(tries = 300, seed = "2")
    void randomPatternsEncodeSystematically(@ForAll long seed) {
        Random random = new Random(seed);
        assertEncodes(RandomCodes.next(random, 11), random);
    }

    /** Row i of F^⊗n has ones at the indices whose bits are a subset of i's. */
    @Test
    void theTransformIsTheKroneckerPowerInNaturalOrder() {
        for (int row = 0; row < 16; row++) {
            byte[] x = Encoder.nonSystematic(PolarCode.of(16, row), new byte[] {1});
            for (int column = 0; column < 16; column++) {
                assertThat(x[column] == 1).isEqualTo((column & ~row) == 0);
            }
        }
    }

    @Test
    void badInputNamesItsCause() {
        assertThatThrownBy(() -> PolarCode.of(8, 3, 3)).hasMessageContaining("3 is repeated");
        assertThatThrownBy(() -> PolarCode.of(8, 8)).hasMessageContaining("8 is out of range");
        assertThatThrownBy(() -> new Edit(List.of(1), List.of(1))).hasMessageContaining("both");
        assertThatThrownBy(() -> Encoder.systematic(PolarCode.of(8, 7), new byte[2]))
                .hasMessageContaining("k = 1");
        assertThatThrownBy(() -> Bits.parse("012")).hasMessageContaining("character 3");
    }

    private static void assertEncodes(PolarCode code, Random random) {
        byte[] data = RandomCodes.bits(random, code.k());
        byte[] codeword = Encoder.systematic(code, data);
        assertThat(Encoder.extract(code, codeword)).isEqualTo(data);
        byte[] u = Encoder.transform(codeword);
        assertThat(IntStream.range(0, code.n()).filter(i -> u[i] == 1)).allMatch(code::isInformation);
        assertThat(Encoder.extract(code, Encoder.transform(Encoder.nonSystematic(code, data))))
                .isEqualTo(data);
    }
}
