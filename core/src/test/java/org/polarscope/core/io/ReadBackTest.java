package org.polarscope.core.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.TextNode;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.polarscope.core.BadInputException;
import org.polarscope.core.code.PolarCode;

class ReadBackTest {
    @TempDir
    Path folder;

    @Test
    void tooManyValuesLeaveTheEarlierFile() {
        ArrayNode values = JsonNodeFactory.instance.arrayNode();
        IntStream.range(0, 1_000_000).forEach(unused -> values.add(0));
        refused(values, "1000000 values");
    }

    @Test
    void tooManyBytesLeaveTheEarlierFile() {
        refused(TextNode.valueOf("é".repeat(TextFiles.MAX_BYTES / 2)), "16 MB");
    }

    private void refused(JsonNode figure, String limit) {
        Path file = folder.resolve("code.json");
        CodeDocument document = CodeDocument.of(PolarCode.ofPattern("0111"));
        Documents.write(file, document);
        assertThatThrownBy(() -> Documents.write(file, document.withFigures(Map.of("a.pdf", figure))))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("was not saved", limit);
        assertThat(Documents.read(file)).isEqualTo(document);
    }
}
