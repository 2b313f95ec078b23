package org.polarscope.app.render;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.polarscope.app.draw.Box;
import org.polarscope.app.figure.print.Figure;
import org.polarscope.app.figure.print.Page;
import org.polarscope.app.figure.spec.AnimationStyle;
import org.polarscope.app.figure.spec.ExportableFigure;
import org.polarscope.core.BadInputException;
import org.polarscope.core.io.AtomicFiles;

/** Writes a range of cycles or steps: as a GIF, as the pages of one PDF, or as files numbered before the extension. */
public final class Animations {
    public static final int MAX_FRAMES = 1000;

    private Animations() {}

    /** The files that writing one cycle, or a range of them, would make. */
    public static List<Path> files(int[] cycles, AnimationStyle style, Path file) {
        return cycles.length < 2 || isOneFile(style, file)
                ? List.of(file)
                : IntStream.rangeClosed(cycles[0], cycles[1])
                        .limit(MAX_FRAMES)
                        .mapToObj(cycle -> numbered(file, cycle))
                        .toList();
    }

    /** Returns the first file. */
    static Path write(
            ExportableFigure offer, int[] range, AnimationStyle style, Page page, Path file, DoubleConsumer progress) {
        int first = range[0];
        int last = range[1];
        if (first < 0 || last > offer.lastCycle() || first > last || last - first >= MAX_FRAMES) {
            throw new BadInputException("The cycles or steps must run upwards within 0 to " + offer.lastCycle() + ", "
                    + MAX_FRAMES + " at most, but are " + first + " to " + last + ".");
        }
        Format format = Format.of(file);
        DoubleConsumer report = fraction -> {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
            progress.accept(fraction);
        };
        List<Supplier<Figure>> plain = IntStream.rangeClosed(first, last)
                .<Supplier<Figure>>mapToObj(cycle -> () -> offer.frames().apply(cycle))
                .toList();
        if (format == Format.GIF) {
            Raster.checkGif(plain.size(), InkBounds.crop(plain.get(0).get(), page), page);
        }
        List<Supplier<Figure>> frames =
                format == Format.CSV || offer.lastCycle() == 0 ? plain : croppedAlike(plain, page, report);
        if (format == Format.GIF) {
            AtomicFiles.write(file, out -> Raster.writeGif(frames, style, page, out, report));
        } else if (isOneFile(style, file)) {
            AtomicFiles.write(file, out -> Pdf.write(frames, page, out, report));
        } else {
            for (int i = 0; i < frames.size(); i++) {
                Exporter.write(frames.get(i).get(), page, numbered(file, first + i));
                report.accept((i + 1.0) / frames.size());
            }
        }
        return files(range, style, file).get(0);
    }

    /** Each frame is built twice, since a thousand states of a long code's memories would be too many to keep. */
    private static List<Supplier<Figure>> croppedAlike(
            List<Supplier<Figure>> frames, Page page, DoubleConsumer report) {
        Box ink = frames.stream()
                .map(frame -> {
                    report.accept(0);
                    return InkBounds.ink((Figure.Drawing) frame.get(), page);
                })
                .reduce(Box::union)
                .orElseThrow();
        Box crop = InkBounds.around(ink, page);
        return frames.stream()
                .<Supplier<Figure>>map(frame -> () -> new CroppedFrame((Figure.Drawing) frame.get(), crop))
                .toList();
    }

    private static boolean isOneFile(AnimationStyle style, Path file) {
        return Format.of(file) == Format.GIF || (Format.of(file) == Format.PDF && style.pages());
    }

    private static Path numbered(Path file, int cycle) {
        String extension = Format.of(file).extension();
        String stem = file.toString().substring(0, file.toString().length() - extension.length() - 1);
        return Path.of(String.format(Locale.ROOT, "%s-%04d.%s", stem, cycle, extension));
    }
}
