package org.polarscope.core.alteration.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.construction.ErrorProbabilities;
import org.polarscope.core.tree.DecoderProfile;
import org.polarscope.core.tree.DecoderTree;
import org.polarscope.core.tree.Node;

/**
 * The patterns of one length, as far as the classifier can tell them apart from above. A few are special: all frozen,
 * all information, SPC, a leaf's pattern, or a half of a longer special one. All others behave alike, and form one more
 * class, for which any of them can stand. What a pair of classes becomes is found by asking the classifier itself.
 */
public final class PatternClasses {
    /**
     * How two halves join.
     *
     * @param special the class of the whole, or −1 for the general class
     * @param allowed whether the hardware has the node's own instruction
     */
    public record Join(
            int left,
            int right,
            int special,
            int ownCycles,
            boolean visitsLeft,
            boolean visitsRight,
            boolean allowed) {}

    public final List<String> special;
    public final List<Join> joins = new ArrayList<>();

    private PatternClasses(List<String> special) {
        this.special = special;
    }

    /**
     * By stage, from single bits up to the code's length. Shortened bits make frozen right halves, which the published
     * hardware has no instruction for, so with them every instruction is allowed.
     */
    public static List<PatternClasses> of(ErrorProbabilities probabilities, DecoderProfile placed) {
        int n = probabilities.n();
        boolean shortened = IntStream.range(0, n).anyMatch(probabilities::isBarred);
        DecoderProfile decoder = placed.withParityChecks(List.of());
        List<PatternClasses> levels = new ArrayList<>();
        List<String> longer = List.of();
        for (int length = n; length >= 1; length /= 2) {
            Set<String> special = new TreeSet<>(decoder.leafPatterns(length));
            special.addAll(decoder.nodes().halfPatterns(length));
            special.addAll(List.of("0".repeat(length), "1".repeat(length), "0" + "1".repeat(length - 1)));
            for (String whole : longer) {
                special.addAll(List.of(whole.substring(0, length), whole.substring(length)));
            }
            longer = List.copyOf(special);
            levels.add(0, new PatternClasses(longer));
        }
        for (int stage = 1; stage < levels.size(); stage++) {
            levels.get(stage).learnJoins(levels.get(stage - 1).representatives(), decoder, shortened);
        }
        return levels;
    }

    private void learnJoins(List<String> halves, DecoderProfile decoder, boolean anyInstruction) {
        for (int left = 0; left < halves.size(); left++) {
            for (int right = 0; right < halves.size(); right++) {
                String pattern = halves.get(left) + halves.get(right);
                DecoderTree tree = DecoderTree.of(PolarCode.ofPattern(pattern), decoder);
                Node node = tree.root();
                joins.add(new Join(
                        left,
                        right,
                        special.indexOf(pattern),
                        node.ownCycles(),
                        node.left() != null,
                        node.right() != null,
                        anyInstruction || !tree.isOutsideHardware(node)));
            }
        }
    }

    /** The special patterns, then a general one if there is any. */
    private List<String> representatives() {
        int length = special.get(0).length();
        Stream<String> general = IntStream.range(0, 1 << Math.min(length, 16))
                .mapToObj(Integer::toBinaryString)
                .map(bits -> "0".repeat(length - bits.length()) + bits)
                .filter(pattern -> !special.contains(pattern))
                .limit(1);
        return Stream.concat(special.stream(), general).toList();
    }
}
