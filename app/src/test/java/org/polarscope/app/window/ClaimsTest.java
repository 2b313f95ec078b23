package org.polarscope.app.window;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class ClaimsTest {
    @Test
    void aWrongOrUncheckedNumberFails() {
        Claims claims = new Claims("Rep1 takes 14 cycles for three bits.");
        assertThatThrownBy(() -> claims.says("takes %s cycles", 15)).isInstanceOf(AssertionError.class);
        assertThatThrownBy(() -> claims.says("takes 14 cycles")).isInstanceOf(AssertionError.class);
        assertThatThrownBy(claims::assertNoNumberIsLeft).hasMessageContaining("14");
        claims.says("takes %s cycles", 14);
        assertThatThrownBy(claims::assertNoNumberIsLeft).hasMessageContaining("three");
        claims.says("%s bits", Claims.word(3));
        claims.assertNoNumberIsLeft();
    }
}
