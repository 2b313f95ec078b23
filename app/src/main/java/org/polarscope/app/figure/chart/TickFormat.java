package org.polarscope.app.figure.chart;

import java.text.FieldPosition;
import java.text.NumberFormat;
import java.text.ParsePosition;
import java.util.function.DoubleFunction;

/** JFreeChart wants a {@code NumberFormat}; this one follows no locale. */
final class TickFormat extends NumberFormat {
    private static final long serialVersionUID = 1;

    private final transient DoubleFunction<String> format;

    TickFormat(DoubleFunction<String> format) {
        this.format = format;
    }

    @Override
    @SuppressWarnings("JdkObsolete")
    public StringBuffer format(double number, StringBuffer out, FieldPosition position) {
        return out.append(format.apply(number));
    }

    @Override
    public StringBuffer format(long number, StringBuffer out, FieldPosition position) {
        return format((double) number, out, position);
    }

    @Override
    public Number parse(String source, ParsePosition position) {
        throw new UnsupportedOperationException();
    }
}
