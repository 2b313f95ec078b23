package org.polarscope.app.window;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.polarscope.app.ui.Controls;
import org.polarscope.app.ui.View;
import org.polarscope.core.framing.Framing;
import org.polarscope.core.link.Link;

/** The tab bar, with the chosen view's tools beside it. A view is built when it is first shown. */
final class CenterTabs extends VBox {
    /** What a tab shows around itself. */
    enum Tab {
        TREE("Tree", true, true),
        DATAPATH("Datapath", false, false),
        SEARCH("Search", true, false),
        COMPARE("Compare", false, false),
        CHAIN("Chain", false, false),
        POLARISATION("Polarisation", false, false),
        ENCODER("Encoder", false, false);

        /**
         * Whether it is the Polarisation or the Encoder tab. They open from the Learn menu, and have buttons only while
         * one is shown.
         */
        boolean isForLectures() {
            return this == POLARISATION || this == ENCODER;
        }

        final String label;
        final boolean withSide;
        final boolean withReliability;

        Tab(String label, boolean withSide, boolean withReliability) {
            this.label = label;
            this.withSide = withSide;
            this.withReliability = withReliability;
        }
    }

    final ObjectProperty<Tab> selected = new SimpleObjectProperty<>(Tab.TREE);

    /** The tabs that apply to the open code. Another has a button only while it is shown. */
    final ObjectProperty<Set<Tab>> offered = new SimpleObjectProperty<>(Set.of());

    private final Function<Tab, View> factory;
    private final Map<Tab, View> views = new EnumMap<>(Tab.class);
    private final Map<Tab, List<Node>> toolsByTab = new EnumMap<>(Tab.class);
    private final HBox bar = Controls.bar();
    private final BooleanProperty withButtons = new SimpleBooleanProperty(true);
    private final HBox tools = new HBox(4);
    private final StackPane body = new StackPane();

    CenterTabs(Function<Tab, View> factory, Node... sharedTools) {
        this.factory = factory;
        bar.getStyleClass().add("tab-bar");
        for (Tab tab : Tab.values()) {
            ToggleButton button = new ToggleButton(tab.label);
            button.setId("tab-" + tab.name().toLowerCase(Locale.ROOT));
            Controls.explained(button, tab == Tab.TREE ? "Decoder tree" : tab.label);
            button.getStyleClass().add("tab-button");
            button.setMinWidth(Region.USE_PREF_SIZE);
            button.setSelected(tab == selected.get());
            button.setOnAction(event -> {
                button.setSelected(true);
                selected.set(tab);
            });
            selected.addListener((unused, was, is) -> button.setSelected(is == tab));
            button.visibleProperty()
                    .bind(Bindings.createBooleanBinding(
                                    () -> selected.get() == tab
                                            || (tab.isForLectures()
                                                    && selected.get().isForLectures())
                                            || offered.get().contains(tab),
                                    selected,
                                    offered)
                            .and(withButtons));
            button.managedProperty().bind(button.visibleProperty());
            bar.getChildren().add(button);
        }
        tools.setAlignment(Pos.CENTER_RIGHT);
        bar.getChildren().addAll(Controls.spacer(), tools);
        bar.getChildren().addAll(sharedTools);
        body.setMinSize(0, 0);
        getChildren().addAll(bar, Controls.growing(body));
        setMinWidth(0);
        selected.addListener((unused, was, is) -> {
            view(was).setActive(false);
            show(is);
        });
        offered.addListener((unused, was, is) -> {
            if (was.contains(selected.get()) && !is.contains(selected.get())) {
                selected.set(Tab.TREE);
            }
        });
        show(selected.get());
    }

    static Set<Tab> applyingTo(Link link) {
        return EnumSet.range(Tab.TREE, link.framing().equals(Framing.BARE) ? Tab.COMPARE : Tab.CHAIN);
    }

    /** Says when the bar is shown, and when it has the tabs' buttons beside the tools. */
    void bindBar(ObservableValue<Boolean> shown, ObservableValue<Boolean> buttons) {
        bar.visibleProperty().bind(shown);
        bar.managedProperty().bind(shown);
        withButtons.bind(buttons);
    }

    View view(Tab tab) {
        return views.computeIfAbsent(tab, factory);
    }

    private void show(Tab tab) {
        View view = view(tab);
        body.getChildren().setAll(view.content());
        tools.getChildren().setAll(toolsByTab.computeIfAbsent(tab, unused -> view.tools()));
        view.setActive(true);
    }
}
