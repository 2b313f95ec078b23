package org.polarscope.app.curves;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.polarscope.app.figure.chart.Chart;
import org.polarscope.app.figure.chart.ErrorRates;
import org.polarscope.app.figure.chart.LegendPlace;
import org.polarscope.app.figure.chart.Losses;
import org.polarscope.app.figure.chart.OverlaySeries;
import org.polarscope.app.figure.chart.Panels;
import org.polarscope.app.figure.chart.Series;
import org.polarscope.core.BadInputException;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.io.internal.overlays.ImportedCurve;
import org.polarscope.core.link.Link;
import org.polarscope.core.link.Trial;
import org.polarscope.core.prediction.PredictedCurve;
import org.polarscope.core.prediction.Predictor;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.simulation.Simulator;

/** Simulates an author's chart for a document, and draws it from the counts so far. It serves one thread at a time. */
public final class ChartJob {

    private final ChartDesign design;
    private final CodeDocument document;
    private final Simulator simulator;
    private final Map<CurveSpec, Track> tracks = new LinkedHashMap<>();
    private final Map<Link, List<Trial>> trials = new LinkedHashMap<>();
    private final Map<Link, PredictedCurve> predictions = new HashMap<>();
    private final CurvePlan plan;

    public ChartJob(ChartDesign design, CodeDocument document, Simulator simulator) {
        this.design = design.withCurves(design.namedCurves(document));
        this.document = document;
        this.simulator = simulator;
        ChartDesign.Sampling sampling = design.sampling();
        for (CurveSpec curve : this.design.curves()) {
            if (curve.visible() && curve.source() instanceof CurveSpec.Simulated simulated) {
                Link link = simulated.link(document);
                link.rate().checkPayload();
                tracks.put(
                        curve,
                        new Track(
                                new NamedLink(curve.label(document), link), curve.ink(), curve.line(), curve.marker()));
                Link first = tracks.values().stream()
                        .map(Track::link)
                        .filter(other -> other.code().n() == link.code().n()
                                && Math.abs(other.rate().shiftDbFrom(link.rate())) < 0.5)
                        .findFirst()
                        .orElseThrow();
                trials.put(
                        link,
                        (sampling.points().isEmpty() ? PointChooser.even(link, first) : sampling.points())
                                .stream()
                                        .map(db -> link.at(db, sampling.seed()))
                                        .toList());
            }
        }
        List<Track> all = List.copyOf(tracks.values());
        boolean paired = all.size() > 1
                && all.get(0).link().code().n() == all.get(1).link().code().n();
        plan = new CurvePlan(
                all,
                all.stream().limit(paired ? 1 : 0).findFirst(),
                all.stream().skip(1).limit(paired ? 1 : 0).findFirst(),
                all.isEmpty() ? document.link() : all.get(0).link(),
                new CurveSettings(sampling.points(), sampling.rule(), Arithmetic.FLOAT, false, sampling.seed()));
    }

    /**
     * Simulates until the chart is complete, and returns true, or until the observer of the progress says to stop. A list's
     * next point is started only when the one before has shown that it is needed.
     */
    public boolean advance(DoublePredicate observer) throws InterruptedException {
        List<Trial> done = List.of();
        List<Trial> due = plan.due(trials, simulator);
        while (!due.equals(done)) {
            if (!simulator.simulate(due, design.sampling().rule()).follow(observer)) {
                return false;
            }
            done = due;
            due = plan.due(trials, simulator);
        }
        return true;
    }

    public Panels panels() {
        List<Panels.Panel> panels = IntStream.range(0, design.panels().size())
                .mapToObj(index -> design.panels().get(index).applyTo(chart(index)))
                .toList();
        ChartDesign.ChartStyle look = design.look();
        return new Panels(
                panels,
                look.title(),
                look.legend()
                        .orElse(
                                panels.size() > 1
                                        ? LegendPlace.BELOW
                                        : panels.get(0).chart().legend()),
                look.columns(),
                look.errorBars());
    }

    private Chart chart(int index) {
        PanelSpec.Quantity plot = design.panels().get(index).plot();
        List<CurveSpec> curves = design.curves().stream()
                .filter(curve -> curve.visible() && (curve.panel() == 0 || curve.panel() == index + 1))
                .toList();
        OptionalDouble lowest = design.sampling().predictTo();
        if (plot == PanelSpec.Quantity.LOSS) {
            List<ErrorRates.CurveResults> entries =
                    curves.stream().filter(tracks::containsKey).map(this::entry).toList();
            if (entries.size() < 2) {
                throw new BadInputException("A loss needs two simulated curves. It is measured against the first.");
            }
            return Losses.chart(entries.get(0), entries.subList(1, entries.size()), lowest);
        }
        // Only if all are 5G blocks do the axes speak as 5G does.
        ErrorRates.Axes axes = ErrorRates.Axes.of(
                plan.tracks().stream()
                        .map(Track::link)
                        .filter(link -> link.framing().nr().isEmpty())
                        .findFirst()
                        .orElse(plan.anchor()),
                design.look().esN0());
        List<Series> series = new ArrayList<>();
        for (CurveSpec curve : curves) {
            if (curve.source() instanceof CurveSpec.Imported imported) {
                ImportedCurve named = new ImportedCurve(
                        curve.label(document),
                        imported.curve().points(),
                        imported.curve().rate());
                OverlaySeries.of(named, 0, plot.metric, axes)
                        .forEach(one -> series.add(
                                one.marker() == Series.Marker.LIMIT
                                        ? one.drawn(curve.ink(), one.line(), one.marker())
                                        : one.drawn(curve.ink(), curve.line(), curve.marker())));
            } else {
                series.addAll(ErrorRates.series(entry(curve), plot.metric, axes, lowest));
            }
        }
        return ErrorRates.of(series, plot.metric, axes, lowest);
    }

    private ErrorRates.CurveResults entry(CurveSpec curve) {
        Track track = Objects.requireNonNull(tracks.get(curve));
        Link link = track.link();
        Optional<PredictedCurve> predicted = design.sampling().predictTo().stream()
                .boxed()
                .findAny()
                .flatMap(fer -> Predictor.of(link)
                        .optional()
                        .map(predictor -> predictions.computeIfAbsent(link, unused -> predictor.curve(fer))));
        return track.entry(trials.getOrDefault(link, List.of()), simulator, Optional.empty(), predicted);
    }
}
