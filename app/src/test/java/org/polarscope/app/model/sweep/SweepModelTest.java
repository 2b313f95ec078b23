package org.polarscope.app.model.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.polarscope.app.assets.Samples;
import org.polarscope.app.sweep.SweepResult;
import org.polarscope.app.sweep.SweepRow;
import org.polarscope.app.sweep.SweepSetting;
import org.polarscope.app.sweep.SweepTables;
import org.polarscope.app.workspace.Background;
import org.polarscope.app.workspace.Opened;
import org.polarscope.app.workspace.Workspace;
import org.polarscope.core.simulation.Simulator;
import org.polarscope.core.tree.DecoderProfile;

class SweepModelTest {
    private final BlockingQueue<Runnable> deliveries = new LinkedBlockingQueue<>();

    @AutoClose
    private final Background background = new Background(deliveries::add, failure -> {
        throw new AssertionError(failure);
    });

    @AutoClose
    private final Simulator simulator = new Simulator(1);

    private final Workspace workspace = new Workspace(background, simulator, Opened.prepare(Samples.open("32-16")));
    private final SweepModel model = new SweepModel(workspace, background);

    private SweepResult finished() throws InterruptedException {
        model.setActive(true);
        while (model.running().busy().get()) {
            deliveries.take().run();
        }
        return model.result().get().orElseThrow();
    }

    @Test
    void itFollowsTheDocumentAndARowOfItIsAnUndoableStep() throws InterruptedException {
        int withoutCrc = (int)
                DecoderProfile.all().stream().filter(one -> !one.needsCrc()).count();
        assertThat(finished().rows()).hasSize(withoutCrc);
        workspace.toggle(12, 13);
        SweepRow baselineOnSc = finished().rows().get(0);
        assertThat(finished().rows()).hasSize(2 * withoutCrc);
        assertThat(model.adopt(baselineOnSc)).isTrue();
        assertThat(workspace.now().tree().cycles()).isEqualTo(2 * 32 - 2);
        workspace.undo();
        assertThat(workspace.now().isEdited()).isTrue();
    }

    @Test
    void openingACodeOfAFamilyKeepsTheRows() throws InterruptedException {
        model.source().set(SweepModel.CodeSource.NR);
        SweepResult result = finished();
        SweepRow row = result.rows().get(2);
        assertThat(model.adopt(row)).isFalse();
        workspace.open(Opened.prepare(row.document()), Optional.empty());
        assertThat(workspace.now().tree().cycles()).isEqualTo(row.cycles());
        assertThat(finished()).isSameAs(result);
    }

    @Test
    void stopSaysSoAndARefusedChangeLosesNothing() throws InterruptedException {
        background.hold();
        model.source().set(SweepModel.CodeSource.FAMILY);
        model.setActive(true);
        model.running().cancel();
        assertThat(SweepTables.brief(finished()).notes().get(0)).startsWith("Stopped after 0 of 62 rows");
        background.resume();
        model.runAgain();
        assertThatThrownBy(() -> model.change(model.settings().get().with(SweepSetting.PARALLELISM, "1:1:999")))
                .hasMessageContaining("at most 20,000");
        assertThat(finished().rows()).hasSize(62);
    }
}
