package org.polarscope.app.render;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.polarscope.app.draw.Box;
import org.polarscope.app.figure.print.Figure;
import org.polarscope.app.figure.print.Page;
import org.polarscope.app.figure.print.TablePrint;
import org.polarscope.app.figure.spec.AnimationStyle;
import org.polarscope.app.figure.spec.ExportableFigure;
import org.polarscope.core.BadInputException;
import org.polarscope.core.io.AtomicFiles;

/** Writes a figure in the format that its file's name asks for. A failure leaves an existing file as it was. */
public final class Exporter {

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
    public static Path write(
            ExportableFigure offer, int[] cycles, AnimationStyle style, Page page, Path file, DoubleConsumer progress) {
        if (cycles.length > 1) {
            return Animations.write(offer, cycles, style, page, file, progress);
        }
        write(offer.figure(cycles[0]), page, file);
        return file;
    }

    public static byte[] bytes(Figure figure, Page page, Format format) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            switch (format) {
                case SVG -> Svg.write(figure, page, out);
                case PDF -> Pdf.write(List.of(() -> drawable(figure, page)), page, out, unused -> {});
                case PNG -> Raster.writePng(drawable(figure, page), page, out);
                case GIF -> Raster.writeGif(List.of(() -> figure), AnimationStyle.USUAL, page, out, unused -> {});
                case CSV -> out.write(figure.csv().getBytes(StandardCharsets.UTF_8));
                case DOT ->
                    out.write(figure.dot(page)
                            .orElseThrow(() -> new BadInputException("Only trees can be written as DOT."))
                            .getBytes(StandardCharsets.UTF_8));
                case MD ->
                    out.write(figure.markdown()
                            .orElseThrow(() -> new BadInputException("Only tables can be written as Markdown."))
                            .getBytes(StandardCharsets.UTF_8));
                case TEX -> out.write(latex(figure, page).getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    private static String latex(Figure figure, Page page) {
        if (figure instanceof TablePrint table) {
            return Booktabs.of(table, page);
        }
        return figure instanceof Figure.Plot plot ? Pgfplots.of(plot, page) : Tikz.of((Figure.Drawing) figure, page);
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
