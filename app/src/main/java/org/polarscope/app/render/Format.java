package org.polarscope.app.render;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.polarscope.core.BadInputException;

public enum Format {
    PDF("pdf", "PDF"),
    SVG("svg", "SVG"),
    PNG("png", "PNG"),
    TEX("tex", "LaTeX (TikZ, pgfplots)"),
    DOT("dot", "Graphviz DOT"),
    CSV("csv", "CSV of the data"),
    MD("md", "Markdown, for tables"),
    GIF("gif", "Animated GIF");

    private final String extension;
    private final String label;

    Format(String extension, String label) {
        this.extension = extension;
        this.label = label;
    }

    public String extension() {
        return extension;
    }

    public static Format of(Path file) {
        return find(file).orElseThrow(() -> unknown(file));
    }

    public static void checkName(Path file) {
        if (find(file).isEmpty()) {
            throw unknown(file);
        }
    }

    private static Optional<Format> find(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        return Arrays.stream(values())
                .filter(format -> name.endsWith("." + format.extension))
                .findFirst();
    }

    private static BadInputException unknown(Path file) {
        return new BadInputException("The format of " + file + " is not known. End its name in one of: "
                + Arrays.stream(values()).map(format -> "." + format.extension).collect(Collectors.joining(", "))
                + ".");
    }

    @Override
    public String toString() {
        return label;
    }
}
