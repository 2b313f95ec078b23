package org.polarscope.app.model.lesson;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads what a student types, in any of the usual notations, and says whether it is the expected answer. */
public final class TypedAnswers {
    private static final String DECIMAL = "[-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d{1,3})?";
    private static final Pattern NUMBER = Pattern.compile("(" + DECIMAL + ")(?:/(" + DECIMAL + ")|(%))?");
    private static final Pattern THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2}(,\\d{3})+");

    /** A rounded answer needs this many significant digits, so 0.94 is right for 0.9375 and 0.9 is not. */
    private static final int LEAST_DIGITS = 2;

    private TypedAnswers() {}

    /** The value of 0.9375, 0,9375, 15/16, 93.75% or 9.375e-1, or empty if the text is no number. */
    public static OptionalDouble number(String typed) {
        return read(typed).map(reading -> OptionalDouble.of(reading.value())).orElse(OptionalDouble.empty());
    }

    /** Whether the text is the number, or the number rounded to the digits that were typed. A fraction must be exact. */
    public static boolean isNumber(String typed, double expected) {
        // 5,120 is a decimal to some students and a whole number to others.
        if (THOUSANDS.matcher(plain(typed)).matches()
                && Double.parseDouble(plain(typed).replace(",", "")) == expected) {
            return true;
        }
        return read(typed)
                .filter(reading ->
                        Math.abs(reading.value() - expected) <= reading.rounding() + 1e-9 * Math.abs(expected))
                .isPresent();
    }

    /** The characters 0, 1 and ? (an erasure) without the spaces, commas or brackets around them, or empty if there are others. */
    public static Optional<String> bits(String typed) {
        return Optional.of(typed.replaceAll("[\\s\\h,;_()\\[\\]]", "")).filter(bits -> bits.matches("[01?]+"));
    }

    /** Leading zeros count, so 0011 is not 11. */
    public static boolean isBits(String typed, String expected) {
        return bits(typed).filter(expected::equals).isPresent();
    }

    /**
     * The items of a list. Spaces or semicolons separate them, and then a comma between digits is a decimal comma. In a
     * text with neither, commas separate them.
     */
    public static List<String> items(String typed) {
        String list = typed.replaceAll("[(){}\\[\\]]", " ")
                .replaceAll("\\h*/\\h*", "/")
                .replaceAll("\\h", " ")
                .strip();
        String separator = Pattern.compile("[\\s;]").matcher(list).find() ? ",?[\\s;]+,?" : ",";
        return Pattern.compile(separator)
                .splitAsStream(list)
                .filter(item -> !item.isEmpty())
                .toList();
    }

    /** @param rounding how far the true value may lie from this one */
    private record TypedNumber(double value, double rounding) {}

    private static Optional<TypedNumber> read(String typed) {
        Matcher parts = NUMBER.matcher(plain(typed).replace(',', '.'));
        if (!parts.matches()) {
            return Optional.empty();
        }
        BigDecimal first = new BigDecimal(parts.group(1));
        TypedNumber number;
        if (parts.group(2) != null) {
            number = new TypedNumber(first.doubleValue() / Double.parseDouble(parts.group(2)), 0);
        } else {
            BigDecimal value = parts.group(3) == null ? first : first.scaleByPowerOfTen(-2);
            number = new TypedNumber(
                    value.doubleValue(),
                    value.precision() < LEAST_DIGITS ? 0 : value.ulp().doubleValue() / 2);
        }
        return Optional.of(number).filter(finite -> Double.isFinite(finite.value()));
    }

    private static String plain(String typed) {
        return typed.replaceAll("[−–]", "-")
                .replaceAll("\\h*([-+/%])\\h*", "$1")
                .replaceAll("(?<=\\d)\\h(?=\\d{3}\\b)", "")
                .strip();
    }
}
