package org.polarscope.app.figure.datapath;

import org.polarscope.core.code.Bits;
import org.polarscope.core.link.Link;

/** Where an encoder puts the data. Both choices make the same set of codewords. */
public enum DataPlace {
    /** At the information positions of the codeword x. */
    CODEWORD("Systematic", "x"),
    /** On the information bits of u. */
    U("Non-systematic", "u");

    public static final String HELP =
            "Systematic: the data appears in the codeword x. Non-systematic: the data is put in u. The codewords are the same, but stand for other data.";

    /** Longer data is not written out. */
    private static final int LONGEST_WRITTEN = 32;

    private final String label;
    private final String vector;

    DataPlace(String label, String vector) {
        this.label = label;
        this.vector = vector;
    }

    public static DataPlace of(Link link) {
        return link.framing().isSystematic() ? CODEWORD : U;
    }

    /** A 5G block or a PAC code stays non-systematic. */
    public Link applyTo(Link link) {
        return this == U ? link.withFraming(link.framing().inU()) : link;
    }

    /** Where a link puts its data, in words. */
    public static String describe(Link link, byte[] data) {
        return link.framing().isConvolved() ? describePac(data) : of(link).describe(data);
    }

    static String describePac(byte[] data) {
        return sentence("PAC code", data, "v");
    }

    /** Such as "Systematic: the data 1011 is in x." */
    public String describe(byte[] data) {
        return sentence(label, data, vector);
    }

    private static String sentence(String label, byte[] data, String vector) {
        return label + ": the data "
                + (data.length == 0 || data.length > LONGEST_WRITTEN ? "" : Bits.format(data) + " ") + "is in " + vector
                + ".";
    }

    @Override
    public String toString() {
        return label;
    }
}
