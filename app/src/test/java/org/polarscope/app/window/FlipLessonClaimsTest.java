package org.polarscope.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.polarscope.app.model.lesson.LessonStep;
import org.polarscope.core.simulation.Frame;
import org.polarscope.core.trace.FlipEvent;
import org.polarscope.core.trace.FlipHistory;
import org.polarscope.core.trace.Tracer;

/** What the lesson on SC-Flip says, against what the window shows and the library computes. */
class FlipLessonClaimsTest extends LessonHarness {
    @Test
    void flips() {
        play("flips");
        FlipHistory saved = history();
        says("T = %s", saved.candidates().size());
        answerIs(saved.candidates().get(0).bit());
        assertThat(saved.passes().get(1).firstError())
                .hasValue(saved.candidates().get(0).bit());
        assertThat(saved.passes().get(1).crcOk()).isFalse();
        next();
        answerIs(numbers("passes-verdict", "Pass (\\d+) flips")[0]);
        says("Once u%s is mended", saved.firstError().orElseThrow().bit());
        assertThat(saved.result().firstError()).isEmpty();
        assertThat(saved.passes()).hasSameSizeAs(saved.candidates());
        next();
        assertThat(history().firstError().orElseThrow().rank()).isEqualTo(1);
        assertThat(FlipEvent.BEYOND_ONE_FLIP.happensIn(history())).isTrue();
        assertThat(text("passes-verdict")).contains("no single flip saves");
        answerIs("No");
        next();
        says("T = %s", now().decoder().settings().get("flips"));
        double[] cycles = numbers("latency-detail", "worst (\\d+), one pass (\\d+)");
        answerIs(cycles[0] / cycles[1]);
    }

    private FlipHistory history() {
        LessonStep.SimulatedFrame chosen = step().frame();
        Frame frame = Frame.of(now().link().at(chosen.ebN0Db(), chosen.seed()), chosen.index());
        return Tracer.of(now().link()).flips().get().trace(frame.llrs(), Optional.of(frame.sent()));
    }
}
