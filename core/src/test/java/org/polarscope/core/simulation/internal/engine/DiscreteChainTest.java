package org.polarscope.core.simulation.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.polarscope.core.RandomCodes;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.construction.Construction;
import org.polarscope.core.construction.ConstructionMethod;
import org.polarscope.core.framing.Crc;
import org.polarscope.core.framing.Framing;
import org.polarscope.core.framing.NrBlock;
import org.polarscope.core.framing.NrChannel;
import org.polarscope.core.link.Link;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.tree.DecoderProfile;

class DiscreteChainTest {
    @Property(tries = 250, seed = "7")
    void theVectorEngineCountsWhatThePlainOneDoes(@ForAll long seed) {
        Random random = new Random(seed);
        Channel channel = random.nextBoolean() ? Channel.ERASURE : Channel.SYMMETRIC;
        Link sent = switch (random.nextInt(4)) {
            case 0 -> Link.of(new NrBlock(NrChannel.UCI, 12 + random.nextInt(20), 48 + random.nextInt(600), 0));
            case 1 ->
                Link.construct(64, 24, new Construction(ConstructionMethod.BETA, channel, 0.1), Framing.of(Crc.CRC6));
            default -> Link.of(RandomCodes.nextWithInformation(random, 7));
        };
        DecoderProfile decoder = random.nextInt(3) > 0
                ? RandomCodes.decoder(random)
                : (random.nextBoolean() ? DecoderProfile.SCL : DecoderProfile.FAST_SSCL)
                        .withListSize(1 << random.nextInt(6));
        Link link = sent.withChannel(channel)
                .withDecoder(decoder)
                .withArithmetic(Arithmetic.parse(
                        List.of("float", "float", "6.5.1", "10.6.2").get(random.nextInt(4))))
                .withListing(Link.ListUse.values()[random.nextInt(3)]);
        List<Plan> plans = DoubleStream.of(0.4, 0.9)
                .mapToObj(share ->
                        new Plan(link.at(share * random.nextDouble() * (channel.onlyErases() ? 1 : 0.5), seed)))
                .toList();
        int[][] vector = new int[2][21];
        int[][] scalar = new int[2][21];
        Chain.fastest().run(plans, 5, 21, vector);
        new ScalarChain().run(plans, 5, 21, scalar);
        assertThat(vector).as("%s", link).isDeepEqualTo(scalar);
    }

    /** Each copy is inverted by itself, so the sum of r copies has the mean r(1 − 2p) in units of the LLR. */
    @Test
    void repeatedBitsAddUp() {
        Link link = Link.of(new NrBlock(NrChannel.UCI, 12, 768, 0)).withChannel(Channel.SYMMETRIC);
        double mean = IntStream.range(0, 200)
                .mapToDouble(frame -> {
                    float[] llrs = ScalarSource.draw(link, 0.2, 1, frame).aligned;
                    return IntStream.range(0, llrs.length)
                            .mapToDouble(bit -> llrs[bit])
                            .sum();
                })
                .average()
                .orElseThrow();
        assertThat(mean).isCloseTo(768 * 0.6 * Math.log(4), withinPercentage(1.5));
    }
}
