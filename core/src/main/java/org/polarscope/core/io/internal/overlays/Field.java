package org.polarscope.core.io.internal.overlays;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a column holds, and the words that headings use for it. A heading takes the first that fits. */
enum Field {
    EB_N0("e_b_(?:over|to)?_n_[0o]s?"),
    ES_N0("e_s_(?:over|to)?_n_[0o]s?"),
    FER("(?:frame|block|word|packet)_errors?_(?:rate|ratio|probability)|fers?|blers?|wer"),
    BER("bit_errors?_(?:rate|ratio|probability)|bers?"),
    BIT_ERRORS("#bit_err(?:or)?s?|be"),
    FRAME_ERRORS("#(?:frame|block|word|packet)_err(?:or)?s?|fe|^#errors$"),
    FRAMES("#(?:frames|blocks|trials|packets|codewords)|fra"),
    BITS("#bits"),
    /** The ε or p of a discrete channel, which {@link ChannelNames} recognises. */
    PROBABILITY(""),
    /** The ends of intervals, which are told by a word beside FER or BER. */
    FER_UPPER(""),
    BER_UPPER(""),
    SPREAD(""),
    OTHER("");

    private final Pattern words;

    /** In these patterns, _ stands for any punctuation and # for "number of". */
    Field(String words) {
        String edge = "(?:(?<![A-Za-z])|(?![A-Za-z])|(?<=[a-z])(?=[A-Z]))";
        String spelt = words.replace("#", "(?:(?:number_of|num|total|nb|n)_)?").replace("_", "[\\s_/.\\-]{0,3}");
        this.words = Pattern.compile(words.isEmpty() ? "(?!)" : edge + "(?i:" + spelt + ")(?:" + edge + "|(?<=0))");
    }

    Matcher in(String heading) {
        return words.matcher(heading);
    }

    boolean isNoise() {
        return this == EB_N0 || this == ES_N0 || this == PROBABILITY;
    }

    boolean isRate() {
        return this == FER || this == BER;
    }
}
