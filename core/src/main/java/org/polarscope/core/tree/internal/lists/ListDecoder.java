package org.polarscope.core.tree.internal.lists;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.polarscope.core.convolution.Convolution;
import org.polarscope.core.tree.DecoderTree;
import org.polarscope.core.tree.Node;
import org.polarscope.core.tree.internal.nodes.Llrs;

/**
 * Successive cancellation on up to L paths. Arrays are never changed once made, so paths share them freely. An instance
 * serves one thread.
 */
public final class ListDecoder {
    /** For each slot, a node's bits, and the slot that the path had when it entered the node. */
    @SuppressWarnings("ArrayRecordComponent")
    record Decided(byte[][] words, int[] origins) {}

    private final DecoderTree tree;
    private final float limit;
    private final Convolution convolution;

    /** @param limit the magnitude at which G saturates. Metrics never do. */
    public ListDecoder(DecoderTree tree, Convolution convolution, float limit) {
        this.convolution = convolution;
        this.tree = tree;
        this.limit = limit;
    }

    /** Best first, and the lowest slot wins a tie. */
    public List<Survivor> decode(float[] channel, Consumer<Decision> observer) {
        Leaves leaves = convolution.equals(Convolution.NONE)
                ? new LeafDecoder(tree.profile(), observer)
                : new ConvolvedLeaves(tree.profile(), convolution, observer);
        byte[][] words = decode(tree.root(), new float[][] {channel}, leaves).words;
        return IntStream.range(0, words.length)
                .mapToObj(slot -> new Survivor(slot, leaves.metric(slot), words[slot]))
                .sorted(Comparator.comparingDouble(Survivor::metric))
                .toList();
    }

    private Decided decode(Node node, float[][] in, Leaves leaves) {
        Node leftNode = node.left();
        Node rightNode = node.right();
        if (leftNode == null || rightNode == null) {
            return leaves.decide(node, in);
        }
        int half = node.block().length() / 2;
        float[][] down = new float[in.length][half];
        for (int slot = 0; slot < down.length; slot++) {
            for (int i = 0; i < half; i++) {
                down[slot][i] = Llrs.f(in[slot][i], in[slot][i + half]);
            }
        }
        Decided left = decode(leftNode, down, leaves);
        down = new float[left.words.length][half];
        for (int slot = 0; slot < down.length; slot++) {
            float[] own = in[left.origins[slot]];
            for (int i = 0; i < half; i++) {
                down[slot][i] = Llrs.g(own[i], own[i + half], left.words[slot][i], limit);
            }
        }
        Decided right = decode(rightNode, down, leaves);
        Decided whole = new Decided(new byte[right.words.length][2 * half], new int[right.words.length]);
        for (int slot = 0; slot < right.words.length; slot++) {
            whole.origins[slot] = left.origins[right.origins[slot]];
            for (int i = 0; i < half; i++) {
                whole.words[slot][i] = (byte) (left.words[right.origins[slot]][i] ^ right.words[slot][i]);
                whole.words[slot][i + half] = right.words[slot][i];
            }
        }
        return whole;
    }
}
