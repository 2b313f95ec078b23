package org.polarscope.app.ui;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.Property;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ColorPicker;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.PopupControl;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.controlsfx.control.SegmentedButton;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.polarscope.app.assets.Terms;
import org.polarscope.core.BadInputException;

/** Small controls in the window's style, each with an id and an accessible name. */
public final class Controls {
    private Controls() {}

    public static Label label(String text, String... styles) {
        Label label = new Label(text);
        label.getStyleClass().addAll(styles);
        return label;
    }

    /** A label that is shortened when room is scarce, and then has its whole text in a tooltip. A presentation wraps it instead. */
    public static Label elastic(String id, String... styles) {
        Label label = label("", styles);
        label.setId(id);
        label.getStyleClass().add("elastic");
        label.setMinHeight(Region.USE_PREF_SIZE);
        label.setMinWidth(0);
        label.setPrefWidth(0);
        label.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(label, Priority.ALWAYS);
        Tooltip whole = tooltip("");
        whole.textProperty().bind(label.textProperty());
        label.textProperty().addListener((unused, was, text) -> {
            if (!isExplained(label)) {
                label.setTooltip(text.isEmpty() ? null : whole);
            }
        });
        return label;
    }

    public static Label paragraph(String id, String... styles) {
        Label label = label("", styles);
        label.setId(id);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        label.setMaxWidth(Double.MAX_VALUE);
        return label;
    }

    public static Button button(String id, String text, Runnable action) {
        Button button = new Button(text);
        button.setOnAction(event -> action.run());
        return compact(button, id);
    }

    public static Button icon(String id, Feather icon, String name, Runnable action) {
        Button button = button(id, "", action);
        button.setGraphic(new FontIcon(icon));
        button.getStyleClass().addAll("flat", "icon");
        return named(button, name);
    }

    public static ToggleButton toggle(String id, String text, String name) {
        return named(compact(new ToggleButton(text), id), name);
    }

    public static MenuButton menu(String id, String text, MenuItem... items) {
        return compact(new MenuButton(text, null, items), id);
    }

    public static MenuItem item(String text, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        return item;
    }

    public static CheckMenuItem check(String text, BooleanProperty value) {
        CheckMenuItem item = new CheckMenuItem(text);
        item.selectedProperty().bindBidirectional(value);
        return item;
    }

    /** One of several choices. It shows what the model says, whatever the click did. */
    public static MenuItem radio(String text, ObservableValue<Boolean> chosen, Runnable choose) {
        RadioMenuItem item = new RadioMenuItem(text);
        item.setSelected(chosen.getValue());
        chosen.addListener((unused, was, is) -> item.setSelected(is));
        item.setOnAction(event -> {
            choose.run();
            item.setSelected(chosen.getValue());
        });
        return item;
    }

    public static <T> ChoiceBox<T> choice(String id, String name, List<T> values, Property<T> value) {
        ChoiceBox<T> box = new ChoiceBox<>(FXCollections.observableArrayList(values));
        box.valueProperty().bindBidirectional(value);
        return named(compact(box, id), name);
    }

    /** Buttons side by side, of which one is always down. Each has the id, a hyphen and its label in lower case. */
    public static <T> SegmentedButton segments(String id, List<T> values, Function<T, String> name, Property<T> value) {
        SegmentedButton segments = new SegmentedButton();
        for (T one : values) {
            ToggleButton button = compact(
                    new ToggleButton(name.apply(one)),
                    id + "-" + name.apply(one).toLowerCase(Locale.ROOT));
            button.setOnAction(event -> {
                value.setValue(one);
                button.setSelected(true);
            });
            segments.getButtons().add(button);
            value.subscribe(chosen -> button.setSelected(one.equals(chosen)));
        }
        return segments;
    }

