package org.polarscope.app.exercise;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.polarscope.app.exercise.ExerciseStep.Notation;
import org.polarscope.app.exercise.ExerciseStep.WorkedValue;
import org.polarscope.app.exercise.PrunedTree.CostedNode;
import org.polarscope.app.text.Phrases;
import org.polarscope.core.code.Block;
import org.polarscope.core.code.Edit;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.tree.DecoderProfile;

/** Prune a tree and count its cycles, or find the swap that saves the most of them. The decoder is the textbooks' Fast-SSC. */
final class TreeExercise {
    private static final String LETTERS = "ABC";
    /** By N. A tree has this many leaves, or one more, so that all students have about the same work. */
    private static final Map<Integer, Integer> LEAVES = Map.of(8, 3, 16, 4, 32, 7, 64, 12);

    private static final String RULES =
            "In a pattern, 1 is an information bit and 0 a frozen one. Start at the root. A node is a leaf if its pattern is "
                    + "rate-0 (all 0), rate-1 (all 1), Rep (0…01, which includes 01) or SPC (01…1, from 4 bits up). Any other node splits into halves. "
                    + "For a node of n bits, w is n/P, rounded up. Rate-0 and rate-1 leaves take no cycles, and Rep and SPC leaves take w. "
                    + "A node that splits takes w for F and w for G, but skips the F or G into a rate-0 half. Nothing else takes time.";

    private TreeExercise() {}

    static Optional<Exercise> cycles(int n, Random random) {
        return tree(n, random)
                .map(tree -> new Exercise(
                        ExerciseKind.CYCLES,
                        given(tree),
                        Exercise.fields("cycles", tree.cycles()),
                        introduce(tree) + "Prune its tree, name the leaves, and count the cycles.",
                        RULES,
                        counting(tree, "Cycles"),
                        new TreePicture(tree, false, Map.of()),
                        new TreePicture(tree, true, Map.of()),
                        Exercise.NO_DIAGNOSIS));
    }

    static Optional<Exercise> swap(int n, Random random) {
        return tree(n, random).flatMap(tree -> swap(tree, random));
    }

    private static Optional<Exercise> swap(PrunedTree tree, Random random) {
        PolarCode code = tree.code();
        List<Integer> ranking = RandomCodes.ranking(code.n());
        List<Integer> information = ranking.stream().filter(code::isInformation).toList();
        List<Integer> frozen =
                ranking.stream().filter(bit -> !code.isInformation(bit)).toList();
        // Only bits near the border between the two sets are offered, as a designer would choose them.
        int border = Math.min(5, Math.min(information.size(), frozen.size()));
        List<Integer> freeze = RandomCodes.some(LETTERS.length(), border, random).stream()
                .map(i -> information.get(code.k() - 1 - i))
                .toList();
        List<Integer> unfreeze = RandomCodes.some(LETTERS.length(), border, random).stream()
                .map(frozen::get)
                .toList();
        List<PrunedTree> after = IntStream.range(0, LETTERS.length())
                .mapToObj(i -> new PrunedTree(
                        code.apply(new Edit(List.of(freeze.get(i)), List.of(unfreeze.get(i)))), tree.decoder()))
                .toList();
        List<Integer> order = RandomCodes.ascending(
                after.stream().mapToDouble(PrunedTree::cycles).toArray());
        int best = order.get(0);
        int fewest = after.get(best).cycles();
        if (fewest >= tree.cycles() || fewest == after.get(order.get(1)).cycles()) {
            return Optional.empty();
        }
        List<ExerciseStep> steps = new ArrayList<>(counting(tree, "Cycles before any swap"));
        List<Map<String, Object>> offered = new ArrayList<>();
        Map<Integer, String> marks = new HashMap<>();
        StringBuilder task = new StringBuilder(introduce(tree));
        for (int i = 0; i < after.size(); i++) {
            String letter = letter(i);
            offered.add(Exercise.fields("swap", letter, "freeze", freeze.get(i), "unfreeze", unfreeze.get(i)));
            marks.put(freeze.get(i), letter);
            marks.put(unfreeze.get(i), letter);
            task.append("Swap " + letter + " freezes bit " + freeze.get(i) + " and unfreezes bit " + unfreeze.get(i)
                    + ". ");
            PrunedTree swapped = after.get(i);
            steps.add(ExerciseStep.single(
                    "Cycles after swap " + letter,
                    Notation.INTEGERS,
                    swapped.cycles(),
                    swapped.leaves().stream()
                                    .map(leaf -> swapped.code().pattern(leaf.block()) + " (" + leaf.name() + ")")
                                    .collect(Collectors.joining(", ", "The leaves become ", ". "))
                            + total(swapped)));
        }
        steps.add(ExerciseStep.single(
                "Best swap",
                Notation.WORDS,
                letter(best),
                "From " + tree.cycles() + " cycles, A, B and C lead to "
                        + Phrases.join(after.stream().map(PrunedTree::cycles).toList(), ", ") + ". So " + letter(best)
                        + " saves the most, which is " + (tree.cycles() - fewest) + "."));
        Map<String, Object> given = new LinkedHashMap<>(given(tree));
        given.put("swaps", offered);
        return Optional.of(new Exercise(
                ExerciseKind.SWAP,
                given,
                Exercise.fields(
                        "swap",
                        letter(best),
                        "freeze",
                        freeze.get(best),
                        "unfreeze",
                        unfreeze.get(best),
                        "cycles",
                        fewest),
                task + "Which one saves the most cycles? Give its letter.",
                RULES,
                steps,
                new TreePicture(tree, false, marks),
                new TreePicture(tree, true, marks),
                Exercise.NO_DIAGNOSIS));
    }

