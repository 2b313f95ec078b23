package org.polarscope.app.view.export;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Screen;
import org.polarscope.app.curves.ChartDesign;
import org.polarscope.app.curves.ChartJob;
import org.polarscope.app.draw.Box;
import org.polarscope.app.figure.print.Figure;
import org.polarscope.app.figure.print.Page;
import org.polarscope.app.figure.spec.AnimationStyle;
import org.polarscope.app.figure.spec.ExportableFigure;
import org.polarscope.app.model.export.ExportChoice;
import org.polarscope.app.render.Exporter;
import org.polarscope.app.render.Format;
import org.polarscope.app.render.Raster;
import org.polarscope.app.text.Numbers;
import org.polarscope.app.ui.Context;
import org.polarscope.app.ui.Controls;
import org.polarscope.app.ui.Pictures;
import org.polarscope.app.workspace.Background;
import org.polarscope.core.BadInputException;
import org.polarscope.core.io.CodeDocument;

/** One dialog for every figure, with a live preview. It remembers its page from one use to the next. */
public final class ExportDialog {
    private static final Duration UNTIL_DONE = Duration.ofDays(36500);
    private static final double PREVIEW_WIDTH = 600;
    private static final double PREVIEW_HEIGHT = 420;
    private static final Duration BETWEEN_PREVIEWS = Duration.ofMillis(900);

    /** Makes the figure, on any thread. A chart is first simulated for at most this long. */
    private interface FigureTask {
        TaskResult make(Duration limit, DoubleConsumer progress) throws InterruptedException;
    }

    private record TaskResult(ExportableFigure offer, boolean complete) {}

    private record Preview(Figure figure, Image image, Box size, boolean complete) {}

    private final Context context;
    private final Background.Slot previewing;
    private Page page = Page.Size.SINGLE.page();
    private Format format = Format.PDF;

    public ExportDialog(Context context) {
        this.context = context;
        previewing = context.background().slot();
    }

    /** The chart comes second in the list, unless it is to be first. The document's saved figures come last. */
    public void show(List<ExportableFigure> offers, ChartDesign chart, boolean chartFirst) {
        CodeDocument document = context.workspace().now().document();
        List<ExportChoice> figures =
                new ArrayList<>(offers.stream().map(ExportChoice::of).toList());
        figures.add(chartFirst ? 0 : 1, ExportChoice.of(chart));
        document.figures().forEach((file, settings) -> figures.add(ExportChoice.saved(file, settings, document)));
        ImageView image = new ImageView();
        image.setId("export-preview");
        image.setAccessibleText("Preview");
        image.setPreserveRatio(true);
        image.setFitWidth(PREVIEW_WIDTH);
        image.setFitHeight(PREVIEW_HEIGHT);
        StackPane paper = new StackPane(image);
        paper.getStyleClass().add("preview");
        paper.setPrefSize(PREVIEW_WIDTH + 16, PREVIEW_HEIGHT + 16);
        Label status = Controls.paragraph("export-status", "small");
        status.setPrefWidth(400);
        ObjectProperty<Runnable> onChange = new SimpleObjectProperty<>(() -> {});
        ExportForm form = new ExportForm(
                context, figures, page, format, () -> onChange.get().run());
        onChange.set(() -> preview(form, image, status));
        onChange.get().run();
        HBox under = new HBox(
                8,
                Controls.growing(status),
                Controls.button("copy-figure", "Copy to the clipboard", () -> copy(form, status)));
        under.setAlignment(Pos.CENTER_LEFT);
        context.dialogs()
                .form(
                        "Export a figure",
                        "Export…",
                        new HBox(18, form, Controls.growing(new VBox(6, Controls.growing(paper), under))),
                        () -> export(form))
                .setOnHidden(event -> {
                    onChange.set(() -> {});
                    previewing.cancel();
                });
    }

    private FigureTask maker(ExportForm form) {
        Optional<ChartDesign> chart = form.chart();
        ExportChoice chosen = form.chosen();
        CodeDocument document = form.document();
        Map<ChartDesign, ChartJob> started = new HashMap<>();
        return (limit, progress) -> {
            if (chart.isEmpty()) {
                return new TaskResult(chosen.figure().orElseThrow(), true);
            }
            ChartJob job = started.computeIfAbsent(
                    chart.get(),
                    design -> new ChartJob(design, document, context.workspace().simulator()));
            long start = System.nanoTime();
            boolean complete = job.advance(fraction -> {
                progress.accept(fraction);
                return System.nanoTime() - start < limit.toNanos();
            });
            return new TaskResult(ExportableFigure.still(chosen.name(), () -> new Figure.Plot(job.panels())), complete);
        };
    }

