package org.polarscope.core.framing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CrcNamesTest {
    @ParameterizedTest
    @CsvSource({
        "32-GZIP, 32, 04C11DB7",
        "CRC24C, 24, B2B117",
        "CRC24A, 24, 864CFB",
        "crc24b, 24, 800063",
        "CRC-16/CCITT, 16, 1021",
        "8-dvb-s2, 8, D5",
        "CRC-32, 32, 04C11DB7",
        "11-5G, 11, 621",
        "1-PAR, 1, 1",
        "32-KOOPMAN, 32, 32583499",
        "30-CDMA, 30, 2030B9C7"
    })
    void namesOfOtherTools(String name, int bits, String withoutLeadingTerm) {
        Crc crc = Crc.parse(name);
        assertThat(crc.polynomial()).isEqualTo((1L << bits) | Long.parseLong(withoutLeadingTerm, 16));
        assertThat(crc.doubt()).isEmpty();
        assertThat(Crc.parse(crc.toString())).isEqualTo(crc);
    }

    @ParameterizedTest
    @CsvSource({
        "0x1021, 12, crc16 (16 bits",
        "0x4c11db7, 26, crc32 (32 bits",
        "0xB2B117, 23, crc24c",
        "0x621, 10, crc11",
        "0x21, 5, crc6",
        "0x07, 2, 8-CCITT",
        "0xA001, 15, reflected",
        "0x82608EDB, 31, without its last term",
        "16-5G, 16, TS 38.212 is crc16"
    })
    void anotherNotationKeepsItsResultAndIsDoubted(String written, int bits, String meant) {
        assertThat(Crc.parse(written).bits()).isEqualTo(bits);
        assertThat(Crc.parse(written).doubt().orElseThrow()).contains("has " + bits + " bits", meant);
    }

    @Test
    void aRefusalSaysWhatWasMeant() {
        assertThatThrownBy(() -> Crc.parse("0xEDB88320")).hasMessageContainingAll("crc32", "reflected");
        assertThatThrownBy(() -> Crc.parse("16")).hasMessageContaining("32-GZIP");
    }
}
