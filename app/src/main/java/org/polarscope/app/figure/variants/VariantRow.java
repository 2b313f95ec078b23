package org.polarscope.app.figure.variants;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.polarscope.app.text.ChannelWords;
import org.polarscope.app.text.Decoders;
import org.polarscope.app.text.Phrases;
import org.polarscope.core.code.Edit;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.io.Variant;
import org.polarscope.core.link.Link;
import org.polarscope.core.simulation.Estimate;
import org.polarscope.core.tree.DecoderTree;

/**
 * One line of a comparison: the baseline, the present code, or a variant.
 *
 * @param swaps the edit that leads to it from the baseline
 */
public record VariantRow(
        String name, Optional<Variant> variant, Link link, DecoderTree tree, Edit swaps, Optional<Estimate> loss) {
    public static final String BASELINE = "Baseline";
    public static final String PRESENT = "Present code";

    /** The baseline on the present decoder, each variant, and the present code if it is none of those. */
    public static List<VariantRow> all(CodeDocument document, Function<Link, Optional<Estimate>> losses) {
        List<VariantRow> rows = new ArrayList<>();
        rows.add(of(BASELINE, Optional.empty(), document.baselineLink(), document, losses));
        document.variants()
                .forEach(variant -> rows.add(
                        of(variant.name(), Optional.of(variant), variant.on(document.link()), document, losses)));
        if (rows.stream().noneMatch(row -> row.link.equals(document.link()))) {
            rows.add(of(PRESENT, Optional.empty(), document.link(), document, losses));
        }
        return rows;
    }

    private static VariantRow of(
            String name,
            Optional<Variant> variant,
            Link link,
            CodeDocument document,
            Function<Link, Optional<Estimate>> losses) {
        return new VariantRow(
                name, variant, link, link.tree(), Edit.between(document.baseline(), link.code()), losses.apply(link));
    }

    public boolean isBaseline() {
        return variant.isEmpty() && name.equals(BASELINE);
    }

    public double throughputMbps() {
        return link.throughputMbps(tree);
    }

    /** The number of swaps, and any change in k, as in "2, k − 1". */
    public String swapsText() {
        return swapCount() + (swaps.deltaK() == 0 ? "" : ", " + Phrases.deltaK(swaps.deltaK()));
    }

    public int swapCount() {
        return Math.min(swaps.freeze().size(), swaps.unfreeze().size());
    }

    /** All that is known of it, on a few lines. */
    public String describe() {
        return (name + ": " + Decoders.time(tree) + " on " + Decoders.withParallelism(link.decoder())
                        + loss.map(known -> ", loss " + ChannelWords.lossOrInterval(link.channel(), known))
                                .orElse("")
                        + (swaps.isEmpty() ? "" : "\n" + Phrases.capitalised(Phrases.edit(swaps)))
                        + "\n" + variant.map(Variant::note).orElse(""))
                .strip();
    }
}
