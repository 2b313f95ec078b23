package org.polarscope.core.prediction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.code.Edit;
import org.polarscope.core.construction.ErrorProbabilities;
import org.polarscope.core.framing.NrBlock;
import org.polarscope.core.framing.NrChannel;
import org.polarscope.core.link.Link;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.simulation.Simulator;
import org.polarscope.core.simulation.StopRule;
import org.polarscope.core.tree.DecoderProfile;

class RateMatchedPredictionTest {
    /** The values are an independent implementation's. */
    @ParameterizedTest
    @CsvSource({"UCI,100,360,4.5,1.96e-4", "UCI,200,400,4.5,2.67e-4", "DCI,40,216,6.5,1.92e-4"})
    void blocksHaveTheirReferenceValues(NrChannel kind, int payload, int sent, double ebN0Db, double fer) {
        Predictor predictor =
                Predictor.of(Link.of(new NrBlock(kind, payload, sent, 0))).get();
        assertThat(predictor.fer(ebN0Db)).isCloseTo(fer, withinPercentage(3));
        assertThat(predictor.curve(1e-6).fer(ebN0Db).orElseThrow())
                .isCloseTo(predictor.fer(ebN0Db), withinPercentage(0.5));
    }

    /** E = 360 is punctured, 200 shortened, and the others repeated. Ties make bits fail together, which loosens the sum. */
    @ParameterizedTest
    @CsvSource({
        "100,360,awgn,float",
        "100,200,awgn,float",
        "40,560,awgn,float",
        "20,2000,awgn,float",
        "100,360,awgn,5.4.0",
        "100,200,awgn,5.4.1",
        "40,560,awgn,6.5.1",
        "100,360,bsc,float",
        "100,200,bsc,5.4.0",
        "40,560,bsc,float",
        "100,200,bec,float",
        "40,560,bec,6.5.1"
    })
    void thePredictionIsJustAboveTheSimulation(int payload, int sent, String channel, String format)
            throws InterruptedException {
        Link link = Link.of(new NrBlock(NrChannel.UCI, payload, sent, 0))
                .withChannel(Channel.named(channel))
                .withDecoder(DecoderProfile.SC)
                .withArithmetic(Arithmetic.parse(format));
        double level = Predictor.of(link).get().levelAt(5e-3).orElseThrow();
        try (Simulator simulator = Simulator.sharingCounts(2)) {
            double measured = simulator
                    .measure(link.at(level, 1), new StopRule(600, 1_000_000))
                    .fer()
                    .value();
            assertThat(measured / 5e-3).isBetween(0.7, 1.12);
        }
    }

    @ParameterizedTest
    @CsvSource({"100,700", "300,530", "500,1080", "30,8000"})
    void aFinerLatticeChangesLittle(int payload, int sent) {
        Link link = Link.of(new NrBlock(NrChannel.UCI, payload, sent, 0));
        double level = Predictor.of(link).get().levelAt(1e-9).orElseThrow();
        double[] finer = DensityEvolution.errorProbabilities(BitChannels.of(link), link.noise(level), 47);
        assertThat(IntStream.of(link.code().information())
                        .mapToDouble(bit -> finer[bit])
                        .sum())
                .isCloseTo(1e-9, withinPercentage(2));
    }

    @Test
    void shortenedBitsAreBarredFromSearches() {
        Link link = Link.of(new NrBlock(NrChannel.UCI, 100, 200, 0));
        ErrorProbabilities probabilities =
                Predictor.of(link).get().curve(1e-4).probabilitiesAt(1e-3).orElseThrow();
        assertThat(IntStream.range(0, 256).filter(probabilities::isBarred))
                .hasSize(56)
                .allMatch(link.framing()::isShortened);
    }

    @Test
    void aCodeWithABitThatPuncturingErasesNeverReachesTheTarget() {
        Link link = Link.of(new NrBlock(NrChannel.UCI, 100, 360, 0));
        Predictor ruined =
                Predictor.of(link.apply(new Edit(List.of(), List.of(0)))).get();
        assertThat(ruined.fer(10)).isCloseTo(0.5, withinPercentage(0.01));
        assertThat(ruined.lossAgainst(link.code(), 1e-3).loss()).isEmpty();
        assertThat(ruined.curve(1e-6).points().values()).isNotEmpty().allMatch(fer -> fer > 0.49);
    }
}
