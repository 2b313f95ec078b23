package org.polarscope.core.io;

/**
 * How well a reading respects the partial order of the bit channels, after Schürch, "A Partial Order for the
 * Synthesized Channels of a Polar Code". Setting a 0 bit of an index gives a better channel, and so does moving a 1 to
 * a higher position. Inverting a mask or reversing an order breaks both rules; bit reversal breaks only the second.
 *
 * @param violations neighbours in that order which the reading ranks the wrong way round
 * @param comparisons neighbours that it tells apart at all
 */
record PartialOrderFit(int violations, int comparisons) {
    /** Hand-altered codes and published tables stay far below this, and a random set is near a half. */
    private static final double PLAUSIBLE = 0.2;

    /** {@code quality}: higher for a better bit. */
    static PartialOrderFit of(double[] quality) {
        int violations = 0;
        int comparisons = 0;
        for (int index = 0; index < quality.length; index++) {
            for (int bit = 1; bit < quality.length; bit *= 2) {
                boolean set = (index & bit) != 0;
                int better = index + bit;
                if (better < quality.length
                        && (!set || (index & (2 * bit)) == 0)
                        && quality[better] != quality[index]) {
                    comparisons++;
                    violations += quality[better] < quality[index] ? 1 : 0;
                }
            }
        }
        return new PartialOrderFit(violations, comparisons);
    }

    double share() {
        return comparisons == 0 ? 0 : (double) violations / comparisons;
    }

    boolean isPlausible() {
        return share() <= PLAUSIBLE;
    }

    /** Whether this fit is so much better that the other reading can be dropped. */
    boolean outweighs(PartialOrderFit other, int margin) {
        return isPlausible() && other.violations >= 2 * violations + margin && other.share() >= 2 * share();
    }
}
