package org.polarscope.app.model.lesson;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polarscope.core.BadInputException;

class LessonFilesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "text": "", "check": {"frozen": [9]}                        | Step 2: Bit index 9
            "text": "", "chek": {}                                      | Step 2: The key "chek" is unknown. The keys here are check,
            "check": {}                                                 | Step 2: The key "text" is missing
            "text": "", "hints": "One"                                  | Step 2: The key "hints" is missing, or its value is of the wrong type
            "text": "" "tab": "tree"                                    | line 2, column 13: The JSON is broken
            "text": "", "question": {"bits": 11}                        | Step 2: "bits" must be 0s and 1s in quotes
            "text": "", "question": {"bits": "01", "number": 1}         | Step 2: A question has exactly one of
            "text": "", "question": {"choices": ["a"], "correct": "b"}  | Step 2: "correct" must repeat one
            "text": "", "question": {"wires": [{"stage": 4, "row": 0, "value": 1}]}   | Step 2: A wire's "stage" runs from 0 to 3
            "text": "", "question": {"wires": [{"stage": 1, "row": 0, "value": "x"}]} | Step 2: A wire's "value" must be a number
            "text": "", "question": {"wires": [{"stage": null, "row": 0, "value": 1}]} | Step 2: The key "stage" is missing
            "text": "", "send": {"data": "101"}                         | Step 2: "send" needs a code on the erasure
            "text": "", "polarisation": {"n": 12, "erasure": 0.5}       | Step 2: "n" must be a power of two
            "text": "", "check": {"limit": "shannon"}                   | Step 2: Unknown limit 'shannon'
            "text": "", "sample": "1024-512", "graph": true             | Step 2: The factor graph is drawn for N up to 32
            "text": "", "select": {"offset": 3, "length": 2}            | Step 2: A block of 2 bits cannot start at bit 3
            """)
    void aFaultIsNamedWithItsPlace(String step, String message) {
        assertThatThrownBy(() -> LessonFiles.parse(
                        "{\"title\": \"T\", \"steps\": [{\"sample\": \"8-3\", \"text\": \"\"},\n{" + step + "}]}",
                        "mine.json"))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("mine.json")
                .hasMessageContaining(message);
    }

    @Test
    void whatIsNoLessonOfOursIsRefused(@TempDir Path folder) throws IOException {
        assertThatThrownBy(() -> LessonFiles.parse("[1]", "a")).hasMessageContaining("not a lesson");
        assertThatThrownBy(() -> LessonFiles.parse("{\"version\": 3}", "a")).hasMessageContaining("versions up to 2");
        assertThatThrownBy(() -> LessonFiles.parse("{\"title\": \"\", \"steps\": [{\"text\": \"\"}]}", "a"))
                .hasMessageContaining("Step 1: The first step must have");
        Path file =
                Files.writeString(folder.resolve("a.json"), "{\"title\": \"Урок\"}", Charset.forName("windows-1251"));
        assertThatThrownBy(() -> LessonFiles.read(file)).hasMessageContaining("Save it as UTF-8");
    }
}
