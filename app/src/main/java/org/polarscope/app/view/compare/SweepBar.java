package org.polarscope.app.view.compare;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuButton;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import org.polarscope.app.assets.Samples;
import org.polarscope.app.model.sweep.SweepModel;
import org.polarscope.app.sweep.SweepDecoders;
import org.polarscope.app.sweep.SweepSetting;
import org.polarscope.app.sweep.SweepSettings;
import org.polarscope.app.text.Phrases;
import org.polarscope.app.ui.Context;
import org.polarscope.app.ui.Controls;
import org.polarscope.app.ui.Form;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.construction.ConstructionMethod;
import org.polarscope.core.framing.NrChannel;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.io.CodeImport;
import org.polarscope.core.io.ImportHints;
import org.polarscope.core.tree.DecoderProfile;
import org.polarscope.core.tree.DecoderSettings;

/** The fields that describe a sweep. Each change runs it. */
final class SweepBar extends FlowPane {
    private static final String LISTS = ". A list such as 16,64 or 32:32:512";

    private final Context context;
    private final SweepModel model;

    /** Each puts the model's settings into one control. */
    private final List<Consumer<SweepSettings>> fillers = new ArrayList<>();

    SweepBar(Context context, SweepModel model) {
        super(10, 4);
        this.context = context;
        this.model = model;
        getStyleClass().add("bar");
        getChildren()
                .add(Controls.choice(
                        "sweep-source",
                        "Which codes to sweep",
                        List.of(SweepModel.CodeSource.values()),
                        model.source()));
        addFor(SweepModel.CodeSource.DOCUMENTS, addMenu());
        addFor(
                SweepModel.CodeSource.FAMILY,
                field(SweepSetting.N, "N", 6, "", "Lengths" + LISTS),
                field(SweepSetting.K, "k", 7, "all", "Information bits" + LISTS),
                checks(
                        SweepSetting.METHOD,
                        "Construction",
                        ConstructionMethod.all(),
                        ConstructionMethod::id,
                        ConstructionMethod::label));
        addFor(
                SweepModel.CodeSource.NR,
                nrChannel(),
                field(SweepSetting.PAYLOAD, "A", 7, "", "Payload bits" + LISTS),
                field(SweepSetting.TRANSMITTED, "E", 7, "", "Transmitted bits" + LISTS));
        List<String> decoders = Stream.concat(
                        DecoderProfile.all().stream().map(DecoderProfile::id), Stream.of(SweepDecoders.OWN))
                .toList();
        getChildren()
                .addAll(
                        checks(
                                SweepSetting.DECODER,
                                "Decoders",
                                decoders,
                                id -> id,
                                id -> id.equals(SweepDecoders.OWN)
                                        ? "The document's own"
                                        : DecoderProfile.named(id).family()),
                        field(SweepSetting.PARALLELISM, "P", 7, "as it is", "LLRs read in a cycle" + LISTS),
                        field(
                                SweepSetting.AT_FER,
                                "At FER",
                                4,
                                "none",
                                "A FER such as 1e-3, to add the level that each code needs and its gap to the limit"),
                        Controls.button("sweep-more", "More…", this::showMore));
        model.settings().subscribe(settings -> fillers.forEach(filler -> filler.accept(settings)));
    }

    private void addFor(SweepModel.CodeSource source, Node... nodes) {
        getChildren().addAll(nodes);
        model.source()
                .subscribe(chosen -> Arrays.stream(nodes).forEach(node -> Controls.setShown(node, chosen == source)));
    }

    private Node field(SweepSetting setting, String label, int columns, String ifBlank, String help) {
        TextField field = Controls.field("sweep-" + setting.key(), help, columns, context.hints(), text -> {
            SweepSettings next = model.settings().get().with(setting, text);
            model.change(setting.equals(SweepSetting.K) && !text.isBlank() ? next.with(SweepSetting.RATE, "") : next);
        });
        fillers.add(settings -> {
            field.setText(settings.text(setting).orElse(""));
            field.setPromptText(
                    setting.equals(SweepSetting.K) && settings.has(SweepSetting.RATE) ? "by rate" : ifBlank);
        });
        HBox pair = new HBox(4, Controls.label(label), field);
        pair.setAlignment(Pos.CENTER_LEFT);
        return pair;
    }

