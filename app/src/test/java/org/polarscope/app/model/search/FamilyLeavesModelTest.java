package org.polarscope.app.model.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.polarscope.app.assets.Samples;
import org.polarscope.app.sweep.SweepCode;
import org.polarscope.app.workspace.Models;
import org.polarscope.app.workspace.Workspace;
import org.polarscope.core.search.FamilyRanking;
import org.polarscope.core.tree.DecoderProfile;

class FamilyLeavesModelTest {
    private final Models models = new Models("512-376");
    private final Workspace workspace = models.workspace;
    private final ObjectProperty<List<SweepCode>> codes = new SimpleObjectProperty<>(Stream.of("512-376", "1024-512")
            .map(name -> SweepCode.of(name, Samples.open(name)))
            .toList());
    private final FamilyLeavesModel model = new FamilyLeavesModel(
            workspace,
            models.background,
            new SimpleObjectProperty<>(SearchQuery.initial(workspace.now(), SearchQuery.Algorithm.LEAVES)),
            codes);

    @AfterEach
    void close() {
        models.close();
    }

    @Test
    void aRankingSurvivesItsOwnChoicesButNoOtherDecoder() {
        model.scope.set(FamilyLeavesModel.Scope.MEAN);
        model.start();
        models.until(() -> model.found.get().isPresent());
        assertThat(model.status.get()).contains("Exact", "mean cycles", "2 codes");
        model.chosen.set(1);
        FamilyRanking.Choice second = model.choices().get(1);
        model.apply();
        assertThat(workspace.now().code()).isEqualTo(Samples.open("512-376").code());
        assertThat(workspace.now().tree().cycles()).isEqualTo(second.cycles().get(0));
        assertThat(model.chart().orElseThrow().series().get(1).samples().get(1).y())
                .isEqualTo((double) second.cycles().get(1));
        workspace.undo();
        assertThat(model.found.get()).isPresent();
        workspace.useDecoder(DecoderProfile.SC);
        assertThat(model.found.get()).isEmpty();
        assertThat(model.status.get()).contains("textbook decoder");
    }

    @Test
    void itStopsAndNeedsASweep() {
        model.scope.set(FamilyLeavesModel.Scope.WORST);
        model.start();
        model.stop();
        assertThat(model.status.get()).isEqualTo("Stopped.");
        codes.set(List.of());
        model.start();
        assertThat(model.busy().get()).isFalse();
        assertThat(model.status.get()).contains("Run a sweep");
    }
}
