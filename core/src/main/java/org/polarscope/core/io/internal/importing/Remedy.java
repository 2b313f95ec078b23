package org.polarscope.core.io.internal.importing;

/** What the user could state about a list, that would let it be read. */
public enum Remedy {
    SCORES("nothing says that these are scores"),
    ORDER("nothing says that it is an order"),
    PADDING("leading zeros may be missing"),
    LENGTH("give N"),
    DIMENSION("give k");

    final String plain;

    Remedy(String plain) {
        this.plain = plain;
    }
}
