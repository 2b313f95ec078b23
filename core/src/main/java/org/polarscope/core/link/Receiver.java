package org.polarscope.core.link;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.polarscope.core.internal.Internal;
import org.polarscope.core.program.MinSum;
import org.polarscope.core.program.Program;
import org.polarscope.core.tree.internal.lists.Decision;
import org.polarscope.core.tree.internal.lists.ListDecoder;
import org.polarscope.core.tree.internal.lists.Survivor;
import org.polarscope.core.tree.internal.nodes.Interpreter;
import org.polarscope.core.tree.internal.nodes.Move;

/** Decodes a link's frames one at a time, as simply as possible. It defines what the engine counts. An instance serves one thread. */
public final class Receiver {
    private final Link link;
    private final Program program;
    private final List<Move> moves;

    @Internal
    public Receiver(Link link) {
        link.checkDecoder();
        this.link = link;
        program = Program.of(link.tree());
        moves = program.moves();
    }

    /** A list's result is its best path that passes the CRC, or else its best path. */
    @Internal
    public Reception decode(double[] llrs, Consumer<Decision> observer) {
        float[] channel = MinSum.load(llrs, link.code().n(), link.arithmetic());
        float limit = link.arithmetic().internalLimit();
        if (!link.keepsPaths() || link.listing() == Link.ListUse.ADAPTIVE) {
            Interpreter single = new Interpreter(channel, limit);
            moves.forEach(single::run);
            if (!link.decoder().isList() || link.passesCrc(single.bits())) {
                return new Reception(link, single.bits(), List.of());
            }
        }
        List<Survivor> paths =
                new ListDecoder(program.tree(), link.framing().convolution(), limit).decode(channel, observer);
        Survivor chosen = paths.stream()
                .filter(path -> link.passesCrc(path.codeword()))
                .findFirst()
                .orElse(paths.get(0));
        return new Reception(link, chosen.codeword(), paths);
    }

    /** The wrong payload bits of a frame. For the bound on ML there are none unless the wrong word is the likelier. */
    @Internal
    public int bitErrors(byte[] sent, double[] llrs) {
        byte[] decoded = decode(llrs, decision -> {}).codeword();
        byte[] expected = link.layout().payload(sent);
        byte[] actual = link.layout().payload(decoded);
        int errors = IntStream.range(0, actual.length)
                .map(bit -> expected[bit] ^ actual[bit])
                .sum();
        return link.listing() == Link.ListUse.ML_BOUND && !isLikelier(decoded, sent, llrs) ? 0 : errors;
    }

    /** By the channel's own LLRs, however the decoder quantised them. */
    @Internal
    public static boolean isLikelier(byte[] word, byte[] other, double[] llrs) {
        double advantage = 0;
        for (int i = 0; i < llrs.length; i++) {
            advantage += (other[i] - word[i]) * llrs[i];
        }
        return advantage > 0;
    }
}
