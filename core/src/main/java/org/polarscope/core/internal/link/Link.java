package org.polarscope.core.internal.link;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.polarscope.core.BadInputException;
import org.polarscope.core.code.Edit;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.internal.framing.Framing;
import org.polarscope.core.internal.framing.Layout;
import org.polarscope.core.internal.rate.Rate;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.program.Program;
import org.polarscope.core.tree.DecoderProfile;
import org.polarscope.core.tree.DecoderTree;
import org.polarscope.core.tree.internal.nodes.Move;

/**
 * What is sent and how it is decoded: a code, its framing, its decoder and the arithmetic. It alone says what the rate is.
 *
 * <p>Two links are equal if they decide every frame alike, so timing never matters. In floating point, ties aside, every
 * decoder with one path equals SC, and every one with L paths equals SCL. In fixed point ties are common, and so it
 * matters which runs of bits are decided together.
 */
public final class Link {
    /** How a list decoder is used. */
    public enum Listing {
        PLAIN,
        /** One path first, and the list only if the CRC then fails. */
        ADAPTIVE,
        /** With no CRC, a frame counts only if its decoded word is likelier than the sent one, so that ML fails too. */
        ML_BOUND
    }

    private final PolarCode code;
    private final Framing framing;
    private final DecoderProfile decoder;
    private final Arithmetic arithmetic;
    private final Listing wanted;

    /** Takes a program to find, so it waits until two different decoders are compared. */
    private volatile @Nullable List<Move> leaves;

    private volatile @Nullable Layout layout;

    public Link(PolarCode code, DecoderProfile decoder, Arithmetic arithmetic) {
        this(code, Framing.BARE, decoder, arithmetic, Listing.PLAIN);
    }

    private Link(PolarCode code, Framing framing, DecoderProfile decoder, Arithmetic arithmetic, Listing wanted) {
        this.code = code;
        this.framing = framing;
        this.decoder = decoder.withParityChecks(framing.parityChecks());
        this.arithmetic = arithmetic;
        this.wanted = wanted;
    }

    /** A code by itself, in floating point. */
    public static Link of(PolarCode code) {
        return new Link(code, DecoderProfile.LOW_RATE, Arithmetic.FLOAT);
    }

    /** The rate with any (n, k) code that is not 5G's. A design needs it before there is a code. */
    public static Rate rateOf(int n, int k, Framing framing) {
        return new Rate(Math.max(0, k - framing.crcBits()), framing.transmitted(n));
    }

    /** P and the clock change no decision, so counts are kept under a decoder that has the usual ones. */
    public static DecoderProfile untimed(DecoderProfile decoder) {
        return decoder.withTimingOf(DecoderProfile.LOW_RATE);
    }

    public PolarCode code() {
        return code;
    }

    public Framing framing() {
        return framing;
    }

    public Layout layout() {
        Layout known = layout;
        if (known == null) {
            known = framing.on(code);
            layout = known;
        }
        return known;
    }

    public DecoderProfile decoder() {
        return decoder;
    }

    public Arithmetic arithmetic() {
        return arithmetic;
    }

    /** Plain unless the decoder and the CRC allow what was asked for. */
    public Listing listing() {
        return decoder.isList() && framing.crc().isPresent() == (wanted == Listing.ADAPTIVE) ? wanted : Listing.PLAIN;
    }

    /** The equal link that is quickest to simulate. */
    public Link quickest() {
        return !isFloating()
                ? this
                : withDecoder(
                        decoder.isList()
                                ? DecoderProfile.FAST_SSCL.withListSize(decoder.listSize())
                                : DecoderProfile.LOW_RATE);
    }

    /** Whether the prediction for SC on N equal channels describes its error rate. That counts a CRC's bits too. */
    public boolean isPredictable() {
        return !decoder.isList() && framing.matching().isEmpty();
    }

    /** The prediction knows no rate matching. */
    public void checkUnmatched() {
        if (framing.matching().isPresent()) {
            throw new BadInputException(
                    "The prediction does not cover rate matching. Measure this code with simulate or compare.");
        }
    }

    public Rate rate() {
        return new Rate(framing.payloadBits(code), framing.transmitted(code.n()));
    }

    /** Of the payload, on a tree of this link's code. The tree brings the timing. */
    public double throughputMbps(DecoderTree timed) {
        return rate().bitsPerCycle(timed.cycles()) * timed.profile().clockMHz();
    }

    public Link withCode(PolarCode other) {
        return new Link(other, framing, decoder, arithmetic, wanted);
    }

    public Link withFraming(Framing other) {
        return new Link(code, other, decoder, arithmetic, wanted);
    }

    public Link withDecoder(DecoderProfile other) {
        return new Link(code, framing, other, arithmetic, wanted);
    }

    public Link withArithmetic(Arithmetic other) {
        return new Link(code, framing, decoder, other, wanted);
    }

    public Link withListing(Listing other) {
        return new Link(code, framing, decoder, arithmetic, other);
    }

    public Trial at(double ebN0Db, long seed) {
        return new Trial(this, ebN0Db, seed);
    }

    private boolean isFloating() {
        return arithmetic.equals(Arithmetic.FLOAT);
    }

    private List<Move> leaves() {
        List<Move> known = leaves;
        if (known == null) {
            known = Program.of(code, decoder).moves().stream()
                    .filter(Move::departsFromSc)
                    .toList();
            leaves = known;
        }
        return known;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Link link
                && code.equals(link.code)
                && framing.equals(link.framing)
                && arithmetic.equals(link.arithmetic)
                && decoder.listSize() == link.decoder.listSize()
                && listing() == link.listing()
                && (isFloating()
                        || untimed(decoder).equals(untimed(link.decoder))
                        || (!decoder.isList() && leaves().equals(link.leaves())));
    }

    @Override
    public int hashCode() {
        return Objects.hash(code, arithmetic, decoder.listSize());
    }

    /** How many more payload bits the link carries after an edit. Freezing a parity check changes k, but not this. */
    public int payloadChange(Edit edit) {
        return framing.payloadBits(code.apply(edit)) - framing.payloadBits(code);
    }
}
