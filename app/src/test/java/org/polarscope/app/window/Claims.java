package org.polarscope.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.polarscope.app.text.Numbers;

/** A text whose phrases are ticked off as a test confirms them. No number may be left at the end. */
final class Claims {
    private static final List<String> WORDS =
            List.of("zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten");
    private static final Pattern NAME = Pattern.compile("\\b(0RepSPC|Rep1|5G)\\b");
    private static final Pattern NUMBER = Pattern.compile("(?i)\\p{N}|\\b("
            + String.join("|", WORDS.subList(2, WORDS.size())) + "|eleven|twelve|twice|hundred|thousand)\\b");

    private String unchecked;

    Claims(String text) {
        unchecked = text;
    }

    static String word(long number) {
        return WORDS.get((int) number);
    }

    /** The text must have this phrase. Its numbers come from the values, one for each %s. */
    void says(String phrase, Object... values) {
        assertThat(NAME.matcher(phrase).replaceAll("")).doesNotContainPattern(NUMBER);
        given(phrase.formatted(Arrays.stream(values)
                .map(value ->
                        value instanceof Double number ? Numbers.plain(number).replace('-', '−') : value)
                .toArray()));
    }

    /** For a definition, or a figure from the paper, which nothing here can compute. */
    void given(String phrase) {
        assertThat(unchecked).contains(phrase);
        unchecked = unchecked.replace(phrase, "…");
    }

    void assertNoNumberIsLeft() {
        assertThat(NAME.matcher(unchecked).replaceAll(""))
                .as("A number is unchecked")
                .doesNotContainPattern(NUMBER);
    }
}
