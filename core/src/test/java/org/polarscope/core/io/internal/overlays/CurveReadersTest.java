package org.polarscope.core.io.internal.overlays;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polarscope.core.BadInputException;
import org.polarscope.core.io.internal.importing.MatFile;
import org.polarscope.core.io.internal.importing.Npy;

class CurveReadersTest {
    private static final String FIRST = "1=0.5 2=0.1 3=0.01";
    private static final String SECOND = "1=0.3 2=0.04 3=0.002";
    private static final String BOTH = "SC: " + FIRST + "; SCL: " + SECOND;
    private static final OverlayAxes SAID =
            new OverlayAxes(Optional.of(OverlayAxes.X.EBN0), Optional.of(OverlayAxes.Y.FER));

    @TempDir
    Path folder;

    static Stream<Arguments> named() {
        return Stream.of(
                arguments(
                        "f.csv",
                        ",SC,,SCL,\nEb/N0,FER,BER,FER,BER\n1,.5,.05,.3,.03\n2,.1,.01,.04,.004\n3,.01,.001,.002,.0002",
                        BOTH),
                arguments("f.csv", "SC;;SCL;\nEb/N0;FER;Eb/N0;FER\n1;.5;1;.3\n2;.1;2;.04\n3;.01;3;.002", BOTH),
                arguments(
                        "f.py",
                        "ax.loglog([1, 2, 3], [.5, .1, .01], label='SC')\nax.set(xlabel='Eb/N0', ylabel='FER')",
                        "SC: " + FIRST),
                arguments("f.tex", """
                        \\begin{axis}[xlabel=$E_b/N_0$, ylabel=FER, legend entries={SC}]
                        \\addplot table[x expr=\\thisrowno{0} + 3, y expr={\\thisrow{errors}/\\thisrow{frames}}] {
                        EsN0 errors frames
                        -2 100 200
                        -1 100 1000
                        0 100 1e4
                        };
                        """, "SC: " + FIRST),
                arguments(
                        "f.m",
                        "EbN0 = 1:3;\nFER_SC = [.5 .1 .01];\nFER_SCL = [0.3 0.04 2e-3];\nsemilogy(EbN0, FER_SC, '-o', EbN0, FER_SCL, '-s');",
                        BOTH),
                arguments(
                        "f.m",
                        "FERSC = [50 10 1]./100; FERSCL = [3e-1, ... slow\n 4*10^-2, 2e-3]';\nebnodb = 0.5+[.5 1.5 2.5]; % FER_old = [1 1 .5]",
                        BOTH),
                arguments("f.m", """
                        x = -1:4; p = [.5 .1 .01 0
                                       .3 .04 .002 0];
                        semilogy(x(3:end-1), p(1,1:3), 'Color', [0 0 1], 'LineWidth', 2); hold on
                        semilogy(x(3:5), p(2,1:3))
                        legend({'SC', 'SCL'}, 'Location', 'best'), xlabel('E_b/N_0 (dB)'); ylabel('BLER')
                        """, BOTH),
                arguments("f.m", """
                        d = [1 .5 .3; 2 .1 .04; 3 .01 .002];
                        y = d(:,2); h = semilogy(d(:,1), y, 'DisplayName', 'SC');
                        y = d(:,3); semilogy(d(:,1), y, DisplayName="SCL");
                        xlabel('Eb/N0'); ylabel('Frame error rate');
                        """, BOTH),
                arguments(
                        "f.m",
                        "EbN0 = 1:3; FER(1,:) = [.5 .1 .01]; FER(2,:) = [.3 .04 .002];\nsemilogy(EbN0, FER(1,:), EbN0, FER(2,:)); legend('SC', 'SCL')",
                        BOTH),
                arguments(
                        "f.m",
                        "SC.ebn0 = [1 2 3]; SC.fer = [.5 .1 .01];\nSCL.ebn0 = [2 3]; SCL.fer = [.04 .002];",
                        "SC: " + FIRST + "; SCL: 2=0.04 3=0.002"),
                arguments(
                        "f.m",
                        "EbN0 = 1:3; FER = [50 10 1]; FER = FER / 100; FER_lo = [.4 .08 .008]; FER_hi = [.6 .2 .02];",
                        "f.m: " + FIRST),
                arguments(
                        "f.py",
                        "ebn0 = [1, 2, 3]\nframe_errors = [50, 100, 100]\nnum_frames = [100, 1000, 10_000]",
                        "f.py: " + FIRST),
                arguments(
                        "f.tex",
                        "\\begin{filecontents*}{a.dat}\nEbN0 FER\n1 .5\n2 .1\n3 .01\n\\end{filecontents*}\\addplot table {a.dat};",
                        "f.tex: " + FIRST),
                arguments(
                        "f.log",
                        "Eb/N0 = 1.0 dB, FER = 5e-1\nEb/N0 = 2.0 dB, FER = 1e-1\nsaved\nEb/N0 = 3.0 dB, FER = 1e-2.",
                        "f.log: " + FIRST),
                arguments(
                        "f.py",
                        "d: list = [(1, .5), (2, .1), (3, .01)]\nx, y = zip(*d)\nif show: plt.plot(x, y)\nplt.xlabel('EbN0'); plt.ylabel('FER')",
                        "y: " + FIRST),
                arguments(
                        "f.py",
                        "runs = [{'label': 'SC', 'ebn0': [1, 2, 3], 'fer': [.5, .1, .01]}, dict(name='SCL', ebn0=[1, 2, 3], fer=[.3, .04, .002])]",
                        BOTH),
                arguments("f.csv", "ebn0,fer,fer_l,fer_u\n1,.5,.4,.6\n2,.1,.08,.2\n3,.01,.008,.02", "f.csv: " + FIRST),
                arguments("f.m", "plot([1 2 3], [.5 .1 .01]); xlabel('Eb/No'); ylabel('PER')", "f.m: " + FIRST),
                arguments("f.py", """
                        import numpy as np
                        snr = np.arange(1, 3.5, 1)
                        a = np.array([5e-1, 1e-1,
                                      1e-2])  # measured
                        fig, ax = plt.subplots()
                        ax.semilogy(snr, a, 'o-', label="SC")
                        ax.semilogy([i / 2 for i in range(2, 7, 2)], [.3, .04] + [.002], label=r'$\\mathrm{SCL}$')
                        ax.set_xlabel(r'$E_b/N_0$ [dB]')
                        plt.ylabel("FER")
                        """, BOTH),
                arguments("f.py", """
                        ebno_db = np.linspace(1, 3, 3).tolist()
                        bler = {'SC': [.5, .1, .01], "SCL": [.3, .04, .002]}
                        for name, values in bler.items():
                            plt.semilogy(ebno_db, values, label=name)
                        """, BOTH),
                arguments("f.ipynb", """
                        {"nbformat": 4, "cells": [{"cell_type": "code", "source": ["%matplotlib inline\\n", "ebn0 = [1, 2, 3]\\n"], "outputs": []},
                         {"cell_type": "code", "source": "fer_SCL = [.3, .04, .002]",
                          "outputs": [{"text": ["EbNo [dB] | BLER\\n", "1 | .5\\n2 | .1\\n3 | .01\\n"]}]}]}
                        """, "f.ipynb: " + FIRST + "; SCL: " + SECOND),
                arguments("f.tex", """
                        \\begin{semilogyaxis}[xlabel={$\\frac{E_b}{N_0}$ [dB]}, ylabel=FER, legend style={at={(0,0)}}]
                        % \\addplot coordinates {(1,0.9) (2,0.8)};
                        \\addplot+[mark=o] plot coordinates {(1,0.5) +- (0,0.1) (2, 0.1) (3,1e-2)};
                        \\addlegendentry{\\small SC}
                        \\addplot [color=blue] table[row sep=crcr]{%
                        1\t0.3\\\\
                        2\t0.04\\\\ 3\t0.002\\\\
                        };
                        \\addlegendentry{$\\text{SCL}$}
                        \\end{semilogyaxis}
                        """, BOTH),
                arguments("f.tex", """
                        \\pgfplotstableread[col sep=comma]{
                        ebn0, list, fer
                        1, .3, .5
                        2, .04, .1
                        3, .002, .01
                        }\\data
                        \\begin{axis}[ylabel={BLER}]
                        \\addplot table[x=ebn0, y=fer] {\\data};
                        \\addplot table[x index=0, y index=1] \\data;
                        \\legend{SC, {SCL}}
                        """, BOTH),
                arguments(
                        "f.txt",
                        "# name: EbN0\n# type: matrix\n# rows: 1\n# columns: 3\n 1 2 3\n\n# name: BLER\n# type: matrix\n# rows: 3\n# columns: 2\n.5 .3\n.1 .04\n.01 .002\n",
                        "curve 1: " + FIRST + "; curve 2: " + SECOND));
    }

