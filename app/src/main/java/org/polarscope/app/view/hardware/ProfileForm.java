package org.polarscope.app.view.hardware;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.geometry.Pos;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.polarscope.app.text.Numbers;
import org.polarscope.app.ui.Controls;
import org.polarscope.app.ui.Form;
import org.polarscope.core.BadInputException;
import org.polarscope.core.Limits;
import org.polarscope.core.tree.CustomLeaf;
import org.polarscope.core.tree.DecoderProfile;
import org.polarscope.core.tree.internal.nodes.Catalogue;
import org.polarscope.core.tree.internal.nodes.NodeKind;

/** A decoder profile as fields. */
final class ProfileForm extends VBox {
    private static final List<Integer> COLOURS = List.of(0x12898f, 0xe5534b, 0x0969da, 0xbf3989, 0x7d4e00);

    private static final List<Integer> TYPE_LIMITS = IntStream.concat(
                    IntStream.of(0), IntStream.iterate(8, n -> n <= Limits.MAX_LENGTH, n -> 2 * n))
            .boxed()
            .toList();

    private final Map<NodeKind, CheckBox> nodes = new LinkedHashMap<>();
    private final Form form = new Form();
    private final TextField repLimit = form.text("rep-limit", "Longest Rep", "");
    private final ChoiceBox<Integer> typeLimit = form.choice(
            "type-limit", "Types I to V", TYPE_LIMITS, 0, limit -> limit == 0 ? "None" : "Up to " + limit + " bits");
    private final TextField depths = form.text("spc-depths", "SPC length: depth", "");
    private final TextField overhead = form.text("overhead", "Overhead cycles", "");
    private final TextField parallelism = form.text("editor-parallelism", "LLRs a cycle, P", "");
    private final TextField clock = form.text("editor-clock", "Clock in MHz", "");
    private final VBox leaves = new VBox(3);
    private final Runnable onChange;
    private DecoderProfile base = DecoderProfile.LOW_RATE;

    ProfileForm(Runnable onChange) {
        super(8);
        this.onChange = onChange;
        FlowPane switches = new FlowPane(12, 6);
        typeLimit.getStyleClass().add("compact");
        typeLimit.valueProperty().addListener((unused, was, is) -> onChange.run());
        for (NodeKind type : Catalogue.OPTIONAL) {
            CheckBox box = new CheckBox(type.label());
            box.setId("node-" + type.label());
            box.selectedProperty().addListener((unused, was, is) -> onChange.run());
            nodes.put(type, box);
            switches.getChildren().add(box);
        }
        for (TextField field : List.of(repLimit, depths, overhead, parallelism, clock)) {
            field.getStyleClass().add("compact");
            field.textProperty().addListener((unused, was, is) -> onChange.run());
        }
        ScrollPane scroll = new ScrollPane(leaves);
        scroll.setFitToWidth(true);
        scroll.setPrefHeight(110);
        HBox heading = new HBox(
                Controls.label("Custom leaves", "heading"),
                Controls.spacer(),
                Controls.button("add-leaf", "Add a leaf", () -> addLeaf("00000101")));
        heading.setAlignment(Pos.CENTER_LEFT);
        getChildren().addAll(Controls.label("Nodes", "heading"), switches, form, heading, Controls.growing(scroll));
    }

    /** The textbook decoders have no hardware to edit, so they start from the low-rate decoder. */
    void show(DecoderProfile given) {
        DecoderProfile profile = given.isTextbook() ? DecoderProfile.LOW_RATE.withTimingOf(given) : given;
        base = profile.base();
        nodes.forEach((type, box) -> box.setSelected(profile.has(type)));
        typeLimit.setValue(profile.typeLimit());
        repLimit.setText(String.valueOf(profile.repLimit()));
        depths.setText(profile.spcDepths().entrySet().stream()
                .map(entry -> entry.getKey() + ":" + entry.getValue())
                .collect(Collectors.joining(", ")));
        overhead.setText(String.valueOf(profile.overhead()));
        parallelism.setText(String.valueOf(profile.parallelism()));
        clock.setText(Numbers.plain(profile.clockMHz()));
        leaves.getChildren().setAll(profile.leaves().stream().map(this::row).toList());
        onChange.run();
    }

    void addLeaf(String pattern) {
        int count = leaves.getChildren().size();
        leaves.getChildren()
                .add(row(new CustomLeaf("Leaf" + (count + 1), pattern, COLOURS.get(count % COLOURS.size()), 1)));
        onChange.run();
    }

    DecoderProfile profile() {
        Map<Integer, Integer> byLength = new TreeMap<>();
        for (String entry : depths.getText().split(",", -1)) {
            String[] parts = entry.split(":", -1);
            if (parts.length != 2) {
                throw new BadInputException(
                        "SPC depths are pairs such as 8:0, 64:1, each the longest SPC code with that depth, but one is '"
                                + entry.strip() + "'.");
            }
            byLength.put(Numbers.parseInt(parts[0], "An SPC length"), Numbers.parseInt(parts[1], "An SPC depth"));
        }
        DecoderProfile switched = base;
        for (Map.Entry<NodeKind, CheckBox> node : nodes.entrySet()) {
            switched = switched.withKind(node.getKey(), node.getValue().isSelected());
        }
        return switched.withTypeLimit(typeLimit.getValue())
                .withRepLimit(Numbers.parseInt(repLimit.getText(), "The Rep limit"))
                .withSpcDepths(byLength)
                .withOverhead(Numbers.parseInt(overhead.getText(), "The overhead"))
                .withParallelism(Numbers.parseInt(parallelism.getText(), "P"))
                .withClockMHz(Numbers.parse(clock.getText(), "The clock"))
                .withLeaves(leaves.getChildren().stream()
                        .map(row -> ((LeafRow) row).leaf())
                        .toList());
    }

    private LeafRow row(CustomLeaf leaf) {
        return new LeafRow(leaf, onChange, row -> {
            leaves.getChildren().remove(row);
            onChange.run();
        });
    }
}
