package org.polarscope.core.trace;

/**
 * One candidate at one turn. Metrics and LLRs are in the units of the stored LLRs.
 *
 * @param parent its index among the branches of the turn before, or 0 at the first turn
 * @param rank 0 for the lowest metric of its turn
 * @param sent whether every bit that it has settled is the sent one
 * @param position the bit of the leaf that the turn is about, or −1 if it is about the whole word
 * @param llr of that bit, or of the leaf's first
 * @param bit the value that it gives to the same bit
 * @param place from 0 to 1 across the tree, such that no two edges cross
 */
public record Branch(
        int parent,
        int rank,
        boolean kept,
        boolean sent,
        float before,
        float penalty,
        int position,
        float llr,
        int bit,
        float place) {
    public float metric() {
        return before + penalty;
    }
}
