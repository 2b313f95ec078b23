package org.polarscope.app.view.datapath;

import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.polarscope.app.draw.Box;
import org.polarscope.app.draw.Surface;
import org.polarscope.app.figure.datapath.ReceivedFrame;
import org.polarscope.app.figure.datapath.ReceivedRow;
import org.polarscope.app.model.frame.Player;
import org.polarscope.app.ui.Context;
import org.polarscope.app.ui.FigurePane;

/** The received bits. A click, or Enter or Space, changes one. A click leaves the focus alone, so that the arrow keys go on stepping. */
final class ReceivedPane {
    private static final String KEYS = "Received bits. The arrow keys choose one, and Enter changes it. ";

    final FigurePane pane;

    private final Context context;
    private final Player player;
    private int cursor;

    ReceivedPane(Context context, Player player) {
        this.context = context;
        this.player = player;
        pane = new FigurePane("received", KEYS, context.appearance(), this::paint);
        pane.getStyleClass().add("received");
        pane.setFocusTraversable(true);
        pane.focusedProperty().addListener(unused -> pane.repaint());
        pane.setOnMouseClicked(event -> {
            row().bitAt(event.getX()).ifPresentOrElse(this::change, () -> turnPage(row().arrowAt(event.getX())));
            hover(event);
        });
        pane.setOnScroll(event -> turnPage(-(int) Math.signum(event.getDeltaY() + event.getDeltaX())));
        pane.setOnMouseMoved(this::hover);
        pane.setOnMouseExited(event -> context.hints().hide());
        player.decoding().addListener((unused, was, is) -> moveTo(cursor));
    }

    /** Takes the keys that it needs, while it has the focus. */
    void handle(KeyEvent event) {
        if (!pane.equals(event.getTarget()) || event.isShiftDown() || event.isShortcutDown()) {
            return;
        }
        switch (event.getCode()) {
            case LEFT -> moveTo(cursor - 1);
            case RIGHT -> moveTo(cursor + 1);
            case PAGE_UP -> turnPage(-1);
            case PAGE_DOWN -> turnPage(1);
            case ENTER, SPACE -> change(cursor);
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void paint(Surface surface, Box box) {
        row().draw(surface, pane.isFocused());
    }

    private ReceivedFrame frame() {
        return player.decoding().get().received;
    }

    private ReceivedRow row() {
        return new ReceivedRow(
                frame(),
                new Box(14, 2, Math.max(1, pane.getWidth() - 20), Math.max(1, pane.getHeight() - 6)),
                context.appearance().em(),
                cursor);
    }

    private void change(int bit) {
        moveTo(bit);
        player.changeReceived(bit);
    }

    private void turnPage(int direction) {
        moveTo(Math.floorMod(cursor + direction * row().pageSize(), frame().n()));
    }

    private void moveTo(int bit) {
        cursor = Math.max(0, Math.min(frame().n() - 1, bit));
        pane.setAccessibleText(KEYS + frame().describe(cursor));
        pane.repaint();
    }

    private void hover(MouseEvent event) {
        row().bitAt(event.getX())
                .ifPresentOrElse(
                        bit -> context.hints().show(pane, event.getX(), pane.getHeight(), frame().describe(bit)),
                        context.hints()::hide);
    }
}
