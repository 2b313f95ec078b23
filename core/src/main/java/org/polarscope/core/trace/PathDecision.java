package org.polarscope.core.trace;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.polarscope.core.code.Block;

/**
 * One decision of a list decoder, which all its paths make at once: on frozen bits, on a parity, or by forking. Each is one turn of the list.
 *
 * @param round 0 for a leaf's first turn
 * @param step the step of the schedule that finishes it
 * @param branches in order of place
 */
public record PathDecision(Block leaf, Action kind, int round, int step, List<Branch> branches) {
    /** What is decided. */
    public enum Action {
        FROZEN,
        /** Frozen bits of a PAC code, which each path sets from its earlier ones, and some path not to 0. */
        CONVOLVED,
        /** A parity-check bit, which each path sets from its earlier ones. */
        CHECK,
        /** A rate-1 leaf that a list of one takes by its signs. */
        SIGNS,
        PARITY,
        BIT,
        REP,
        RATE_1,
        SPC;

        public boolean forks() {
            return this != FROZEN && this != CONVOLVED && this != CHECK && this != SIGNS && this != PARITY;
        }
    }

    /** Whether each branch has a bit of its own to show: at a fork, or at one frozen bit of a PAC code. */
    public boolean hasBits() {
        return kind.forks() || (kind == Action.CONVOLVED && leaf.length() == 1);
    }

    /** Best first. */
    public List<Branch> ranked() {
        return branches.stream().sorted(Comparator.comparingInt(Branch::rank)).toList();
    }

    public int kept() {
        return (int) branches.stream().filter(Branch::kept).count();
    }

    public Optional<Branch> sent() {
        return branches.stream().filter(Branch::sent).findFirst();
    }

    boolean keepsSent() {
        return sent().filter(Branch::kept).isPresent();
    }

    /** Whether the sent path is the worse of its parent's two choices, which SC would not take. */
    boolean isDetour() {
        return sent().filter(sent -> branches.stream()
                        .anyMatch(other -> other.parent() == sent.parent() && other.rank() < sent.rank()))
                .isPresent();
    }
}
