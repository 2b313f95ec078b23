package org.polarscope.app.view.export;

import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.controlsfx.control.SegmentedButton;
import org.polarscope.app.curves.ChartDesign;
import org.polarscope.app.figure.chart.Panels;
import org.polarscope.app.figure.print.Page;
import org.polarscope.app.figure.spec.CommonOptions;
import org.polarscope.app.model.curves.ChartDraft;
import org.polarscope.app.model.export.ExportChoice;
import org.polarscope.app.render.Format;
import org.polarscope.app.saved.SavedFigure;
import org.polarscope.app.ui.Context;
import org.polarscope.app.ui.Controls;
import org.polarscope.app.ui.Form;
import org.polarscope.core.io.CodeDocument;

/** The left side of the export dialog: which figure, its page, and for a chart the pages that design it. */
final class ExportForm extends VBox {
    private static final String PAGE = "Page";

    /** A chart being designed, which keeps its edits while other figures are looked at. */
    private record Designer(ChartDraft draft, AxesPage axes, Map<String, javafx.scene.Node> pages) {}

    final PageForm page;
    private final Context context;
    private final Runnable onChange;
    private final ChoiceBox<ExportChoice> figure;
    private final CheckBox keep = new CheckBox("Keep it in the document");
    private final StringProperty shown = new SimpleStringProperty(PAGE);
    private final StackPane body = new StackPane();
    private final IdentityHashMap<ExportChoice, Designer> designers = new IdentityHashMap<>();

    ExportForm(Context context, List<ExportChoice> figures, Page last, Format lastFormat, Runnable onChange) {
        super(8);
        this.context = context;
        this.onChange = onChange;
        page = new PageForm(last, lastFormat, onChange);
        Form top = new Form();
        top.getStyleClass().add("dense-form");
        figure = top.choice("export-figure", "Figure", figures, figures.get(0), ExportChoice::name);
        SegmentedButton pages =
                Controls.segments("export", List.of(PAGE, "Curves", "Axes", "Chart"), name -> name, shown);
        Controls.named(
                        keep,
                        "Saves these settings with the code, so that the figure can be drawn again after it changes.")
                .setId("export-keep");
        Button forget = Controls.button("export-forget", "Forget it", this::forget);
        HBox keeping = new HBox(8, keep, Controls.spacer(), forget);
        keeping.setAlignment(Pos.CENTER_LEFT);
        body.setAlignment(Pos.TOP_LEFT);
        getStyleClass().add("export-form");
        getChildren().addAll(top, pages, Controls.growing(body), keeping);
        shown.addListener((unused, was, is) -> showPage());
        figure.valueProperty().subscribe(chosen -> {
            if (chosen != null) {
                page.showFor(chosen);
                Controls.setShown(pages, chosen.chart().isPresent());
                Controls.setShown(forget, !chosen.file().isEmpty());
                keep.setDisable(chosen.spec().isEmpty());
                keep.setSelected(chosen.saved().isPresent());
                shown.set(chosen.chart().isPresent() ? "Curves" : PAGE);
                showPage();
                onChange.run();
            }
        });
    }

    ExportChoice chosen() {
        return figure.getValue();
    }

    /** The open document, on a saved figure's own decoder. */
    CodeDocument document() {
        CodeDocument open = context.workspace().now().document();
        return chosen().saved().map(saved -> saved.subject(open)).orElse(open);
    }

    Optional<ChartDesign> chart() {
        return designer().map(designer -> designer.draft.checked());
    }

    void showDrawn(Panels panels) {
        designer().ifPresent(designer -> designer.axes.showDrawn(panels));
    }

    /** Empty unless the document is to keep it. */
    Optional<SavedFigure> toKeep(Path file) {
        return chosen().spec()
                .filter(unused -> keep.isSelected())
                .map(spec -> new SavedFigure(
                        String.valueOf(file.getFileName()),
                        page.page(),
                        page.animation(Format.of(file)).applyTo(spec.with(CommonOptions.CYCLE, page.cycles())),
                        chart(),
                        chosen().saved().flatMap(SavedFigure::decoder)));
    }

    private Optional<Designer> designer() {
        return chosen().chart()
                .map(first -> designers.computeIfAbsent(chosen(), unused -> {
                    ChartDraft draft = new ChartDraft(first, document());
                    AxesPage axes = new AxesPage(draft, page::widen);
                    Designer designer = new Designer(
                            draft,
                            axes,
                            Map.of(
                                    "Curves",
                                    new CurvesPage(context, draft),
                                    "Axes",
                                    axes,
                                    "Chart",
                                    new ChartPage(draft)));
                    draft.onChange(onChange);
                    return designer;
                }));
    }

    private void showPage() {
        body.getChildren()
                .setAll(designer()
                        .map(designer -> designer.pages.get(shown.get()))
                        .orElse(page));
    }

    private void forget() {
        ExportChoice gone = chosen();
        context.workspace()
                .change(
                        "Forget the figure " + gone.file(),
                        SavedFigure.without(
                                gone.file(), context.workspace().now().document()));
        figure.setValue(figure.getItems().stream()
                .filter(other -> !other.equals(gone))
                .findFirst()
                .orElseThrow());
        figure.getItems().remove(gone);
    }
}
