package org.polarscope.app.model.tree;

import java.util.StringJoiner;
import java.util.stream.Stream;
import org.polarscope.app.assets.Terms;
import org.polarscope.app.curves.FirstErrors;
import org.polarscope.app.figure.tree.Glyph;
import org.polarscope.app.figure.tree.NodeGlyphs;
import org.polarscope.app.figure.tree.NodeShading;
import org.polarscope.app.figure.tree.PlacedNode;
import org.polarscope.app.text.Numbers;
import org.polarscope.app.text.Phrases;
import org.polarscope.app.workspace.Analysis;
import org.polarscope.core.code.Block;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.tree.Node;

/** A node's details, for its hover card and for screen readers. */
public final class NodeText {
    private NodeText() {}

    public static String firstErrors(FirstErrors errors, PlacedNode placed) {
        return "First errors: " + Numbers.fixed(100 * new NodeShading.Shares(errors::share).exactly(placed), 1)
                + "% here, " + Numbers.fixed(100 * errors.share(placed.block()), 1) + "% in its subtree";
    }

    public static String describe(Analysis analysis, PlacedNode placed) {
        Block block = placed.block();
        PolarCode code = analysis.code();
        StringJoiner lines = new StringJoiner("\n");
        lines.add(placed.glyph().label() + ", " + Phrases.range(block) + ", "
                + code.count(block.offset(), block.length()) + " of " + block.length() + " information");
        lines.add("Pattern " + Phrases.pattern(code.pattern(block)));
        Node node = placed.node();
        if (node == null) {
            return lines.add("Decoded within the node above, at no cost of its own")
                    .toString();
        }
        lines.add("Own " + analysis.decoder().timeUnit() + "s " + node.ownCycles() + ", subtree " + node.subtreeCycles()
                + " of " + analysis.tree().cycles());
        if (analysis.tree().isOutsideHardware(node)) {
            lines.add("† Needs an instruction " + Phrases.OUTSIDE_HARDWARE);
        }
        return lines.toString();
    }

    /** For an entry of the legend. */
    public static String explain(Glyph glyph) {
        return NodeGlyphs.meaning(glyph)
                .map(meaning -> meaning + ".\n\n"
                        + Terms.explain(Stream.concat(
                                        Stream.of("Node names"),
                                        Stream.of("Rep", "SPC", "LLR").filter(meaning::contains))
                                .toArray(String[]::new)))
                .orElse(
                        glyph.label()
                                + " is a leaf from the decoder editor. It is decoded as SC would, in the cycles that it was given.");
    }
}
