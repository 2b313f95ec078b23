package org.polarscope.core.tree.internal.nodes;

import java.util.List;
import java.util.stream.Stream;

/** The built-in kinds of node, for files, the decoder editor and the glossary. */
public final class Catalogue {
    /** Those that a hardware decoder can do without. A profile lists them by label, and has only those that it lists. */
    public static final List<NodeKind> OPTIONAL = List.of(
            BasicNodes.ZERO_R,
            FusedNodes.R1,
            FusedNodes.RSPC,
            FusedNodes.ZERO_R1,
            FusedNodes.ZERO_SPC,
            BasicNodes.REP,
            FusedNodes.REP_SPC,
            FusedNodes.ZERO_ONE,
            FusedNodes.REP1,
            FusedNodes.ZERO_REP_SPC,
            FusedNodes.ZERO_ZERO_ONE);

    /** In the order of legends. */
    public static final List<NodeKind> ALL = Stream.of(
                    List.of(BasicNodes.RATE_R, BasicNodes.R0),
                    OPTIONAL,
                    List.of(BasicNodes.SPC),
                    LaterNodes.TYPES,
                    List.of(BasicNodes.RATE_0, BasicNodes.RATE_1))
            .flatMap(List::stream)
            .toList();

    private Catalogue() {}
}
