package org.polarscope.app.curves;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.polarscope.app.draw.Ink;
import org.polarscope.app.figure.chart.Chart;
import org.polarscope.app.figure.chart.ChartLimit;
import org.polarscope.app.figure.chart.ErrorRates;
import org.polarscope.app.figure.chart.ErrorRates.CurveResults;
import org.polarscope.app.figure.chart.LegendPlace;
import org.polarscope.app.figure.chart.LimitLines;
import org.polarscope.app.figure.chart.Losses;
import org.polarscope.app.figure.chart.Panels;
import org.polarscope.app.figure.chart.PassCurves;
import org.polarscope.app.figure.chart.Series;
import org.polarscope.core.BadInputException;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.io.ResultSet;
import org.polarscope.core.link.Link;
import org.polarscope.core.link.Trial;
import org.polarscope.core.prediction.PredictedCurve;
import org.polarscope.core.prediction.Predictor;
import org.polarscope.core.simulation.Curve;
import org.polarscope.core.simulation.Failures;
import org.polarscope.core.simulation.MeasuredCurve;
import org.polarscope.core.simulation.PointCount;
import org.polarscope.core.simulation.Simulator;
import org.polarscope.core.simulation.Tally;

/** A design applied to a document: each curve's link, name and points, and the panels that their counts give. Immutable. */
public final class ResolvedChart {
    /** The window keeps to the open document's points and axes, so that they hold still through edits. Print treats all curves alike. */
    public enum Medium {
        WINDOW,
        PRINT
    }

    private final ChartDesign design;
    private final CodeDocument document;
    private final Medium medium;
    private final Map<CurveSpec, Link> links = new LinkedHashMap<>();

    public ResolvedChart(ChartDesign design, CodeDocument document, Medium medium) {
        this.document =
                document.link().channel().equals(design.channel()) ? document : document.withChannel(design.channel());
        this.design = design.withCurves(CurveNames.forLegend(design.curves(), this.document));
        this.medium = medium;
        for (CurveSpec curve : this.design.curves()) {
            if (curve.visible() && curve.source() instanceof CurveSpec.Simulated simulated) {
                Link link = simulated.link(this.document);
                link.rate().checkPayload();
                if (medium == Medium.PRINT && link.missingCrc().isPresent()) {
                    throw new BadInputException(link.missingCrc().get());
                }
                links.put(curve, link);
            }
        }
    }

    /** The visible curves that are simulated, with their names in the legend and in its order. */
    public Map<CurveSpec, Link> links() {
        return Collections.unmodifiableMap(links);
    }

    /** Each link's points. Choosing them takes a while for long codes. */
    public Map<Link, List<Trial>> trials() {
        Map<Link, List<Trial>> trials = new LinkedHashMap<>();
        for (Link link : links.values()) {
            trials.put(
                    link,
                    levels(link).stream()
                            .map(level -> link.at(level, design.sampling().seed()))
                            .toList());
        }
        return trials;
    }

    private List<Double> levels(Link link) {
        if (!design.sampling().points().isEmpty()) {
            return design.sampling().points();
        }
        return switch (medium) {
            case WINDOW -> PointChooser.forWindow(link, document);
            case PRINT -> PointChooser.forPrint(link, links.values());
        };
    }

    /**
     * The points to work on now. Where nothing predicts a curve, a chosen point waits until the one before has shown that it is needed.
     *
     * @param compared curves that must go equally far
     */
    public List<Trial> due(Map<Link, List<Trial>> trials, List<Link> compared, Simulator simulator) {
        List<Trial> due = new ArrayList<>();
        trials.forEach((link, points) -> {
            if (Predictor.of(link).isAvailable() || !design.sampling().points().isEmpty()) {
                due.addAll(points);
                return;
            }
            int needed = (compared.contains(link) ? compared : List.of(link))
                    .stream()
                            .mapToInt(one -> PointChooser.needed(
                                    trials.getOrDefault(one, List.of()),
                                    design.sampling().rule(),
                                    simulator))
                            .max()
                            .orElseThrow();
            due.addAll(points.subList(0, Math.min(points.size(), needed)));
        });
        return due;
    }

