package org.polarscope.app.view.export;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.polarscope.app.curves.ChartDesign;
import org.polarscope.app.curves.CurveSettings;
import org.polarscope.app.figure.chart.ChartLimit;
import org.polarscope.app.figure.chart.LegendPlace;
import org.polarscope.app.model.curves.ChartDraft;
import org.polarscope.app.text.Choices;
import org.polarscope.app.text.Numbers;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.simulation.StopRule;

/** What holds for the whole chart: its title and legend, and how its curves are found. */
final class ChartPage extends VBox {
    ChartPage(ChartDraft draft) {
        DraftForm fields = new DraftForm(draft);
        Channel channel = draft.now().channel();
        List<Optional<LegendPlace>> places = Stream.concat(
                        Stream.of(Optional.<LegendPlace>empty()),
                        Arrays.stream(LegendPlace.values()).map(Optional::of))
                .toList();
        TextField title = fields.text(
                "chart-title",
                "Title",
                "none",
                (chart, text) -> look(
                        chart,
                        old -> new ChartDesign.ChartStyle(
                                text, old.legend(), old.columns(), old.errorBars(), old.esN0())));
        ChoiceBox<Optional<LegendPlace>> legend = fields.choice(
                "chart-legend",
                "Legend",
                places,
                place -> place.map(LegendPlace::toString).orElse("Automatic"),
                (chart, place) -> look(
                        chart,
                        old -> new ChartDesign.ChartStyle(
                                old.title(), place, old.columns(), old.errorBars(), old.esN0())));
        TextField columns = fields.text(
                "chart-columns",
                "Its columns",
                "automatic",
                (chart, text) -> look(
                        chart,
                        old -> new ChartDesign.ChartStyle(
                                old.title(),
                                old.legend(),
                                text.isBlank() ? 0 : Numbers.parseInt(text, "The number of columns"),
                                old.errorBars(),
                                old.esN0())));
        CheckBox bars = fields.check(
                "chart-bars",
                "Error bars",
                (chart, on) -> look(
                        chart,
                        old -> new ChartDesign.ChartStyle(old.title(), old.legend(), old.columns(), on, old.esN0())));
        if (channel.isInDecibels()) {
            CheckBox esN0 = fields.check(
                    "chart-esn0",
                    "Against Es/N0",
                    (chart, on) -> look(
                            chart,
                            old -> new ChartDesign.ChartStyle(
                                    old.title(), old.legend(), old.columns(), old.errorBars(), on)));
            fields.fill(() -> esN0.setSelected(draft.now().look().esN0()));
        }
        for (ChartLimit limit : ChartLimit.on(channel)) {
            CheckBox drawn =
                    fields.check("chart-" + Choices.id(limit), limit.label, (chart, on) -> chart.withLimit(limit, on));
            fields.fill(() -> drawn.setSelected(draft.now().limits().contains(limit)));
        }
        TextField points = fields.text(
                "chart-points",
                channel.levelName() + " points",
                "an even grid, or " + CurveSettings.examplePoints(channel),
                (chart, text) -> sampling(
                        chart,
                        old -> old.withPoints(
                                text.isBlank() ? List.of() : Numbers.parseList(text, channel.levelName()))));
        TextField errors = fields.text(
                "chart-errors",
                "Errors a point",
                "",
                (chart, text) -> sampling(
                        chart,
                        old -> old.withRule(new StopRule(
                                Numbers.parseLong(text, "The number of errors"),
                                old.rule().maxFrames()))));
        TextField frames = fields.text(
                "chart-frames",
                "Most frames",
                "",
                (chart, text) -> sampling(
                        chart,
                        old -> old.withRule(
                                new StopRule(old.rule().frameErrors(), Numbers.parseLong(text, "The frame cap")))));
        TextField predict = fields.text(
                "chart-predict",
                "Predict down to",
                "no prediction, or 1e-9",
                (chart, text) -> sampling(
                        chart,
                        old -> old.withPredictTo(
                                text.isBlank()
                                        ? OptionalDouble.empty()
                                        : OptionalDouble.of(Numbers.parse(text, "The FER")))));
        ChartDesign.ChartStyle look = draft.now().look();
        ChartDesign.Sampling sampling = draft.now().sampling();
        fields.fill(() -> {
            title.setText(look.title());
            legend.setValue(look.legend());
            columns.setText(look.columns() == 0 ? "" : String.valueOf(look.columns()));
            bars.setSelected(look.errorBars());

            points.setText(sampling.points().stream().map(Numbers::plain).collect(Collectors.joining(", ")));
            errors.setText(String.valueOf(sampling.rule().frameErrors()));
            frames.setText(String.valueOf(sampling.rule().maxFrames()));
            sampling.predictTo().ifPresent(fer -> predict.setText(Numbers.brief(fer, 3)));
        });
        getChildren().add(fields.form);
    }

    private static ChartDesign look(ChartDesign chart, UnaryOperator<ChartDesign.ChartStyle> edit) {
        return chart.withLook(edit.apply(chart.look()));
    }

    private static ChartDesign sampling(ChartDesign chart, UnaryOperator<ChartDesign.Sampling> edit) {
        return chart.withSampling(edit.apply(chart.sampling()));
    }
}
