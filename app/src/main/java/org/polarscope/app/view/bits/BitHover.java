package org.polarscope.app.view.bits;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.scene.Cursor;
import org.polarscope.app.figure.bits.RoleMarks;
import org.polarscope.app.text.ChannelWords;
import org.polarscope.app.text.Distances;
import org.polarscope.app.text.EditWords;
import org.polarscope.app.text.LossWords;
import org.polarscope.app.text.Numbers;
import org.polarscope.app.text.Phrases;
import org.polarscope.app.ui.Context;
import org.polarscope.app.ui.FigurePane;
import org.polarscope.app.workspace.Analysis;
import org.polarscope.app.workspace.Workspace;
import org.polarscope.core.alteration.Suggestion;
import org.polarscope.core.code.Edit;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.construction.ErrorProbabilities;
import org.polarscope.core.framing.Role;

/** What the strip and the plot both do for the bit under the pointer. */
final class BitHover {
    private final Context context;
    private final FigurePane pane;

    /** The bits just edited. They get no preview until the pointer leaves them, since it would show the edit undone. */
    private int[] edited = {};

    /** Shows the hint again, for a distance that has been counted since. */
    private Runnable refresh = () -> {};

    BitHover(Context context, FigurePane pane) {
        this.context = context;
        this.pane = pane;
        context.workspace().distances().updates().addListener((unused, was, is) -> refresh.run());
    }

    void toggle(int... bits) {
        PolarCode before = context.workspace().now().code();
        context.workspace().toggle(bits);
        edited = context.workspace().now().code().equals(before) ? new int[0] : bits;
    }

    void exit() {
        edited = new int[0];
        leave();
    }

    void preview(int bit, double x, double y) {
        if (Arrays.stream(edited).anyMatch(one -> one == bit)) {
            leave();
            return;
        }
        edited = new int[0];
        Workspace workspace = context.workspace();
        Edit edit = Edit.toggling(workspace.now().code(), bit);
        Optional<String> refusal =
                workspace.now().link().framing().refusal(workspace.now().code().apply(edit));
        if (refusal.isPresent()) {
            leave();
            pane.setAccessibleHelp(refusal.get());
            context.hints().show(pane, x, y, refusal.get().replace(": ", ":\n"));
            return;
        }
        if (!workspace.selection().preview().get().map(Suggestion::edit).equals(Optional.of(edit))) {
            workspace.preview(edit);
        }
        Suggestion price = workspace.selection().preview().get().orElseThrow();
        ErrorProbabilities probabilities = workspace.now().probabilities();
        Analysis now = workspace.now();
        Role role = now.link().role(bit);
        String summary = EditWords.summary(now.tree(), price, "Matches", "\n");
        String text = Phrases.capitalised(Phrases.edit(edit))
                + (RoleMarks.isMarked(role) ? " (" + RoleMarks.name(role) + ")" : "") + ": "
                + Phrases.price(now.decoder(), price)
                + workspace
                        .now()
                        .predictedLoss()
                        .flatMap(known -> LossWords.sentence(known.of(edit)))
                        .map(loss -> "\n" + Phrases.capitalised(loss))
                        .orElse("")
                + "\n" + Distances.title(now.link()) + ": "
                + Distances.change(now.distanceOf(now.code()), now.distanceAfter(edit))
                + (now.decoder().decidesAsSc() ? "\nError probability " : "\nSC's error probability ")
                + (probabilities.isEstimate() ? "≈ " : "")
                + Numbers.scientificOfLog(probabilities.shown(probabilities.log(bit))) + " at "
                + ChannelWords.noise(probabilities)
                + (summary.isEmpty() ? "" : "\n" + summary);
        pane.setCursor(Cursor.HAND);
        pane.setAccessibleHelp(text);
        context.hints().show(pane, x, y, text);
        refresh = () -> {
            if (workspace.selection().preview().get().filter(price::equals).isPresent()) {
                preview(bit, x, y);
            }
        };
    }

    void leave() {
        refresh = () -> {};
        pane.setCursor(Cursor.DEFAULT);
        context.workspace().endPreview();
        context.hints().hide();
    }

    /** The bits of the previewed edit. */
    IntStream previewed() {
        return context.workspace().selection().preview().get().stream()
                .flatMapToInt(preview -> Arrays.stream(preview.edit().bits()));
    }
}
