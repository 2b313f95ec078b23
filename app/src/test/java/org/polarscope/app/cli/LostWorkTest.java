package org.polarscope.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polarscope.app.assets.Samples;
import org.polarscope.app.figure.spec.FigureKind;
import org.polarscope.app.render.OwnFigures;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.io.Documents;
import org.polarscope.core.simulation.PointCount;
import org.polarscope.core.simulation.Tally;

/** Commands leave alone what is not theirs to replace, and say when a result did not arrive. */
class LostWorkTest {
    @TempDir
    Path folder;

    private Path document;

    @BeforeEach
    void copySample() {
        document = folder.resolve("code.json");
        Documents.write(document, Samples.open("32-16"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"tex", "svg", "pdf", "png", "gif", "dot", "csv"})
    void figuresReplacesAnotherFileOnlyWhenTold(String format) throws IOException {
        Path file = folder.resolve("main." + format);
        Commands.run("figure tree --save", document, "-o", file).ok();
        Commands.run("figure pair --save", document, "-o", folder.resolve("pair.tex"))
                .ok();
        byte[] figure = Files.readAllBytes(file);
        assertThat(Commands.run("figures --json", document).json().path("files"))
                .hasSize(2);

        String thesis = "\\documentclass{standalone}\n\\begin{document}\nMine\n\\end{document}\n";
        Files.writeString(file, thesis);
        Commands careful = Commands.run("figures --json", document);
        assertThat(careful.err()).contains("warning: " + file + " is not a figure that Polarscope wrote");
        assertThat(careful.json().path("files")).hasSize(1);
        assertThat(careful.json().at("/skipped/0").asText()).isEqualTo(file.toString());
        assertThat(file).hasContent(thesis);

        Commands.run("figures --overwrite", document).ok();
        assertThat(file).hasBinaryContent(figure);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void figuresFollowsNoLinkEvenToItsOwnFigureOrToNothing() throws IOException {
        Path link = folder.resolve("tree.tex");
        Path target = folder.resolve("bits.tex");
        Commands.run("figure tree --save", document, "-o", link).ok();
        Commands.run("figure bits", document, "-o", target).ok();
        String bits = Files.readString(target);
        Files.delete(link);
        Files.createSymbolicLink(link, target);
        assertThat(Commands.run("figures", document).ok().err()).contains("is a symbolic link to " + target);
        assertThat(target).hasContent(bits);
        Files.delete(target);
        Commands.run("figures", document).ok();
        assertThat(link).isSymbolicLink();
        assertThat(target).doesNotExist();
    }

    @Test
    void numberedFilesAreSparedToo() throws IOException {
        Commands.run("figure timeline --cycle 1:3 --save", document, "-o", folder.resolve("t.tex"))
                .ok();
        Path second = Files.writeString(folder.resolve("t-0002.tex"), "mine");
        assertThat(Commands.run("figures", document).ok().err()).contains(second.toString());
        assertThat(second).hasContent("mine");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "tree.tex",
                "tree.svg",
                "tree.pdf",
                "tree.png",
                "tree.gif",
                "tree.dot",
                "tree.csv",
                "chart.tex",
                "chart.csv"
            })
    void theFiguresOfRelease0787f42AreRecognised(String name) throws IOException {
        try (InputStream in = getClass().getResourceAsStream("/figures/" + name)) {
            Files.copy(in, folder.resolve(name));
        }
        assertThat(OwnFigures.isForeign(folder.resolve(name))).isFalse();
    }

    @ParameterizedTest
    @FieldSource("org.polarscope.app.figure.kinds.FigureKinds#ALL")
    void everyKindOfFigureIsRecognised(FigureKind kind) {
        for (String format : List.of("csv", "tex", "svg")) {
            Path file = folder.resolve("figure." + format);
            String flags = switch (kind.id()) {
                case "paths" -> " --decoder scl --list-size 2";
                case "passes" -> " --decoder sc-flip";
                case "loss", "error-rate" ->
                    " --ebn0 1,2 --errors 5 --quantization 6.5.1 --against-float --predict 1e-2";
                default -> "";
            };
            String sample = kind.id().equals("passes") ? " 16-8-list" : " 8-3";
            Commands.run("figure " + kind + sample + " --size double" + flags + " -o", file)
                    .ok();
            assertThat(OwnFigures.isForeign(file)).as(format).isFalse();
        }
    }

    @Test
    void otherProgramsPicturesAndMeasuredResultsAreForeign() throws IOException {
        for (String format : List.of("png", "gif")) {
            Path file = folder.resolve("photo." + format);
            ImageIO.write(new BufferedImage(4, 4, BufferedImage.TYPE_INT_RGB), format, file.toFile());
            assertThat(OwnFigures.isForeign(file)).isTrue();
        }
        try (PDDocument paper = new PDDocument()) {
            paper.addPage(new PDPage());
            paper.save(folder.resolve("paper.pdf").toFile(), CompressParameters.NO_COMPRESSION);
        }
        assertThat(OwnFigures.isForeign(folder.resolve("paper.pdf"))).isTrue();
        Commands.run("simulate 8-3 --ebn0 1 --csv", folder.resolve("results.csv"))
                .ok();
        assertThat(OwnFigures.isForeign(folder.resolve("results.csv"))).isTrue();
    }

    @Test
    void savingAFigureKeepsEditsMadeMeanwhile() {
        renamingOn(
                "Wrote",
                "figure",
                "tree",
                document.toString(),
                "--save",
                "-o",
                folder.resolve("t.tex").toString());
        assertThat(Documents.read(document).name()).isEqualTo("Meanwhile");
        assertThat(Documents.read(document).figures()).containsOnlyKeys("t.tex");
    }

    @ParameterizedTest
    @ValueSource(strings = {"search", "leaves"})
    void aResultGoesBesideAnInputThatWasEditedMeanwhile(String command) {
        String[] line = {command, document.toString(), "--ebn0", "2", "--decoder", "fast-ssc", "-o", document.toString()
        };
        assertThat(renamingOn("note", line)).contains("was changed while this command ran");
        assertThat(Documents.read(document).name()).isEqualTo("Meanwhile");
        assertThat(Documents.read(folder.resolve("code-2.json")).code().k()).isEqualTo(16);
        assertThat(renamingOn("never printed", line)).contains("code to " + document);
    }

    @Test
    void aFigureThatWouldOverfillItsDocumentIsDrawnAndTheDocumentStays() throws IOException {
        String before = Files.readString(document);
        Path curve = Files.writeString(
                folder.resolve("curve.csv"),
                IntStream.range(0, 1000)
                        .mapToObj(i -> i / 100.0 + "," + 1.0 / (i + 2) + "\n")
                        .collect(Collectors.joining("", "ebn0,fer\n", "")));
        Path chart = folder.resolve("chart.csv");
        Commands.run(
                        "figure error-rate --ebn0 1 --errors 5 --save" + (" --overlay " + curve).repeat(400),
                        document,
                        "-o",
                        chart)
                .refused("The document was not saved");
        assertThat(document).hasContent(before);
        assertThat(chart).isNotEmptyFile();
    }

    @ParameterizedTest
    @ValueSource(strings = {"analyze", "convert", "compare 32-16 --ebn0 1 --against"})
    void countsThatWereSetAsideGetAWarning(String command) throws IOException {
        CodeDocument sample = Samples.open("32-16");
        CodeDocument counted =
                sample.withAllCounts(Map.of(sample.link().at(1, 1), PointCount.of(new Tally(1000, 10, 40, 200))));
        Files.writeString(document, Documents.format(counted).replace("\"seed\": 1", "\"seed\": 2"));
        assertThat(Commands.run(command, document).ok().err()).contains("warning: " + document + ": The saved counts");
    }

    @Test
    void writingASlowerCodeGetsAWarning() {
        Path out = folder.resolve("out.json");
        int given = Commands.run("analyze 1024-512-altered --json")
                .json()
                .path("cycles")
                .asInt();
        String err = Commands.run("search 1024-512-altered --ebn0 2.5 --max-loss 1 -o", out)
                .ok()
                .err();
        int written = Commands.run("analyze --json", out).json().path("cycles").asInt();
        assertThat(err).contains("slower than the one given: " + written + " cycles against " + given);
        assertThat(Commands.run("search 32-16 --ebn0 2.5 -o", out).ok().err()).doesNotContain("slower");
    }

    @ParameterizedTest
    @ValueSource(strings = {"analyze 8-3", "simulate 8-3 --ebn0 1 --json", "--help"})
    void outputThatCannotBeWrittenIsAnError(String line) throws IOException {
        Writer closed = Writer.nullWriter();
        closed.close();
        StringWriter err = new StringWriter();
        assertThat(Cli.run(closed, err, line.split(" "))).isEqualTo(2);
        assertThat(err.toString()).contains("Cannot write to standard output");
    }

    /** Renames the document as soon as the command prints a word, and returns its standard error. */
    private String renamingOn(String word, String... line) {
        StringWriter err = new StringWriter() {
            private boolean done;

            @Override
            public void flush() {
                if (!done && toString().contains(word)) {
                    done = true;
                    Documents.write(document, Documents.read(document).withName("Meanwhile", ""));
                }
            }
        };
        assertThat(Cli.run(new StringWriter(), err, line)).as(err::toString).isZero();
        return err.toString();
    }
}
