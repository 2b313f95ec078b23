package org.polarscope.app.curves;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.polarscope.app.figure.chart.ErrorRates;
import org.polarscope.app.figure.chart.OverlaidCurve;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.io.internal.overlays.CurveFile;
import org.polarscope.core.io.internal.overlays.CurvePoint;
import org.polarscope.core.io.internal.overlays.OverlayAxes;
import org.polarscope.core.io.internal.overlays.UnnamedColumnsException;
import org.polarscope.core.link.Link;

/**
 * The curves in another tool's file.
 *
 * @param unnamed present if the user must say what a column is. Until then the curves are only a preview.
 */
public record OverlayFile(List<OverlaidCurve> curves, List<String> warnings, Optional<MissingMeanings> unnamed) {
    public enum Meaning {
        EBN0,
        ESN0,
        BEC,
        BSC,
        FER,
        BER;

        public static final List<Meaning> OF_X = List.of(EBN0, ESN0, BEC, BSC);
        public static final List<Meaning> OF_Y = List.of(FER, BER);

        /** The likeliest meaning of a noise level that is to be drawn on a channel. */
        public static Meaning levelOn(Channel channel) {
            return channel.isInDecibels() ? EBN0 : valueOf(channel.id().toUpperCase(Locale.ROOT));
        }
    }

    public record MissingMeanings(String message, boolean x, boolean y) {}

    /** Whether a file is laid out as a curve, and so is not a code. */
    public static boolean isOne(Path file) {
        return CurveFile.isCurve(file);
    }

    /** What the user says a column means counts only where the file itself does not say. */
    public static OverlayFile read(Path file, Optional<Meaning> x, Optional<Meaning> y) {
        OverlayAxes axes = new OverlayAxes(
                x.map(said -> OverlayAxes.X.valueOf(said.name())), y.map(said -> OverlayAxes.Y.valueOf(said.name())));
        try {
            return of(CurveFile.read(file, axes));
        } catch (UnnamedColumnsException e) {
            return new OverlayFile(
                    e.preview().stream().map(OverlaidCurve::new).toList(),
                    List.of(),
                    Optional.of(new MissingMeanings(String.valueOf(e.getMessage()), e.needsX(), e.needsY())));
        }
    }

    public static OverlayFile of(CurveFile file) {
        return new OverlayFile(
                file.curves().stream().map(OverlaidCurve::new).toList(), file.warnings(), Optional.empty());
    }

    /** The curves, with the open link's rate for those that state none. */
    public List<OverlaidCurve> curvesBeside(Link open) {
        int bits = ErrorRates.Axes.of(open, false).bitsPerSymbol();
        return curves.stream()
                .map(curve -> new OverlaidCurve(curve.data().assuming(open.rate(), bits)))
                .toList();
    }

    public boolean has(Meaning column) {
        ToDoubleFunction<CurvePoint> value = switch (column) {
            case EBN0 -> CurvePoint::ebN0Db;
            case ESN0 -> CurvePoint::esN0Db;
            case BEC, BSC -> CurvePoint::noise;
            case FER -> CurvePoint::fer;
            case BER -> CurvePoint::ber;
        };
        return curves.stream()
                .filter(curve ->
                        (column != Meaning.BEC && column != Meaning.BSC) || Meaning.levelOn(curve.channel()) == column)
                .flatMap(curve -> curve.data().points().stream())
                .anyMatch(point -> !Double.isNaN(value.applyAsDouble(point)));
    }
}
