package org.polarscope.app.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.polarscope.core.BadInputException;

public final class Numbers {
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    private static final int MAX_POINTS = 1000;

    private Numbers() {}

    public static String fixed(double value, int decimals) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "–" : value > 0 ? "∞" : "−∞";
        }
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString()
                .replace('-', '−');
    }

    /** At most this many significant digits, with no trailing zeros. */
    public static String brief(double value, int digits) {
        if (!Double.isFinite(value)) {
            return fixed(value, 0);
        }
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
        boolean extreme = value != 0 && (Math.abs(value) < 1e-4 || Math.abs(value) >= 1e9);
        return (extreme ? rounded.toString().replace('E', 'e') : rounded.toPlainString()).replace('-', '−');
    }

    /** As it would be typed. */
    public static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    /** As an error rate would be typed, such as 1e-4 or 2.5e-3. */
    public static String typed(double rate) {
        BigDecimal value = BigDecimal.valueOf(rate).stripTrailingZeros();
        int exponent = value.precision() - value.scale() - 1;
        return exponent > -2 ? plain(rate) : value.movePointLeft(exponent).toPlainString() + "e" + exponent;
    }

    public static String signed(long value) {
        return value == 0 ? "±0" : (value > 0 ? "+" : "−") + Math.abs(value);
    }

    public static String signed(double value, int decimals) {
        String magnitude = fixed(Math.abs(value), decimals);
        return (magnitude.equals(fixed(0, decimals)) ? "±" : value > 0 ? "+" : "−") + magnitude;
    }

    public static String grouped(long value) {
        return String.format(Locale.ROOT, "%,d", value);
    }

    /** Such as "1 bit" and "2 bits". */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    public static String ratio(double ratio) {
        if (!Double.isFinite(ratio)) {
            return "×" + fixed(ratio, 0);
        }
        return "×"
                + (ratio >= 1e4 || (ratio > 0 && ratio < 0.01)
                        ? scientific(ratio)
                        : fixed(ratio, ratio < 10 ? 2 : ratio < 100 ? 1 : 0));
    }

    public static String scientific(double value) {
        return scientificOfLog(Math.log(value));
    }

    /** Such as 1.14·10⁻², from the natural logarithm, so that it works far below the smallest double. */
    public static String scientificOfLog(double log) {
        if (log == Double.NEGATIVE_INFINITY) {
            return "0";
        }
        double log10 = log / Math.log(10);
        long exponent = (long) Math.floor(log10 - Math.log10(0.9995));
        String mantissa = fixed(Math.pow(10, log10 - exponent), 2);
        return exponent == 0 ? mantissa : mantissa + "·10" + superscript(exponent);
    }

    public static String superscript(long value) {
        StringBuilder text = new StringBuilder();
        Long.toString(value).chars().forEach(c -> text.append(c == '-' ? '⁻' : SUPERSCRIPTS.charAt(c - '0')));
        return text.toString();
    }

    /** A typed number. A decimal comma is accepted. */
    public static double parse(String text, String name) {
        return decimal(text.replace(',', '.'), name).doubleValue();
    }

    public static long parseLong(String text, String name) {
        try {
            return decimal(text.replace("_", ""), name).longValueExact();
        } catch (ArithmeticException e) {
            throw new BadInputException(name + " must be a whole number of a sensible size, but is '" + text + "'.", e);
        }
    }

    /** In decimal, or in hexadecimal after 0x. */
    public static int parseRnti(String text) {
        String given = text.strip();
        return given.matches("0[xX]\\p{XDigit}{1,7}")
                ? Integer.parseInt(given.substring(2), 16)
                : parseInt(given, "The RNTI");
    }

    public static int parseInt(String text, String name) {
        long value = parseLong(text, name);
        if (value != (int) value) {
            throw new BadInputException(name + " is out of range: " + text + ".");
        }
        return (int) value;
    }

    /** Values and {@code start:step:stop} ranges, apart by commas. A range includes its stop. */
    public static List<Double> parseList(String text, String name) {
        return parseList(text, name, MAX_POINTS);
    }

    /** The same, with another limit on the number of values. */
    public static List<Double> parseList(String text, String name, int most) {
        Set<Double> values = new LinkedHashSet<>();
        for (String item : text.split(",", -1)) {
            String[] parts = item.split(":", -1);
            if (parts.length != 1 && parts.length != 3) {
                throw new BadInputException(
                        "The " + name + " range '" + item + "' must have the form start:step:stop.");
            }
            BigDecimal step = parts.length == 1 ? BigDecimal.ONE : decimal(parts[1], name);
            BigDecimal start = decimal(parts[0], name);
            BigDecimal stop = decimal(parts[parts.length - 1], name);
            if (step.signum() <= 0 || start.compareTo(stop) > 0) {
                throw new BadInputException("The " + name + " range '" + item
                        + "' is empty: it needs a positive step, and a start no higher than its stop.");
            }
            BigDecimal steps = stop.subtract(start).divideToIntegralValue(step);
            if (steps.doubleValue() + values.size() >= most) {
                throw new BadInputException("The " + name + " range '" + text + "' has more than " + most + " points.");
            }
            IntStream.rangeClosed(0, steps.intValue())
                    .forEach(i -> values.add(
                            start.add(step.multiply(BigDecimal.valueOf(i))).doubleValue()));
        }
        return List.copyOf(values);
    }

    private static BigDecimal decimal(String text, String name) {
        try {
            BigDecimal value = new BigDecimal(text.strip().replace('−', '-'));
            if (Math.abs(value.scale()) > 300) {
                throw new BadInputException(name + " is out of range: " + text + ".");
            }
            return value;
        } catch (NumberFormatException e) {
            throw new BadInputException(
                    name + " must be a number, but is " + (text.isBlank() ? "empty" : "'" + text + "'") + ".", e);
        }
    }

    /** One whole number, or the two ends of a range such as 1:20. */
    public static int[] parseRange(String text, String what) {
        return Arrays.stream(text.split("[:–]", 2))
                .mapToInt(end -> parseInt(end, what))
                .toArray();
    }
}
