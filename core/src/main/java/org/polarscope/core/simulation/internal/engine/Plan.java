package org.polarscope.core.simulation.internal.engine;

import java.util.List;
import java.util.stream.Stream;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.convolution.Convolution;
import org.polarscope.core.link.Link;
import org.polarscope.core.link.Trial;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.program.Program;
import org.polarscope.core.tree.DecoderProfile;
import org.polarscope.core.tree.DecoderTree;
import org.polarscope.core.tree.internal.nodes.Move;

/** A code, its decoder and its noise, laid out for the inner loops. Threads share it. */
public final class Plan {
    final Link link;
    final Program program;
    final Arithmetic arithmetic;
    final int n;
    final double noise;

    /** Of a bit that is sent once. */
    final LlrSampler sampler;

    final long seed;

    /** Bit i of the code is bit i mod 32 of word i / 32. */
    final int[] informationMask;

    /** The positions at which errors are counted. */
    final int[] payloadMask;

    /** Whether those are positions of u rather than of the codeword. */
    final boolean countsInU;

    final Convolution convolution;

    /**
     * What a single path runs first: this plan, except for SC on a PAC code. Until its first wrong bit, that sees the LLRs of
     * the plain code with the same data, so the two fail on the same frames. Only those frames then need the convolution.
     */
    final Plan firstPass;

    /** Those that choose among a list's paths, and the others that a sent word obeys. */
    final PackedChecks checks;

    final PackedChecks constraints;

    /** By position. It is empty without rate matching. */
    final LlrSampler[] samplers;

    /** What turns a real LLR into the arithmetic's units. */
    final float scale;

    final Link.ListUse listing;

    /** Whether LLRs may be equal or 0. If not, a pruned tree decides as SC does, so SC-Flip's passes use one. */
    final boolean hasEqualLlrs;

    /** Empty unless the link keeps paths. */
    final ListSteps.ListStep[] listSteps;

    /** Each step's kind, by ordinal. */
    final int[] kinds;

    final int[] offsets;
    final int[] lengths;
    final int[] classes;

    /** The steps after these only combine whole words of bits, which is 32 times less work once they are packed. */
    final int rowSteps;

    /** Whether some step reads the bits of a frozen subtree, which no step writes. */
    final boolean readsFrozenBits;

    public Plan(Trial trial) {
        this(trial.link(), trial.noise(), trial.seed());
    }

    /** The steps are those of a single path, even if the decoder has a list. */
    public Plan(Link link, double noise, long seed) {
        link.checkDecoder();
        this.link = link;
        hasEqualLlrs = link.hasTies() || link.framing().matching().isPresent();
        boolean prunesFirstPass = link.decoder().maxPasses() > 1 && !hasEqualLlrs;
        program = Program.of((prunesFirstPass ? link.withDecoder(DecoderProfile.LOW_RATE) : link).tree());
        arithmetic = link.arithmetic();
        this.noise = noise;
        sampler = LlrSampler.of(link, noise, 1);
        scale = (float) (1 / arithmetic.real(1));
        this.seed = seed;
        PolarCode code = program.code();
        n = code.n();
        informationMask = mask(code);
        payloadMask = mask(n, link.layout().payloadPositions());
        countsInU = !link.framing().isSystematic();
        convolution = link.framing().convolution();
        checks = new PackedChecks(link.layout().checks());
        constraints = new PackedChecks(link.layout().constraints());
        samplers = LlrSampler.ifMatched(link, noise);
        listing = link.listing();
        listSteps =
                link.keepsPaths() ? ListSteps.of(listTree(), link.layout(), convolution) : new ListSteps.ListStep[0];
        List<Move> moves = program.moves();
        kinds = moves.stream().map(Move::kind).mapToInt(Enum::ordinal).toArray();
        offsets = moves.stream().mapToInt(step -> step.block().offset()).toArray();
        lengths = moves.stream().mapToInt(step -> step.block().length()).toArray();
        classes = moves.stream().mapToInt(Move::classes).toArray();
        int steps = moves.size();
        while (steps > 0 && combinesWords(moves.get(steps - 1))) {
            steps--;
        }
        rowSteps = steps;
        readsFrozenBits = moves.stream()
                .filter(step -> step.kind() == Move.MoveKind.COMBINE)
                .flatMap(step -> Stream.of(step.block().left(), step.block().right()))
                .anyMatch(half -> code.count(half.offset(), half.length()) == 0);
        firstPass =
                link.framing().isConvolved() && !link.decoder().isList() ? new Plan(unconvolved(), noise, seed) : this;
    }

    /** Where no LLRs tie, SC on a PAC code decides as a pruned list of one does, which is quicker. */
    private DecoderTree listTree() {
        return link.decoder().isList() || hasEqualLlrs
                ? program.tree()
                : link.withDecoder(DecoderProfile.FAST_SSCL.withListSize(1)).tree();
    }

    /** Where LLRs tie, only SC itself fails on the same frames. */
    private Link unconvolved() {
        Link plain = link.withFraming(
                link.framing().withConvolution(Convolution.NONE).inU());
        return hasEqualLlrs ? plain : plain.quickest();
    }

    /** The frames in one unit of work: about a millisecond's worth, and a whole number of batches at any width. */
    public static int chunk(int n) {
        return Math.max(64, Math.min(1024, (1 << 18) / n));
    }

    /** A list's unit of work is about ten milliseconds' worth at most, unless that is less than a row of frames. */
    public static int chunk(Link link) {
        int n = link.code().n();
        return Math.min(chunk(n), Math.max(16, (1 << 22) / n / link.decoder().paths()));
    }

    /** Whether a single path decodes every frame, alone or before the list. */
    boolean startsWithOnePath() {
        return !link.decoder().isList() || listing == Link.ListUse.ADAPTIVE;
    }

    /** The wrong payload bits, from the sum of two packed codewords, which it overwrites. */
    int errorsIn(int[] difference) {
        // A Rep leaf fills a whole word, even if the code is shorter.
        difference[0] &= -1 >>> Math.max(0, Integer.SIZE - n);
        for (int word = 0; countsInU && word < difference.length; word++) {
            for (int stage = 0; stage < VectorSource.LEFT_HALVES.length; stage++) {
                difference[word] ^= (difference[word] >>> (1 << stage)) & VectorSource.LEFT_HALVES[stage];
            }
        }
        for (int half = 1; countsInU && half < difference.length; half *= 2) {
            for (int word = 0; word < difference.length; word++) {
                difference[word] ^= (word & half) == 0 ? difference[word + half] : 0;
            }
        }
        convolution.undoPacked(difference);
        int errors = 0;
        for (int word = 0; word < difference.length; word++) {
            errors += Integer.bitCount(difference[word] & payloadMask[word]);
        }
        return errors;
    }

    private static boolean combinesWords(Move step) {
        return (step.kind() == Move.MoveKind.COMBINE || step.kind() == Move.MoveKind.COMBINE_0R)
                && step.block().length() > Integer.SIZE;
    }

    static int[] mask(PolarCode code) {
        return mask(code.n(), code.information());
    }

    static int[] mask(int n, int[] positions) {
        int[] words = new int[Math.max(1, n / Integer.SIZE)];
        for (int bit : positions) {
            words[bit / Integer.SIZE] |= 1 << bit;
        }
        return words;
    }
}
