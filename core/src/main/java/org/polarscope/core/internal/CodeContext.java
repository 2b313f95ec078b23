package org.polarscope.core.internal;

/**
 * What a document says about how its code is sent. A code taken from a document carries this along, so that the released
 * methods that take a bare code do not lose the document's CRC or rate matching.
 */
public interface CodeContext {
    /** Whether a word of the code with these information bits has a valid CRC. True if there is none. */
    boolean passesCrc(int[] information, byte[] codeword);

    /** Whether it is a PAC code. */
    boolean isConvolved();
}
