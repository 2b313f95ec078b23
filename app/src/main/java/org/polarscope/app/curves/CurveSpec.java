package org.polarscope.app.curves;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.polarscope.app.draw.Ink;
import org.polarscope.app.figure.chart.OverlaidCurve;
import org.polarscope.app.figure.chart.Series;
import org.polarscope.core.BadInputException;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.io.Variant;
import org.polarscope.core.link.Link;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.tree.DecoderProfile;
import org.polarscope.core.tree.DecoderTree;

/**
 * One curve of a chart's design.
 *
 * @param name empty for one that follows the code, such as "Edited, 165 cycles"
 * @param panel counted from 1, or 0 for all
 */
public record CurveSpec(
        Source source, String name, Ink ink, Series.Marker marker, Series.Line line, boolean visible, int panel) {
    public static final List<Series.Marker> MARKERS = List.of(
            Series.Marker.CIRCLE,
            Series.Marker.SQUARE,
            Series.Marker.TRIANGLE,
            Series.Marker.DIAMOND,
            Series.Marker.CROSS,
            Series.Marker.PLUS,
            Series.Marker.NONE);
    private static final List<Ink> NAMED_INKS =
            List.of(Ink.ACCENT, Ink.CHANGED, Ink.GOOD, Ink.LILAC, Ink.TEAL, Ink.DANGER, Ink.TEXT, Ink.MUTED);
    private static final List<String> INK_NAMES =
            List.of("blue", "orange", "green", "purple", "teal", "red", "black", "grey");

    private static final List<Ink> OVERLAY_INKS = List.of(Ink.TEXT, Ink.DANGER, Ink.TEAL);
    private static final List<Series.Marker> OVERLAY_MARKERS =
            List.of(Series.Marker.DIAMOND, Series.Marker.SQUARE, Series.Marker.TRIANGLE, Series.Marker.CIRCLE);

    /** Simulated curves take the first six of the named colours in turn. */
    private static final int CYCLED_INKS = 6;

    /** More markers than this would hide an overlay's line. */
    private static final int MAX_MARKERS = 12;

    public sealed interface Source {}

    public record Imported(OverlaidCurve curve) implements Source {}

    /**
     * A code on a decoder. What it leaves open is the document's, and changes with it.
     *
     * @param variant the name of one of the document's variants, in place of its code
     * @param other a code that is not the document's, with its framing and decoder. It is tried on the document's channel
     */
    public record Simulated(
            boolean baseline,
            Optional<String> variant,
            Optional<Link> other,
            Optional<DecoderProfile> decoder,
            Arithmetic arithmetic,
            Link.ListUse listing)
            implements Source {
        public static final Simulated CODE = new Simulated(
                false, Optional.empty(), Optional.empty(), Optional.empty(), Arithmetic.FLOAT, Link.ListUse.PLAIN);
        public static final Simulated BASELINE = CODE.ofBaseline();

        public static Simulated of(Variant kept) {
            return new Simulated(
                    false,
                    Optional.of(kept.name()),
                    Optional.empty(),
                    Optional.empty(),
                    Arithmetic.FLOAT,
                    Link.ListUse.PLAIN);
        }

        public static Simulated of(Link link) {
            return new Simulated(
                    false,
                    Optional.empty(),
                    Optional.of(link.withArithmetic(Arithmetic.FLOAT).withListing(Link.ListUse.PLAIN)),
                    Optional.empty(),
                    link.arithmetic(),
                    link.listing());
        }

        public Simulated on(Optional<DecoderProfile> chosen, Arithmetic format) {
            return new Simulated(baseline, variant, other, chosen, format, listing);
        }

        /** The same decoder and arithmetic, with the document's baseline. */
        public Simulated ofBaseline() {
            return new Simulated(true, Optional.empty(), Optional.empty(), decoder, arithmetic, listing);
        }

        public Link link(CodeDocument document) {
            Link own = other.or(() -> variant.map(name -> document.variant(name).on(document.link())))
                    .orElse(baseline ? document.baselineLink() : document.link());
            return decoder.map(own::withDecoder)
                    .orElse(own)
                    .withChannel(document.link().channel())
                    .withArithmetic(arithmetic)
                    .withListing(listing);
        }

        String name(CodeDocument document) {
            Link link = link(document);
            String own = baseline || document.code().equals(document.baseline()) ? "Baseline" : "Edited";
            String role =
                    variant.or(() -> other.map(one -> one.code().toString())).orElse(own);
            String family = decoder.map(chosen -> ", " + chosen.family()).orElse("");
            return CurveNames.of(role + family, link, DecoderTree.of(link.code(), link.decoder()))
                    .name();
        }
    }

    /** Colours and markers repeat at different periods, so that twelve styles are all distinct. */
    public static CurveSpec of(Source source, String name, int style) {
        return new CurveSpec(
                source,
                name,
                NAMED_INKS.get(style % CYCLED_INKS),
                Series.Marker.cycle(style),
                Series.Line.SOLID,
                true,
                0);
    }

    /** Other tools' curves, in styles of their own. */
    public static List<CurveSpec> of(List<OverlaidCurve> overlays) {
        List<CurveSpec> curves = new ArrayList<>();
        for (OverlaidCurve overlay : overlays) {
            Ink ink = OVERLAY_INKS.get(curves.size() % OVERLAY_INKS.size());
            int round = curves.size() / OVERLAY_INKS.size();
            Series.Marker marker = overlay.markedPoints() > MAX_MARKERS
                    ? Series.Marker.NONE
                    : OVERLAY_MARKERS.get(round % OVERLAY_MARKERS.size());
            Series.Line line = round % 2 == 0 ? Series.Line.SOLID : Series.Line.DASHED;
            curves.add(new CurveSpec(new Imported(overlay), "", ink, marker, line, true, 0));
        }
        return curves;
    }

    /** Drops a name that the curve would have anyway, so that it changes with the code. */
    public CurveSpec withAutomaticName(CodeDocument document) {
        return named("").label(document).equals(name) ? named("") : this;
    }

    public CurveSpec dashed(Ink colour) {
        return drawn(colour, marker, Series.Line.DASHED);
    }

    /** Upper limits keep their own marker. */
    Series styled(Series series) {
        return series.marker() == Series.Marker.LIMIT
                ? series.drawn(ink, series.line(), series.marker())
                : series.drawn(ink, line, marker);
    }

    public String label(CodeDocument document) {
        return !name.isEmpty()
                ? name
                : source instanceof Imported imported ? imported.curve.name() : ((Simulated) source).name(document);
    }

    public CurveSpec from(Source other) {
        return new CurveSpec(other, name, ink, marker, line, visible, panel);
    }

    public CurveSpec named(String other) {
        return new CurveSpec(source, other, ink, marker, line, visible, panel);
    }

    public CurveSpec drawn(Ink colour, Series.Marker mark, Series.Line dash) {
        return new CurveSpec(source, name, colour, mark, dash, visible, panel);
    }

    public CurveSpec shown(boolean isVisible, int inPanel) {
        return new CurveSpec(source, name, ink, marker, line, isVisible, inPanel);
    }

    /** A named colour follows the palette. */
    public static Ink ink(String text) {
        int named = INK_NAMES.indexOf(text.toLowerCase(Locale.ROOT).replace("gray", "grey"));
        if (named < 0 && !text.matches("#\\p{XDigit}{6}")) {
            throw new BadInputException(
                    "A colour is #RRGGBB or one of " + String.join(", ", INK_NAMES) + ", but is '" + text + "'.");
        }
        return named >= 0 ? NAMED_INKS.get(named) : Ink.of(Integer.parseInt(text.substring(1), 16));
    }

    public String colour() {
        return NAMED_INKS.contains(ink)
                ? INK_NAMES.get(NAMED_INKS.indexOf(ink))
                : "#" + HexFormat.of().toHexDigits(ink.light(), 6);
    }
}
