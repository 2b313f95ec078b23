package org.polarscope.core.io.internal.overlays;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A column's heading, taken apart.
 *
 * @param label what is left beside the field and its unit, such as the SC of {@code FER_SC}
 */
record Heading(String text, Field field, String label, boolean percent) {
    private static final int MAX_LENGTH = 120;
    private static final Pattern PERCENT = Pattern.compile("(?i)%|(?<![a-z])(percent(age)?|pct)(?![a-z])");
    private static final Pattern UNIT =
            Pattern.compile("(?i)(?<![a-z])(in[ _])?(d[ _]?bs?|snr|percent(age)?|pct)(?![a-z])|(in )?%");
    private static final Pattern EMPTY_BRACKETS = Pattern.compile("[(\\[][\\s_]*+[)\\]]");
    private static final Pattern PUNCTUATION = Pattern.compile("^[\\s_.,:/\\-]+|[\\s_.,:/\\-]+$");
    private static final Pattern BRACKETED = Pattern.compile("^[(\\[]([^()\\[\\]]*+)[)\\]]$");
    private static final Pattern UPPER = Pattern.compile("(?i)(ci.?(95)?.?)?(upper|high|hi|max)(.?(ci|limit))?");
    private static final Pattern SPREAD = Pattern.compile(
            "(?i)(ci.?(95)?.?)?(lower|low|lo|min)(.?(ci|limit))?|(95.{0,2})?ci.?(95)?|std.?(dev|err)?|err(or)?|var(iance)?");

    /** Prose such as "Eb/N0 = 2 dB", and a ratio that is not in dB. */
    private static final Pattern NOT_AN_AXIS =
            Pattern.compile("(?i)=.*|(of )?[\\d.]++ .*|\\d++\\.\\d++|lin(ear)?|design.*");

    static Heading of(String cell) {
        String text = cell.strip();
        String bare = bare(text);
        for (Field field : Field.values()) {
            Matcher word = field.in(bare);
            if (bare.length() <= MAX_LENGTH && word.find()) {
                String label = label(word.replaceAll(" "));
                return new Heading(
                        text,
                        qualified(field, label),
                        label,
                        PERCENT.matcher(bare).find());
            }
        }
        return bare.length() <= MAX_LENGTH && ChannelNames.isProbability(text)
                ? new Heading(text, Field.PROBABILITY, "", PERCENT.matcher(bare).find())
                : new Heading(text, Field.OTHER, text, false);
    }

    /** Beside a signal-to-noise ratio, a column called p or ε is something other than the noise level. */
    static List<Heading> together(List<Heading> headings) {
        boolean decibels = headings.stream()
                .anyMatch(one -> one.field == Field.EB_N0
                        || one.field == Field.ES_N0
                        || (one.field == Field.OTHER
                                && AxisWords.SNR.matcher(one.text).find()));
        return headings.stream()
                .map(one -> decibels && one.field == Field.PROBABILITY
                        ? new Heading(one.text, Field.OTHER, one.text, false)
                        : one)
                .toList();
    }

    /** Without TeX's markup. */
    static String bare(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC).replaceAll("\\\\[a-zA-Z]++|[${}\\\\]", "");
    }

    /** Whether these are the columns of a curve. */
    static boolean describeCurve(List<Heading> headings) {
        Set<Field> fields = together(headings).stream().map(Heading::field).collect(Collectors.toSet());
        return fields.stream().anyMatch(Field::isNoise) && measure(fields);
    }

    /** Whether an error rate is among these, or follows from them. */
    static boolean measure(Set<Field> fields) {
        return fields.stream().anyMatch(Field::isRate)
                || fields.containsAll(Set.of(Field.FRAMES, Field.FRAME_ERRORS))
                || fields.containsAll(Set.of(Field.BITS, Field.BIT_ERRORS));
    }

    Heading as(Field other) {
        return new Heading(text, other, label, percent);
    }

    /** In lower case and without punctuation. */
    String key() {
        return label.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
    }

    /** Whether this names the bits of a code, whose file may well note the error rate that it was designed for. */
    boolean namesBits() {
        return field == Field.OTHER
                && key().matches(
                                "(is)?(frozen.*|information(set|indices|positions)?|info(set|indices|pos.*)|mask|reliabilit.*|bitchannel|bitindex)");
    }

    private static String label(String rest) {
        String label = EMPTY_BRACKETS.matcher(UNIT.matcher(rest).replaceAll("")).replaceAll("");
        return BRACKETED
                .matcher(PUNCTUATION.matcher(label).replaceAll(""))
                .replaceAll("$1")
                .replaceAll("\\s++", " ")
                .strip();
    }

    private static Field qualified(Field field, String label) {
        if (field.isRate() && UPPER.matcher(label).matches()) {
            return field == Field.FER ? Field.FER_UPPER : Field.BER_UPPER;
        }
        if (field.isRate() && SPREAD.matcher(label).matches()) {
            return Field.SPREAD;
        }
        return field.isNoise() && NOT_AN_AXIS.matcher(label).matches() ? Field.SPREAD : field;
    }
}
