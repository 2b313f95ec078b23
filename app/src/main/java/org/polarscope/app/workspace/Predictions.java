package org.polarscope.app.workspace;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import org.apache.commons.collections4.map.LRUMap;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.framing.RateMatching;
import org.polarscope.core.link.Link;
import org.polarscope.core.prediction.PredictedCurve;
import org.polarscope.core.prediction.Predictor;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.tree.DecoderProfile;

/** Predicted curves, as far as they are ready. Asking for one that is not starts the work on it. */
public final class Predictions {
    /** Beyond this a prediction takes long enough to be shown as work, and to be worth having at the target first. */
    private static final int QUICK_LENGTH = 4096;

    private static final int KEPT = 6;

    private record PredictionKey(Channel channel, int n, Optional<RateMatching> matching, Arithmetic arithmetic) {
        PredictionKey(Link link) {
            this(link.channel(), link.code().n(), link.framing().matching(), link.arithmetic());
        }
    }

    private final Background background;
    private final DoubleSupplier targetFer;
    private final ReadOnlyIntegerWrapper updates = new ReadOnlyIntegerWrapper();
    private final Map<PredictionKey, SharedPrediction> grids = new LRUMap<>(KEPT) {
        @Override
        protected boolean removeLRU(LinkEntry<PredictionKey, SharedPrediction> eldest) {
            eldest.getValue().slot.abandon();
            return true;
        }
    };

    Predictions(Background background, DoubleSupplier targetFer) {
        this.background = background;
        this.targetFer = targetFer;
    }

    /** Rises whenever more is ready. */
    public ReadOnlyIntegerProperty updates() {
        return updates.getReadOnlyProperty();
    }

    /** Empty for ever if SC's prediction does not describe the link. */
    public Optional<PredictedCurve> curve(Link link) {
        if (!Predictor.of(link).isAvailable()) {
            return Optional.empty();
        }
        SharedPrediction grid = grids.computeIfAbsent(new PredictionKey(link), SharedPrediction::new);

        // A prediction is for SC, so links that differ only in their decoder share one.
        return grid.curve(link.withDecoder(DecoderProfile.SC));
    }

    boolean isStopped(Link link) {
        SharedPrediction grid = grids.get(new PredictionKey(link));
        return grid != null && grid.stopped;
    }

    /** Lets work that was cancelled or failed start again when its curve is next asked for. */
    void resume() {
        grids.values().removeIf(grid -> grid.stopped);
    }

    /** Drops unfinished work on other lengths. It starts again, from what it had done, if it is asked for. */
    void concentrateOn(int n) {
        grids.values().removeIf(grid -> {
            boolean dropped = grid.key.n != n && !grid.complete;
            if (dropped) {
                grid.slot.abandon();
            }
            return dropped;
        });
    }

    private final class SharedPrediction {
        private final PredictionKey key;
        private final Background.Slot slot = background.slot();
        private final Map<Link, Optional<PredictedCurve>> curves = new LRUMap<>(2 * KEPT);

        /** The codes that the range has been chosen for. */
        private final List<PolarCode> anchors = new ArrayList<>();

        private Optional<PredictedCurve> prediction = Optional.empty();
        private boolean complete;

        private boolean stopped;

        SharedPrediction(PredictionKey key) {
            this.key = key;
            slot.setOnCancel(() -> {
                stopped = true;
                updates.set(updates.get() + 1);
            });
        }

        Optional<PredictedCurve> curve(Link link) {
            PolarCode code = link.code();
            Optional<PredictedCurve> known = curves.get(link);
            if (known != null) {
                return known;
            }
            Optional<PredictedCurve> curve = prediction.map(ready -> ready.of(link));
            curves.put(link, curve);

            boolean covered = complete
                    && (anchors.contains(code)
                            || curve.filter(PredictedCurve::hasItsShoulder).isPresent());
            if (!covered && !stopped && link.rate().hasPayload() && !slot.busy().get()) {
                anchors.add(code);
                extend(link, complete ? 2 : key.n > QUICK_LENGTH ? 0 : 1);
            }
            return curve;
        }

        /** In stages: at the target, the whole curve, and then the far ends that a bad edit needs. */
        private void extend(Link link, int stage) {
            List<PolarCode> codes = List.copyOf(anchors);
            double target = targetFer.getAsDouble();
            Predictor predictor = Predictor.of(link).get();
            slot.start(
                    key.n > QUICK_LENGTH ? "Predicting error rates" : "",
                    progress -> switch (stage) {
                        case 0 -> predictor.covering(codes, target, target);
                        case 1 -> predictor.covering(codes, Predictor.HIGHEST_FER, Predictor.LOWEST_FER);
                        default -> predictor.coveringEdits(codes);
                    },
                    ready -> {
                        prediction = Optional.of(ready);
                        complete = stage == 2;
                        curves.clear();
                        if (!complete) {
                            extend(link, stage + 1);
                        }
                        updates.set(updates.get() + 1);
                    });
        }
    }
}
