package org.polarscope.core.io.internal.importing;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.polarscope.core.io.internal.files.Inputs;

/** A variable of a binary file with its shape, before it is taken for a code or a curve. */
public final class NamedArray {
    private final String name;
    private final double[] rowMajor;
    private final int width;

    NamedArray(String name, double[] rowMajor, int width) {
        this.name = name;
        this.rowMajor = rowMajor;
        this.width = width;
    }

    /**
     * The variables of a NumPy, MATLAB or Octave file, or empty for any other text.
     *
     * @param notes is told what was skipped, a clause for each variable
     */
    public static Optional<List<NamedArray>> of(byte[] bytes, Consumer<String> notes) {
        Optional<Contents> contents = Dialects.binary(bytes).or(() -> octave(Inputs.text(bytes)));
        contents.ifPresent(found -> found.notes().forEach(notes));
        return contents.map(Contents::arrays);
    }

    private static Optional<Contents> octave(String text) {
        return Optional.of(text.replace("\r\n", "\n"))
                .filter(OctaveText::recognises)
                .map(lines -> Dialects.text(lines, ""));
    }

    public String name() {
        return name;
    }

    public int size() {
        return rowMajor.length;
    }

    /** A vector is one row, whichever way it lies. */
    public List<List<Double>> rows() {
        int length = width < 2 ? Math.max(1, size()) : width;
        return IntStream.range(0, size() / length)
                .mapToObj(row -> Arrays.stream(rowMajor, row * length, (row + 1) * length)
                        .boxed()
                        .toList())
                .toList();
    }
}
