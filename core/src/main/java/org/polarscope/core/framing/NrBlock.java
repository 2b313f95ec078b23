package org.polarscope.core.framing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.polarscope.core.BadInputException;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.construction.Design;
import org.polarscope.core.construction.Method;
import org.polarscope.core.internal.Internal;

/**
 * One code block of 3GPP TS 38.212, and the sizes that follow from it.
 *
 * @param payload A. For PBCH these are the 32 bits that enter the CRC.
 * @param transmitted E
 * @param rnti added to a DCI's CRC, and 0 for the other channels
 */
public record NrBlock(NrChannel channel, int payload, int transmitted, int rnti) {
    public static final int PBCH_PAYLOAD = 32;
    public static final int PBCH_TRANSMITTED = 864;

    /** A DCI's E is this times its aggregation level. */
    public static final int BITS_PER_LEVEL = 108;

    private static final int SHORTEST = 12;
    private static final int MAX_TRANSMITTED = 8192;

    public NrBlock {
        if (channel != NrChannel.DCI && rnti != 0) {
            throw new BadInputException(
                    "Only a DCI has an RNTI in its CRC, but this " + channel + " has " + rnti + ".");
        }
        if (rnti < 0 || rnti > 0xFFFF) {
            throw new BadInputException("An RNTI has 16 bits, so it is from 0 to 65535, but is " + rnti + ".");
        }
        if (transmitted > MAX_TRANSMITTED) {
            throw new BadInputException("TS 38.212 rate-matches a polar code to at most E = " + MAX_TRANSMITTED
                    + " bits, but E is " + transmitted + ".");
        }
        checkPayload(channel, payload, transmitted);
        int needed = Math.max(payload, SHORTEST) + crc(channel, payload).bits() + parityChecks(channel, payload);
        if (needed > transmitted) {
            throw new BadInputException("The payload, its CRC and any padding and parity checks are " + needed
                    + " bits, and TS 38.212 needs E to be at least that, but E is " + transmitted + ".");
        }
    }

    private static void checkPayload(NrChannel channel, int payload, int transmitted) {
        if (channel == NrChannel.PBCH && (payload != PBCH_PAYLOAD || transmitted != PBCH_TRANSMITTED)) {
            throw new BadInputException(
                    "PBCH always has A = 32 and E = 864, but these are " + payload + " and " + transmitted + ".");
        }
        if (channel == NrChannel.DCI && (payload < 1 || payload > 140)) {
            throw new BadInputException(
                    "A DCI has 1 to 140 bits, since its interleaver holds 164 with the CRC, but A is " + payload + ".");
        }
        if (channel == NrChannel.UCI && payload < SHORTEST) {
            throw new BadInputException(
                    "UCI of under 12 bits takes a short block code, not a polar code, and A is " + payload + ".");
        }
        if (channel == NrChannel.UCI && (payload >= 1013 || (payload >= 360 && transmitted >= 1088))) {
            throw new BadInputException(
                    "UCI with A ≥ 1013, or with A ≥ 360 and E ≥ 1088, is split into two code blocks, which Polarscope does not do. Here A is "
                            + payload + " and E is " + transmitted + ".");
        }
    }

    private static Crc crc(NrChannel channel, int payload) {
        return channel != NrChannel.UCI ? Crc.CRC24C : payload < 20 ? Crc.CRC6 : Crc.CRC11;
    }

    private static int parityChecks(NrChannel channel, int payload) {
        return channel == NrChannel.UCI && payload < 20 ? 3 : 0;
    }

    public Crc crc() {
        return crc(channel, payload);
    }

    @Internal
    public int parityChecks() {
        return parityChecks(channel, payload);
    }

    /** The zeros that bring a short DCI to 12 bits. */
    @Internal
    public int padding() {
        return Math.max(0, SHORTEST - payload);
    }

    /** K: the payload, padding and CRC, without the parity checks. */
    @Internal
    public int withCrc() {
        return payload + padding() + crc().bits();
    }

    /** The length that E alone asks for: the next power of two, or the one below if E barely exceeds it at a low rate. */
    @Internal
    public int lengthForE() {
        int above = ceiling(transmitted);
        return 16 * transmitted <= 9 * above && 16 * withCrc() < 9 * transmitted ? above / 2 : above;
    }

    /** The length beyond which the code's rate would be under 1/8. */
    @Internal
    public int lengthForK() {
        return ceiling(8 * withCrc());
    }

    @Internal
    public int longest() {
        return channel == NrChannel.UCI ? 1024 : 512;
    }

    public int n() {
        return Math.max(32, Math.min(longest(), Math.min(lengthForE(), lengthForK())));
    }

    public RateMatching matching() {
        return new RateMatching(
                n(),
                transmitted,
                transmitted >= n() ? RateMatching.Mode.REPETITION : RateMatching.Mode.usual(withCrc(), transmitted),
                channel == NrChannel.UCI ? RateMatching.Order.SUB_BLOCKS_AND_TRIANGLE : RateMatching.Order.SUB_BLOCKS);
    }

    /** Whether one parity check goes to a reliable index of low weight, rather than all three to the least reliable. */
    @Internal
    public boolean hasLightCheck() {
        return parityChecks() > 0 && transmitted - withCrc() + 3 > 192;
    }

    /** Its information bits include the parity checks. */
    public PolarCode code() {
        return PolarCode.of(n(), IntStream.of(used()).sorted().toArray());
    }

    @Internal
    public List<Integer> parityCheckBits() {
        int[] used = used();
        IntStream least = Arrays.stream(used, used.length - parityChecks() + (hasLightCheck() ? 1 : 0), used.length);
        IntStream lightest = !hasLightCheck()
                ? IntStream.empty()
                : Arrays.stream(used, 0, withCrc())
                        .reduce((best, next) -> Integer.bitCount(next) < Integer.bitCount(best) ? next : best)
                        .stream();
        return IntStream.concat(least, lightest).sorted().boxed().toList();
    }

    /** Most reliable first. */
    private int[] used() {
        RateMatching matching = matching();
        int[] used = Arrays.stream(new Design(Method.FIVE_G, 1).order(n()))
                .filter(bit -> !matching.freezes(bit))
                .limit(withCrc() + (long) parityChecks())
                .toArray();
        if (used.length < withCrc() + parityChecks()) {
            throw new BadInputException("Rate matching leaves only " + used.length
                    + " usable bits, which is too few for A = " + payload + ".");
        }
        return used;
    }

    private static int ceiling(int value) {
        return Integer.highestOneBit(2 * value - 1);
    }
}
