package org.polarscope.core.alteration;

/** The human-guided criteria of Giard et al., numbered as in their list. */
public enum Criterion {
    R1_01_TO_RSPC("R1-01 → RSPC", "One more information bit makes the block an SPC code, which its parent can absorb."),
    REP_SPC_TO_RSPC(
            "RepSPC → RSPC", "Three more information bits make the block an SPC code, which its parent can absorb."),
    RSPC_TO_R1("RSPC → R1", "Without its parity bit the right half needs only signs, and no SPC pipeline."),
    ZERO_R_01_TO_REP("0R-01 → Rep", "With one information bit left, the block is a repetition code."),
    REP_TO_RATE_0("Rep → rate-0", "With its only information bit frozen, the block needs no decoding at all."),
    REP_REP_SPC_TO_ZERO_REP_SPC("Rep-RepSPC → 0-RepSPC", "Freezing the repetition half leaves a 0RepSPC pattern."),
    REP_REP1_TO_ZERO_REP_SPC(
            "Rep-Rep1 → 0-RepSPC", "Freezing the repetition half and adding a parity bit leaves a 0RepSPC pattern.");

    private final String label;
    private final String explanation;

    Criterion(String label, String explanation) {
        this.label = label;
        this.explanation = explanation;
    }

    /** From 1 to 7. */
    @SuppressWarnings("EnumOrdinal") // The paper fixes the order.
    public int number() {
        return ordinal() + 1;
    }

    public String label() {
        return label;
    }

    public String explanation() {
        return explanation;
    }
}