    @ParameterizedTest
    @MethodSource("named")
    void aFileThatNamesItsAxesNeedsNoMore(String name, String text, String expected) throws IOException {
        Path path = Files.writeString(folder.resolve(name), text);
        CurveFile file = CurveFile.read(path);
        assertThat(CurveFileTest.fers(file)).isEqualTo(expected);
        assertThat(file.warnings()).isEmpty();
        assertThat(CurveFile.isCurve(path)).isTrue();
    }

    static Stream<Arguments> unnamed() {
        String columns = "column 2: " + FIRST + "; column 3: " + SECOND;
        return Stream.of(
                arguments("f", "SNR (dB),FER\n1,.5\n2,.1\n3,.01", true, false, "f: " + FIRST),
                arguments("f", "{\"snrdB\": [1,2,3], \"fer\": [0.5,0.1,0.01]}", true, false, "f: " + FIRST),
                arguments("f", "{\"x\": [1,2,3], \"y\": [0.5,0.1,0.01]}", true, true, "y: " + FIRST),
                arguments(
                        "f",
                        "Eb/N0;SC;SCL;ci_low;sigma\n1;0,5;0,3;0,4;0,9\n2;0,1;0,04;0,08;0,8\n3;0,01;0,002;0,001;0,7",
                        false,
                        true,
                        BOTH),
                arguments("f", "1.0\t5.0e-01\n2.0\t1.0e-01\n3.0\t1.0e-02\n", true, true, "f: " + FIRST),
                arguments("f", "My results\n1 0,5 200\n2 0,1 1000\n3 0,01 10000", true, true, "f: " + FIRST),
                arguments("f", "Run of Monday\t\n\n1\t.5\n2\t.1\n3\t.01", true, true, "f: " + FIRST),
                arguments("f", "1,.5,.3\n2,.1,.04\n3,.01,.002", true, true, columns),
                arguments("f", "1 2 3\n.5 .1 .01\n.3 .04 .002", true, true, columns),
                arguments("f.m", "results = [1 .5; 2 .1; 3 .01];", true, true, "results: " + FIRST),
                arguments("f.m", "SNR = 1:3; SC = [.5 .1 .01]; SCL = [.3 .04 .002];", true, true, BOTH),
                arguments(
                        "f.tex",
                        "\\begin{axis}[xlabel=SNR, ylabel=BER/FER]\\addplot coordinates {(1,.5)(2,.1)(3,.01)};",
                        true,
                        true,
                        "f.tex: " + FIRST));
    }

