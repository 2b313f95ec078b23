package org.polarscope.core.io;

import org.polarscope.core.BadInputException;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.internal.Excerpt;
import org.polarscope.core.link.Link;
import org.polarscope.core.tree.DecoderProfile;

/**
 * A code and a decoder that a document keeps under a name. It has the document's length, framing and channel.
 *
 * @param onChart whether the window's error-rate chart draws its curve
 */
public record Variant(String name, String note, PolarCode code, DecoderProfile decoder, boolean onChart) {
    private static final int LONGEST_NAME = 100;

    public Variant {
        name = name.strip();
        if (name.isEmpty() || name.length() > LONGEST_NAME || name.chars().anyMatch(Character::isISOControl)) {
            throw new BadInputException("A variant's name must be one line of 1 to " + LONGEST_NAME
                    + " characters, but is '" + Excerpt.of(name) + "'.");
        }
    }

    /** The link's code and decoder. */
    public static Variant of(String name, String note, Link link) {
        return new Variant(name, note, link.code(), link.decoder(), false);
    }

    /** The link with this code and decoder. */
    public Link on(Link link) {
        return link.withCode(code).withDecoder(decoder);
    }
}
