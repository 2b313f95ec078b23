package org.polarscope.app.render;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.polarscope.app.draw.Box;
import org.polarscope.app.figure.print.Figure;
import org.polarscope.app.figure.print.Page;
import org.polarscope.app.figure.spec.ExportableFigure;
import org.polarscope.core.BadInputException;
import org.polarscope.core.io.AtomicFiles;

/** Writes a figure in the format that its file's name asks for. A failure leaves an existing file as it was. */
public final class Exporter {
    private static final int MAX_FRAMES = 1000;

    private Exporter() {}

    /** Refuses an absurd picture before any work is done for it. */
    public static void check(Page page, Format format) {
        if (format == Format.PNG || format == Format.GIF) {
            double scale = page.dpi() / Page.INCH;
            Raster.checkPixels(
                    Math.round(scale * page.width()),
                    Math.round(scale * (page.height() > 0 ? page.height() : page.width() / 4)));
        }
    }

    /** The exported size, in points. */
    public static Box size(Figure figure, Page page) {
        return InkBounds.crop(figure, page);
    }

    public static void write(Figure figure, Page page, Path file) {
        Format format = Format.of(file);
        AtomicFiles.write(file, out -> out.write(bytes(figure, page, format)));
    }

    /** One cycle, or a range of them. Returns the first file. */
    public static Path write(ExportableFigure offer, int[] cycles, Page page, Path file, DoubleConsumer progress) {
        if (cycles.length > 1) {
            return writeCycles(offer, cycles[0], cycles[1], page, file, progress);
        }
        write(offer.figure(cycles[0]), page, file);
        return file;
    }

    public static byte[] bytes(Figure figure, Page page, Format format) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            switch (format) {
                case SVG -> Svg.write(figure, page, out);
                case PDF -> Pdf.write(drawable(figure, page), page, out);
                case PNG -> Raster.writePng(drawable(figure, page), page, out);
                case GIF -> Raster.writeGif(List.of(() -> figure), page, out, unused -> {});
                case CSV -> out.write(figure.csv().getBytes(StandardCharsets.UTF_8));
                case DOT ->
                    out.write(figure.dot(page)
                            .orElseThrow(() -> new BadInputException("Only trees can be written as DOT."))
                            .getBytes(StandardCharsets.UTF_8));
                case TEX ->
                    out.write((figure instanceof Figure.Plot plot
                                    ? Pgfplots.of(plot, page)
                                    : Tikz.of((Figure.Drawing) figure, page))
                            .getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    /** One GIF, or in any other format a file for each cycle, numbered before the extension. Returns the first file. */
    public static Path writeCycles(
            ExportableFigure offer, int first, int last, Page page, Path file, DoubleConsumer progress) {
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
        if (format == Format.GIF) {
            AtomicFiles.write(
                    file,
                    out -> Raster.writeGif(
                            IntStream.rangeClosed(first, last)
                                    .<Supplier<Figure>>mapToObj(cycle -> () -> offer.figure(cycle))
                                    .toList(),
                            page,
                            out,
                            report));
            return file;
        }
        for (int cycle = first; cycle <= last; cycle++) {
            write(offer.figure(cycle), page, numbered(file, cycle));
            report.accept((cycle - first + 1.0) / (last - first + 1));
        }
        return numbered(file, first);
    }

    /** The files that writing one cycle, or a range of them, would make. */
    public static List<Path> files(int[] cycles, Path file) {
        return cycles.length < 2 || Format.of(file) == Format.GIF
                ? List.of(file)
                : IntStream.rangeClosed(cycles[0], cycles[1])
                        .limit(MAX_FRAMES)
                        .mapToObj(cycle -> numbered(file, cycle))
                        .toList();
    }

    private static Path numbered(Path file, int cycle) {
        String extension = Format.of(file).extension();
        String stem = file.toString().substring(0, file.toString().length() - extension.length() - 1);
        return Path.of(String.format(Locale.ROOT, "%s-%04d.%s", stem, cycle, extension));
    }

    /** Refuses text that would come out as empty boxes. */
    private static Figure drawable(Figure figure, Page page) {
        Stream<String> texts = figure instanceof Figure.Plot plot
                ? plot.panels().texts()
                : InkBounds.texts((Figure.Drawing) figure, page).stream();
        texts.flatMapToInt(text -> page.lettering().missing(text).stream())
                .findFirst()
                .ifPresent(character -> {
                    throw new BadInputException("The embedded font has no '" + Character.toString(character)
                            + "'. Change that text, or export as SVG.");
                });
        return figure;
    }
}
