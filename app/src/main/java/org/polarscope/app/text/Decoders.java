package org.polarscope.app.text;

import java.util.List;
import org.polarscope.core.tree.DecoderProfile;
import org.polarscope.core.tree.DecoderTree;

/** How decoders are named and chosen, in the window and on the command line alike. */
public final class Decoders {
    public static final List<Integer> LIST_SIZES = List.of(1, 2, 4, 8, 16, 32, 64, 128, 256);

    private Decoders() {}

    /** Whether its latency is in clock cycles, rather than in abstract time steps. */
    public static boolean countsCycles(DecoderProfile decoder) {
        return decoder.timeUnit().equals("cycle");
    }

    /** Such as "Fast-SSC, P = 64". */
    public static String withParallelism(DecoderProfile decoder) {
        return decoder.label() + ", P = " + decoder.parallelism();
    }

    /** Such as "Cycles", to head a column. */
    public static String unitHeading(DecoderProfile decoder) {
        return Phrases.capitalised(decoder.timeUnit()) + "s";
    }

    /** Such as "204 cycles" or "491 steps". */
    public static String time(DecoderProfile decoder, int count) {
        return Numbers.count(count, decoder.timeUnit());
    }

    public static String time(DecoderTree tree) {
        return time(tree.profile(), tree.cycles()) + (tree.profile().maxPasses() > 1 ? " a pass" : "");
    }

    /** Such as "−6 cycles". */
    public static String change(DecoderProfile decoder, int delta) {
        return Numbers.signed(delta) + " " + decoder.timeUnit() + (Math.abs(delta) == 1 ? "" : "s");
    }

    /** How a decoder that is not hardware is counted. */
    public static String counting(DecoderProfile decoder) {
        return countsCycles(decoder)
                ? Phrases.TEXTBOOK
                : "Time steps: F, G and each fork take one, and Combine takes none.";
    }
}
