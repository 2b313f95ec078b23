package org.polarscope.app.errorrate;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.InvalidationListener;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.polarscope.app.curves.CurvePlan;
import org.polarscope.app.curves.CurveSettings;
import org.polarscope.app.curves.Subject;
import org.polarscope.app.curves.Track;
import org.polarscope.app.figure.chart.ErrorRates;
import org.polarscope.app.text.Numbers;
import org.polarscope.app.text.Phrases;
import org.polarscope.app.workspace.Analysis;
import org.polarscope.app.workspace.Background;
import org.polarscope.app.workspace.Workspace;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.io.Overlay;
import org.polarscope.core.simulation.Curve;
import org.polarscope.core.simulation.Estimate;
import org.polarscope.core.simulation.Experiment;
import org.polarscope.core.simulation.Simulator;
import org.polarscope.core.simulation.StopRule;
import org.polarscope.core.simulation.Tally;

/** Keeps the engine working on the curves that the workspace calls for, and publishes their counts as they grow. */
public final class CurveModel {
    private static final String NOT_YET = "not reached yet";
    private static final Duration HEAD_START = Duration.ofMillis(15);

    private final Workspace workspace;
    private final Simulator simulator;
    private final Background.Slot planning;
    private final Background.Slot watching;
    private final ObjectProperty<CurveSettings> settings = new SimpleObjectProperty<>(CurveSettings.DEFAULT);
    private final BooleanProperty paused = new SimpleBooleanProperty();
    private final BooleanProperty showBound = new SimpleBooleanProperty(true);
    private final ObservableList<Subject> pinned = FXCollections.observableArrayList();
    private final ReadOnlyObjectWrapper<List<ErrorRates.Entry>> entries = new ReadOnlyObjectWrapper<>(List.of());
    private final ObservableList<Overlay> overlays = FXCollections.observableArrayList();
    private final ReadOnlyDoubleWrapper progress = new ReadOnlyDoubleWrapper();
    private CurvePlan plan = CurvePlan.EMPTY;
    private Optional<Simulator.Run> run = Optional.empty();

    public CurveModel(Workspace workspace, Background background, Simulator simulator) {
        this.workspace = workspace;
        this.simulator = simulator;
        planning = background.slot();
        watching = background.slot();
        workspace.analysis().addListener((unused, was, is) -> {
            if (!is.document().equals(was.document())) {
                restart();
            }
        });
        Background.Slot adopting = background.slot();
        workspace.openings().addListener((unused, was, is) -> {
            Map<Experiment, Tally> saved = workspace.savedCounts();
            saved.forEach(simulator::remember);
            CurveSettings present = settings.get();
            PolarCode baseline = workspace.now().baseline();
            adopting.start(
                    "",
                    progress -> saved.isEmpty()
                            ? Optional.<CurveSettings>empty()
                            : Optional.of(present.showing(saved.keySet(), baseline)),
                    adopted -> adopted.ifPresent(settings::set));
        });
        settings.addListener((unused, was, is) -> restart());
        paused.addListener((unused, was, is) -> restart());
        showBound.addListener((unused, was, is) -> publish());
        pinned.addListener((InvalidationListener) unused -> restart());
    }

    public ObjectProperty<CurveSettings> settings() {
        return settings;
    }

    public BooleanProperty paused() {
        return paused;
    }

    public BooleanProperty showBound() {
        return showBound;
    }

    public ObservableList<Subject> pinned() {
        return pinned;
    }

    public ReadOnlyObjectProperty<List<ErrorRates.Entry>> entries() {
        return entries.getReadOnlyProperty();
    }

    /** Curves from other tools. */
    public ObservableList<Overlay> overlays() {
        return overlays;
    }

    public void overlay(List<Overlay> imported) {
        overlays.addAll(imported);
        workspace
                .notice()
                .set("Overlaid "
                        + Phrases.join(imported.stream().map(Overlay::name).toList(), ", ")
                        + " on the error-rate chart.");
    }

