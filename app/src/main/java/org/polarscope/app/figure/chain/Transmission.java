package org.polarscope.app.figure.chain;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.polarscope.app.figure.bits.RoleMarks;
import org.polarscope.app.text.Numbers;
import org.polarscope.app.text.Phrases;
import org.polarscope.core.BadInputException;
import org.polarscope.core.code.Encoder;
import org.polarscope.core.convolution.Convolution;
import org.polarscope.core.framing.Role;
import org.polarscope.core.framing.Stage;
import org.polarscope.core.link.Link;

/** One payload on its way to the channel, a row of bits for each step, and what each bit is a copy or a sum of. */
public final class Transmission {
    /** A bit of one row. */
    public record BitAddress(int row, int bit) {}

    /**
     * By row.
     *
     * @param copies the followed bit itself, wherever it appears
     * @param sums across the polar transform: the bits that it is added into, or that it is the sum of
     */
    public record Trail(BitAddress from, List<BitSet> copies, List<BitSet> sums) {}

    private final Link link;
    private final List<Stage> stages;
    private final int codewordRow;

    public Transmission(Link link, byte[] payload) {
        this.link = link;
        stages = link.stages(payload);
        codewordRow = stages.stream().map(Stage::key).toList().indexOf("codeword");
    }

    public static Transmission random(Link link, long seed) {
        Random random = new Random(seed);
        byte[] payload = new byte[link.framing().payloadBits(link.code())];
        IntStream.range(0, payload.length).forEach(i -> payload[i] = (byte) (random.nextBoolean() ? 1 : 0));
        return new Transmission(link, payload);
    }

    public List<Stage> stages() {
        return stages;
    }

    public int length(int row) {
        return stages.get(row).bits().length;
    }

    /** The row whose indices are those of the strip: u, or v in a PAC code, or the codeword if the code is systematic. */
    public int codeRow() {
        if (link.framing().isConvolved()) {
            return codewordRow - 2;
        }
        return link.framing().isSystematic() ? codewordRow : codewordRow - 1;
    }

    /** What makes a row from the one above, if its bits are sums rather than copies. */
    public Optional<String> operation(int row) {
        if (row <= codeRow() || row > codewordRow) {
            return Optional.empty();
        }
        return Optional.of(
                row == codewordRow
                        ? "Polar transform"
                        : "Convolution with " + link.framing().convolution());
    }

    /** Empty for a sum of bits. */
    public Optional<Role> role(BitAddress place) {
        if (place.row > codeRow()) {
            int source = stages.get(place.row).sources()[place.bit];
            return source < 0 ? Optional.empty() : role(new BitAddress(place.row - 1, source));
        }
        if (place.row == codeRow()) {
            return Optional.of(link.role(place.bit))
                    .filter(role -> role != Role.FROZEN || !link.framing().isSystematic());
        }
        int[] next = stages.get(place.row + 1).sources();
        return role(new BitAddress(
                place.row + 1,
                IntStream.range(0, next.length)
                        .filter(bit -> next[bit] == place.bit)
                        .findFirst()
                        .orElseThrow()));
    }

    /** Reads a payload bit's index, or a stage's key and an index, such as u:17. */
    public BitAddress place(String text) {
        List<String> keys = stages.stream().map(Stage::key).toList();
        int colon = text.indexOf(':');
        int row = colon < 0 ? 0 : keys.indexOf(text.substring(0, colon));
        if (row < 0) {
            throw new BadInputException("There is no stage '" + text.substring(0, colon) + "'. Use one of: "
                    + String.join(", ", keys) + ".");
        }
        return new BitAddress(row, Numbers.parseInt(text.substring(colon + 1), "The bit to follow"));
    }

    public Trail follow(BitAddress from) {
        if (from.bit < 0 || from.bit >= length(from.row)) {
            throw new BadInputException("There is no bit " + from.bit + " to follow: "
                    + stages.get(from.row).key() + " has " + Numbers.count(length(from.row), "bit")
                    + ", counted from 0.");
        }
        List<BitSet> copies = emptyRows();
        copies.get(from.row).set(from.bit);
        spread(copies);
        List<BitSet> sums = emptyRows();
        for (int row = codeRow(); row <= codewordRow; row++) {
            for (int bit : copies.get(row).stream().toArray()) {
                markSums(new BitAddress(row, bit), sums);
            }
        }
        spread(sums);
        return new Trail(from, copies, sums);
    }

