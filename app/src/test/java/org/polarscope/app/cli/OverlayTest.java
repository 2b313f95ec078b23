package org.polarscope.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.polarscope.app.cli.Commands.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.polarscope.app.assets.Samples;
import org.polarscope.app.curves.ChartDesign;
import org.polarscope.app.curves.ChartJob;
import org.polarscope.app.curves.CurveSettings;
import org.polarscope.app.curves.CurveSpec;
import org.polarscope.app.curves.OverlayFile;
import org.polarscope.app.curves.PanelSpec;
import org.polarscope.app.figure.chart.Chart;
import org.polarscope.app.figure.chart.ErrorRates;
import org.polarscope.app.figure.chart.OverlaidCurve;
import org.polarscope.app.figure.chart.Series;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.io.internal.overlays.CodeRate;
import org.polarscope.core.io.internal.overlays.CurveFile;
import org.polarscope.core.io.internal.overlays.CurvePoint;
import org.polarscope.core.io.internal.overlays.ImportedCurve;
import org.polarscope.core.link.Link;
import org.polarscope.core.simulation.Simulator;

class OverlayTest {
    @TempDir
    Path folder;

    @Test
    void warningsNameTheFlagAndTheRate() throws IOException {
        assertThat(warnings("EbN0,BER\n1,0.05\n2,0.01")).contains("warning: curve.txt: only BER", "--metric ber");
        assertThat(warnings("EsN0,FER\n-3,0.2")).contains("the open code's rate, 3/8");
        assertThat(warnings("EbN0,FER\n1,0.2\n2,0.1\n1,0.1")).contains("Eb/N0 repeats at 1 dB");
        assertThat(warnings("EbN0,FER\n1,0.2")).doesNotContain("warning");
    }

    @Test
    void simulatedJsonComesBackWithItsUpperLimits() {
        CurveFile file = CurveFile.parse(
                run("simulate 8-3 --ebn0 1,12 --max-frames 2000 --json").ok().out(), "own");
        assertThat(file.warnings()).isEmpty();
        assertThat(chartOf(file).series())
                .filteredOn(series -> !series.samples().isEmpty())
                .extracting(
                        Series::kind,
                        Series::marker,
                        series -> series.samples().get(0).x())
                .containsExactly(
                        tuple("FER", Series.Marker.DIAMOND, 1.0),
                        tuple("FER", Series.Marker.LIMIT, 12.0),
                        tuple("BER", Series.Marker.DIAMOND, 1.0),
                        tuple("BER", Series.Marker.LIMIT, 12.0));
    }

    private String warnings(String curve) throws IOException {
        Path file = Files.writeString(folder.resolve("curve.txt"), curve);
        return run("figure error-rate 8-3 --ebn0 1 --overlay", file, "-o", folder.resolve("chart.svg"))
                .ok()
                .err();
    }

    @ParameterizedTest
    @ValueSource(strings = {"--csv", "--pyber"})
    void ourOwnFiveGCurveLiesOnItselfInEitherSymbols(String format) {
        Path file = folder.resolve("own.txt");
        run("simulate 5g-pbch --ebn0 1 --max-frames 50", format, file).ok();
        for (String sample : List.of("5g-pbch", "8-3")) {
            Link open = Samples.open(sample).link();
            ImportedCurve curve = OverlayFile.of(CurveFile.read(file))
                    .curvesBeside(open)
                    .get(0)
                    .data();
            assertThat(esN0(curve, true)).isCloseTo(1 + 10 * Math.log10(2 * 32 / 864.0), within(0.001));
            assertThat(esN0(curve, false)).isCloseTo(1 + 10 * Math.log10(32 / 864.0), within(0.001));
        }
    }

