package org.polarscope.core.io.internal.importing;

import org.polarscope.core.BadInputException;

/** A message that is complete but for its prompts. */
@FunctionalInterface
public interface Wording {
    String with(Prompts prompts);

    static Wording of(BadInputException refusal) {
        return refusal instanceof UnsettledException unsettled
                ? unsettled.wording()
                : prompts -> String.valueOf(refusal.getMessage());
    }

    default Wording after(String prefix) {
        return prompts -> prefix + with(prompts);
    }
}
