package org.polarscope.app.view.datapath;

import javafx.scene.layout.VBox;
import org.polarscope.app.draw.Box;
import org.polarscope.app.draw.Ink;
import org.polarscope.app.draw.Scaled;
import org.polarscope.app.draw.Surface;
import org.polarscope.app.figure.datapath.Values;
import org.polarscope.app.figure.paths.PathsFigure;
import org.polarscope.app.model.explanation.PathWords;
import org.polarscope.app.model.frame.Playback;
import org.polarscope.app.model.frame.Player;
import org.polarscope.app.ui.Context;
import org.polarscope.app.ui.Controls;
import org.polarscope.app.ui.FigurePane;
import org.polarscope.core.trace.PathHistory;

/** The tree of a list's paths. A click on a column goes to its step. */
final class PathsPane extends VBox {
    /** The text shrinks this far to keep a short list's boxes in a low window. A long list is clearer without them. */
    private static final double SMALLEST = 0.6;

    /** It shrinks this far to show the whole frame at once. */
    private static final double SMALLEST_WHOLE = 0.8;

    private static final int SHORT_LIST = 8;

    private final Context context;
    private final Player player;
    private final FigurePane pane;

    PathsPane(Context context, Player player, Playback playback) {
        this.context = context;
        this.player = player;
        pane = new FigurePane("paths", "The list's paths", context.appearance(), this::paint).focusable();
        getStyleClass().add("diagram-pane");
        getChildren().add(Controls.growing(pane));
        setMinWidth(0);
        pane.setOnMouseClicked(event -> player.paths()
                .get()
                .flatMap(history -> figure(history).turnAt(event.getX() / scale(history)))
                .ifPresent(turn -> playback.jump(() -> player.seek(turn.step()))));
        player.step().addListener((unused, was, is) -> update());
        player.paths().addListener((unused, was, is) -> update());
        update();
    }

    void focus() {
        pane.requestFocus();
    }

    private void update() {
        pane.setAccessibleText("The list's paths. "
                + player.paths()
                        .get()
                        .map(history -> new PathWords(history, values())
                                .standing(player.step().get().index()))
                        .orElse(""));
        pane.repaint();
    }

    private double scale(PathHistory history) {
        double fit = (pane.getHeight() - 8)
                / (PathsFigure.labelledHeight(history) * context.appearance().em());
        double whole = (pane.getWidth() - 12)
                / (PathsFigure.wholeWidth(history, values())
                        * context.appearance().em());
        return history.link().decoder().paths() <= SHORT_LIST && fit >= SMALLEST
                ? Math.min(Math.min(1, fit), whole >= SMALLEST_WHOLE ? whole : 1)
                : 1;
    }

    private PathsFigure figure(PathHistory history) {
        double scale = scale(history);
        Box box = new Box(6 / scale, 4 / scale, (pane.getWidth() - 12) / scale, (pane.getHeight() - 8) / scale);
        return new PathsFigure(
                history,
                values(),
                player.step().get().index(),
                box,
                context.appearance().em(),
                true);
    }

    private void paint(Surface surface, Box box) {
        player.paths()
                .get()
                .ifPresentOrElse(
                        history -> figure(history).draw(new Scaled(surface, scale(history), 0, 0, surface.em())),
                        () -> surface.text(
                                surface.type(Ink.MUTED).centred(), "Decoding…", box.centreX(), box.centreY()));
    }

    private Values values() {
        return player.decoding().get().received.values();
    }
}
