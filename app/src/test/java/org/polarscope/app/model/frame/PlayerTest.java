package org.polarscope.app.model.frame;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.polarscope.app.assets.Samples;
import org.polarscope.app.workspace.Models;
import org.polarscope.app.workspace.Opened;
import org.polarscope.core.program.Arithmetic;

class PlayerTest {
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aLessonGivesBackTheFrameTheBreakpointsAndTheStep(boolean inSight) {
        try (Models models = new Models("8-3")) {
            Player player = new Player(models.workspace, models.background);
            FrameChoice own = player.frame()
                    .get()
                    .withArithmetic(Arithmetic.parse("5.4.0"))
                    .withLlrs(new double[] {1, -2, 3, 4, 5, -6, 7, 1});
            player.frame().set(own);
            player.toggleBreakpoint(0);
            player.seek(1);
            player.setActive(inSight);

            teach(models);
            player.frame().set(player.frame().get().withArithmetic(Arithmetic.FLOAT));
            assertThat(player.breakpoints()).isEmpty();
            models.workspace.resume();

            assertThat(player.frame().get()).isEqualTo(own);
            assertThat(player.hasBreakpoint(0)).isTrue();
            assertThat(player.position()).isOne();
        }
    }

    @Test
    void aPlayerMadeDuringALessonDropsItsArithmetic() {
        try (Models models = new Models("8-3")) {
            teach(models);
            Player player = new Player(models.workspace, models.background);
            player.frame().set(player.frame().get().withArithmetic(Arithmetic.FLOAT));
            models.workspace.resume();

            assertThat(player.frame().get()).isEqualTo(FrameChoice.initial(models.workspace.now(), Arithmetic.FIXED));
        }
    }

    private static void teach(Models models) {
        models.workspace.suspend();
        models.workspace.open(Opened.prepare(Samples.open("32-16")), Optional.empty());
    }
}
