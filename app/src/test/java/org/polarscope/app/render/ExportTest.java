package org.polarscope.app.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.polarscope.app.assets.Samples;
import org.polarscope.app.draw.Ink;
import org.polarscope.app.draw.Palette;
import org.polarscope.app.draw.Typeface;
import org.polarscope.app.figure.chart.Charts;
import org.polarscope.app.figure.chart.ErrorRates;
import org.polarscope.app.figure.chart.Series;
import org.polarscope.app.figure.datapath.DiagramKind;
import org.polarscope.app.figure.datapath.ReceivedFrame;
import org.polarscope.app.figure.kinds.DatapathKind;
import org.polarscope.app.figure.kinds.GraphKind;
import org.polarscope.app.figure.kinds.TimelineKind;
import org.polarscope.app.figure.print.BitsPrint;
import org.polarscope.app.figure.print.Figure;
import org.polarscope.app.figure.print.Page;
import org.polarscope.app.figure.print.PairPrint;
import org.polarscope.app.figure.print.TablePrint;
import org.polarscope.app.figure.print.TableWithNotes;
import org.polarscope.app.figure.print.TreePrint;
import org.polarscope.app.figure.spec.AnimationStyle;
import org.polarscope.app.figure.spec.ExportableFigure;
import org.polarscope.app.figure.tree.TreeLayout;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.code.Block;
import org.polarscope.core.construction.ErrorProbabilities;
import org.polarscope.core.io.Annotation;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.io.Csv;
import org.polarscope.core.io.ResultSet;
import org.polarscope.core.link.Link;
import org.polarscope.core.machine.Schedule;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.simulation.Curve;
import org.polarscope.core.simulation.Failures;
import org.polarscope.core.simulation.MeasuredCurve;
import org.polarscope.core.simulation.PointCount;
import org.polarscope.core.simulation.Tally;
import org.polarscope.core.trace.Tracer;
import org.polarscope.core.tree.DecoderProfile;
import org.polarscope.core.tree.DecoderTree;

class ExportTest {
    private static final String NASTY = "a_b & 100% <x> \\input{y} =1+1 σ";
    private static final Page PAGE = Page.Size.SINGLE.page();
    private static final CodeDocument SAMPLE = Samples.open("1024-512-altered");
    private static final DecoderTree TREE = DecoderTree.of(SAMPLE.code(), DecoderProfile.LOW_RATE);

    @TempDir
    Path folder;

    static Stream<Named<Figure>> figures() {
        Link link = Link.of(Samples.open("8-3").code()).withArithmetic(Arithmetic.FIXED);
        Tracer tracer = Tracer.of(link);
        Schedule schedule = tracer.schedule();
        ReceivedFrame frame = ReceivedFrame.given(link, new double[] {1, -2, 3, 0.5, 2, 2, -1, 4});
        Stream<Named<Figure>> datapath = Stream.concat(
                Arrays.stream(DiagramKind.values())
                        .map(kind -> Named.of(
                                kind.label(),
                                DatapathKind.figure(kind, tracer, frame, 0, true)
                                        .figure(1))),
                Stream.of(
                        Named.of(
                                "Factor graph",
                                GraphKind.figure(tracer, () -> frame, false, 0).figure(0)),
                        Named.of("Timeline", TimelineKind.figure(schedule, 0).figure(1))));
        return Stream.concat(
                datapath,
                Stream.of(
                        Named.of("tree", tree()),
                        Named.of(
                                "pair",
                                new PairPrint(DecoderTree.of(SAMPLE.baseline(), DecoderProfile.LOW_RATE), TREE)),
                        Named.of(
                                "bits",
                                new BitsPrint(
                                        SAMPLE.link(),
                                        SAMPLE.baseline(),
                                        ErrorProbabilities.estimate(1024, 0.75),
                                        new Block(320, 64))),
                        Named.of("chart", chart())));
    }

