package org.polarscope.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.polarscope.app.text.Choices;
import org.polarscope.core.BadInputException;
import org.polarscope.core.io.internal.overlays.CurveFile;
import org.polarscope.core.io.internal.overlays.CurvePoint;
import org.polarscope.core.io.internal.overlays.OverlayAxes;
import org.polarscope.core.io.internal.overlays.UnnamedColumnsException;
import picocli.CommandLine.Option;

/** The files of other tools' curves, and what their columns are. */
final class OverlayOptions {
    @Option(
            names = "--overlay",
            paramLabel = "CURVE",
            description =
                    "error-rate: add the curves of a log, a table, JSON, a script, a notebook, pgfplots source, or a .mat, .npz or .xlsx file.")
    private List<Path> paths = new ArrayList<>();

    @Option(
            names = "--overlay-x",
            paramLabel = "ebn0|esn0",
            description = "error-rate: an overlay's noise level, when its file does not say.")
    private @Nullable String xName;

    @Option(
            names = "--overlay-y",
            paramLabel = "fer|ber",
            description = "error-rate: an overlay's error rate, when its file does not say.")
    private @Nullable String yName;

    List<CurveFile> read() {
        OverlayAxes axes = new OverlayAxes(
                Optional.ofNullable(xName).map(name -> Choices.named(OverlayAxes.X.values(), name, "--overlay-x")),
                Optional.ofNullable(yName).map(name -> Choices.named(OverlayAxes.Y.values(), name, "--overlay-y")));
        if (paths.isEmpty() && !axes.equals(OverlayAxes.UNSAID)) {
            throw new BadInputException((xName != null ? "--overlay-x" : "--overlay-y")
                    + " says what an overlay's columns are, so it needs --overlay.");
        }
        List<CurveFile> files = paths.stream().map(path -> read(path, axes)).toList();
        List<CurvePoint> points = files.stream()
                .flatMap(file -> file.curves().stream())
                .flatMap(curve -> curve.points().stream())
                .toList();
        axes.x()
                .ifPresent(x -> checkFits(
                        "--overlay-x " + xName,
                        points,
                        x == OverlayAxes.X.EBN0 ? CurvePoint::ebN0Db : CurvePoint::esN0Db));
        axes.y()
                .ifPresent(y -> checkFits(
                        "--overlay-y " + yName, points, y == OverlayAxes.Y.FER ? CurvePoint::fer : CurvePoint::ber));
        return files;
    }

    private static CurveFile read(Path path, OverlayAxes axes) {
        try {
            return CurveFile.read(path, axes);
        } catch (UnnamedColumnsException e) {
            throw new BadInputException(
                    e.getMessage() + " Give " + (e.needsX() ? "--overlay-x ebn0|esn0" : "")
                            + (e.needsX() && e.needsY() ? " and " : "") + (e.needsY() ? "--overlay-y fer|ber" : "")
                            + ".",
                    e);
        }
    }

    private static void checkFits(String flag, List<CurvePoint> points, ToDoubleFunction<CurvePoint> column) {
        if (points.stream().mapToDouble(column).allMatch(Double::isNaN)) {
            throw new BadInputException(
                    flag + " does not apply: every overlay names that column itself, and as something else.");
        }
    }
}
