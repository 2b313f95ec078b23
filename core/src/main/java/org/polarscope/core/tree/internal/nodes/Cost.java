package org.polarscope.core.tree.internal.nodes;

/**
 * The cycles of one instruction. No cycle reads more than P LLRs, so each takes its w words, and then any further stages.
 *
 * @param stages the cycles beyond the words, on nodes of at least {@code stagedFrom} bits
 * @param spcParts if it ends in pipelined SPC codes, the node's length over theirs, and otherwise 0
 * @param freeInTextbooks whether the textbook count gives it no time
 * @param forks for a list's leaf, which takes no words: the most steps that go to one bit each. Otherwise −1.
 */
public record Cost(int stages, int stagedFrom, int spcParts, boolean freeInTextbooks, int forks) {
    public static final Cost WORDS = new Cost(0, 0, 0, false, -1);

    /** For signs and XORs, which take no time in the textbook count. */
    public static final Cost WIRING = new Cost(0, 0, 0, true, -1);

    /** min(forks, n) time steps, and these. */
    public static Cost forks(int forks, int steps) {
        return new Cost(steps, 0, 0, false, forks);
    }

    /** This many steps when the node fits in a word. */
    public static Cost steps(int steps) {
        return new Cost(steps - 1, 0, 0, false, -1);
    }

    /** One step for shorter nodes. */
    public Cost from(int length) {
        return new Cost(stages, length, spcParts, freeInTextbooks, forks);
    }

    public Cost plusSpc(int parts) {
        return new Cost(stages, stagedFrom, parts, freeInTextbooks, forks);
    }

    public int cycles(int length, Timing timing) {
        if (timing.textbook() && freeInTextbooks) {
            return 0;
        }
        return (forks < 0 ? timing.words(length) : Math.min(forks, length))
                + (length >= stagedFrom ? stages : 0)
                + (spcParts == 0 || timing.textbook() ? 0 : timing.spcDepth(length / spcParts));
    }

    /** What it takes beyond its words, such as " + 1 + s(n/4)". */
    String beyondWords() {
        return (stages == 0 ? "" : " + " + stages + (stagedFrom > 0 ? " from n = " + stagedFrom : ""))
                + (spcParts == 0 ? "" : " + s(n/" + spcParts + ")");
    }
}
