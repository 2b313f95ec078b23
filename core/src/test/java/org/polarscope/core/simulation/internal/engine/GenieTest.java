package org.polarscope.core.simulation.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.polarscope.core.RandomCodes;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.framing.NrBlock;
import org.polarscope.core.framing.NrChannel;
import org.polarscope.core.link.Link;

class GenieTest {
    private static final Genie VECTOR = Genie.fastest();

    @Property(tries = 200, seed = "31")
    void theVectorGenieFindsTheScalarOnesErrors(@ForAll long seed) {
        Random random = new Random(seed);
        PolarCode tracked = RandomCodes.next(random, 9);
        double[] sigmas = random.doubles(1 + random.nextInt(3), 0.3, 1.2).toArray();
        long first = random.nextLong() >>> 20;
        assertThat(VECTOR).isInstanceOf(VectorGenie.class);
        assertThat(byBit(VECTOR.run(Link.of(tracked), sigmas, seed, first, 37)))
                .isEqualTo(byBit(new ScalarGenie().run(Link.of(tracked), sigmas, seed, first, 37)));
    }

    /** Every bit is tracked, so the ties at punctured bits are compared too. */
    @Property(tries = 60, seed = "32")
    void theyAgreeWithRateMatchingOnEveryChannel(@ForAll long seed) {
        Random random = new Random(seed);
        Link block = Link.of(new NrBlock(
                random.nextBoolean() ? NrChannel.UCI : NrChannel.DCI,
                12 + random.nextInt(40),
                90 + random.nextInt(600),
                0));
        int n = block.code().n();
        Channel channel =
                List.of(Channel.AWGN, Channel.ERASURE, Channel.named("bsc")).get(random.nextInt(3));
        Link tracked = block.withChannel(channel)
                .withCode(PolarCode.of(n, IntStream.range(0, n).toArray()));
        double[] noises = random.doubles(1 + random.nextInt(3), -8, 0)
                .map(channel::noiseAtEsN0)
                .toArray();
        assertThat(byBit(VECTOR.run(tracked, noises, seed, 5, 37)))
                .noneMatch(Map::isEmpty)
                .isEqualTo(byBit(new ScalarGenie().run(tracked, noises, seed, 5, 37)));
    }

    private static List<Map<Integer, List<Integer>>> byBit(List<BitErrors> levels) {
        return levels.stream()
                .map(errors -> IntStream.range(0, errors.size())
                        .boxed()
                        .collect(Collectors.groupingBy(
                                errors::bit, Collectors.mapping(errors::frameInChunk, Collectors.toList()))))
                .toList();
    }
}