    @ParameterizedTest
    @MethodSource("figures")
    void aPdfFitsItsColumnWithEmbeddedTextOf7PointsOrMore(Figure figure) throws IOException {
        try (PDDocument pdf = Loader.loadPDF(Exporter.bytes(figure, PAGE, Format.PDF))) {
            assertThat(pdf.getPage(0).getMediaBox().getWidth()).isBetween(150f, 252.01f);
            List<TextPosition> glyphs = new ArrayList<>();
            new PDFTextStripper() {
                @Override
                protected void processTextPosition(TextPosition glyph) {
                    glyphs.add(glyph);
                }
            }.getText(pdf);
            assertThat(glyphs).isNotEmpty().allSatisfy(glyph -> {
                assertThat(glyph.getFont().isEmbedded()).isTrue();
                assertThat(Math.hypot(
                                glyph.getTextMatrix().getScaleY(),
                                glyph.getTextMatrix().getShearY()))
                        .isGreaterThan(6.99);
            });
        }
    }

    @ParameterizedTest
    @MethodSource("figures")
    void everyFormatIsRepeatableUnderAnyLocale(Figure figure) {
        for (Format format : List.of(Format.SVG, Format.PDF, Format.PNG, Format.TEX, Format.CSV)) {
            byte[] first = Exporter.bytes(figure, PAGE, format);
            Locale before = Locale.getDefault();
            Locale.setDefault(Locale.GERMANY);
            try {
                assertThat(Arrays.mismatch(Exporter.bytes(figure, PAGE, format), first))
                        .as("%s", format)
                        .isEqualTo(-1);
            } finally {
                Locale.setDefault(before);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("figures")
    void pdflatexCompilesIt(Figure figure) throws Exception {
        Exporter.write(figure, PAGE, folder.resolve("figure.tex"));
        tool("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "figure.tex");
        assertThat(tool("pdffonts", "figure.pdf").lines().skip(2))
                .isNotEmpty()
                .allMatch(font -> font.matches(".* yes +yes +\\w+ +\\d+ +\\d+") && !font.contains("Type 3"));
        try (PDDocument pdf = Loader.loadPDF(folder.resolve("figure.pdf").toFile())) {
            assertThat(pdf.getPage(0).getMediaBox().getWidth()).isLessThan(253f);
        }
    }

    @ParameterizedTest
    @CsvSource({"SANS, SANS", "SERIF, SERIF", "SANS, SERIF", "SERIF, SANS"})
    void theManualsPaperCompilesAsPrinted(Typeface ofTree, Typeface ofChart) throws Exception {
        Matcher recipe =
                Pattern.compile("(?s)```latex\n(.*?)```").matcher(Files.readString(Path.of("../docs/figures.md")));
        assertThat(recipe.find()).isTrue();
        Files.writeString(folder.resolve("paper.tex"), recipe.group(1));
        Exporter.write(tree(), page(ofTree), folder.resolve("tree.tex"));
        Exporter.write(chart(), page(ofChart), folder.resolve("chart.tex"));
        assertThat(tool("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "paper.tex"))
                .doesNotContain("undefined", "Overfull", "pgfplots Warning");
        Map<String, String> texts = textByFont("paper.pdf");
        assertThat(texts.get(postScriptName(ofTree))).containsIgnoringWhitespaces("a_b & 100% <x>");
        assertThat(texts.get(postScriptName(ofChart))).contains("2.5", "10−2");
        assertThat(texts.get("CMR10"))
                .containsIgnoringWhitespaces("Figure 1: The decoder tree. Figure 2: Its error rates.");
    }

    @ParameterizedTest
    @EnumSource(Typeface.class)
    void aChartsTickLabelsAreInItsTypeface(Typeface typeface) throws Exception {
        Exporter.write(chart("Code", -2), page(typeface), folder.resolve("chart.tex"));
        tool("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "chart.tex");
        Map<String, String> texts = textByFont("chart.pdf");
        assertThat(texts.keySet()).allMatch(font -> font.startsWith(postScriptName(typeface)));
        assertThat(texts.get(postScriptName(typeface))).contains("−0.500.511.52", "10−2");
    }

    @Test
    void usersTextStaysTextInSvgPdfAndCsv() throws Exception {
        for (Figure figure : List.of(tree(), chart())) {
            byte[] svg = Exporter.bytes(figure, PAGE, Format.SVG);
            assertThat(DocumentBuilderFactory.newInstance()
                            .newDocumentBuilder()
                            .parse(new ByteArrayInputStream(svg))
                            .getDocumentElement()
                            .getTextContent())
                    .contains(NASTY, "@font-face");
            try (PDDocument pdf = Loader.loadPDF(Exporter.bytes(figure, PAGE, Format.PDF))) {
                assertThat(new PDFTextStripper().getText(pdf)).contains(NASTY);
            }
            assertThat(figure.csv()).contains('"' + NASTY + '"');
        }
        assertThat(Csv.row("=1+1", -1.5)).isEqualTo("\"'=1+1\",-1.5\n");
    }

    @Test
    void usersTextStaysTextInLatex() throws Exception {
        TableWithNotes table =
                new TableWithNotes(List.of("Code", "Cycles"), List.of(List.of(NASTY, 3)), List.of(NASTY));
        List<String> sources = new ArrayList<>(
                List.of("\\documentclass{standalone}\\usepackage[T1]{fontenc}\\usepackage{times}\\begin{document}\n"
                        + Latex.table(table) + "\\end{document}"));
        Stream.of(tree(), chart(), new TablePrint(table, table))
                .forEach(figure ->
                        sources.add(new String(Exporter.bytes(figure, PAGE, Format.TEX), StandardCharsets.UTF_8)));
        for (String source : sources) {
            Files.writeString(folder.resolve("text.tex"), source);
            tool("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "text.tex");
            assertThat(tool("pdftotext", "-raw", "text.pdf", "-")).containsIgnoringWhitespaces(NASTY);
        }
    }

    @Test
    void graphvizDrawsTheDotWithItsTextIntact() throws Exception {
        Exporter.write(tree(), PAGE, folder.resolve("tree.dot"));
        String svg = tool("dot", "-Tsvg", "tree.dot");
        assertThat(svg).contains("a_b &amp; 100% &lt;x&gt; \\input{y} =1+1 σ").doesNotContain("Warning");
        assertThat(Pattern.compile("class=\"node\"").matcher(svg).results()).hasSize(76);
    }

    @Test
    void aPngHasItsResolutionAndGreyscaleHasNoColour() throws IOException {
        Page grey = new Page(PAGE.width(), 0, 8, false, true, false, Palette.Scheme.GREYSCALE, 200, Typeface.SANS);
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(Exporter.bytes(tree(), grey, Format.PNG)));
        assertThat(image.getWidth()).isEqualTo(700);
        assertThat(image.getRGB(699, 0)).isEqualTo(0xffffffff);
        assertThat(Arrays.stream(image.getRGB(0, 0, 700, image.getHeight(), null, 0, 700))
                        .allMatch(rgb -> (rgb & 0xffffff) == (rgb & 0xff) * 0x010101))
                .isTrue();
    }

    @Test
    void aRangeOfCyclesMakesAGifOrNumberedFiles() throws IOException {
        Link link = Link.of(TREE.code()).withDecoder(TREE.profile());
        ExportableFigure unit = DatapathKind.figure(
                DiagramKind.UNIT, Tracer.of(link), ReceivedFrame.given(link, new double[1024]), 0, false);
        Page small = new Page(PAGE.width(), 0, 8, false, true, false, Palette.Scheme.COLOUR, 72, Typeface.SANS);
        Exporter.write(unit, new int[] {3, 6}, AnimationStyle.USUAL, small, folder.resolve("run.gif"), unused -> {});
        Exporter.write(unit, new int[] {9, 10}, AnimationStyle.USUAL, small, folder.resolve("run.svg"), unused -> {});
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("run.gif", "run-0009.svg", "run-0010.svg");
        ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
        reader.setInput(ImageIO.createImageInputStream(
                new ByteArrayInputStream(Files.readAllBytes(folder.resolve("run.gif")))));
        assertThat(reader.getNumImages(true)).isEqualTo(4);
    }

    @Test
    void aFailedOrAbsurdExportLeavesTheFileAlone() throws IOException {
        Path dot = Files.writeString(folder.resolve("old.dot"), "old");
        assertThatThrownBy(() -> Exporter.write(chart(), PAGE, dot)).hasMessageContaining("Only trees");
        Path png = Files.writeString(folder.resolve("old.png"), "old");
        assertThatThrownBy(() -> Exporter.write(
                        tree(),
                        new Page(4000, 0, 8, false, true, false, Palette.Scheme.COLOUR, 2400, Typeface.SANS),
                        png))
                .hasMessageContaining("limit");
        assertThatThrownBy(() -> Exporter.write(
                        new TreePrint(new TreeLayout(TREE), List.of(new Annotation(new Block(0, 512), "漢"))),
                        PAGE,
                        png))
                .hasMessageContaining("no '漢'");
        assertThatThrownBy(() -> new Page(1e9, 0, 8, false, true, false, Palette.Scheme.COLOUR, 300, Typeface.SANS))
                .hasMessageContaining("60 inches");
        assertThat(List.of(Files.readString(dot), Files.readString(png))).containsOnly("old");
    }

    private static Figure tree() {
        return new TreePrint(new TreeLayout(TREE), List.of(new Annotation(new Block(384, 64), NASTY)));
    }

    private static Page page(Typeface typeface) {
        return new Page(PAGE.width(), 0, 8, false, true, false, Palette.Scheme.COLOUR, 300, typeface);
    }

    /** TeX's clones of Helvetica and Times. */
    private static String postScriptName(Typeface typeface) {
        return typeface == Typeface.SANS ? "NimbusSanL-Regu" : "NimbusRomNo9L-Regu";
    }

    private Map<String, String> textByFont(String file) throws IOException {
        Map<String, String> texts = new TreeMap<>();
        try (PDDocument pdf = Loader.loadPDF(folder.resolve(file).toFile())) {
            new PDFTextStripper() {
                @Override
                protected void processTextPosition(TextPosition glyph) {
                    texts.merge(
                            glyph.getFont().getName().replaceFirst("^\\w+\\+", ""), glyph.getUnicode(), String::concat);
                }
            }.getText(pdf);
        }
        return texts;
    }

    private static Figure chart() {
        return chart(NASTY, 0);
    }

    private static Figure chart(String name, double shiftDb) {
        Curve curve = new Curve(new TreeMap<>(Map.of(
                1.5 + shiftDb,
                new Tally(1000, 300, 900, 4000),
                2.5 + shiftDb,
                new Tally(9000, 100, 300, 1000),
                4.0 + shiftDb,
                new Tally(90_000, 0, 0, 0))));
        NavigableMap<Double, Failures> failures = new TreeMap<>();
        curve.points()
                .forEach((db, tally) -> failures.put(db, PointCount.of(tally).failures()));
        return new Figure.Plot(Charts.of(
                List.of(new ErrorRates.CurveResults(
                        new ResultSet(name, 1024, 512, curve),
                        new MeasuredCurve(Channel.AWGN, failures),
                        Optional.empty(),
                        Ink.ACCENT,
                        Series.Line.SOLID,
                        Series.Marker.CIRCLE)),
                ErrorRates.Metric.BOTH,
                OptionalDouble.empty()));
    }

    /** The test is skipped where the tool is not installed. */
    private String tool(String... command) throws InterruptedException, IOException {
        assumeTrue(
                Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
                        .anyMatch(path -> new File(path, command[0]).canExecute()),
                command[0] + " is not installed");
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        int status = process.waitFor();
        assumeTrue(
                !output.matches("(?s).*File `(standalone\\.cls|tikz\\.sty|pgfplots\\.sty)' not found.*"),
                "a LaTeX package is not installed");
        assertThat(status).as(output).isZero();
        return output;
    }
}
