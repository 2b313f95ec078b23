package org.polarscope.core.construction;

import org.polarscope.core.channel.Rate;

/** Converts between the ways of stating the noise level of unit-energy BPSK. */
public final class Awgn {

    private Awgn() {}

    /** σ² = 1 / (2·(k/N)·Eb/N0). */
    public static double sigma(double ebN0Db, int n, int k) {
        return new Rate(k, n).sigma(ebN0Db);
    }

    public static double ebN0Db(double sigma, int n, int k) {
        return new Rate(k, n).ebN0DbAtSigma(sigma);
    }

    public static double esN0Db(double ebN0Db, int n, int k) {
        return new Rate(k, n).esN0Db(ebN0Db);
    }
}
