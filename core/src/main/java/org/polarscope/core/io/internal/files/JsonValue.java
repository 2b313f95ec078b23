package org.polarscope.core.io.internal.files;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.polarscope.core.BadInputException;
import org.polarscope.core.internal.Excerpt;

/** A JSON value that knows its path, so that a wrong type is reported by name. */
public record JsonValue(JsonNode node, String path) {
    public static final int MAX_DEPTH = 32;

    /** Enough for the longest code several times over, and little enough for a small heap. */
    private static final long MAX_TOKENS = 1_000_000;

    private static final ObjectMapper MAPPER = new ObjectMapper(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxNestingDepth(MAX_DEPTH)
                            .maxTokenCount(MAX_TOKENS)
                            .build())
                    .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                    .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_YAML_COMMENTS)
                    .build())
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    public static JsonValue parse(String text) {
        if (text.isBlank()) {
            throw new BadInputException("The file is empty.");
        }
        try {
            return new JsonValue(MAPPER.readTree(text), "");
        } catch (StreamConstraintsException e) {
            throw new BadInputException(
                    "The JSON is beyond the limits of " + MAX_DEPTH + " levels of nesting, " + MAX_TOKENS
                            + " values and 1000 digits in a number.",
                    e);
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            String where = at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
            String why = e.getOriginalMessage()
                    .replaceAll("(?s)\\s*(\\((start marker|for \\w+ starting|bound as)|: enable `).*", "");
            throw new BadInputException("The JSON is broken" + where + ": " + why + ".", e);
        }
    }

    public Optional<JsonValue> optional(String key) {
        if (!node.isObject()) {
            throw wrong("an object in braces");
        }
        return Optional.ofNullable(node.get(key))
                .filter(child -> !child.isNull())
                .map(child -> new JsonValue(child, childPath(key)));
    }

    public JsonValue required(String key) {
        return optional(key).orElseThrow(() -> new BadInputException("The key \"" + childPath(key) + "\" is missing."));
    }

    /** For objects in which a misspelt key would silently change a result. */
    public void allowOnly(String... keys) {
        node.fieldNames().forEachRemaining(key -> {
            if (!List.of(keys).contains(key)) {
                throw new BadInputException("The key \"" + childPath(Excerpt.of(key)) + "\" is unknown. Use: "
                        + String.join(", ", keys) + ".");
            }
        });
    }

    public List<JsonValue> items() {
        if (!node.isArray()) {
            throw wrong("a list in brackets");
        }
        return IntStream.range(0, node.size())
                .mapToObj(i -> new JsonValue(node.get(i), path + "[" + i + "]"))
                .toList();
    }

    public int[] integers() {
        return items().stream().mapToInt(JsonValue::integer).toArray();
    }

    public int integer() {
        if (!node.canConvertToExactIntegral() || !node.canConvertToInt()) {
            throw wrong(node.canConvertToExactIntegral() ? "a smaller number" : "a whole number");
        }
        return node.intValue();
    }

    public long longInteger() {
        if (!node.canConvertToExactIntegral() || !node.canConvertToLong()) {
            throw wrong("a whole number");
        }
        return node.longValue();
    }

    public double number() {
        if (!node.isNumber()) {
            throw wrong("a number");
        }
        return node.doubleValue();
    }

    public boolean truth() {
        if (!node.isBoolean()) {
            throw wrong("true or false");
        }
        return node.booleanValue();
    }

    public String text() {
        if (!node.isTextual()) {
            throw wrong("text in quotes");
        }
        return node.textValue();
    }

    private String childPath(String key) {
        return path.isEmpty() ? key : path + "." + key;
    }

    public BadInputException wrong(String expected) {
        String subject = path.isEmpty() ? "The document" : "\"" + path + "\"";
        return new BadInputException(
                subject + " must be " + expected + ", but is " + Excerpt.of(node.toString()) + ".");
    }
}
