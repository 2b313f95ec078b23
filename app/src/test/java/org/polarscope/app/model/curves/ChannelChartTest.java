package org.polarscope.app.model.curves;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.polarscope.app.curves.CurveSettings;
import org.polarscope.app.curves.PanelSpec;
import org.polarscope.app.curves.Target;
import org.polarscope.app.draw.Ink;
import org.polarscope.app.figure.chart.Chart;
import org.polarscope.app.figure.chart.ChartLimit;
import org.polarscope.app.figure.chart.ErrorRates;
import org.polarscope.app.figure.chart.LimitLines;
import org.polarscope.app.figure.chart.Series;
import org.polarscope.app.saved.SavedChart;
import org.polarscope.app.text.Numbers;
import org.polarscope.app.workspace.Models;
import org.polarscope.app.workspace.Opened;
import org.polarscope.app.workspace.Workspace;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.channel.Rate;
import org.polarscope.core.code.Edit;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.construction.Design;
import org.polarscope.core.construction.Method;
import org.polarscope.core.distance.MinimumDistance;
import org.polarscope.core.framing.Crc;
import org.polarscope.core.framing.Framing;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.io.Documents;
import org.polarscope.core.link.Link;
import org.polarscope.core.link.Trial;
import org.polarscope.core.prediction.Predictor;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.simulation.Estimate;
import org.polarscope.core.simulation.Failures;
import org.polarscope.core.simulation.MeasuredCurve;
import org.polarscope.core.simulation.StopRule;
import org.polarscope.core.tree.DecoderProfile;

class ChannelChartTest {
    private static final Edit SWAP = new Edit(List.of(127), List.of(833));

    @TempDir
    Path folder;

    private final Models models = new Models("1024-512");
    private final Workspace workspace = models.workspace;
    private final CurveModel curves = new CurveModel(workspace, models.background);
    private final ChartChoices choices = new ChartChoices(curves);

    @AfterEach
    void close() {
        models.close();
    }

    @Test
    void aPrunedDecodersCurveIsTheEnginesAndItsInstantLossIsScs() {
        simulateErasures();
        workspace.apply(SWAP);
        assertThat(curves.entries().get().get(1).measured().points()).isEmpty();
        assertThat(curves.readout()).matches("measured loss −?0\\.\\d{4} ± 0\\.\\d{4} in ε under SC");
        models.untilIdle();
        ErrorRates.CurveResults edited = curves.entries().get().get(1);
        assertThat(edited.measured().points()).containsOnlyKeys(0.32, 0.35, 0.38);
        edited.measured()
                .points()
                .forEach((level, failures) -> assertThat(failures.errors())
                        .isEqualTo(edited.results().curve().points().get(level).frameErrors()));
    }

    @Test
    void scsCurveComesFromTheLedgerAndAChangeInKDoesNotMoveIt() {
        workspace.useDecoder(DecoderProfile.SC);
        simulateErasures();
        assertThat(curves.readout()).matches("measured at ε = 0\\.3\\d{3} ± 0\\.\\d{4}");
        workspace.toggle(127);
        assertThat(curves.entries().get().get(1).measured().points()).containsOnlyKeys(0.32, 0.35, 0.38);
        assertThat(curves.readout()).endsWith(" in ε");
    }

    @Test
    void aDecodersOwnLossTakesOverWhenItIsAsNarrowOrDiffers() {
        Estimate sc = new Estimate(2, 1, 3);
        assertThat(MeasuredReadout.saysMore(new Estimate(3, 0, 6), sc)).isFalse();
        assertThat(MeasuredReadout.saysMore(new Estimate(2, 1.5, 2.5), sc)).isTrue();
        assertThat(MeasuredReadout.saysMore(new Estimate(7, 4, 10), sc)).isTrue();
    }

