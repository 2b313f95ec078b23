package org.polarscope.core.io.internal.overlays;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;

/** One pair of axes in a script or a figure. Its labels and its legend may come before or after its lines. */
final class PlotAxes {
    String xLabel = "";
    String yLabel = "";

    /** @param curve empty for a line that could not be read, which still has its place in the legend */
    private record PlottedLine(String name, Optional<PlottedCurve> curve, boolean inLegend) {}

    private final List<PlottedLine> lines = new ArrayList<>();
    private final List<String> legend = new ArrayList<>();

    /** @param name the line's own, or empty text for that of the legend or else the curve */
    void add(String name, PlottedCurve curve) {
        lines.add(new PlottedLine(name, Optional.of(curve), true));
    }

    void addOutsideLegend(String name, PlottedCurve curve) {
        lines.add(new PlottedLine(name, Optional.of(curve), false));
    }

    void addUnread() {
        lines.add(new PlottedLine("", Optional.empty(), true));
    }

    void legend(List<String> names) {
        legend.clear();
        legend.addAll(names);
    }

    void addLegendEntry(String name) {
        legend.add(name);
    }

    List<PlottedCurve> curves() {
        List<PlottedCurve> curves = new ArrayList<>();
        Iterator<String> entries = legend.iterator();
        for (PlottedLine line : lines) {
            String entry = line.inLegend && entries.hasNext() ? entries.next() : "";
            String name = AxisWords.plain(entry.isEmpty() ? line.name : entry);
            line.curve.ifPresent(curve -> curves.add(new PlottedCurve(
                    name.isEmpty() ? curve.name() : name,
                    new PlottedCurve.Axis(curve.x().values(), curve.x().variable(), xLabel),
                    new PlottedCurve.Axis(curve.y().values(), curve.y().variable(), yLabel))));
        }
        return curves;
    }
}
