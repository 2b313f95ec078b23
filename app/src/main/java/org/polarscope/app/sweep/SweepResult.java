package org.polarscope.app.sweep;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.polarscope.core.BadInputException;

/**
 * What a sweep found.
 *
 * @param complete false if it was stopped, and has only its first rows
 */
public record SweepResult(
        SweepPlan plan, List<SweepRow> rows, List<SweepPlan.SkippedCombination> skipped, boolean complete) {
    /** One for each decoder, P and clock, in the order of the rows. */
    public List<SweepSummary> summaries() {
        return rows.stream()
                .collect(Collectors.groupingBy(SweepRow::decoder, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(SweepSummary::new)
                .toList();
    }

    /** Whether the rows differ in a value. */
    public boolean varies(Function<SweepRow, ?> value) {
        return rows.stream().map(value).distinct().limit(2).count() > 1;
    }

    /** Refuses a sweep that has nothing to show. */
    public void checkRows() {
        if (rows.isEmpty()) {
            throw new BadInputException("The sweep has no rows."
                    + skipped.stream()
                            .findFirst()
                            .map(one -> " " + one.name() + ": " + one.reason())
                            .orElse(""));
        }
    }
}
