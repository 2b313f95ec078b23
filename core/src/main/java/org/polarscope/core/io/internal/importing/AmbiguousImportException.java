package org.polarscope.core.io.internal.importing;

import org.polarscope.core.BadInputException;

/** A file that could be read if the user said more about it. The message says what is open, in plain words. */
public final class AmbiguousImportException extends BadInputException {
    private static final long serialVersionUID = 1;

    private final transient ImportMessage wording;

    public AmbiguousImportException(ImportMessage wording) {
        super(wording.with(Prompts.PLAIN));
        this.wording = wording;
    }

    public ImportMessage wording() {
        return wording;
    }
}
