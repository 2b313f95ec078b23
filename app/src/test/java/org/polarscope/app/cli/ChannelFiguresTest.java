package org.polarscope.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.code.Edit;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.io.Documents;

class ChannelFiguresTest {
    private static final String ERASURE_LOG = """
            # * Channel -----
            #    ** Type                  = BEC
            #               EP ||      FRA |       BE |       FE |      BER |      FER
                        0.2000 ||      500 |      400 |      100 | 5.00e-02 | 2.00e-01
                        0.1000 ||     5000 |      400 |      100 | 5.00e-03 | 2.00e-02
            """;

    @TempDir
    Path folder;

    @Test
    void aSavedChartKeepsItsChannelItsOverlayAndItsLimits() throws IOException {
        Path code = folder.resolve("code.json");
        Path log = Files.writeString(folder.resolve("log.txt"), ERASURE_LOG);
        Commands.run("convert 32-16 -o", code).ok();
        String first = csv("error-rate " + code
                + " --channel bec --noise 0,0.3,1 --max-frames 512 --limits --limit sum-z,union --save --overlay "
                + log);
        assertThat(first)
                .startsWith("series,kind,\"Erasure probability ε\",")
                .contains(
                        "log.txt,FER,0.1,0.02,",
                        "\"Capacity at rate 0.5\",Capacity,",
                        "Approximate FER",
                        "Uncoded FER",
                        "Bound ΣZ",
                        "Union term")
                .doesNotContain("Predicted");
        assertThat(Documents.read(code).link().channel()).isEqualTo(Channel.AWGN);
        assertThat(Files.readString(code)).contains("\"version\": 3");
        Commands.run("figures", code, "-o", folder.resolve("again")).ok();
        assertThat(folder.resolve("again/f.csv"))
                .content(StandardCharsets.UTF_8)
                .isEqualTo(first);
    }

    @Test
    void eachCodeHasItsUnionTermOnEveryChannel() throws IOException {
        Path code = folder.resolve("code.json");
        Commands.run("convert 32-16 -o", code).ok();
        CodeDocument document = Documents.read(code);
        Documents.write(code, document.withCode(document.code().apply(Edit.toggling(document.code(), 0))));
        for (String channel :
                List.of("--ebn0 2,4", "--channel bec --noise 0,0.3,1", "--channel bsc --noise 0,0.1,0.5")) {
            assertThat(csv("error-rate " + code + " --max-frames 512 --limit union " + channel))
                    .contains("Union term: Baseline", "Union term: Edited");
        }
    }

    @Test
    void aSavedFigureAtAnEbN0StaysOnAwgn() throws IOException {
        Path code = folder.resolve("code.json");
        Commands.run("convert 32-16 -o", code).ok();
        String first = csv("front " + code + " --ebn0 2 --save");
        Documents.write(code, Documents.read(code).withChannel(Channel.ERASURE));
        Commands.run("figures", code, "-o", folder.resolve("again")).ok();
        assertThat(folder.resolve("again/f.csv"))
                .content(StandardCharsets.UTF_8)
                .isEqualTo(first);
    }

    @Test
    void theChannelAndItsNoiseReachTheOtherKinds() throws IOException {
        assertThat(csv("bits 8-3 --channel bec --noise 0.5"))
                .contains(String.valueOf(Math.log10(0.00390625 / 2)).substring(0, 6));
        assertThat(csv("front 32-16 --channel bsc --noise 0.02"))
                .isNotEqualTo(csv("front 32-16 --channel bsc --noise 0.05"));
    }

    @Test
    void anOverlayOfAnotherChannelIsNotDrawn() throws IOException {
        Path log = Files.writeString(folder.resolve("log.txt"), ERASURE_LOG);
        assertThat(figure("error-rate 32-16 --channel bsc --noise 0,0.1 --max-frames 64 --overlay " + log)
                        .ok()
                        .err())
                .contains("measured on the erasure channel, so it is not drawn on the symmetric channel");
        assertThat(Files.readString(folder.resolve("f.csv")))
                .startsWith("series,kind,\"Crossover probability p\",")
                .doesNotContain("log.txt");
    }

    @Test
    void theLossIsInTheChannelsNoise() throws IOException {
        Path chart = folder.resolve("loss.tex");
        Commands.run("figure loss 1024-512-altered --channel bec --noise 0.35 --max-frames 64 -o", chart)
                .ok();
        assertThat(Files.readString(chart)).contains("ylabel={Loss in $\\varepsilon$}");
    }

    @Test
    void whatDoesNotApplyIsSaid() {
        figure("error-rate 32-16 --channel bsc --noise 0.6").refused("from 0 to 0.5");
        figure("error-rate 32-16 --channel bec --ebn0 2").refused("--ebn0 does not apply on the erasure channel");
        figure("error-rate 32-16 --limit sum-z").refused("only on the erasure channel");
        figure("error-rate 32-16 --metric ber --limit approximation").refused("BER alone");
        figure("error-rate 32-16 --metric ber --limit union").refused("BER alone");
        figure("loss 1024-512-altered --limits").refused("--limits does not apply");
        assertThat(figure("error-rate 32-16 --channel bec --noise 0.4 --against-esn0")
                        .ok()
                        .err())
                .contains("--against-esn0 is ignored");
        assertThat(figure("error-rate 32-16 --ebn0 1 --noise 0.4").ok().err()).contains("--noise is ignored");
    }

    private Commands figure(String line) {
        return Commands.run("figure " + line + " -o", folder.resolve("f.csv"));
    }

    private String csv(String line) throws IOException {
        figure(line).ok();
        return Files.readString(folder.resolve("f.csv"));
    }
}
