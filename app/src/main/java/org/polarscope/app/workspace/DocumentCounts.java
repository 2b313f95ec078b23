package org.polarscope.app.workspace;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.polarscope.app.curves.NamedLink;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.io.Variant;
import org.polarscope.core.link.Link;
import org.polarscope.core.link.Trial;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.simulation.PointCount;
import org.polarscope.core.simulation.Simulator;

/** Decides which simulated counts belong to the open document, and whether any of them are unsaved. */
public final class DocumentCounts {
    private final Simulator simulator;

    /** What the document was opened with, for choosing the chart's settings. */
    private final List<Trial> opened;

    /** The points that have been on its chart or in its file, the latest last, and the frames that are no new work. */
    private final Map<Trial, Long> known = new LinkedHashMap<>();

    /** Those in its file, which stay there whatever becomes of the code. */
    private final Set<Trial> filed = new HashSet<>();

    private final List<NamedLink> pinned;

    /** @param pinned follows the chart's pinned curves */
    DocumentCounts(Simulator simulator, CodeDocument document, List<NamedLink> pinned) {
        this.pinned = pinned;
        this.simulator = simulator;
        opened = document.allCounts().keySet().stream()
                .filter(trial -> Stream.of(document.link(), document.baselineLink())
                        .flatMap(own -> Stream.of(own, own.withListing(Link.ListUse.ADAPTIVE)))
                        .anyMatch(own ->
                                own.withArithmetic(trial.link().arithmetic()).sharesCountsWith(trial.link())))
                .toList();
        simulator.keep(document.allCounts());
        note(document.allCounts().keySet());
        filed.addAll(document.allCounts().keySet());
    }

    public List<Trial> opened() {
        return opened;
    }

    /** The formats that its file has counts in. */
    public List<Arithmetic> arithmetics() {
        return known.keySet().stream()
                .filter(filed::contains)
                .map(trial -> trial.link().arithmetic())
                .distinct()
                .toList();
    }

    /** The points that have been on its chart or in its file. */
    List<Trial> points() {
        return List.copyOf(known.keySet());
    }

    /** Says that these points are on the document's chart. */
    public void note(Collection<Trial> trials) {
        for (Trial trial : trials) {
            Long earlier = known.remove(trial);
            known.put(trial, earlier != null ? earlier : frames(trial));
        }
    }

    /** Those of the code, the baseline, the variants and the pinned curves, those in the file, and those of edits that took long to count. */
    Map<Trial, PointCount> worthKeeping(CodeDocument document) {
        Map<Trial, PointCount> kept = new LinkedHashMap<>();
        for (Trial trial : known.keySet()) {
            PointCount count = simulator.counts(trial);
            PolarCode code = trial.link().code();
            if (count.tally().frames() > 0
                    && (code.equals(document.code())
                            || code.equals(document.baseline())
                            || document.variants().stream().map(Variant::code).anyMatch(code::equals)
                            || filed.contains(trial)
                            || pinned.stream().map(NamedLink::link).anyMatch(trial.link()::sharesCountsWith)
                            || (code.n() == document.code().n()
                                    && Simulator.isSubstantial(
                                            trial, count.tally().frames())))) {
                kept.put(trial, count);
            }
        }
        return kept;
    }

    /** Forgets points of abandoned codes that never came to much, so that a long day's clicking does not pile them up. */
    void tidy(CodeDocument document) {
        known.keySet().retainAll(worthKeeping(document).keySet());
    }

    /** @param browsing whether only a long run counts as work, as when looking at a sample */
    boolean areUnsaved(CodeDocument document, boolean browsing) {
        return worthKeeping(document).entrySet().stream().anyMatch(point -> {
            long gained = point.getValue().tally().frames() - known.getOrDefault(point.getKey(), 0L);
            return browsing ? Simulator.isSubstantial(point.getKey(), gained) : gained > 0;
        });
    }

    void markSaved(Map<Trial, PointCount> written) {
        written.forEach((trial, count) -> known.put(trial, count.tally().frames()));
        simulator.keep(written);
        filed.addAll(written.keySet());
    }

    private long frames(Trial trial) {
        return simulator.counts(trial).tally().frames();
    }
}
