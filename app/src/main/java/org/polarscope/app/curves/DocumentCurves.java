package org.polarscope.app.curves;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.polarscope.app.draw.Ink;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.io.Variant;
import org.polarscope.core.link.Link;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.tree.DecoderProfile;
import org.polarscope.core.tree.DecoderTree;

/** Turns the choices of the chart's menu, or of a command's flags, into the curves of a {@link ChartDesign}. */
public record DocumentCurves(CodeDocument document, CurveSettings settings) {
    private static final List<Integer> OVERLAID_SIZES = List.of(1, 2, 4, 8, 32);

    public DocumentCurves {
        settings = settings.on(document.link().channel());
    }

    /** The curve of the document's code in the main arithmetic, unless the code has no payload. */
    public Optional<CurveSpec.Simulated> main() {
        return Optional.of(code().withArithmetic(settings.arithmetic()))
                .filter(link -> link.rate().hasPayload())
                .map(this::source);
    }

    /** The curve against which the main one's loss is measured: the baseline's, or else the same code's in floating point. */
    public Optional<CurveSpec.Simulated> reference() {
        if (main().isEmpty() || !baseline().rate().hasPayload()) {
            return Optional.empty();
        }
        Arithmetic arithmetic =
                isEdited() ? settings.arithmetic() : settings.arithmetics().get(0);
        return Optional.of(source(baseline().withArithmetic(arithmetic)))
                .filter(source -> !main().get().equals(source));
    }

    /** The link whose points the ledger runs at. */
    public Link anchor() {
        return baseline().rate().hasPayload() ? baseline() : code();
    }

    /** For a command, which names the variants that it wants. */
    public List<CurveSpec> curves() {
        DecoderProfile decoder = document.link().decoder();
        return new DocumentCurves(document.withVariants(List.of()), settings)
                .curves(
                        DecoderTree.of(document.baseline(), decoder),
                        DecoderTree.of(document.code(), decoder),
                        List.of());
    }

    /** The baseline and the code in each arithmetic, the lists, the variants that are on the chart and the curves that were pinned on this channel, all named. The trees give the cycles. */
    public List<CurveSpec> curves(DecoderTree baselineTree, DecoderTree tree, List<NamedLink> pinned) {
        List<CurveSpec> curves = new ArrayList<>();
        for (Arithmetic arithmetic : settings.arithmetics()) {
            int style = settings.arithmetics().indexOf(arithmetic);
            if (isEdited() && baseline().rate().hasPayload()) {
                CurveSpec curve =
                        curve(CurveNames.of("Baseline", baseline().withArithmetic(arithmetic), baselineTree), style);
                curves.add(curve.dashed(style == 0 ? Ink.MUTED : curve.ink()));
            }
            if (main().isPresent()) {
                curves.add(curve(
                        CurveNames.of(isEdited() ? "Edited" : "Baseline", code().withArithmetic(arithmetic), tree),
                        style));
            }
        }
        int style = 2;
        if (main().isPresent()) {
            Link link = code().withArithmetic(settings.arithmetic());
            if (settings.extras().contains(CurveSettings.Extra.LIST_SIZES)) {
                for (Link list : lists(link)) {
                    if (!list.decoder().equals(link.decoder())) {
                        curves.add(curve(CurveNames.of("L = " + list.decoder().paths(), list), style++));
                    }
                }
            }
            Link oracle = link.withDecoder(DecoderProfile.SC_ORACLE);
            if (settings.extras().contains(CurveSettings.Extra.ORACLE)
                    && oracle.mismatch().isEmpty()) {
                curves.add(curve(CurveNames.of(oracle.decoder().label(), oracle), 1)
                        .dashed(Ink.TEXT));
            }
            boundOnMl(link).ifPresent(bound -> curves.add(curve(bound, 0).dashed(Ink.TEXT)));
        }
        for (Variant variant : chartedVariants()) {
            CurveSpec curve = CurveSpec.of(source(variant), "", style++);
            curves.add(curve.named(curve.label(document)));
        }
        for (NamedLink pin : pinned) {
            if (pin.link().channel().equals(settings.channel())) {
                curves.add(CurveSpec.of(CurveSpec.Simulated.of(pin.link()), pin.name(), style++));
            }
        }
        return CurveNames.distinct(curves, document);
    }

    /** A loss is against a design's first curve, so this moves the reference there, or the main curve if there is none. */
    public List<CurveSpec> referenceFirst(List<CurveSpec> curves) {
        Optional<CurveSpec.Simulated> first = reference().or(this::main);
        return curves.stream()
                .sorted(Comparator.comparing(
                        curve -> first.filter(curve.source()::equals).isEmpty()))
                .toList();
    }

    /** One that is the open code or its baseline has its curve already. */
    private List<Variant> chartedVariants() {
        return document.variants().stream()
                .filter(variant ->
                        variant.onChart() && variant.on(code()).rate().hasPayload())
                .filter(variant -> !List.of(code(), baseline()).contains(variant.on(code())))
                .toList();
    }

    private CurveSpec.Simulated source(Variant variant) {
        return CurveSpec.Simulated.of(variant).on(Optional.empty(), settings.arithmetic());
    }

    private static List<Link> lists(Link link) {
        return OVERLAID_SIZES.stream()
                .map(link.decoder()::asList)
                .filter(decoder -> decoder.takesLength(link.code().n()))
                .map(link::withDecoder)
                .toList();
    }

    /** It comes from the longest list on the chart, which gives the tightest. */
    private Optional<NamedLink> boundOnMl(Link link) {
        if (!settings.extras().contains(CurveSettings.Extra.ML_BOUND)) {
            return Optional.empty();
        }
        List<Link> lists = lists(link);
        Link longest = lists.get(lists.size() - 1);
        boolean overlayIsLonger = settings.extras().contains(CurveSettings.Extra.LIST_SIZES)
                && longest.decoder().paths() >= link.decoder().paths();
        return Stream.of(overlayIsLonger ? longest : link, longest)
                .map(one -> one.withListing(Link.ListUse.ML_BOUND))
                .filter(bound -> bound.listing() == Link.ListUse.ML_BOUND)
                .findFirst()
                .map(bound -> CurveNames.of(
                        "Lower bound on ML, from L = " + bound.decoder().paths(), bound));
    }

    private CurveSpec curve(NamedLink named, int style) {
        return CurveSpec.of(source(named.link()), named.name(), style);
    }

    /** States only how the link differs from the document's, so that the curve follows later edits. */
    private CurveSpec.Simulated source(Link link) {
        return new CurveSpec.Simulated(
                !link.code().equals(document.code()),
                Optional.empty(),
                Optional.empty(),
                Optional.of(link.decoder())
                        .filter(decoder -> !decoder.equals(document.link().decoder())),
                link.arithmetic(),
                link.listing());
    }

    private Link code() {
        boolean adaptive = settings.extras().contains(CurveSettings.Extra.ADAPTIVE);
        return document.link().withListing(adaptive ? Link.ListUse.ADAPTIVE : Link.ListUse.PLAIN);
    }

    private Link baseline() {
        return code().withCode(document.baseline());
    }

    private boolean isEdited() {
        return !document.code().equals(document.baseline());
    }
}
