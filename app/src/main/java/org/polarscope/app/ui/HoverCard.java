package org.polarscope.app.ui;

import java.util.Optional;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;

/** The card that follows the pointer or the keyboard cursor over a figure. It appears at once, unlike a tooltip. */
public final class HoverCard extends Pane {
    private static final double GAP = 14;

    private final Label card = new Label();
    private final Region ring = new Region();

    public HoverCard() {
        card.setId("hint");
        card.setWrapText(true);
        card.setVisible(false);
        card.setManaged(false);
        ring.setId("pointer");
        ring.setManaged(false);
        ring.setVisible(false);
        getChildren().addAll(ring, card);
        setMouseTransparent(true);
    }

    /** Near a point of a node, and inside the window. */
    public void show(javafx.scene.Node owner, double x, double y, String text) {
        card.setText(text);
        card.setVisible(true);
        card.applyCss();
        double width =
                Math.min(Math.ceil(card.prefWidth(-1)) + 1, 38 * card.getFont().getSize());
        double height = Math.ceil(card.prefHeight(width));
        Point2D at = sceneToLocal(owner.localToScene(x, y));
        double top = at.getY() + GAP + height <= getHeight() ? at.getY() + GAP : at.getY() - GAP - height;
        card.resizeRelocate(
                Math.rint(Math.max(4, Math.min(at.getX() + GAP / 2, getWidth() - width - 4))),
                Math.rint(Math.max(4, top)),
                width,
                height);
    }

    public void hide() {
        card.setVisible(false);
    }

    /** Rings the control that a lesson is talking about. */
    public void point(Optional<javafx.scene.Node> target) {
        ring.setVisible(target.isPresent());
        target.ifPresent(node -> {
            Bounds bounds = sceneToLocal(node.localToScene(node.getLayoutBounds()));
            // A paragraph fills its bounds. A headline number has room in its own line, and captions close by.
            boolean paragraph = node instanceof Label label
                    && (label.isWrapText() || label.getStyleClass().contains("elastic"));
            double margin = bounds.getWidth() > 400 && !paragraph ? 0 : 4;
            double above = node instanceof Label && !paragraph ? 0 : margin;
            ring.resizeRelocate(
                    bounds.getMinX() - margin,
                    bounds.getMinY() - above,
                    bounds.getWidth() + 2 * margin,
                    bounds.getHeight() + 2 * above);
        });
    }
}
