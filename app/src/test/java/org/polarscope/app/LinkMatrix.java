package org.polarscope.app;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.code.Edit;
import org.polarscope.core.construction.Construction;
import org.polarscope.core.construction.ConstructionMethod;
import org.polarscope.core.convolution.Convolution;
import org.polarscope.core.framing.Crc;
import org.polarscope.core.framing.Framing;
import org.polarscope.core.framing.NrBlock;
import org.polarscope.core.framing.NrChannel;
import org.polarscope.core.framing.RateMatching;
import org.polarscope.core.framing.Role;
import org.polarscope.core.link.Link;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.tree.DecoderProfile;

/** Every framing on every channel, decoder and arithmetic, on short codes. */
public final class LinkMatrix {
    private LinkMatrix() {}

    public static Stream<Named<Link>> links() {
        return framings().stream()
                .flatMap(sent -> Channel.all().stream()
                        .flatMap(channel -> DecoderProfile.all().stream()
                                .flatMap(decoder -> Stream.of(Arithmetic.FLOAT, Arithmetic.FIXED)
                                        .map(arithmetic -> {
                                            Link link = sent.getPayload()
                                                    .withChannel(channel)
                                                    .withDecoder(decoder)
                                                    .withArithmetic(arithmetic);
                                            return Named.of(sent.getName() + ": " + link, link);
                                        }))))
                .filter(named -> named.getPayload().mismatch().isEmpty())
                .filter(named -> named.getPayload().missingCrc().isEmpty());
    }

    /** A level at which each of the links fails on some frames of a few hundred, and not on most. It makes up for the energy that checks take. */
    public static double level(Link link) {
        if (!link.channel().isInDecibels()) {
            return link.channel().onlyErases() ? 0.3 : 0.05;
        }
        return 2
                + Math.round(
                        10 * Math.log10((double) link.code().k() / link.rate().payloadBits()));
    }

    public static byte[] payload(Link link) {
        Random random = new Random(1);
        byte[] bits = new byte[link.rate().payloadBits()];
        for (int i = 0; i < bits.length; i++) {
            bits[i] = (byte) random.nextInt(2);
        }
        return bits;
    }

    /** Sure of every bit that is sent but the last, which is slightly wrong. */
    public static double[] llrs(Link link) {
        byte[] sent = link.encode(payload(link));
        return IntStream.range(0, sent.length)
                .mapToDouble(i -> (1 - 2 * sent[i]) * (i == sent.length - 1 ? -0.5 : 4))
                .toArray();
    }

    /** The least reliable payload bit for the most reliable frozen one. */
    public static Edit swap(Link link) {
        List<Integer> order = Arrays.stream(link.estimatedErrorProbabilities(link.noise(level(link)))
                        .order())
                .boxed()
                .toList();
        return new Edit(
                List.of(order.stream()
                        .filter(bit -> link.role(bit) == Role.PAYLOAD)
                        .reduce((better, worse) -> worse)
                        .orElseThrow()),
                List.of(order.stream()
                        .filter(bit -> link.role(bit) == Role.FROZEN)
                        .findFirst()
                        .orElseThrow()));
    }

    private static List<Named<Link>> framings() {
        Construction design = new Construction(ConstructionMethod.GAUSSIAN, Channel.AWGN, 0.8);
        return List.of(
                Named.of("bare", Link.construct(32, 16, design, Framing.BARE)),
                Named.of("CRC", Link.construct(32, 18, design, Framing.of(Crc.CRC6))),
                Named.of(
                        "punctured",
                        Link.construct(
                                32,
                                10,
                                design,
                                Framing.BARE.with(RateMatching.of(32, 27, RateMatching.Mode.PUNCTURING)))),
                Named.of(
                        "shortened",
                        Link.construct(
                                32,
                                16,
                                design,
                                Framing.BARE.with(RateMatching.of(32, 27, RateMatching.Mode.SHORTENING)))),
                Named.of(
                        "PAC",
                        Link.construct(32, 16, design, Framing.BARE.withConvolution(Convolution.parse("1011011")))),
                Named.of("UCI with parity checks", Link.of(new NrBlock(NrChannel.UCI, 13, 70, 0))),
                Named.of("DCI with padding", Link.of(new NrBlock(NrChannel.DCI, 9, 108, 0x4601))));
    }
}
