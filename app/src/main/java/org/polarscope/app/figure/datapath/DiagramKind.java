package org.polarscope.app.figure.datapath;

import org.polarscope.core.program.Program;
import org.polarscope.core.tree.DecoderProfile;
import org.polarscope.core.tree.NodeType;
import org.polarscope.core.tree.Op;

/** The block diagrams. */
public enum DiagramKind {
    UNIT("Processing unit"),
    ARCHITECTURE("Architecture"),
    REP1("Rep1"),
    REP_SPC("RepSPC"),
    SPC("SPC");

    private final String label;

    DiagramKind(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    public boolean existsIn(DecoderProfile decoder) {
        return switch (this) {
            case UNIT, ARCHITECTURE -> true;
            case REP1 -> decoder.has(NodeType.REP1);
            case REP_SPC -> decoder.has(NodeType.REP_SPC) || decoder.has(NodeType.ZERO_REP_SPC);
            case SPC -> decoder.has(NodeType.RSPC) || decoder.has(NodeType.ZERO_SPC);
        };
    }

    /** Whether an instruction uses what this sheet shows. */
    public boolean isUsedBy(Op op) {
        return switch (this) {
            case UNIT, ARCHITECTURE -> true;
            case REP1 -> op == Op.REP1;
            case REP_SPC -> op == Op.REP_SPC || op == Op.ZERO_REP_SPC;
            case SPC -> op == Op.RSPC || op == Op.ZERO_SPC;
        };
    }

    public Diagram of(Program program) {
        return switch (this) {
            case UNIT -> UnitDiagram.of(program);
            case ARCHITECTURE -> ArchitectureDiagram.build();
            case REP1, REP_SPC -> InsideDiagrams.speculative(this);
            case SPC -> InsideDiagrams.spc();
        };
    }
}
