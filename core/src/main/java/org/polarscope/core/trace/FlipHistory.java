package org.polarscope.core.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.polarscope.core.link.Link;
import org.polarscope.core.link.Receiver;
import org.polarscope.core.tree.internal.flips.FlipDecoder;
import org.polarscope.core.tree.internal.flips.ScPass;

/**
 * SC-Flip's passes over one frame.
 *
 * @param passes those that ran, in order
 * @param candidates the T weakest bits of the first pass, the weakest first
 * @param firstError the first pass's first wrong decision, if the sent word is known and there is one
 * @param oneFlipSuffices whether inverting that decision gives the sent payload
 */
public record FlipHistory(
        List<TracedPass> passes, List<RankedBit> candidates, Optional<RankedBit> firstError, boolean oneFlipSuffices) {
    /**
     * An information bit of u in the first pass.
     *
     * @param rank 1 for the weakest
     * @param llr in real units
     */
    public record RankedBit(int bit, int rank, double llr) {}

    /**
     * One pass, and how it compares with the sent word.
     *
     * @param right whether its payload is the sent one. Empty if that is not known
     * @param firstError its first wrong bit of u, if that is known and there is one
     */
    public record TracedPass(OptionalInt flipped, boolean crcOk, Optional<Boolean> right, OptionalInt firstError) {}

    static FlipHistory of(Link link, double[] llrs, Optional<byte[]> sent) {
        FlipDecoder decoder = new Receiver(link).flipDecoder(llrs);
        int flips = link.decoder().maxPasses() - 1;
        List<ScPass> passes = decoder.decode(flips, link::passesCrc);
        ScPass first = passes.get(0);
        List<RankedBit> ranked = new ArrayList<>();
        for (int bit : decoder.weakestFirst(first)) {
            ranked.add(new RankedBit(bit, ranked.size() + 1, link.arithmetic().real(first.llrs()[bit])));
        }
        OptionalInt wrong = traced(link, first, sent).firstError();
        return new FlipHistory(
                passes.stream().map(pass -> traced(link, pass, sent)).toList(),
                ranked.stream().limit(flips).toList(),
                ranked.stream()
                        .filter(one -> wrong.equals(OptionalInt.of(one.bit)))
                        .findFirst(),
                wrong.isPresent()
                        && traced(link, decoder.pass(wrong), sent).right().orElseThrow());
    }

    private static TracedPass traced(Link link, ScPass pass, Optional<byte[]> sent) {
        return new TracedPass(
                pass.flipped(),
                link.passesCrc(pass.codeword()),
                sent.map(word -> Arrays.equals(link.payload(word), link.payload(pass.codeword()))),
                sent.map(pass::firstError).orElse(OptionalInt.empty()));
    }

    /** The pass that meets the CRC, or else the first. */
    public TracedPass result() {
        TracedPass last = passes.get(passes.size() - 1);
        return last.crcOk ? last : passes.get(0);
    }
}
