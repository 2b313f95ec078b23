package org.polarscope.core.framing.internal;

/**
 * One parity check that a valid codeword passes.
 *
 * @param taps the codeword's positions to add
 * @param sum what they must add up to
 * @param repair a codeword which, when added, changes this check alone and leaves the payload as it is
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Check(byte[] taps, int sum, byte[] repair) {
    /** The taps on a run of codeword bits that add up to what these taps do on the u that it encodes. */
    public static byte[] onCodeword(byte[] onU) {
        byte[] taps = onU.clone();
        for (int half = 1; half < taps.length; half *= 2) {
            for (int i = 0; i < taps.length; i++) {
                taps[i] ^= (i & half) == 0 ? 0 : taps[i - half];
            }
        }
        return taps;
    }
}
