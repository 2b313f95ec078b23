package org.polarscope.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.polarscope.app.saved.SavedFigure;
import org.polarscope.core.BadInputException;

class FigureOptionsTest {
    @TempDir
    Path folder;

    @Test
    void figureWarnsOfDoubtfulLlrsAsDecodeDoes() throws IOException {
        Path bits = Files.writeString(folder.resolve("bits.txt"), "0 1 1 0 1 0 0 1");
        String warning = "warning: Every value is 0 or 1, so they may be bits and not LLRs.";
        assertThat(Commands.run("decode 8-3 --llr", bits).err()).contains(warning);
        assertThat(Commands.run("figure graph 8-3 --cycle 1 --llr", bits, "-o", folder.resolve("graph.csv"))
                        .err())
                .contains(warning)
                .contains("Wrote");
    }

    @Test
    void aSavedFigureCannotNameAFileToRead() {
        ObjectNode settings = JsonNodeFactory.instance.objectNode().put("kind", "graph");
        settings.putObject("options").put("llr", "frame.txt");
        assertThatThrownBy(() -> SavedFigure.read("graph.svg", settings))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("llr");
    }
}
