package org.polarscope.app.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.polarscope.app.curves.CurveSettings;
import org.polarscope.app.curves.Target;
import org.polarscope.app.figure.kinds.PairKind;
import org.polarscope.app.figure.print.Page;
import org.polarscope.app.figure.variants.BaselineLosses;
import org.polarscope.app.model.curves.CurveModel;
import org.polarscope.app.saved.SavedFigure;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.io.Variant;
import org.polarscope.core.link.Link;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.simulation.Estimate;
import org.polarscope.core.simulation.StopRule;
import org.polarscope.core.tree.DecoderProfile;

class VariantActionsTest {
    private final Models models = new Models("32-16");
    private final Workspace workspace = models.workspace;
    private final VariantActions actions = new VariantActions(workspace);

    @AfterEach
    void close() {
        models.close();
    }

    private List<String> names() {
        return workspace.now().document().variants().stream().map(Variant::name).toList();
    }

    private Variant variant(String name) {
        return workspace.now().document().variant(name);
    }

    @Test
    void goingBackLeavesAVariantButUndoesItsDeletion() {
        workspace.toggle(7, 12);
        actions.keep("First", "An idea");
        workspace.undo();
        assertThat(names()).containsExactly("First");
        assertThat(workspace.modified().get()).isTrue();
        assertThatThrownBy(() -> actions.keep(" First ", "")).hasMessageContaining("already a variant");

        actions.delete(variant("First"));
        actions.keep("First", "Another");
        workspace.undo();
        assertThat(names()).containsExactly("First", "First (2)");
        assertThat(variant("First").note()).isEqualTo("An idea");

        actions.makeBaseline(variant("First"));
        assertThat(workspace.now().baseline().isInformation(12)).isTrue();
    }

    @Test
    void anEditAfterAnUndoStartsABranchAndNoStateIsLost() {
        workspace.toggle(7);
        workspace.toggle(12);
        PolarCode firstIdea = workspace.now().code();
        workspace.undo();
        workspace.toggle(20);
        History history = workspace.history();
        assertThat(history.canRedo().get()).isFalse();
        assertThat(history.lines())
                .extracting(line -> history.revisions().get(line.index()).label(), History.HistoryLine::depth)
                .containsExactly(
                        tuple("Open (32, 16) small code", 0),
                        tuple("Freeze 7", 0),
                        tuple("Unfreeze 12", 1),
                        tuple("Unfreeze 20", 0));

        workspace.revisit(2);
        workspace.undo();
        workspace.undo();
        workspace.redo();
        workspace.redo();
        assertThat(workspace.now().code())
                .as("Redo follows the branch that was visited last")
                .isEqualTo(firstIdea);

        workspace.undo();
        workspace.toggle(20);
        assertThat(history.revisions()).as("A step is not listed twice").hasSize(4);
        IntStream.range(0, 600).forEach(unused -> workspace.toggle(0));
        assertThat(history.lines()).hasSize(604);
    }

    @Test
    void aSavedFigureFollowsARenamedVariant() {
        actions.keep("Old", "");
        SavedFigure pair = new SavedFigure(
                "pair.svg",
                Page.Size.SINGLE.page(),
                PairKind.KIND.spec().with(PairKind.AGAINST, "Old"),
                Optional.empty(),
                Optional.empty());
        workspace.change("Keep", pair.addTo(workspace.now().document()));
        actions.rename(variant("Old"), "New", "");
        assertThat(workspace
                        .now()
                        .document()
                        .figures()
                        .get("pair.svg")
                        .at("/options/against")
                        .asText())
                .isEqualTo("New");
        actions.delete(variant("New"));
        assertThat(workspace.notice().get()).contains("pair.svg cannot be redrawn");
    }

    @Test
    void aListVariantIsDrawnAndSavedWithItsCountsAndItsMeasuredLoss(@TempDir Path folder) {
        CurveModel curves = new CurveModel(workspace, models.background);
        workspace.useDecoder(DecoderProfile.FAST_SSCL.withListSize(2));
        workspace.toggle(7, 17);
        actions.keep("Worse", "");
        actions.showOnChart(variant("Worse"), true);
        workspace.reset();
        curves.settings()
                .set(new CurveSettings(
                        List.of(2.0, 3.0, 4.0, 5.0, 6.0), new StopRule(200, 100_000), Arithmetic.FLOAT, false, 1));
        workspace.aimAt(new Target(1e-2, Arithmetic.FLOAT));
        models.untilIdle();
        assertThat(curves.entries().get()).hasSize(2);

        CodeDocument saved = models.save(folder.resolve("kept.json"));
        Link link = saved.variant("Worse").on(saved.link());
        Estimate loss = BaselineLosses.of(saved, 1e-2).of(link).orElseThrow();
        assertThat(loss.lower()).isPositive().isLessThan(loss.upper());
        assertThat(workspace.losses().of(link)).contains(loss);
    }
}
