package org.polarscope.core.machine;

import java.util.Map;
import java.util.Objects;
import org.polarscope.core.internal.Internal;
import org.polarscope.core.tree.internal.nodes.Operation;
import org.polarscope.core.tree.internal.nodes.Unit;

/** A signal of the processing unit, named after what drives it. */
public enum Wire {
    ALPHA("α", Kind.LLR),
    ZERO("0", Kind.BITS),
    BETA0("β0", Kind.BITS),
    BETA1("β1", Kind.BITS),
    M0("m0", Kind.BITS),
    F("F", Kind.LLR),
    G("G", Kind.LLR),
    SIGN("Sign", Kind.BITS),
    SPC("SPC", Kind.BITS),
    G_REP_SPC("RepSPC after G", Kind.BITS),
    G_ZERO_ONE("01 after G", Kind.BITS),
    M3("m3", Kind.BITS),
    COMBINE("Combine", Kind.BITS),
    REP("Rep", Kind.BITS),
    REP1("Rep1", Kind.BITS),
    REP_SPC("RepSPC", Kind.BITS),
    ZERO_ONE("01", Kind.BITS),
    /** Hard decisions on α itself, a path that the published hardware lacks. */
    DIRECT_SIGN("Sign of α", Kind.BITS),
    /** The result of any other leaf: a custom one, a whole SPC, or one of Types I to V. */
    CUSTOM("Custom leaf", Kind.BITS),
    ALPHA_OUT("α′", Kind.LLR),
    BETA0_OUT("β0′", Kind.BITS),
    BETA1_OUT("β1′", Kind.BITS),
    REP_SUM("Rep's sum", Kind.LLR),

    // Inside whichever Rep1 or RepSPC block is at work. They differ only in what follows the two G blocks.
    INNER_IN("Block input", Kind.LLR),
    INNER_F("F", Kind.LLR),
    INNER_REP("Rep's bit", Kind.BITS),
    INNER_G0("G if β = 0", Kind.LLR),
    INNER_G1("G if β = 1", Kind.LLR),
    INNER_BITS0("Right half if β = 0", Kind.BITS),
    INNER_BITS1("Right half if β = 1", Kind.BITS),
    INNER_MUX("Chosen right half", Kind.BITS),
    INNER_OUT("Block output", Kind.BITS),

    // Inside the pipelined SPC block.
    SPC_IN("SPC input register", Kind.LLR),
    SPC_SIGNS("Hard decisions", Kind.BITS),
    SPC_MAGNITUDES("Magnitudes", Kind.LLR),
    SPC_PARITY("Parity", Kind.BITS),
    SPC_WEAKEST("Least reliable position", Kind.INDEX);

    public enum Kind {
        LLR,
        BITS,
        INDEX
    }

    private final String label;
    private final Kind kind;

    Wire(String label, Kind kind) {
        this.label = label;
        this.kind = kind;
    }

    /** Where the block that an operation decides with puts its result. */
    @Internal
    public static Wire of(Operation operation) {
        Unit unit = operation.unit().orElseThrow();
        if (operation.route() == Operation.Route.LEAF) {
            return Map.of(
                            Unit.SIGN,
                            DIRECT_SIGN,
                            Unit.REP,
                            REP,
                            Unit.REP1,
                            REP1,
                            Unit.REP_SPC,
                            REP_SPC,
                            Unit.ZERO_ONE,
                            ZERO_ONE)
                    .getOrDefault(unit, CUSTOM);
        }
        return Objects.requireNonNull(
                Map.of(Unit.SIGN, SIGN, Unit.SPC, SPC, Unit.REP_SPC, G_REP_SPC, Unit.ZERO_ONE, G_ZERO_ONE)
                        .get(unit),
                "m3 has no input for this block.");
    }

    public String label() {
        return label;
    }

    public Kind kind() {
        return kind;
    }
}
