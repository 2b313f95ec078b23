package org.polarscope.core.io.internal.overlays;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.polarscope.core.internal.Excerpt;

/** Numbers as people, spreadsheets and typesetters write them. */
final class Cells {
    private static final Pattern NUMBER = Pattern.compile("[+-]?+(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?+\\d++)?+");
    private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}[.,]000");
    private static final Pattern THOUSANDS =
            Pattern.compile("[1-9]\\d{0,2}(([ '’\u00a0\u202f]\\d{3}){1,5}|(,\\d{3}){2,5})");
    private static final Pattern DECORATION = Pattern.compile("^(<=?|≤)|(%|(?i:db))$");
    private static final Pattern SPACE = Pattern.compile("^\\h++|(?<![\\d\\h])\\h++|(?<!\\h)\\h++(?!\\d)");
    private static final Pattern POWER = Pattern.compile("(^|[x×*·])10\\^\\(?([+-]?\\d++)\\)?");
    private static final Pattern ABSENT = Pattern.compile("(?i)|nan|n/?a|null|none|[-–—]{1,3}");

    private Cells() {}

    /** NaN for anything that is not a number. A unit or a leading "less than" is passed over. */
    static double number(String cell) {
        String text = SPACE.matcher(cell).replaceAll("").replace(',', '.').replace('\u2212', '-');
        text = POWER.matcher(DECORATION.matcher(text).replaceAll(""))
                .replaceFirst(power -> (power.group(1).isEmpty() ? "1e" : "e") + power.group(2));
        return NUMBER.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
    }

    static boolean isNumber(String cell) {
        return !Double.isNaN(number(cell));
    }

    static boolean isAbsent(String cell) {
        return ABSENT.matcher(cell).matches();
    }

    static boolean isLimit(String cell) {
        return cell.startsWith("<") || cell.startsWith("≤");
    }

    /** A cell of a known column, or NaN if it is empty. */
    static double value(CurveTable.TextRow row, int column, Heading heading) {
        String cell = row.cell(column);
        if (isAbsent(cell)) {
            return Double.NaN;
        }
        double value = number(cell);
        String expected;
        switch (heading.field()) {
            case EB_N0, ES_N0 -> expected = Math.abs(value) <= 1000 && !cell.endsWith("%") ? "" : "a number of dB";
            case FER, BER, FER_UPPER, BER_UPPER, PROBABILITY -> {
                boolean percent = heading.percent() || cell.endsWith("%");
                value /= percent ? 100 : 1;
                expected = value >= 0 && value <= 1
                        ? ""
                        : (heading.field() == Field.PROBABILITY ? "a probability" : "an error rate") + " from 0 to "
                                + (percent ? "100%" : "1");
            }
            default -> {
                value = THOUSANDS.matcher(cell).matches() ? number(cell.replaceAll("\\D", "")) : value;
                boolean whole = value >= 0 && value <= 1e18 && value == Math.rint(value);
                expected = whole && !GROUPED.matcher(cell).matches() ? "" : "a count without separators";
            }
        }
        if (!expected.isEmpty()) {
            throw row.wrong("expected " + expected + ", but found '" + Excerpt.of(cell) + "'");
        }
        return value;
    }

    /** For messages. */
    static String plain(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : String.valueOf(value);
    }
}