    /** A curve's counts so far. Where the simulator and a ledger both have a point, the one with more frames is drawn. */
    public CurveResults results(
            CurveSpec curve,
            List<Trial> trials,
            Simulator simulator,
            Optional<CurveLedger> ledger,
            Optional<PredictedCurve> predicted) {
        Link link = Objects.requireNonNull(links.get(curve));
        NavigableMap<Double, Tally> tallies = new TreeMap<>();
        NavigableMap<Double, Failures> failures = new TreeMap<>();
        NavigableMap<Double, Double> passes = new TreeMap<>();
        for (Trial trial : trials) {
            PointCount count = simulator.counts(trial);
            if (count.tally().frames() > 0) {
                tallies.put(trial.level(), count.tally());
                failures.put(trial.level(), count.failures());
                if (link.decoder().maxPasses() == 1) {
                    passes.put(trial.level(), 1.0);
                }
                count.passes().mean().ifPresent(mean -> passes.put(trial.level(), mean));
            }
        }
        ledger.filter(one -> one.serves(link)).ifPresent(one -> one.improve(link, failures));
        ResultSet results = ResultSet.of(curve.name(), link.rate(), new Curve(tallies));
        return new CurveResults(
                results,
                new MeasuredCurve(link.channel(), failures),
                passes,
                predicted,
                curve.ink(),
                curve.line(),
                curve.marker());
    }

    public ErrorRates.Axes axes() {
        boolean byDocument = medium == Medium.WINDOW || links.isEmpty();
        return ErrorRates.Axes.of(
                byDocument ? List.of(document.link()) : links.values(),
                design.look().esN0());
    }

    public Panels panels(Function<CurveSpec, CurveResults> results) {
        List<Panels.Panel> panels = IntStream.range(0, design.panels().size())
                .mapToObj(index -> panel(index, results))
                .toList();
        ChartDesign.ChartStyle look = design.look();
        // Limits run through the corner in which the legend usually stands.
        boolean crowded =
                !design.limits().isEmpty() && design.panels().get(0).plot().isErrorRate();
        LegendPlace usual = panels.size() > 1 || crowded
                ? LegendPlace.BELOW
                : panels.get(0).chart().legend();
        return new Panels(panels, look.title(), look.legend().orElse(usual), look.columns(), look.errorBars());
    }

    private Panels.Panel panel(int index, Function<CurveSpec, CurveResults> results) {
        PanelSpec spec = design.panels().get(index);
        List<CurveSpec> curves = design.curves().stream()
                .filter(curve -> curve.visible() && (curve.panel() == 0 || curve.panel() == index + 1))
                .toList();
        Chart chart = chart(spec.plot(), curves, results);
        if (design.limits().isEmpty() || !spec.plot().isErrorRate()) {
            return spec.applyTo(chart);
        }
        ErrorRates.Metric metric = spec.plot().metric;
        List<CurveSpec> simulated = curves.stream().filter(links::containsKey).toList();
        Map<Link, Ink> sizes = sizes(simulated);
        for (Link link : sizes.keySet()) {
            chart = LimitLines.of(link).widened(chart, design.limits(), metric, axes());
        }
        Panels.Panel panel = spec.applyTo(chart);
        Set<Series> lines = new LinkedHashSet<>();
        sizes.forEach((link, ink) -> lines.addAll(LimitLines.of(link)
                .series(panel.chart(), design.limits(), metric, axes(), sizes.size() == 1 ? Ink.TEXT : ink)));
        if (design.limits().contains(ChartLimit.SUM_Z) && metric != ErrorRates.Metric.BER) {
            // The window has little room for a legend, so there only the open code has one.
            Stream<CurveSpec> bounded = medium == Medium.PRINT
                    ? simulated.stream()
                    : simulated.stream()
                            .filter(curve -> results.apply(curve)
                                    .predicted()
                                    .filter(own -> own.code().equals(document.code()))
                                    .isPresent())
                            .limit(1);
            lines.addAll(ErrorRates.textbookBounds(bounded.map(results).toList(), axes(), panel.chart()));
        }
        if (design.limits().contains(ChartLimit.UNION) && metric != ErrorRates.Metric.BER) {
            lines.addAll(unionTerms(simulated, panel.chart()));
        }
        return new Panels.Panel(panel.chart().with(List.copyOf(lines)), panel.inset());
    }

