package org.polarscope.core.tree.internal.nodes;

/** A block of the processing unit, which turns LLRs into bits by its rule. */
public record Unit(String label, Rule rule) {
    static final String CUSTOM_LABEL = "Custom";

    public static final Unit SIGN = new Unit("Sign", Rule.SIGN);
    public static final Unit SPC = new Unit("SPC", Rule.SPC);
    public static final Unit REP = new Unit("Rep", Rule.REP);
    public static final Unit ZERO_ONE = new Unit("01", Rule.onTheRight(true, Rule.SIGN));
    public static final Unit REP1 = new Unit("Rep1", Rule.onHalves(Rule.REP, Rule.SIGN));
    public static final Unit REP_SPC = new Unit("RepSPC", Rule.onHalves(Rule.REP, Rule.SPC));

    /** Whether its result is the signs of its LLRs, but for one flip in each parity check. */
    public boolean mendsSigns() {
        return rule.equals(Rule.SPC) || rule instanceof Rule.ClassChecks;
    }
}
