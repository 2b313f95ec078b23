package org.polarscope.app.view.export;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.scene.control.Button;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ColorPicker;
import javafx.scene.control.TextField;
import javafx.scene.control.cell.CheckBoxListCell;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.controlsfx.control.CheckListView;
import org.kordamp.ikonli.feather.Feather;
import org.polarscope.app.curves.ChartDesign;
import org.polarscope.app.curves.CurveSpec;
import org.polarscope.app.draw.Ink;
import org.polarscope.app.figure.chart.Series;
import org.polarscope.app.model.curves.ChartDraft;
import org.polarscope.app.text.Choices;
import org.polarscope.app.text.Decoders;
import org.polarscope.app.text.Phrases;
import org.polarscope.app.ui.Context;
import org.polarscope.app.ui.Controls;
import org.polarscope.app.ui.Form;
import org.polarscope.app.ui.Pictures;
import org.polarscope.core.link.Link;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.tree.DecoderProfile;

/** The chart's curves in the legend's order, each with its name, its look and what is simulated. */
final class CurvesPage extends VBox {
    private static final String OWN = "The code's own";

    private final ChartDraft draft;
    private final CheckListView<Integer> list = new CheckListView<>();
    private final DraftForm fields;
    private final TextField name;
    private final ColorPicker colour = Controls.colourPicker();
    private final ChoiceBox<Series.Marker> marker;
    private final ChoiceBox<Series.Line> dash;
    private final ChoiceBox<Optional<DecoderProfile>> decoder;
    private final TextField arithmetic;
    private final ChoiceBox<Integer> panel;
    private boolean listing;

    CurvesPage(Context context, ChartDraft draft) {
        super(6);
        this.draft = draft;
        fields = new DraftForm(draft);
        name = fields.text("curve-name", "Name", "", (chart, text) -> edit(chart, curve -> curve.named(text)));
        fields.form.row("curve-colour", "Colour", colour).setMaxWidth(Double.MAX_VALUE);
        fields.watch(
                colour,
                colour.valueProperty(),
                (chart, picked) -> edit(
                        chart,
                        curve -> curve.drawn(
                                Ink.of(Integer.parseInt(picked.toString().substring(2, 8), 16)),
                                curve.marker(),
                                curve.line())));
        marker = fields.choice(
                "curve-marker",
                "Marker",
                CurveSpec.MARKERS,
                CurvesPage::word,
                (chart, mark) -> edit(chart, curve -> curve.drawn(curve.ink(), mark, curve.line())));
        dash = fields.choice(
                "curve-dash",
                "Line",
                List.of(Series.Line.values()),
                CurvesPage::word,
                (chart, line) -> edit(chart, curve -> curve.drawn(curve.ink(), curve.marker(), line)));
        decoder = fields.choice(
                "curve-decoder",
                "Decoder",
                List.of(Optional.empty()),
                chosen -> chosen.map(DecoderProfile::label).orElse(OWN),
                (chart, chosen) -> simulate(chart, source -> source.on(chosen, source.arithmetic())));
        arithmetic = fields.text(
                "curve-arithmetic",
                "LLRs",
                "float, or Qi.Qc.Qf",
                (chart, text) -> simulate(chart, source -> source.on(source.decoder(), Arithmetic.parse(text))));
        panel = fields.choice(
                "curve-panel",
                "In panel",
                List.of(0),
                number -> number == 0 ? "All" : "(" + (char) ('a' + number - 1) + ")",
                (chart, number) -> edit(chart, curve -> curve.shown(curve.visible(), number)));

        list.setId("chart-curves");
        list.setAccessibleText("Curves. Space shows or hides one.");
        list.getStyleClass().addAll("rows", "framed");
        list.setMinHeight(110);
        list.setCellFactory(unused -> new CheckBoxListCell<>(
                list::getItemBooleanProperty,
                Form.converter(index -> index < draft.now().curves().size()
                        ? draft.now().curves().get(index).label(draft.document())
                        : "")));
        list.getCheckModel().getCheckedItems().addListener((InvalidationListener) unused -> showChecked());
        list.getSelectionModel().selectedIndexProperty().addListener((unused, was, is) -> showSelected());
        Button add = Controls.button("add-curve", "Add…", () -> {});
        add.setOnAction(event -> CurvePicker.show(
                context, draft, add, () -> relist(draft.now().curves().size() - 1)));
        HBox changes = new HBox(
                4,
                Controls.icon("curve-up", Feather.ARROW_UP, "Move it up", () -> move(-1)),
                Controls.icon("curve-down", Feather.ARROW_DOWN, "Move it down", () -> move(1)),
                Controls.button("remove-curve", "Remove", () -> {
                    int index = selected();
                    draft.remove(index);
                    relist(index);
                }));
        List.of(changes, fields.form)
                .forEach(part -> part.disableProperty()
                        .bind(list.getSelectionModel().selectedIndexProperty().lessThan(0)));
        getChildren().addAll(Controls.growing(list), new HBox(4, add, Controls.spacer(), changes), fields.form);
        draft.onChange(list::refresh);
        sceneProperty().addListener((unused, was, is) -> showSelected());
        relist(0);
    }

