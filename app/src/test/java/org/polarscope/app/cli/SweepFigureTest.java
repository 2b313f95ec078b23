package org.polarscope.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.polarscope.app.assets.Samples;
import org.polarscope.core.io.Documents;

class SweepFigureTest {
    @TempDir
    Path folder;

    private String draw(String flags, String name) throws IOException {
        Commands.run("figure sweep " + flags + " -o", folder.resolve(name)).ok();
        return Files.readString(folder.resolve(name));
    }

    @Test
    void aChartHasACurveForEachDecoderAndNamesItsCount() throws IOException {
        assertThat(draw("--n 1024 --k 256,512 --method 5g --decoder low-rate,sc --y-axis mbps", "rate.csv"))
                .contains("Rate", "SC (textbook)", "0.5," + 512.0 / 200 * 103);
    }

    @Test
    void manyCodesAgainstPGiveTheWorstAndTheMean() throws IOException {
        String flags = "--n 64 --method 5g --parallelism 4,16";
        JsonNode summary = Commands.run("sweep --json " + flags).json().at("/summary/0");
        assertThat(draw(flags + " --x-axis parallelism", "p.csv"))
                .contains("worst\",\"Latency (cycles)\",4.0,"
                        + summary.path("worstCycles").doubleValue())
                .contains("mean\",\"Latency (cycles)\",4.0,"
                        + summary.path("meanCycles").doubleValue());
    }

    @Test
    void aSavedTableFollowsTheVariantsAndKeepsTheAddedCodes() throws IOException {
        Path file = folder.resolve("code.json");
        Documents.write(file, Samples.open("32-16"));
        Path table = folder.resolve("table.md");
        Commands.run("figure sweep --save --show table --decoder sc,low-rate", file, "8-3", "-o", table)
                .ok();
        Commands.run("edit --freeze 13 --unfreeze 12 --as a|*b", file, "-o", file)
                .ok();
        Commands.run("figures", file).ok();
        assertThat(Files.readString(table))
                .contains("| a\\|\\*b | SC | textbook |", Samples.open("8-3").name(), "The counts differ");
    }

    @Test
    void aTableThatCannotFitIsRefused() {
        Commands.run(
                        "figure sweep 8-3 --show table --decoder sc,low-rate --parallelism 2,4 --width 1.7 -o",
                        folder.resolve("t.tex"))
                .refused("needs a page");
        Commands.run("figure sweep --n 1024 --method 5g --show table -o", folder.resolve("t.tex"))
                .refused("1,023 rows");
    }
}
