package org.polarscope.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javafx.scene.image.ImageView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import org.polarscope.app.curves.CurveSettings;
import org.polarscope.core.code.Block;
import org.polarscope.core.io.Annotation;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.io.Documents;
import org.polarscope.core.io.TextFiles;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.simulation.StopRule;

class FilesTest extends WindowHarness {
    @Test
    void anAmbiguousPasteAsksAndSaysHowItWasRead() {
        interact(() -> {
            Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, "0 1 2 4 3 5 6 7"));
            window.files().paste();
        });
        await(() -> Window.getWindows().size() > 1);
        press("Open");
        assertThat(text("form-error")).contains("Enter k");
        enter("import-k", "4");
        press("Open");
        await(() -> workspace.now().code().n() == 8);
        assertThat(read(() -> workspace.now().code().information())).containsExactly(3, 5, 6, 7);
        assertThat(text("notice")).startsWith("Read pasted text as ");
    }

    @Test
    void saveAsksBeforeOverwritingAFileThatChanged() throws IOException {
        Path file = folder.resolve("shared.json");
        nextFile = file;
        menu("Save");
        Files.writeString(file, "theirs");
        clickOn(cell(127));
        menu("Save");
        nextFile = folder.resolve("mine.json");
        press("Save as…");
        await(() -> !workspace.modified().get());
        assertThat(file).hasContent("theirs");
        Files.writeString(nextFile, "theirs");
        clickOn(cell(127));
        menu("Save");
        press("Overwrite");
        await(() -> !workspace.modified().get());
        assertThat(Documents.read(nextFile).code().k()).isEqualTo(512);
    }

    @Test
    void aDocumentTooLargeToOpenAgainIsNotSavedAndStaysOpen() throws IOException {
        nextFile = folder.resolve("mine.json");
        menu("Save");
        String saved = Files.readString(nextFile);
        Map<String, JsonNode> figures =
                Map.of("huge.tex", JsonNodeFactory.instance.textNode("x".repeat(TextFiles.MAX_BYTES)));
        interact(() ->
                workspace.change("Keep a figure", workspace.now().document().withFigures(figures)));
        menu("Save");
        assertThat(lookup("#message").queryLabeled().getText()).contains("The document was not saved");
        assertThat(nextFile).hasContent(saved);
        assertThat(read(() -> workspace.modified().get())).isTrue();
    }

    @Test
    void aDocumentKeepsItsAnnotationsAndCountsAndTheFigureShowsThem() throws IOException {
        interact(() -> {
            window.curves()
                    .settings()
                    .set(new CurveSettings(List.of(2.0), StopRule.DEFAULT, Arithmetic.FIXED, false, 5));
            window.curves().paused().set(false);
        });
        await(() -> window.curves().progress().get() == 1);
        clickOn(node(384, 64)).type(KeyCode.A);
        enter("caption", "Look here");
        press("Apply");
        nextFile = folder.resolve("mine.json");
        menu("Save");
        CodeDocument saved = Documents.read(nextFile);
        assertThat(saved.annotations()).containsExactly(new Annotation(new Block(384, 64), "Look here"));
        assertThat(saved.counts()).hasSize(1);
        assertThat(Settings.read(folder.resolve("home")).recent()).containsExactly(nextFile.toString());

        interact(() -> window.curves().settings().set(CurveSettings.DEFAULT));
        menu("Open or import");
        await(() -> window.curves().settings().get().seed() == 5
                && workspace
                        .withCounts()
                        .allCounts()
                        .entrySet()
                        .containsAll(saved.allCounts().entrySet()));

        interact(() -> window.context().appearance().dark().set(true));
        nextFile = folder.resolve("tree.svg");
        menu("Export a figure");
        ImageView preview = lookup("#export-preview").query();
        await(() -> preview.getImage() != null);
        assertThat(preview.getImage().getPixelReader().getArgb(0, 0)).isEqualTo(0xffffffff);
        press("Export…");
        await(() -> workspace.notice().get().startsWith("Wrote"));
        assertThat(Files.readString(nextFile)).contains("1: Look here");
    }

    @Test
    void closingAsksAndAKilledWindowsWorkIsOfferedAtTheNextStart() throws IOException {
        clickOn(cell(127));
        File recovery = folder.resolve("home/recovery").toFile();
        await(() -> recovery.isDirectory() && recovery.listFiles((unused, name) -> name.endsWith(".json")).length == 1);
        // What a kill would leave behind: the copy, with no window holding its lock.
        Path orphan = Files.copy(
                recovery.listFiles((unused, name) -> name.endsWith(".json"))[0].toPath(),
                recovery.toPath().resolve("orphan.json"));
        interact(() -> window.context().appearance().dark().set(true));
        menu("Quit");
        assertThat(text("message")).contains("not saved");
        press("Discard");
        assertThat(recovery.list()).containsExactly("orphan.json");

        interact(() -> start(stage));
        await(() -> Window.getWindows().size() > 1);
        assertThat(text("message")).contains("freeze 127");
        press("Recover");
        await(() -> workspace.modified().get() && !Files.exists(orphan));
        assertThat(text("latency")).isEqualTo("198 cycles");
        assertThat(read(() -> window.context().appearance().dark().get())).isTrue();
    }
}
