package org.polarscope.app.view.export;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.polarscope.app.draw.Palette;
import org.polarscope.app.draw.Typeface;
import org.polarscope.app.figure.print.Page;
import org.polarscope.app.figure.spec.AnimationStyle;
import org.polarscope.app.figure.spec.ExportableFigure;
import org.polarscope.app.model.export.ExportChoice;
import org.polarscope.app.render.Animations;
import org.polarscope.app.render.Exporter;
import org.polarscope.app.render.Format;
import org.polarscope.app.text.Numbers;
import org.polarscope.app.ui.Controls;
import org.polarscope.app.ui.Form;

/** The format, size and look of any figure. */
final class PageForm extends VBox {

    final ChoiceBox<Format> format;

    private final ChoiceBox<Page.Size> size;
    private final TextField cycles;
    private final TextField speed;
    private final CheckBox pages;
    private final TextField width;
    private final TextField height;
    private final TextField font;
    private final ChoiceBox<Boolean> portrait;
    private final ChoiceBox<Palette.Scheme> scheme;
    private final ChoiceBox<Typeface> typeface;
    private final TextField dpi;
    private final CheckBox legend;
    private final CheckBox labels;
    private int lastCycle;

    PageForm(Page last, Format lastFormat, Runnable onChange) {
        Form form = new Form();

        cycles = form.text("export-cycles", "Cycle or step, or a range", "");
        format = form.choice("export-format", "Format", List.of(Format.values()), lastFormat, Format::toString);
        speed = form.text("export-speed", "Steps a second", Numbers.plain(AnimationStyle.USUAL.speed()));
        pages = form.check("export-pages", "A page for each step", false);
        // A row that is not shown takes its label with it.
        form.getChildren().stream()
                .filter(node -> node instanceof Label label && speed.equals(label.getLabelFor()))
                .forEach(label -> {
                    label.visibleProperty().bind(speed.visibleProperty());
                    label.managedProperty().bind(speed.visibleProperty());
                });
        format.valueProperty().addListener((unused, was, is) -> offerAnimation());
        pages.selectedProperty().addListener((unused, was, is) -> offerAnimation());
        Page.Size matching = Arrays.stream(Page.Size.values())
                .filter(one -> Math.abs(one.page().width() - last.width()) < 0.5)
                .findFirst()
                .orElse(Page.Size.SINGLE);
        size = form.choice("export-size", "Size", List.of(Page.Size.values()), matching, Page.Size::toString);
        width = form.text("export-width", "Width in inches", "");
        height = form.text("export-height", "Height in inches", "");
        height.setPromptText("as needed");
        font = form.text("export-font", "Font size in pt", "");
        typeface = form.choice(
                "export-typeface", "Typeface", List.of(Typeface.values()), last.typeface(), Typeface::toString);
        portrait = form.choice(
                "export-orientation",
                "Orientation",
                List.of(false, true),
                last.portrait(),
                tall -> tall ? "Portrait: trees grow right" : "Landscape: trees grow down");
        scheme = form.choice(
                "export-palette", "Palette", List.of(Palette.Scheme.values()), last.scheme(), Palette.Scheme::toString);
        dpi = form.text("export-dpi", "DPI", String.valueOf(last.dpi()));
        legend = form.check("export-legend", "Legend", last.legend());
        labels = form.check("export-labels", "Node labels", last.labels());
        form.getStyleClass().add("dense-form");
        getChildren().add(form);
        Controls.named(
                cycles,
                "0 draws the bare figure. A range such as 1:20 makes a GIF, the pages of a PDF, or numbered files.");

        size.valueProperty().addListener((unused, was, is) -> showSize(is.page()));
        showSize(last);
        List.<ObservableValue<?>>of(
                        typeface.valueProperty(),
                        format.valueProperty(),
                        cycles.textProperty(),
                        speed.textProperty(),
                        width.textProperty(),
                        height.textProperty(),
                        font.textProperty(),
                        portrait.valueProperty(),
                        scheme.valueProperty(),
                        dpi.textProperty(),
                        legend.selectedProperty(),
                        labels.selectedProperty())
                .forEach(value -> value.addListener((unused, was, is) -> onChange.run()));
    }

    /** A saved figure brings its own page. */
    void showFor(ExportChoice figure) {
        lastCycle = figure.figure().map(ExportableFigure::lastCycle).orElse(0);
        cycles.setDisable(lastCycle == 0);
        cycles.setText(figure.cycles());
        offerAnimation();
        figure.saved().ifPresent(saved -> {
            Page page = saved.page();
            format.setValue(Format.of(Path.of(saved.file())));
            showSize(page);
            typeface.setValue(page.typeface());
            portrait.setValue(page.portrait());
            scheme.setValue(page.scheme());
            dpi.setText(String.valueOf(page.dpi()));
            legend.setSelected(page.legend());
            labels.setSelected(page.labels());
            speed.setText(saved.spec()
                    .texts()
                    .getOrDefault(AnimationStyle.SPEED.name(), Numbers.plain(AnimationStyle.USUAL.speed())));
            pages.setSelected(saved.spec().get(AnimationStyle.PAGES));
            cycles.setText(figure.cycles());
        });
    }

    /** Panels side by side want two columns, unless the author has set a width. */
    void widen() {
        if (width.getText().equals(inches(Page.Size.SINGLE.page().width()))) {
            size.setValue(Page.Size.DOUBLE);
            width.setText(inches(Page.Size.DOUBLE.page().width()));
        }
    }

    Page page() {
        Page page = new Page(
                Page.INCH * Numbers.parse(width.getText(), "The width"),
                height.getText().isBlank() ? 0 : Page.INCH * Numbers.parse(height.getText(), "The height"),
                Numbers.parse(font.getText(), "The font size"),
                portrait.getValue(),
                legend.isSelected(),
                labels.isSelected(),
                scheme.getValue(),
                Numbers.parseInt(dpi.getText(), "The resolution"),
                typeface.getValue());
        Exporter.check(page, format.getValue());
        return page;
    }

    /** One cycle, or the first and last of a range. */
    int[] cycles() {
        return Numbers.parseRange(cycles.getText(), "The cycle or step");
    }

    /** The settings that apply to a file of this format. */
    AnimationStyle animation(Format chosen) {
        return new AnimationStyle(
                lastCycle > 0 && chosen == Format.GIF
                        ? Numbers.parse(speed.getText(), "The speed")
                        : AnimationStyle.USUAL.speed(),
                lastCycle > 0 && chosen == Format.PDF && pages.isSelected());
    }

    /** Shows the format's own setting. Asking for an animation of one cycle widens that to them all. */
    private void offerAnimation() {
        Controls.setShown(speed, lastCycle > 0 && format.getValue() == Format.GIF);
        Controls.setShown(pages, lastCycle > 0 && format.getValue() == Format.PDF);
        if ((speed.isVisible() || (pages.isVisible() && pages.isSelected()))
                && !cycles.getText().contains(":")) {
            cycles.setText("0:" + Math.min(lastCycle, Animations.MAX_FRAMES - 1));
        }
    }

    private static String inches(double points) {
        return Numbers.brief(points / Page.INCH, 5);
    }

    private void showSize(Page page) {
        width.setText(inches(page.width()));
        height.setText(page.height() == 0 ? "" : inches(page.height()));
        font.setText(Numbers.plain(page.fontSize()));
    }
}