    private static String word(Enum<?> value) {
        return Phrases.capitalised(Choices.id(value));
    }

    private int selected() {
        return list.getSelectionModel().getSelectedIndex();
    }

    private ChartDesign edit(ChartDesign chart, UnaryOperator<CurveSpec> change) {
        return selected() < 0 ? chart : ChartDraft.curve(selected(), change).apply(chart);
    }

    private ChartDesign simulate(ChartDesign chart, UnaryOperator<CurveSpec.Simulated> change) {
        return edit(
                chart,
                curve -> curve.source() instanceof CurveSpec.Simulated source
                        ? curve.from(change.apply(source))
                        : curve);
    }

    private void move(int direction) {
        int to = selected() + direction;
        if (to >= 0 && to < list.getItems().size()) {
            draft.swap(selected(), to);
            relist(to);
        }
    }

    private void relist(int wanted) {
        List<CurveSpec> curves = draft.now().curves();
        listing = true;
        list.getSelectionModel().clearSelection();
        list.getCheckModel().clearChecks();
        list.getItems().setAll(IntStream.range(0, curves.size()).boxed().toList());
        IntStream.range(0, curves.size())
                .filter(i -> curves.get(i).visible())
                .forEach(i -> list.getCheckModel().check(i));
        listing = false;
        list.getSelectionModel().select(Math.min(wanted, curves.size() - 1));
        list.scrollTo(wanted);
    }

    private void showChecked() {
        for (int i = 0; !listing && i < list.getItems().size(); i++) {
            boolean checked = list.getCheckModel().isChecked(i);
            draft.change("", ChartDraft.curve(i, curve -> curve.shown(checked, curve.panel())));
        }
    }

    private void showSelected() {
        draft.clearErrors("curve-");
        if (selected() < 0 || selected() >= draft.now().curves().size()) {
            return;
        }
        CurveSpec curve = draft.now().curves().get(selected());
        fields.fill(() -> {
            name.setText(curve.name());
            name.setPromptText(curve.named("").label(draft.document()));
            colour.setValue(Pictures.colour(curve.ink().light()));
            marker.setValue(curve.marker());
            dash.setValue(curve.line());
            panel.getItems()
                    .setAll(IntStream.rangeClosed(0, draft.now().panels().size())
                            .boxed()
                            .toList());
            panel.setValue(curve.panel());
            panel.setDisable(draft.now().panels().size() == 1);
            List.of(decoder, arithmetic)
                    .forEach(field -> field.setDisable(curve.source() instanceof CurveSpec.Imported));
            if (curve.source() instanceof CurveSpec.Simulated source) {
                decoder.getItems().setAll(decoders(source));
                decoder.setValue(source.decoder());
                arithmetic.setText(source.arithmetic().toString());
            }
        });
    }

    private List<Optional<DecoderProfile>> decoders(CurveSpec.Simulated source) {
        Link link = source.link(draft.document());
        // A decoder with a setting is offered once for each usual value of it.
        Stream<DecoderProfile> others = Stream.concat(
                DecoderProfile.all().stream()
                        .filter(one -> one.settings().isEmpty())
                        .map(one -> one.replacing(link.decoder())),
                Decoders.LIST_SIZES.stream().map(size -> link.decoder().asList(size)));
        return Stream.concat(
                        Stream.of(Optional.<DecoderProfile>empty(), source.decoder()),
                        others.filter(one -> one.takesLength(link.code().n())).map(Optional::of))
                .distinct()
                .toList();
    }
}
