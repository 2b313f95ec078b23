package org.polarscope.core.internal;

/** Quotes bad input in a message without flooding it. */
public final class Excerpt {
    private static final int MAX_LENGTH = 32;

    private Excerpt() {}

    public static String of(String text) {
        String shown = text.length() > MAX_LENGTH ? text.substring(0, MAX_LENGTH) + "..." : text;
        return shown.replaceAll("\\p{Cntrl}", "?");
    }
}
