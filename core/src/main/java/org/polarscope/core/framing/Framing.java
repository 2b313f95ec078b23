package org.polarscope.core.framing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.polarscope.core.BadInputException;
import org.polarscope.core.channel.Rate;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.convolution.Convolution;
import org.polarscope.core.internal.Internal;

/**
 * What is added around a bare code: a CRC, a convolution and rate matching, or all that TS 38.212 gives a 5G block. It stays the same
 * when the frozen set is edited.
 */
public final class Framing {
    public static final Framing BARE =
            new Framing(Optional.empty(), true, Convolution.NONE, Optional.empty(), Optional.empty());

    /** The LLR of a shortened bit. Every arithmetic clamps it to its largest. */
    public static final float CERTAIN = 1e30f;

    private final Optional<Crc> crc;
    private final boolean systematic;
    private final Convolution convolution;
    private final Optional<RateMatching> matching;
    private final Optional<NrBlock> nr;
    private final List<Integer> parityChecks;
    private final Optional<PolarCode> standard;

    private Framing(
            Optional<Crc> crc,
            boolean systematic,
            Convolution convolution,
            Optional<RateMatching> matching,
            Optional<NrBlock> nr) {
        this.convolution = convolution;
        this.crc = crc;
        this.systematic = systematic;
        this.matching = matching;
        this.nr = nr;
        parityChecks = nr.map(NrBlock::parityCheckBits).orElse(List.of());
        standard = nr.map(NrBlock::code);
    }

    public static Framing of(Crc crc) {
        return new Framing(Optional.of(crc), true, Convolution.NONE, Optional.empty(), Optional.empty());
    }

    public static Framing of(NrBlock block) {
        return new Framing(
                Optional.of(block.crc()), false, Convolution.NONE, Optional.of(block.matching()), Optional.of(block));
    }

    /** For a framing that is not 5G's. */
    public Framing with(RateMatching sent) {
        return new Framing(crc, systematic, convolution, Optional.of(sent), Optional.empty());
    }

    /** With another CRC, or none. */
    public Framing withCrc(Optional<Crc> other) {
        if (nr.isPresent() && !other.equals(crc)) {
            throw new BadInputException(
                    "The standard chooses the CRC of a 5G block, which here is " + crc.orElseThrow() + ".");
        }
        return new Framing(other, systematic, convolution, matching, nr);
    }

    /** That of a PAC code, whose payload and CRC sit in v. {@link Convolution#NONE} gives the plain code again. */
    public Framing withConvolution(Convolution other) {
        if (nr.isPresent() && !other.equals(convolution)) {
            throw new BadInputException("The standard has no convolution, so a 5G block cannot have one.");
        }
        return new Framing(crc, systematic, other, matching, nr);
    }

    /** What there is around the frozen set, such as "the CRC crc11 and the parity checks". Empty for a bare code. */
    @Internal
    public Optional<String> extras() {
        List<String> parts = new ArrayList<>();
        crc.ifPresent(check -> parts.add("the CRC " + check));
        if (isConvolved()) {
            parts.add("the convolution " + convolution);
        }
        nr.filter(block -> block.rnti() != 0).ifPresent(block -> parts.add("the RNTI " + Crc.hex(block.rnti())));
        if (!parityChecks.isEmpty()) {
            parts.add("the parity checks");
        }
        nr.ifPresent(block -> parts.add("5G's interleaving"));
        matching.filter(sent -> sent.transmitted() != sent.n())
                .ifPresent(sent ->
                        parts.add("the rate matching (" + sent.mode().id() + " to E = " + sent.transmitted() + ")"));
        int last = parts.size() - 1;
        return last < 0
                ? Optional.empty()
                : Optional.of((last == 0 ? "" : String.join(", ", parts.subList(0, last)) + " and ") + parts.get(last));
    }

    public Framing inU() {
        return new Framing(crc, false, convolution, matching, nr);
    }

    public Optional<Crc> crc() {
        return crc;
    }

    /** Whether the payload and the CRC sit in the codeword, rather than in u, or before a convolution in v. */
    public boolean isSystematic() {
        return systematic && !isConvolved();
    }

    public Convolution convolution() {
        return convolution;
    }

    /** Whether it makes a PAC code. */
    public boolean isConvolved() {
        return !convolution.equals(Convolution.NONE);
    }

    public Optional<RateMatching> matching() {
        return matching;
    }

    public Optional<NrBlock> nr() {
        return nr;
    }

