package org.polarscope.app.window;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.geometry.Dimension2D;
import javafx.scene.Scene;
import javafx.scene.control.MenuBar;
import javafx.scene.control.TextInputControl;
import javafx.scene.image.Image;
import javafx.scene.input.InputEvent;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.polarscope.app.assets.Assets;
import org.polarscope.app.figure.spec.ExportableFigure;
import org.polarscope.app.model.curves.CurveModel;
import org.polarscope.app.model.lesson.LessonProgress;
import org.polarscope.app.model.sweep.SweepModel;
import org.polarscope.app.platform.VectorKernels;
import org.polarscope.app.text.Phrases;
import org.polarscope.app.ui.Appearance;
import org.polarscope.app.ui.Context;
import org.polarscope.app.ui.Controls;
import org.polarscope.app.ui.Dialogs;
import org.polarscope.app.ui.FilePicker;
import org.polarscope.app.ui.HoverCard;
import org.polarscope.app.ui.View;
import org.polarscope.app.view.bits.ReliabilityView;
import org.polarscope.app.view.bits.StripView;
import org.polarscope.app.view.chain.ChainView;
import org.polarscope.app.view.compare.CompareView;
import org.polarscope.app.view.datapath.DatapathView;
import org.polarscope.app.view.errorrate.ErrorRateView;
import org.polarscope.app.view.export.ExportDialog;
import org.polarscope.app.view.learn.LessonBar;
import org.polarscope.app.view.lecture.EncoderView;
import org.polarscope.app.view.lecture.PolarisationView;
import org.polarscope.app.view.search.SearchView;
import org.polarscope.app.view.suggestions.SuggestionsView;
import org.polarscope.app.view.tree.TreeView;
import org.polarscope.app.workspace.Background;
import org.polarscope.app.workspace.Opened;
import org.polarscope.app.workspace.Workspace;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.simulation.Simulator;

/** Builds the model and lays the views out around it. */
final class MainWindow {
    private static final int SETTLING_PULSES = 4;
    private static final double MIN_WIDTH = 960;
    private static final double MIN_HEIGHT = 600;

    private final Stage stage;
    private final Context context;
    private final CurveModel curves;
    private final SweepModel sweep;
    private final FileActions files;
    private final CodeDialogs codeDialogs;
    private final CenterTabs tabs;
    private final StripView strip;
    private final ReliabilityView reliability;
    private final SuggestionsView suggestions;
    private final ErrorRateView errorRate;
    private final ExportDialog exportDialog;
    private final LessonBar lesson;
    private final Panes panes;
    private final SessionPersistence persistence;

    MainWindow(Stage stage, FilePicker picker, Opened first, Path home, Dimension2D largest) {
        Settings settings = Settings.read(home);
        Appearance.prepare(settings.dark());
        this.stage = stage;
        Dialogs dialogs = new Dialogs(stage, picker);
        Background background = new Background(Platform::runLater, dialogs::error);
        background.hold();
        Workspace workspace = new Workspace(
                background, Simulator.sharingCounts(Runtime.getRuntime().availableProcessors()), first);
        context = new Context(workspace, new Appearance(), new HoverCard(), dialogs, background);
        curves = new CurveModel(workspace, background);
        sweep = new SweepModel(workspace, background);
        context.appearance().dark().set(settings.dark());
        context.appearance().scheme().set(settings.scheme());
        files = new FileActions(context, curves);
        exportDialog = new ExportDialog(context);
        codeDialogs = new CodeDialogs(workspace, dialogs, files);
        tabs = new CenterTabs(
                this::createView, Controls.button("export-figure-button", "Export figure…", this::exportFigure));
        tabs.offered.bind(workspace.analysis().map(now -> CenterTabs.applyingTo(now.link())));
        workspace.restorableState().includeValue(tabs.selected);

        strip = new StripView(context);
        reliability = new ReliabilityView(context);
        suggestions = new SuggestionsView(context);
        errorRate = new ErrorRateView(context, curves);
        panes = new Panes(tabs, strip, reliability, errorRate, suggestions, context.appearance());
        lesson = new LessonBar(context, new WindowLessonHost(tabs, panes), new LessonProgress(home));
        Presentation presentation = new Presentation(this, panes);
        MenuBar menuBar = Menus.bar(this);
        BorderPane root = new BorderPane(panes.whole());
        HBox menuRow = new HBox(Controls.growing(menuBar));
        if (Settings.isFirstStart(home)) {
            menuRow.getChildren().add(new TourOffer(lesson, context.appearance()));
        }
        root.setTop(new VBox(menuRow, new HeaderBar(this, presentation), lesson));
        root.setBottom(new StatusLine(
                workspace, background, curves, context.appearance().presentation()));
        root.setMinSize(0, 0);
        List<Double> size = settings.size().size() == 2 ? settings.size() : List.of(1440.0, 900.0);
        Scene scene = new Scene(
                new StackPane(root, lesson.overlay(), context.hints()),
                Math.min(largest.getWidth(), Math.max(MIN_WIDTH, size.get(0))),
                Math.min(largest.getHeight(), Math.max(MIN_HEIGHT, size.get(1))));
        scene.addEventFilter(InputEvent.ANY, event -> {
            context.workspace().simulator().spareACore(Duration.ofMillis(400));
            if (event.getEventType() == MouseEvent.MOUSE_PRESSED
                    || event.getEventType() == MouseEvent.MOUSE_RELEASED
                    || event.getEventType() == KeyEvent.KEY_PRESSED) {
                context.workspace().simulator().rest(Duration.ofMillis(40));
            }
        });
        scene.addEventFilter(MouseEvent.ANY, new MenuClicks());
        scene.setOnDragOver(event -> event.acceptTransferModes(TransferMode.COPY));
        scene.setOnDragDropped(event -> event.setDropCompleted(files.receive(event.getDragboard())));
        persistence = new SessionPersistence(home, settings, stage, context, panes, files);
        stage.getIcons().add(new Image(Assets.url("icon.png").toExternalForm()));
        context.appearance().applyTo(scene);
        tabs.selected.addListener((unused, was, is) -> context.hints().hide());
        workspace.analysis().addListener((unused, was, is) -> context.hints().hide());
        stage.setScene(scene);
        presentation.attach(stage, menuBar);
        // The views handle Escape, so it must not leave full screen.
        stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
        stage.setFullScreenExitHint("");

        stage.titleProperty()
                .bind(Bindings.createStringBinding(
                        this::title, workspace.analysis(), workspace.file(), workspace.modified()));
        stage.setOnCloseRequest(event -> {
            event.consume();
            requestClose();
        });
        stage.setOnHidden(event -> {
            tabs.view(tabs.selected.get()).setActive(false);
            persistence.close();
            background.close();
            context.workspace().simulator().close();
        });
    }

