package org.polarscope.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.polarscope.app.assets.Samples;
import org.polarscope.core.code.Block;
import org.polarscope.core.io.Annotation;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.io.Documents;
import org.polarscope.core.io.Variant;
import picocli.CommandLine;

class VariantCommandsTest {
    @TempDir
    Path folder;

    private Path document;

    @BeforeEach
    void keepTwo() {
        document = folder.resolve("code.json");
        Commands.run("edit 1024-512 --freeze 127 --unfreeze 833 --as one --note Mine -o", document)
                .ok();
        Commands.run("edit --freeze 543 --unfreeze 369 --decoder fast-ssc --as two", document, "-o", document)
                .ok();
    }

    @Test
    void editKeepsTheResultBesideTheOthersAndMakesItCurrent() {
        CodeDocument kept = Documents.read(document);
        assertThat(kept.variants())
                .extracting(Variant::name, Variant::note)
                .containsExactly(tuple("one", "Mine"), tuple("two", ""));
        assertThat(kept.withVariant("two").link()).isEqualTo(kept.link());
        assertThat(kept.baseline()).isEqualTo(Samples.open("1024-512").code());
        Commands.run("edit --note Why", document).refused("--as names");
    }

    @Test
    void everyCommandWithAFileTakesAVariant() {
        assertThat(Commands.run("analyze --json --variant one", document)
                        .json()
                        .get("cycles")
                        .asInt())
                .isEqualTo(189);
        Cli.commands().forEach((name, command) -> {
            var spec = new CommandLine(command.get()).getCommandSpec();
            if (spec.positionalParameters().stream()
                    .anyMatch(one -> List.of("FILE", "IN").contains(one.paramLabel()))) {
                assertThat(spec.findOption("--variant")).as(name).isNotNull();
            }
        });
        Commands.run("limits --variant three", document).refused("no variant 'three'. The document has 'one', 'two'.");
        assertThat(Commands.run("convert --to info-mask", document).ok().err()).contains("leaves out the variants");
    }

    @Test
    void savedFiguresFollowTheVariantsThatTheyName() throws IOException {
        Commands.run("figure pair --against one --variant two --save", document, "-o", folder.resolve("pair.tex"))
                .ok();
        Commands.run("figure variants --save", document, "-o", folder.resolve("plot.csv"))
                .ok();
        Commands.run(
                        "figure error-rate --with-variant one --ebn0 1 --errors 5 --save",
                        document,
                        "-o",
                        folder.resolve("fer.csv"))
                .ok();
        assertThat(folder.resolve("pair.tex"))
                .content()
                .contains("(a) one, Low-rate Fast-SSC, P = 512, 189 cycles", "(b) two, Fast-SSC");
        assertThat(folder.resolve("plot.csv"))
                .content()
                .contains("Exact front on Fast-SSC")
                .containsPattern("one,Loss,189\\.0,0\\.028");
        assertThat(folder.resolve("fer.csv"))
                .content()
                .contains("Baseline", "one, 189 cycles")
                .doesNotContain("Edited");

        Commands.run("edit --variant one --unfreeze 127 --freeze 611 --as one", document, "-o", document)
                .ok();
        Commands.run("figures", document).ok();
        assertThat(folder.resolve("pair.tex")).content().contains("(a) one, Low-rate Fast-SSC, P = 512, 195 cycles");
        assertThat(folder.resolve("fer.csv")).content().contains("one, 195 cycles");
        assertThat(Documents.read(document).variant("one").note()).isEqualTo("Mine");
    }

    @Test
    void thePairHasTheUsersCirclesAndCaptions() {
        Documents.write(
                document,
                Documents.read(document).withAnnotations(List.of(new Annotation(new Block(64, 64), "The frozen Rep"))));
        Commands.run("figure pair --variant one", document, "-o", folder.resolve("pair.tex"))
                .ok();
        Commands.run("figure pair --variant one", document, "-o", folder.resolve("pair.csv"))
                .ok();
        assertThat(folder.resolve("pair.tex")).content().contains("1: The frozen Rep");
        assertThat(folder.resolve("pair.csv"))
                .content()
                .containsPattern("1\"?,127,\"?freeze")
                .containsPattern("2\"?,833,\"?unfreeze");
    }
}
