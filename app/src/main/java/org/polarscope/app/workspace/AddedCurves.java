package org.polarscope.app.workspace;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.polarscope.app.curves.NamedLink;
import org.polarscope.app.curves.Target;
import org.polarscope.app.figure.chart.ChartLimit;
import org.polarscope.app.figure.chart.OverlaidCurve;
import org.polarscope.app.saved.SavedChart;

/**
 * The pinned curves, overlays and limits on the error-rate chart. Those that the user adds stay when another document is opened,
 * so that two documents can be compared. Those that came with a document leave with it.
 */
public final class AddedCurves {
    private final ObservableList<NamedLink> pinned = FXCollections.observableArrayList();
    private final ObservableList<OverlaidCurve> overlays = FXCollections.observableArrayList();
    private final ObservableList<ChartLimit> limits = FXCollections.observableArrayList();
    private List<Object> fromDocument = List.of();

    public ObservableList<NamedLink> pinned() {
        return pinned;
    }

    public ObservableList<OverlaidCurve> overlays() {
        return overlays;
    }

    public ObservableList<ChartLimit> limits() {
        return limits;
    }

    /** Does nothing if a curve with the same counts is pinned already. */
    public void pin(NamedLink curve) {
        if (pinned.stream().map(NamedLink::link).noneMatch(curve.link()::sharesCountsWith)) {
            pinned.add(curve);
        }
    }

    /** For a lesson, whose chart must be the one that its text describes. */
    public void clear() {
        List.of(pinned, overlays, limits).forEach(List::clear);
    }

    void open(SavedChart chart) {
        pinned.removeAll(fromDocument);
        overlays.removeAll(fromDocument);
        limits.removeAll(fromDocument);
        List<ChartLimit> lines =
                chart.limits().stream().filter(limit -> !limits.contains(limit)).toList();
        List<OverlaidCurve> added = chart.overlays().stream()
                .filter(overlay -> !overlays.contains(overlay))
                .toList();
        fromDocument = Stream.of(
                        chart.pinned().stream()
                                .filter(pin -> !pinned.contains(pin))
                                .toList(),
                        added,
                        lines)
                .<Object>flatMap(List::stream)
                .toList();
        chart.pinned().forEach(this::pin);
        overlays.addAll(added);
        limits.addAll(lines);
    }

    SavedChart toSave(double targetFer) {
        return new SavedChart(
                targetFer == Target.DEFAULT.fer() ? OptionalDouble.empty() : OptionalDouble.of(targetFer),
                pinned,
                overlays,
                limits);
    }

    void addTo(RestorableState restorableState) {
        restorableState.includeItems(pinned);
        restorableState.includeItems(overlays);
        restorableState.includeItems(limits);
        restorableState.include(() -> {
            List<Object> kept = fromDocument;
            return () -> fromDocument = kept;
        });
    }
}
