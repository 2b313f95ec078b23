package org.polarscope.core.machine;

import java.util.List;
import org.polarscope.core.internal.Internal;
import org.polarscope.core.tree.DecoderProfile;
import org.polarscope.core.tree.internal.nodes.NodeKind;
import org.polarscope.core.tree.internal.nodes.Operation;

/** A multiplexer and its inputs, numbered from 0 as in the paper's figure. */
@SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
public enum Mux {
    M0("m0", Wire.M0, Wire.ZERO, Wire.BETA0),
    M1("m1", Wire.ALPHA_OUT, Wire.F, Wire.G),
    M2(
            "m2",
            Wire.BETA0_OUT,
            Wire.REP,
            Wire.REP1,
            Wire.REP_SPC,
            Wire.ZERO_ONE,
            Wire.COMBINE,
            Wire.DIRECT_SIGN,
            Wire.CUSTOM),
    M3("m3", Wire.M3, Wire.SIGN, Wire.SPC, Wire.G_REP_SPC, Wire.G_ZERO_ONE, Wire.BETA1),
    /** Picks between the two speculative results inside Rep1 or RepSPC. */
    INNER("mux", Wire.INNER_MUX, Wire.INNER_BITS0, Wire.INNER_BITS1);

    private final String label;
    private final Wire output;
    private final List<Wire> inputs;

    Mux(String label, Wire output, Wire... inputs) {
        this.label = label;
        this.output = output;
        this.inputs = List.of(inputs);
    }

    /** m0 to m3. */
    public static List<Mux> ofProcessingUnit() {
        return List.of(M0, M1, M2, M3);
    }

    public String label() {
        return label;
    }

    public Wire output() {
        return output;
    }

    public List<Wire> inputs() {
        return inputs;
    }

    /** A processing unit with no block behind G has no m3. */
    @Internal
    public boolean existsIn(DecoderProfile decoder) {
        return this != M3
                || decoder.nodes().kinds().stream()
                        .flatMap(NodeKind::operations)
                        .anyMatch(operation -> operation.route() == Operation.Route.BEHIND_G);
    }
}