    /** Between the code's row and the codeword: the later bits that a bit is added into, and the unfrozen bits that it adds. */
    private void markSums(BitAddress place, List<BitSet> sums) {
        Convolution convolution = link.framing().convolution();
        byte[] alone = new byte[link.code().n()];
        alone[place.bit] = 1;
        byte[] later = alone;
        for (int row = place.row + 1; row <= codewordRow; row++) {
            later = row == codewordRow ? Encoder.transform(later) : convolution.apply(later);
            for (int bit = 0; bit < later.length; bit++) {
                sums.get(row).set(bit, later[bit] == 1);
            }
        }
        if (place.row == codeRow()) {
            return;
        }
        String taps = convolution.toString();
        for (int bit : link.code().information()) {
            // x_j is the sum of every u_i whose index has all the ones of j.
            long terms = IntStream.range(bit, Math.min(alone.length, bit + taps.length()))
                    .filter(i -> taps.charAt(i - bit) == '1')
                    .filter(i -> place.row == codewordRow ? (i & place.bit) == place.bit : i == place.bit)
                    .count();
            sums.get(codeRow()).set(bit, terms % 2 == 1);
        }
    }

    /** Such as "Payload bit 3 is 1. It is bit 190 of u. …". */
    public String describe(Trail trail) {
        BitAddress from = trail.from;
        Stage stage = stages.get(from.row);
        StringBuilder text = new StringBuilder(stage.label() + ", bit " + from.bit + " = " + stage.bits()[from.bit]);
        text.append(role(from)
                .filter(role -> from.row > 0)
                .map(role -> " (" + RoleMarks.name(role) + ").")
                .orElse("."));
        int last = stages.size() - 1;
        BitSet inCode = trail.copies.get(codeRow());
        String source = stages.get(codeRow()).key();
        if (!inCode.isEmpty() && from.row != codeRow()) {
            text.append(" It is bit " + inCode.nextSetBit(0) + " of "
                    + (codeRow() < codewordRow ? source + "." : "the codeword."));
        }
        if (inCode.isEmpty()) {
            int terms = trail.sums.get(codeRow()).cardinality();
            text.append(
                    terms == 0
                            ? " It is always 0: only frozen bits of " + source + " reach it."
                            : " It is the sum of " + Numbers.count(terms, "unfrozen bit") + " of " + source + ".");
        }
        if (trail.copies.get(codewordRow).isEmpty()) {
            return text + " It is added into "
                    + Numbers.count(trail.sums.get(codewordRow).cardinality(), "codeword bit") + ", and so into "
                    + trail.sums.get(last).cardinality() + " of those sent.";
        }

        BitSet sent = trail.copies.get(last);
        return text
                + (sent.isEmpty()
                        ? " It is not sent."
                        : sent.cardinality() > 4
                                ? " It is sent " + sent.cardinality() + " times."
                                : " It is sent at "
                                        + Phrases.join(sent.stream().boxed().toList(), ", ") + ".");
    }

    /** Up to the first copy of each marked bit, and down to all of them. */
    private void spread(List<BitSet> marked) {
        for (int row = stages.size() - 1; row > 0; row--) {
            int[] sources = stages.get(row).sources();
            marked.get(row).stream()
                    .map(bit -> sources[bit])
                    .filter(source -> source >= 0)
                    .forEach(marked.get(row - 1)::set);
        }
        for (int row = 1; row < stages.size(); row++) {
            int[] sources = stages.get(row).sources();
            BitSet above = marked.get(row - 1);
            IntStream.range(0, sources.length)
                    .filter(bit -> sources[bit] >= 0 && above.get(sources[bit]))
                    .forEach(marked.get(row)::set);
        }
    }

    private List<BitSet> emptyRows() {
        return stages.stream().map(unused -> new BitSet()).toList();
    }
}
