package org.polarscope.core.link;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.polarscope.core.BadInputException;
import org.polarscope.core.Limits;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.channel.Rate;
import org.polarscope.core.channel.internal.LlrDistribution;
import org.polarscope.core.code.Edit;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.construction.Construction;
import org.polarscope.core.construction.ErrorProbabilities;
import org.polarscope.core.framing.Framing;
import org.polarscope.core.framing.NrBlock;
import org.polarscope.core.framing.Role;
import org.polarscope.core.framing.Stage;
import org.polarscope.core.framing.internal.Layout;
import org.polarscope.core.internal.Internal;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.tree.DecoderProfile;
import org.polarscope.core.tree.DecoderTree;

/**
 * What is sent and how it is decoded: a code, its framing, the channel, the decoder and the arithmetic. Each part can be
 * changed without the others. Every service takes a link. One that not every link has gives an {@link Availability}.
 */
public final class Link {
    /** How a list decoder is used. */
    public enum ListUse {
        PLAIN,
        /** One path first, and the list only if the CRC then fails. */
        ADAPTIVE,
        /** With no CRC, a frame counts only if its decoded word is likelier than the sent one, so that ML fails too. */
        ML_BOUND
    }

    private final PolarCode code;
    private final Framing framing;
    private final Channel channel;
    private final DecoderProfile decoder;
    private final Arithmetic arithmetic;
    private final ListUse wanted;
    private volatile @Nullable Layout layout;
    private volatile @Nullable CountsKey countsKey;

    private Link(
            PolarCode code,
            Framing framing,
            Channel channel,
            DecoderProfile decoder,
            Arithmetic arithmetic,
            ListUse wanted) {
        this.code = code.in(Optional.empty());
        this.framing = framing;
        this.channel = channel;
        this.decoder = decoder.withParityChecks(framing.parityChecks());
        this.arithmetic = arithmetic;
        this.wanted = wanted;
    }

    /** A bare code on AWGN, with the low-rate decoder in floating point. A document's code keeps its framing and channel, and a PAC code gets Fast-SSCL. */
    public static Link of(PolarCode code) {
        DocumentContext sent =
                code.context().map(DocumentContext.class::cast).orElse(new DocumentContext(Framing.BARE, Channel.AWGN));
        return new Link(
                code, sent.framing(), sent.channel(), usualDecoder(sent.framing()), Arithmetic.FLOAT, ListUse.PLAIN);
    }

    /** A 5G block, with the standard's code. */
    public static Link of(NrBlock block) {
        return of(block.code()).withFraming(Framing.of(block));
    }

    /** Chooses the k best bits that the framing allows, for the construction's channel. Any CRC's bits are among the k. */
    public static Link construct(int n, int k, Construction construction, Framing framing) {
        return of(Reliabilities.construct(framing, n, k, construction))
                .withFraming(framing)
                .withDecoder(usualDecoder(framing))
                .withChannel(construction.channel());
    }

    private static DecoderProfile usualDecoder(Framing framing) {
        return framing.isConvolved() ? DecoderProfile.FAST_SSCL : DecoderProfile.LOW_RATE;
    }

    /** The noise of {@link Construction#typical}, with rate matching taken into account. */
    @Internal
    public static double typicalNoise(Channel channel, int n, int k, Framing framing) {
        Limits.checkDimension(n, k);
        return Construction.typicalNoise(channel, k, noise -> Reliabilities.approximate(framing, channel, n, noise));
    }

    public PolarCode code() {
        return code;
    }

    public Framing framing() {
        return framing;
    }

    public Channel channel() {
        return channel;
    }

    public DecoderProfile decoder() {
        return decoder;
    }

    public Arithmetic arithmetic() {
        return arithmetic;
    }

    /** Why the decoder does not suit the rest of the link, if it does not. */
    public Optional<String> mismatch() {
        if (framing.isConvolved() && !decoder.isList() && !decoder.base().equals(DecoderProfile.SC)) {
            return Optional.of(
                    decoder.family()
                            + " takes every frozen bit to be 0, but in a PAC code they depend on the bits before them. Choose sc, scl or fast-sscl.");
        }
        return Optional.empty();
    }

