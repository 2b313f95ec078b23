package org.polarscope.app.curves;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.polarscope.app.figure.chart.ErrorRates;
import org.polarscope.app.figure.chart.LegendPlace;
import org.polarscope.app.figure.chart.OverlaySeries;
import org.polarscope.app.figure.chart.Series;
import org.polarscope.app.text.Numbers;
import org.polarscope.core.BadInputException;
import org.polarscope.core.channel.Rate;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.io.internal.overlays.ImportedCurve;
import org.polarscope.core.link.Link;
import org.polarscope.core.prediction.Predictor;
import org.polarscope.core.simulation.StopRule;

/** All that an author says about a chart. It holds no results, so it can be drawn again for a code that has changed. */
public record ChartDesign(List<CurveSpec> curves, List<PanelSpec> panels, ChartStyle look, Sampling sampling) {
    public static final int MAX_PANELS = 4;

    /** Without a place, the legend goes where the panels leave room. 0 columns is automatic too. */
    public record ChartStyle(String title, Optional<LegendPlace> legend, int columns, boolean errorBars, boolean esN0) {
        public static final ChartStyle USUAL = new ChartStyle("", Optional.empty(), 0, true, false);

        public ChartStyle {
            if (columns < 0) {
                throw new BadInputException("A legend needs at least one column, but has " + columns + ".");
            }
        }
    }

    /**
     * How the curves are found.
     *
     * @param points the Eb/N0 values, or none for an even grid down to a FER near 10⁻⁴
     * @param predictTo the FER down to which predictions are drawn, if they are
     */
    public record Sampling(List<Double> points, StopRule rule, long seed, OptionalDouble predictTo) {
        public Sampling {
            points.forEach(Rate::checkEbN0Db);
            predictTo.ifPresent(Predictor::checkFer);
        }
    }

    public ChartDesign {
        curves = List.copyOf(curves);
        panels = List.copyOf(panels);
        if (panels.isEmpty() || panels.size() > MAX_PANELS) {
            throw new BadInputException(
                    "A chart has from 1 to " + MAX_PANELS + " panels, but this has " + panels.size() + ".");
        }
        for (CurveSpec curve : curves) {
            if (curve.panel() < 0 || curve.panel() > panels.size()) {
                throw new BadInputException("A curve is in panel " + curve.panel() + ", but the chart has "
                        + Numbers.count(panels.size(), "panel") + ".");
            }
        }
    }

    /** A plan's curves and some overlays, as they look on screen. Only the pinned ones stay as they are when the code changes. */
    public static List<CurveSpec> curvesOf(
            CurvePlan plan, List<NamedLink> pinned, List<ImportedCurve> overlays, CodeDocument document) {
        List<CurveSpec> curves = new ArrayList<>();
        for (Track track : plan.tracks()) {
            Link link = track.link();
            CurveSpec.Simulated source = curves.size() >= plan.tracks().size() - pinned.size()
                    ? CurveSpec.Simulated.of(link)
                    : new CurveSpec.Simulated(
                            !link.code().equals(document.code()),
                            Optional.empty(),
                            link.decoder().equals(document.link().decoder())
                                    ? Optional.empty()
                                    : Optional.of(link.decoder()),
                            link.arithmetic(),
                            link.listing());
            String name = track.subject().name();
            curves.add(new CurveSpec(
                    source,
                    source.name(document).equals(name) ? "" : name,
                    track.ink(),
                    track.marker(),
                    track.line(),
                    true,
                    0));
        }
        for (int i = 0; i < overlays.size(); i++) {
            Series look = OverlaySeries.of(overlays.get(i), i, ErrorRates.Metric.FER, new ErrorRates.Axes(false, false))
                    .get(0);
            curves.add(new CurveSpec(
                    new CurveSpec.Imported(overlays.get(i)), "", look.ink(), look.marker(), look.line(), true, 0));
        }
        return curves;
    }

    /** A loss is against the first curve, so the plan's reference moves there. */
    public static List<CurveSpec> referenceFirst(List<CurveSpec> curves, CurvePlan plan) {
        List<CurveSpec> sorted = new ArrayList<>(curves);
        plan.reference()
                .or(plan::compared)
                .ifPresent(track -> sorted.add(0, sorted.remove(plan.tracks().indexOf(track))));
        return sorted;
    }

    public ChartDesign withCurves(List<CurveSpec> others) {
        return new ChartDesign(others, panels, look, sampling);
    }

    /** A curve whose panel is gone is in all of them. */
    public ChartDesign withPanels(List<PanelSpec> others) {
        return new ChartDesign(
                curves.stream()
                        .map(curve -> curve.panel() > others.size() ? curve.shown(curve.visible(), 0) : curve)
                        .toList(),
                others,
                look,
                sampling);
    }

    /** The curves with the names that the legend gives them. Names that the author did not choose are made distinct. */
    public List<CurveSpec> namedCurves(CodeDocument document) {
        List<CurveSpec> named = new ArrayList<>(curves);
        List<Integer> unnamed = IntStream.range(0, curves.size())
                .filter(i -> curves.get(i).visible() && curves.get(i).name().isEmpty())
                .boxed()
                .toList();
        Map<Integer, NamedLink> simulated = new LinkedHashMap<>();
        for (int i : unnamed) {
            if (curves.get(i).source() instanceof CurveSpec.Simulated source) {
                simulated.put(i, new NamedLink(source.name(document), source.link(document)));
            }
        }
        Iterator<NamedLink> distinct =
                CurveNames.distinct(List.copyOf(simulated.values())).iterator();
        simulated
                .keySet()
                .forEach(i -> named.set(i, curves.get(i).named(distinct.next().name())));
        Set<String> taken = named.stream()
                .filter(CurveSpec::visible)
                .map(CurveSpec::name)
                .collect(Collectors.toCollection(HashSet::new));
        for (int i : unnamed) {
            if (!simulated.containsKey(i)) {
                named.set(i, curves.get(i).named(CurveNames.claim(curves.get(i).label(document), taken)));
            }
        }
        return named;
    }
}
