package org.polarscope.core.simulation.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polarscope.core.RandomCodes;
import org.polarscope.core.code.Edit;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.construction.Design;
import org.polarscope.core.framing.Framing;
import org.polarscope.core.framing.NrBlock;
import org.polarscope.core.framing.NrChannel;
import org.polarscope.core.framing.RateMatching;
import org.polarscope.core.link.Link;
import org.polarscope.core.tree.DecoderProfile;

class MatchedChainTest {
    @Property(tries = 120, seed = "42")
    void theVectorChainCountsWhatThePlainOneDoes(@ForAll long seed) {
        Random random = new Random(seed);
        Link link = (random.nextInt(3) > 0 ? standard(random) : cut(random))
                .withDecoder(random.nextBoolean() ? RandomCodes.decoder(random) : RandomCodes.listDecoder(random))
                .withListing(List.of(Link.ListUse.values()).get(random.nextInt(3)))
                .withArithmetic(RandomCodes.arithmetic(random));
        Plan plan = new Plan(link.at(random.nextInt(5) - 1, seed));
        int frames = link.decoder().listSize() * link.code().n() > 1024 ? 3 : 40;
        int[] expected = new int[frames];
        int[] actual = new int[frames];
        new ScalarChain().run(plan, 5, frames, expected);
        Chain.fastest().run(plan, 5, frames, actual);
        assertThat(actual)
                .as(
                        "%s %s on %s, %s, %s",
                        link.code(), link.framing().nr(), link.decoder().label(), link.listing(), link.arithmetic())
                .isEqualTo(expected);
    }

    /** Maunder's published results, of 1000 errors each, against Es/N0 per QPSK symbol. */
    @ParameterizedTest
    @CsvSource({
        "1, -8, 0.274, 5000",
        "1, -7, 0.0735, 15000",
        "8, -9, 0.121, 8000",
        "8, -8.5, 0.0469, 15000",
        "8, -7.5, 0.00277, 60000"
    })
    void pbchHasItsPublishedBlockErrorRates(int size, double esN0Db, double published, int frames) {
        NrBlock block = new NrBlock(NrChannel.PBCH, 32, 864, 0);
        Link link = Link.of(block.code())
                .withFraming(Framing.of(block))
                .withDecoder(DecoderProfile.FAST_SSCL.withListSize(size));
        int[] errors = new int[frames];
        Chain.fastest().run(new Plan(link.at(esN0Db + 11.303, 1)), 0, frames, errors);
        double measured =
                (double) Arrays.stream(errors).filter(count -> count > 0).count() / frames;
        double deviation = published * Math.sqrt((1 - published) * (1 / 1000.0 + 1 / (published * frames)));
        assertThat(measured).isCloseTo(published, within(4 * deviation));
    }

    /** Some are edited, which moves the message and may freeze a parity check. */
    private static Link standard(Random random) {
        NrBlock block = RandomCodes.nrBlock(random);
        Framing framing = Framing.of(block);
        PolarCode edited = block.code()
                .apply(Edit.toggling(
                        block.code(),
                        random.ints(0, block.n())
                                .distinct()
                                .limit(random.nextInt(4))
                                .toArray()));
        return Link.of(framing.refusal(edited).isEmpty() ? edited : block.code())
                .withFraming(framing);
    }

    private static Link cut(Random random) {
        int n = 4 << random.nextInt(7);
        int sent = 1 + random.nextInt(n - 1);
        int k = 1 + random.nextInt(sent);
        Framing framing = RandomCodes.framing(
                        random, PolarCode.of(n, IntStream.range(0, k).toArray()))
                .with(RateMatching.of(
                        n, sent, random.nextBoolean() ? RateMatching.Mode.PUNCTURING : RateMatching.Mode.SHORTENING));
        return Link.of(Link.construct(
                                n,
                                k,
                                new Design(org.polarscope.core.construction.Method.GAUSSIAN, 0.8).construction(),
                                framing)
                        .code())
                .withFraming(framing);
    }
}
