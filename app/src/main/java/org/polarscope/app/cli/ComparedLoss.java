package org.polarscope.app.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import java.util.OptionalDouble;
import org.polarscope.app.text.Phrases;
import org.polarscope.core.link.Link;
import org.polarscope.core.prediction.Predictor;
import org.polarscope.core.simulation.Estimate;

/** What a code loses against its baseline at one FER, in the unit of the channel's level. NaN is unknown. */
record ComparedLoss(double fer, Estimate measured, double predicted) {
    private static final Estimate UNKNOWN = new Estimate(Double.NaN, Double.NaN, Double.NaN);

    static ComparedLoss of(double fer, Optional<Estimate> measured, double predicted) {
        return new ComparedLoss(fer, measured.orElse(UNKNOWN), predicted);
    }

    /** Each link has its own curve, since the two may differ in their framing. */
    static double predict(Link link, Link baseline, double fer) {
        return link.channel().loss(levelAt(link, fer), levelAt(baseline, fer));
    }

    private static double levelAt(Link link, double fer) {
        OptionalDouble level =
                Predictor.of(link).isAvailable() ? Predictor.of(link).get().levelAt(fer) : OptionalDouble.empty();
        return level.orElse(Double.NaN);
    }

    boolean isMeasured() {
        return !Double.isNaN(measured.value());
    }

    void addTo(ObjectNode target, LevelColumns columns) {
        target.put("fer", fer);
        Subcommand.put(target, columns.lossKey(), measured.value());
        Subcommand.put(target, columns.lossKey() + "Lower", measured.lower());
        Subcommand.put(target, columns.lossKey() + "Upper", measured.upper());
        Subcommand.put(target, "predicted" + Phrases.capitalised(columns.lossKey()), predicted);
    }
}
