package org.polarscope.app.view.learn;

import java.net.URL;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.image.ImageView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.StrongEmphasis;
import org.polarscope.app.assets.ManualPage;
import org.polarscope.app.model.manual.ManualModel;
import org.polarscope.app.ui.Controls;

/** Turns the Markdown of a manual page into controls. */
record PageBlocks(ManualModel model, ManualPage page) {
    /** A table's column is never given less room, or more, than a cell of so many characters. */
    private static final int SHORTEST_CELL = 9;

    private static final int LONGEST_CELL = 70;

    List<Region> within(Node parent) {
        return ManualPage.children(parent).map(this::block).toList();
    }

    private Region block(Node node) {
        if (node instanceof Heading heading) {
            return words(heading, "strong", "level-" + heading.getLevel());
        }
        if (node instanceof Paragraph) {
            return node.getFirstChild() instanceof Image image ? picture(image) : words(node);
        }
        if (node instanceof ListBlock) {
            return list(node);
        }
        return node instanceof TableBlock
                ? table(node)
                : listing(ManualPage.text(node).stripTrailing());
    }

    private TextFlow words(Node parent, String... styles) {
        TextFlow flow = new TextFlow();
        flow.setLineSpacing(2);
        ManualPage.children(parent).forEach(child -> add(flow, child, List.of(styles)));
        return flow;
    }

    private void add(TextFlow flow, Node node, List<String> styles) {
        Optional<ManualModel.ManualPlace> target =
                node instanceof Link link ? model.target(page, link.getDestination()) : Optional.empty();
        if (target.isPresent()) {
            Hyperlink link = new Hyperlink(ManualPage.text(node));
            link.setMnemonicParsing(false);
            link.setOnAction(event -> model.go(target.get()));
            flow.getChildren().add(link);
            return;
        }
        Text text = new Text(ManualPage.text(node));
        text.getStyleClass().add("words");
        text.getStyleClass().addAll(styles);
        if (node instanceof Code) {
            text.getStyleClass().add("code");
        } else if (node instanceof StrongEmphasis || node instanceof Emphasis) {
            text.getStyleClass().add("strong");
        }
        flow.getChildren().add(text);
    }

    private Region list(Node list) {
        VBox rows = new VBox(4);
        int number =
                list instanceof OrderedList ordered ? Objects.requireNonNullElse(ordered.getMarkerStartNumber(), 1) : 0;
        for (Node item : ManualPage.children(list).toList()) {
            Label marker = Controls.label(list instanceof OrderedList ? number++ + "." : "•", "marker");
            rows.getChildren()
                    .add(new HBox(
                            marker, Controls.growing(new VBox(6, within(item).toArray(Region[]::new)))));
        }
        return rows;
    }

    private Region table(Node table) {
        List<List<TableCell>> rows = ManualPage.within(table, TableRow.class)
                .map(row -> ManualPage.within(row, TableCell.class).toList())
                .toList();
        double[] lengths = new double[rows.get(0).size()];
        GridPane grid = new GridPane();
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < lengths.length; column++) {
                TableCell cell = rows.get(row).get(column);
                TextFlow flow = row == 0 ? words(cell, "strong") : words(cell);
                flow.getStyleClass().add("cell-words");
                grid.add(flow, column, row);
                lengths[column] = Math.max(
                        lengths[column],
                        Math.max(
                                SHORTEST_CELL,
                                Math.min(LONGEST_CELL, ManualPage.text(cell).length() + 3)));
            }
        }
        for (double length : lengths) {
            ColumnConstraints column = new ColumnConstraints();
            column.setPercentWidth(100 * length / Arrays.stream(lengths).sum());
            grid.getColumnConstraints().add(column);
        }
        return grid;
    }

    /** JavaFX reads no SVG, so such a picture is given by its description. */
    private Region picture(Image image) {
        Optional<URL> file =
                page.image(image.getDestination()).filter(url -> !url.getPath().endsWith(".svg"));
        if (file.isEmpty()) {
            return words(image, "faint");
        }
        ImageView view = new ImageView(new javafx.scene.image.Image(file.get().toExternalForm(), true));
        view.setPreserveRatio(true);
        view.setFitWidth(620);
        view.setAccessibleText(ManualPage.text(image));
        return new VBox(view);
    }

    private static Region listing(String text) {
        Label listing = Controls.paragraph("", "listing");
        listing.setText(text);
        listing.setContextMenu(new ContextMenu(Controls.item(
                "Copy", () -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text)))));
        return listing;
    }
}
