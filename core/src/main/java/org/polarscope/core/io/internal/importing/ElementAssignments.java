package org.polarscope.core.io.internal.importing;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.polarscope.core.internal.Excerpt;

/** Arrays that are filled in one element at a time, as ROMs are. */
final class ElementAssignments {
    private static final int LEAST = 8;

    private final Map<String, NavigableMap<Double, Double>> arrays = new LinkedHashMap<>();

    /** An index or a value that is not a constant is NaN. */
    void set(String name, double index, double value, int line, Contents contents) {
        contents.doubt(name, "'" + Excerpt.of(name) + "' is changed on line " + line + ", which is not worked out.");
        arrays.computeIfAbsent(name, unused -> new TreeMap<>())
                .merge(index, value, (was, is) -> was.equals(is) ? was : Double.NaN);
    }

    /** Only those of which every element is given once. */
    void addTo(Contents contents) {
        arrays.forEach((name, elements) -> {
            if (elements.size() >= LEAST
                    && elements.firstKey() <= 1
                    && elements.lastKey() - elements.firstKey() == elements.size() - 1
                    && elements.values().stream().noneMatch(value -> value.isNaN())) {
                contents.add(List.of(new Column(
                        name,
                        elements.values().stream()
                                .mapToDouble(Double::doubleValue)
                                .toArray())));
            }
        });
    }
}
