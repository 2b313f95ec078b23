package org.polarscope.core.tree.internal.nodes;

import java.util.Optional;

/**
 * An instruction of the decoder. Its route through the processing unit determines what it computes.
 *
 * @param leftFrozen whether m0 gives G and Combine zeros rather than the left child's bits
 * @param unit the block that makes its decisions, if it makes any
 * @param why a sentence for someone who steps through it
 */
public record Operation(String name, Route route, boolean leftFrozen, Optional<Unit> unit, Cost cost, String why) {
    public enum Route {
        /** α → F → m1. */
        F,
        /** α → G → m1. */
        G,
        /** β1 → m3 → Combine. */
        COMBINE,
        /** α → G → its unit → m3 → Combine. */
        BEHIND_G,
        /** α → its unit → m2. */
        LEAF
    }

    public static final Operation F = new Operation(
            "F",
            Route.F,
            false,
            Optional.empty(),
            Cost.WORDS,
            "The left half is decoded first, and sees only the XOR of each pair: the signs multiply, and the weaker LLR limits how sure it is.");
    public static final Operation G = new Operation(
            "G",
            Route.G,
            false,
            Optional.empty(),
            Cost.WORDS,
            "The left half's bits are now known, so each pair gives two looks at the same right-half bit: b + a where β = 0, and b − a where β = 1.");
    public static final Operation G_0R = new Operation(
            "G_0R",
            Route.G,
            true,
            Optional.empty(),
            Cost.WORDS,
            "The left half is frozen, so its bits are 0 without decoding, and each pair's LLRs simply add.");
    public static final Operation COMBINE = new Operation(
            "Combine",
            Route.COMBINE,
            false,
            Optional.empty(),
            Cost.WIRING,
            "Both halves are decided. Encoding them again gives this node's bits, which its parent is waiting for.");
    public static final Operation COMBINE_0R = new Operation(
            "Combine_0R",
            Route.COMBINE,
            true,
            Optional.empty(),
            Cost.WIRING,
            "The left half is all 0, so this node's bits are the right half's, twice over.");

    public static Operation leaf(String name, Unit unit, Cost cost, String why) {
        return new Operation(name, Route.LEAF, false, Optional.of(unit), cost, why);
    }

    public static Operation behindG(String name, boolean leftFrozen, Unit unit, Cost cost, String why) {
        return new Operation(name, Route.BEHIND_G, leftFrozen, Optional.of(unit), cost, why);
    }

    public Rule rule() {
        return switch (route) {
            case F -> Rule.move(Move.MoveKind.F);
            case G -> Rule.move(leftFrozen ? Move.MoveKind.G_0R : Move.MoveKind.G);
            case COMBINE -> Rule.move(leftFrozen ? Move.MoveKind.COMBINE_0R : Move.MoveKind.COMBINE);
            case BEHIND_G -> Rule.onTheRight(leftFrozen, unit.orElseThrow().rule());
            case LEAF -> unit.orElseThrow().rule();
        };
    }

    public boolean uses(Unit block) {
        return unit.equals(Optional.of(block));
    }

    /** Whether it computes LLRs for a child, as opposed to its own node's bits. */
    public boolean descends() {
        return route == Route.F || route == Route.G;
    }

    /** Its name in a waveform, where all custom leaves share one. */
    public String mnemonic() {
        return unit.map(Unit::label).filter(Unit.CUSTOM_LABEL::equals).orElse(name);
    }
}
