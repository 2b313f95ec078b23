package org.polarscope.app.sweep;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.DoublePredicate;
import org.polarscope.core.link.CountsKey;
import org.polarscope.core.link.Link;
import org.polarscope.core.tree.DecoderProfile;
import org.polarscope.core.tree.DecoderTree;

/** Works through a plan once. Another thread may ask for the rows so far. */
public final class SweepRun {
    private final SweepPlan plan;
    private final List<SweepRow> rows = Collections.synchronizedList(new ArrayList<>());
    private final List<SweepPlan.SkippedCombination> skipped = Collections.synchronizedList(new ArrayList<>());

    /** The decoders that have each label. Edited ones can share theirs. */
    private final Map<String, List<DecoderProfile>> namesakes = new HashMap<>();

    private volatile boolean complete;

    public SweepRun(SweepPlan plan) {
        this.plan = plan;
    }

    /** The observer is told the progress from 0 to 1, and returns whether to go on. */
    public SweepResult run(DoublePredicate observer) throws InterruptedException {
        int[] done = {0};
        BooleanSupplier goOn = () -> !Thread.currentThread().isInterrupted()
                && observer.test((double) done[0] / plan.codes().size());
        try (LevelFinder finder =
                new LevelFinder(plan.fer().orElse(Double.NaN), plan.codes().size(), goOn)) {
            for (SweepPlan.PlannedCode planned : plan.codes()) {
                if (!goOn.getAsBoolean()) {
                    return soFar();
                }
                addRows(planned, finder);
                done[0]++;
            }
            complete = true;
        } catch (CancellationException stopped) {
            // The result says that it is not complete.
        }
        return soFar();
    }

    /** Ends with a {@link CancellationException} if the thread is interrupted. */
    public static SweepResult toTheEnd(SweepPlan plan) {
        try {
            SweepResult result = new SweepRun(plan).run(fraction -> true);
            if (result.complete()) {
                return result;
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        throw new CancellationException();
    }

    public SweepResult soFar() {
        boolean whole = complete;
        return new SweepResult(plan, List.copyOf(rows), List.copyOf(skipped), whole);
    }

    private void addRows(SweepPlan.PlannedCode planned, LevelFinder finder) throws InterruptedException {
        // P changes no decision, and nor do most choices of nodes.
        Map<CountsKey, NeededLevel> levels = new HashMap<>();
        for (Link link : planned.links(skipped::add)) {
            NeededLevel needed = NeededLevel.NOT_ASKED;
            if (plan.fer().isPresent()) {
                NeededLevel known = levels.get(link.countsKey());
                needed = known == null ? finder.find(link) : known;
                levels.put(link.countsKey(), needed);
            }
            DecoderTree tree = link.tree();
            DecoderProfile decoder = link.decoder().withParityChecks(List.of());
            rows.add(new SweepRow(
                    planned.code(),
                    link.code().n(),
                    link.code().k(),
                    link.rate(),
                    decoder,
                    name(decoder),
                    tree.cycles(),
                    tree.latencyMicroseconds(),
                    link.throughputMbps(tree),
                    needed));
        }
    }

    private String name(DecoderProfile decoder) {
        List<DecoderProfile> known = namesakes.computeIfAbsent(decoder.label(), unused -> new ArrayList<>());
        DecoderProfile untimed = decoder.untimed();
        if (!known.contains(untimed)) {
            known.add(untimed);
        }
        int index = known.indexOf(untimed);
        return decoder.label() + (index == 0 ? "" : " (" + (index + 1) + ")");
    }
}
