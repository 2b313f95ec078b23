package org.polarscope.core.framing;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.polarscope.core.BadInputException;
import org.polarscope.core.internal.Excerpt;
import org.polarscope.core.internal.Internal;

/** How a codeword's N bits become the E that are sent. */
public final class RateMatching {
    public enum Mode {
        /** The bits are sent cyclically. It includes E = N. */
        REPETITION,
        /** The first N − E are not sent, and the receiver knows nothing of them. */
        PUNCTURING,
        /** The last N − E are not sent, and are frozen so that they are always 0. */
        SHORTENING;

        /** The choice of TS 38.212 for k bits in E. */
        @Internal
        public static Mode usual(int k, int transmitted) {
            return 16L * k <= 7L * transmitted ? PUNCTURING : SHORTENING;
        }

        public static Mode named(String name) {
            return Stream.of(PUNCTURING, SHORTENING)
                    .filter(mode -> mode.id().equalsIgnoreCase(name.strip()))
                    .findFirst()
                    .orElseThrow(() -> new BadInputException(
                            "Rate matching is puncturing or shortening, but is '" + Excerpt.of(name) + "'."));
        }

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The interleavers around the choice of bits. */
    enum Order {
        NATURAL,
        SUB_BLOCKS,
        SUB_BLOCKS_AND_TRIANGLE
    }

    private final int n;
    private final Mode mode;
    private final Order order;

    /** By transmitted bit: its place in the codeword. */
    private final int[] sources;

    /** By bit of the codeword: how often it is sent. */
    private final int[] copies;

    RateMatching(int n, int transmitted, Mode mode, Order order) {
        this.n = n;
        this.mode = mode;
        this.order = order;
        sources = new int[transmitted];
        int[] interleaved = subBlocks();
        int[] selected = selection();
        int[] sent = triangle();
        Arrays.setAll(sources, i -> interleaved[selected[sent[i]]]);
        copies = new int[n];
        Arrays.stream(sources).forEach(bit -> copies[bit]++);
    }

    /** For a code that is not 5G's: the first bits are punctured, or the last shortened. */
    public static RateMatching of(int n, int transmitted, Mode mode) {
        if (transmitted < 1 || transmitted >= n) {
            throw new BadInputException("Puncturing and shortening send fewer bits than N = " + n
                    + ", so E must be from 1 to " + (n - 1) + ", but is " + transmitted + ".");
        }
        return new RateMatching(n, transmitted, mode, Order.NATURAL);
    }

    public int n() {
        return n;
    }

    public int transmitted() {
        return sources.length;
    }

    public Mode mode() {
        return mode;
    }

    @Internal
    public int copies(int bit) {
        return copies[bit];
    }

    /** The copies of each bit of the codeword. A shortened bit is as certain as if it had infinitely many. */
    @Internal
    public double[] observations() {
        return IntStream.range(0, n)
                .mapToDouble(bit -> isShortened(bit) ? Double.POSITIVE_INFINITY : copies[bit])
                .toArray();
    }

    /** Such a bit of the codeword is known to be 0, which holds only while the same bit of u is frozen. */
    @Internal
    public boolean isShortened(int bit) {
        return mode == Mode.SHORTENING && copies[bit] == 0;
    }

    /** Whether a construction freezes this bit of u. 5G's puncturing also gives up some of the first bits. */
    @Internal
    public boolean freezes(int bit) {
        int sent = transmitted();
        return copies[bit] == 0
                || (mode == Mode.PUNCTURING
                        && order != Order.NATURAL
                        && (4 * sent >= 3 * n ? 4 * bit < 3 * n - 2 * sent : 16 * bit < 9 * n - 4 * sent));
    }

    @Internal
    public byte[] transmit(byte[] codeword) {
        return Stage.pick(codeword, sources);
    }

    /** Repeated LLRs add, a punctured one is 0, and a shortened one is the largest that there is. */
    @Internal
    public double[] receive(double[] llrs) {
        double[] whole = new double[n];
        Arrays.setAll(whole, bit -> isShortened(bit) ? Framing.CERTAIN : 0);
        for (int i = 0; i < sources.length; i++) {
            whole[sources[i]] += llrs[i];
        }
        return whole;
    }

    /** Adds its steps to those that end in the codeword. */
    @Internal
    public void extend(List<Stage> stages) {
        if (order != Order.NATURAL) {
            stages.add(Stage.reading(stages, "subBlockInterleaved", "Sub-block interleaver", subBlocks()));
        }
        boolean last = order != Order.SUB_BLOCKS_AND_TRIANGLE;
        stages.add(Stage.reading(stages, last ? "transmitted" : "selected", "Bit selection", selection()));
        if (!last) {
            stages.add(Stage.reading(stages, "transmitted", "Channel interleaver", triangle()));
        }
    }

    private int[] subBlocks() {
        return order == Order.NATURAL ? IntStream.range(0, n).toArray() : NrTables.subBlock(n);
    }

    private int[] selection() {
        return IntStream.range(0, transmitted())
                .map(i -> mode == Mode.PUNCTURING ? i + n - transmitted() : i % n)
                .toArray();
    }

    private int[] triangle() {
        return order == Order.SUB_BLOCKS_AND_TRIANGLE
                ? NrTables.triangle(transmitted())
                : IntStream.range(0, transmitted()).toArray();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RateMatching matching
                && n == matching.n
                && transmitted() == matching.transmitted()
                && mode == matching.mode
                && order == matching.order;
    }

    @Override
    public int hashCode() {
        return Objects.hash(n, transmitted());
    }
}