    @ParameterizedTest
    @MethodSource("unnamed")
    void whatAFileLeavesUnnamedIsAskedFor(String name, String text, boolean x, boolean y, String expected)
            throws IOException {
        Path path = Files.writeString(folder.resolve(name), text);
        assertThatThrownBy(() -> CurveFile.read(path))
                .isInstanceOfSatisfying(UnnamedColumnsException.class, question -> {
                    assertThat(List.of(question.needsX(), question.needsY())).containsExactly(x, y);
                    assertThat(question.preview().get(0).points()).hasSize(3);
                });
        assertThat(CurveFileTest.fers(CurveFile.read(path, SAID))).isEqualTo(expected);
        CurvePoint other = CurveFile.read(
                        path, new OverlayAxes(Optional.of(OverlayAxes.X.ESN0), Optional.of(OverlayAxes.Y.BER)))
                .curves()
                .get(0)
                .points()
                .get(0);
        assertThat(x ? other.esN0Db() : other.ebN0Db()).isEqualTo(1);
        assertThat(y ? other.ber() : other.fer()).isEqualTo(0.5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            f.m   | EbN0 = 1:2; FER = [.5 .1]; FER(2) = f(3); semilogy(EbN0, FER)               | never run
            f.py  | ebn0 = [1, 2]; fer = [.5, .1]; fer.append(g()); plt.plot(ebn0, fer)         | never run
            f.m   | L = [1 2]; FER = [.5 .1]; plot(L, FER); xlabel('List size')                 | not a signal-to-noise ratio
            f.m   | EbN0 = [1 2]; t = [.5 .1]; plot(EbN0, t); ylabel('Time (s)')                | not an error rate
            f.m   | EbN0 = 1:3; FER = [.5 .1]; semilogy(EbN0, FER)                              | 2 values for 3 noise levels
            f.tex | \\addplot table {data.csv};                                                 | another file
            f.tex | \\addplot table[x expr=sin(\\thisrowno{0})] {1 .5\\\\2 .1};                 | a formula
            f.tex | \\addplot table[x expr=\\thisrow{snr}+3] {1 .5\\\\2 .1};                    | table lacks
            f.tex | \\addplot[x filter/.expression={x+3}] coordinates {(1,.5)(2,.1)};           | changes its points
            f.tex | \\begin{axis}[y filter/.expression={y/2}]\\addplot table {1 .5\\\\2 .1};    | changes its points
            f.tex | \\addplot table[discard if not={L}{8}] {x y L\\\\1 .5 8\\\\2 .1 4};         | changes its points
            """)
    void numbersThatAreNotKnownOrNotACurveAreNeverDrawn(String name, String text, String cause) throws IOException {
        Path path = Files.writeString(folder.resolve(name), text);
        assertThatThrownBy(() -> CurveFile.read(path, SAID))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void anArrayThatCannotBeReadIsNamed() throws IOException {
        byte[] pickled = new String(Npy.format(new double[] {0.3, 0.04, 0.002}, false), StandardCharsets.ISO_8859_1)
                .replace("'<f8'", "'|O' ")
                .getBytes(StandardCharsets.ISO_8859_1);
        Path path = zip(
                "f.npz",
                Map.of(
                        "ebn0.npy",
                        Npy.format(new double[] {1, 2, 3}, false),
                        "fer_SC.npy",
                        Npy.format(new double[] {0.5, 0.1, 0.01}, false),
                        "fer_SCL.npy",
                        pickled));
        CurveFile file = CurveFile.read(path);
        assertThat(CurveFileTest.fers(file)).endsWith(FIRST);
        assertThat(file.warnings())
                .containsExactly("f.npz: 'fer_SCL' is pickled Python objects, which are never loaded.");
    }

    @Test
    void matFilesAndNumPyArchivesPairTheirArrays() throws IOException {
        Map<String, double[]> arrays = Map.of(
                "EbN0", new double[] {1.26, 1.58, 2},
                "EbN0dB", new double[] {1, 2, 3},
                "BLER", new double[] {.5, .1, .01},
                "BER", new double[] {.05, .01, .001},
                "sigma", new double[] {.9, .8, .7});
        Path mat = Files.write(folder.resolve("f.mat"), MatFile.format(arrays));
        Map<String, byte[]> members = new HashMap<>();
        arrays.forEach((name, values) -> members.put(name + ".npy", Npy.format(values, false)));
        for (Path path : List.of(mat, zip("f.npz", members))) {
            CurveFile file = CurveFile.read(path);
            assertThat(CurveFileTest.fers(file)).isEqualTo(path.getFileName() + ": " + FIRST);
            assertThat(file.curves().get(0).points())
                    .extracting(CurvePoint::ber)
                    .containsExactly(.05, .01, .001);
            assertThat(CurveFile.isCurve(path)).isTrue();
        }
    }

    @Test
    void eachSheetOfAWorkbookIsRead() throws IOException {
        String headings =
                "<row r='3'><c r='B3' t='inlineStr'><is><t>Eb/N0</t></is></c><c r='C3' t='inlineStr'><is><t>FER</t></is></c></row>";
        String point = "<row r='4'><c r='B4'><v>1</v></c><c r='C4'><f>D4/E4</f><v>%s</v></c></row>";
        String sheet = "<worksheet><sheetData>" + headings + point + "</sheetData></worksheet>";
        String type =
                "<Override PartName='/xl/workbook.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml'/>";
        String relation = "<Relationship Id='%1$s' Target='%1$s.xml'/>";
        Map<String, byte[]> parts = new HashMap<>();
        Map.of(
                        "[Content_Types].xml",
                        "<Types>" + type + "</Types>",
                        "xl/workbook.xml",
                        "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><sheets><sheet name='SC' sheetId='1' r:id='a'/><sheet name='SCL' sheetId='2' r:id='b'/></sheets></workbook>",
                        "xl/_rels/workbook.xml.rels",
                        "<Relationships>" + relation.formatted("a") + relation.formatted("b") + "</Relationships>",
                        "xl/a.xml",
                        sheet.formatted("0.5"),
                        "xl/b.xml",
                        sheet.formatted("2E-3"))
                .forEach((name, xml) -> parts.put(name, xml.getBytes(StandardCharsets.UTF_8)));
        Path path = zip("f.xlsx", parts);
        assertThat(CurveFileTest.fers(CurveFile.read(path))).isEqualTo("SC: 1=0.5; SCL: 1=0.002");

        byte[] whole = Files.readAllBytes(path);
        Files.write(path, Arrays.copyOf(whole, whole.length - 30));
        assertThatThrownBy(() -> CurveFile.read(path)).hasMessageContaining("damaged or cut short");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0 0.9\n1 0.4\n2 0.3\n3 0.01", "frozen = [0 1 2 4]; EbN0 = [1 2]; FER = [.5 .1];"})
    void aCodeStillOpensAsACode(String text) throws IOException {
        assertThat(CurveFile.isCurve(Files.writeString(folder.resolve("f"), text)))
                .isFalse();
    }

    private Path zip(String name, Map<String, byte[]> members) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
            for (Map.Entry<String, byte[]> member : members.entrySet()) {
                zip.putNextEntry(new ZipEntry(member.getKey()));
                zip.write(member.getValue());
            }
        }
        return folder.resolve(name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"[.5 .01; .3 .002]", "[.5 .3; .01 .002]"})
    void aSquareMatrixIsReadTheWayItFalls(String matrix) {
        CurveFile file = CurveFile.parse("EbN0 = [1 3]; FER = " + matrix, "f.m");
        assertThat(CurveFileTest.fers(file)).isEqualTo("curve 1: 1=0.5 3=0.01; curve 2: 1=0.3 3=0.002");
        assertThat(file.warnings()).singleElement().asString().contains("is square");
    }

    @Test
    void aFaultyLineAmongBareNumbersIsReported() throws IOException {
        CurveFile file = CurveFile.read(Files.writeString(folder.resolve("f"), "0\tn/a\n1\t.5\n2\t.1\n3\t.01"), SAID);
        assertThat(CurveFileTest.fers(file)).isEqualTo("f: " + FIRST);
        assertThat(file.warnings()).singleElement().asString().contains("line 1 is not a row");
    }
}
