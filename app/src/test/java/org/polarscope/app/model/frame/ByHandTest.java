package org.polarscope.app.model.frame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.polarscope.app.assets.Samples;
import org.polarscope.app.figure.datapath.DecodedBits;
import org.polarscope.app.figure.datapath.MachineState;
import org.polarscope.app.figure.datapath.ReceivedFrame;
import org.polarscope.app.figure.kinds.GraphKind;
import org.polarscope.app.figure.spec.ExportableFigure;
import org.polarscope.app.figure.spec.FigureSource;
import org.polarscope.app.model.explanation.Explanation;
import org.polarscope.app.model.explanation.PathWords;
import org.polarscope.app.workspace.Models;
import org.polarscope.core.BadInputException;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.link.Link;
import org.polarscope.core.machine.Machine;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.tree.DecoderProfile;
import org.polarscope.core.tree.DecoderTree;

class ByHandTest {
    /** Information on u3, u5, u6 and u7. */
    private static final Link SMALL =
            Link.of(PolarCode.of(8, new int[] {3, 5, 6, 7})).withChannel(Channel.ERASURE);

    private static final FrameChoice NOISELESS = FrameChoice.first(Channel.ERASURE, Arithmetic.FIXED, 0);

    private static Decoding decoding(Link link, DecoderProfile decoder, FrameChoice choice) {
        return new Decoding(link, DecoderTree.of(link.code(), decoder), choice);
    }

    private static List<String> worked(Decoding decoding) {
        Machine machine = decoding.newMachine();
        return IntStream.rangeClosed(0, decoding.schedule.lastStep())
                .mapToObj(step -> Explanation.of(MachineState.of(machine, decoding.received.values(), step)))
                .flatMap(explanation -> explanation.worked().stream())
                .toList();
    }

    /** x0 to x3 are the support of u3's row, so erasing them hides u3 and nothing else. */
    @Test
    void theVerdictNamesTheFirstWrongGuess() {
        Map<Boolean, String> verdicts = new HashMap<>();
        for (String data : List.of("0000", "1000")) {
            Decoding decoding =
                    decoding(SMALL, DecoderProfile.SC, NOISELESS.withData(data).withChanged(Set.of(0, 1, 2, 3)));
            verdicts.put(data.equals("0000"), new SinglePath(decoding).verdict());
            assertThat(worked(decoding)).contains("F(a = ?, b = 0) = ?", "Sign(?) = 0, with 1 guess");
        }
        assertThat(verdicts.get(true)).startsWith("This frame decodes correctly. It guesses u3, rightly.");
        assertThat(verdicts.get(false)).contains("fails at u3", "The first wrong guess is u3.");
    }

