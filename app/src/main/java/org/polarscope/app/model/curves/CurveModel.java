package org.polarscope.app.model.curves;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.InvalidationListener;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.ObservableList;
import org.polarscope.app.curves.CurveLedger;
import org.polarscope.app.curves.CurvePlan;
import org.polarscope.app.curves.CurveSettings;
import org.polarscope.app.curves.NamedLink;
import org.polarscope.app.curves.PointChooser;
import org.polarscope.app.curves.Target;
import org.polarscope.app.curves.Track;
import org.polarscope.app.figure.chart.ErrorRates;
import org.polarscope.app.figure.chart.OverlaySeries;
import org.polarscope.app.text.Phrases;
import org.polarscope.app.workspace.Analysis;
import org.polarscope.app.workspace.Background;
import org.polarscope.app.workspace.Workspace;
import org.polarscope.core.io.internal.overlays.CurveFile;
import org.polarscope.core.io.internal.overlays.ImportedCurve;
import org.polarscope.core.link.Link;
import org.polarscope.core.link.Trial;
import org.polarscope.core.simulation.MeasuredCurve;
import org.polarscope.core.simulation.Simulator;

/**
 * Publishes the curves that the workspace calls for. The ledger and the prediction answer for an edit at once, and the
 * engine's counts follow as they grow.
 */
public final class CurveModel {
    private static final String NOT_YET = "not measured yet";

    private final Workspace workspace;
    private final CurveRuns runs;
    private final Background.Slot planning;
    private final Background.Slot watching;
    private final ObjectProperty<CurveSettings> settings = new SimpleObjectProperty<>(CurveSettings.DEFAULT);
    private final BooleanProperty paused = new SimpleBooleanProperty();
    private final BooleanProperty bitErrors = new SimpleBooleanProperty();
    private final ObservableList<NamedLink> pinned;
    private final ReadOnlyObjectWrapper<List<ErrorRates.CurveResults>> entries = new ReadOnlyObjectWrapper<>(List.of());
    private final ObservableList<ImportedCurve> overlays;
    private final ReadOnlyDoubleWrapper progress = new ReadOnlyDoubleWrapper();
    private CurvePlan plan;
    private ErrorRates.Metric metric = ErrorRates.Metric.FER;
    private boolean esN0;
    private long framesShown;

    /** From the last plan whose points have been chosen, which serves a curve that is still on the chart. */
    private Map<Link, List<Trial>> trials = Map.of();

    public CurveModel(Workspace workspace, Background background) {
        this.workspace = workspace;
        pinned = workspace.addedCurves().pinned();
        overlays = workspace.addedCurves().overlays();
        runs = new CurveRuns(workspace.simulator());
        planning = background.slot();
        watching = background.slot();
        plan = CurvePlan.of(
                workspace.now().link(),
                workspace.now().baselineTree(),
                workspace.now().tree(),
                settings.get(),
                List.of());
        workspace.analysis().addListener((unused, was, is) -> {
            if (!is.document().equals(was.document())) {
                restart();
            }
        });
        workspace.predictions().updates().addListener((unused, was, is) -> publish());
        Background.Slot adopting = background.slot();
        workspace.openings().addListener((unused, was, is) -> {
            restart();
            List<Trial> saved = workspace.counts().opened();
            CurveSettings present = settings.get();
            Link baseline = workspace.now().baselineLink();
            adopting.start(
                    "",
                    progress -> saved.isEmpty()
                            ? Optional.<CurveSettings>empty()
                            : Optional.of(present.showing(saved, baseline)),
                    adopted -> adopted.ifPresent(settings::set));
        });
        settings.addListener((unused, was, is) -> {
            trials = Map.of();
            workspace.aimAt(new Target(workspace.now().target().fer(), is.arithmetic()));
            restart();
        });
        paused.addListener((unused, was, is) -> restart());
        bitErrors.addListener((unused, was, is) -> restart());
        pinned.addListener((InvalidationListener) unused -> restart());
        workspace.restorableState().includeValue(settings);
        workspace.restorableState().includeValue(paused);
    }

    public ObjectProperty<CurveSettings> settings() {
        return settings;
    }

    public BooleanProperty paused() {
        return paused;
    }

    /** Whether bit errors are wanted, which only the engine counts. */
    public BooleanProperty bitErrors() {
        return bitErrors;
    }

    public ObservableList<NamedLink> pinned() {
        return pinned;
    }

    public ReadOnlyObjectProperty<List<ErrorRates.CurveResults>> entries() {
        return entries.getReadOnlyProperty();
    }

    /** What the entries are, in their order. */
    public CurvePlan plan() {
        return plan;
    }

    /** Curves from other tools. */
    public ObservableList<ImportedCurve> overlays() {
        return overlays;
    }

    /** A curve keeps the rate of the code that is open now, so that later edits do not move it. */
    public void overlay(CurveFile file) {
        List<ImportedCurve> imported =
                OverlaySeries.curves(file, workspace.now().link());
        overlays.addAll(imported);
        // The status line cuts a long notice short, so the warnings come first.
        List<String> notes = new ArrayList<>(warnings(imported));
        notes.addAll(file.warnings());
        notes.add("Overlaid "
                + Phrases.join(imported.stream().map(ImportedCurve::name).toList(), ", ")
                + " on the error-rate chart.");
        workspace.notice().set(String.join(" ", notes));
    }

    /** Says what the chart's new axes mean for the overlays. */
    void plotted(ErrorRates.Metric shown, boolean againstEsN0) {
        String before = String.join(" ", warnings(overlays));
        metric = shown;
        esN0 = againstEsN0;
        String after = String.join(" ", warnings(overlays));
        if (!after.isEmpty() || (!before.isEmpty() && workspace.notice().get().startsWith(before))) {
            workspace.notice().set(after);
        }
    }

