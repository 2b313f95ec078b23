package org.polarscope.app.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.polarscope.app.assets.Samples;
import org.polarscope.app.curves.CurveSettings;
import org.polarscope.app.curves.Target;
import org.polarscope.app.model.curves.CurveModel;
import org.polarscope.core.code.Block;
import org.polarscope.core.io.Documents;
import org.polarscope.core.program.Arithmetic;

class WorkspaceTest {
    @TempDir
    Path folder;

    private final Models models = new Models("1024-512");
    private final Workspace workspace = models.workspace;

    @AfterEach
    void close() {
        models.close();
    }

    @Test
    void aFileCountsAsChangedOnlyIfItsContentIs() throws IOException {
        Path file = folder.resolve("code.json");
        assertThat(workspace.changeOnDisk()).isEqualTo(FileStamp.Change.NONE);
        models.save(file);
        String text = Files.readString(file);
        Files.writeString(file, text);
        assertThat(workspace.changeOnDisk()).isEqualTo(FileStamp.Change.NONE);
        Files.writeString(file, text.replaceFirst("512", "215"));
        assertThat(workspace.changeOnDisk()).isEqualTo(FileStamp.Change.CHANGED);
        models.save(file);
        assertThat(workspace.changeOnDisk()).isEqualTo(FileStamp.Change.NONE);
        Files.delete(file);
        assertThat(workspace.changeOnDisk()).isEqualTo(FileStamp.Change.VANISHED);
    }

    @Test
    void aChangeOnDiskDuringALessonIsStillNoticed() {
        Path file = folder.resolve("code.json");
        Documents.write(file, Samples.open("1024-342"));
        models.open(file);
        startLesson();
        models.save(file);
        workspace.resume();
        assertThat(workspace.file().get()).contains(file);
        assertThat(workspace.changeOnDisk()).isEqualTo(FileStamp.Change.CHANGED);
    }

    @Test
    void aLessonGivesBackMarksSelectionHistoryAndChartSettings() {
        CurveModel curves = new CurveModel(workspace, models.background);
        curves.paused().set(true);
        CurveSettings settings = CurveSettings.DEFAULT.with(Arithmetic.FIXED, true);
        curves.settings().set(settings);
        Target target = new Target(1e-3, Arithmetic.FIXED);
        workspace.aimAt(target);
        workspace.toggle(127);
        Selection selection = workspace.selection();
        selection.locked().set(Set.of(127, 900));
        selection.candidates().set(Set.of(833));
        selection.select(new Block(768, 128));
        selection.bits().set(List.of(800, 801));
        selection.cursor().set(801);

        startLesson();
        assertThat(selection.locked().get()).isEmpty();
        assertThat(workspace.unsavedWork().get().orElseThrow().code().k()).isEqualTo(511);
        selection.locked().set(Set.of(3));
        curves.settings().set(CurveSettings.DEFAULT);
        curves.pin();
        workspace.aimAt(Target.DEFAULT);
        workspace.resume();

        assertThat(selection.locked().get()).containsOnly(127, 900);
        assertThat(selection.candidates().get()).containsOnly(833);
        assertThat(selection.block().get()).contains(new Block(768, 128));
        assertThat(selection.bits().get()).containsExactly(800, 801);
        assertThat(selection.cursor().get()).isEqualTo(801);
        assertThat(curves.settings().get()).isEqualTo(settings);
        assertThat(curves.pinned()).isEmpty();
        assertThat(workspace.now().target()).isEqualTo(target);
        assertThat(workspace.modified().get()).isTrue();
        workspace.undo();
        assertThat(workspace.modified().get()).isFalse();
    }

    private void startLesson() {
        workspace.suspend();
        workspace.open(Opened.prepare(Samples.open("8-3")), Optional.empty());
    }
}