    @Test
    void aWrongGuessCanSetKnownValuesAgainstEachOther() {
        Link link = Link.of(PolarCode.of(4, new int[] {1})).withChannel(Channel.ERASURE);
        Decoding impossible = decoding(link, DecoderProfile.SC, NOISELESS.withReceived("01 00", link));
        assertThat(worked(impossible)).contains("G(a = 0, b = 1, β = 0) = ?, in conflict");
        assertThat(new SinglePath(impossible).verdict())
                .isEqualTo(
                        "Typed bits: what was sent is not known. It guesses u1. The result contradicts 1 received bit.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"nodes", "5g-uci-shortened", "16-8-list"})
    void everyDecoderShowsOnlyBitsAndErasuresAndFirstErrsAtAGuess(String sample) {
        Link link = Samples.open(sample).link().withChannel(Channel.ERASURE);
        for (DecoderProfile decoder : DecoderProfile.all().stream()
                .filter(one -> one.maxPasses() == 1)
                .toList()) {
            for (Arithmetic arithmetic : List.of(Arithmetic.FLOAT, Arithmetic.FIXED)) {
                Decoding decoding = decoding(link, decoder, FrameChoice.first(Channel.ERASURE, arithmetic, 0.9));
                if (decoder.isList()) {
                    PathWords words = new PathWords(decoding.paths(), decoding.received.values());
                    assertThat(decoding.listGuesses().bits()).isNotEmpty();
                    assertThat(words.explain(decoding.schedule.step(decoding.schedule.lastStep()))
                                    .worked())
                            .noneMatch(line -> line.contains("∞"));
                } else {
                    DecodedBits outcome = decoding.newOutcome();
                    assertThat(outcome.guesses().wrong().orElseThrow())
                            .startsWith(outcome.firstWrongBit().orElseThrow());
                    assertThat(worked(decoding))
                            .isNotEmpty()
                            .noneMatch(line -> line.matches(".*(∞|−|\\d\\.\\d|LLR|saturated).*"));
                }
            }
        }
    }

    @Test
    void theSymmetricChannelShowsTrueLlrsAndAChangeInvertsOne() {
        Link link = SMALL.withChannel(Channel.SYMMETRIC);
        FrameChoice choice = FrameChoice.first(Channel.SYMMETRIC, Arithmetic.FLOAT, 0.1)
                .withReceived("00000000", link)
                .withChanged(Set.of(4));
        // ln 9 = 2.197.
        assertThat(worked(decoding(link, DecoderProfile.SC, choice))).contains("F(a = 2.20, b = −2.20) = −2.20");
    }

    @Test
    void aChangeKeepsTheStepAndASecondOneUndoesIt() {
        try (Models models = new Models("32-16")) {
            Player player = new Player(models.workspace, models.background);
            models.workspace.useChannel(Channel.ERASURE);
            assertThat(player.frame().get().arithmetic()).isEqualTo(Arithmetic.FLOAT);
            player.frame().set(player.frame().get().withLevel(0.5));
            player.seek(3);
            double[] before = player.current().received.llrs();
            IntStream.range(0, 32).forEach(player::changeReceived);
            ReceivedFrame changed = player.current().received;
            assertThat(player.position()).isEqualTo(3);
            assertThat(IntStream.range(0, 32))
                    .allMatch(bit -> changed.symbol(bit)
                            .equals(
                                    before[bit] != 0
                                            ? "?"
                                            : String.valueOf(changed.sent().orElseThrow()[bit])));
            IntStream.range(0, 32).forEach(player::changeReceived);
            assertThat(player.current().received.llrs()).isEqualTo(before);
            assertThatThrownBy(() -> player.frame().get().withLevel(1.5)).isInstanceOf(BadInputException.class);
        }
    }

    @Test
    void aBitThatCannotChangeSaysWhy() {
        assertThat(ReceivedFrame.typed(SMALL, 0.5, "?0000000").refusal(0).orElseThrow())
                .contains("what was sent is not known");
        ReceivedFrame shortened =
                ReceivedFrame.simulated(Samples.open("5g-uci-shortened").link(), 1, 1, 0, Optional.empty());
        assertThatThrownBy(() -> shortened.changing(List.of(shortened.n() - 1))).hasMessageContaining("is shortened");
    }

    @Test
    void aFigureIsDrawnAgainFromItsOptionsWithTheSameChanges() {
        FrameChoice noisy = NOISELESS.withNoise(0.4, 3, 2);
        for (FrameChoice choice : List.of(noisy, noisy.withData("1011"), noisy.withReceived("011?0?10", SMALL))) {
            Decoding decoding = decoding(SMALL, DecoderProfile.LOW_RATE, choice.withChanged(Set.of(1, 6)));
            ExportableFigure shown =
                    decoding.describe(GraphKind.figure(decoding.tracer, () -> decoding.received, true, 0));
            ExportableFigure again = shown.spec().orElseThrow().draw(FigureSource.of(CodeDocument.of(SMALL)));
            assertThat(again.figure(shown.lastCycle()).csv())
                    .contains("?")
                    .isEqualTo(shown.figure(shown.lastCycle()).csv());
        }
    }
}
