package org.polarscope.core.internal.link;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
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

    public Receiver(Link link) {
        this.link = link;
        program = Program.of(link.code(), link.decoder());
        moves = program.moves();
    }

    public Reception decode(double[] llrs) {
        return decode(llrs, decision -> {});
    }

    /** A list's result is its best path that passes the CRC, or else its best path. */
    public Reception decode(double[] llrs, Consumer<Decision> observer) {
        float[] channel = MinSum.load(llrs, link.code().n(), link.arithmetic());
        float limit = link.arithmetic().internalLimit();
        if (!link.decoder().isList() || link.listing() == Link.Listing.ADAPTIVE) {
            Interpreter single = new Interpreter(channel, limit);
            moves.forEach(single::run);
            boolean passes = passes(single.bits());
            if (passes || !link.decoder().isList()) {
                return new Reception(single.bits(), passes, List.of());
            }
        }
        List<Survivor> paths = new ListDecoder(program.tree(), limit).decode(channel, observer);
        Optional<Survivor> passing =
                paths.stream().filter(path -> passes(path.codeword())).findFirst();
        return new Reception(passing.orElse(paths.get(0)).codeword(), passing.isPresent(), paths);
    }

    /** The wrong payload bits of a frame. For the bound on ML there are none unless the wrong word is the likelier. */
    public int bitErrors(byte[] sent, double[] llrs) {
        byte[] decoded = decode(llrs).codeword();
        byte[] expected = link.layout().payload(sent);
        byte[] actual = link.layout().payload(decoded);
        int errors = IntStream.range(0, actual.length)
                .map(bit -> expected[bit] ^ actual[bit])
                .sum();
        return link.listing() == Link.Listing.ML_BOUND && !isLikelier(decoded, sent, llrs) ? 0 : errors;
    }

    /** By the channel's own LLRs, however the decoder quantised them. */
    public static boolean isLikelier(byte[] word, byte[] other, double[] llrs) {
        double advantage = 0;
        for (int i = 0; i < llrs.length; i++) {
            advantage += (other[i] - word[i]) * llrs[i];
        }
        return advantage > 0;
    }

    private boolean passes(byte[] codeword) {
        return link.layout().passes(codeword);
    }
}
