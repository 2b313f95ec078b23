package org.polarscope.core.io.internal.overlays;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polarscope.core.BadInputException;
import org.polarscope.core.Reference;
import org.polarscope.core.channel.Rate;
import org.polarscope.core.io.CodeExport;
import org.polarscope.core.io.ResultSet;
import org.polarscope.core.io.Results;
import org.polarscope.core.simulation.Curve;
import org.polarscope.core.simulation.Estimate;
import org.polarscope.core.simulation.Tally;

class CurveFileTest {
    private static final String FIRST = "1=0.5 2=0.1";
    private static final String SECOND = "1=0.2 2=0.02";
    private static final String AFF3CT = "# Es/N0 | Eb/N0 || FRA | BE | FE | BER | FER || SIM_THR | ET/RT\n";
    private static final String SIONNA =
            "EbNo [dB] | BER | BLER | bit errors | num bits | block errors | num blocks | runtime [s] | status\n-----\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            esn0.csv             | esn0.csv: 1.26=0.2 2.26=0.1
            ber-only.csv         | ber-only.csv:
            two-runs.csv         | first: 1=0.5 2=0.1; second: 1=0.2 2=0.02
            two-columns.csv      | column 2: 1=0.5 2=0.1; column 3: 1=0.2 2=0.02
            ruled-table.txt      | ruled-table.txt: 1=0.25 2=0.025
            arrays.json          | arrays.json: 1=0.3 2=0.04
            aff3ct-progress.txt  | aff3ct-progress.txt: 3=0.002
            aff3ct-no-errors.txt | aff3ct-no-errors.txt: 2=0.1 6<0.000369
            """)
    void ordinaryFilesRead(String name, String expected) {
        assertThat(CurveFile.isCurve(sample(name))).isTrue();
        CurveFile file = CurveFile.read(sample(name));
        assertThat(fers(file)).isEqualTo(expected);
        assertThat(file.warnings()).isEmpty();
    }

    static Stream<Arguments> layouts() {
        String one = "f: " + FIRST;
        String both = "SC: " + FIRST + "; SCL: " + SECOND;
        String lists = "L = 1: " + FIRST + "; L = 8: " + SECOND;
        return Stream.of(
                arguments("EbN0,who,FER\n1,SC,.5\n1,SCL,.2\n2,SC,.1\n2,SCL,.02", both),
                arguments("who,EbN0,FER\nSC,1,.5\n,2,.1\nSCL,1,.2\n,2,.02", both),
                arguments(
                        "who,EbN0,FER\nSC,1,.5\nSC,2,.1\nSCL,3,.2\nSCL,4,.02", "SC: " + FIRST + "; SCL: 3=0.2 4=0.02"),
                arguments(",N,L,EbN0,FER,ms\n0,8,1,1,.5,3\n1,8,1,2,.1,4\n2,8,8,1,.2,5\n3,8,8,2,.02,6", lists),
                arguments("SC\nEbN0,FER\n1,.5\n2,.1\n# SCL\nFER,EbN0\n.2,1\n.02,2", both),
                arguments(
                        "EbN0,FER\n1,.5\n2,.1\nEbN0,FER\n1,.2\n2,.02", "f, run 1: " + FIRST + "; f, run 2: " + SECOND),
                arguments("Eb/N0 (dB),FER_SC,BER_SC,FER_SCL,BER_SCL\n1,.5,.1,.2,.1\n2,.1,.01,.02,.01", both),
                arguments("ebno_db;SC BLER;BLER (SCL)\n1;0,5;0,2\n2;0,1;0,02", both),
                arguments("EbN0,FER SC,EbN0,FER SCL\n1,.5,3,.2\n2,.1,,", "SC: " + FIRST + "; SCL: 3=0.2"),
                arguments("EbN0,frames,FE_SC,FE_SCL\n1,100,50,20\n2,100,10,2", both),
                arguments("Eb/N0 (dB) & 1 & 2 \\\\\nFER SC & .5 & .1 \\\\\nFER SCL & .2 & .02", both),
                arguments("who,EbN0,FER\nSC,1,.5\nsc.,2,.1\nSCL,1,.2\nSCL,2,.02", both),
                arguments("who,\"Eb/N0\n（dB）\",FER\n\"S\nC\",1,.5\nS C,2,.1", "f: " + FIRST),
                arguments("// by hand\n{\"ebn0\":[1,2],\"fer\":[0.5,0.1]}", one),
                arguments("EbN0,FER (%)\n1,50\n2,10", one),
                arguments("EbN0,FER,FER95_low,FER95_high\n1,.5,.4,.6\n2,.1,.08,.12", one),
                arguments("EbN0,FER,FER lower bound,FER upper bound,ferStdErr\n1,.5,.4,.6,.01\n2,.1,.08,.12,.01", one),
                arguments(
                        "EbN0,FER_SC,FER_SC_lo,FER_SC_hi,FER_SCL,FER_SCL_ci95\n1,.5,.4,.6,.2,.1\n2,.1,.08,.12,.02,.01",
                        both),
                arguments("EbN0,FER SC,FER low-rate\n1,.5,.2\n2,.1,.02", "SC: " + FIRST + "; low-rate: " + SECOND),
                arguments(
                        "EbN0,FER ML,FER ML lower bound\n1,.5,.2\n2,.1,.02",
                        "ML: " + FIRST + "; ML lower bound: " + SECOND),
                arguments("EbN0,FER\ndB,%\n1,50\n2,10", one),
                arguments("EbN0\tFER\n1 dB\t50 %\n2 dB\t10%", one),
                arguments("FER vs Eb/N0\nEb/N0 (dB) FER [%]\n1 50\n2 10", one),
                arguments("# EbN0 FER\n1 .5\n2 .1", one),
                arguments("Eb/N0 dB  frame errors  frames\n1 50 100\n2 10 100", one),
                arguments(
                        "| Eb/N0 | **SC FER** | SCL FER |\n|:--|--:|--|\n| 1 | 0.5 | 0.2 |\n| 2 | 0.1 | 0.02 |", both),
                arguments("+--+--+\n| EbN0 | FER |\n+==+==+\n| 1 | .5 |\n| 2 | .1 |\n+--+--+", one),
                arguments(
                        "\\begin{tabular}{cc}\n\\toprule\n$E_b/N_0$ (dB) & \\textbf{FER} \\\\ \\hline\n"
                                + "1 & $5 \\times 10^{-1}$ \\\\\n2 & $10^{-1}$ \\\\\n\\end{tabular}",
                        one),
                arguments(
                        SIONNA + "1.0 | 1e-2 | 4e-1 | 4 | 400 | 4 | 10 | 0.1 |iter: 0/100\r"
                                + "1.0 | 1e-2 | 5e-1 | 80 | 8000 | 50 | 100 | 0.2 |reached target block errors\n"
                                + "2.0 | 0.0 | 0.0 | 0 | 8000 | 0 | 100 | 0.2 |reached max iter\n\n"
                                + "Simulation stopped as no error occurred @ EbNo = 2.0 dB.\n",
                        "f: 1=0.5 2<0.0362"),
                arguments(
                        "\u001b[1m" + AFF3CT + "-2 | 1 || 9 | 9 | 1 | .1 | .11 || 1 | 00h00'01 *\r".repeat(6000)
                                + "\u001b[1m-2\u001b[0m | 1 || 100 | 90 | 50 | .1 | .5 || 1 | 00h00'01\n",
                        "f: 1=0.5"),
                arguments("""
                        Eb/N0 dB   frames  errors  bit errors       FER  95% interval                 BER   seconds
                          1   100   50   72    5.00e-01  3.9e-01 to 6.0e-01    5.60e-02   0.08
                         12  2000    0    0  < 1.84e-03  0.0e+00 to 1.8e-03  < 1.84e-03   0.34
                        """, "f: 1=0.5 12<0.00184"),
                arguments("EbN0,FER\n1,.5\n2,<1e-3", "f: 1=0.5 2<0.001"),
                arguments("[{\"EbN0\":1,\"fer\":0.5},{\"EbN0\":2,\"fer\":0.1}]", one),
                arguments("{\"ebno_db\":[1,2],\"bler\":{\"SC\":[0.5,0.1],\"SCL\":[0.2,0.02]}}", both),
                arguments(
                        "{\"SC\":{\"ebn0\":[1,2],\"fer\":[0.5,0.1]},\"SCL\":{\"ebn0\":[1,2],\"fer\":[0.2,0.02]}}",
                        both),
                arguments("{\"n\":8,\"k\":4,\"esn0\":[-2.01],\"fer\":[0.5]}", "f: 1=0.5"),
                arguments(
                        "# ** Info. bits (K) = 256\n# ** Frame size (N) = 1024\n# Es/N0 || FER\n-5.02 || .5",
                        "f: 1=0.5"),
                arguments("N,K,EsN0,FER\n8,4,-2.01,.5\n8,2,-5.02,.2", "K = 4: 1=0.5; K = 2: 1=0.2"));
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void eachLayoutGivesItsCurves(String text, String expected) throws IOException {
        assertThat(fers(CurveFile.parse(text, "f"))).isEqualTo(expected);
        assertThat(CurveFile.isCurve(Files.writeString(folder.resolve("f"), text)))
                .isTrue();
    }

    static Stream<Arguments> doubts() {
        String runs = "f, run 1: " + FIRST + "; f, run 2: ";
        return Stream.of(
                arguments("EbN0,FER\n1,.5\n2,.1\n1,.2\n2,.02", runs + SECOND, "Eb/N0 repeats at 1 dB"),
                arguments("EbN0,FER\n1,.5\n1,.2\n2,.1\n2,.02", runs + SECOND, "Eb/N0 repeats at 1 dB"),
                arguments("EbN0,FER\n1,.5\n2,.1\n.5,.2\n1.5,.02", runs + "0.5=0.2 1.5=0.02", "starts over at 0.5 dB"),
                arguments("EbN0,FER\n1,.5\n2,.1\n1.5,.2", "f: " + FIRST + " 1.5=0.2", "out of order"),
                arguments("EbN0,FER\n1,.5\n2,.1\n3,0", "f: " + FIRST, "0 at 3 dB was left out"),
                arguments("EbN0,FER\n1,.5\n2,.1\n3,nan", "f: " + FIRST, "line 4 has no error rate"),
                arguments("run,EbN0,FER\na,1,.5\na,2,.1\nTotal,3,.6", "f: " + FIRST, "line 4 is not a row"),
                arguments("EbN0,FER,SCL\n1,.5,.2\n2,.1,.02", "f: " + FIRST, "column 3, 'SCL', was left out"),
                arguments("EbN0,FER,frames,errors\n1,.5,100,700", "f: 1=0.5", "counts disagree"),
                arguments(AFF3CT + "-2 | 1 || 10 | 9 | 5 | .1 | .5 || 1 | 00h00'01 *\r", "f: 1=0.5", "still running"));
    }

    @ParameterizedTest
    @MethodSource("doubts")
    void whatIsAssumedOrLeftOutIsSaid(String text, String expected, String warning) {
        CurveFile file = CurveFile.parse(text, "f");
        assertThat(fers(file)).isEqualTo(expected);
        assertThat(file.warnings()).singleElement().asString().contains(warning);
    }

    @Test
    void blockCountsGiveErrorBars() {
        assertThat(points(CurveFile.read(sample("ruled-table.txt"))).get(0).ferEstimate())
                .contains(new Tally(400, 100, 100, 100).fer());
    }

    @Test
    void noErrorsIsALimitOnTheBerToo() throws IOException {
        Tally none = new Tally(10000, 0, 0, 0);
        StringBuilder csv = new StringBuilder();
        Results.writeCsv(
                List.of(new ResultSet(
                        "a", 8, 3, new Curve(new TreeMap<>(Map.of(2.0, new Tally(10, 1, 1, 1), 6.0, none))))),
                csv);
        for (CurveFile file :
                List.of(CurveFile.read(sample("aff3ct-no-errors.txt")), CurveFile.parse(csv.toString(), "f"))) {
            assertThat(file.curves()).hasSize(1);
            assertThat(file.warnings()).isEmpty();
            assertThat(points(file).get(1).berEstimate()).contains(none.ber(3));
        }
    }

    @Test
    void aConversionSaysWhoseRateItTook() {
        ImportedCurve bare = CurveFile.parse("EbN0,FER\n1,.5", "f").curves().get(0);
        ImportedCurve stated = CurveFile.parse("# rate = 1/4\nEbN0,FER\n1,.5", "f")
                .curves()
                .get(0)
                .assuming(new Rate(4, 8), 1);
        assertThat(bare.conversion(false, 1)).isEmpty();
        assertThat(bare.assuming(new Rate(0, 8), 1).conversion(true, 1).orElseThrow())
                .contains("rate is missing");
        assertThat(bare.assuming(new Rate(4, 8), 1).conversion(true, 1).orElseThrow())
                .contains("the open code's rate, 4/8");
        assertThat(stated.conversion(true, 1).orElseThrow()).contains("the file states, 1/4");
        assertThat(stated.decibels(stated.points().get(0), true)).isCloseTo(-5.02, within(0.005));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "# Eb/N0 = 2 dB, FER = 1e-3\n0,0\n0,1",
                "% best FER at Eb/N0 2\n3 5 6 7 11 13",
                "// Eb/N0, FER\nint frozen[] = {0, 1, 2, 4};",
                "index,frozen,EbN0,BER\n0,1,2,0.4\n1,0,2,0.1",
                "{\"frozen\":[0,1,2,4],\"ebn0\":[1,2],\"fer\":[0.5,0.1]}",
                "{0x17, 0x01}"
            })
    void aCodeThatMentionsErrorRatesIsNoCurve(String text) throws IOException {
        assertThat(CurveFile.isCurve(Files.writeString(folder.resolve("f"), text)))
                .isFalse();
    }

    @Test
    void noExportedCodeIsACurve() throws IOException {
        for (CodeExport.Container container : CodeExport.Container.values()) {
            Path file = Files.write(folder.resolve("f"), container.usual().bytes(Reference.document("32-16")));
            assertThat(CurveFile.isCurve(file)).as(container.name()).isFalse();
            assertThatThrownBy(() -> CurveFile.read(file)).isInstanceOf(BadInputException.class);
        }
        assertThat(Stream.of("import/struct.mat", "import/arrays.npz", "documents/version-1.json")
                        .map(Reference::file))
                .noneMatch(CurveFile::isCurve);
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                arguments("SNR,FER\n1,.5", "could mean either"),
                arguments("EbN0,FER\n", "no rows"),
                arguments("EbN0,FER\n1,50", "Line 2: expected an error rate from 0 to 1"),
                arguments("EbN0,FER\n1,0,5", "Line 2: expected at most 2 columns"),
                arguments("{\"ebn0\":[1,2],\"fer\":[0.5]}", "\"fer\" has 1 values"),
                arguments("EbN0,FER\n" + "1,.5\n".repeat(5001), "limited to 5000 rows"),
                arguments("EbN0,FER\n" + "1,.5\n".repeat(201), "limit of 200 curves"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("faults")
    void aFaultIsNamed(String text, String cause) {
        assertThatThrownBy(() -> CurveFile.parse(text, "f"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    private static Path sample(String name) {
        return Reference.file("cases/overlays/" + name);
    }

    private static List<CurvePoint> points(CurveFile file) {
        return file.curves().get(0).points();
    }

    /** As the chart of an (8, 3) code would show them. */
    static String fers(CurveFile file) {
        return file.curves().stream()
                .map(curve -> curve.assuming(new Rate(3, 8), 1))
                .map(curve -> curve.name() + ":"
                        + curve.points().stream()
                                .flatMap(point ->
                                        point
                                                .ferEstimate()
                                                .map(fer -> text(curve.decibels(point, false), fer))
                                                .stream())
                                .collect(Collectors.joining()))
                .collect(Collectors.joining("; "));
    }

    private static String text(double db, Estimate fer) {
        return " " + rounded(db) + (fer.value() > 0 ? "=" + rounded(fer.value()) : "<" + rounded(fer.upper()));
    }

    private static String rounded(double value) {
        return Cells.plain(Double.parseDouble(String.format(Locale.ROOT, "%.2e", value)));
    }
}
