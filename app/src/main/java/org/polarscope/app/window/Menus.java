package org.polarscope.app.window;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.InvalidationListener;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;
import org.polarscope.app.assets.Samples;
import org.polarscope.app.assets.Terms;
import org.polarscope.app.draw.Palette;
import org.polarscope.app.platform.Os;
import org.polarscope.app.text.Decoders;
import org.polarscope.app.text.Phrases;
import org.polarscope.app.ui.Appearance;
import org.polarscope.app.ui.Controls;
import org.polarscope.app.view.compare.TablePane;
import org.polarscope.app.view.compare.VariantDialog;
import org.polarscope.app.view.export.Redrawing;
import org.polarscope.app.view.hardware.DecoderEditor;
import org.polarscope.app.view.importing.CodeExportDialog;
import org.polarscope.app.view.learn.ManualWindow;
import org.polarscope.app.view.learn.Shortcuts;
import org.polarscope.app.workspace.Workspace;
import org.polarscope.core.simulation.Simulator;
import org.polarscope.core.tree.DecoderProfile;
import org.polarscope.core.tree.DecoderSettings;
import org.polarscope.core.tree.setting.DecoderSetting;

/** The menu bar, and the lists of samples and decoders that the header shares with it. */
final class Menus {
    private Menus() {}

    static MenuBar bar(MainWindow window) {
        MenuBar bar = new MenuBar(file(window), edit(window), code(window), view(window), LearnMenu.of(window));
        bar.getMenus().add(help(window, bar));
        bar.setUseSystemMenuBar(true);
        return bar;
    }

    static List<MenuItem> samples(FileActions files, boolean leadingSeparator) {
        List<MenuItem> items = new ArrayList<>();
        for (List<String> group : Samples.groups()) {
            if (leadingSeparator || !items.isEmpty()) {
                items.add(new SeparatorMenuItem());
            }
            group.forEach(name -> items.add(Controls.item(Samples.open(name).name(), () -> files.openSample(name))));
        }
        return items;
    }

    static List<MenuItem> decoders(MainWindow window) {
        Workspace workspace = window.context().workspace();
        List<MenuItem> items = new ArrayList<>();
        for (DecoderProfile profile : DecoderProfile.all()) {
            items.add(Controls.radio(
                    profile.family(),
                    workspace.analysis().map(now -> now.decoder().equals(profile.replacing(now.decoder()))),
                    () -> window.codeDialogs()
                            .useDecoder(profile.replacing(workspace.now().decoder()))));
        }
        Menu sizes = new Menu("List size");
        for (int size : Decoders.LIST_SIZES) {
            sizes.getItems()
                    .add(Controls.radio(
                            "L = " + size,
                            workspace.analysis().map(now -> now.decoder().listSize() == size),
                            () -> workspace.useDecoder(workspace.now().decoder().asList(size))));
        }
        items.add(sizes);
        DecoderSettings.all().stream()
                .filter(setting -> !setting.equals(DecoderSetting.LIST_SIZE))
                .forEach(setting -> {
                    MenuItem item = Controls.item(
                            Phrases.capitalised(setting.name()) + "…",
                            () -> window.codeDialogs().setting(setting));
                    item.visibleProperty()
                            .bind(workspace.analysis().map(now -> now.decoder().has(setting)));
                    items.add(item);
                });
        items.addAll(List.of(
                new SeparatorMenuItem(),
                Controls.item("Parallelism and clock…", window.codeDialogs()::timing),
                Controls.item(
                        "Edit the decoder, with the pattern census…", () -> DecoderEditor.show(window.context()))));
        return items;
    }

    /** Reading every sample's name would delay the first window. */
    static void fillLazily(ObservableValue<Boolean> showing, List<MenuItem> items, Supplier<List<MenuItem>> more) {
        int fixed = items.size();
        showing.addListener((unused, was, is) -> {
            if (items.size() == fixed) {
                items.addAll(more.get());
            }
        });
    }

    private static Menu file(MainWindow window) {
        FileActions files = window.files();
        Menu samples = new Menu("Samples");
        Menu recent = new Menu("Recent files");
        Runnable listRecent = () -> {
            recent.getItems()
                    .setAll(files.recent.stream()
                            .map(name -> Controls.item(name, () -> files.open(Path.of(name))))
                            .toList());
            recent.setDisable(files.recent.isEmpty());
        };
        files.recent.addListener((InvalidationListener) unused -> listRecent.run());
        listRecent.run();
        MenuItem redraw = Controls.item("Redraw the saved figures…", () -> Redrawing.start(window.context()));
        redraw.visibleProperty()
                .bind(window.context()
                        .workspace()
                        .analysis()
                        .map(now -> !now.document().figures().isEmpty()));
        Menu menu = new Menu(
                "_File",
                null,
                item("New code…", "Shortcut+N", window.codeDialogs()::newCode),
                item("Open or import…", "Shortcut+O", files::open),
                recent,
                samples,
                Controls.item("Overlay a curve…", files::overlay),
                new SeparatorMenuItem(),
                item("Save", "Shortcut+S", files::save),
                item("Save as…", "Shortcut+Shift+S", files::saveAs),
                new SeparatorMenuItem(),
                Controls.item("Export the code…", () -> CodeExportDialog.show(window.context())),
                item("Export a figure…", "Shortcut+E", window::exportFigure),
                redraw,
                new SeparatorMenuItem(),
                item("Quit", "Shortcut+Q", window::requestClose));
        fillLazily(menu.showingProperty(), samples.getItems(), () -> samples(files, false));
        return menu;
    }

