package org.polarscope.core.io.internal.importing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.polarscope.core.BadInputException;
import org.polarscope.core.internal.Excerpt;

/** Finds the frames of LLRs in a file that holds more than just the numbers. */
final class LlrArrays {
    private static final Pattern OUR_HEX = Pattern.compile(
            "// Channel LLRs of a .{1,40} frame: (?:IEEE 754 single precision|(\\d{1,2})-bit two's complement, \\d++\\.\\d++\\.(\\d{1,2}))\\b");

    private record NamedFrames(String name, List<double[]> frames, String layout) {}

    private LlrArrays() {}

    /** As {@link #find}, saying what the file has if nothing fits. */
    static LlrFrames choose(Contents contents, LlrCounts counts) {
        return find(contents, counts)
                .orElseThrow(() ->
                        new BadInputException("The code needs one array of " + counts + " real LLRs, but the file has "
                                + (contents.columns().isEmpty()
                                        ? "none"
                                        : contents.columns().stream()
                                                .limit(8)
                                                .map(LlrArrays::described)
                                                .collect(Collectors.joining(", ")))
                                + contents.notes().stream()
                                        .filter(note -> contents.columns().isEmpty() || note.contains("limit"))
                                        .map(note -> ": " + note)
                                        .findFirst()
                                        .orElse("")
                                + ". Save the LLRs by themselves."));
    }

    /** The only array that holds frames, or among several the only one that is called LLRs. */
    static Optional<LlrFrames> find(Contents contents, LlrCounts counts) {
        List<Column> all = contents.columns().stream()
                .filter(column -> !column.isVariant() && column.size() > 0)
                .toList();
        List<Column> named =
                all.stream().filter(column -> isNamedAsLlrs(column.words())).toList();
        List<Column> others = all.stream()
                .filter(column ->
                        column.words().isEmpty() || column.size() < 4 || !ArrayColumns.counts(column.values()))
                .toList();
        return among(named, counts, false).or(() -> among(others, counts, !named.isEmpty()));
    }

    static boolean isNamedAsLlrs(String name) {
        return name.toLowerCase(Locale.ROOT).contains("llr");
    }

    /** @param lastResort whether the arrays that are called LLRs have been passed over */
    private static Optional<LlrFrames> among(List<Column> columns, LlrCounts counts, boolean lastResort) {
        return counts.sizes().stream()
                .flatMap(size -> lists(columns, size).stream())
                .findFirst()
                .or(() -> counts.sizes().stream()
                        .flatMap(size -> matrix(columns, size).stream())
                        .findFirst())
                .or(() -> counts.sizes().stream()
                        .flatMap(size -> stream(columns, size).stream())
                        .findFirst())
                .map(found -> new LlrFrames(
                        found.frames,
                        counts,
                        found.layout,
                        Optional.of("What the file calls LLRs does not fit the code, so '" + Excerpt.of(found.name)
                                        + "' is decoded.")
                                .filter(unused -> lastResort)));
    }

    /** One array, or several whose names differ only in a number. */
    private static Optional<NamedFrames> lists(List<Column> columns, int size) {
        List<Column> fitting =
                columns.stream().filter(column -> column.size() == size).toList();
        boolean series = fitting.stream()
                                .map(column -> column.array().replaceAll("[\\s#]*+\\d++", ""))
                                .distinct()
                                .count()
                        == 1
                && (fitting.size() == 1
                        || fitting.stream().allMatch(column -> column.rows().isEmpty()));
        return series && fitting.stream().allMatch(column -> column.doubt().isEmpty())
                ? Optional.of(new NamedFrames(
                        fitting.get(0).array(),
                        fitting.stream().map(Column::values).toList(),
                        "a list each"))
                : Optional.empty();
    }

    /** The rows of the only matrix that fits, or else its columns. */
    private static Optional<NamedFrames> matrix(List<Column> columns, int size) {
        Map<RowMajor, String> matrices = new LinkedHashMap<>();
        columns.forEach(column -> column.rows().ifPresent(rows -> matrices.put(rows, column.array())));
        List<NamedFrames> fitting = new ArrayList<>();
        matrices.forEach((rows, name) -> {
            List<double[]> across = rows.lists(size, true);
            List<double[]> down = rows.lists(size, false);
            if (!across.isEmpty() || !down.isEmpty()) {
                fitting.add(
                        across.isEmpty()
                                ? new NamedFrames(name, down, "a column each")
                                : new NamedFrames(name, across, "a row each"));
            }
        });
        return fitting.size() == 1 ? Optional.of(fitting.get(0)) : Optional.empty();
    }

    /** One long list. If it has lines, each frame starts one, since otherwise it is likelier to be another code's. */
    private static Optional<NamedFrames> stream(List<Column> columns, int size) {
        List<Column> fitting = columns.stream()
                .filter(column -> column.size() > size
                        && column.size() % size == 0
                        && column.doubt().isEmpty()
                        && (column.isOnOneLine()
                                ? column.rows().isEmpty()
                                : IntStream.range(1, column.size() / size)
                                        .allMatch(frame -> column.startsLine(frame * size))))
                .toList();
        if (fitting.size() != 1) {
            return Optional.empty();
        }
        double[] values = fitting.get(0).values();
        return Optional.of(new NamedFrames(
                fitting.get(0).array(),
                IntStream.range(0, values.length / size)
                        .mapToObj(frame -> Arrays.copyOfRange(values, frame * size, (frame + 1) * size))
                        .toList(),
                "one after another, unless they are for a longer code"));
    }

    private static String described(Column column) {
        return (column.name().isEmpty() ? "one" : "'" + Excerpt.of(column.name()) + "'") + " of "
                + column.rows()
                        .filter(rows -> rows.height * rows.width == column.size())
                        .map(rows -> rows.height + " × " + rows.width)
                        .orElse(String.valueOf(column.size()))
                + (column.size() > 1 && ArrayColumns.counts(column.values()) ? " row numbers" : "");
    }

    /** The real LLRs that a test vector's words stand for, if the text is one. Its first line gives their format. */
    static Optional<Contents> fromTestVector(String text) {
        Matcher header = OUR_HEX.matcher(text);
        if (!header.lookingAt()) {
            return Optional.empty();
        }
        int width =
                header.start(1) < 0 ? Float.SIZE : Math.max(1, Math.min(Float.SIZE, Integer.parseInt(header.group(1))));
        DoubleStream.Builder llrs = DoubleStream.builder();
        Iterator<String> lines = text.lines().limit(Column.MAX_VALUES).iterator();
        for (int line = 1; lines.hasNext(); line++) {
            String word = lines.next().replaceFirst("//.*+", "").strip();
            if (!word.isEmpty()) {
                int bits = Integer.parseUnsignedInt(Literals.fitted(Literals.bits(word, 16, line), width, line), 2);
                int signed = (bits << (Integer.SIZE - width)) >> (Integer.SIZE - width);
                llrs.add(
                        header.start(1) < 0
                                ? Float.intBitsToFloat(bits)
                                : Math.scalb((double) signed, -Integer.parseInt(header.group(2))));
            }
        }
        Contents contents = new Contents();
        contents.add(List.of(new Column("LLRs", llrs.build().toArray())));
        return Optional.of(contents);
    }
}
