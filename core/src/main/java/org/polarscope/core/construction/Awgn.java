package org.polarscope.core.construction;

import org.polarscope.core.BadInputException;

/** Converts between the ways of stating the noise level of unit-energy BPSK. */
public final class Awgn {
    private static final double MIN_SIGMA = 1e-9;
    private static final double MAX_SIGMA = 1e9;
    private static final double MAX_DB = 100;

    private Awgn() {}

    /** σ² = 1 / (2·(k/N)·Eb/N0). */
    public static double sigma(double ebN0Db, int n, int k) {
        if (k == 0) {
            throw new BadInputException("Eb/N0 is undefined for k = 0: the code carries no information bits.");
        }
        if (!(Math.abs(ebN0Db) <= MAX_DB)) {
            throw new BadInputException("Eb/N0 must be from -100 to 100 dB, but is " + ebN0Db + ".");
        }
        return Math.sqrt(n / (2.0 * k * StrictMath.pow(10, ebN0Db / 10)));
    }

    public static double ebN0Db(double sigma, int n, int k) {
        return 10 * Math.log10(n / (2.0 * k * sigma * sigma));
    }

    public static double esN0Db(double ebN0Db, int n, int k) {
        return ebN0Db + 10 * Math.log10((double) k / n);
    }

    static void checkSigma(double sigma) {
        if (!(sigma >= MIN_SIGMA && sigma <= MAX_SIGMA)) {
            throw new BadInputException("The noise level sigma must be from 1e-9 to 1e9, but is " + sigma + ".");
        }
    }
}