    private static Menu edit(MainWindow window) {
        Workspace workspace = window.context().workspace();
        MenuItem undo = item("Undo", "Shortcut+Z", workspace::undo);
        undo.disableProperty().bind(workspace.history().canUndo().not());
        MenuItem redo = item("Redo", "Shortcut+Shift+Z", workspace::redo);
        redo.disableProperty().bind(workspace.history().canRedo().not());
        return new Menu(
                "_Edit",
                null,
                undo,
                redo,
                item("History", "Shortcut+" + Os.current().historyKey(), window::showHistory),
                new SeparatorMenuItem(),
                item("Paste a code", "Shortcut+V", window::paste),
                item("Go to bit", "Shortcut+G", window.strip()::focusGoTo),
                item("Go to the suggestions", "Shortcut+L", window::showSuggestions));
    }

    private static Menu code(MainWindow window) {
        Workspace workspace = window.context().workspace();
        MenuItem reset = item("Reset to the baseline", "Shortcut+R", workspace::reset);
        MenuItem pin = item("Pin as baseline", "Shortcut+B", workspace::pinBaseline);
        List.of(reset, pin)
                .forEach(
                        item -> item.disableProperty().bind(workspace.analysis().map(now -> !now.isEdited())));
        MenuItem refine = Controls.item("Compute Tal-Vardy reliabilities", workspace::refineProbabilities);
        refine.visibleProperty().bind(workspace.analysis().map(now -> !now.hasBestProbabilities()));
        Menu menu = new Menu(
                "_Code",
                null,
                item("Keep as a variant…", "Shortcut+T", () -> VariantDialog.keep(window.context())),
                reset,
                pin,
                refine,
                new SeparatorMenuItem());
        menu.getItems().addAll(decoders(window));
        menu.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        Controls.item("The paper's latency table", () -> TablePane.showPaperTable(window.context())));
        return menu;
    }

    private static Menu view(MainWindow window) {
        Appearance appearance = window.context().appearance();
        Menu menu = new Menu("_View");
        int number = 1;
        for (CenterTabs.Tab tab : EnumSet.range(CenterTabs.Tab.TREE, CenterTabs.Tab.CHAIN)) {
            MenuItem item = item(tab.label, "Shortcut+" + number++, () -> window.showTab(tab));
            item.visibleProperty().bind(window.tabs().offered.map(offered -> offered.contains(tab)));
            menu.getItems().add(item);
        }
        menu.getItems()
                .addAll(new SeparatorMenuItem(), keyed(Controls.check("Dark theme", appearance.dark()), "Shortcut+D"));
        menu.getItems()
                .addAll(
                        keyed(Controls.check("Presentation mode", appearance.presentation()), "F5"),
                        item("Error-rate chart alone", "Shortcut+K", window::toggleChart),
                        item("Full screen", "F11", window::toggleFullScreen),
                        new SeparatorMenuItem());
        for (Palette.Scheme scheme : Palette.Scheme.values()) {
            menu.getItems()
                    .add(Controls.radio(
                            scheme + " palette",
                            appearance.scheme().map(scheme::equals),
                            () -> appearance.scheme().set(scheme)));
        }
        return menu;
    }

    private static Menu help(MainWindow window, MenuBar bar) {
        return new Menu(
                "_Help",
                null,
                item("Manual", "Shift+F1", () -> ManualWindow.show(window.context(), Optional.empty())),
                Controls.item(
                        "What the terms mean", () -> ManualWindow.show(window.context(), Optional.of(Terms.PAGE))),
                item("Keyboard shortcuts", "F1", () -> Shortcuts.show(window.context(), bar.getMenus())),
                Controls.item(
                        "About Polarscope",
                        () -> window.context()
                                .dialogs()
                                .message(
                                        "Polarscope",
                                        "Explores polar codes and their Fast-SSC decoders, after Giard, Balatsoukas-Stimming, Sarkis, Thibeault and Gross, “Fast Low-Complexity Decoders for Low-Rate Polar Codes”."
                                                + "\n\nMIT licence. Simulation runs "
                                                + (Simulator.isVectorised()
                                                        ? "on the Vector API."
                                                        : "on the scalar path, because the Vector API is missing."))));
    }

    static MenuItem item(String text, String keys, Runnable action) {
        return keyed(Controls.item(text, action), keys);
    }

    private static MenuItem keyed(MenuItem item, String keys) {
        item.setAccelerator(KeyCombination.valueOf(keys));
        return item;
    }
}