    private List<String> warnings(List<ImportedCurve> curves) {
        return OverlaySeries.warnings(
                curves,
                metric,
                ErrorRates.Axes.of(workspace.now().link(), esN0),
                only -> "Choose " + only + " in the chart's menu.");
    }

    /** 1 when nothing is left to run. */
    public ReadOnlyDoubleProperty progress() {
        return progress.getReadOnlyProperty();
    }

    /** Keeps the current code's curve on the chart, through edits and other documents. */
    public void pin() {
        plan.compared().map(Track::link).ifPresent(link -> {
            NamedLink subject = CurvePlan.subject(
                    link.code().toString(), link, workspace.now().tree(), link.arithmetic());
            workspace.addedCurves().pin(subject);
            workspace.notice().set("Pinned the curve of " + subject.name() + ".");
        });
    }

    /** The measured loss against the baseline at the target FER, or the Eb/N0 needed there if there is nothing to compare. */
    public String readout() {
        if (plan.compared().isEmpty()) {
            return "k = 0: nothing to simulate";
        }
        if (entries.get().isEmpty()) {
            return NOT_YET;
        }
        double fer = workspace.now().target().fer();
        MeasuredCurve own = entry(plan.compared().get()).measured();
        Optional<String> text = plan.reference().isPresent()
                ? own.lossDb(entry(plan.reference().get()).measured(), fer)
                        .map(loss -> (workspace.now().isEdited() ? "measured loss " : "fixed-point loss ")
                                + Phrases.decibels(loss))
                : own.levelAt(fer).map(needed -> "measured at " + Phrases.decibels(needed));
        return text.orElse(
                progress.get() < 1 && fer >= PointChooser.DEEPEST_FER ? NOT_YET : "beyond the measured curves");
    }

    public void restart() {
        runs.stopCounting();
        watching.cancel();
        Analysis now = workspace.now();
        CurvePlan planned =
                CurvePlan.of(now.link(), now.baselineTree(), now.tree(), settings.get(), List.copyOf(pinned));
        plan = planned;
        runs.use(runs.levels().filter(ledger -> ledger.suits(planned.anchor(), planned.settings())));
        if (paused.get()) {
            runs.stopRefining();
        }
        boolean needsLedger = runs.levels().isEmpty() && CurveLedger.isUseful(planned.anchor(), planned.settings());
        record Points(Map<Link, List<Trial>> trials, Optional<CurveLedger> ledger) {}
        planning.start(
                "",
                unused -> new Points(
                        planned.trials(),
                        needsLedger
                                ? Optional.of(new CurveLedger(planned.anchor(), now.code(), planned.settings()))
                                : Optional.empty()),
                points -> {
                    boolean shownAlready = trials.equals(points.trials);
                    trials = points.trials;
                    runs.use(points.ledger.or(runs::levels));
                    workspace.counts().note(allTrials());
                    step(30, !shownAlready && frames() > 0);
                });
        publish();
        progress.set(Math.min(progress.get(), 0.99));
    }

    /** Looks often at first, while the curve takes shape, and then leaves the cores to the workers. */
    private void step(long millis, boolean changed) {
        List<Trial> due = plan.due(trials, workspace.simulator());
        if (!paused.get()) {
            runs.run(due, plan.settings().rule(), bitErrors.get());
        }
        runs.all().forEach(Simulator.Run::checkNotFailed);
        Optional<Simulator.Run> busy =
                runs.all().stream().filter(run -> !run.isDone()).findFirst();
        if (busy.isEmpty() && !paused.get() && !due.equals(plan.due(trials, workspace.simulator()))) {
            step(millis, true);
            return;
        }
        if (busy.isPresent()) {
            watching.start(
                    "",
                    unused -> busy.get().await(Duration.ofMillis(millis)),
                    done -> step(Math.min(500, 2 * millis), true));
        }
        progress.set(
                paused.get()
                        ? progress.get()
                        : runs.all().stream()
                                .mapToDouble(Simulator.Run::progress)
                                .min()
                                .orElse(1));
        // A chunk that was under way when its run was cancelled is still counted, and may have been the last.
        if (changed || frames() != framesShown) {
            publish();
            workspace.countsChanged(busy.isEmpty());
        }
    }

    private long frames() {
        return allTrials().stream()
                .mapToLong(trial -> workspace.simulator().counts(trial).tally().frames())
                .sum();
    }

    private void publish() {
        framesShown = frames();
        Optional<CurveLedger> ledger = runs.levels();
        entries.set(plan.tracks().stream()
                .map(track -> track.entry(
                        trialsOf(track),
                        workspace.simulator(),
                        ledger,
                        workspace.predictions().curve(track.link())))
                .toList());
        Optional<Link> link = plan.compared().map(Track::link);
        workspace
                .measuredFirstErrors()
                .set((code, fer) -> ledger.flatMap(levels ->
                        link.filter(own -> own.code().equals(code)).flatMap(own -> levels.firstErrors(own, fer))));
    }

    /** The points may have been chosen for another link with the same counts, as after a change of P. */
    private List<Trial> trialsOf(Track track) {
        return trials.entrySet().stream()
                .filter(curve -> curve.getKey().sharesCountsWith(track.link()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(List.of());
    }

    private ErrorRates.CurveResults entry(Track track) {
        return entries.get().get(plan.tracks().indexOf(track));
    }

    private List<Trial> allTrials() {
        return trials.values().stream().flatMap(List::stream).toList();
    }
}
