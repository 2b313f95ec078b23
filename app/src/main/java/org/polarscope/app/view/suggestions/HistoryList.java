package org.polarscope.app.view.suggestions;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import org.jspecify.annotations.Nullable;
import org.polarscope.app.text.ChannelWords;
import org.polarscope.app.text.Decoders;
import org.polarscope.app.workspace.History;
import org.polarscope.app.workspace.Workspace;
import org.polarscope.core.link.Link;

/** Every state of the document, with its branches. Choosing one goes to it. */
final class HistoryList extends ListView<History.HistoryLine> {
    /** Deeper branches are indented no further, so that their text stays in sight. */
    private static final int DEEPEST = 5;

    private final Workspace workspace;
    private Set<Integer> ancestry = Set.of();
    private boolean following;

    HistoryList(Workspace workspace) {
        this.workspace = workspace;
        setId("history");
        setAccessibleText("History. Indented states are branches that were left.");
        getStyleClass().add("rows");
        setCellFactory(unused -> new ListCell<>() {
            @Override
            protected void updateItem(History.@Nullable HistoryLine line, boolean empty) {
                super.updateItem(line, empty);
                setPrefWidth(0);
                boolean known = line != null
                        && line.index() < workspace.history().revisions().size();
                setText(line != null && known ? describe(line) : null);
                setOpacity(line == null || ancestry.contains(line.index()) ? 1 : 0.65);
            }
        });
        visibleProperty().addListener((unused, was, is) -> follow());
        workspace.analysis().addListener((unused, was, is) -> follow());
        workspace.countUpdates().addListener((unused, was, is) -> {
            if (isVisible()) {
                refresh();
            }
        });
        getSelectionModel().selectedItemProperty().addListener((unused, was, line) -> {
            if (!following && line != null) {
                workspace.revisit(line.index());
            }
        });
        follow();
    }

    private void follow() {
        if (!isVisible()) {
            return;
        }
        following = true;
        History history = workspace.history();
        List<History.HistoryLine> lines = history.lines();
        int row = lines.stream()
                .map(History.HistoryLine::index)
                .toList()
                .indexOf(history.position().get());
        ancestry = history.ancestry();
        if (!getItems().equals(lines)) {
            getItems().setAll(lines);
            scrollTo(Math.max(0, row - 3));
        }
        getSelectionModel().select(row);
        refresh();
        following = false;
    }

    /** Every loss is against the present baseline, so that the states can be compared. */
    private String describe(History.HistoryLine line) {
        History.Revision revision = workspace.history().revisions().get(line.index());
        Link link = revision.document()
                .link()
                .withArithmetic(workspace.now().target().arithmetic());
        String loss = Optional.of(link)
                .filter(own -> own.channel().equals(workspace.now().channel()))
                .flatMap(workspace.losses()::of)
                .map(known -> ChannelWords.lossOrInterval(link.channel(), known) + " · ")
                .orElse("");
        String indent = "     ".repeat(Math.min(DEEPEST, line.depth()));
        return (line.startsBranch() ? indent.substring(4) + "↳ " : indent)
                + Decoders.time(link.decoder(), revision.cycles()) + " · " + loss + revision.label();
    }
}
