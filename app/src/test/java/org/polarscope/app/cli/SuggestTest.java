package org.polarscope.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SuggestTest {
    @Test
    void aListIsToldOfItsOwnNodesAndSteps() {
        assertThat(Commands.run("suggest 5g-dci --decoder fast-sscl").ok().out())
                .contains("steps", "→ SPC.")
                .doesNotContain("cycles", "RSPC");
        assertThat(Commands.run("suggest 5g-dci --decoder fast-sscl --json")
                        .json()
                        .get("leafEdits"))
                .isNotEmpty()
                .allMatch(row -> row.get("cycleDelta").intValue() < 0);
    }

    @Test
    void aMatchThatSavesNothingSaysWhy() {
        assertThat(Commands.run("suggest criteria").ok().out())
                .containsPattern("unfreeze.* 49\\R +No saving. The new SPC is not a right half");
        assertThat(Commands.run("suggest criteria --json").json().get("suggestions"))
                .hasSize(8)
                .allMatch(row -> row.has("noSaving") == (row.get("cycleDelta").intValue() >= 0));
    }
}