    private static String letter(int index) {
        return LETTERS.substring(index, index + 1);
    }

    private static Optional<PrunedTree> tree(int n, Random random) {
        PrunedTree tree = new PrunedTree(
                RandomCodes.code(n, 3 * n / 8 + random.nextInt(n / 4 + 1), random),
                DecoderProfile.FOUR_NODE.withParallelism(Math.max(2, n / 8) << random.nextInt(2)));
        int extra = tree.leaves().size() - Objects.requireNonNull(LEAVES.get(n));
        // In a longer code, leaves of one bit would be too close to label.
        boolean legible =
                n == 8 || tree.leaves().stream().allMatch(leaf -> leaf.block().length() >= Math.max(2, n / 16));
        return (extra == 0 || extra == 1) && legible ? Optional.of(tree) : Optional.empty();
    }

    private static Map<String, Object> given(PrunedTree tree) {
        return Exercise.fields(
                "n",
                tree.code().n(),
                "information",
                RandomCodes.information(tree.code()),
                "decoder",
                tree.decoder().id(),
                "parallelism",
                tree.decoder().parallelism());
    }

    private static String introduce(PrunedTree tree) {
        return "A code of length N = " + tree.code().n() + " has the pattern " + tree.pattern()
                + ". Its four-node Fast-SSC decoder reads P = " + tree.decoder().parallelism() + " LLRs in a cycle. ";
    }

    private static List<ExerciseStep> counting(PrunedTree tree, String label) {
        List<CostedNode> leaves = tree.leaves();
        return List.of(
                ExerciseStep.of("Types of the leaves, from the left", Notation.WORDS, leaves.size(), i -> {
                    CostedNode leaf = leaves.get(i);
                    return new WorkedValue(
                            leaf.name(),
                            "The pattern " + tree.code().pattern(leaf.block()) + " of " + bits(leaf) + " is "
                                    + leaf.name() + ".");
                }),
                ExerciseStep.of("Cycles of each leaf", Notation.INTEGERS, leaves.size(), i -> {
                    CostedNode leaf = leaves.get(i);
                    return new WorkedValue(
                            String.valueOf(leaf.cycles()),
                            "The " + leaf.name() + " of " + bits(leaf) + " takes "
                                    + (leaf.cycles() == 0 ? "none." : "w = " + leaf.cycles() + "."));
                }),
                ExerciseStep.single(
                        "Cycles of all F and G steps",
                        Notation.INTEGERS,
                        sum(tree.splits()),
                        tree.splits().stream()
                                .map(node -> "The node of " + bits(node) + " has w = "
                                        + tree.decoder().words(node.block().length()) + " and runs " + node.name()
                                        + ": " + node.cycles() + ".")
                                .collect(Collectors.joining(" "))),
                ExerciseStep.single(label, Notation.INTEGERS, tree.cycles(), total(tree)));
    }

    private static String total(PrunedTree tree) {
        return "The leaves take " + sum(tree.leaves()) + " and the F and G steps take " + sum(tree.splits())
                + ", which makes " + tree.cycles() + ".";
    }

    private static int sum(List<CostedNode> nodes) {
        return nodes.stream().mapToInt(CostedNode::cycles).sum();
    }

    private static String bits(CostedNode node) {
        Block block = node.block();
        return block.length() == 1 ? "bit " + block.offset() : "bits " + block.offset() + " to " + (block.end() - 1);
    }
}
