package org.polarscope.app.figure.datapath;

import java.util.List;
import org.polarscope.core.program.Instruction;
import org.polarscope.core.program.Program;
import org.polarscope.core.tree.DecoderProfile;
import org.polarscope.core.tree.internal.nodes.FusedNodes;
import org.polarscope.core.tree.internal.nodes.NodeKind;

/** The block diagrams. */
@SuppressWarnings("ImmutableEnumChecker") // The list and its kinds are immutable.
public enum DiagramKind {
    UNIT("Processing unit"),
    ARCHITECTURE("Architecture"),
    REP1("Rep1", FusedNodes.REP1),
    REP_SPC("RepSPC", FusedNodes.REP_SPC, FusedNodes.ZERO_REP_SPC),
    SPC("SPC", FusedNodes.RSPC, FusedNodes.ZERO_SPC);

    private final String label;

    /** The nodes that use the block it shows, or none if it shows the whole decoder. */
    private final List<NodeKind> users;

    DiagramKind(String label, NodeKind... users) {
        this.label = label;
        this.users = List.of(users);
    }

    public String label() {
        return label;
    }

    public boolean existsIn(DecoderProfile decoder) {
        return users.isEmpty() || users.stream().anyMatch(decoder::has);
    }

    /** Whether an instruction uses what this diagram shows. */
    public boolean isUsedBy(Instruction instruction) {
        return users.isEmpty()
                || users.stream().anyMatch(kind -> instruction.runs(kind.last().orElseThrow()));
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
