package org.polarscope.core.io;

import java.nio.file.Path;
import java.util.List;
import org.polarscope.core.BadInputException;
import org.polarscope.core.internal.Excerpt;
import org.polarscope.core.io.internal.overlays.CurveFile;
import org.polarscope.core.io.internal.overlays.ImportedCurve;

/**
 * Reads error-rate curves from AFF3CT's or Sionna's output, a table with a heading row, or JSON. Each run and each
 * decoder is a curve of its own. A missing Eb/N0 or Es/N0 is filled in if the file states its code's rate, and a point
 * with no errors has rates of 0.
 */
public final class Overlays {
    private Overlays() {}

    public static List<Overlay> read(Path file) {
        return overlays(CurveFile.read(file));
    }

    /** Whether a file is laid out as a curve, and so is not a code. */
    public static boolean isCurve(Path file) {
        return CurveFile.isCurve(file);
    }

    public static List<Overlay> parse(String text, String fileName) {
        return overlays(CurveFile.parse(text, fileName));
    }

    private static List<Overlay> overlays(CurveFile file) {
        file.curves().stream()
                .filter(curve -> !curve.channel().isInDecibels())
                .findFirst()
                .ifPresent(curve -> {
                    throw new BadInputException("'" + Excerpt.of(curve.name()) + "' is a curve on " + curve.channel()
                            + ", and an Overlay holds only Eb/N0 and Es/N0.");
                });
        return file.curves().stream()
                .map(curve -> new Overlay(curve.name(), rows(curve)))
                .toList();
    }

    private static List<Overlay.Row> rows(ImportedCurve curve) {
        return curve.points().stream()
                .map(point -> new Overlay.Row(
                        curve.decibels(point, false),
                        curve.decibels(point, true),
                        point.fer(),
                        point.ber(),
                        point.frames(),
                        point.frameErrors()))
                .toList();
    }
}
