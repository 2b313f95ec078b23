package org.polarscope.core.trace;

/**
 * A path that reaches the end of the frame.
 *
 * @param branch its index among the last turn's branches
 * @param rank 0 for the lowest metric
 * @param passes true if there is no CRC
 * @param chosen whether it is the decoder's result
 */
public record FinalPath(int branch, int rank, float metric, boolean passes, boolean chosen, boolean sent) {}
