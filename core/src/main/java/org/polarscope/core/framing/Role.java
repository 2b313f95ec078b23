package org.polarscope.core.framing;

/** What a bit of the code is for. */
public enum Role {
    FROZEN,
    PAYLOAD,
    /** A short DCI's zeros, which a decoder takes for information. */
    PADDING,
    CRC,
    PARITY_CHECK,
    /** Frozen because of puncturing. */
    PUNCTURED,
    /** Frozen because of shortening. It cannot be unfrozen. */
    SHORTENED
}