    /** The counts behind the chart, to be saved with the document. */
    public Map<Experiment, Tally> counts() {
        Map<Experiment, Tally> counts = new LinkedHashMap<>();
        plan.tracks().stream()
                .filter(track -> !pinned.contains(track.subject()))
                .flatMap(track -> track.experiments().stream())
                .forEach(experiment -> counts.put(experiment, simulator.tally(experiment)));
        counts.values().removeIf(tally -> tally.frames() == 0);
        return counts;
    }

    /** 1 when every point is done. */
    public ReadOnlyDoubleProperty progress() {
        return progress.getReadOnlyProperty();
    }

    /** True from a change until the curves that it calls for are published. Those shown meanwhile are the old ones. */
    public ReadOnlyBooleanProperty planning() {
        return planning.busy();
    }

    /** Keeps the current code's curve on the chart, through edits and other documents. */
    public void pin() {
        if (workspace.now().code().k() > 0) {
            Subject subject = CurvePlan.subject(
                    workspace.now().code().toString(),
                    workspace.now().tree(),
                    settings.get().arithmetic());
            if (pinned.stream().noneMatch(subject::simulatesAs)) {
                pinned.add(subject);
            }
            workspace.notice().set("Pinned the curve of " + subject.name() + ".");
        }
    }

    /** The loss against the baseline at a FER, or the Eb/N0 needed there if there is nothing to compare. */
    public String readout(double fer) {
        if (planning.busy().get()) {
            return NOT_YET;
        }
        if (plan.compared().isEmpty()) {
            return workspace.now().code().k() == 0 ? "k = 0: nothing to simulate" : "";
        }
        Curve own = curveOf(plan.compared().get());
        Optional<String> text = plan.reference().isPresent()
                ? own.lossDb(curveOf(plan.reference().get()), fer)
                        .map(loss -> (workspace.now().isEdited() ? "loss " : "fixed-point loss ") + withMargin(loss))
                : own.ebN0At(fer).map(needed -> "Eb/N0 " + withMargin(needed));
        return text.orElse(progress.get() < 1 ? NOT_YET : "outside the simulated range");
    }

    public void restart() {
        run.ifPresent(Simulator.Run::cancel);
        run = Optional.empty();
        watching.cancel();
        Analysis now = workspace.now();
        CurveSettings chosen = settings.get();
        List<Subject> pins = List.copyOf(pinned);
        boolean running = !paused.get();
        planning.start(
                "",
                unused -> headStart(CurvePlan.of(now.baselineTree(), now.tree(), chosen, pins), chosen.rule(), running),
                planned -> {
                    plan = planned;
                    Simulator.Run started = simulator.start(plan.experiments(), chosen.rule());
                    run = Optional.of(started);
                    if (paused.get()) {
                        started.cancel();
                    }
                    publish();
                    watch(started, 60);
                });
        progress.set(0);
    }

    /** Simulates while the window is busy showing the edit, so that the first chart already has points. */
    private CurvePlan headStart(CurvePlan planned, StopRule rule, boolean running) throws InterruptedException {
        if (running) {
            Simulator.Run first = simulator.start(planned.experiments(), rule);
            try {
                first.await(HEAD_START);
            } finally {
                first.cancel();
            }
        }
        return planned;
    }

    /** Looks often at first, while the curve takes shape, and then leaves the cores to the engine. */
    private void watch(Simulator.Run watched, long millis) {
        watching.start("", unused -> watched.await(Duration.ofMillis(millis)), done -> {
            publish();
            if (!done) {
                watch(watched, Math.min(500, 2 * millis));
            }
        });
    }

    private void publish() {
        progress.set(run.map(Simulator.Run::progress).orElse(0.0));
        entries.set(plan.tracks().stream()
                .map(track -> track.entry(simulator, showBound.get() && !pinned.contains(track.subject())))
                .toList());
    }

    private Curve curveOf(Track track) {
        return track.entry(simulator, false).results().curve();
    }

    private static String withMargin(Estimate estimate) {
        return Numbers.fixed(estimate.value(), 2) + " ± "
                + Numbers.fixed(Math.max(0.01, estimate.upper() - estimate.value()), 2) + " dB";
    }
}
