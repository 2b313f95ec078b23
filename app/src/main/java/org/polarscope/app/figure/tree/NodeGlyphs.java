package org.polarscope.app.figure.tree;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.polarscope.app.draw.Ink;
import org.polarscope.app.figure.tree.Glyph.Fill;
import org.polarscope.app.figure.tree.Glyph.Outline;
import org.polarscope.core.tree.Node;
import org.polarscope.core.tree.internal.nodes.BasicNodes;
import org.polarscope.core.tree.internal.nodes.Catalogue;
import org.polarscope.core.tree.internal.nodes.FusedNodes;
import org.polarscope.core.tree.internal.nodes.LaterNodes;
import org.polarscope.core.tree.internal.nodes.ListNodes;
import org.polarscope.core.tree.internal.nodes.NodeKind;

/** The symbol of each kind of node. */
public final class NodeGlyphs {
    private static final Map<NodeKind, Glyph> GLYPHS = Map.ofEntries(
            look(BasicNodes.RATE_0, Ink.FROZEN, Ink.FROZEN, Outline.ROUND, Fill.HALVES),
            look(BasicNodes.RATE_1, Ink.INFORMATION, Ink.INFORMATION, Outline.ROUND, Fill.HALVES),
            look(BasicNodes.ZERO_R, Ink.FROZEN, Ink.MIXED, Outline.ROUND, Fill.HALVES),
            look(BasicNodes.REP, Ink.REP, Ink.REP, Outline.DIAMOND, Fill.HALVES),
            look(BasicNodes.SPC, Ink.SPC, Ink.SPC, Outline.SQUARE, Fill.HALVES),
            look(ListNodes.CHECK, Ink.INFORMATION, Ink.FROZEN, Outline.ROUND, Fill.CORE),
            look(FusedNodes.R1, Ink.MIXED, Ink.INFORMATION, Outline.ROUND, Fill.HALVES),
            look(FusedNodes.RSPC, Ink.MIXED, Ink.SPC, Outline.SQUARE, Fill.HALVES),
            look(FusedNodes.ZERO_R1, Ink.FROZEN, Ink.INFORMATION, Outline.ROUND, Fill.HALVES),
            look(FusedNodes.ZERO_ONE, Ink.FROZEN, Ink.INFORMATION, Outline.ROUND, Fill.HALVES),
            look(FusedNodes.ZERO_SPC, Ink.FROZEN, Ink.SPC, Outline.SQUARE, Fill.HALVES),
            look(FusedNodes.REP_SPC, Ink.REP, Ink.SPC, Outline.DIAMOND, Fill.HALVES),
            look(FusedNodes.REP1, Ink.REP, Ink.INFORMATION, Outline.DIAMOND, Fill.HALVES),
            look(FusedNodes.ZERO_REP_SPC, Ink.FROZEN, Ink.REP_SPC, Outline.DIAMOND, Fill.HALVES),
            look(FusedNodes.ZERO_ZERO_ONE, Ink.FROZEN, Ink.INFORMATION, Outline.ROUND, Fill.QUARTER),
            look(LaterNodes.TYPE_I, Ink.REP, Ink.INFORMATION, Outline.DIAMOND, Fill.CORE),
            look(LaterNodes.TYPE_II, Ink.REP, Ink.SPC, Outline.SQUARE, Fill.CORE),
            look(LaterNodes.TYPE_III, Ink.SPC, Ink.INFORMATION, Outline.SQUARE, Fill.CORE),
            look(LaterNodes.TYPE_IV, Ink.SPC, Ink.REP, Outline.SQUARE, Fill.CORE),
            look(LaterNodes.TYPE_V, Ink.REP_SPC, Ink.REP, Outline.DIAMOND, Fill.CORE));

    private static final List<Glyph> LEGEND =
            Catalogue.ALL.stream().map(NodeGlyphs::of).toList();

    private NodeGlyphs() {}

    public static Glyph of(Node node) {
        return node.custom()
                .map(leaf ->
                        new Glyph(leaf.name(), Ink.of(leaf.rgb()), Ink.of(leaf.rgb()), Outline.SQUARE, Fill.HALVES))
                .orElseGet(() -> of(node.kind()));
    }

    /** A block of the plain SC tree that is shown beneath an expanded node. */
    static Glyph plain(int informationBits, int length) {
        if (informationBits == 0) {
            return of(BasicNodes.RATE_0);
        }
        return of(informationBits == length ? BasicNodes.RATE_1 : BasicNodes.RATE_R);
    }

    /** Such as "Rep (0…01)", and then how it is decoded. Empty for a custom leaf. */
    public static Optional<String> meaning(Glyph glyph) {
        return Optional.of(LEGEND.lastIndexOf(glyph))
                .filter(index -> index >= 0)
                .map(Catalogue.ALL::get)
                .map(kind -> kind.label() + " (" + kind.patternText() + "). " + kind.how());
    }

    /** The catalogue's order, with custom leaves just before rate-0. */
    static int legendOrder(Glyph glyph) {
        int listed = LEGEND.indexOf(glyph);
        return listed >= 0 ? 2 * listed : 2 * LEGEND.indexOf(of(BasicNodes.RATE_0)) - 1;
    }

    /** A kind that is not listed looks like a rate-R node, under its own name. */
    public static Glyph of(NodeKind kind) {
        Glyph listed = GLYPHS.get(kind.plain());
        return listed != null ? listed : new Glyph(kind.label(), Ink.MIXED, Ink.MIXED, Outline.ROUND, Fill.HALVES);
    }

    private static Map.Entry<NodeKind, Glyph> look(NodeKind kind, Ink left, Ink right, Outline outline, Fill split) {
        return Map.entry(kind, new Glyph(kind.label(), left, right, outline, split));
    }
}
