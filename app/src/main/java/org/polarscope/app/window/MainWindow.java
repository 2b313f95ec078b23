package org.polarscope.app.window;

import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.geometry.Dimension2D;
import javafx.scene.Scene;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.polarscope.app.bits.ReliabilityView;
import org.polarscope.app.bits.StripView;
import org.polarscope.app.datapath.DatapathView;
import org.polarscope.app.errorrate.CurveModel;
import org.polarscope.app.errorrate.ErrorRateView;
import org.polarscope.app.suggestions.SuggestionsView;
import org.polarscope.app.text.Phrases;
import org.polarscope.app.tree.TreeView;
import org.polarscope.app.ui.Appearance;
import org.polarscope.app.ui.Context;
import org.polarscope.app.ui.Dialogs;
import org.polarscope.app.ui.FilePicker;
import org.polarscope.app.ui.Hints;
import org.polarscope.app.ui.View;
import org.polarscope.app.workspace.Background;
import org.polarscope.app.workspace.Opened;
import org.polarscope.app.workspace.Workspace;
import org.polarscope.core.simulation.Simulator;

/** Builds the model and lays the views out around it. */
final class MainWindow {
    private final Stage stage;
    private final Context context;
    private final CurveModel curves;
    private final FileActions files;
    private final CodeDialogs codeDialogs;
    private final CenterTabs tabs;
    private final StripView strip;
    private final ReliabilityView reliability;
    private final SuggestionsView suggestions;
    private final ErrorRateView errorRate;
    private final Panes panes;

    MainWindow(Stage stage, FilePicker picker, Opened first, Dimension2D size) {
        this.stage = stage;
        Dialogs dialogs = new Dialogs(stage, picker);
        Background background = new Background(Platform::runLater, dialogs::error);
        Workspace workspace = new Workspace(background, first);
        context = new Context(
                workspace,
                new Appearance(),
                new Hints(),
                dialogs,
                background,
                new Simulator(Runtime.getRuntime().availableProcessors()));
        curves = new CurveModel(workspace, background, context.simulator());
        files = new FileActions(context);
        codeDialogs = new CodeDialogs(workspace, dialogs, files);
        tabs = new CenterTabs(this::createView);
        strip = new StripView(context);
        reliability = new ReliabilityView(context);
        suggestions = new SuggestionsView(context);
        errorRate = new ErrorRateView(context, curves);
        panes = Panes.of(tabs, strip, reliability, errorRate, suggestions);

        BorderPane root = new BorderPane(panes.whole());
        root.setTop(new VBox(Menus.bar(this), new Header(workspace, files, codeDialogs)));
        root.setBottom(new StatusLine(workspace, background, curves));
        root.setMinSize(0, 0);
        Scene scene = new Scene(new StackPane(root, context.hints()), size.getWidth(), size.getHeight());
        context.appearance().applyTo(scene);
        tabs.selected.addListener((unused, was, is) -> context.hints().hide());
        stage.setScene(scene);

        stage.titleProperty()
                .bind(Bindings.createStringBinding(
                        this::title, workspace.analysis(), workspace.file(), workspace.modified()));
        stage.setOnCloseRequest(event -> {
            event.consume();
            requestClose();
        });
        stage.setOnHidden(event -> {
            tabs.view(tabs.selected.get()).setActive(false);
            background.close();
            context.simulator().close();
        });
    }

    /** The engine starts last, so that it does not compete with the first drawing. */
    void show() {
        Thread.currentThread()
                .setUncaughtExceptionHandler(
                        (thread, failure) -> context.dialogs().error(failure));
        double width = stage.getScene().getWidth();
        double height = stage.getScene().getHeight();
        stage.setMinWidth(960);
        stage.setMinHeight(600);
        stage.show();
        // On GTK the first window races with the window manager's frame and can end up tiny, unless its size is stated
        // again.
        stage.setWidth(width);
        stage.setHeight(height);
        tabs.view(tabs.selected.get()).content().requestFocus();
        Platform.runLater(curves::restart);
    }

    void requestClose() {
        files.whenSafe(stage::close);
    }

    void showHistory() {
        if (!tabs.selected.get().withSide) {
            tabs.selected.set(CenterTabs.Tab.TREE);
        }
        suggestions.showHistory();
    }

    Context context() {
        return context;
    }

    CurveModel curves() {
        return curves;
    }

    FileActions files() {
        return files;
    }

    CodeDialogs codeDialogs() {
        return codeDialogs;
    }

    CenterTabs tabs() {
        return tabs;
    }

    StripView strip() {
        return strip;
    }

    ReliabilityView reliability() {
        return reliability;
    }

    private View createView(CenterTabs.Tab tab) {
        return switch (tab) {
            case TREE -> new TreeView(context);
            case DATAPATH -> new DatapathView(context);
        };
    }

    private String title() {
        Workspace workspace = context.workspace();
        String name = workspace
                .file()
                .get()
                .map(file -> file.getFileName().toString())
                .orElse(Phrases.title(workspace.now().document()));
        return name + (workspace.modified().get() ? " *" : "") + " – Polarscope";
    }
}
