package org.polarscope.core.io.internal.importing;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.polarscope.core.BadInputException;
import org.polarscope.core.Limits;
import org.polarscope.core.internal.Excerpt;

/** Constants as strings of 0 and 1, the highest bit first, and the lists that one or several of them may stand for. */
final class Literals {
    private Literals() {}

    /** Digits in base 2, 8 or 16 give 1, 3 or 4 bits each. A decimal number gives as few as it needs. */
    static String bits(String written, int radix, int line) {
        String digits = written.replace("_", "");
        checkLength(radix == 10 ? 3.0 * digits.length() : digits.length(), line);
        for (int i = 0; i < digits.length(); i++) {
            char digit = digits.charAt(i);
            if (digit > 'z' || Character.digit(digit, radix) < 0) {
                throw new BadInputException("Line " + line + ": expected a digit in base " + radix + ", but found '"
                        + Excerpt.of(String.valueOf(digit)) + "'.");
            }
        }
        if (digits.isEmpty()) {
            throw new BadInputException("Line " + line + ": the constant has no digits.");
        }
        if (radix == 10) {
            return new BigInteger(digits).toString(2);
        }
        StringBuilder bits = new StringBuilder();
        digits.chars()
                .forEach(digit -> bits.append(Integer.toBinaryString(Character.digit(digit, radix) | radix)
                        .substring(1)));
        checkLength(bits.length() - 2.0, line);
        return bits.toString();
    }

    /** Pads on the left, or drops leading zeros. */
    static String fitted(String bits, double width, int line) {
        checkLength(width, line);
        int excess = Math.max(0, bits.length() - (int) width);
        if (bits.substring(0, excess).contains("1")) {
            throw new BadInputException(
                    "Line " + line + ": the constant has more than its declared " + (int) width + " bits.");
        }
        return "0".repeat(Math.max(0, (int) width - bits.length())) + bits.substring(excess);
    }

    static void checkLength(double bits, int line) {
        if (bits > Limits.MAX_LENGTH) {
            throw new BadInputException(
                    "Line " + line + ": the constant is beyond the limit of N = " + Limits.MAX_LENGTH + " bits.");
        }
    }

    /** With bit 0 on the left. */
    static Column asWritten(String name, CharSequence bits) {
        return new Column(name, bits.chars().mapToDouble(bit -> bit - '0').toArray()).mirrorable();
    }

    /** With bit 0 on the right. */
    static Column number(String name, CharSequence bits) {
        return asWritten(name, bits).reversed().asConstant();
    }

    /** Where nothing says which end is bit 0. A mask and its mirror image both look like good codes, so both are offered. */
    static List<Column> eitherWay(String name, CharSequence bits) {
        return List.of(
                number(name, bits).variant("bit 0 last"), asWritten(name, bits).variant("bit 0 first"));
    }

    /** Words of one width: numbers in their own right, or a mask packed in one of the usual orders. */
    static List<Column> words(String name, List<String> words) {
        int width = words.get(0).length();
        if (words.size() == 1) {
            return eitherWay(name, words.get(0));
        }
        List<Column> readings = new ArrayList<>();
        Column values =
                new Column(name, words.stream().mapToDouble(Literals::value).toArray());
        boolean packs = !values.isMask()
                && (long) width * words.size() <= Limits.MAX_LENGTH
                && Integer.bitCount(width * words.size()) == 1;
        if (packs) {
            StringBuilder firstLowest = new StringBuilder();
            words.forEach(word -> firstLowest.append(new StringBuilder(word).reverse()));
            String joined = String.join("", words);
            readings.add(asWritten(name, firstLowest).variant("first word lowest"));
            readings.add(asWritten(name, joined).reversed().variant("first word highest"));
            readings.add(asWritten(name, joined).variant("highest bits first"));
        }
        if (!packs || Arrays.stream(values.values()).allMatch(value -> value <= Limits.MAX_LENGTH)) {
            readings.add(values);
        }
        return readings;
    }

    static double value(String bits) {
        return new BigInteger(bits, 2).doubleValue();
    }
}
