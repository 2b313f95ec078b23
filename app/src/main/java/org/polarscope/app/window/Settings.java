package org.polarscope.app.window;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.polarscope.app.draw.Palette;
import org.polarscope.core.BadInputException;
import org.polarscope.core.io.TextFiles;

/**
 * What is remembered between runs, apart from documents.
 *
 * @param size the window's width and height, or empty
 * @param dividers the splits' positions, or empty
 */
record Settings(
        List<String> recent,
        List<Double> size,
        boolean maximised,
        List<Double> dividers,
        boolean dark,
        Palette.Scheme scheme) {
    static final Settings DEFAULT = new Settings(List.of(), List.of(), false, List.of(), false, Palette.Scheme.COLOUR);

    private static final String FILE = "settings.json";

    static boolean isFirstStart(Path home) {
        return !Files.exists(home.resolve(FILE));
    }

    /** A missing or damaged file gives the default settings. */
    static Settings read(Path home) {
        try {
            JsonNode json = new ObjectMapper().readTree(TextFiles.read(home.resolve(FILE)));
            Function<String, List<Double>> numbers =
                    key -> json.path(key).valueStream().map(JsonNode::asDouble).toList();
            return new Settings(
                    json.path("recent").valueStream().map(JsonNode::asText).toList(),
                    numbers.apply("size"),
                    json.path("maximised").asBoolean(),
                    numbers.apply("dividers"),
                    json.path("dark").asBoolean(),
                    Palette.Scheme.valueOf(json.path("scheme").asText(DEFAULT.scheme.name())));
        } catch (IOException | IllegalArgumentException e) {
            return DEFAULT;
        }
    }

    void write(Path home) {
        try {
            Files.createDirectories(home);
            TextFiles.write(
                    home.resolve(FILE),
                    new ObjectMapper().writerWithDefaultPrettyPrinter().writeValueAsString(this));
        } catch (IOException | BadInputException e) {
            System.getLogger("polarscope")
                    .log(System.Logger.Level.WARNING, "Cannot save the settings: " + e.getMessage());
        }
    }
}
