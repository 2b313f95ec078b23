package org.polarscope.app.figure.datapath;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.polarscope.app.draw.Ink;
import org.polarscope.core.tree.internal.nodes.Unit;

/** How a block of the processing unit is drawn. */
record UnitLook(Ink ink, Optional<DiagramKind> inside) {
    /** From the top of the diagram down. Any other block comes after these. */
    static final List<Unit> BEFORE_M2 = List.of(Unit.REP, Unit.REP1, Unit.REP_SPC, Unit.ZERO_ONE, Unit.SPC);

    static final List<Unit> BEHIND_G = List.of(Unit.SIGN, Unit.SPC, Unit.REP_SPC, Unit.ZERO_ONE);

    private static final Map<Unit, UnitLook> LOOKS = Map.of(
            Unit.SIGN, new UnitLook(Ink.MUTED, Optional.empty()),
            Unit.ZERO_ONE, new UnitLook(Ink.MUTED, Optional.empty()),
            Unit.REP, new UnitLook(Ink.GOOD, Optional.empty()),
            Unit.REP1, new UnitLook(Ink.GOOD, Optional.of(DiagramKind.REP1)),
            Unit.REP_SPC, new UnitLook(Ink.LILAC, Optional.of(DiagramKind.REP_SPC)),
            Unit.SPC, new UnitLook(Ink.CHANGED, Optional.of(DiagramKind.SPC)));

    static UnitLook of(Unit unit) {
        return LOOKS.getOrDefault(unit, new UnitLook(Ink.TEAL, Optional.empty()));
    }
}