    /** Says so if the decoder needs a CRC and the code has none. Such a link decodes as SC does. */
    public Optional<String> missingCrc() {
        if (decoder.needsCrc() && framing.crc().isEmpty()) {
            return Optional.of(
                    decoder.family() + " needs a CRC to tell it when a pass has failed, and this code has none.");
        }
        return Optional.empty();
    }

    /** Why the machine, and whatever is exported for hardware, cannot decode this link. Empty if they can. */
    @Internal
    public Optional<String> machineRefusal() {
        return framing.isConvolved()
                ? Optional.of(
                        "The processing unit and the hardware exports take every frozen bit to be 0, so they do not cover PAC codes.")
                : decoder.machineRefusal();
    }

    /** Throws the {@link #mismatch}, if there is one. */
    @Internal
    public void checkDecoder() {
        mismatch().ifPresent(reason -> {
            throw new BadInputException(reason);
        });
    }

    /** Whether it is decoded path by path. SC on a PAC code is a list of one, since its path has a register to keep. */
    @Internal
    public boolean keepsPaths() {
        return decoder.isList() || framing.isConvolved();
    }

    /** How the list is used. It is {@code PLAIN} if the decoder or the framing rules out what was asked for. */
    public ListUse listing() {
        if (wanted == ListUse.ADAPTIVE && framing.isConvolved()) {
            return ListUse.PLAIN;
        }
        return decoder.isList() && framing.crc().isPresent() == (wanted == ListUse.ADAPTIVE) ? wanted : ListUse.PLAIN;
    }

    public Link withCode(PolarCode other) {
        return new Link(other, framing, channel, decoder, arithmetic, wanted);
    }

    public Link withFraming(Framing other) {
        return new Link(code, other, channel, decoder, arithmetic, wanted);
    }

    public Link withChannel(Channel other) {
        return new Link(code, framing, other, decoder, arithmetic, wanted);
    }

    public Link withDecoder(DecoderProfile other) {
        return new Link(code, framing, channel, other, arithmetic, wanted);
    }

    public Link withArithmetic(Arithmetic other) {
        return new Link(code, framing, channel, decoder, other, wanted);
    }

    public Link withListing(ListUse other) {
        return new Link(code, framing, channel, decoder, arithmetic, other);
    }

    /** Refuses an edit that the framing cannot have, such as unfreezing a shortened bit. */
    public Link apply(Edit edit) {
        PolarCode edited = code.apply(edit);
        framing.check(edited);
        return withCode(edited);
    }

    /** How many more payload bits the link carries after an edit. Freezing a parity check changes k, but not this. */
    @Internal
    public int payloadChange(Edit edit) {
        return framing.payloadBits(code.apply(edit)) - framing.payloadBits(code);
    }

    public Rate rate() {
        return new Rate(framing.payloadBits(code), framing.transmitted(code.n()));
    }

    /** The channel's own parameter at a level: on AWGN, the σ of an Eb/N0 in dB. */
    public double noise(double level) {
        return channel.noise(level, rate());
    }

    /** The inverse of {@link #noise}. A link with no payload is taken to carry one bit. */
    public double level(double noise) {
        return channel.level(noise, rate().withAtLeastOneBit());
    }

    /** The decoder's tree for the code, which has the latency. */
    public DecoderTree tree() {
        return DecoderTree.of(code, decoder);
    }

    /** Of the payload, on a tree of this link's code. The tree brings the timing. */
    public double throughputMbps(DecoderTree timed) {
        return rate().bitsPerCycle(timed.cycles()) * timed.profile().clockMHz();
    }

    /** SC's for each bit: as {@link ErrorProbabilities#of} gives them, or with rate matching the estimate. */
    public ErrorProbabilities errorProbabilities(double noise) {
        return Reliabilities.best(framing, channel, code.n(), noise);
    }

    /** Quick enough to follow every edit: exact on the erasure channel, and otherwise by Gaussian approximation. */
    public ErrorProbabilities estimatedErrorProbabilities(double noise) {
        return Reliabilities.estimate(framing, channel, code.n(), noise);
    }

    public Role role(int bit) {
        return layout().role(bit);
    }

