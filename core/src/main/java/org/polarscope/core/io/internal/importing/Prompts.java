package org.polarscope.core.io.internal.importing;

import java.util.Optional;
import java.util.OptionalInt;

/** How a message tells the user to settle an import, which differs between the window and the command line. */
public interface Prompts {
    /** Says what is open, and names no control or flag. */
    Prompts PLAIN = new Prompts() {
        @Override
        public String clause(MissingHint remedy) {
            return remedy.plain;
        }

        @Override
        public String offer(ReadingChoice choice) {
            return choice.description();
        }
    };

    /**
     * One of the readings on offer, by what it takes to choose it.
     *
     * @param array empty if there is no other to choose
     * @param indexBase empty if the form has no indices
     */
    record ReadingChoice(
            Optional<String> array,
            String form,
            OptionalInt indexBase,
            boolean bitReversed,
            boolean needsN,
            boolean needsK,
            String description) {}

    /** In lower case, with no full stop. */
    String clause(MissingHint remedy);

    /** An entry of a list of readings. */
    String offer(ReadingChoice choice);

    /** The clause, to start a sentence. */
    default String opening(MissingHint remedy) {
        String clause = clause(remedy);
        return Character.toUpperCase(clause.charAt(0)) + clause.substring(1);
    }
}
