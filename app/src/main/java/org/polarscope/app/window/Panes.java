package org.polarscope.app.window;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Orientation;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.polarscope.app.ui.Appearance;
import org.polarscope.app.ui.Controls;
import org.polarscope.app.view.errorrate.ErrorRateView;

/** The window's three split panes, and which of their parts are in sight. A presentation shows one part alone. */
final class Panes {
    /** The parts that a presentation can show in place of a tab. */
    enum SidePanel {
        CHART("Error rate"),
        RELIABILITIES("Reliabilities"),
        SUGGESTIONS("Suggestions");

        final String label;

        SidePanel(String label) {
            this.label = label;
        }
    }

    /** Below this height, in ems of the figures, the datapath needs the strip's room. */
    private static final double CRAMPED = 44;

    /** The panel that has the whole window, if any. */
    final ObjectProperty<Optional<SidePanel>> alone = new SimpleObjectProperty<>(Optional.empty());

    private final CenterTabs tabs;
    private final Map<SidePanel, javafx.scene.Node> panels;
    private final javafx.scene.Node strip;
    private final Appearance appearance;
    private final CollapsibleSplit whole;
    private final CollapsibleSplit centre;
    private final CollapsibleSplit side;

    Panes(
            CenterTabs tabs,
            javafx.scene.Node strip,
            Region reliability,
            ErrorRateView errorRate,
            javafx.scene.Node suggestions,
            Appearance appearance) {
        this.tabs = tabs;
        this.strip = strip;
        this.appearance = appearance;
        panels = Map.of(
                SidePanel.CHART, errorRate, SidePanel.RELIABILITIES, reliability, SidePanel.SUGGESTIONS, suggestions);
        VBox upper = new VBox(Controls.growing(tabs), strip);
        upper.setMinWidth(0);
        reliability.setMinSize(0, 0);
        reliability.getStyleClass().add("reliability-view");
        centre = new CollapsibleSplit(Orientation.VERTICAL, upper, reliability, 0.77);
        centre.setMinWidth(560);
        side = new CollapsibleSplit(Orientation.VERTICAL, errorRate, suggestions, 0.52);
        side.setId("side");
        whole = new CollapsibleSplit(Orientation.HORIZONTAL, centre, side, 0.712);
        errorRate.filling().addListener((unused, was, fills) -> {
            if (fills != isAlone(SidePanel.CHART)) {
                alone.set(fills ? Optional.of(SidePanel.CHART) : Optional.empty());
            }
        });
        alone.addListener((unused, was, is) -> {
            errorRate.filling().set(isAlone(SidePanel.CHART));
            arrange();
        });
        tabs.selected.addListener((unused, was, is) -> {
            alone.set(Optional.empty());
            arrange();
        });
        whole.heightProperty().addListener((unused, was, is) -> fitStrip());
        appearance.onChange(this::arrange);
    }

    CollapsibleSplit whole() {
        return whole;
    }

    List<CollapsibleSplit> all() {
        return List.of(whole, centre, side);
    }

    boolean isAlone(SidePanel panel) {
        return alone.get().equals(Optional.of(panel));
    }

    /** In a presentation, shows the side panel that has the control with this id, or else the tab. */
    void present(String id) {
        if (appearance.presentation().get()) {
            alone.set(Arrays.stream(SidePanel.values())
                    .filter(panel -> Objects.requireNonNull(panels.get(panel)).lookup("#" + id) != null)
                    .findFirst());
        }
    }

    private void arrange() {
        CenterTabs.Tab tab = tabs.selected.get();
        boolean together = alone.get().isEmpty() && !appearance.presentation().get();
        boolean sideAlone = isAlone(SidePanel.CHART) || isAlone(SidePanel.SUGGESTIONS);
        whole.show(!sideAlone, sideAlone || (together && tab.withSide));
        centre.show(
                !isAlone(SidePanel.RELIABILITIES),
                isAlone(SidePanel.RELIABILITIES) || (together && tab.withReliability));
        side.show(!isAlone(SidePanel.SUGGESTIONS), !isAlone(SidePanel.CHART));
        fitStrip();
    }

    private void fitStrip() {
        CenterTabs.Tab tab = tabs.selected.get();
        boolean roomy = tab != CenterTabs.Tab.DATAPATH || whole.getHeight() >= CRAMPED * appearance.em();
        Controls.setShown(
                strip, appearance.presentation().get() ? tab == CenterTabs.Tab.TREE : !tab.isForLectures() && roomy);
    }
}
