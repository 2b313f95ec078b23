package org.polarscope.core.link;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.polarscope.core.BadInputException;
import org.polarscope.core.internal.Internal;
import org.polarscope.core.program.MinSum;
import org.polarscope.core.program.Program;
import org.polarscope.core.tree.internal.flips.FlipDecoder;
import org.polarscope.core.tree.internal.flips.ScPass;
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
        if (link.decoder().maxPasses() > 1) {
            return flip(llrs);
        }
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

    private Reception flip(double[] llrs) {
        if (link.decoder().hasGenie()) {
            throw new BadInputException(
                    "The oracle bound must know what was sent, so it can only be simulated. Choose sc-flip.");
        }
        List<ScPass> passes = flipDecoder(llrs).decode(link.decoder().maxPasses() - 1, link::passesCrc);
        return new Reception(link, FlipDecoder.result(passes, link::passesCrc), List.of(), passes);
    }

    /** The link's decoder must visit every bit. */
    @Internal
    public FlipDecoder flipDecoder(double[] llrs) {
        return new FlipDecoder(
                link.code(),
                moves,
                MinSum.load(llrs, link.code().n(), link.arithmetic()),
                link.arithmetic().internalLimit());
    }

    /** What the engine counts for one frame. */
    public record FrameCount(int bitErrors, int extraPasses) {}

    @Internal
    public FrameCount count(byte[] sent, double[] llrs) {
        if (link.decoder().hasGenie()) {
            FlipDecoder decoder = flipDecoder(llrs);
            ScPass first = decoder.pass(OptionalInt.empty());
            if (Arrays.equals(link.payload(first.codeword()), link.payload(sent))) {
                return new FrameCount(0, 0);
            }
            return new FrameCount(bitErrors(decoder.pass(first.firstError(sent)).codeword(), sent, llrs), 1);
        }
        Reception reception = decode(llrs, decision -> {});
        return new FrameCount(
                bitErrors(reception.codeword(), sent, llrs),
                Math.max(0, reception.passes().size() - 1));
    }

    /** The wrong payload bits of a frame. For the bound on ML there are none unless the wrong word is the likelier. */
    @Internal
    public int bitErrors(byte[] sent, double[] llrs) {
        return count(sent, llrs).bitErrors();
    }

    private int bitErrors(byte[] decoded, byte[] sent, double[] llrs) {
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
