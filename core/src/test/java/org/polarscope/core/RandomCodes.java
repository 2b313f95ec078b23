package org.polarscope.core;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.framing.Crc;
import org.polarscope.core.framing.Framing;
import org.polarscope.core.framing.NrBlock;
import org.polarscope.core.framing.NrChannel;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.tree.CustomLeaf;
import org.polarscope.core.tree.DecoderProfile;
import org.polarscope.core.tree.NodeType;

/** Codes and frames for property tests. */
public final class RandomCodes {
    private static final String[] PIECES = {
        "00000000",
        "11111111",
        "01111111",
        "00000001",
        "00010111",
        "00011111",
        "00000011",
        "00111111",
        "00000111",
        "00001111"
    };

    private RandomCodes() {}

    /** Every pattern of length 2, 4 and 8. */
    public static Stream<PolarCode> allSmall() {
        return Stream.of(2, 4, 8)
                .flatMap(n -> IntStream.range(0, 1 << n)
                        .mapToObj(mask -> PolarCode.of(
                                n,
                                IntStream.range(0, n)
                                        .filter(i -> ((mask >> i) & 1) == 1)
                                        .toArray())));
    }

    /** Mixes long special nodes, fixed leaves and noise, since uniformly random bits would hardly ever fuse. */
    public static PolarCode next(Random random, int maxStage) {
        return ofLength(random, 1 << (1 + random.nextInt(maxStage)));
    }

    public static PolarCode ofLength(Random random, int n) {
        return PolarCode.ofPattern(pattern(random, n, true));
    }

    public static PolarCode nextWithInformation(Random random, int maxStage) {
        PolarCode code = next(random, maxStage);
        return code.k() > 0 ? code : nextWithInformation(random, maxStage);
    }

    public static DecoderProfile decoder(Random random) {
        int[] parallelism = {1, 2, 3, 4, 8, 20, 64, 512};
        int which = random.nextInt(9);
        return (which < 6 ? DecoderProfile.all().get(which) : editedDecoder(random))
                .withParallelism(parallelism[random.nextInt(parallelism.length)]);
    }

    public static DecoderProfile listDecoder(Random random) {
        return (random.nextBoolean() ? DecoderProfile.SCL : DecoderProfile.FAST_SSCL)
                .withListSize(1 << random.nextInt(6));
    }

    /** A third of the UCIs have parity checks. */
    public static NrBlock nrBlock(Random random) {
        if (random.nextInt(20) == 0) {
            return new NrBlock(NrChannel.PBCH, 32, 864, 0);
        }
        boolean dci = random.nextInt(3) == 0;
        int payload = dci
                ? 1 + random.nextInt(random.nextBoolean() ? 20 : 140)
                : 12 + random.nextInt(new int[] {8, 60, 1001}[random.nextInt(3)]);
        int least = Math.max(payload, 12) + (dci ? 24 : payload < 20 ? 9 : 11);
        int most = payload >= 360 ? 1087 : Math.min(8192, least * new int[] {2, 3, 6, 20}[random.nextInt(4)]);
        return new NrBlock(
                dci ? NrChannel.DCI : NrChannel.UCI,
                payload,
                random.nextInt(least, most + 1),
                dci ? random.nextInt(1 << 16) : 0);
    }

    /** No CRC, or one that leaves the code a payload. */
    public static Framing framing(Random random, PolarCode code) {
        int bits =
                Math.min(code.k() - 1, random.nextInt(3) == 0 ? 0 : 1 + random.nextInt(random.nextBoolean() ? 6 : 32));
        return bits < 1 ? Framing.BARE : Framing.of(new Crc((1L << bits) | random.nextLong(1L << bits) | 1));
    }

    private static DecoderProfile editedDecoder(Random random) {
        List<CustomLeaf> leaves = Stream.generate(() -> pattern(random, 2 << random.nextInt(4), true))
                .limit(4)
                .distinct()
                .filter(pattern -> pattern.contains("1"))
                .map(pattern -> new CustomLeaf("leaf", pattern, 0, 1 + random.nextInt(3)))
                .toList();
        return DecoderProfile.LOW_RATE
                .withNodes(NodeType.optional().stream()
                        .filter(unused -> random.nextInt(4) > 0)
                        .collect(Collectors.toSet()))
                .withTypeLimit(random.nextBoolean() ? 0 : 8 << random.nextInt(5))
                .withRepLimit(2 << random.nextInt(8))
                .withSpcDepths(Map.of(4, random.nextInt(3), 32, random.nextInt(5)))
                .withOverhead(random.nextInt(4))
                .withLeaves(leaves);
    }

    public static Arithmetic arithmetic(Random random) {
        String[] choices = {"float", "float", "6.5.1", "4.4.0", "2.2.0", "7.7.3", "8.6.2", "8.8.5", "9.8.3", "16.12.7"};
        return Arithmetic.parse(choices[random.nextInt(choices.length)]);
    }

    public static byte[] bits(Random random, int count) {
        byte[] bits = new byte[count];
        for (int i = 0; i < count; i++) {
            bits[i] = (byte) random.nextInt(2);
        }
        return bits;
    }

    public static double[] llrs(Random random, int n) {
        return DoubleStream.generate(() -> 6 * random.nextGaussian()).limit(n).toArray();
    }

    private static String laterType(Random random, int n) {
        return List.of(
                        "0".repeat(n - 2) + "11",
                        "0".repeat(n - 3) + "111",
                        "00" + "1".repeat(n - 2),
                        "000" + "1".repeat(n - 3),
                        "0".repeat(n - 5) + "10111")
                .get(random.nextInt(5));
    }

    private static String pattern(Random random, int n, boolean root) {
        if (n == 1) {
            return String.valueOf(random.nextInt(2));
        }
        if (n == 8 && random.nextInt(4) > 0) {
            return PIECES[random.nextInt(PIECES.length)];
        }
        return switch (root ? -1 : random.nextInt(15)) {
            case 0, 1 -> "0".repeat(n);
            case 2 -> "1".repeat(n);
            case 3 -> "0" + "1".repeat(n - 1);
            case 4 -> "0".repeat(n - 1) + "1";
            case 5, 6 -> n < 8 ? pattern(random, n, true) : laterType(random, n);
            default -> pattern(random, n / 2, false) + pattern(random, n / 2, false);
        };
    }
}
