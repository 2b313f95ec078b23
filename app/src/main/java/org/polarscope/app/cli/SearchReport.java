package org.polarscope.app.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.Optional;
import org.polarscope.core.alteration.FrontPoint;
import org.polarscope.core.alteration.SearchSpace;
import org.polarscope.core.code.Edit;
import org.polarscope.core.prediction.PredictedLoss;
import org.polarscope.core.search.Search;

/**
 * Where a command searched, against which it reports the codes that it found.
 *
 * @param predictedLoss present if predicted losses were asked for
 */
record SearchReport(Search search, Optional<PredictedLoss> predictedLoss) {
    SearchSpace space() {
        return search.space();
    }

    LevelColumns columns() {
        return new LevelColumns(search.start().link().channel());
    }

    Edit edit(FrontPoint point) {
        return Edit.between(space().start().code(), point.code());
    }

    /** The bound as a multiple of the lowest. */
    double loss(FrontPoint point) {
        return point.logBound() == space().lowestLogBound() ? 1 : Math.exp(point.logBound() - space().lowestLogBound());
    }

    /** In the level's unit, or NaN if it is not known. */
    double predictedLossOf(FrontPoint point) {
        return predictedLoss
                .map(known -> known.of(edit(point)).loss().orElse(Double.NaN))
                .orElse(Double.NaN);
    }

    ObjectNode toJson() {
        return columns()
                .result()
                .put(columns().key(), search.start().level())
                .put(columns().noiseKey(), search.start().noise())
                .put("lowestBound", Math.exp(space().lowestLogBound()));
    }

    /** Fills the entry, and returns it. */
    ObjectNode describe(FrontPoint point, ObjectNode entry) {
        entry.put("cycles", point.cycles())
                .put("bound", Math.exp(point.logBound()))
                .put("loss", loss(point));
        if (predictedLoss.isPresent()) {
            Subcommand.put(entry, columns().lossKey(), predictedLossOf(point));
        }
        Edit edit = edit(point);
        edit.freeze().forEach(entry.putArray("freeze")::add);
        edit.unfreeze().forEach(entry.putArray("unfreeze")::add);
        Arrays.stream(point.code().information()).forEach(entry.putArray("information")::add);
        return entry;
    }
}
