package org.polarscope.core.io.internal.overlays;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.polarscope.core.channel.Channel;

/** The words by which a file names the erasure or the symmetric channel, and its ε or p. */
final class ChannelNames {
    private static final Pattern ERASURE = Pattern.compile("(?i)(?<![a-z])(bec|erasures?)(?![a-z])");
    private static final Pattern SYMMETRIC =
            Pattern.compile("(?i)(?<![a-z])(bsc|binary.symmetric|cross.?over|flip.prob\\w*+)(?![a-z])");
    private static final Pattern WORD_BREAK = Pattern.compile("[^\\p{L}\\d]++|(?<=[a-z])(?=[A-Z])");
    private static final Pattern EPSILON = Pattern.compile("(?i)ε|eps|(var)?epsilons?");

    /** All that a heading may say beside the channel and the symbol. */
    private static final Pattern FILLER = Pattern.compile(
            "(?i)bec|bsc|erasures?|cross(over)?|over|flip|channel|event|prob(s|abilit(y|ies))?|rate|of|e|ep|noise|list|vec|values|vals|range");

    private ChannelNames() {}

    /** The channel that a remark, a title or a cell names, if it names only one. */
    static Optional<Channel> in(String text) {
        String spaced = String.join(" ", words(text));
        boolean erasure = ERASURE.matcher(spaced).find();
        return erasure == SYMMETRIC.matcher(spaced).find()
                ? Optional.empty()
                : Optional.of(erasure ? Channel.ERASURE : Channel.SYMMETRIC);
    }

    /** Whether a heading is that of ε or p. AFF3CT calls either EP, and our own files call it noise. */
    static boolean isProbability(String heading) {
        List<String> words = words(heading);
        return words.stream()
                        .allMatch(word -> word.equals("p")
                                || EPSILON.matcher(word).matches()
                                || FILLER.matcher(word).matches())
                && (in(heading).isPresent()
                        || bySymbol(heading).isPresent()
                        || String.join(" ", words).matches("(?i)ep|noise|event probability( ep)?"));
    }

    /** The channel whose usual symbol a heading has. Authors differ, so anything else that the file says counts for more. */
    static Optional<Channel> bySymbol(String heading) {
        List<String> words = words(heading);
        if (words.stream().anyMatch(EPSILON.asMatchPredicate())) {
            return Optional.of(Channel.ERASURE);
        }
        // p_e is an error rate, and P the parallelism.
        return words.contains("p") && !words.contains("e") ? Optional.of(Channel.SYMMETRIC) : Optional.empty();
    }

    private static List<String> words(String text) {
        return WORD_BREAK
                .splitAsStream(Heading.bare(text.replaceAll("\\\\(var)?epsilon", " ε ")))
                .filter(word -> !word.isEmpty())
                .toList();
    }
}
