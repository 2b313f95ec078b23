package org.polarscope.app.figure.chart;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.polarscope.core.channel.Channel;

/** A line that a chart of error rates draws on request, to judge its curves by. */
public enum ChartLimit {
    CAPACITY("Capacity"),
    APPROXIMATION("Normal approximation"),
    UNCODED("Uncoded"),
    /** Only on the erasure channel. It counts every guess as a failure, and so is twice the prediction. */
    SUM_Z("Textbook bound, ΣZ"),
    /** From the code's lightest words. */
    UNION("Union bound, first term");

    public final String label;

    ChartLimit(String label) {
        this.label = label;
    }

    public static List<ChartLimit> on(Channel channel) {
        return Arrays.stream(values())
                .filter(limit -> limit != SUM_Z || channel.onlyErases())
                .toList();
    }

    /** In the order of the legend, whatever order they were chosen in. */
    public static List<ChartLimit> ordered(Collection<ChartLimit> chosen) {
        return chosen.stream().distinct().sorted().toList();
    }
}
