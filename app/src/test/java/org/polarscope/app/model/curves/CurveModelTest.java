package org.polarscope.app.model.curves;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.polarscope.app.assets.Samples;
import org.polarscope.app.curves.ChartDesign;
import org.polarscope.app.curves.CurveSettings;
import org.polarscope.app.curves.CurveSpec;
import org.polarscope.app.curves.FirstErrors;
import org.polarscope.app.curves.ResolvedChart;
import org.polarscope.app.curves.Target;
import org.polarscope.app.figure.chart.ErrorRates;
import org.polarscope.app.figure.chart.OverlaidCurve;
import org.polarscope.app.workspace.Background;
import org.polarscope.app.workspace.Models;
import org.polarscope.app.workspace.Opened;
import org.polarscope.app.workspace.Workspace;
import org.polarscope.core.code.Block;
import org.polarscope.core.code.Edit;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.framing.Crc;
import org.polarscope.core.framing.Framing;
import org.polarscope.core.io.internal.overlays.CurvePoint;
import org.polarscope.core.io.internal.overlays.ImportedCurve;
import org.polarscope.core.link.Link;
import org.polarscope.core.link.Trial;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.simulation.MeasuredCurve;
import org.polarscope.core.simulation.PointCount;
import org.polarscope.core.simulation.StopRule;
import org.polarscope.core.tree.DecoderProfile;

class CurveModelTest {
    private static final Arithmetic NARROW = Arithmetic.parse("5.4.0");
    private static final Edit SWAP = new Edit(List.of(127), List.of(833));

    @TempDir
    Path folder;

    private final Models models = new Models("1024-512");
    private final Workspace workspace = models.workspace;
    private final CurveModel curves = new CurveModel(workspace, models.background);

    @AfterEach
    void close() {
        models.close();
    }

    @Test
    void anEditHasItsCurvesAndItsLossAtOnceAndRunsNoFrame() {
        simulate(Arithmetic.FLOAT, false, 200_000);
        workspace.aimAt(new Target(1e-2, Arithmetic.FLOAT));
        workspace.apply(SWAP);
        ErrorRates.CurveResults edited = curves.entries().get().get(1);
        assertThat(edited.measured().points()).containsOnlyKeys(2.0, 2.5, 3.0);
        assertThat(edited.predicted().orElseThrow().code())
                .isEqualTo(workspace.now().code());
        assertThat(curves.readout()).matches("measured loss 0\\.0\\d\\d ± 0\\.00\\d dB");
        models.untilIdle();
        assertThat(curves.entries().get().get(1).measured()).isEqualTo(edited.measured());
        assertThat(workspace.withCounts().allCounts()).isEmpty();
    }

    @Test
    void aChangeInKIsPlottedAtItsOwnEbN0AndPinningTheEditKeepsTheLedger() {
        simulate(Arithmetic.FLOAT, false, 20_000);
        workspace.toggle(127);
        MeasuredCurve edited = curves.entries().get().get(1).measured();
        assertThat(edited.points().firstKey()).isCloseTo(2 + 10 * Math.log10(512.0 / 511), within(1e-9));
        workspace.pinBaseline();
        assertThat(curves.entries().get())
                .singleElement()
                .extracting(ErrorRates.CurveResults::measured)
                .isEqualTo(edited);
    }

    @Test
    void theEngineTakesOverForAnUntrackedBitForBitErrorsAndForFixedPoint() {
        simulate(Arithmetic.FLOAT, false, 20_000);
        workspace.toggle(0);
        assertThat(curves.entries().get().get(1).measured().points()).isEmpty();
        assertThat(curves.readout()).isEqualTo("not measured yet");
        models.untilIdle();
        assertThat(enginePoints()).containsExactly(0, 3);
        curves.bitErrors().set(true);
        models.untilIdle();
        assertThat(enginePoints()).containsExactly(3, 3);
        curves.bitErrors().set(false);
        simulate(NARROW, false, 20_000);
        assertThat(enginePoints()).containsExactly(3, 3);
    }

    @Test
    void savingKeepsCountsThatAreOffTheChartOrFromOtherTiming() {
        Path file = folder.resolve("counted.json");
        curves.bitErrors().set(true);
        simulate(NARROW, true, 20_000);
        Map<Trial, PointCount> counted = models.save(file).allCounts();
        assertThat(counted).hasSize(6);
        try (Models later = new Models("32-16")) {
            CurveModel shown = new CurveModel(later.workspace, later.background);
            shown.paused().set(true);
            later.open(file);
            later.untilIdle();
            assertThat(shown.entries().get())
                    .extracting(entry -> entry.measured().points().size())
                    .containsExactly(3, 3);
            assertThat(later.workspace.modified().get()).isFalse();
            shown.settings().set(shown.settings().get().with(Arithmetic.FIXED, false));
            later.workspace.useDecoder(DecoderProfile.LOW_RATE.withOverhead(4));
            later.untilIdle();
            assertThat(later.save(file).counts()).hasSize(6);
            later.workspace.apply(SWAP);
            later.workspace.pinBaseline();
            later.workspace.useDecoder(DecoderProfile.SC);
            assertThat(later.save(file).allCounts()).isEqualTo(counted);
        }
    }

