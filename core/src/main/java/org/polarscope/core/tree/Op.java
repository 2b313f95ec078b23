package org.polarscope.core.tree;

/** An instruction of the processing unit. */
public enum Op {
    F("F"),
    G("G"),
    G_0R("G_0R"),
    COMBINE("Combine"),
    COMBINE_0R("Combine_0R"),
    SIGN("Sign"),
    R1("R1"),
    ZERO_R1("0R1"),
    RSPC("RSPC"),
    ZERO_SPC("0SPC"),
    REP("Rep"),
    ZERO_ONE("01"),
    REP_SPC("RepSPC"),
    REP1("Rep1"),
    ZERO_ZERO_ONE("001"),
    ZERO_REP_SPC("0RepSPC"),
    /** Any {@link CustomLeaf}. */
    CUSTOM("custom");

    private final String label;

    Op(String label) {
        this.label = label;
    }

    /** The paper's name for it. */
    public String label() {
        return label;
    }

    /** Whether it computes LLRs for a child, as opposed to its own node's bits. */
    public boolean descends() {
        return this == F || this == G || this == G_0R;
    }
}
