package org.polarscope.app.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.polarscope.core.alteration.Advisor;
import org.polarscope.core.alteration.Match;
import org.polarscope.core.alteration.Suggestion;
import org.polarscope.core.code.Block;
import org.polarscope.core.code.Edit;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.tree.DecoderTree;
import org.polarscope.core.tree.Node;

/**
 * An edit in the terms of one decoder: the criteria whose nodes it has, and otherwise the leaves that change in its tree.
 *
 * @param criteria the matches that fit the decoder
 * @param changes the other blocks whose edit saves time
 * @param rest the bits that belong to neither
 */
public record EditWords(DecoderTree tree, List<Match> criteria, List<LeafChange> changes, Edit rest) {
    private static final int MAX_NAMED_LEAVES = 3;
    private static final int MAX_EXPLAINED = 2;

    /** A block with its leaves before and after the edit, such as "Rep + SPC → SPC". */
    public record LeafChange(Block block, Edit edit, String leaves) {
        public String sentence() {
            return Phrases.capitalised(Phrases.range(block)) + ": " + leaves + ".";
        }
    }

    /** A criterion or a change, such as "Rep → rate-0: freeze 191", with its pattern before and after. */
    public record Part(String title, String patterns) {}

    public static EditWords of(DecoderTree tree, Suggestion suggestion) {
        List<Match> criteria = suggestion.matches().stream()
                .filter(match -> match.fits(tree.profile()))
                .toList();
        Set<Integer> rest = new TreeSet<>();
        Arrays.stream(suggestion.edit().bits()).forEach(rest::add);
        criteria.forEach(match -> Arrays.stream(match.edit().bits()).forEach(rest::remove));
        List<LeafChange> changes = List.of();
        if (!rest.isEmpty() && !tree.profile().visitsEveryBit() && !Advisor.usesCriteriaAlone(tree.profile())) {
            changes = changes(tree, toggling(tree, rest));
            changes.forEach(change -> Arrays.stream(change.edit().bits()).forEach(rest::remove));
        }
        return new EditWords(tree, criteria, changes, toggling(tree, rest));
    }

    public List<Part> parts() {
        PolarCode code = tree.code();
        return Stream.concat(
                        criteria.stream()
                                .map(match -> new Part(Phrases.match(match), Phrases.beforeAndAfter(code, match))),
                        changes.stream()
                                .map(change -> new Part(
                                        change.leaves + ": " + Phrases.edit(change.edit),
                                        Phrases.pattern(code.pattern(change.block)) + " → "
                                                + Phrases.pattern(
                                                        code.apply(change.edit).pattern(change.block)))))
                .toList();
    }

    /** The bits outside every part, or empty. They can be of any reliability, so the words claim none. */
    public String balancing() {
        if (rest.isEmpty()) {
            return "";
        }
        return criteria.isEmpty() && changes.isEmpty()
                ? Phrases.capitalised(Phrases.edit(rest))
                : "To balance k: " + Phrases.edit(rest);
    }

    /** The whole edit on one line. */
    public String title() {
        return Stream.concat(parts().stream().map(Part::title), Stream.of(balancing()))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(". "));
    }

    /** Why the first parts save time, or empty. */
    public String explanation() {
        return Stream.concat(
                        criteria.stream()
                                .map(Match::criterion)
                                .distinct()
                                .map(one -> one.label() + ": " + one.explanation()),
                        changes.stream()
                                .map(change -> Phrases.capitalised(Phrases.range(change.block)) + ": " + change.leaves
                                        + " saves "
                                        + Decoders.time(tree.profile(), tree.cycles() - tree.cyclesAfter(change.edit))
                                        + "."))
                .limit(MAX_EXPLAINED)
                .collect(Collectors.joining("  "));
    }

    /** Sentences such as "Bits 8–15: Rep + SPC → SPC.", or empty. */
    private String changed() {
        return changes.stream().limit(MAX_EXPLAINED).map(LeafChange::sentence).collect(Collectors.joining(" "));
    }

    /**
     * What an edit matches and changes, or empty.
     *
     * @param matches the words before the criteria, such as "That matches"
     * @param separator goes between sentences
     */
    public static String summary(DecoderTree tree, Suggestion suggestion, String matches, String separator) {
        EditWords words = of(tree, suggestion);
        String matched = words.criteria.isEmpty()
                ? ""
                : matches + " " + Phrases.criteria(words.criteria)
                        + NoSavingReason.why(tree, suggestion)
                                .map(why -> ", but saves nothing. " + why)
                                .orElse(".");
        return (matched + " " + words.changed()).strip().replace(". ", "." + separator);
    }

    private static List<LeafChange> changes(DecoderTree tree, Edit edit) {
        DecoderTree edited = DecoderTree.of(tree.code().apply(edit), tree.profile());
        Map<Block, List<Integer>> bitsByBlock = new LinkedHashMap<>();
        for (int bit : edit.bits()) {
            Block before = decodedWith(tree, bit);
            Block after = decodedWith(edited, bit);
            bitsByBlock
                    .computeIfAbsent(before.contains(after) ? before : after, unused -> new ArrayList<>())
                    .add(bit);
        }
        List<LeafChange> changes = new ArrayList<>();
        bitsByBlock.forEach((block, bits) -> {
            Edit own = toggling(tree, bits);
            if (tree.cyclesAfter(own) < tree.cycles()) {
                changes.add(new LeafChange(block, own, named(tree, block) + " → " + named(edited, block)));
            }
        });
        return changes;
    }

    /** The bit's leaf, or the half that a fused node decodes itself. */
    private static Block decodedWith(DecoderTree tree, int bit) {
        Node node = tree.covering(new Block(bit, 1));
        if (isLeaf(node)) {
            return node.block();
        }
        return node.block().left().contains(bit)
                ? node.block().left()
                : node.block().right();
    }

    private static String named(DecoderTree tree, Block block) {
        List<String> names = leaves(tree, block).toList();
        return names.size() > MAX_NAMED_LEAVES ? names.size() + " leaves" : String.join(" + ", names);
    }

    private static Stream<String> leaves(DecoderTree tree, Block block) {
        if (tree.code().count(block.offset(), block.length()) == 0) {
            return Stream.of("rate-0");
        }
        Node node = tree.covering(block);
        return isLeaf(node) || !node.block().equals(block)
                ? Stream.of(node.name())
                : Stream.concat(leaves(tree, block.left()), leaves(tree, block.right()));
    }

    private static boolean isLeaf(Node node) {
        return node.left() == null && node.right() == null;
    }

    private static Edit toggling(DecoderTree tree, Collection<Integer> bits) {
        return Edit.toggling(
                tree.code(), bits.stream().mapToInt(Integer::intValue).toArray());
    }
}
