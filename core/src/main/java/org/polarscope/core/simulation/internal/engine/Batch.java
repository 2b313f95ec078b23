package org.polarscope.core.simulation.internal.engine;

/**
 * What went wrong in one chunk of frames.
 *
 * @param failed the numbers of the frames with an error, in order
 */
@SuppressWarnings("ArrayRecordComponent") // A chunk's result is handed on once, and never compared.
public record Batch(long[] failed, long bitErrors, long squaredBitErrors, long extraPasses) {
    static Batch of(int[] bitErrors, long firstFrame, long extraPasses) {
        int wrong = 0;
        for (int errors : bitErrors) {
            wrong += Integer.signum(errors);
        }
        long[] failed = new long[wrong];
        long sum = 0;
        long squares = 0;
        for (int i = 0, found = 0; found < wrong; i++) {
            if (bitErrors[i] > 0) {
                failed[found++] = firstFrame + i;
                sum += bitErrors[i];
                squares += (long) bitErrors[i] * bitErrors[i];
            }
        }
        return new Batch(failed, sum, squares, extraPasses);
    }
}
