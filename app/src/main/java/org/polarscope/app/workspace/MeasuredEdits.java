package org.polarscope.app.workspace;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import org.apache.commons.collections4.map.LRUMap;
import org.polarscope.app.curves.CurveSettings;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.link.CountsKey;
import org.polarscope.core.link.Link;
import org.polarscope.core.simulation.CloseCalls;
import org.polarscope.core.simulation.Estimate;
import org.polarscope.core.simulation.MeasuredLoss;
import org.polarscope.core.simulation.Simulator;
import org.polarscope.core.simulation.StopRule;

/**
 * The measured losses of codes against the document's baseline, where nothing predicts them. It runs the baseline's {@link
 * CloseCalls} in the background, and then measures the open code and whatever the views ask for.
 */
public final class MeasuredEdits {
    /** Lower FERs take minutes to collect errors at, so edits are measured here even if the target is lower. */
    public static final double LOWEST_FER = 1e-3;

    /** The baseline first runs to this many times the errors of a curve's point, and then to the second. */
    private static final int[] ERROR_FACTORS = {2, 10};

    private static final int KEPT = 3;

    /** Who wants codes measured. The first is served first. */
    public enum Asker {
        SEARCH,
        SUGGESTIONS
    }

    private record RunKey(CountsKey baseline, double fer, StopRule rule, long seed) {}

    /** One baseline's close calls, and what has been measured on them. */
    private static final class BaselineState {
        final Link link;
        final RunKey key;
        final Map<PolarCode, MeasuredLoss> results = new HashMap<>();

        /** The codes whose result is complete for the baseline's present frames. */
        final Set<PolarCode> settled = new HashSet<>();

        Optional<CloseCalls> calls = Optional.empty();
        int stagesDone;

        BaselineState(Link link, RunKey key) {
            this.link = link;
            this.key = key;
        }
    }

    private final Simulator simulator;
    private final Background background;
    private final Background.Slot noting;
    private final Background.Slot measuring;
    private final Map<RunKey, BaselineState> recent = new LRUMap<>(KEPT);
    private final Map<Asker, List<PolarCode>> asked = new EnumMap<>(Asker.class);
    private final ReadOnlyIntegerWrapper updates = new ReadOnlyIntegerWrapper();
    private Optional<BaselineState> state = Optional.empty();
    private Optional<PolarCode> open = Optional.empty();
    private Optional<PolarCode> underWay = Optional.empty();
    private boolean running;

    MeasuredEdits(Background background, Simulator simulator) {
        this.background = background;
        this.simulator = simulator;
        noting = background.slot();
        measuring = background.slot();
    }

    /** Whether a link's edits are measured here. Those of the others are predicted. */
    public static boolean appliesTo(Link link) {
        return !link.decoder().decidesAsSc() && link.rate().hasPayload();
    }

    /** Rises whenever a result has changed. */
    public ReadOnlyIntegerProperty updates() {
        return updates.getReadOnlyProperty();
    }

    /** The FER near which the losses are measured. */
    public double fer() {
        return state.map(now -> now.key.fer).orElse(LOWEST_FER);
    }

    /** Against the baseline. It may be from only a part of the frames, and then has a wider interval. */
    public Optional<Estimate> lossOf(PolarCode code) {
        return state.flatMap(now -> code.equals(now.link.code())
                ? Optional.of(new Estimate(0, 0, 0))
                : Optional.ofNullable(now.results.get(code)).flatMap(MeasuredLoss::loss));
    }

    /** Whether all the present frames have been used for it. Its loss may still be unknown, if it is very large. */
    public boolean isSettled(PolarCode code) {
        return state.filter(now -> code.equals(now.link.code()) || now.settled.contains(code))
                .isPresent();
    }

    /** Replaces what that asker wanted before. */
    public void ask(Asker asker, List<PolarCode> codes) {
        asked.put(asker, List.copyOf(codes));
        measureNext();
    }

    /** Follows the open document. While it is paused, the results stay and no work is done. */
    public void follow(Analysis now, CurveSettings settings, boolean paused) {
        Link baseline = now.baselineLink().withArithmetic(settings.arithmetic());
        Optional<BaselineState> next = Optional.of(baseline)
                .filter(MeasuredEdits::appliesTo)
                .map(link -> new RunKey(
                        link.countsKey(), Math.max(LOWEST_FER, now.target().fer()), settings.rule(), settings.seed()))
                .map(key -> recent.computeIfAbsent(key, unused -> new BaselineState(baseline, key)));
        boolean changed = !next.equals(state);
        if (changed || paused) {
            noting.abandon();
            measuring.abandon();
        }
        state = next;
        open = Optional.of(now.code());
        running = !paused;
        noteNext();
        measureNext();
        if (changed) {
            announce();
        }
    }

    private void noteNext() {
        state.filter(now -> running && !noting.busy().get() && now.stagesDone < ERROR_FACTORS.length)
                .ifPresent(now -> {
                    Optional<CloseCalls> known = now.calls;
                    StopRule point = now.key.rule;
                    StopRule rule = new StopRule(
                            Math.min(point.frameErrors(), 1_000_000) * ERROR_FACTORS[now.stagesDone],
                            point.maxFrames());
                    noting.start(
                            "",
                            progress -> {
                                Optional<CloseCalls> calls = known.isPresent()
                                        ? known
                                        : CloseCalls.near(now.link, now.key.fer, now.key.seed, simulator);
                                if (calls.isPresent()) {
                                    calls.get().simulate(rule, simulator, fraction -> true);
                                }
                                return calls;
                            },
                            calls -> {
                                now.calls = calls;
                                now.stagesDone = calls.isPresent() ? now.stagesDone + 1 : ERROR_FACTORS.length;
                                now.settled.clear();
                                measuring.abandon();
                                noteNext();
                                measureNext();
                            });
                });
    }

    /** The open code takes the place of any other that is being measured. */
    private void measureNext() {
        if (!running || state.flatMap(now -> now.calls).isEmpty()) {
            return;
        }
        BaselineState now = state.orElseThrow();
        List<PolarCode> due = Stream.concat(
                        open.stream(), asked.values().stream().flatMap(List::stream))
                .filter(code -> !isSettled(code) && canMeasure(now.link, code))
                .toList();
        boolean stillWanted =
                measuring.busy().get() && underWay.filter(due::contains).isPresent();
        if (due.isEmpty()) {
            measuring.abandon();
        } else if (!stillWanted
                || (!underWay.equals(open) && open.filter(due::contains).isPresent())) {
            measure(now, due.get(0));
        }
    }

    private static boolean canMeasure(Link baseline, PolarCode code) {
        return code.n() == baseline.code().n()
                && baseline.framing().refusal(code).isEmpty()
                && baseline.withCode(code).rate().hasPayload();
    }

    private void measure(BaselineState now, PolarCode code) {
        CloseCalls calls = now.calls.orElseThrow();
        boolean isOpen = open.equals(Optional.of(code));
        underWay = Optional.of(code);
        Consumer<MeasuredLoss> soFar = part -> background.onOwnerThread(() -> {
            if (part.frames()
                    > Optional.ofNullable(now.results.get(code))
                            .map(MeasuredLoss::frames)
                            .orElse(0L)) {
                now.results.put(code, part);
                announce();
            }
        });
        measuring.start(
                "",
                unused -> isOpen ? calls.measure(code, simulator, soFar) : calls.estimate(code, simulator),
                result -> {
                    now.results.put(code, result);
                    now.settled.add(code);
                    announce();
                    measureNext();
                });
    }

    private void announce() {
        updates.set(updates.get() + 1);
    }
}
