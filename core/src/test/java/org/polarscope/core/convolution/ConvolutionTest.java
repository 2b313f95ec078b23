package org.polarscope.core.convolution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polarscope.core.BadInputException;
import org.polarscope.core.code.Bits;

class ConvolutionTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1011011|1011011",
                "133|1011011",
                "0o133|1011011",
                "0133|1011011",
                "155|1101101",
                "554|1011011",
                "[1, 0, 1]|101",
                "0o11|1001",
                "1100|11",
                "37777777777|11111111111111111111111111111111"
            })
    void readsBitsAndOctal(String text, String bits) {
        assertThat(Convolution.parse(text)).hasToString(bits);
    }

    @ParameterizedTest
    @CsvSource({
        "'',such as 1011011",
        "189,such as 1011011",
        "0x5b,such as 1011011",
        "011,starts with 0",
        "0o0,starts with 0",
        "1,has 1",
        "100,has 1",
        "77777777777,has 33"
    })
    void saysWhatIsWrong(String text, String reason) {
        assertThatThrownBy(() -> Convolution.parse(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(reason);
    }

    @Test
    void eachOneInVAddsACopyOfTheBits() {
        Convolution convolution = Convolution.parse("1011011");
        assertThat(Bits.format(convolution.apply(Bits.parse("0100000000")))).isEqualTo("0101101100");
        assertThat(Bits.format(convolution.apply(Bits.parse("0101000000")))).isEqualTo("0100110111");
        assertThat(Bits.format(convolution.undo(Bits.parse("0100110111")))).isEqualTo("0101000000");
    }
}
