package org.polarscope.core.io.internal.overlays;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells the ends and widths of confidence intervals from curves, by their headings and those beside them. */
final class IntervalColumns {
    private static final Pattern WORD_BREAK =
            Pattern.compile("[^\\p{L}\\d.]++|(?<=[a-z])(?=[A-Z])|(?<=\\p{L})(?=\\d)|(?<=\\d)(?=\\p{L})");
    private static final Pattern LOWER = Pattern.compile("lower|low|lo|min|lb|lcl|lwr|minus");
    private static final Pattern UPPER = Pattern.compile("upper|high|hi|up|max|ub|ucl|upr|plus");
    private static final Pattern WIDTH =
            Pattern.compile("ci|std|sd|sem|stderr|stddev|err|var|margin|halfwidth|uncertainty|interval");
    private static final Pattern DETAIL =
            Pattern.compile("(0\\.)?(68|90|95|99)|conf(idence)?|limit|bound|wilson|clopper|pearson|cp|half|width|dev");

    /** @param stem what is left of the label, which names the curve that the interval belongs to */
    private record IntervalHeading(
            Field field, String stem, boolean lower, boolean upper, boolean width, boolean onlyInPairs) {
        static IntervalHeading of(Heading heading) {
            List<String> words = WORD_BREAK
                    .splitAsStream(heading.label())
                    .map(word -> word.toLowerCase(Locale.ROOT))
                    .toList();
            String stem = words.stream()
                    .filter(word -> Stream.of(LOWER, UPPER, WIDTH, DETAIL)
                            .noneMatch(kind -> kind.matcher(word).matches()))
                    .collect(Collectors.joining());
            String initial = words.size() == 1 && stem.matches("[luh]") ? stem : "";
            Predicate<Pattern> has = kind -> words.stream().anyMatch(kind.asMatchPredicate());
            return new IntervalHeading(
                    heading.field(),
                    initial.isEmpty() ? stem : "",
                    has.test(LOWER) || initial.equals("l"),
                    has.test(UPPER) || initial.matches("[uh]"),
                    has.test(WIDTH),
                    words.contains("bound") || !initial.isEmpty());
        }

        boolean isMarked() {
            return lower || upper || width;
        }
    }

    private IntervalColumns() {}

    /** The same headings, with the intervals no longer rates. A lone "lower bound" is a curve in its own right. */
    static List<Heading> marked(List<Heading> headings) {
        List<IntervalHeading> all = headings.stream().map(IntervalHeading::of).toList();
        List<Heading> marked = new ArrayList<>(headings);
        for (int i = 0; i < all.size(); i++) {
            IntervalHeading own = all.get(i);
            List<IntervalHeading> family = all.stream()
                    .filter(other -> other.field == own.field && other.stem.equals(own.stem))
                    .toList();
            boolean paired = family.stream().anyMatch(IntervalHeading::lower)
                    && family.stream().anyMatch(IntervalHeading::upper);
            boolean hasCurve = family.stream().anyMatch(other -> !other.isMarked());
            if (own.field.isRate() && own.isMarked() && hasCurve && (paired || !own.onlyInPairs)) {
                marked.set(i, headings.get(i).as(Field.SPREAD));
            }
        }
        return marked;
    }

    /** Whether a heading that names no rate is an interval's all the same, as "ci_low" is. */
    static boolean isInterval(Heading heading) {
        IntervalHeading parts = IntervalHeading.of(heading);
        return parts.isMarked() && parts.stem.isEmpty();
    }
}