    @Test
    void pinsAndPointsStayOnTheirOwnChannelThroughSavingAndUndo() {
        curves.bitErrors().set(true);
        simulateErasures();
        curves.pin();
        MeasuredCurve pinned = curves.entries().get().get(1).measured();
        curves.paused().set(true);
        workspace.useChannel(Channel.AWGN);
        models.untilIdle();
        assertThat(curves.entries().get())
                .singleElement()
                .satisfies(entry -> assertThat(entry.measured().points()).isEmpty());
        assertThat(chart().xLabel()).isEqualTo("Eb/N0 (dB)");
        Path file = folder.resolve("pinned.json");
        models.save(file);
        assertThat(SavedChart.of(Documents.read(file)).pinned()).isEqualTo(curves.pinned());
        assertThat(Documents.read(file).allCounts().keySet())
                .extracting(Trial::level)
                .containsExactlyInAnyOrder(0.32, 0.35, 0.38);
        workspace.undo();
        models.untilIdle();
        assertThat(curves.entries().get().get(1).measured().points().get(0.35).errors())
                .isEqualTo(pinned.points().get(0.35).errors());
        assertThat(chart().xLabel()).isEqualTo("Erasure probability ε");
    }

    @Test
    void theEndsOfTheRangeAreSimulatedAndOnTheAxis() {
        workspace.useChannel(Channel.ERASURE);
        choices.esN0.set(true);
        curves.settings()
                .set(new CurveSettings(
                        Channel.ERASURE,
                        List.of(0.0, 1.0),
                        new StopRule(20, 256),
                        Arithmetic.FLOAT,
                        false,
                        1,
                        Set.of()));
        models.untilIdle();
        NavigableMap<Double, Failures> points =
                curves.entries().get().get(0).measured().points();
        assertThat(points.get(0.0).errors()).isZero();
        assertThat(points.get(1.0).errors()).isEqualTo(points.get(1.0).frames());
        assertThat(chart().xRange()).isEqualTo(new Chart.Range(0, 1, Chart.Scale.LINEAR));
        assertThatThrownBy(() -> new CurveSettings(
                        Channel.SYMMETRIC, List.of(0.6), StopRule.DEFAULT, Arithmetic.FLOAT, false, 1, Set.of()))
                .hasMessageContaining("from 0 to 0.5");
    }

    @Test
    void limitsAreDrawnWithinTheAxesGiveTheGapAndAreSaved() {
        curves.paused().set(true);
        LimitGap gap = new LimitGap(workspace, models.background, curves);
        models.untilIdle();
        Chart plain = chart();
        assertThat(gap.text().get()).isEmpty();
        curves.limits().addAll(ChartLimit.values());
        models.untilIdle();
        Chart chart = chart();
        assertThat(chart.yRange()).isEqualTo(plain.yRange());
        assertThat(chart.xRange().high()).isEqualTo(plain.xRange().high());
        assertThat(chart.xRange().low()).isBetween(-0.2, 0.187);
        assertThat(samples(chart, "Capacity"))
                .hasSize(2)
                .allSatisfy(end -> assertThat(end.x()).isCloseTo(0.187, within(1e-3)));
        assertThat(samples(chart, "Approximate FER").stream()
                        .filter(sample -> sample.y() < 1e-3)
                        .findFirst()
                        .orElseThrow()
                        .x())
                .isBetween(1.125, 1.16);
        assertThat(samples(chart, "Bound ΣZ")).isEmpty();
        double needed = workspace
                .now()
                .predictedLoss()
                .orElseThrow()
                .code()
                .levelAt(1e-4)
                .orElseThrow();
        assertThat(gap.text().get())
                .isEqualTo("Gap to the normal approximation: " + Numbers.fixed(needed - 1.319, 2) + " dB, predicted");
        choices.plot.set(PanelSpec.Quantity.BER);
        assertThat(samples(chart(), "Approximate FER")).isEmpty();
        assertThat(samples(chart(), "Uncoded BER"))
                .isNotEmpty()
                .allSatisfy(sample -> assertThat(sample.y())
                        .isCloseTo(Channel.AWGN.bitErrorRate(Rate.UNCODED.sigma(sample.x())), withinPercentage(1)));
        assertThat(SavedChart.of(models.save(folder.resolve("limits.json"))).limits())
                .containsExactly(ChartLimit.values());
    }

