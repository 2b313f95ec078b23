package org.polarscope.core.io.internal.overlays;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What an axis label, a legend or a variable's name says about the numbers under it. */
final class AxisWords {
    static final Pattern SNR = Pattern.compile("(?:(?<![A-Za-z])|(?<=[a-z])(?=S))(?i:snrs?)(?:(?![a-z])|(?=d[bB]))");

    private static final Pattern NOISE = Pattern.compile("(?i)snr|signal.to.noise|(?<![a-z])db(?![a-z])|_db|(?-i:dB)");
    private static final Pattern LINEAR = Pattern.compile("(?i)(?<![a-z])lin(ear)?(?![a-z])|(?-i:Lin)(?!e)|design");
    private static final Pattern ERROR = Pattern.compile("(?i)err|probab|(?<![a-z])p_?\\{?[ebfw](?![a-z])");

    /** Names run their words together, as in BERSCL and ebnodb. */
    private static final Pattern JOINED = Pattern.compile(
            "(?i)^(bler|[bf]er(?=sc|ca|bp|ml|vec|sim)|e[bs]_?n[0o])(?=[a-z]{2})|^(?-i:([BF]ER))(?=[A-Z])");

    private AxisWords() {}

    /** A variable's name, taken apart as a column's heading is. */
    static Heading ofName(String name) {
        return Heading.of(JOINED.matcher(name).replaceFirst("$0 ").replaceAll("\\[[\"']|[\"']]", " "));
    }

    static Optional<Field> noise(String words) {
        return only(words, Field.EB_N0, Field.ES_N0);
    }

    static Optional<Field> rate(String words) {
        return only(words, Field.FER, Field.BER);
    }

    /** Whether it is a signal-to-noise ratio in dB, even if it does not say which. */
    static boolean suggestsNoise(String words) {
        return (!named(words, Field.EB_N0, Field.ES_N0).isEmpty()
                        || NOISE.matcher(words).find())
                && !isLinear(words);
    }

    static boolean isLinear(String words) {
        return LINEAR.matcher(words).find();
    }

    static boolean suggestsRate(String words) {
        return !named(words, Field.FER, Field.BER).isEmpty()
                || ERROR.matcher(words).find();
    }

    /** Without the markup of TeX, for a legend. */
    static String plain(String words) {
        return words.replaceAll("\\\\(?:cite|eqref|ref|label)\\{[^}]*+}", "")
                .replaceAll("\\\\[,;: ]|~|\\\\\\\\", " ")
                .replaceAll(
                        "\\\\(?:text\\w*+|math\\w++|emph|rm|bf|it|tiny|small|\\w++size|gls|acs?|left|right)(?![a-zA-Z])|[${}\\\\]",
                        "")
                .replaceAll("\\s++", " ")
                .strip();
    }

    private static Optional<Field> only(String words, Field... choices) {
        List<Field> named = named(words, choices);
        return named.size() == 1 ? Optional.of(named.get(0)) : Optional.empty();
    }

    private static List<Field> named(String words, Field... choices) {
        String bare = Heading.bare(JOINED.matcher(words).replaceFirst("$0 "))
                .replaceAll("(?<![A-Za-z])[PC]ER(?![A-Za-z])", "FER");
        return Stream.of(choices).filter(field -> field.in(bare).find()).toList();
    }
}
