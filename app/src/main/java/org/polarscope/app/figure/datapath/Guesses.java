package org.polarscope.app.figure.datapath;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.polarscope.app.text.Numbers;
import org.polarscope.core.code.Encoder;

/**
 * The information bits of u that the decoder had nothing to decide by. Only the discrete channels have any.
 *
 * @param wrong those that differ from what was sent, if that is known
 * @param contradicted how many certain bits of the frame the result goes against
 */
public record Guesses(List<Integer> bits, Optional<List<Integer>> wrong, long contradicted) {
    public static final Guesses NONE = new Guesses(List.of(), Optional.empty(), 0);

    private static final int NAMED = 4;

    /** The frame is decoded only if its channel has guesses. */
    public static Guesses of(ReceivedFrame frame, Supplier<byte[]> decoding) {
        if (frame.link().channel().isInDecibels()) {
            return NONE;
        }
        byte[] decoded = decoding.get();
        byte[] u = Encoder.transform(decoded);
        List<Integer> bits = frame.link().guessedBits(frame.llrs(), decoded);
        return new Guesses(
                bits,
                frame.sent()
                        .map(Encoder::transform)
                        .map(sent ->
                                bits.stream().filter(bit -> sent[bit] != u[bit]).toList()),
                IntStream.range(0, frame.n())
                        .filter(bit -> frame.values().areCertain() && frame.contradicts(bit, decoded))
                        .count());
    }

    public boolean has(int bit) {
        return Collections.binarySearch(bits, bit) >= 0;
    }

    public boolean isWrong(int bit) {
        return wrong.filter(known -> Collections.binarySearch(known, bit) >= 0).isPresent();
    }

    /** Sentences that go on from a verdict, or nothing if there is nothing to say. */
    public String note() {
        String conflict = wrong.isPresent() || contradicted == 0
                ? ""
                : " The result contradicts " + Numbers.count(contradicted, "received bit") + ".";
        if (bits.isEmpty()) {
            return conflict;
        }
        return " It guesses " + names("u", bits)
                + wrong.map(known ->
                                known.isEmpty() ? ", rightly." : ". The first wrong guess is u" + known.get(0) + ".")
                        .orElse(".")
                + conflict;
    }

    /** Such as "u3 and u5", or "12 bits" if they are too many to name. */
    static String names(String vector, List<Integer> bits) {
        return bits.size() > NAMED
                ? Numbers.count(bits.size(), "bit")
                : bits.stream()
                        .map(bit -> vector + bit)
                        .collect(Collectors.joining(", "))
                        .replaceFirst(", (\\w+)$", " and $1");
    }
}
