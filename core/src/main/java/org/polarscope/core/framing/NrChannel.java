package org.polarscope.core.framing;

import java.util.Arrays;
import java.util.Locale;
import org.polarscope.core.BadInputException;
import org.polarscope.core.internal.Excerpt;

/** The channels that 5G NR polar-codes. */
public enum NrChannel {
    UCI,
    DCI,
    PBCH;

    public static NrChannel named(String name) {
        return Arrays.stream(values())
                .filter(channel -> channel.name().equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(() ->
                        new BadInputException("A 5G channel is uci, dci or pbch, but is '" + Excerpt.of(name) + "'."));
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