    private void preview(ExportForm form, ImageView image, Label status) {
        Consumer<Throwable> refuse = cause -> {
            image.setOpacity(0.25);
            explain(status, cause);
        };
        try {
            draw(maker(form), form.page.page(), form.page.cycles(), Duration.ZERO, refuse, preview -> {
                image.setImage(preview.image);
                image.setOpacity(1);
                Controls.setTone(status, 0);
                status.setText(Numbers.fixed(preview.size.width() / Page.INCH, 2) + " × "
                        + Numbers.fixed(preview.size.height() / Page.INCH, 2) + " in"
                        + (preview.complete ? "" : ". Still simulating: an export waits for the rest."));
                if (preview.figure instanceof Figure.Plot plot) {
                    form.showDrawn(plot.panels());
                }
            });
        } catch (BadInputException e) {
            previewing.cancel();
            refuse.accept(e);
        }
    }

    private static void explain(Label status, Throwable cause) {
        status.setText(cause instanceof BadInputException ? cause.getMessage() : cause.toString());
        Controls.setTone(status, -1);
    }

    /** Again and again, until a chart has all its counts. */
    private void draw(
            FigureTask maker,
            Page wanted,
            int[] cycles,
            Duration limit,
            Consumer<Throwable> refuse,
            Consumer<Preview> show) {
        double scale = Screen.getPrimary().getOutputScaleX();
        previewing.start(
                "",
                progress -> {
                    TaskResult made = maker.make(limit, progress);
                    Figure figure = made.offer.first(cycles);
                    return new Preview(
                            figure,
                            Pictures.toFx(Raster.fitted(figure, wanted, scale * PREVIEW_WIDTH, scale * PREVIEW_HEIGHT)),
                            Exporter.size(figure, wanted),
                            made.complete);
                },
                preview -> {
                    show.accept(preview);
                    if (!preview.complete) {
                        draw(maker, wanted, cycles, BETWEEN_PREVIEWS, refuse, show);
                    }
                },
                refuse);
    }

    /** A picture for slides, and the source as well in the text formats. */
    private void copy(ExportForm form, Label status) {
        Page wanted = form.page.page();
        Format chosen = form.page.format.getValue();
        FigureTask maker = maker(form);
        int[] cycles = form.page.cycles();
        context.background()
                .slot()
                .start(
                        "Copying the figure",
                        progress -> {
                            Figure figure =
                                    maker.make(UNTIL_DONE, progress).offer.first(cycles);
                            ClipboardContent content = new ClipboardContent();
                            if (chosen == Format.PDF || chosen == Format.PNG || chosen == Format.GIF) {
                                content.putImage(Pictures.toFx(Raster.image(figure, wanted)));
                            } else {
                                content.putString(
                                        new String(Exporter.bytes(figure, wanted, chosen), StandardCharsets.UTF_8));
                            }
                            return content;
                        },
                        content -> {
                            Clipboard.getSystemClipboard().setContent(content);
                            status.setText(content.hasImage() ? "Copied as a picture." : "Copied as text.");
                        },
                        cause -> explain(status, cause));
    }

    private void export(ExportForm form) {
        page = form.page.page();
        format = form.page.format.getValue();
        Page wanted = page;
        FigureTask maker = maker(form);
        int[] cycles = form.page.cycles();
        ExportChoice chosen = form.chosen();
        String stem = chosen.file().isEmpty()
                ? chosen.name().toLowerCase(Locale.ROOT).replaceAll("\\W+", "-")
                : chosen.file().replaceFirst("\\.\\w+$", "");
        Path file = context.dialogs()
                .files()
                .save("Export a figure", stem + "." + format.extension())
                .orElseThrow(() -> new BadInputException("No file was chosen, so nothing was exported."));
        Format.checkName(file);
        AnimationStyle style = form.page.animation(Format.of(file));
        form.toKeep(file)
                .ifPresent(saved -> context.workspace()
                        .change(
                                "Keep the figure " + saved.file(),
                                saved.addTo(context.workspace().now().document())));
        context.background()
                .slot()
                .start(
                        "Exporting " + file.getFileName(),
                        progress -> Exporter.write(
                                maker.make(UNTIL_DONE, progress).offer, cycles, style, wanted, file, progress),
                        written -> context.announce(
                                "Wrote " + written + (written.equals(file) ? "." : " and those after it.")));
    }
}