    @Test
    void theTextbookBoundIsTheSumOfZAndThePredictionIsHalfOfIt() {
        curves.paused().set(true);
        workspace.useChannel(Channel.ERASURE);
        curves.limits().add(ChartLimit.SUM_Z);
        models.untilIdle();
        Chart chart = chart();
        Predictor exact = Predictor.of(workspace.now().link()).get();
        assertThat(chart.series()).extracting(Series::name).contains("Predicted, ΣZ/2", "Textbook bound, ΣZ");
        assertThat(samples(chart, "Predicted FER"))
                .hasSizeGreaterThan(5)
                .allSatisfy(sample -> assertThat(sample.y()).isCloseTo(exact.fer(sample.x()), withinPercentage(3)));
        assertThat(samples(chart, "Bound ΣZ"))
                .hasSizeGreaterThan(5)
                .allSatisfy(sample -> assertThat(sample.y()).isCloseTo(2 * exact.fer(sample.x()), withinPercentage(3)));
    }

    /** The 5G (32, 21) code with this CRC has 14 words of weight 6, each of which is erased whole with chance ε⁶. */
    @Test
    void theUnionTermFollowsTheRealCodeOnceItIsCounted() {
        curves.paused().set(true);
        Link link = Link.of(PolarCode.construct(32, 21, new Design(Method.named("5g"), 1)))
                .withFraming(Framing.of(Crc.parse("0x29")));
        workspace.open(Opened.prepare(CodeDocument.of(link)), Optional.empty());
        workspace.useChannel(Channel.ERASURE);
        curves.limits().add(ChartLimit.UNION);
        models.untilIdle();
        assertThat(chart().series()).extracting(Series::name).contains("Union bound, first term: d = 6 (14 words)");
        assertThat(samples(chart(), "Union term"))
                .hasSizeGreaterThan(5)
                .filteredOn(sample -> sample.y() > chart().yRange().low())
                .allSatisfy(sample ->
                        assertThat(sample.y()).isCloseTo(7 * Math.pow(sample.x(), 6), withinPercentage(1e-6)));

        workspace.toggle(0);
        Link skipped = workspace.now().link();
        assertThat(workspace.now().distanceOf(skipped.code()).pending()).isTrue();
        workspace.toggle(1);
        models.untilIdle();
        assertThat(workspace.now().distanceOf(workspace.now().code()).value())
                .isEqualTo(MinimumDistance.of(workspace.now().link(), MinimumDistance.INTERACTIVE));
    }

    @Test
    void aUnionTermFromABoundSaysWhichWayItPoints() {
        curves.paused().set(true);
        models.untilIdle();
        Link link = workspace.now().link();
        Chart chart = chart();
        assertThat(List.of(MinimumDistance.Certainty.values()))
                .map(certainty -> LimitLines.unionTerm(
                                link,
                                new MinimumDistance(
                                        16,
                                        BigInteger.valueOf(
                                                certainty == MinimumDistance.Certainty.DISTANCE_AT_LEAST ? 0 : 9000),
                                        certainty),
                                "",
                                chart,
                                ErrorRates.Axes.of(link, false),
                                Ink.TEXT)
                        .name())
                .containsExactly(
                        "Union bound, first term: d = 16 (9,000 words)",
                        "Union bound, first term, at most: d = 16 (≤ 9,000 words)",
                        "Union bound, first term, at least: d = 16 (≥ 9,000 words)",
                        "Union bound, first term, not known, d ≥ 16");
    }

    private void simulateErasures() {
        workspace.useChannel(Channel.ERASURE);
        curves.settings()
                .set(new CurveSettings(
                        Channel.ERASURE,
                        List.of(0.32, 0.35, 0.38),
                        new StopRule(30, 20_000),
                        Arithmetic.FLOAT,
                        false,
                        1,
                        Set.of()));
        workspace.aimAt(new Target(4e-2, Arithmetic.FLOAT));
        models.untilIdle();
    }

    private Chart chart() {
        return choices.chart(Optional.empty()).get();
    }

    private static List<Series.Sample> samples(Chart chart, String kind) {
        return chart.series().stream()
                .filter(series -> series.kind().equals(kind))
                .flatMap(series -> series.samples().stream())
                .toList();
    }
}
