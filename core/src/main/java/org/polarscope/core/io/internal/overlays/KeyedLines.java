package org.polarscope.core.io.internal.overlays;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Reads a simulator's printout that has a line for each point, such as "Eb/N0 = 2 dB, FER = 1e-3". */
final class KeyedLines {
    private static final Pattern PAIR = Pattern.compile(
            "(\\p{L}[\\p{L}\\d_/ ()\\[\\]]{0,30}+)\\s*+[=:]\\s*+([+-]?+[\\d.]++(?:[eE][+-]?+\\d++)?+%?+)(?:\\s*+dB\\b)?+");

    private static final int MAX_LINE = 400;

    private KeyedLines() {}

    /** A table for each run of at least two lines with the same keys. */
    static List<CurveTable> read(String text) {
        List<CurveTable> tables = new ArrayList<>();
        RateParameters parameters = new RateParameters();
        List<Heading> keys = List.of();
        List<CurveTable.TextRow> rows = new ArrayList<>();
        List<String> lines = text.lines().limit(CurveTable.MAX_ROWS + 1).toList();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).length() > MAX_LINE ? "" : lines.get(i);
            List<MatchResult> pairs = PAIR.matcher(line).results().toList();
            List<Heading> headings =
                    pairs.stream().map(pair -> Heading.of(pair.group(1))).toList();
            if (line.stripLeading().matches("[#%/].*") || !Heading.describeCurve(headings)) {
                parameters.read(line);
                continue;
            }
            if (lines.size() > CurveTable.MAX_ROWS) {
                throw CurveTable.tooLarge("Line " + lines.size());
            }
            if (!headings.equals(keys)) {
                keys = headings;
                rows = new ArrayList<>();
                tables.add(new CurveTable("", keys, rows));
            }
            rows.add(new CurveTable.TextRow(
                    pairs.stream()
                            .map(pair -> pair.group(2).replaceFirst("\\.$", ""))
                            .toList(),
                    "Line " + (i + 1),
                    "",
                    parameters.rate(),
                    parameters.channel()));
        }
        return tables.stream().filter(table -> table.rows().size() > 1).toList();
    }
}
