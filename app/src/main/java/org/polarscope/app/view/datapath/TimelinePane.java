package org.polarscope.app.view.datapath;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import javafx.beans.InvalidationListener;
import org.polarscope.app.draw.Box;
import org.polarscope.app.draw.Ink;
import org.polarscope.app.draw.Style;
import org.polarscope.app.draw.Surface;
import org.polarscope.app.figure.datapath.Timeline;
import org.polarscope.app.model.frame.Playback;
import org.polarscope.app.model.frame.Player;
import org.polarscope.app.text.Phrases;
import org.polarscope.app.ui.Context;
import org.polarscope.app.ui.FigurePane;
import org.polarscope.core.machine.Schedule;
import org.polarscope.core.machine.Step;
import org.polarscope.core.program.Instruction;

/** The timeline, which also scrubs. */
final class TimelinePane {
    private static final int PLAYHEAD = 1;

    final FigurePane pane;

    private final Context context;
    private final Player player;

    TimelinePane(Context context, Player player, Playback playback) {
        this.context = context;
        this.player = player;
        pane = new FigurePane(
                        "timeline",
                        "Timeline. The arrow keys move along it.",
                        context.appearance(),
                        this::paintBar,
                        this::paintMarks)
                .focusable();
        pane.setOnMousePressed(
                event -> playback.jump(() -> player.seekCycle(timeline().cycleAt(event.getX()))));
        pane.setOnMouseDragged(event -> {
            pane.getOnMousePressed().handle(event);
            context.hints().hide();
        });
        pane.setOnMouseMoved(event -> {
            Schedule schedule = timeline().schedule();
            Step step = schedule.step(schedule.stepOfCycle(timeline().cycleAt(event.getX())));
            String what = step.instruction() < 0
                    ? step.phase().id()
                    : schedule.program().instructions().get(step.instruction()).toString();
            context.hints()
                    .show(
                            pane,
                            event.getX(),
                            timeline().bar().bottom(),
                            Phrases.capitalised(
                                            schedule.program().tree().profile().timeUnit()) + " " + step.cycle() + ": "
                                    + what);
        });
        pane.setOnMouseExited(event -> context.hints().hide());
        player.decoding().addListener((unused, was, is) -> pane.repaint());
        player.step().addListener((unused, was, is) -> pane.repaint(PLAYHEAD));
        player.paths().addListener((unused, was, is) -> pane.repaint(PLAYHEAD));
        player.breakpoints().addListener((InvalidationListener) unused -> pane.repaint(PLAYHEAD));
        context.workspace().selection().block().addListener((unused, was, is) -> pane.repaint());
    }

    private Timeline timeline() {
        double em = context.appearance().em();
        return new Timeline(
                player.decoding().get().schedule, new Box(14, 0.8 * em, Math.max(1, pane.getWidth() - 28), 1.2 * em));
    }

    private void paintBar(Surface surface, Box box) {
        Timeline timeline = timeline();
        List<Instruction> instructions = timeline.schedule().program().instructions();
        context.workspace().selection().block().get().ifPresent(block -> {
            IntSummaryStatistics within = IntStream.range(0, instructions.size())
                    .filter(i -> block.contains(instructions.get(i).block()))
                    .summaryStatistics();
            if (within.getCount() > 0) {
                double from = timeline.x(timeline.schedule().cyclesBefore(within.getMin()));
                double to = timeline.x(timeline.schedule().cyclesBefore(within.getMax() + 1));
                surface.rect(
                        Style.filled(Ink.ACCENT.tint(0.4)),
                        Box.between(
                                from, timeline.bar().y() - 4, to, timeline.bar().bottom() + 3),
                        2);
            }
        });
        timeline.drawBar(surface);
        timeline.drawLegend(surface, timeline.bar().bottom() + 3);
    }

    private void paintMarks(Surface surface, Box box) {
        Timeline timeline = timeline();
        for (int i = 0;
                !player.breakpoints().isEmpty()
                        && i < timeline.schedule().program().instructions().size();
                i++) {
            if (player.hasBreakpoint(i)) {
                surface.circle(
                        Style.filled(Ink.DANGER),
                        timeline.x(timeline.schedule().cyclesBefore(i) + 0.5),
                        timeline.bar().y() - 4,
                        3.5);
            }
        }
        player.wrongStep()
                .ifPresent(step -> surface.text(
                        surface.type(Ink.DANGER).strong().centred(),
                        "✗",
                        timeline.x(timeline.schedule().step(step).cycle() - 0.5),
                        timeline.bar().y() - 5));
        timeline.drawPlayhead(surface, player.step().get().cycle());
    }
}
