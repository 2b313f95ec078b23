package org.polarscope.core.search;

import java.util.List;

/** All the patterns of one length that start with the same bits. */
record Prefix(int length, String bits) {
    boolean isWhole() {
        return bits.length() == length;
    }

    List<Prefix> longer() {
        return List.of(new Prefix(length, bits + "0"), new Prefix(length, bits + "1"));
    }

    int stage() {
        return Integer.numberOfTrailingZeros(length);
    }
}
