package org.polarscope.core.io.internal.importing;

/** What the user must still state about a list before it can be read. */
public enum MissingHint {
    SCORES("nothing says that these are scores"),
    ORDER("nothing says that it is an order"),
    PADDING("leading zeros may be missing"),
    LENGTH("give N"),
    DIMENSION("give k");

    final String plain;

    MissingHint(String plain) {
        this.plain = plain;
    }
}
