package org.polarscope.core.tree.internal.lists;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Consumer;
import org.polarscope.core.code.Encoder;
import org.polarscope.core.convolution.Convolution;
import org.polarscope.core.tree.DecoderProfile;
import org.polarscope.core.tree.Node;

/**
 * The leaves of a PAC code. A leaf's frozen bits come first, so a path's words there are the plain leaf's plus one
 * <i>base word</i>: the one that it would have if v were 0 throughout the leaf. This inverts the LLRs where the base word
 * is 1, decodes the leaf as usual, and adds the base word back.
 */
final class ConvolvedLeaves implements Leaves {
    private final Convolution convolution;
    private final Consumer<Decision> observer;
    private final LeafDecoder plain;

    /** By slot: each path's register, and within a leaf its base word. */
    private int[] registers = {0};

    private byte[][] bases = {};

    ConvolvedLeaves(DecoderProfile profile, Convolution convolution, Consumer<Decision> observer) {
        this.convolution = convolution;
        this.observer = observer;
        plain = new LeafDecoder(profile, this::follow);
    }

    @Override
    public float metric(int slot) {
        return plain.metric(slot);
    }

    @Override
    public ListDecoder.Decided decide(Node leaf, float[][] llrs) {
        bases = new byte[llrs.length][];
        Arrays.setAll(bases, slot -> base(registers[slot], leaf.block().length()));
        float[][] inverted = new float[llrs.length][];
        Arrays.setAll(inverted, slot -> inverted(llrs[slot], bases[slot]));

        ListDecoder.Decided decided = plain.decide(leaf, inverted);

        byte[][] words = new byte[bases.length][];
        Arrays.setAll(words, slot -> sum(decided.words()[slot], bases[slot]));
        int[] entered = registers;
        registers = new int[words.length];
        Arrays.setAll(
                registers, slot -> convolution.after(entered[decided.origins()[slot]], Encoder.transform(words[slot])));
        return new ListDecoder.Decided(words, decided.origins());
    }

    /** Moves the base words with their paths, and tells the observer of the true LLRs and words. */
    private void follow(Decision decision) {
        byte[][] before = bases;
        bases = decision.survivors().stream().map(one -> before[one.parent()]).toArray(byte[][]::new);
        IdentityHashMap<Candidate, Candidate> restored = new IdentityHashMap<>();
        List<Candidate> candidates = restore(decision.candidates(), before, restored);
        List<Candidate> survivors = restore(decision.survivors(), before, restored);
        observer.accept(new Decision(decision.leaf(), decision.round(), decision.last(), candidates, survivors));
    }

    private static List<Candidate> restore(
            List<Candidate> candidates, byte[][] bases, IdentityHashMap<Candidate, Candidate> restored) {
        return candidates.stream()
                .map(candidate -> restored.computeIfAbsent(
                        candidate,
                        one -> new Candidate(
                                one.parent(),
                                one.before(),
                                one.penalty(),
                                inverted(one.llrs(), bases[one.parent()]),
                                sum(one.word(), bases[one.parent()]),
                                one.position())))
                .toList();
    }

    private static byte[] base(int register, int length) {
        byte[] u = new byte[length];
        for (int i = 0; i < Math.min(length, Integer.SIZE); i++) {
            u[i] = (byte) ((register >>> i) & 1);
        }
        return Encoder.transform(u);
    }

    private static float[] inverted(float[] llrs, byte[] where) {
        float[] inverted = new float[llrs.length];
        for (int i = 0; i < llrs.length; i++) {
            inverted[i] = where[i] == 0 ? llrs[i] : 0 - llrs[i];
        }
        return inverted;
    }

    private static byte[] sum(byte[] word, byte[] other) {
        byte[] sum = new byte[word.length];
        for (int i = 0; i < word.length; i++) {
            sum[i] = (byte) (word[i] ^ other[i]);
        }
        return sum;
    }
}
