package org.polarscope.core.io.internal.importing;

import org.polarscope.core.BadInputException;

/** A message that is complete but for its prompts. */
@FunctionalInterface
public interface ImportMessage {
    String with(Prompts prompts);

    static ImportMessage of(BadInputException refusal) {
        return refusal instanceof AmbiguousImportException unsettled
                ? unsettled.wording()
                : prompts -> String.valueOf(refusal.getMessage());
    }

    default ImportMessage after(String prefix) {
        return prompts -> prefix + with(prompts);
    }
}
