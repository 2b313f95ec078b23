package org.polarscope.core.io.internal.overlays;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.polarscope.core.channel.Channel;

/**
 * A curve that has yet to get a name that no other in its file has.
 *
 * @param label from the table's title, headings and cells
 * @param caption the remark above its first row
 */
record UnnamedCurve(String label, String caption, List<CurvePoint> points, Optional<CodeRate> rate, Channel channel) {
    static List<ImportedCurve> named(List<UnnamedCurve> runs, String fileName) {
        List<ImportedCurve> curves = new ArrayList<>();
        Map<String, Integer> seen = new HashMap<>();
        for (UnnamedCurve run : runs) {
            List<UnnamedCurve> namesakes =
                    runs.stream().filter(other -> other.label.equals(run.label)).toList();
            long captions = namesakes.stream()
                    .map(UnnamedCurve::caption)
                    .filter(text -> !text.isEmpty())
                    .distinct()
                    .count();
            String name = run.label.isEmpty() ? fileName : run.label;
            if (namesakes.size() > 1) {
                name = captions == namesakes.size()
                        ? join(run.caption, run.label)
                        : join(name, "run " + seen.merge(run.label, 1, Integer::sum));
            }
            curves.add(new ImportedCurve(name, run.points, run.rate, run.channel));
        }
        return curves;
    }

    static String join(String first, String second) {
        return first.isEmpty() || second.isEmpty() ? first + second : first + ", " + second;
    }
}
