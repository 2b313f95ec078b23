package org.polarscope.core.io.internal.importing;

import org.polarscope.core.BadInputException;

/** A message about an import. The advice in it is worded later, for the window or for the command line. */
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
