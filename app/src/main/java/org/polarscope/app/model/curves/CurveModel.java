package org.polarscope.app.model.curves;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.ObservableList;
import org.polarscope.app.curves.ChartDesign;
import org.polarscope.app.curves.CurveLedger;
import org.polarscope.app.curves.CurveNames;
import org.polarscope.app.curves.CurveSettings;
import org.polarscope.app.curves.CurveSpec;
import org.polarscope.app.curves.DocumentCurves;
import org.polarscope.app.curves.NamedLink;
import org.polarscope.app.curves.OverlayFile;
import org.polarscope.app.curves.PanelSpec;
import org.polarscope.app.curves.PointChooser;
import org.polarscope.app.curves.ResolvedChart;
import org.polarscope.app.curves.Target;
import org.polarscope.app.figure.chart.ChartLimit;
import org.polarscope.app.figure.chart.ErrorRates;
import org.polarscope.app.figure.chart.ErrorRates.CurveResults;
import org.polarscope.app.figure.chart.OverlaidCurve;
import org.polarscope.app.text.Phrases;
import org.polarscope.app.workspace.Background;
import org.polarscope.app.workspace.Workspace;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.link.Link;
import org.polarscope.core.link.Trial;
import org.polarscope.core.simulation.Estimate;
import org.polarscope.core.simulation.Simulator;
import org.polarscope.core.simulation.StopRule;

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
    private final ReadOnlyObjectWrapper<List<CurveResults>> entries = new ReadOnlyObjectWrapper<>(List.of());
    private final ObservableList<OverlaidCurve> overlays;
    private final ReadOnlyDoubleWrapper progress = new ReadOnlyDoubleWrapper();
    private final ReadOnlyIntegerWrapper updates = new ReadOnlyIntegerWrapper();
    private DocumentCurves own;
    private ResolvedChart chart;
    private Map<CurveSpec, CurveResults> results = Map.of();
    private List<Trial> due = List.of();

    /** Whether the counts may have changed in a way that the simulator's frames do not show, as the ledger's do. */
    private boolean stale;

    private ErrorRates.Metric metric = ErrorRates.Metric.FER;
    private boolean esN0;
    private boolean started;
    private long framesShown;

    /** The points last chosen. A curve that is still on the chart is drawn from them until the next are ready. */
    private Map<Link, List<Trial>> trials = Map.of();

    public CurveModel(Workspace workspace, Background background) {
        this(workspace, background, workspace.simulator()::simulate);
    }

    CurveModel(Workspace workspace, Background background, BiFunction<List<Trial>, StopRule, Simulator.Run> simulate) {
        this.workspace = workspace;
        pinned = workspace.addedCurves().pinned();
        overlays = workspace.addedCurves().overlays();
        runs = new CurveRuns(workspace.simulator(), simulate);
        planning = background.slot();
        watching = background.slot();
        own = new DocumentCurves(workspace.now().document(), settings.get());
        chart = resolve(own, List.of());
        workspace.analysis().addListener((unused, was, is) -> {
            if (!is.document().equals(was.document())) {
                restart();
            } else if (started && is.target().fer() != was.target().fer()) {
                followEdits();
            }
        });
        workspace.measuredEdits().updates().addListener((unused, was, is) -> updates.set(updates.get() + 1));
        workspace.predictions().updates().addListener((unused, was, is) -> publish());
        limits().addListener((InvalidationListener) unused -> countForUnionTerm());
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

    public ReadOnlyObjectProperty<List<CurveResults>> entries() {
        return entries.getReadOnlyProperty();
    }

    /** The simulated curves of the chart's design. */
    List<CurveSpec> curves() {
        return own.curves(workspace.now().baselineTree(), workspace.now().tree(), List.copyOf(pinned));
    }

    DocumentCurves documentCurves() {
        return own;
    }

    /** The entries, by their curves. */
    Map<CurveSpec, CurveResults> results() {
        return results;
    }

    /** Curves from other tools. */
    public ObservableList<OverlaidCurve> overlays() {
        return overlays;
    }

    /** A curve keeps the rate of the code that is open now, so that later edits do not move it. */
    public void overlay(OverlayFile file) {
        List<OverlaidCurve> imported = file.curvesBeside(workspace.now().link());
        overlays.addAll(imported);
        // The status line cuts a long notice short, so the warnings come first.
        List<String> notes = new ArrayList<>(warnings(imported));
        notes.addAll(file.warnings());
        List<String> drawn = imported.stream()
                .filter(curve -> curve.channel().equals(channel()))
                .map(OverlaidCurve::name)
                .toList();
        notes.add(
                drawn.isEmpty()
                        ? "Choose its channel in the chart's menu to see it."
                        : "Overlaid " + Phrases.join(drawn, ", ") + " on the error-rate chart.");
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

    private List<String> warnings(List<OverlaidCurve> curves) {
        return OverlaidCurve.warnings(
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
        own.main().map(this::link).ifPresent(link -> {
            NamedLink curve =
                    CurveNames.of(link.code().toString(), link, workspace.now().tree());
            workspace.addedCurves().pin(curve);
            workspace.notice().set("Pinned the curve of " + curve.name() + ".");
        });
    }

    /** The measured loss against the baseline at the target FER, or the level needed there if there is nothing to compare. */
    public String readout() {
        if (own.main().isEmpty()) {
            return "k = 0: nothing to simulate";
        }
        if (results.isEmpty()) {
            return NOT_YET;
        }
        double fer = workspace.now().target().fer();
        MeasuredReadout readout = new MeasuredReadout(
                own, fer, closeCallLoss(), workspace.measuredEdits().fer());
        return readout.text(
                        source -> Optional.of(resultsOf(source).measured()),
                        source -> runs.ledger()
                                .filter(ledger -> !ledger.serves(link(source)))
                                .flatMap(ledger -> ledger.underSc(link(source))))
                .orElse(progress.get() < 1 && fer >= PointChooser.DEEPEST_FER ? NOT_YET : "beyond the measured curves");
    }

    private Optional<Estimate> closeCallLoss() {
        return workspace.now().isEdited()
                ? workspace.measuredEdits().lossOf(workspace.now().code())
                : Optional.empty();
    }

    /** The curve of the document's code, unless it has none. */
    Optional<CurveResults> mainResults() {
        return own.main().filter(unused -> !results.isEmpty()).map(this::resultsOf);
    }

    /** Rises whenever the readout may have changed, which a ledger can do without moving a curve. */
    public ReadOnlyIntegerProperty updates() {
        return updates.getReadOnlyProperty();
    }

    /** The lines that are drawn beside the curves, on the channels that have them. */
    public ObservableList<ChartLimit> limits() {
        return workspace.addedCurves().limits();
    }

    /** The document's, as the curves have it. */
    public Channel channel() {
        return own.settings().channel();
    }

    public void restart() {
        runs.stopCounting();
        watching.cancel();
        DocumentCurves next = new DocumentCurves(workspace.now().document(), settings.get());
        own = next;
        ResolvedChart resolved = resolve(next, curves());
        chart = resolved;
        runs.use(runs.ledger().filter(ledger -> ledger.suits(next.anchor(), next.settings())));
        if (paused.get()) {
            runs.stopRefining();
        }
        boolean needsLedger = runs.ledger().isEmpty() && CurveLedger.isUseful(next.anchor(), next.settings());
        record ChosenPoints(Map<Link, List<Trial>> trials, Optional<CurveLedger> ledger) {}
        planning.start(
                "",
                unused -> new ChosenPoints(
                        resolved.trials(),
                        needsLedger
                                ? Optional.of(new CurveLedger(
                                        next.anchor(), next.document().code(), next.settings()))
                                : Optional.empty()),
                points -> {
                    boolean shownAlready = trials.equals(points.trials);
                    trials = points.trials;
                    runs.use(points.ledger.or(runs::ledger));
                    workspace.counts().note(allTrials());
                    follow(!shownAlready && frames() > 0);
                });
        publish();
        progress.set(Math.min(progress.get(), 0.99));
        started = true;
        followEdits();
        countForUnionTerm();
    }

    private void countForUnionTerm() {
        if (limits().contains(ChartLimit.UNION)) {
            workspace.distances().of(workspace.now().link());
        }
    }

    private void followEdits() {
        workspace.measuredEdits().follow(workspace.now(), settings.get(), paused.get());
    }

    /** What is plotted changes neither the links nor their points, so any panel will do. */
    private static ResolvedChart resolve(DocumentCurves own, List<CurveSpec> curves) {
        ChartDesign design = new ChartDesign(
                curves,
                List.of(PanelSpec.of(PanelSpec.Quantity.FER)),
                ChartDesign.ChartStyle.USUAL,
                own.settings().sampling(OptionalDouble.empty()));
        return new ResolvedChart(design, own.document(), ResolvedChart.Medium.WINDOW);
    }

    /** Runs the points that are due, and publishes their counts as they grow. */
    private void follow(boolean changed) {
        stale = changed;
        watching.follow(this::runDue, this::showCounts, this::pauseAfterFailure);
    }

    private List<Simulator.Run> runDue() {
        due = dueNow();
        if (!paused.get()) {
            runs.run(due, own.settings().rule(), bitErrors.get());
        }
        return runs.all();
    }

    private List<Trial> dueNow() {
        List<Link> compared = Stream.concat(own.reference().stream(), own.main().stream())
                .map(this::link)
                .toList();
        return chart.due(trials, compared, workspace.simulator());
    }

    private void showCounts(boolean done) {
        if (!paused.get()) {
            if (done && !due.equals(dueNow())) {
                follow(true);
                return;
            }
            progress.set(runs.all().stream()
                    .mapToDouble(Simulator.Run::progress)
                    .min()
                    .orElse(1));
        }
        // A chunk that was under way when its run was cancelled is still counted, and may have been the last.
        if (stale || frames() != framesShown) {
            publish();
            workspace.countsChanged(done);
        }
        stale = true;
    }

    /** The ledger is dropped, because it would wait for ever for the frames that were lost. Resuming starts a new one. */
    private void pauseAfterFailure() {
        runs.use(Optional.empty());
        paused.set(true);
    }

    private long frames() {
        return allTrials().stream()
                .mapToLong(trial -> workspace.simulator().counts(trial).tally().frames())
                .sum();
    }

    private void publish() {
        framesShown = frames();
        Optional<CurveLedger> ledger = runs.ledger();
        Map<CurveSpec, CurveResults> latest = new LinkedHashMap<>();
        chart.links()
                .forEach((curve, link) -> latest.put(
                        curve,
                        chart.results(
                                curve,
                                trialsOf(link),
                                workspace.simulator(),
                                ledger,
                                workspace.predictions().curve(link))));
        results = latest;
        entries.set(List.copyOf(latest.values()));
        updates.set(updates.get() + 1);
        Optional<Link> main = own.main().map(this::link);
        workspace
                .measuredFirstErrors()
                .set((code, fer) -> ledger.flatMap(counted ->
                        main.filter(link -> link.code().equals(code)).flatMap(link -> counted.firstErrors(link, fer))));
    }

    /** The points may have been chosen for another link with the same counts, as after a change of P. */
    private List<Trial> trialsOf(Link link) {
        return trials.entrySet().stream()
                .filter(curve -> curve.getKey().sharesCountsWith(link))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(List.of());
    }

    private Link link(CurveSpec.Simulated source) {
        return source.link(own.document());
    }

    private CurveResults resultsOf(CurveSpec.Simulated source) {
        return results.entrySet().stream()
                .filter(curve -> curve.getKey().source().equals(source))
                .findFirst()
                .orElseThrow()
                .getValue();
    }

    private List<Trial> allTrials() {
        return trials.values().stream().flatMap(List::stream).toList();
    }
}
