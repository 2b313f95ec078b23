package org.polarscope.app.model.curves;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableMap;
import org.polarscope.app.curves.ChartDesign;
import org.polarscope.app.curves.CurveSpec;
import org.polarscope.app.curves.PanelSpec;
import org.polarscope.app.figure.chart.Series;
import org.polarscope.core.BadInputException;
import org.polarscope.core.io.CodeDocument;

/** The chart that an author is designing. A field that cannot be read leaves the design as it was, and is remembered. */
public final class ChartDraft {
    private final ObjectProperty<ChartDesign> design;
    private final ObservableMap<String, String> errors = FXCollections.observableMap(new LinkedHashMap<>());
    private final CodeDocument document;

    public ChartDraft(ChartDesign first, CodeDocument document) {
        design = new SimpleObjectProperty<>(first);
        this.document = document;
    }

    public CodeDocument document() {
        return document;
    }

    public ChartDesign now() {
        return design.get();
    }

    /** Refuses while any field is wrong, so that nothing is exported that differs from what was typed. */
    public ChartDesign checked() {
        if (!errors.isEmpty()) {
            throw new BadInputException(errors.values().iterator().next());
        }
        return now();
    }

    public void onChange(Runnable listener) {
        design.addListener((unused, was, is) -> listener.run());
        errors.addListener((InvalidationListener) unused -> listener.run());
    }

    /** Returns what is wrong, if anything. */
    public Optional<String> change(String field, UnaryOperator<ChartDesign> edit) {
        try {
            design.set(edit.apply(now()));
            errors.remove(field);
        } catch (BadInputException e) {
            errors.put(field, String.valueOf(e.getMessage()));
        }
        return Optional.ofNullable(errors.get(field));
    }

    /** For fields that have been filled afresh. */
    public void clearErrors(String prefix) {
        errors.keySet().removeIf(field -> field.startsWith(prefix));
    }

    public void add(CurveSpec.Source source, String name) {
        change(
                "",
                chart -> chart.withCurves(
                        Stream.concat(chart.curves().stream(), Stream.of(CurveSpec.of(source, name, unusedStyle())))
                                .toList()));
    }

    public void remove(int index) {
        change("", chart -> chart.withCurves(edited(chart.curves(), curves -> curves.remove(index))));
    }

    public void swap(int first, int second) {
        change(
                "",
                chart -> chart.withCurves(edited(chart.curves(), curves -> Collections.swap(curves, first, second))));
    }

    public static UnaryOperator<ChartDesign> curve(int index, UnaryOperator<CurveSpec> edit) {
        return chart ->
                chart.withCurves(edited(chart.curves(), curves -> curves.set(index, edit.apply(curves.get(index)))));
    }

    public static UnaryOperator<ChartDesign> panels(Consumer<List<PanelSpec>> edit) {
        return chart -> chart.withPanels(edited(chart.panels(), edit));
    }

    private int unusedStyle() {
        return IntStream.range(0, 12)
                .filter(style -> now().curves().stream()
                        .noneMatch(curve -> curve.ink()
                                        .equals(CurveSpec.of(curve.source(), "", style)
                                                .ink())
                                && curve.marker() == Series.Marker.cycle(style)))
                .findFirst()
                .orElse(now().curves().size());
    }

    private static <T> List<T> edited(List<T> items, Consumer<List<T>> edit) {
        List<T> copy = new ArrayList<>(items);
        edit.accept(copy);
        return copy;
    }
}
