package org.polarscope.app.figure.variants;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.polarscope.core.code.Edit;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.link.Link;
import org.polarscope.core.link.Trial;
import org.polarscope.core.prediction.PredictedCurve;
import org.polarscope.core.prediction.Predictor;
import org.polarscope.core.simulation.Estimate;
import org.polarscope.core.simulation.Failures;
import org.polarscope.core.simulation.MeasuredCurve;
import org.polarscope.core.simulation.PointCount;

/**
 * What a code loses at a FER against the document's baseline on the same decoder, as the header states it. The loss is
 * predicted where there is a prediction, and otherwise read from the counts that are at hand.
 *
 * @param predicted SC's curve of the baseline, if it is ready
 * @param fromCloseCalls a loss at this FER that has been measured already, if there is one
 * @param points the points that have been simulated for the document
 */
public record BaselineLosses(
        PolarCode baseline,
        double fer,
        Optional<PredictedCurve> predicted,
        Function<Link, Optional<Estimate>> fromCloseCalls,
        Collection<Trial> points,
        Function<Trial, PointCount> counts) {

    /** Slow, since it predicts. The counts are those that the document has saved. */
    public static BaselineLosses of(CodeDocument document, double fer) {
        Optional<PredictedCurve> curve = Predictor.ofSc(document.baselineLink())
                .optional()
                .filter(unused -> document.baselineLink().rate().hasPayload())
                .map(predictor ->
                        predictor.lossAgainst(document.baseline(), fer).baseline());
        return new BaselineLosses(
                document.baseline(),
                fer,
                curve,
                link -> Optional.empty(),
                document.allCounts().keySet(),
                trial -> document.allCounts().getOrDefault(trial, PointCount.EMPTY));
    }

    /** A predicted loss has no interval. */
    public Optional<Estimate> of(Link link) {
        if (!link.rate().hasPayload()) {
            return Optional.empty();
        }
        if (link.code().equals(baseline)) {
            return Optional.of(new Estimate(0, 0, 0));
        }
        if (Predictor.of(link).isAvailable()) {
            return underSc(link.code()).stream()
                    .mapToObj(loss -> new Estimate(loss, loss, loss))
                    .findAny();
        }
        return fromCloseCalls.apply(link).or(() -> measured(link));
    }

    OptionalDouble underSc(PolarCode code) {
        return predicted
                .map(curve -> curve.after(Edit.between(baseline, code)).loss(curve, fer))
                .orElse(OptionalDouble.empty());
    }

    /** Counts are paired only within a seed, so the seed that gives the narrowest interval is taken. */
    private Optional<Estimate> measured(Link link) {
        Link reference = link.withCode(baseline);
        return points.stream()
                .filter(point -> point.link().sharesCountsWith(reference))
                .collect(Collectors.groupingBy(Trial::seed))
                .values()
                .stream()
                .flatMap(ofOneSeed -> curve(link, ofOneSeed).loss(curve(reference, ofOneSeed), fer).stream())
                .min(Comparator.comparingDouble(loss -> loss.upper() - loss.lower()));
    }

    private MeasuredCurve curve(Link link, List<Trial> at) {
        NavigableMap<Double, Failures> failures = new TreeMap<>();
        at.forEach(point -> failures.put(
                point.level(),
                counts.apply(link.at(point.level(), point.seed())).failures()));
        return new MeasuredCurve(link.channel(), failures);
    }
}