    /** The window has the open code's, once that has been counted. Print has one for each code, and waits for them. */
    private List<Series> unionTerms(List<CurveSpec> simulated, Chart chart) {
        if (medium == Medium.WINDOW || simulated.isEmpty()) {
            Link own = document.link();
            return (medium == Medium.WINDOW ? KnownDistances.find(own) : KnownDistances.count(own))
                    .map(lightest -> LimitLines.unionTerm(own, lightest, "", chart, axes(), Ink.TEXT)).stream()
                            .toList();
        }
        Map<Link, CurveSpec> codes = new LinkedHashMap<>();
        simulated.forEach(
                curve -> codes.putIfAbsent(KnownDistances.key(Objects.requireNonNull(links.get(curve))), curve));
        boolean alone = codes.size() == 1;
        return codes.entrySet().stream()
                .map(code -> LimitLines.unionTerm(
                        code.getKey().withChannel(design.channel()),
                        KnownDistances.count(code.getKey()).orElseThrow(),
                        alone ? "" : code.getValue().name(),
                        chart,
                        axes(),
                        alone ? Ink.TEXT : code.getValue().ink()))
                .toList();
    }

    /** The links whose limits are drawn, with their curves' colours: in the window the document's, and in print one for each length and rate. The document's code stands for those of nearly its rate, such as its baseline. */
    private Map<Link, Ink> sizes(List<CurveSpec> simulated) {
        Link own = document.link();
        if (medium == Medium.WINDOW || simulated.isEmpty()) {
            return own.rate().hasPayload() ? Map.of(own, Ink.TEXT) : Map.of();
        }
        Map<Link, Ink> sizes = new LinkedHashMap<>();
        for (CurveSpec curve : simulated) {
            Link link = Objects.requireNonNull(links.get(curve));
            if (sizes.keySet().stream().noneMatch(other -> hasNearlyTheSize(other, link))) {
                sizes.put(hasNearlyTheSize(own, link) ? own : link, curve.ink());
            }
        }
        return sizes;
    }

    private static boolean hasNearlyTheSize(Link one, Link other) {
        return one.rate().hasPayload()
                && one.rate().transmittedBits() == other.rate().transmittedBits()
                && Math.abs(one.rate().shiftDbFrom(other.rate())) < 0.1;
    }

    private Chart chart(PanelSpec.Quantity plot, List<CurveSpec> curves, Function<CurveSpec, CurveResults> results) {
        OptionalDouble lowest = design.sampling().predictTo();
        if (plot == PanelSpec.Quantity.PASSES) {
            return PassCurves.chart(
                    curves.stream().filter(links::containsKey).map(results).toList(), axes());
        }
        if (plot == PanelSpec.Quantity.LOSS) {
            List<CurveResults> simulated =
                    curves.stream().filter(links::containsKey).map(results).toList();
            if (simulated.size() < 2 && medium == Medium.PRINT) {
                throw new BadInputException("A loss needs two simulated curves. It is measured against the first.");
            }
            return Losses.chart(simulated.get(0), simulated.subList(1, simulated.size()), lowest);
        }
        List<Series> series = new ArrayList<>();
        for (CurveSpec curve : curves) {
            if (curve.source() instanceof CurveSpec.Imported imported) {
                imported.curve()
                        .series(curve.name(), plot.metric, axes())
                        .forEach(one -> series.add(curve.styled(one)));
            } else {
                series.addAll(ErrorRates.series(results.apply(curve), plot.metric, axes(), lowest));
            }
        }
        return ErrorRates.of(series, plot.metric, axes(), lowest);
    }
}
