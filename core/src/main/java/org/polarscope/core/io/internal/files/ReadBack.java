package org.polarscope.core.io.internal.files;

import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import org.polarscope.core.BadInputException;

/** Gives a document's text to its reader before it is written, so that a good file is never replaced by one that will not open. */
public final class ReadBack {
    private ReadBack() {}

    /** The same text, if the reader accepts it. */
    public static String checked(String text, Consumer<String> reader) {
        if (text.getBytes(StandardCharsets.UTF_8).length > Inputs.MAX_BYTES) {
            throw new BadInputException("The document was not saved, because it would be larger than the limit of 16 MB"
                    + " and could not be opened again. Any earlier file is as it was. Saved figures with overlays, or with"
                    + " many long codes, take the most room: forget some, or keep them in another document.");
        }
        try {
            reader.accept(text);
        } catch (BadInputException e) {
            throw new BadInputException(
                    "The document was not saved, because it could not be opened again. Any earlier file is as it was. "
                            + e.getMessage(),
                    e);
        }
        return text;
    }
}
