package org.polarscope.core.io;

import org.polarscope.core.BadInputException;
import org.polarscope.core.code.Block;

/** A circled subtree. With no caption it is only numbered. */
public record Annotation(Block block, String caption) {
    private static final int MAX_CAPTION = 200;

    public Annotation {
        if (caption.length() > MAX_CAPTION || caption.chars().anyMatch(Character::isISOControl)) {
            throw new BadInputException("A caption is one line of at most " + MAX_CAPTION + " characters.");
        }
    }
}
