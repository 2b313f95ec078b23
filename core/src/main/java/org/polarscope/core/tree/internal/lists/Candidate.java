package org.polarscope.core.tree.internal.lists;

/**
 * One way for a path to go on. A path lives in a slot from 0 to L − 1, which it keeps for as long as it survives.
 *
 * @param parent the slot of the path that it comes from
 * @param before that path's metric
 * @param penalty what this choice adds
 * @param llrs the leaf's LLRs on that path, not copied
 * @param word the leaf's bits so far, not copied. Later forks in the same leaf may flip more of them.
 * @param position the bit of the leaf that the fork is about, or −1 if it is about the whole word
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Candidate(int parent, float before, float penalty, float[] llrs, byte[] word, int position) {
    public float metric() {
        return before + penalty;
    }
}
