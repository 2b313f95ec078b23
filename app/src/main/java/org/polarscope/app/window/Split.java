package org.polarscope.app.window;

import javafx.application.Platform;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;
import javafx.scene.input.MouseEvent;

/** Two panes, of which the second can be put away. Only the user moves the divider: resizing keeps its proportion. */
final class Split extends SplitPane {
    private final Node second;
    private double position;

    Split(Orientation orientation, Node first, Node second, double position) {
        super(first, second);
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

    void showSecond(boolean shown) {
        if (!shown) {
            getItems().remove(second);
        } else if (getItems().size() == 1) {
            getItems().add(second);
            setPosition(position);
        }
    }
}
