package org.polarscope.app.workspace;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import org.polarscope.app.curves.KnownDistances;
import org.polarscope.app.text.Distances;
import org.polarscope.core.distance.MinimumDistance;
import org.polarscope.core.link.Link;

/** Counts lightest words in the background, for the links that views ask about. No method waits. */
public final class DistanceCounter {
    private final Background.Slot shown;
    private final Background.Slot previewed;
    private final Set<Link> waiting = new LinkedHashSet<>();
    private final ReadOnlyIntegerWrapper updates = new ReadOnlyIntegerWrapper();
    private Optional<Link> lastPreviewed = Optional.empty();

    DistanceCounter(Background background) {
        shown = background.slot();
        previewed = background.slot();
    }

    /** Rises whenever a count ends, so that views ask again. */
    public ReadOnlyIntegerProperty updates() {
        return updates.getReadOnlyProperty();
    }

    /** If it is not known yet, it is counted after those that were asked for before it. */
    public Distances.Count of(Link link) {
        Distances.Count count = known(link);
        if (count.pending()) {
            waiting.add(KnownDistances.key(link));
            countNext();
        }
        return count;
    }

    /** If it is not known yet, it is counted at once, and the last preview's count is dropped. */
    public Distances.Count ofPreview(Link link) {
        Distances.Count count = known(link);
        Optional<Link> key = Optional.of(KnownDistances.key(link));
        if (count.pending() && !(previewed.busy().get() && lastPreviewed.equals(key))) {
            lastPreviewed = key;
            previewed.start("", progress -> KnownDistances.count(link), unused -> updates.set(updates.get() + 1));
        }
        return count;
    }

    /** Drops the work that is under way. Views ask again for what they still show. */
    void dropAll() {
        waiting.clear();
        shown.abandon();
        previewed.abandon();
    }

    private void countNext() {
        if (shown.busy().get() || waiting.isEmpty()) {
            return;
        }
        Link link = waiting.iterator().next();
        shown.start("", progress -> KnownDistances.count(link), unused -> {
            waiting.remove(link);
            countNext();
            updates.set(updates.get() + 1);
        });
    }

    private static Distances.Count known(Link link) {
        Optional<MinimumDistance> distance = KnownDistances.find(link);
        return new Distances.Count(distance, distance.isEmpty() && link.rate().hasPayload());
    }
}
