package org.polarscope.core.io;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import org.polarscope.core.BadInputException;
import org.polarscope.core.internal.Excerpt;

/** What a list of numbers can mean. */
public enum CodeForm {
    INFO_MASK("info-mask", "a mask with 1 for information"),
    FROZEN_MASK("frozen-mask", "a mask with 1 for frozen"),
    INFO_INDICES("info-indices", "information indices"),
    FROZEN_INDICES("frozen-indices", "frozen indices"),
    BEST_FIRST("best-first", "an order, most reliable first"),
    WORST_FIRST("worst-first", "an order, least reliable first"),
    SCORES("scores", "a score for each bit");

    private final String id;
    private final String label;

    CodeForm(String id, String label) {
        this.id = id;
        this.label = label;
    }

    public String id() {
        return id;
    }

    public String label() {
        return label;
    }

    public boolean isMask() {
        return this == INFO_MASK || this == FROZEN_MASK;
    }

    /** Whether its numbers are indices, which can count from 0 or 1. */
    public boolean hasIndices() {
        return !isMask() && this != SCORES;
    }

    /** Whether it ranks the bits, and so leaves k open. */
    public boolean isRanking() {
        return this == BEST_FIRST || this == WORST_FIRST || this == SCORES;
    }

    public static Optional<CodeForm> find(String id) {
        return Arrays.stream(values())
                .filter(form -> form.id.equalsIgnoreCase(id.replace('_', '-')))
                .findFirst();
    }

    public static CodeForm named(String id) {
        return find(id).orElseThrow(() -> new BadInputException("Unknown form '" + Excerpt.of(id) + "'. Use one of: "
                + Arrays.stream(values()).map(CodeForm::id).collect(Collectors.joining(", ")) + "."));
    }
}
