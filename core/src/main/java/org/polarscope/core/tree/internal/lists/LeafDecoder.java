package org.polarscope.core.tree.internal.lists;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.polarscope.core.code.Encoder;
import org.polarscope.core.framing.internal.Layout;
import org.polarscope.core.tree.DecoderProfile;
import org.polarscope.core.tree.Node;
import org.polarscope.core.tree.internal.nodes.BasicNodes;
import org.polarscope.core.tree.internal.nodes.ListNodes;
import org.polarscope.core.tree.internal.nodes.Llrs;
import org.polarscope.core.tree.internal.nodes.NodeKind;

/** The paths' metrics through one frame, and what each kind of leaf does to them. */
final class LeafDecoder implements Leaves {
    private final int size;
    private final Consumer<Decision> observer;
    private float[] metrics = {0};

    /** Within a leaf, by slot: where each path entered, and its bits so far. */
    private int[] origins = {};

    private byte[][] words = {};

    /** By slot: the sums of its message bits so far, one bit for each class of index. Kept only if a check will need them. */
    private int[] sums = {0};

    private final boolean summing;

    LeafDecoder(DecoderProfile profile, Consumer<Decision> observer) {
        size = profile.paths();
        summing = !profile.parityChecks().isEmpty();
        this.observer = observer;
    }

    @Override
    public float metric(int slot) {
        return metrics[slot];
    }

    @Override
    public ListDecoder.Decided decide(Node leaf, float[][] llrs) {
        origins = IntStream.range(0, llrs.length).toArray();
        NodeKind kind = leaf.kind().plain();
        if (kind.equals(BasicNodes.RATE_0)) {
            advance(leaf, 0, true, each(slot -> repeated(slot, llrs[slot], 0)));
        } else if (kind.equals(ListNodes.CHECK)) {
            advance(
                    leaf,
                    0,
                    true,
                    each(slot -> repeated(
                            slot, llrs[slot], (sums[slot] >> (leaf.block().offset() % Layout.CHECK_PERIOD)) & 1)));
        } else if (kind.equals(BasicNodes.REP)) {
            List<Candidate> both = new ArrayList<>(each(slot -> repeated(slot, llrs[slot], likelier(llrs[slot]))));
            both.addAll(each(slot -> repeated(slot, llrs[slot], 1 - likelier(llrs[slot]))));
            advance(leaf, 0, true, both);
        } else {
            flipWeakest(leaf, llrs, kind.equals(BasicNodes.SPC));
        }
        if (summing && !kind.equals(ListNodes.CHECK)) {
            sums = IntStream.range(0, words.length)
                    .map(slot -> added(sums[origins[slot]], leaf.block().offset(), words[slot]))
                    .toArray();
        }
        return new ListDecoder.Decided(words, origins);
    }

    private static int added(int sums, int offset, byte[] word) {
        byte[] u = Encoder.transform(word);
        return IntStream.range(0, u.length)
                .map(i -> u[i] << ((offset + i) % Layout.CHECK_PERIOD))
                .reduce(sums, (a, b) -> a ^ b);
    }

    /** Rate-1 and SPC. An SPC's weakest bit is kept for mending the parity. */
    private void flipWeakest(Node leaf, float[][] llrs, boolean spc) {
        int length = leaf.block().length();
        int end = spc ? Math.min(size, length) : Math.min(length == 1 ? 1 : size - 1, length);
        int[][] weakest = Arrays.stream(llrs).map(LeafDecoder::weakestFirst).toArray(int[][]::new);
        words = Arrays.stream(llrs).map(LeafDecoder::signs).toArray(byte[][]::new);
        if (spc) {
            advance(leaf, 0, end == 1, each(slot -> mended(slot, llrs[slot], weakest[slot][0])));
        } else if (end == 0) {
            advance(leaf, 0, true, each(slot -> new Candidate(slot, metrics[slot], 0, llrs[slot], words[slot], -1)));
        }
        for (int round = spc ? 1 : 0; round < end; round++) {
            List<Candidate> kept = new ArrayList<>();
            List<Candidate> flipped = new ArrayList<>();
            for (int slot = 0; slot < metrics.length; slot++) {
                float[] own = llrs[origins[slot]];
                int position = weakest[origins[slot]][round];
                byte[] word = words[slot].clone();
                word[position] ^= 1;
                float penalty = Math.abs(own[position]);
                if (spc) {
                    int mender = weakest[origins[slot]][0];
                    penalty +=
                            word[mender] == Llrs.decide(own[mender]) ? Math.abs(own[mender]) : -Math.abs(own[mender]);
                    word[mender] ^= 1;
                }
                kept.add(new Candidate(slot, metrics[slot], 0, own, words[slot], position));
                flipped.add(new Candidate(slot, metrics[slot], penalty, own, word, position));
            }
            kept.addAll(flipped);
            advance(leaf, round, round == end - 1, kept);
        }
    }

