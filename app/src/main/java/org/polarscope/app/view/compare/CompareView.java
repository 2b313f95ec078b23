package org.polarscope.app.view.compare;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import org.polarscope.app.figure.spec.ExportableFigure;
import org.polarscope.app.model.sweep.SweepModel;
import org.polarscope.app.ui.Context;
import org.polarscope.app.ui.Controls;
import org.polarscope.app.ui.View;
import org.polarscope.core.io.CodeDocument;

/** The Compare tab. It shows one of its pages at a time. */
public final class CompareView implements View {
    private final Map<String, View> pages = new LinkedHashMap<>();
    private final StringProperty shown = new SimpleStringProperty("Variants");
    private final StackPane content = new StackPane();
    private boolean active;

    public CompareView(Context context, SweepModel sweep, Consumer<Supplier<CodeDocument>> opener) {
        pages.put("Variants", new VariantsPage(context));
        pages.put("Sweep", new SweepPage(context, sweep, opener));
        content.setMinSize(0, 0);
        content.getChildren().setAll(page().content());
        shown.addListener((unused, was, is) -> {
            Objects.requireNonNull(pages.get(was)).setActive(false);
            content.getChildren().setAll(page().content());
            page().setActive(active);
        });
        context.workspace().restorableState().includeValue(shown);
    }

    @Override
    public Node content() {
        return content;
    }

    @Override
    public List<Node> tools() {
        return List.of(Controls.segments("compare", List.copyOf(pages.keySet()), name -> name, shown));
    }

    @Override
    public void setActive(boolean inSight) {
        active = inSight;
        page().setActive(inSight);
    }

    @Override
    public void step(int direction) {
        page().step(direction);
    }

    @Override
    public void focus() {
        page().focus();
    }

    /** The shown page's come first. */
    @Override
    public List<ExportableFigure> figures() {
        return Stream.concat(Stream.of(page()), pages.values().stream())
                .distinct()
                .flatMap(page -> page.figures().stream())
                .toList();
    }

    private View page() {
        return Objects.requireNonNull(pages.get(shown.get()));
    }
}