    /** Where the standard puts them. One that an edit has frozen is no longer a check. */
    public List<Integer> parityChecks() {
        return parityChecks;
    }

    /** Whether it is a 5G block whose frozen set has been edited. */
    @Internal
    public boolean departsFromStandard(PolarCode code) {
        return standard.filter(own -> !own.equals(code)).isPresent();
    }

    @Internal
    public int crcBits() {
        return crc.map(Crc::bits).orElse(0);
    }

    @Internal
    public int padding() {
        return nr.map(NrBlock::padding).orElse(0);
    }

    /** The payload, padding and CRC: K. */
    int messageBits(PolarCode code) {
        return code.k()
                - (int) parityChecks.stream().filter(code::isInformation).count();
    }

    /** An edit that is only being priced may leave no payload. */
    @Internal
    public int payloadBits(PolarCode code) {
        return Math.max(0, messageBits(code) - padding() - crcBits());
    }

    @Internal
    public int transmitted(int n) {
        return matching.map(RateMatching::transmitted).orElse(n);
    }

    /** The N LLRs that a decoder starts from, given one for each transmitted bit. */
    public double[] receive(double[] llrs) {
        return matching.map(sent -> sent.receive(llrs)).orElse(llrs);
    }

    /** The rate with any (n, k) code that is not 5G's. A design needs it before there is a code. */
    @Internal
    public Rate rate(int n, int k) {
        return new Rate(Math.max(0, k - crcBits()), transmitted(n));
    }

    /** By position in the interleaved message: its place in the message. */
    @Internal
    public int[] inputOrder(int messageBits) {
        return interleavesInput()
                ? NrTables.input(messageBits)
                : IntStream.range(0, messageBits).toArray();
    }

    @Internal
    public boolean interleavesInput() {
        return nr.filter(block -> block.channel() != NrChannel.UCI).isPresent();
    }

    @Internal
    public boolean isShortened(int bit) {
        return matching.isPresent() && matching.get().isShortened(bit);
    }

    @Internal
    public void checkRoom(int k) {
        if (crc.isPresent() && k <= crcBits()) {
            throw new BadInputException("The CRC " + crc.get() + " takes " + crcBits()
                    + " of the k information bits, so k must be at least " + (crcBits() + 1)
                    + " to leave a payload, but is " + k + ".");
        }
        if (matching.isPresent() && k > matching.get().transmitted()) {
            throw new BadInputException("E = " + matching.get().transmitted() + " transmitted bits cannot carry k = "
                    + k + " information bits.");
        }
    }

    /** Why a code cannot have this framing, if it cannot. */
    @Internal
    public Optional<String> refusal(PolarCode code) {
        if (isConvolved() && isShortened(code.n() - 1)) {
            return Optional.of(
                    "A PAC code cannot be shortened: the convolution makes the bits that are not sent depend on the data. Puncture it instead.");
        }
        if (transmitted(code.n()) != code.n() || nr.isPresent()) {
            int n = matching.orElseThrow().n();
            if (n != code.n()) {
                return Optional.of("This rate matching is for N = " + n + ", but the code has N = " + code.n() + ".");
            }
            OptionalInt shortened =
                    Arrays.stream(code.information()).filter(this::isShortened).findFirst();
            if (shortened.isPresent()) {
                return Optional.of(
                        "Bit " + shortened.getAsInt()
                                + " is shortened, so it must stay frozen: the receiver takes the bits that are not sent to be 0.");
            }
        }
        if (nr.isPresent() && payloadBits(code) == 0) {
            return Optional.of("The CRC, padding and parity checks would leave no payload bit.");
        }
        return interleavesInput() && messageBits(code) > NrTables.LONGEST_INPUT
                ? Optional.of("The input interleaver holds at most " + NrTables.LONGEST_INPUT + " bits, but k is "
                        + code.k() + ".")
                : Optional.empty();
    }

    @Internal
    public void check(PolarCode code) {
        Optional<String> refusal = refusal(code);
        if (refusal.isPresent()) {
            throw new BadInputException(refusal.get());
        }
        checkRoom(code.k());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Framing framing
                && crc.equals(framing.crc)
                && isSystematic() == framing.isSystematic()
                && convolution.equals(framing.convolution)
                && matching.equals(framing.matching)
                && nr.equals(framing.nr);
    }

    @Override
    public int hashCode() {
        return Objects.hash(crc, matching);
    }
}
