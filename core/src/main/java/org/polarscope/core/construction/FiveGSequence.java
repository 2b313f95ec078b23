package org.polarscope.core.construction;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.stream.IntStream;
import org.polarscope.core.BadInputException;

/** The reliability sequence of 3GPP TS 38.212, Table 5.3.1.2-1. Shorter codes use its entries below N. */
final class FiveGSequence {
    private static final int LENGTH = 1024;
    private static final int[] WORST_FIRST = table().toArray();

    private FiveGSequence() {}

    static void checkLength(int n) {
        if (n > LENGTH) {
            throw new BadInputException("The 5G sequence is defined up to N = " + LENGTH + ", but N is " + n
                    + ". The beta method is its closest relative for longer codes.");
        }
    }

    static int[] bestFirst(int n) {
        checkLength(n);
        int[] worstFirst = IntStream.of(WORST_FIRST).filter(index -> index < n).toArray();
        return IntStream.range(0, n).map(i -> worstFirst[n - 1 - i]).toArray();
    }

    private static IntStream table() {
        try (InputStream in = Objects.requireNonNull(FiveGSequence.class.getResourceAsStream("5g-sequence.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.US_ASCII)
                    .lines()
                    .mapToInt(Integer::parseInt);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