    @Test
    void everyCurveFollowsTheChartsSymbols() {
        Link open = Samples.open("5g-pbch").link();
        Map<String, Double> perQpskSymbol = Map.of(
                "# rate = 1/4\nEbN0,FER\n1,.5",
                1 - 3.0103,
                "EbN0,FER\n1,.5",
                1 + 10 * Math.log10(2 * 32 / 864.0),
                "EsN0,FER\n-4,.5",
                -4.0,
                "# Bits per symbol = 1\n# K = 2\n# N = 8\nEsN0,FER\n-4,.5",
                -4 + 3.0103,
                "N,K,EbN0,EsN0,FER\n8,2,1,-2.0103,.5",
                -2.0103);
        perQpskSymbol.forEach((text, expected) -> {
            ImportedCurve curve = OverlayFile.of(CurveFile.parse(text, "f"))
                    .curvesBeside(open)
                    .get(0)
                    .data();
            assertThat(esN0(curve, true)).as(text).isCloseTo(expected, within(0.001));
            assertThat(esN0(curve, false)).as(text).isCloseTo(expected - 3.0103, within(0.001));
        });
    }

    @Test
    void figuresSavedWithoutBitsPerSymbolAreDrawnRight() {
        double none = Double.NaN;
        ImportedCurve own = new ImportedCurve(
                "own",
                List.of(new CurvePoint(1, -5.0206, .5, none, none, none, none, none)),
                Optional.of(CodeRate.saved(0.25, "the rate that the file states, 2/8")));
        ImportedCurve assumed = new ImportedCurve(
                "bare",
                List.of(new CurvePoint(1, none, .5, none, none, none, none, none)),
                Optional.of(CodeRate.saved(0.5, "the open code's rate, 4/8, because the file states none")));
        assertThat(List.of(own, assumed))
                .allSatisfy(curve -> assertThat(esN0(curve, true)).isCloseTo(-2.0103, within(0.001)));
    }

    private static double esN0(ImportedCurve curve, boolean qpsk) {
        return new OverlaidCurve(curve)
                .series("", ErrorRates.Metric.FER, new ErrorRates.Axes(Channel.AWGN, true, qpsk))
                .get(0)
                .samples()
                .get(0)
                .x();
    }

    @Test
    void flagsSayWhatUnnamedColumnsAreAndTheSavedFigureKeepsIt() throws IOException {
        Path file = Files.writeString(folder.resolve("bare.txt"), "-3 0.5\n-2 0.1\n");
        Path document = folder.resolve("code.json");
        Path chart = folder.resolve("chart.tex");
        run("convert 8-3 -o", document).ok();
        assertThat(run("figure error-rate", document, "--overlay", file, "-o", chart)
                        .err())
                .contains("Give --overlay-x ebn0|esn0 and --overlay-y fer|ber");
        run(
                        "figure error-rate",
                        document,
                        "--ebn0",
                        "1",
                        "--overlay",
                        file,
                        "--overlay-x",
                        "esn0",
                        "--overlay-y",
                        "fer",
                        "--save",
                        "-o",
                        chart)
                .ok();
        String drawn = Files.readString(chart);
        assertThat(CurveFile.read(chart).curves())
                .filteredOn(curve -> curve.name().equals("bare.txt"))
                .singleElement()
                .satisfies(curve -> assertThat(curve.points().get(0).ebN0Db()).isCloseTo(-3 + 4.2597, within(0.001)));
        Files.delete(file);
        Files.delete(chart);
        run("figures", document, "-o", folder).ok();
        assertThat(chart).hasContent(drawn);
    }

    @Test
    void aFlagThatCannotApplyIsRefused() throws IOException {
        Path file = Files.writeString(folder.resolve("named.txt"), "EsN0,FER\n1,0.5");
        Path chart = folder.resolve("chart.svg");
        assertThat(run("figure error-rate 8-3 --overlay-y fer -o", chart).err()).contains("needs --overlay");
        assertThat(run("figure error-rate 8-3 --overlay-x ebn0 --overlay", file, "-o", chart)
                        .err())
                .contains("--overlay-x ebn0 does not apply");
        assertThat(chart).doesNotExist();
    }

    private static Chart chartOf(CurveFile file) {
        ChartDesign design = new ChartDesign(
                CurveSpec.of(OverlayFile.of(file).curves()),
                List.of(PanelSpec.of(PanelSpec.Quantity.BOTH)),
                ChartDesign.ChartStyle.USUAL,
                CurveSettings.DEFAULT.sampling(OptionalDouble.empty()));
        try (Simulator simulator = new Simulator(1)) {
            return new ChartJob(design, Samples.open("8-3"), simulator)
                    .panels()
                    .panels()
                    .get(0)
                    .chart();
        }
    }
}
