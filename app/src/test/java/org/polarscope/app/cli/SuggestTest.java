package org.polarscope.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SuggestTest {
    @Test
    void aMatchThatSavesNothingSaysWhy() {
        assertThat(Commands.run("suggest criteria").ok().out())
                .containsPattern("unfreeze.* 49\\R +No saving. The new SPC is not a right half");
        assertThat(Commands.run("suggest criteria --json").json().get("suggestions"))
                .hasSize(8)
                .allMatch(row -> row.has("noSaving") == (row.get("cycleDelta").intValue() >= 0));
    }
}
