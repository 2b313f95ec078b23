package org.polarscope.app.figure.kinds;

import java.util.List;
import java.util.Optional;
import org.polarscope.app.figure.print.LeafBits;
import org.polarscope.app.figure.print.TreePrint;
import org.polarscope.app.figure.spec.ExportableFigure;
import org.polarscope.app.figure.spec.FigureKind;
import org.polarscope.app.figure.spec.FigureOption;
import org.polarscope.app.figure.spec.FigureSource;
import org.polarscope.app.figure.spec.FigureSpec;
import org.polarscope.app.figure.tree.TreeLayout;
import org.polarscope.core.code.Block;
import org.polarscope.core.tree.DecoderTree;

/** The decoder's tree, or a subtree. */
public final class TreeKind extends FigureKind {
    public static final FigureOption<Boolean> NO_BITS = FigureOption.of("no-bits", "true"::equals)
            .withDefault(false)
            .withFlag("", "leave out the bits beneath a tree of up to 64.");

    public static final FigureKind KIND = new TreeKind();

    private TreeKind() {
        super(
                "tree",
                List.of(BlockOptions.SUBTREE, BlockOptions.EXPAND, NO_BITS),
                Trait.DECODER,
                Trait.NODE_LABELS,
                Trait.PORTRAIT);
    }

    @Override
    protected ExportableFigure draw(FigureSpec spec, FigureSource source) {
        DecoderTree tree = source.link().tree();
        List<Block> expanded = BlockOptions.expanded(spec, tree.code());
        Block subtree = BlockOptions.subtree(spec, tree.code());
        Optional<LeafBits> bits = LeafBits.under(
                tree.covering(subtree).block(), source.link(), source.document().baseline());
        source.ignored().when(bits.isEmpty(), "a tree this large is drawn without its bits anyway", "--no-bits");
        return ExportableFigure.still(
                id(),
                () -> new TreePrint(
                        new TreeLayout(tree, tree.covering(subtree), expanded::contains),
                        source.document().annotations(),
                        bits.filter(unused -> !spec.get(NO_BITS))));
    }

    @Override
    public void reportIgnored(FigureSpec spec, boolean dataOnly, IgnoredFlags ignored) {
        ignored.when(!dataOnly, "a tree's shape does not depend on P", "--parallelism");
    }
}
