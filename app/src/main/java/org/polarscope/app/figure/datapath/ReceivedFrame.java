package org.polarscope.app.figure.datapath;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.polarscope.core.BadInputException;
import org.polarscope.core.framing.Framing;
import org.polarscope.core.link.Link;
import org.polarscope.core.machine.Machine;
import org.polarscope.core.simulation.Frame;
import org.polarscope.core.trace.Tracer;

/** What arrives at the decoder: N LLRs after any rate recovery, of which some may have been changed by hand. */
public final class ReceivedFrame {
    private final Link link;
    private final Values values;
    private final double[] arrived;
    private final Optional<byte[]> sent;
    private final boolean typed;
    private final String dataNote;
    private final List<Integer> changed;
    private final double[] llrs;

    private ReceivedFrame(
            Link link,
            Values values,
            double[] arrived,
            Optional<byte[]> sent,
            boolean typed,
            String dataNote,
            List<Integer> changed) {
        this.dataNote = dataNote;
        this.link = link;
        this.values = values;
        this.arrived = arrived;
        this.sent = sent;
        this.typed = typed;
        this.changed = changed;
        llrs = arrived.clone();
        changed.forEach(bit -> llrs[bit] = changedLlr(bit));
    }

    /** A frame of the simulation with this seed. A payload replaces the random one, on the same noise. */
    public static ReceivedFrame simulated(Link link, double noise, long seed, long index, Optional<byte[]> payload) {
        Frame random = Frame.of(link, noise, seed, index);
        Frame frame = payload.map(bits -> random.sending(link.codeword(bits))).orElse(random);
        return new ReceivedFrame(
                link,
                Values.on(link, noise),
                frame.llrs(),
                Optional.of(frame.sent()),
                false,
                payload.map(bits -> DataPlace.describe(link, bits)).orElse(""),
                List.of());
    }

    /** From hard bits such as {@code 01?1}, one for each bit that is sent. */
    public static ReceivedFrame typed(Link link, double noise, String received) {
        return new ReceivedFrame(
                link,
                Values.on(link, noise),
                link.framing().receive(link.llrsOf(received, noise)),
                Optional.empty(),
                true,
                "",
                List.of());
    }

    /** On the erasure channel they are shown as 0, 1 and ?, unless that would hide differences between their magnitudes. */
    public static ReceivedFrame given(Link link, double[] llrs) {
        double[] magnitudes = Arrays.stream(llrs)
                .map(Math::abs)
                .filter(size -> size > 0 && size < Framing.CERTAIN)
                .distinct()
                .toArray();
        double unit = link.channel().onlyErases() && magnitudes.length <= 1
                ? Arrays.stream(magnitudes).findAny().orElse(1)
                : 0;
        return new ReceivedFrame(
                link,
                new Values(link.arithmetic(), link.arithmetic().quantise(unit)),
                llrs.clone(),
                Optional.empty(),
                false,
                "",
                List.of());
    }

    /** The frame as it arrived, but for these bits of x: each is erased or restored on the erasure channel, and otherwise inverted. */
    public ReceivedFrame changing(Collection<Integer> bits) {
        bits.forEach(bit -> refusal(bit).ifPresent(reason -> {
            throw new BadInputException(reason);
        }));
        return new ReceivedFrame(
                link,
                values,
                arrived,
                sent,
                typed,
                dataNote,
                bits.stream().distinct().sorted().toList());
    }

    /** Why a bit cannot be changed, if it cannot. */
    public Optional<String> refusal(int bit) {
        if (bit < 0 || bit >= n()) {
            return Optional.of(
                    "There is no x" + bit + " to change: the codeword has " + n() + " bits, counted from 0.");
        }
        if (!isTransmitted(bit)) {
            return Optional.of("x" + bit + " is " + (link.framing().isShortened(bit) ? "shortened" : "punctured")
                    + ", so it never crosses the channel.");
        }
        if (changedLlr(bit) != arrived[bit]) {
            return Optional.empty();
        }
        return Optional.of(
                erases()
                        ? "x" + bit + " cannot be restored, since what was sent is not known."
                        : "x" + bit + " has an LLR of 0, which inverting would not change.");
    }

    public Link link() {
        return link;
    }

    public Values values() {
        return values;
    }

    public int n() {
        return llrs.length;
    }

    public double[] llrs() {
        return llrs.clone();
    }

    /** As the decoder stores it. */
    public float stored(int bit) {
        return link.arithmetic().quantise(llrs[bit]);
    }

    public Optional<byte[]> sent() {
        return sent.map(byte[]::clone);
    }

    /** Says whether the data that was chosen is in x or in u. Empty if none was chosen. */
    public String dataNote() {
        return dataNote;
    }

    /** In rising order. */
    public List<Integer> changed() {
        return changed;
    }

    /** Whether someone has typed or changed its bits. */
    public boolean isMadeByHand() {
        return typed || !changed.isEmpty();
    }

    public boolean isTransmitted(int bit) {
        return !link.framing().isShortened(bit)
                && link.framing()
                        .matching()
                        .map(matching -> matching.copies(bit) > 0)
                        .orElse(true);
    }

    /** Whether it arrives as the opposite of what was sent. */
    public boolean isInverted(int bit) {
        return sent.filter(word -> contradicts(bit, word)).isPresent();
    }

    /** Whether a bit arrives as the opposite of what a codeword has there. */
    boolean contradicts(int bit, byte[] codeword) {
        return llrs[bit] * (1 - 2 * codeword[bit]) < 0;
    }

    /** The hard decision on a bit: 0, 1, or ? if it favours neither. */
    public String symbol(int bit) {
        return Values.symbol(llrs[bit]);
    }

    /** Such as "x5 arrives as 1, with the LLR −2.94. 0 was sent. Click to invert it." */
    public String describe(int bit) {
        String arrival =
                "x" + bit + (values.areCertain() && llrs[bit] == 0 ? " is erased" : " arrives as " + symbol(bit))
                        + (values.areCertain() ? "" : ", with the LLR " + values.llr(stored(bit)))
                        + sent.map(word -> ". It was sent as " + word[bit]).orElse("")
                        + (changed.contains(bit) ? ", and changed by hand.\n" : ".\n");
        return (isTransmitted(bit) ? arrival : "")
                + refusal(bit)
                        .orElse("Click to " + (!erases() ? "invert" : llrs[bit] == 0 ? "restore" : "erase") + " it.");
    }

    /** How a verdict begins if what was sent is not known. */
    public String unknownNote() {
        return (typed ? "Typed bits" : "Given LLRs") + ": what was sent is not known.";
    }

    /** A new machine at step 0, for a decoder with one path. */
    public Machine machine(Tracer tracer) {
        return tracer.machine().get().load(llrs);
    }

    private boolean erases() {
        return link.channel().onlyErases();
    }

    private double changedLlr(int bit) {
        if (!erases()) {
            return 0 - arrived[bit];
        }
        return arrived[bit] != 0
                ? 0
                : sent.map(word -> (1 - 2 * word[bit]) * link.arithmetic().real(values.unit()))
                        .orElse(0.0);
    }
}
