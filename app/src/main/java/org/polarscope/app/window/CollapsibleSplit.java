package org.polarscope.app.window;

import javafx.application.Platform;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;
import javafx.scene.input.MouseEvent;

/** Two panes, either of which can be hidden. Only the user moves the divider: resizing keeps its proportion. */
final class CollapsibleSplit extends SplitPane {
    private final Node first;
    private final Node second;
    private double position;

    CollapsibleSplit(Orientation orientation, Node first, Node second, double position) {
        super(first, second);
        this.first = first;
        this.second = second;
        setOrientation(orientation);
        setPosition(position);
        layoutBoundsProperty().addListener((unused, was, is) -> Platform.runLater(() -> setPosition(this.position)));
        addEventFilter(MouseEvent.MOUSE_RELEASED, event -> {
            if (!event.isStillSincePress() && getItems().size() == 2) {
                this.position = getDividerPositions()[0];
            }
        });
    }

    double position() {
        return position;
    }

    void setPosition(double fraction) {
        position = fraction;
        setDividerPositions(fraction);
    }

    void show(boolean firstShown, boolean secondShown) {
        show(first, firstShown);
        show(second, secondShown);
    }

    private void show(Node pane, boolean shown) {
        if (!shown) {
            getItems().remove(pane);
        } else if (!getItems().contains(pane)) {
            getItems().add(pane.equals(first) ? 0 : getItems().size(), pane);
            setPosition(position);
        }
    }
}
