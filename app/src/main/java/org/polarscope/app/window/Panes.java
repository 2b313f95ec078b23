package org.polarscope.app.window;

import java.util.List;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.polarscope.app.ui.Appearance;
import org.polarscope.app.ui.Controls;

/**
 * The window's three split panes. A tab that needs the room hides the side column, the reliability plot or the strip.
 */
record Panes(CollapsibleSplit whole, CollapsibleSplit centre, CollapsibleSplit side) {
    /** Below this height, in ems of the figures, the datapath needs the strip's room. */
    private static final double CRAMPED = 40;

    static Panes of(
            CenterTabs tabs, Node strip, Region reliability, Node errorRate, Node suggestions, Appearance appearance) {
        VBox upper = new VBox(Controls.growing(tabs), strip);
        upper.setMinWidth(0);
        reliability.setMinSize(0, 0);
        CollapsibleSplit centre = new CollapsibleSplit(Orientation.VERTICAL, upper, reliability, 0.77);
        centre.setMinWidth(560);
        CollapsibleSplit side = new CollapsibleSplit(Orientation.VERTICAL, errorRate, suggestions, 0.52);
        side.setId("side");
        CollapsibleSplit whole = new CollapsibleSplit(Orientation.HORIZONTAL, centre, side, 0.712);
        tabs.selected.addListener((unused, was, tab) -> {
            whole.showSecond(tab.withSide);
            centre.showSecond(tab.withReliability);
        });
        Runnable fitStrip = () -> Controls.setShown(
                strip,
                !tabs.selected.get().isForLectures()
                        && (tabs.selected.get() != CenterTabs.Tab.DATAPATH
                                || whole.getHeight() >= CRAMPED * appearance.em()));
        tabs.selected.addListener((unused, was, is) -> fitStrip.run());
        whole.heightProperty().addListener((unused, was, is) -> fitStrip.run());
        appearance.onChange(fitStrip);
        return new Panes(whole, centre, side);
    }

    void fillWithChart(boolean filled) {
        whole.showFirst(!filled);
        side.showSecond(!filled);
    }

    List<CollapsibleSplit> all() {
        return List.of(whole, centre, side);
    }
}
