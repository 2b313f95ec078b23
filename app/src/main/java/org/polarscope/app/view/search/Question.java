package org.polarscope.app.view.search;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.polarscope.app.model.search.FrontChoice;
import org.polarscope.app.model.search.SearchModel;
import org.polarscope.app.model.search.SearchResult;
import org.polarscope.app.text.ChannelWords;
import org.polarscope.app.text.Numbers;
import org.polarscope.app.ui.Context;
import org.polarscope.app.ui.Controls;
import org.polarscope.core.alteration.FrontPoint;

/** One of the two questions that a front answers, with a button that applies the answer. */
final class Question extends HBox {
    /** The limit that was typed, if any. */
    final ObjectProperty<Optional<Double>> limit = new SimpleObjectProperty<>(Optional.empty());

    private final Button apply;
    private final BiFunction<SearchResult, Double, Optional<FrontPoint>> solver;
    private final SearchModel model;
    private final Label label = Controls.label("", "muted");
    private final TextField field;

    private Optional<FrontChoice> answer = Optional.empty();

    Question(
            Context context,
            SearchModel model,
            String id,
            String text,
            BiFunction<SearchResult, Double, Optional<FrontPoint>> solver,
            Consumer<FrontChoice> choose) {
        this.model = model;
        this.solver = solver;
        field = Controls.field(id, text, 3, context.hints(), typed -> {
            limit.set(Optional.of(Numbers.parse(typed, "The limit")));
            update();
        });
        apply = Controls.button(id + "-apply", "", () -> answer.ifPresent(choose));
        apply.setOnMouseEntered(event -> answer.ifPresent(pick -> pick.preview(context.workspace())));
        apply.setOnMouseExited(event -> context.workspace().endPreview());
        label.setText(text);
        label.setMinWidth(Region.USE_PREF_SIZE);
        getChildren().addAll(label, field, apply);
        setSpacing(5);
        setAlignment(Pos.CENTER_LEFT);
        model.found.addListener((unused, was, is) -> update());
        model.measurements.addListener((unused, was, is) -> update());
        context.workspace().analysis().addListener((unused, was, is) -> update());
        update();
    }

    /** Forgets what was typed, for a question whose unit has changed. */
    void restart(String text, double suggested) {
        rename(text);
        limit.set(Optional.empty());
        field.setText(Numbers.plain(suggested));
        field.setPrefColumnCount(Math.max(3, field.getLength() - 2));
        update();
    }

    void rename(String text) {
        label.setText(text);
        Controls.named(field, text);
    }

    /** Shown until the user types a limit. It comes with every redraw, so it must not overwrite one half typed. */
    void suggest(double value) {
        if (limit.get().isEmpty() && !field.isFocused()) {
            field.setText(Numbers.plain(value));
            update();
        }
    }

    private void update() {
        Optional<SearchResult> found = model.found.get();
        Optional<Double> asked = limit.get()
                .or(() -> Optional.of(field.getText())
                        .filter(text -> text.matches("\\d+(\\.\\d+)?"))
                        .map(Double::valueOf));
        answer = found.flatMap(result ->
                asked.flatMap(value -> solver.apply(result, value)).map(point -> new FrontChoice(result, point)));
        apply.setText(answer.map(FrontChoice::point)
                .map(point -> "Apply " + point.cycles()
                        + model.loss(point).stream()
                                .mapToObj(loss -> " at "
                                        + ChannelWords.loss(model.query.get().channel(), loss))
                                .findAny()
                                .orElse(""))
                .orElse("None"));
        apply.setDisable(answer.isEmpty());
    }
}
