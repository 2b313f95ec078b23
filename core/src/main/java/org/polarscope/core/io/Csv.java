package org.polarscope.core.io;

import java.util.Arrays;
import java.util.stream.Collectors;

/** RFC 4180 rows, in which text stays text. */
public final class Csv {
    private Csv() {}

    /** Numbers are written with a decimal point, and left empty if they are not finite. Anything else is text. */
    public static String row(Object... cells) {
        return Arrays.stream(cells).map(Csv::cell).collect(Collectors.joining(",", "", "\n"));
    }

    static String cell(Object value) {
        if (value instanceof Number number) {
            return Double.isFinite(number.doubleValue()) ? number.toString() : "";
        }
        String text = value.toString();
        // A spreadsheet would run these as formulas, quoted or not.
        if (text.matches("(?s)\\s*[=+\\-@].*")) {
            text = "'" + text;
        }
        return text.matches("[\\w.]*") ? text : '"' + text.replace("\"", "\"\"") + '"';
    }
}