    /** The bits that are sent for a payload. */
    public byte[] encode(byte[] payload) {
        byte[] codeword = codeword(payload);
        return framing.matching().map(sent -> sent.transmit(codeword)).orElse(codeword);
    }

    /** The N bits before any rate matching. */
    public byte[] codeword(byte[] payload) {
        return layout().encode(payload);
    }

    /** Every step from the payload to the bits that are sent. */
    public List<Stage> stages(byte[] payload) {
        return layout().stages(payload);
    }

    /** Takes an LLR for each bit that is sent, where positive means 0. */
    public Reception decode(double[] llrs) {
        if (llrs.length != rate().transmittedBits()) {
            throw new BadInputException(
                    "The link sends " + rate().transmittedBits() + " bits, but " + llrs.length + " LLRs were given.");
        }
        return decodeRecovered(framing.receive(llrs));
    }

    /** Takes the N LLRs that come after rate recovery. */
    public Reception decodeRecovered(double[] llrs) {
        return new Receiver(this).decode(llrs, decision -> {});
    }

    /** The LLRs of hard bits, as in {@code 01?1}: one for each bit that is sent, with ? for an erasure. */
    public double[] llrsOf(String received, double noise) {
        return HardDecisions.llrs(this, received, noise);
    }

    /**
     * The LLR of a bit that arrives as 0, on a channel whose outputs are discrete. Where such a bit is certain it is 1, or
     * in fixed point the largest that there is: min-sum ignores scale.
     */
    @Internal
    public double unitLlr(double noise) {
        return HardDecisions.unit(this, noise);
    }

    /** Whether every bit that arrives is certain, so that an LLR says only 0, 1 or nothing. */
    public boolean receivesCertainBits(double noise) {
        return channel.llrs(noise, 1) instanceof LlrDistribution.Lattice lattice && Double.isInfinite(lattice.unit());
    }

    /** The information bits of u whose LLR is 0 on SC's way to a decoded codeword, given the N LLRs. They had to be guessed. */
    public List<Integer> guessedBits(double[] llrs, byte[] codeword) {
        return HardDecisions.guessed(this, llrs, codeword);
    }

    public byte[] payload(byte[] codeword) {
        return layout().payload(codeword);
    }

    /** True if there is no CRC. */
    public boolean passesCrc(byte[] codeword) {
        return layout().passes(codeword);
    }

    /** One point of this link's curve. It is refused if the link has no payload. */
    public Trial at(double level, long seed) {
        return new Trial(this, level, seed);
    }

    public CountsKey countsKey() {
        CountsKey known = countsKey;
        if (known == null) {
            known = new CountsKey(this);
            countsKey = known;
        }
        return known;
    }

    public boolean sharesCountsWith(Link other) {
        return countsKey().equals(other.countsKey());
    }

    /** The link that is quickest to simulate, among those that share this one's counts. */
    @Internal
    public Link quickest() {
        boolean failsAsSc = decoder.decidesAsSc() && !framing.isConvolved();
        if (hasTies() || !(failsAsSc || decoder.isList())) {
            return this;
        }
        return withDecoder(
                decoder.isList() ? DecoderProfile.FAST_SSCL.withListSize(decoder.listSize()) : DecoderProfile.LOW_RATE);
    }

    /** Whether LLRs are often equal or 0, so that it matters how a decoder breaks ties. */
    @Internal
    public boolean hasTies() {
        return !arithmetic.equals(Arithmetic.FLOAT) || !channel.isInDecibels();
    }

    /** The code as a document hands it out: {@link #of(PolarCode)} gives it this framing and channel again. */
    @Internal
    public PolarCode codeInContext() {
        return code.in(Optional.of(new DocumentContext(framing, channel)));
    }

    @Internal
    public Layout layout() {
        Layout known = layout;
        if (known == null) {
            known = new Layout(framing, code);
            layout = known;
        }
        return known;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Link link && parts().equals(link.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    @Override
    public String toString() {
        return code + " on " + channel + ", " + decoder.label() + ", " + arithmetic;
    }

    private List<Object> parts() {
        return List.of(code, framing, channel, decoder, arithmetic, listing());
    }
}