    /** Background work starts a few pulses later, so that it does not compete with the first drawing. */
    void show() {
        Thread.currentThread()
                .setUncaughtExceptionHandler(
                        (thread, failure) -> context.dialogs().error(failure));
        double width = stage.getScene().getWidth();
        double height = stage.getScene().getHeight();
        stage.setMinWidth(MIN_WIDTH);
        stage.setMinHeight(MIN_HEIGHT);
        stage.show();
        // On GTK the first window races with the window manager's frame and can end up tiny, unless its size is stated
        // again.
        if (!stage.isMaximized()) {
            stage.setWidth(width);
            stage.setHeight(height);
        }
        showTab(tabs.selected.get());
        new AnimationTimer() {
            private int pulses;

            @Override
            public void handle(long now) {
                if (++pulses == SETTLING_PULSES) {
                    stop();
                    VectorKernels.beginWarmUp();
                    context.background().resume();
                    context.workspace().refineProbabilities();
                    curves.restart();
                    persistence.offerRecovery();
                }
            }
        }.start();
    }

    void toggleFullScreen() {
        stage.setFullScreen(!stage.isFullScreen());
    }

    void requestClose() {
        files.whenSafe(stage::close);
    }

    /** A text field that has the focus has already taken the paste for itself. */
    void paste() {
        if (!(stage.getScene().getFocusOwner() instanceof TextInputControl)) {
            files.paste();
        }
    }

    /** Gives the error-rate chart the whole window, or takes it back. */
    void toggleChart() {
        errorRate.filling().set(!errorRate.filling().get());
    }

    void showTab(CenterTabs.Tab tab) {
        panes.alone.set(Optional.empty());
        tabs.selected.set(tab);
        tabs.view(tab).focus();
    }

    void showHistory() {
        showSide();
        suggestions.showHistory();
    }

    void showSuggestions() {
        showSide();
        suggestions.showSuggestions();
    }

    private void showSide() {
        boolean presenting = context.appearance().presentation().get();
        panes.alone.set(presenting ? Optional.of(Panes.SidePanel.SUGGESTIONS) : Optional.empty());
        if (!presenting && !tabs.selected.get().withSide) {
            tabs.selected.set(CenterTabs.Tab.TREE);
        }
    }

    /** The shown tab's figures come first. */
    void exportFigure() {
        Stream<ExportableFigure> offers = Stream.concat(Stream.of(tabs.selected.get()), tabs.offered.get().stream())
                .distinct()
                .flatMap(tab -> tabs.view(tab).figures().stream());
        exportDialog.show(
                offers.toList(), errorRate.design(), errorRate.filling().get());
    }

    LessonBar lesson() {
        return lesson;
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
            case SEARCH -> new SearchView(context, sweep);
            case COMPARE -> new CompareView(context, sweep, this::openInTree);
            case CHAIN -> new ChainView(context);
            case POLARISATION -> new PolarisationView(context, this::openInTree);
            case ENCODER -> new EncoderView(context);
        };
    }

    private void openInTree(Supplier<CodeDocument> code) {
        files.load("Constructing the code", () -> Opened.prepare(code.get()), opened -> {
            context.workspace().open(opened, Optional.empty());
            showTab(CenterTabs.Tab.TREE);
        });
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
