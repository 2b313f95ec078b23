package org.polarscope.core.io.internal.importing;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.polarscope.core.BadInputException;
import org.polarscope.core.internal.Excerpt;

/** What Octave's save writes by default: each variable under comments that give its name, type and size. */
final class OctaveText {
    private static final Pattern NAME = Pattern.compile("(?m)^[#%] name: (.{1,200}+)\\n(?=[#%] type: )");
    private static final Pattern KEY = Pattern.compile("(?m)^[#%] (\\w++): (.*+)");
    private static final Pattern VALUE = Pattern.compile("(?m)^[#%].*+|(\\S++)");

    private static final String CELL = "<cell-element>";
    private static final int MAX_VARIABLES = 300_000;

    private OctaveText() {}

    static boolean recognises(String text) {
        return NAME.matcher(text).find();
    }

    /** The fields of a struct and the cells of an array follow it as variables of their own. */
    static void read(String text, Contents contents) {
        List<MatchResult> names =
                NAME.matcher(text).results().limit(MAX_VARIABLES + 1).toList();
        if (names.size() > MAX_VARIABLES) {
            throw new BadInputException(
                    "The file has more than the limit of " + MAX_VARIABLES + " variables, fields and cells.");
        }
        for (int from = 0, to; from < names.size(); from = to) {
            to = from + 1;
            while (to < names.size() && names.get(to).group(1).contains(CELL)) {
                to++;
            }
            IntStream run = IntStream.range(from, to);
            contents.container(
                    names.get(from).group(1).strip(),
                    () -> run.forEach(i -> variable(
                            names.get(i).group(1).strip().replace(CELL, "cell"),
                            text.substring(
                                    names.get(i).end(),
                                    i + 1 < names.size() ? names.get(i + 1).start() : text.length()),
                            contents)));
        }
    }

    private static void variable(String name, String body, Contents contents) {
        Map<String, String> keys = new HashMap<>();
        KEY.matcher(body)
                .results()
                .limit(8)
                .forEach(key -> keys.putIfAbsent(key.group(1), key.group(2).strip()));
        String type = keys.getOrDefault("type", "").replace("global ", "");
        if (type.matches(".*(complex|string|struct|cell|function|diagonal|permutation|null).*")
                || !type.matches(".*(scalar|matrix|bool|range)")) {
            return;
        }
        int stated = (int) Math.min(32, number(keys.getOrDefault("ndims", "0"), name));
        double[] shape = keys.containsKey("rows")
                ? new double[] {number(keys.get("rows"), name), number(keys.getOrDefault("columns", ""), name)}
                : values(body, name).limit(Math.max(0, stated)).toArray();
        if (!contents.admits(name, shape)) {
            return;
        }
        double[] values = values(body, name)
                .skip(keys.containsKey("rows") ? 0 : shape.length)
                .limit(3L * Column.MAX_VALUES)
                .toArray();
        int rows = shape.length == 0 ? 1 : (int) shape[0];
        int count = (int) Arrays.stream(shape).reduce(1, (a, b) -> a * b);
        if (type.endsWith("range") && values.length >= 3) {
            double steps = Math.floor((values[1] - values[0]) / values[2]);
            Column.checkCount(steps);
            contents.addMatrix(
                    name,
                    IntStream.rangeClosed(0, (int) steps)
                            .mapToDouble(i -> values[0] + i * values[2])
                            .toArray(),
                    1);
        } else if (type.startsWith("sparse")
                && values.length == 3 * number(keys.getOrDefault("nnz", ""), name)
                && shape.length == 2) {
            contents.addMatrix(
                    name,
                    BinaryArrays.dense(
                            rows,
                            (int) shape[1],
                            values.length / 3,
                            (entry, part) -> values[3 * entry + part] - (part < 2 ? 1 : 0)),
                    (int) shape[1]);
        } else if (values.length == count && rows >= 0) {
            contents.addMatrix(
                    name,
                    keys.containsKey("rows") ? values : BinaryArrays.rowMajor(values, rows),
                    rows == 0 ? 0 : count / rows);
        } else {
            throw new BadInputException("'" + Excerpt.of(name) + "' declares " + count + " values, but has "
                    + values.length + ": the file may be cut short.");
        }
    }

    private static DoubleStream values(String body, String name) {
        return VALUE.matcher(body)
                .results()
                .filter(match -> match.start(1) >= 0)
                .mapToDouble(match -> number(match.group(1), name));
    }

    private static double number(String text, String name) {
        try {
            return Double.parseDouble(
                    text.length() > 400 ? "" : text.replace("Inf", "Infinity").replaceFirst("^NA$", "NaN"));
        } catch (NumberFormatException e) {
            throw new BadInputException(
                    "Expected a number in '" + Excerpt.of(name) + "', but found '" + Excerpt.of(text) + "'.", e);
        }
    }
}
