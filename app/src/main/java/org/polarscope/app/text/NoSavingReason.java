package org.polarscope.app.text;

import java.util.Optional;
import org.polarscope.core.alteration.Criterion;
import org.polarscope.core.alteration.Match;
import org.polarscope.core.alteration.Suggestion;
import org.polarscope.core.code.Block;
import org.polarscope.core.tree.DecoderProfile;
import org.polarscope.core.tree.DecoderTree;
import org.polarscope.core.tree.Node;

/** Says why an edit that matches a criterion saves no time. The criteria are patterns, and take no account of the decoder or of the neighbours. */
public final class NoSavingReason {
    private NoSavingReason() {}

    /** Sentences about an edit of the tree's code. Empty if the edit saves cycles or matches no criterion. */
    public static Optional<String> why(DecoderTree tree, Suggestion suggestion) {
        if (suggestion.cycleDelta() < 0 || suggestion.matches().isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(suggestion.matches().stream()
                .filter(match -> tree.cyclesAfter(match.edit()) >= tree.cycles())
                .findFirst()
                .map(match -> (match.edit().equals(suggestion.edit())
                                ? ""
                                : subject(tree, match) + " saves nothing even alone. ")
                        + alone(tree, match))
                .orElseGet(() -> takenBack(tree, suggestion.matches().get(0))));
    }

    private static String subject(DecoderTree tree, Match match) {
        return match.fits(tree.profile())
                ? "Criterion " + match.criterion().number()
                : "The edit of " + Phrases.range(match.footprint());
    }

    private static String takenBack(DecoderTree tree, Match match) {
        return subject(tree, match) + " alone would save "
                + Decoders.time(tree.profile(), tree.cycles() - tree.cyclesAfter(match.edit()))
                + ", but the rest of the edit takes that back.";
    }

    private static String alone(DecoderTree tree, Match match) {
        DecoderProfile decoder = tree.profile();
        if (decoder.visitsEveryBit()) {
            return decoder.family() + " visits every bit, whatever the pattern.";
        }
        DecoderTree edited = DecoderTree.of(tree.code().apply(match.edit()), decoder);
        Node before = changed(tree, edited, match.footprint());
        Node after = edited.covering(before.block());
        boolean renamed = !before.name().equals(after.name());
        String change = Phrases.capitalised(Phrases.range(before.block())) + " go from "
                + cost(decoder, before, renamed) + " to " + cost(decoder, after, renamed) + ".";
        return cause(decoder, match, before).map(cause -> cause + " " + change).orElse(change);
    }

    /** On the way down to the matched block, the first node whose kind changes, or else the last. */
    private static Node changed(DecoderTree tree, DecoderTree edited, Block matched) {
        Node node = tree.root();
        while (node.kind().equals(edited.covering(node.block()).kind())) {
            Node child = node.block().left().contains(matched) ? node.left() : node.right();
            if (child == null || !child.block().contains(matched)) {
                break;
            }
            node = child;
        }
        return node;
    }

    private static Optional<String> cause(DecoderProfile decoder, Match match, Node before) {
        if (!Decoders.countsCycles(decoder) && match.edit().deltaK() > 0) {
            return Optional.of("A list forks on information bits, and this adds to them.");
        }
        if (before.left() == null && before.right() == null && match.criterion() != Criterion.RSPC_TO_R1) {
            return Optional.of("This decoder already has a leaf for the old pattern.");
        }
        if (!match.fits(decoder)) {
            return Optional.empty();
        }
        return switch (match.criterion()) {
            case R1_01_TO_RSPC, REP_SPC_TO_RSPC ->
                Optional.of("The new SPC is not a right half, so no parent absorbs it.")
                        .filter(unused -> match.block().isLeftChild());
            case RSPC_TO_R1 ->
                Optional.of(match.footprint().length())
                        .filter(length -> decoder.spcDepth(length) == 0)
                        .map(length -> "An SPC of " + length + " bits has no pipeline cycles to save.");
            case ZERO_R_01_TO_REP, REP_TO_RATE_0, REP_REP_SPC_TO_ZERO_REP_SPC, REP_REP1_TO_ZERO_REP_SPC ->
                Optional.empty();
        };
    }

    private static String cost(DecoderProfile decoder, Node node, boolean named) {
        return Decoders.time(decoder, node.subtreeCycles()) + (named ? " as " + node.name() : "");
    }
}
