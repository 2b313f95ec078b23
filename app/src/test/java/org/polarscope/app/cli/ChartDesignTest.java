package org.polarscope.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.polarscope.app.cli.Commands.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDFontDescriptor;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChartDesignTest {
    private static final String QUICK = "figure error-rate --errors 20 --max-frames 2000";

    @TempDir
    Path folder;

    private String draw(String extension, String line, Object... more) throws IOException {
        Path file = folder.resolve("chart." + extension);
        run(QUICK + " -o " + file + " " + line, more).ok();
        return extension.equals("pdf") ? "" : Files.readString(file);
    }

    @Test
    void severalCodesKeepTheirNamesAndOrderOnOneEvenGrid() throws IOException {
        List<String[]> rows = draw("csv", "32-16 8-3 16-8-list --name A --name B --name C")
                .lines()
                .skip(1)
                .map(row -> row.split(",", -1))
                .toList();
        assertThat(rows.stream().map(row -> row[0]).distinct()).containsExactly("A", "B", "C");
        assertThat(rows)
                .allSatisfy(row -> assertThat(Double.parseDouble(row[2]) % 0.25).isZero());
    }

    @Test
    void aCurveOfAChartIsTheCurveOfItsCodeAlone() throws IOException {
        List<String> alone = draw("csv", "8-3 --name B --ebn0 1,2").lines().toList();
        assertThat(alone).hasSize(3);
        assertThat(draw("csv", "32-16 8-3 --name A --name B --ebn0 1,2").lines())
                .containsAll(alone);
    }

    @Test
    void stylesRangesAndTitlesReachThePicture() throws IOException {
        String tex = draw(
                "tex",
                "32-16 8-3 16-8-list --ebn0 1,2,3 --x-range 0.5:3.5 --y-range 1e-3:1 --no-error-bars --legend top-right --legend-columns 2 --style colour=#102030,marker=diamond,dash=dotted,name=a,b --style visible=false,name=Hidden --x-title Across --y-title Up --title",
                "50% of $");
        assertThat(tex)
                .contains(
                        "xmin=0.5, xmax=3.5, ymin=0.001, ymax=1.0",
                        "xlabel={Across}",
                        "ylabel={Up}",
                        "50\\% of \\$",
                        "{HTML}{102030}",
                        "densely dotted, mark=diamond*",
                        "\\addlegendentry{a,b}",
                        "north east",
                        "legend columns=2")
                .doesNotContain("Hidden", "error bars");
    }

    @Test
    void twoPanelsShareOneLegendInAnEmbeddedSerifFace() throws IOException {
        draw(
                "pdf",
                "32-16 8-3 --name First --name Second --ebn0 1,2,3 --metric fer,ber --size double --typeface serif");
        try (PDDocument pdf = Loader.loadPDF(folder.resolve("chart.pdf").toFile())) {
            assertThat(new PDFTextStripper().getText(pdf))
                    .contains("(a)", "(b)")
                    .containsOnlyOnce("First")
                    .containsOnlyOnce("Second");
            assertThat(pdf.getDocument().getObjectsByType(COSName.FONT_DESC).stream()
                            .map(object -> new PDFontDescriptor((COSDictionary) object.getObject())))
                    .allSatisfy(font -> {
                        assertThat(font.getFontName()).contains("LiberationSerif");
                        assertThat(font.getFontFile2()).isNotNull();
                    })
                    .anySatisfy(font -> assertThat(font.getFontName()).contains("Italic"));
        }
    }

    @Test
    void anInsetHasItsOwnAxesWithRoundTicks() throws IOException {
        assertThat(draw("tex", "32-16 --ebn0 1,2,3 --inset 1.8:2.2,0.08:0.2"))
                .contains(
                        "xmin=1.8, xmax=2.2, ymin=0.08, ymax=0.2",
                        "yticklabels={",
                        "{2\\textperiodcentered{}10\\textsuperscript{");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
32-16 8-3 --name A | once for each FILE
32-16 --x-range 3:3 | --x-range
32-16 --y-range 0:1 | above 0
32-16 --style marker=blob | blob
32-16 --style panel=2 | panel 2
32-16 --style size=2 | no key 'size'
32-16 --inset 1:2 | inset
32-16 --metric fer,ber --inset 1:2,0.01:0.1 | at least 4.9 in wide
32-16 --metric loss | two simulated curves
""")
    void aWrongDesignIsRefusedAndWritesNothing(String line, String cause) {
        Path file = folder.resolve("no.svg");
        run(QUICK + " --ebn0 1 -o " + file + " " + line).refused(cause);
        assertThat(file).doesNotExist();
    }
}
