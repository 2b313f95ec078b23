package org.polarscope.core;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.io.Documents;

/** Expected values from an independent implementation, and the sample codes that they belong to. */
public final class Reference {
    private Reference() {}

    public static JsonNode json(String name) {
        try {
            return new ObjectMapper().readTree(file("reference/" + name).toFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Path file(String name) {
        return Path.of("src/test/resources", name);
    }

    public static Stream<String> codeNames() {
        return json("expected.json").properties().stream().map(Map.Entry::getKey);
    }

    public static JsonNode expected(String code) {
        return json("expected.json").get(code);
    }

    public static CodeDocument document(String name) {
        return Documents.read(Path.of("../samples", name + ".json"));
    }

    public static PolarCode code(String name) {
        return document(name).code();
    }

    public static List<Integer> integers(JsonNode array) {
        return array.valueStream().map(JsonNode::intValue).toList();
    }
}
