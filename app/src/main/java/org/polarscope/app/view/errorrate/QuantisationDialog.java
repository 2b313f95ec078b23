package org.polarscope.app.view.errorrate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.geometry.HPos;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.polarscope.app.model.curves.CurveModel;
import org.polarscope.app.text.ChannelWords;
import org.polarscope.app.text.Numbers;
import org.polarscope.app.text.Phrases;
import org.polarscope.app.ui.Context;
import org.polarscope.app.ui.Controls;
import org.polarscope.app.workspace.Background;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.link.Link;
import org.polarscope.core.prediction.Predictor;
import org.polarscope.core.prediction.Quantisation;
import org.polarscope.core.program.Arithmetic;

/** A table of fixed-point formats against their predicted loss. Pressing one puts it on the chart. */
final class QuantisationDialog {
    private final CurveModel model;
    private final GridPane table = new GridPane();
    private final Label verdict = Controls.paragraph("quantisation-verdict", "strong");
    private final Map<Quantisation, Button> cells = new LinkedHashMap<>();
    private final List<String> rows = new ArrayList<>();
    private final Channel channel;

    /** About 0.05 dB on each channel. */
    private final double usualTolerance;

    private double tolerated;

    private QuantisationDialog(CurveModel model) {
        this.model = model;
        channel = model.channel();
        usualTolerance = 50 / Math.pow(10, ChannelWords.decimals(channel));
        tolerated = usualTolerance;
    }

    static void show(Context context, CurveModel model) {
        Link link = context.workspace().now().link();
        Predictor predictor = Predictor.ofSc(link).get();
        if (!link.rate().hasPayload()) {
            context.dialogs().message("Nothing to quantise", "A code with k = 0 has no error rate.");
        } else {
            new QuantisationDialog(model)
                    .open(
                            context,
                            link,
                            predictor,
                            context.workspace().now().target().fer());
        }
    }

    private void open(Context context, Link link, Predictor predictor, double fer) {
        table.setId("quantisations");
        table.setHgap(4);
        table.setVgap(2);
        table.add(Controls.label("Qi.Qc", "muted"), 0, 0);
        Map<Arithmetic.Fixed, Button> buttons = new HashMap<>();
        Quantisation.formats().forEach(format -> buttons.put(format, place(format)));
        for (int fraction = 0; fraction < table.getColumnCount() - 1; fraction++) {
            Label heading = Controls.label("Qf = " + fraction, "muted");
            GridPane.setHalignment(heading, HPos.CENTER);
            table.add(heading, fraction + 1, 0);
        }
        Label about = Controls.paragraph("", "muted");
        about.setText("SC's predicted loss in " + unit() + " against floating point, for " + link.code() + " at FER "
                + Phrases.fer(fer) + ". Press a format to put it on the chart.");
        about.setPrefWidth(360);
        verdict.setPrefWidth(360);
        TextField tolerance = Controls.field(
                "quantisation-tolerance", "The loss that you can accept, in " + unit(), 4, context.hints(), text -> {});
        tolerance.setText(Numbers.plain(tolerated));
        tolerance.textProperty().addListener((unused, was, text) -> {
            tolerated =
                    text.strip().matches("\\d{0,3}[.,]?\\d{1,6}") ? Numbers.parse(text, "The tolerance") : Double.NaN;
            mark();
        });
        Background.Slot pricing = context.background().slot();
        pricing.start(
                "Pricing quantisations",
                progress -> predictor.quantisations(fer, choice -> {
                    progress.accept((Quantisation.formats().indexOf(choice.format()) + 1.0)
                            / Quantisation.formats().size());
                    Platform.runLater(() -> fill(choice, Objects.requireNonNull(buttons.get(choice.format()))));
                }),
                all -> {});
        mark();
        HBox limit = new HBox(
                6,
                Controls.label("Tolerance"),
                tolerance,
                Controls.label(ChannelWords.unit(channel).strip()));
        limit.setAlignment(Pos.CENTER_LEFT);
        context.dialogs()
                .showBeside("Choose a quantisation", new VBox(8, about, table, limit, verdict), pricing::cancel);
    }

    private Button place(Arithmetic.Fixed format) {
        String row = format.internalBits() + "." + format.channelBits();
        if (!rows.contains(row)) {
            rows.add(row);
            table.add(Controls.label(row), 0, rows.size());
        }
        Button cell = Controls.button(
                "format-" + format.toString().replace('.', '-'),
                "…",
                () -> model.settings().set(model.settings().get().with(format, true)));
        cell.getStyleClass().add("cell-button");
        table.add(cell, format.fractionBits() + 1, rows.size());
        return cell;
    }

    private void fill(Quantisation choice, Button cell) {
        cells.put(choice, cell);
        Controls.named(cell, choice.format() + " loses " + ChannelWords.loss(channel, choice.loss()));
        mark();
    }

    private void mark() {
        Optional<Quantisation> fewest = Quantisation.fewestBitsWithin(List.copyOf(cells.keySet()), tolerated);
        cells.forEach((choice, cell) -> {
            boolean chosen = fewest.equals(Optional.of(choice));
            cell.setText((chosen ? "★ " : "")
                    + ChannelWords.loss(channel, choice.loss()).replace(ChannelWords.unit(channel), ""));
            cell.pseudoClassStateChanged(PseudoClass.getPseudoClass("within"), choice.loss() <= tolerated);
            cell.pseudoClassStateChanged(PseudoClass.getPseudoClass("chosen"), chosen);
        });
        verdict.setText(fewest.map(choice -> "★ Fewest bits: " + choice.format() + ", which loses "
                        + ChannelWords.loss(channel, choice.loss()) + ".")
                .orElse(
                        Double.isNaN(tolerated)
                                ? "The tolerance must be a number, such as " + Numbers.plain(usualTolerance) + "."
                                : cells.size() < Quantisation.formats().size()
                                        ? "Predicting…"
                                        : "None of these is within the tolerance."));
    }

    private String unit() {
        return channel.isInDecibels() ? "dB" : channel.levelName();
    }
}
