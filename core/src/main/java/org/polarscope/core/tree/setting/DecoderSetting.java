package org.polarscope.core.tree.setting;

import java.util.Locale;
import org.polarscope.core.BadInputException;
import org.polarscope.core.internal.Internal;

/**
 * A whole number that changes a decoder's decisions. Its key in JSON, its flag, its sweep and its dialog all follow from
 * this declaration.
 *
 * @param key in JSON, in camel case
 * @param name such as "list size"
 * @param symbol such as "L"
 * @param range the values that it can have, such as "from 1 to 64"
 * @param meaning one sentence for a user
 */
@Internal
public record DecoderSetting(String key, String name, String symbol, String range, String meaning) {
    public static final DecoderSetting LIST_SIZE = new DecoderSetting(
            "listSize", "list size", "L", "a power of two from 1 to 256", "The list keeps the L best paths.");

    /** The flag without its dashes. */
    public String id() {
        return key.replaceAll("(?=\\p{Upper})", "-").toLowerCase(Locale.ROOT);
    }

    /** For a value outside the range. */
    public BadInputException refusal(int value) {
        return new BadInputException("The " + name + " " + symbol + " must be " + range + ", but is " + value + ".");
    }
}
