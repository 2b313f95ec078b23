package org.polarscope.app.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.TableView;
import javafx.scene.layout.VBox;
import org.polarscope.app.curves.OverlayFile;
import org.polarscope.app.curves.OverlayFile.Meaning;
import org.polarscope.app.figure.chart.OverlaidCurve;
import org.polarscope.app.text.Numbers;
import org.polarscope.core.channel.Channel;

/** Reads another tool's curves, and asks what their columns are if the file does not say. */
public final class OverlayDialog {
    private record PreviewRow(String curve, double noise, double rate) {}

    private OverlayDialog() {}

    /** Runs in the background, and returns what to do next in the window. */
    public static Runnable read(Context context, Path file, Consumer<OverlayFile> then) {
        OverlayFile read = OverlayFile.read(file, Optional.empty(), Optional.empty());
        return () -> read.unnamed()
                .ifPresentOrElse(columns -> ask(context, file, columns, read.curves(), then), () -> then.accept(read));
    }

    private static void ask(
            Context context,
            Path file,
            OverlayFile.MissingMeanings columns,
            List<OverlaidCurve> curves,
            Consumer<OverlayFile> then) {
        Form form = new Form();
        form.note(file.getFileName() + " does not say what these columns are.");
        Optional<ChoiceBox<Meaning>> x = columns.x()
                ? Optional.of(form.choice(
                        "overlay-x",
                        "Noise level",
                        Meaning.OF_X,
                        Meaning.levelOn(context.workspace().now().channel()),
                        OverlayDialog::label))
                : Optional.empty();
        Optional<ChoiceBox<Meaning>> y = columns.y()
                ? Optional.of(form.choice("overlay-y", "Error rate", Meaning.OF_Y, Meaning.FER, OverlayDialog::label))
                : Optional.empty();
        context.dialogs()
                .form("Overlay a curve", "Overlay", new VBox(10, form, Controls.growing(preview(curves))), () -> {
                    Optional<Meaning> saidX = x.map(ChoiceBox::getValue);
                    Optional<Meaning> saidY = y.map(ChoiceBox::getValue);
                    context.background()
                            .slot()
                            .start(
                                    "Opening " + file.getFileName(),
                                    unused -> OverlayFile.read(file, saidX, saidY),
                                    then);
                });
    }

    private static String label(Meaning meaning) {
        return switch (meaning) {
            case EBN0 -> "Eb/N0 in dB";
            case ESN0 -> "Es/N0 in dB";
            case BEC -> Channel.ERASURE.axisTitle();
            case BSC -> Channel.SYMMETRIC.axisTitle();
            case FER -> "FER or BLER";
            case BER -> "BER";
        };
    }

    private static TableView<PreviewRow> preview(List<OverlaidCurve> curves) {
        TableView<PreviewRow> table = new TableView<>();
        Controls.named(table, "The points in the file").setId("overlay-preview");
        table.getStyleClass().add("dense");
        table.setPrefSize(440, 220);
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        table.getColumns().add(Controls.column("Curve", PreviewRow::curve));
        table.getColumns().add(Controls.column("Noise level", row -> Numbers.brief(row.noise, 4)));
        table.getColumns().add(Controls.column("Error rate", row -> String.format(Locale.ROOT, "%.2e", row.rate)));
        curves.forEach(curve -> curve.data()
                .points()
                .forEach(point -> table.getItems()
                        .add(new PreviewRow(
                                curve.name(), point.level(), Double.isNaN(point.fer()) ? point.ber() : point.fer()))));
        return table;
    }
}
