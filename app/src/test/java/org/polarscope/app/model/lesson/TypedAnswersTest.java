package org.polarscope.app.model.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypedAnswersTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "15/16|0.9375",
                "15 / 16|0.9375",
                "0,9375|0.9375",
                ".9375|0.9375",
                "0.94|0.9375",
                "0.938|0.9375",
                "0,937|0.9375",
                "93.75 %|0.9375",
                "9.4e-1|0.9375",
                "−6|-6",
                "- 6.00|-6",
                "5,120|5120",
                "5 120|5120",
                "0|0",
                "-0|0",
                "0.0039|0.00390625"
            })
    void acceptsEveryUsualWayToWriteANumber(String typed, double expected) {
        assertThat(TypedAnswers.isNumber(typed, expected)).isTrue();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0.9|0.9375",
                "1|0.9375",
                "1.0|0.9375",
                "0.93|0.9375",
                "14/15|0.9375",
                "5100|5120",
                "6|-6",
                "0.00|0.004",
                "1/0|1",
                "0/0|0",
                "NaN|0",
                "''|0",
                "1 2|12",
                "3d|3",
                "1e999|1"
            })
    void refusesWhatIsWrongOrTooCoarse(String typed, double expected) {
        assertThat(TypedAnswers.isNumber(typed, expected)).isFalse();
    }

    @Test
    void aBitStringKeepsItsLeadingZeros() {
        assertThat(TypedAnswers.isBits("0011 0011", "00110011")).isTrue();
        assertThat(TypedAnswers.isBits("(0, ?, 1)", "0?1")).isTrue();
        assertThat(TypedAnswers.isBits("110011", "00110011")).isFalse();
        assertThat(TypedAnswers.bits("012")).isEmpty();
    }

    @Test
    void aListMayHaveDecimalCommas() {
        assertThat(TypedAnswers.items("{3,5,6}")).containsExactly("3", "5", "6");
        assertThat(TypedAnswers.items("3, 5, 6")).containsExactly("3", "5", "6");
        assertThat(TypedAnswers.items("1,5; -2 1 / 2")).containsExactly("1,5", "-2", "1/2");
    }
}
