package org.polarscope.app.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.TableView;
import javafx.scene.layout.VBox;
import org.polarscope.app.text.Numbers;
import org.polarscope.core.io.internal.overlays.CurveFile;
import org.polarscope.core.io.internal.overlays.ImportedCurve;
import org.polarscope.core.io.internal.overlays.OverlayAxes;
import org.polarscope.core.io.internal.overlays.UnnamedColumnsException;

/** Reads another tool's curves, and asks what their columns are if the file does not say. */
public final class OverlayDialog {
    private record PreviewRow(String curve, double noise, double rate) {}

    private OverlayDialog() {}

    /** Runs in the background, and returns what to do next in the window. */
    public static Runnable read(Context context, Path file, Consumer<CurveFile> then) {
        try {
            CurveFile curves = CurveFile.read(file);
            return () -> then.accept(curves);
        } catch (UnnamedColumnsException question) {
            return () -> ask(context, file, question, then);
        }
    }

    private static void ask(Context context, Path file, UnnamedColumnsException question, Consumer<CurveFile> then) {
        Form form = new Form();
        form.note(file.getFileName() + " does not say what these columns are.");
        Optional<ChoiceBox<OverlayAxes.X>> x = question.needsX()
                ? Optional.of(form.choice(
                        "overlay-x",
                        "Noise level",
                        List.of(OverlayAxes.X.values()),
                        OverlayAxes.X.EBN0,
                        axis -> axis == OverlayAxes.X.EBN0 ? "Eb/N0 in dB" : "Es/N0 in dB"))
                : Optional.empty();
        Optional<ChoiceBox<OverlayAxes.Y>> y = question.needsY()
                ? Optional.of(form.choice(
                        "overlay-y",
                        "Error rate",
                        List.of(OverlayAxes.Y.values()),
                        OverlayAxes.Y.FER,
                        axis -> axis == OverlayAxes.Y.FER ? "FER or BLER" : "BER"))
                : Optional.empty();
        context.dialogs()
                .form(
                        "Overlay a curve",
                        "Overlay",
                        new VBox(10, form, Controls.growing(preview(question.preview()))),
                        () -> {
                            OverlayAxes axes = new OverlayAxes(x.map(ChoiceBox::getValue), y.map(ChoiceBox::getValue));
                            context.background()
                                    .slot()
                                    .start("Opening " + file.getFileName(), unused -> CurveFile.read(file, axes), then);
                        });
    }

    private static TableView<PreviewRow> preview(List<ImportedCurve> curves) {
        TableView<PreviewRow> table = new TableView<>();
        Controls.named(table, "The points in the file").setId("overlay-preview");
        table.getStyleClass().add("dense");
        table.setPrefSize(440, 220);
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        table.getColumns().add(Controls.column("Curve", PreviewRow::curve));
        table.getColumns().add(Controls.column("Noise level", row -> Numbers.brief(row.noise, 4)));
        table.getColumns().add(Controls.column("Error rate", row -> String.format(Locale.ROOT, "%.2e", row.rate)));
        curves.forEach(curve -> curve.points()
                .forEach(point -> table.getItems()
                        .add(new PreviewRow(
                                curve.name(),
                                point.noiseDb(),
                                Double.isNaN(point.fer()) ? point.ber() : point.fer()))));
        return table;
    }
}