    @Test
    void newCountsAreUnsavedWorkInAFileButNotWhileBrowsingASample() {
        simulate(NARROW, false, 1000);
        assertThat(workspace.modified().get()).isFalse();
        models.save(folder.resolve("mine.json"));
        simulate(NARROW, false, 3000);
        assertThat(workspace.modified().get()).isTrue();
        assertThat(workspace.unsavedWork().get().orElseThrow().allCounts().values())
                .anyMatch(count -> count.tally().frames() == 3000);
        workspace.suspend();
        workspace.open(Opened.prepare(Samples.open("8-3")), Optional.empty());
        models.untilIdle();
        workspace.resume();
        assertThat(workspace.modified().get()).isTrue();
        assertThat(models.save(folder.resolve("mine.json")).counts().values())
                .anyMatch(tally -> tally.frames() == 3000);
        assertThat(workspace.unsavedWork().get()).isEmpty();
    }

    @Test
    void firstErrorsAreMeasuredNearTheTargetAndAgreeWithThePrediction() {
        simulate(Arithmetic.FLOAT, false, 600_000);
        workspace.aimAt(new Target(1.2e-3, Arithmetic.FLOAT));
        PolarCode code = workspace.now().code();
        FirstErrors measured =
                workspace.measuredFirstErrors().get().apply(code, 1.2e-3).orElseThrow();
        FirstErrors predicted = FirstErrors.predicted(
                        workspace.now().predictedLoss().orElseThrow())
                .orElseThrow();
        assertThat(measured.source()).endsWith("at 3 dB");
        for (int offset = 0; offset < 1024; offset += 128) {
            assertThat(measured.share(new Block(offset, 128)))
                    .isCloseTo(predicted.share(new Block(offset, 128)), within(0.07));
        }
        assertThat(workspace.measuredFirstErrors().get().apply(code, 1e-9)).isEmpty();
    }

    private void simulate(Arithmetic arithmetic, boolean againstFloat, long frames) {
        curves.settings()
                .set(new CurveSettings(List.of(2.0, 2.5, 3.0), new StopRule(100, frames), arithmetic, againstFloat, 1));
        models.untilIdle();
        assertThat(curves.progress().get()).isEqualTo(1);
    }

    private List<Integer> enginePoints() {
        return curves.entries().get().stream()
                .map(entry -> entry.results().curve().points().size())
                .toList();
    }

    @Test
    void pinnedCurvesOverlaysAndTheTargetSurviveSavingAndAnotherLength() {
        curves.bitErrors().set(true);
        simulate(NARROW, false, 2000);
        curves.pin();
        workspace.open(Opened.prepare(Samples.open("32-16")), Optional.empty());
        models.untilIdle();
        Path file = folder.resolve("pinned.json");
        models.save(file);
        workspace.aimAt(new Target(1e-2, NARROW));
        assertThat(workspace.modified().get()).isTrue();
        curves.overlays()
                .add(new OverlaidCurve(new ImportedCurve(
                        "Theirs", List.of(new CurvePoint(1, 0, 0.5, 0.1, 20, 10, 1, 1)), Optional.empty())));
        models.save(file);
        assertThat(workspace.modified().get()).isFalse();
        try (Models later = new Models("8-3")) {
            CurveModel shown = new CurveModel(later.workspace, later.background);
            shown.paused().set(true);
            later.open(file);
            later.untilIdle();
            assertThat(later.workspace.now().target().fer()).isEqualTo(1e-2);
            assertThat(shown.pinned()).isEqualTo(curves.pinned());
            assertThat(shown.overlays()).isEqualTo(curves.overlays());
            assertThat(shown.entries().get().get(1).measured())
                    .isEqualTo(curves.entries().get().get(1).measured());
            assertThat(later.workspace.modified().get()).isFalse();
        }
    }

    @Test
    void pinningKeepsTheAdaptiveCurveAndNoTwoCurvesShareAName() {
        curves.paused().set(true);
        workspace.open(
                Opened.prepare(
                        Samples.open("32-16").withFraming(Framing.of(Crc.CRC6)).withDecoder(DecoderProfile.SCL)),
                Optional.empty());
        curves.settings().set(CurveSettings.DEFAULT.toggling(CurveSettings.Extra.ADAPTIVE));
        curves.pin();
        assertThat(curves.pinned().get(0).link().listing()).isEqualTo(Link.ListUse.ADAPTIVE);
        workspace.open(
                Opened.prepare(
                        Samples.open("32-16").withFraming(Framing.of(Crc.CRC11)).withDecoder(DecoderProfile.SCL)),
                Optional.empty());
        curves.pin();
        workspace.open(Opened.prepare(Samples.open("32-16").withDecoder(DecoderProfile.SCL)), Optional.empty());
        curves.settings().set(CurveSettings.DEFAULT.toggling(CurveSettings.Extra.ML_BOUND));
        assertThat(curves.entries().get())
                .extracting(entry -> entry.results().name())
                .hasSize(4)
                .doesNotHaveDuplicates()
                .anyMatch(name -> name.endsWith("crc11"));
        ChartDesign design = new ChartChoices(curves).design(workspace.now().document(), Optional.empty());
        List<CurveSpec> unnamed =
                design.curves().stream().map(curve -> curve.named("")).toList();
        assertThat(new ResolvedChart(design.withCurves(unnamed), workspace.now().document(), ResolvedChart.Medium.PRINT)
                        .links()
                        .keySet())
                .extracting(CurveSpec::name)
                .doesNotHaveDuplicates();
    }

    @Test
    void aCancelledPredictionStartsAgainWithTheNextEdit() {
        curves.paused().set(true);
        workspace.open(Opened.prepare(Samples.open("32-16")), Optional.empty());
        List.copyOf(models.background.running()).forEach(Background.Slot::cancel);
        models.untilIdle();
        assertThat(workspace.now().isPredictionStopped()).isTrue();
        workspace.toggle(7);
        models.untilIdle();
        assertThat(workspace.now().predictedLoss()).isPresent();
    }
}