    /**
     * Keeps the L lowest metrics, and of equal ones the earlier candidates. A path's cheaper choice stays in its slot, and
     * the costlier ones that survive take the free slots in order.
     */
    private void advance(Node leaf, int round, boolean last, List<Candidate> candidates) {
        boolean[] survives = new boolean[candidates.size()];
        IntStream.range(0, candidates.size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        index -> candidates.get(index).metric()))
                .limit(size)
                .forEach(index -> survives[index] = true);
        List<Candidate> survivors = new ArrayList<>();
        for (int slot = 0, spare = metrics.length; slot < Math.min(size, candidates.size()); slot++) {
            if (slot < metrics.length && survives[slot]) {
                survivors.add(candidates.get(slot));
            } else {
                while (!survives[spare]) {
                    spare++;
                }
                survivors.add(candidates.get(spare++));
            }
        }
        int[] entered = origins;
        origins = survivors.stream().mapToInt(one -> entered[one.parent()]).toArray();
        words = survivors.stream().map(Candidate::word).toArray(byte[][]::new);
        metrics = new float[survivors.size()];
        IntStream.range(0, metrics.length)
                .forEach(slot -> metrics[slot] = survivors.get(slot).metric());
        observer.accept(new Decision(leaf, round, last, candidates, survivors));
    }

    private List<Candidate> each(IntFunction<Candidate> choice) {
        return IntStream.range(0, metrics.length).mapToObj(choice).toList();
    }

    private Candidate mended(int slot, float[] llrs, int weakest) {
        byte[] word = words[slot];
        int parity = 0;
        for (byte bit : word) {
            parity ^= bit;
        }
        word[weakest] ^= (byte) parity;
        return new Candidate(slot, metrics[slot], parity * Math.abs(llrs[weakest]), llrs, word, weakest);
    }

    private Candidate repeated(int slot, float[] llrs, int bit) {
        byte[] word = new byte[llrs.length];
        Arrays.fill(word, (byte) bit);
        return new Candidate(slot, metrics[slot], against(llrs, bit), llrs, word, -1);
    }

    private static int likelier(float[] llrs) {
        return against(llrs, 1) < against(llrs, 0) ? 1 : 0;
    }

    /** Added in order of position. */
    private static float against(float[] llrs, int bit) {
        float sum = 0;
        for (float llr : llrs) {
            sum += Llrs.decide(llr) == bit ? 0 : Math.abs(llr);
        }
        return sum;
    }

    private static byte[] signs(float[] llrs) {
        byte[] word = new byte[llrs.length];
        IntStream.range(0, llrs.length).forEach(i -> word[i] = Llrs.decide(llrs[i]));
        return word;
    }

    /** The lowest position wins a tie. */
    private static int[] weakestFirst(float[] llrs) {
        long[] keys = new long[llrs.length];
        Arrays.setAll(keys, i -> (long) Float.floatToRawIntBits(Math.abs(llrs[i])) << Integer.SIZE | i);
        Arrays.sort(keys);
        int[] positions = new int[keys.length];
        Arrays.setAll(positions, i -> (int) keys[i]);
        return positions;
    }
}
