package org.polarscope.app.window;

import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;
import org.kordamp.ikonli.feather.Feather;
import org.polarscope.app.ui.Controls;
import org.polarscope.app.workspace.Workspace;

/** Presentation mode: one view on the whole screen, and the keys that a clicker sends. The stylesheet leaves out the minor controls. */
final class Presentation {
    private final MainWindow window;
    private final Panes panes;
    private final BooleanProperty presenting;
    private final MenuButton views = Controls.menu("presented-view", "");
    private final ToggleButton menus =
            Controls.toggle("presentation-menus", "Menus", "Show the menus and this view's tools");
    private boolean wasFullScreen;
    private Optional<Panes.SidePanel> wasAlone = Optional.empty();

    Presentation(MainWindow window, Panes panes) {
        this.window = window;
        this.panes = panes;
        presenting = window.context().appearance().presentation();
        views.getStyleClass().add("strong");
        for (CenterTabs.Tab tab : CenterTabs.Tab.values()) {
            MenuItem item = Controls.item(tab.label, () -> window.showTab(tab));
            item.visibleProperty()
                    .bind(window.tabs().offered.map(offered -> tab.isForLectures() || offered.contains(tab)));
            views.getItems().add(item);
        }
        views.getItems().add(new SeparatorMenuItem());
        for (Panes.SidePanel panel : Panes.SidePanel.values()) {
            views.getItems().add(Controls.item(panel.label, () -> panes.alone.set(Optional.of(panel))));
        }
        views.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> panes.alone
                                .get()
                                .map(panel -> panel.label)
                                .orElse(window.tabs().selected.get().label),
                        panes.alone,
                        window.tabs().selected));
    }

    /** Chooses the view, in place of the tab bar. */
    MenuButton viewPicker() {
        return views;
    }

    List<javafx.scene.Node> buttons() {
        return List.of(
                menus,
                Controls.icon(
                        "presentation-exit", Feather.X, "Leave presentation mode (Esc)", () -> presenting.set(false)));
    }

    /** Whether the datapath is presented. It states its own cycle count, and needs the room of the headline numbers. */
    BooleanBinding showsDatapath() {
        return presenting
                .and(window.tabs().selected.isEqualTo(CenterTabs.Tab.DATAPATH))
                .and(panes.alone.isEqualTo(Optional.empty()));
    }

    void attach(Stage stage, MenuBar menuBar) {
        BooleanBinding withMenus = presenting.not().or(menus.selectedProperty());
        // Lessons ask for the tree's tools.
        BooleanBinding lessonOnTree = window.tabs()
                .selected
                .isEqualTo(CenterTabs.Tab.TREE)
                .and(window.context().workspace().suspended());
        menuBar.visibleProperty().bind(withMenus);
        menuBar.managedProperty().bind(withMenus);
        window.tabs().bindBar(withMenus.or(lessonOnTree), presenting.not());

        presenting.addListener((unused, was, is) -> {
            window.context().hints().hide();
            if (is) {
                wasFullScreen = stage.isFullScreen();
                wasAlone = panes.alone.get();
                menus.setSelected(false);
            } else {
                panes.alone.set(wasAlone);
            }
            stage.setFullScreen(is || wasFullScreen);
        });
        stage.getScene().addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (presenting.get() && event.getCode() == KeyCode.ESCAPE) {
                event.consume();
                presenting.set(false);
            } else if (presenting.get() || event.getTarget() instanceof TextInputControl) {
                turnPage(event);
            }
        });
        // In the ordinary window, a list or a row of bits that has the focus keeps these keys for scrolling.
        stage.getScene().addEventHandler(KeyEvent.KEY_PRESSED, this::turnPage);
    }

    private void turnPage(KeyEvent event) {
        if (event.getCode() != KeyCode.PAGE_DOWN && event.getCode() != KeyCode.PAGE_UP) {
            return;
        }
        event.consume();
        int direction = event.getCode() == KeyCode.PAGE_DOWN ? 1 : -1;
        Workspace workspace = window.context().workspace();
        window.context().hints().hide();
        if (window.lesson().isVisible()) {
            Runnable move = direction > 0 ? window.lesson()::next : window.lesson()::back;
            move.run();
        } else if (panes.alone.get().isPresent()) {
            workspace.stepHistory(direction);
        } else {
            window.tabs().view(window.tabs().selected.get()).step(direction);
        }
    }
}
