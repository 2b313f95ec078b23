package org.polarscope.app.view.datapath;

import java.util.List;
import java.util.Optional;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import org.polarscope.app.model.explanation.Explanation;
import org.polarscope.app.model.explanation.PathWords;
import org.polarscope.app.model.frame.Decoding;
import org.polarscope.app.model.frame.Player;
import org.polarscope.app.ui.Controls;
import org.polarscope.core.trace.PathHistory;

/** A list's step worked out, and how the frame ends. */
final class PathsInspector extends VBox {
    private final Player player;
    private final Label title = Controls.paragraph("step-title", "heading");
    private final Label worked = Controls.paragraph("step-worked", "worked");
    private final Label why = Controls.paragraph("step-why", "muted", "small");
    private final Label verdict = Controls.paragraph("verdict", "small", "change");

    PathsInspector(Player player) {
        this.player = player;
        ScrollPane text = new ScrollPane(new VBox(4, title, worked, why));
        text.setFitToWidth(true);
        text.setId("step-text");
        getChildren().addAll(Controls.growing(text), verdict);
        getStyleClass().add("inspector");
        setMinHeight(0);
        player.step().addListener((unused, was, is) -> update());
        player.paths().addListener((unused, was, is) -> update());
        update();
    }

    private void update() {
        Optional<PathHistory> history = player.paths().get();
        Decoding decoding = player.decoding().get();
        Explanation explanation = history.map(known -> new PathWords(known, decoding.received.values())
                        .explain(player.step().get()))
                .orElse(new Explanation("Decoding…", "", List.of()));
        title.setText(explanation.title());
        why.setText(explanation.why());
        worked.setText(String.join("\n", explanation.worked()));
        Controls.setShown(worked, !explanation.worked().isEmpty());
        verdict.setText(history.map(known ->
                        new PathWords(known, decoding.received.values()).verdict(decoding.received.unknownNote())
                                + decoding.listGuesses().note()
                                + decoding.dataNote())
                .orElse(""));
        Controls.setTone(
                verdict,
                history.filter(PathHistory::isSentKnown)
                        .map(known -> known.chosen().sent() ? 1 : -1)
                        .orElse(0));
    }
}
