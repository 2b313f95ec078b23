package org.polarscope.core.channel;

import org.polarscope.core.BadInputException;
import org.polarscope.core.internal.Internal;

/**
 * The payload bits of a frame and the bits that are sent for it. Their ratio converts between Eb/N0, Es/N0 and the σ of
 * unit-energy BPSK. Ask a link for its rate: with a CRC or rate matching it is not k/N.
 */
public record Rate(int payloadBits, int transmittedBits) {
    private static final double MAX_DB = 100;

    /** At this rate Eb/N0 is Es/N0. */
    public static final Rate UNCODED = new Rate(1, 1);

    @Internal
    public static void checkEbN0Db(double ebN0Db) {
        if (!(Math.abs(ebN0Db) <= MAX_DB)) {
            throw new BadInputException("Eb/N0 must be from -100 to 100 dB, but is " + ebN0Db + ".");
        }
    }

    /** σ² = 1 / (2·Es/N0), at any rate. */
    @Internal
    public static double sigmaAtEsN0(double esN0Db) {
        return UNCODED.sigma(esN0Db);
    }

    /** Without a payload there is no Eb/N0, and no error rate. */
    public boolean hasPayload() {
        return payloadBits != 0;
    }

    @Internal
    public void checkPayload() {
        if (!hasPayload()) {
            throw new BadInputException("Eb/N0 is undefined for k = 0: the code carries no information bits.");
        }
    }

    /** For where a noise level must be shown even though there is no payload. */
    @Internal
    public Rate withAtLeastOneBit() {
        return hasPayload() ? this : new Rate(1, transmittedBits);
    }

    /** In payload bits a symbol, where two bits make one. Only its Es/N0 has a meaning. */
    @Internal
    public Rate inQpsk() {
        return new Rate(2 * payloadBits, transmittedBits);
    }

    public double value() {
        return (double) payloadBits / transmittedBits;
    }

    /** σ² = 1 / (2·R·Eb/N0). */
    @Internal
    public double sigma(double ebN0Db) {
        checkPayload();
        checkEbN0Db(ebN0Db);
        return Math.sqrt(transmittedBits / (2.0 * payloadBits * StrictMath.pow(10, ebN0Db / 10)));
    }

    @Internal
    public double ebN0DbAtSigma(double sigma) {
        return 10 * Math.log10(transmittedBits / (2.0 * payloadBits * sigma * sigma));
    }

    /** Es/N0 = R·Eb/N0. */
    public double esN0Db(double ebN0Db) {
        return ebN0Db + decibels();
    }

    public double ebN0DbAtEsN0(double esN0Db) {
        return esN0Db - decibels();
    }

    /** How much higher the same noise lies on this rate's Eb/N0 axis than on another's. Exactly 0 for equal rates. */
    @Internal
    public double shiftDbFrom(Rate other) {
        return 10
                * Math.log10(
                        (double) other.payloadBits * transmittedBits / ((double) payloadBits * other.transmittedBits));
    }

    /** Of the payload. Infinite if a frame takes no cycles, as it can by the textbook count. */
    @Internal
    public double bitsPerCycle(int cycles) {
        return hasPayload() ? (double) payloadBits / cycles : 0;
    }

    private double decibels() {
        return 10 * Math.log10(value());
    }
}