    /** A short field that commits on Enter or on leaving it. A refused value is explained, and stays to be corrected. */
    public static TextField field(String id, String name, int columns, HoverCard hints, Consumer<String> commit) {
        TextField field = named(compact(new TextField(), id), name);
        field.setPrefColumnCount(columns);
        PseudoClass danger = PseudoClass.getPseudoClass("danger");
        BooleanProperty typed = new SimpleBooleanProperty();
        Runnable attempt = () -> {
            typed.set(false);
            try {
                commit.accept(field.getText());
            } catch (BadInputException e) {
                field.pseudoClassStateChanged(danger, true);
                hints.show(field, 0, field.getHeight() - 10, String.valueOf(e.getMessage()));
            }
        };
        field.textProperty().addListener((unused, was, is) -> {
            typed.set(field.isFocused() && !is.isBlank());
            if (field.getPseudoClassStates().contains(danger)) {
                field.pseudoClassStateChanged(danger, false);
                hints.hide();
            }
        });
        field.setOnAction(event -> attempt.run());
        field.focusedProperty().addListener((unused, was, focused) -> {
            if (!focused) {
                hints.hide();
                if (typed.get()) {
                    attempt.run();
                }
            }
        });
        return field;
    }

    /** Labels in a bar keep their full width, unless they are elastic. */
    public static HBox bar(Node... children) {
        HBox bar = new HBox(children);
        bar.getStyleClass().add("bar");
        for (Node child : children) {
            if (child instanceof Label label && HBox.getHgrow(label) == null) {
                label.setMinWidth(Region.USE_PREF_SIZE);
            }
        }
        return bar;
    }

    public static Region spacer() {
        Region spacer = new Region();
        HBox.setHgrow(spacer, Priority.ALWAYS);
        return spacer;
    }

    public static <T extends Node> T growing(T node) {
        VBox.setVgrow(node, Priority.ALWAYS);
        HBox.setHgrow(node, Priority.ALWAYS);
        return node;
    }

    public static void setShown(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    /** Green where a change helps and amber where it costs. */
    public static void setTone(Node node, double benefit) {
        node.pseudoClassStateChanged(PseudoClass.getPseudoClass("better"), benefit > 0);
        node.pseudoClassStateChanged(PseudoClass.getPseudoClass("worse"), benefit < 0);
    }

    public static <R> TableColumn<R, String> column(String title, Function<R, String> text) {
        TableColumn<R, String> column = new TableColumn<>(title);
        column.setCellValueFactory(cell -> new ReadOnlyStringWrapper(text.apply(cell.getValue())));
        column.setSortable(false);
        column.setReorderable(false);
        return column;
    }

    public static <T extends Control> T named(T control, String name) {
        control.setAccessibleText(name);
        if (!isExplained(control)) {
            control.setTooltip(tooltip(name));
        }
        return control;
    }

    private static boolean isExplained(Node node) {
        return node.hasProperties() && node.getProperties().containsKey(Terms.class);
    }

    public static Tooltip tooltip(String text) {
        Tooltip tooltip = new Tooltip(text);
        tooltip.setShowDelay(javafx.util.Duration.millis(450));
        tooltip.setShowDuration(javafx.util.Duration.seconds(30));
        tooltip.setWrapText(true);
        tooltip.setMaxWidth(460);
        return tooltip;
    }

    private static <T extends Control> T compact(T control, String id) {
        control.setId(id);
        control.getStyleClass().add("compact");
        control.setMinWidth(Region.USE_PREF_SIZE);
        return control;
    }

    /** Escape closes its palette, and not the dialog around it as well. */
    public static ColorPicker colourPicker() {
        ColorPicker picker = new ColorPicker();
        picker.setOnShown(event -> Window.getWindows().forEach(window -> {
            if (window instanceof PopupControl popup && picker.equals(popup.getStyleableParent())) {
                popup.setConsumeAutoHidingEvents(true);
            }
        }));
        return picker;
    }

    /** Gives a node the plain meaning of its terms as a tooltip, after its accessible name. They are looked up when it is shown. */
    public static <T extends Node> T explained(T node, String... terms) {
        Tooltip tooltip = tooltip("");
        tooltip.setOnShowing(event -> tooltip.setText(
                (node.getAccessibleText() == null ? "" : node.getAccessibleText() + "\n\n") + Terms.explain(terms)));
        node.getProperties().put(Terms.class, List.of(terms));
        if (node instanceof Control control) {
            control.setTooltip(tooltip);
        } else {
            Tooltip.install(node, tooltip);
        }
        return node;
    }
}
