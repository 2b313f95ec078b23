package org.polarscope.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.polarscope.app.exercise.ExerciseKind;
import org.polarscope.app.exercise.sheet.ClassList;
import org.polarscope.app.exercise.sheet.Homework;
import org.polarscope.app.exercise.sheet.HomeworkFiles;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class ExercisesCommandTest {
    private static final String AWKWARD = "=Zoë \\input{x} & <b> #1_50%";

    @TempDir
    Path folder;

    @Test
    void everyFileAgreesWithTheJsonAndNamesStayText() throws Exception {
        Path out = folder.resolve("out");
        JsonNode sheets = Commands.run(
                        "exercises --kind all --json --names", names(AWKWARD + "\n../Иван محمد\n"), "-o", out)
                .json()
                .get("sheets");
        String codeword = sheets.at("/0/exercises/1/answer/codeword").textValue();
        assertThat(sheets.at("/0/name").textValue()).isEqualTo(AWKWARD);
        assertThat(text(out.resolve("sheets/001-Zoe-input-x-b-1-50.pdf")))
                .contains(AWKWARD, "7. Follow a list")
                .doesNotContain(codeword);
        assertThat(text(out.resolve("keys/001-Zoe-input-x-b-1-50.pdf"))).contains(codeword);
        assertThat(out.resolve("sheets/002.tex"))
                .content(StandardCharsets.UTF_8)
                .contains("../Иван محمد");
        assertThat(out.resolve("answers.csv"))
                .content(StandardCharsets.UTF_8)
                .contains("1,\"'" + AWKWARD + "\",encode,\"codeword=" + codeword);

        NodeList questions = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(out.resolve("moodle.xml").toFile())
                .getElementsByTagName("question");
        assertThat(questions.getLength()).isEqualTo(7 * (1 + 2));
        assertThat(first((Element) questions.item(3), "category")).endsWith("/encode");
        Element encode = (Element) questions.item(4);
        assertThat(encode.getAttribute("type")).isEqualTo("shortanswer");
        assertThat(first(encode, "answer")).isEqualTo(codeword);
        assertThat(first(encode, "questiontext")).contains("@@PLUGINFILE@@/questiontext.png");
        assertThat(ImageIO.read(new ByteArrayInputStream(Base64.getDecoder().decode(first(encode, "file"))))
                        .getWidth())
                .isGreaterThan(500);
    }

    @Test
    void theLatexCompiles() throws Exception {
        assumeTrue(Stream.of(System.getenv("PATH").split(":"))
                .anyMatch(bin -> Files.isExecutable(Path.of(bin, "pdflatex"))));
        Commands.run("exercises --kind design,decode,swap --names", names(AWKWARD + "\nИван\n"), "-o", folder)
                .ok();
        for (String file : List.of("keys/001-Zoe-input-x-b-1-50.tex", "sheets/002.tex")) {
            assertThat(folder.resolve(file)).content(StandardCharsets.UTF_8).doesNotContain("[U+");
            Process latex = new ProcessBuilder("pdflatex", "-halt-on-error", "-interaction=nonstopmode", file)
                    .directory(folder.toFile())
                    .start();
            String log = new String(latex.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            assertThat(latex.waitFor()).as(log).isZero();
            assertThat(log).doesNotContain("Overfull");
        }
    }

    @Test
    void onlyItsOwnUnchangedFilesAreReplaced() throws IOException {
        Commands.run("exercises --kind encode --count 3 -o", folder).ok();
        byte[] first = Files.readAllBytes(folder.resolve("keys/001.pdf"));
        Files.writeString(folder.resolve("sheets/003.tex"), "edited");
        Commands.run("exercises --kind encode --count 3 --seed 2 -o", folder).refused("003.tex");
        assertThat(folder.resolve("keys/001.pdf")).hasBinaryContent(first);
        Commands.run("exercises --kind encode --count 2 -o", folder).ok();
        assertThat(folder.resolve("keys/001.pdf")).hasBinaryContent(first);
        assertThat(folder.resolve("sheets").toFile().list())
                .containsExactlyInAnyOrder("001.pdf", "001.tex", "002.pdf", "002.tex", "003.tex");
    }

    @Test
    void aCancelledRunLeavesNoFile() {
        Homework homework =
                Homework.draw(List.of(ExerciseKind.ENCODE), Homework.unnamed(2), 1, OptionalInt.empty(), false);
        assertThatThrownBy(() -> HomeworkFiles.write(
                        homework, folder, fraction -> Thread.currentThread().interrupt()))
                .isInstanceOf(InterruptedException.class);
        Thread.interrupted();
        assertThat(folder).isEmptyDirectory();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\uFEFFAda King\r\n\r\n  Bo  Li \r\n",
                "Name\n\"Ada King\",,\nBo\tLi",
                "ID;First name;Last name;Email\n1;Ada;King;a\n;;;\n2;\"Bo\";Li;\"b;c\"\n"
            })
    void namesAreReadAsSpreadsheetsSaveThem(String text) throws IOException {
        assertThat(ClassList.read(names(text))).containsExactly("Ada King", "Bo Li");
    }

    @Test
    void faultsAreNamedWithTheirPlace() throws IOException {
        String line = "exercises --kind design --names";
        Commands.run(line, names("Ada\nBo\n\nAda")).refused("names.txt, line 4: 'Ada' is also on line 1");
        Commands.run(line, names("Ada\nB\007o")).refused("line 2: the character U+0007");
        Commands.run(line, names("id,name\n1,Ada\n2,\n")).refused("line 3: the name is empty");
        Commands.run(line, names("id,name\n1,King, Ada\n")).refused("line 2: it has 3 cells");
        Commands.run(line, names("id,email\n1,a\n")).refused("line 1: 'id,email' looks like a table's headings");
        Commands.run(line, names("name\n\"Ada\nKing\"\n")).refused("line 2: a quote is opened");
        Commands.run(line, names("\n")).refused("has no names");
        Commands.run(line, Files.writeString(names(""), "Ada\nZoë\n", StandardCharsets.ISO_8859_1))
                .refused("line 2: it is not Unicode");
        Commands.run(line, names("Ada"), "--count", 2).refused("--count does not apply");
        Commands.run("exercises --kind design --count 1 --systematic").refused("--systematic does not apply");
        Commands.run("exercises --kind design --count 0").refused("from 1 to 1000");
        Commands.run("exercises --kind list --count 1 --n 64").refused("from 8 to 32");
        Commands.run("exercises --kind guess --count 1").refused("Unknown kind");
    }

    private Path names(String text) throws IOException {
        return Files.writeString(folder.resolve("names.txt"), text);
    }

    private static String first(Element parent, String name) {
        return parent.getElementsByTagName(name).item(0).getTextContent();
    }

    private static String text(Path pdf) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf.toFile())) {
            return new PDFTextStripper().getText(document);
        }
    }
}