    /** A menu of which at least one item stays ticked. */
    private <T> MenuButton checks(
            SweepSetting setting, String title, List<T> values, Function<T, String> id, Function<T, String> label) {
        MenuButton menu = Controls.menu("sweep-" + setting.key(), title);
        for (T value : values) {
            CheckMenuItem item = new CheckMenuItem(label.apply(value));
            item.setOnAction(event -> {
                List<String> before = model.settings().get().names(setting);
                String ticked = values.stream()
                        .map(id)
                        .filter(one -> before.contains(one) != one.equals(id.apply(value)))
                        .collect(Collectors.joining(","));
                item.setSelected(before.contains(id.apply(value)));
                if (!ticked.isEmpty()) {
                    model.change(model.settings().get().with(setting, ticked));
                }
            });
            fillers.add(settings -> item.setSelected(settings.names(setting).contains(id.apply(value))));
            menu.getItems().add(item);
        }
        return menu;
    }

    private Node nrChannel() {
        ObjectProperty<NrChannel> chosen = new SimpleObjectProperty<>(NrChannel.UCI);
        chosen.addListener(
                (unused, was, is) -> model.change(model.settings().get().with(SweepSetting.NR, is.id())));
        return Controls.choice("sweep-nr", "The 5G channel", List.of(NrChannel.UCI, NrChannel.DCI), chosen);
    }

    private MenuButton addMenu() {
        MenuButton menu = Controls.menu("add-code", "Add");
        Consumer<CodeDocument> add =
                document -> model.setAdded(Stream.concat(model.added().stream(), Stream.of(document))
                        .distinct()
                        .toList());
        menu.getItems()
                .addAll(
                        Controls.item(
                                "A file…",
                                () -> context.dialogs()
                                        .files()
                                        .open("Add a code")
                                        .ifPresent(file -> add.accept(read(file)))),
                        Controls.item("Remove the added codes", () -> model.setAdded(List.of())),
                        new SeparatorMenuItem());
        Samples.names().stream()
                .map(Samples::open)
                .forEach(sample -> menu.getItems().add(Controls.item(sample.name(), () -> add.accept(sample))));
        return menu;
    }

    private static CodeDocument read(Path file) {
        CodeDocument document = CodeImport.read(file).settled(ImportHints.NONE);
        return document.name().isBlank() ? document.withName(String.valueOf(file.getFileName()), "") : document;
    }

    private void showMore() {
        Map<SweepSetting, String> labels = new LinkedHashMap<>();
        if (model.source().get() == SweepModel.CodeSource.FAMILY) {
            Channel channel = context.workspace().now().channel();
            labels.put(SweepSetting.RATE, "Rates, in place of k");
            labels.put(SweepSetting.TRANSMITTED, "Transmitted bits E");
            labels.put(SweepSetting.CRC, "CRC, such as crc11");
            // One that was set on another channel stays in sight, so that it can be cleared.
            if (channel.isInDecibels() || model.settings().get().has(SweepSetting.SIGMA)) {
                labels.put(SweepSetting.SIGMA, "Design σ");
            }
            if (!channel.isInDecibels() || model.settings().get().has(SweepSetting.NOISE)) {
                labels.put(SweepSetting.NOISE, "Design ε or p");
            }
        }
        DecoderSettings.all()
                .forEach(setting -> labels.put(
                        SweepSetting.of(setting), Phrases.capitalised(setting.name()) + " " + setting.symbol()));
        labels.put(SweepSetting.CLOCK, "Clock (MHz)");
        Form form = new Form();
        Map<SweepSetting, TextField> fields = new LinkedHashMap<>();
        labels.forEach((setting, label) -> fields.put(
                setting,
                form.text(
                        "more-" + setting.key(),
                        label,
                        model.settings().get().text(setting).orElse(""))));
        form.note("Leave a field empty for the usual value. The channel is the open document's.");
        context.dialogs().form("More settings of the sweep", "Sweep", form, () -> {
            SweepSettings next = model.settings().get();
            for (Map.Entry<SweepSetting, TextField> field : fields.entrySet()) {
                next = next.with(field.getKey(), field.getValue().getText());
            }
            model.change(next.has(SweepSetting.RATE) ? next.with(SweepSetting.K, "") : next);
        });
    }
}
