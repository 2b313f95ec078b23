package org.polarscope.app.assets;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.polarscope.core.BadInputException;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.io.Documents;

/** The shipped codes. {@code samples/index.txt} lists them in menu order, with a blank line between groups. */
public final class Samples {
    public static final String FIRST = "1024-512";

    private Samples() {}

    public static List<List<String>> groups() {
        return Arrays.stream(read("index.txt").split("\n\n"))
                .map(group -> group.lines().toList())
                .toList();
    }

    public static List<String> names() {
        return groups().stream().flatMap(List::stream).toList();
    }

    public static boolean exists(String name) {
        return names().contains(name);
    }

    public static CodeDocument open(String name) {
        if (!exists(name)) {
            throw new BadInputException("There is no file or sample named '" + name + "'. The samples are: "
                    + String.join(", ", names()) + ".");
        }
        return Documents.parse(read(name + ".json"));
    }

    private static String read(String file) {
        return Assets.text(Objects.requireNonNull(Samples.class.getResource("/org/polarscope/samples/" + file), file));
    }
}
