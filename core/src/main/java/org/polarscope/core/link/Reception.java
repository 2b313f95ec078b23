package org.polarscope.core.link;

import java.util.List;
import java.util.OptionalInt;
import org.polarscope.core.internal.Internal;
import org.polarscope.core.tree.internal.flips.ScPass;
import org.polarscope.core.tree.internal.lists.Survivor;

/** What a link's decoder makes of one frame. */
public final class Reception {
    private final Link link;
    private final byte[] codeword;
    private final List<Survivor> survivors;
    private final List<ScPass> passes;

    @Internal
    public Reception(Link link, byte[] codeword, List<Survivor> survivors) {
        this(link, codeword, survivors, List.of());
    }

    Reception(Link link, byte[] codeword, List<Survivor> survivors, List<ScPass> passes) {
        this.passes = passes;
        this.link = link;
        this.codeword = codeword;
        this.survivors = survivors;
    }

    /**
     * A path that a list decoder ended with.
     *
     * @param metric in LLR units, where lower is better
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record ListPath(byte[] codeword, double metric) {}

    /**
     * One of SC-Flip's runs of SC.
     *
     * @param flipped the bit of u whose decision it inverted. The first pass has none
     */
    public record FlipPass(OptionalInt flipped, boolean crcOk) {}

    /** In the order in which they ran. Empty unless the decoder flips. */
    public List<FlipPass> passes() {
        return passes.stream()
                .map(pass -> new FlipPass(pass.flipped(), link.passesCrc(pass.codeword())))
                .toList();
    }

    public byte[] codeword() {
        return codeword.clone();
    }

    public byte[] payload() {
        return link.payload(codeword);
    }

    /** True if there is no CRC. */
    public boolean crcOk() {
        return link.passesCrc(codeword);
    }

    /** Best first. Empty if no list ran. */
    public List<ListPath> paths() {
        return survivors.stream()
                .map(path ->
                        new ListPath(path.codeword().clone(), link.arithmetic().real(path.metric())))
                .toList();
    }

    @Internal
    public List<Survivor> survivors() {
        return survivors;
    }
}
