package org.polarscope.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polarscope.app.assets.Samples;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.io.Documents;

class SystematicFiguresTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "encoder, 10100101, 2",
        "encoder --systematic, 00110011, 3",
        "graph --noise 0 --change 0, 00110011, 3",
        "graph --noise 0 --change 0 --non-systematic, 10100101, 3"
    })
    void aFigureAndItsSavedFormKeepTheChoice(String figure, String codeword, int version) throws IOException {
        Path document = folder.resolve("code.json");
        Documents.write(
                document,
                figure.startsWith("encoder")
                        ? CodeDocument.of(PolarCode.ofPattern("00010111"))
                        : Samples.open("8-4-erasure"));
        Path drawn = folder.resolve("f.csv");
        Commands.run("figure " + figure + " --data 1011 --save", document, "-o", drawn)
                .ok();
        assertThat(Files.readAllLines(drawn).stream()
                        .filter(line -> line.startsWith("3,"))
                        .map(line -> line.split(",", -1)[3].substring(0, 1))
                        .collect(Collectors.joining()))
                .isEqualTo(codeword);
        assertThat(Files.readString(document)).contains("\"version\": " + version);
        Commands.run("figures", document, "-o", folder.resolve("again")).ok();
        assertThat(folder.resolve("again/f.csv")).hasSameTextualContentAs(drawn);
    }

    @Test
    void anExportedEncoderSaysWhereTheDataIs() throws IOException {
        Path figure = folder.resolve("f.tex");
        Commands.run("figure encoder 8-4-erasure --data 1011 --size double -o", figure)
                .ok();
        assertThat(Files.readString(figure)).contains("the data 1011 is in u.");
        Commands.run("figure encoder 8-4-erasure --data 1011 --size double --systematic -o", figure)
                .ok();
        assertThat(Files.readString(figure)).contains("the data 1011 is in x.");
    }

    @Test
    void theFlagIsRefusedWhereItChangesNothing() {
        assertThat(Commands.run("figure graph 8-3 --cycle 1 --non-systematic -o", folder.resolve("f.csv"))
                        .err())
                .contains("the frame is the same either way");
    }
}
