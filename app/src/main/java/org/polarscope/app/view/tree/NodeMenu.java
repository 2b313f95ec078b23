package org.polarscope.app.view.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextField;
import org.polarscope.app.figure.tree.PlacedNode;
import org.polarscope.app.figure.tree.TreeLayout;
import org.polarscope.app.text.EditWords;
import org.polarscope.app.text.Phrases;
import org.polarscope.app.ui.Context;
import org.polarscope.app.ui.Controls;
import org.polarscope.app.ui.Form;
import org.polarscope.app.ui.SearchMarks;
import org.polarscope.app.workspace.Workspace;
import org.polarscope.core.alteration.Advisor;
import org.polarscope.core.alteration.Suggestion;
import org.polarscope.core.code.Block;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.io.Annotation;

/** What can be done to a node: its suggested edits, expanding it, annotating it, and marking it for searches. */
final class NodeMenu extends ContextMenu {
    private static final int MAX_MATCHES = 10;
    private static final int MARKED_MATCHES = 3;

    private final Context context;
    private final Workspace workspace;
    private final TreeCanvas canvas;

    NodeMenu(Context context, TreeCanvas canvas) {
        this.context = context;
        this.canvas = canvas;
        workspace = context.workspace();
        setOnHidden(event -> workspace.endPreview());
        setOnShown(event -> getItems().stream()
                .filter(item -> item.getStyleableNode() != null)
                .forEach(item -> item.getStyleableNode().focusedProperty().addListener((unused, was, focused) -> {
                    if (focused && isShowing()) {
                        workspace
                                .selection()
                                .preview()
                                .set(
                                        item.getUserData() instanceof Suggestion single
                                                ? Optional.of(single)
                                                : Optional.empty());
                    }
                })));
    }

    void fill(PlacedNode placed) {
        Block block = placed.block();
        List<Suggestion> matches = workspace.now().advisor().blockEdits().stream()
                .filter(single -> Arrays.stream(single.edit().bits()).anyMatch(block::contains))
                .limit(MAX_MATCHES)
                .toList();
        List<MenuItem> items =
                new ArrayList<>(matches.stream().map(this::matchItem).toList());
        if (items.isEmpty()) {
            items.add(Controls.item(
                    Advisor.usesCriteriaAlone(workspace.now().decoder())
                            ? "No criterion matches here"
                            : "No suggestion here",
                    () -> {}));
            items.get(0).setDisable(true);
        }
        items.add(new SeparatorMenuItem());
        if (placed.hidesChildren() || canvas.isExpanded(block)) {
            items.add(Controls.item(
                    canvas.isExpanded(block) ? "Collapse" : "Expand to the plain tree",
                    () -> canvas.toggleExpanded(placed)));
        }
        items.add(Controls.item(
                annotationOf(block).isPresent() ? "Edit the caption…" : "Circle and caption…", () -> annotate(block)));
        annotationOf(block)
                .ifPresent(old -> items.add(
                        Controls.item("Remove the circle", () -> change("Remove a circle", list -> list.remove(old)))));
        items.add(new SeparatorMenuItem());
        items.addAll(SearchMarks.items(
                workspace.selection(),
                IntStream.range(block.offset(), block.end()).boxed().toList(),
                worthTrying(block, matches),
                Phrases.range(block)));
        getItems().setAll(items);
    }

    void annotate(Block block) {
        Optional<Annotation> old = annotationOf(block);
        Form form = new Form();
        TextField caption =
                form.text("caption", "Caption", old.map(Annotation::caption).orElse(""));
        form.note(
                "With no caption the circle is only numbered. Up to three characters replace the number. Annotations are saved with the document.");
        context.dialogs().form("Circle " + Phrases.range(block), "Apply", form, () -> {
            Annotation annotation = new Annotation(block, caption.getText().strip());
            change(
                    "Circle " + Phrases.range(block),
                    list -> old.ifPresentOrElse(
                            was -> list.set(list.indexOf(was), annotation), () -> list.add(annotation)));
        });
    }

    private void change(String label, Consumer<List<Annotation>> edit) {
        List<Annotation> list = new ArrayList<>(workspace.now().document().annotations());
        edit.accept(list);
        workspace.change(label, workspace.now().document().withAnnotations(list));
    }

    /** An edit may have fused the circled node into this one. */
    private Optional<Annotation> annotationOf(Block block) {
        TreeLayout layout = canvas.figure().layout();
        return workspace.now().document().annotations().stream()
                .filter(one -> layout.covering(one.block()).block().equals(block))
                .findFirst();
    }

    /** The bits of its best matches, or else its least reliable information bit and its most reliable frozen one. */
    private List<Integer> worthTrying(Block block, List<Suggestion> matches) {
        if (!matches.isEmpty()) {
            return matches.stream()
                    .limit(MARKED_MATCHES)
                    .flatMapToInt(single -> Arrays.stream(single.edit().bits()))
                    .distinct()
                    .sorted()
                    .boxed()
                    .toList();
        }
        PolarCode code = workspace.now().code();
        List<Integer> bestFirst = Arrays.stream(workspace.now().probabilities().order())
                .filter(block::contains)
                .boxed()
                .toList();
        return Stream.concat(
                        bestFirst.stream()
                                .filter(bit -> !code.isInformation(bit))
                                .limit(1),
                        bestFirst.stream().filter(code::isInformation).reduce((better, worse) -> worse).stream())
                .toList();
    }

    private MenuItem matchItem(Suggestion single) {
        MenuItem item = Controls.item(
                EditWords.of(workspace.now().tree(), single).title() + "  ("
                        + workspace.now().price(single) + ")",
                () -> workspace.apply(single.edit()));
        item.setUserData(single);
        return item;
    }
}
