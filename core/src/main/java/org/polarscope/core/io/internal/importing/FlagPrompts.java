package org.polarscope.core.io.internal.importing;

/**
 * Prompts that name the flags of {@code convert}. They are here and not with the commands only because two released
 * methods promise them, {@code Verdict.question} and {@code CodeImport.certain}.
 */
public final class FlagPrompts implements Prompts {
    @Override
    public String clause(MissingHint remedy) {
        return switch (remedy) {
            case SCORES -> "pass --as scores if these are scores";
            case ORDER -> "pass --as if it is an order";
            case PADDING -> "pass --n if leading zeros are missing";
            case LENGTH -> "pass --n";
            case DIMENSION -> "pass --k";
        };
    }

    @Override
    public String offer(ReadingChoice choice) {
        return choice.array().map(name -> "--array '" + name + "' ").orElse("")
                + "--as " + choice.form()
                + (choice.indexBase().isPresent()
                        ? " --index-base " + choice.indexBase().getAsInt()
                        : "")
                + (choice.bitReversed() ? " --bit-reversed" : "")
                + (choice.needsN() ? " --n N" : "")
                + (choice.needsK() ? " --k K" : "")
                + "\n      " + choice.description();
    }
}
