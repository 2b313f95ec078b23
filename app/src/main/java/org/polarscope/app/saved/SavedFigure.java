package org.polarscope.app.saved;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import org.polarscope.app.curves.ChartDesign;
import org.polarscope.app.curves.ChartJob;
import org.polarscope.app.figure.print.Figure;
import org.polarscope.app.figure.print.Page;
import org.polarscope.app.figure.spec.AnimationStyle;
import org.polarscope.app.figure.spec.CommonOptions;
import org.polarscope.app.figure.spec.ExportableFigure;
import org.polarscope.app.figure.spec.FigureSource;
import org.polarscope.app.figure.spec.FigureSpec;
import org.polarscope.app.render.Animations;
import org.polarscope.app.render.Exporter;
import org.polarscope.app.render.Format;
import org.polarscope.app.render.OwnFigures;
import org.polarscope.core.BadInputException;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.simulation.Simulator;
import org.polarscope.core.tree.DecoderProfile;

/**
 * A figure's settings, as its document keeps them.
 *
 * @param file a name with no folder, whose extension is the format
 * @param decoder one that replaces the document's
 */
public record SavedFigure(
        String file, Page page, FigureSpec spec, Optional<ChartDesign> chart, Optional<DecoderProfile> decoder) {
    public SavedFigure {
        // A document from someone else must not choose where files go.
        if (!file.matches("[^/\\\\:\\p{Cc}]+") || file.startsWith(".")) {
            throw new BadInputException(
                    "A saved figure's file must be a plain name with no folder, but is '" + file + "'.");
        }
        Format.checkName(Path.of(file));
        Format format = Format.of(Path.of(file));
        if ((spec.has(AnimationStyle.SPEED) && format != Format.GIF)
                || (spec.get(AnimationStyle.PAGES) && format != Format.PDF)) {
            throw new BadInputException(
                    "Only a GIF has a \"speed\", and only a PDF has \"pages\", but the file is '" + file + "'.");
        }
    }

    /**
     * A figure that fails does not keep the others from being drawn. Their errors are reported together at the end.
     *
     * @param mayReplace asked about each {@linkplain OwnFigures#isForeign foreign} file in a figure's way. If it
     *     declines, that figure is left out
     */
    public static void redrawAll(
            CodeDocument document,
            Path folder,
            Predicate<Path> mayReplace,
            Simulator simulator,
            DoubleConsumer progress,
            Consumer<Path> onWritten)
            throws InterruptedException {
        List<String> failures = new ArrayList<>();
        for (Map.Entry<String, JsonNode> one : document.figures().entrySet()) {
            try {
                SavedFigure figure = read(one.getKey(), one.getValue());
                if (figure.foreignFiles(folder).stream().allMatch(mayReplace)) {
                    onWritten.accept(figure.redraw(document, folder, simulator, progress));
                }
            } catch (BadInputException e) {
                failures.add(e.getMessage());
            }
        }
        if (!failures.isEmpty()) {
            throw new BadInputException(String.join("\n", failures));
        }
    }

    /** What {@link #redrawAll} would ask about. */
    public static List<Path> foreignFiles(CodeDocument document, Path folder) {
        List<Path> foreign = new ArrayList<>();
        document.figures().forEach((file, settings) -> {
            try {
                foreign.addAll(read(file, settings).foreignFiles(folder));
            } catch (BadInputException damaged) {
                // It writes nothing, and redrawing reports it.
            }
        });
        return foreign;
    }

    private List<Path> foreignFiles(Path folder) {
        try {
            int[] cycles = spec.find(CommonOptions.CYCLE).orElse(new int[] {0});
            return Animations.files(cycles, AnimationStyle.of(spec), folder.resolve(file)).stream()
                    .filter(OwnFigures::isForeign)
                    .toList();
        } catch (BadInputException e) {
            throw named(e);
        }
    }

    public static SavedFigure read(String file, JsonNode settings) {
        return FigureJson.read(file, settings);
    }

    /** It replaces one of the same file. */
    public CodeDocument addTo(CodeDocument document) {
        Map<String, JsonNode> figures = new LinkedHashMap<>(document.figures());
        figures.put(file, FigureJson.write(this));
        return document.withFigures(figures);
    }

    public static CodeDocument without(String file, CodeDocument document) {
        Map<String, JsonNode> figures = new LinkedHashMap<>(document.figures());
        figures.remove(file);
        return document.withFigures(figures);
    }

    /** The document on the figure's variant and decoder. */
    public CodeDocument subject(CodeDocument document) {
        CodeDocument chosen =
                spec.find(CommonOptions.VARIANT).map(document::withVariant).orElse(document);
        return decoder.map(chosen::withDecoder).orElse(chosen);
    }

    /** For a figure that is no chart. */
    public ExportableFigure figure(CodeDocument document) {
        return spec.draw(FigureSource.of(subject(document)));
    }

    /** Simulates whatever a chart lacks, and returns the first file written. */
    private Path redraw(CodeDocument document, Path folder, Simulator simulator, DoubleConsumer progress)
            throws InterruptedException {
        try {
            if (chart.isEmpty()) {
                ExportableFigure figure = figure(document);
                return Exporter.write(
                        figure, figure.cycles(), AnimationStyle.of(spec), page, folder.resolve(file), progress);
            }
            ChartJob job = new ChartJob(chart.get(), subject(document), simulator);
            job.advance(fraction -> {
                progress.accept(fraction);
                return true;
            });
            Exporter.write(new Figure.Plot(job.panels()), page, folder.resolve(file));
            return folder.resolve(file);
        } catch (BadInputException e) {
            throw named(e);
        }
    }

    private BadInputException named(BadInputException cause) {
        return new BadInputException(file + ": " + cause.getMessage(), cause);
    }
}
