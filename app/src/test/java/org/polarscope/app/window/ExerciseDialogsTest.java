package org.polarscope.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

class ExerciseDialogsTest extends WindowHarness {
    @Test
    void anAnswerIsMarkedAndTheSolutionThenAppears() {
        menu("Practise");
        enter("practice-step-0", "0.999 0.999");
        assertThat(lookup("#practice-result-0").tryQuery()).isEmpty();
        interact(() -> lookup("#practice-check").queryButton().fire());
        assertThat(text("practice-verdict")).startsWith("Not right.").contains("Z of the 2 channels");
        assertThat(text("practice-result-0")).contains("you gave 0.999 0.999");
        interact(() -> lookup("#practice-next").queryButton().fire());
        assertThat(lookup("#practice-result-0").tryQuery()).isEmpty();
    }

    @Test
    void sheetsAreWrittenForAListOfNames() throws IOException {
        menu("Make exercise sheets");
        nextFile = Files.writeString(folder.resolve("names.txt"), "Ada King\nBo Li\n");
        interact(() -> lookup("#sheets-read").queryButton().fire());
        nextFile = folder.resolve("week1");
        interact(() -> lookup("#accept").queryButton().fire());
        await(() -> String.valueOf(workspace.notice().get()).startsWith("Wrote 2 sheets"));
        assertThat(nextFile.resolve("keys/002-Bo-Li.pdf")).isNotEmptyFile();
    }
}
