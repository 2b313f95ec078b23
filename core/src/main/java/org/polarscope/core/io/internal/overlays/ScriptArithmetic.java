package org.polarscope.core.io.internal.overlays;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.polarscope.core.io.internal.overlays.ScriptValue.Unknown;

/** The operators and functions with which MATLAB and NumPy scripts write out their data. */
final class ScriptArithmetic {
    private ScriptArithmetic() {}

    static ScriptValue apply(String operator, ScriptValue left, ScriptValue right) {
        if (isList(left) || isList(right)) {
            if (operator.equals("+") && isList(left) && isList(right)) {
                return list(Stream.concat(left.items().stream(), right.items().stream()));
            }
            if (operator.equals("*") && right.value() >= 0 && right.value() <= CurveTable.MAX_ROWS) {
                return list(Collections.nCopies((int) right.value(), left.items()).stream()
                        .flatMap(List::stream));
            }
        }
        return each(
                left,
                right,
                switch (operator) {
                    case "+" -> Double::sum;
                    case "-" -> (a, b) -> a - b;
                    case "*", ".*" -> (a, b) -> a * b;
                    case "/", "./" -> (a, b) -> a / b;
                    default -> Math::pow;
                });
    }

    /** @param name without its module */
    static ScriptValue call(String name, List<ScriptValue> arguments, Map<String, ScriptValue> keywords) {
        ScriptValue first = arguments.isEmpty() ? keywords.getOrDefault("data", Unknown.VALUE) : arguments.get(0);
        double second = arguments.size() > 1 ? arguments.get(1).value() : Double.NaN;
        ScriptValue third = arguments.size() > 2
                ? arguments.get(2)
                : keywords.getOrDefault(name.equals("linspace") ? "num" : "step", new ScriptValue.Scalar(1));
        return switch (name) {
            case "array",
                    "asarray",
                    "tensor",
                    "constant",
                    "Series",
                    "DataFrame",
                    "double",
                    "float",
                    "float32",
                    "float64",
                    "squeeze" ->
                first instanceof ScriptValue.Items ? new ScriptValue.Items(first.items(), true) : first;
            case "list", "tuple", "tolist" ->
                first instanceof ScriptValue.Items ? list(first.items().stream()) : Unknown.VALUE;
            case "zip" ->
                ScriptValue.matrix(ScriptValue.transposed(
                        arguments.size() == 1
                                ? first.rows()
                                : arguments.stream().map(ScriptValue::numbers).toList()));
            case "dict" -> new ScriptValue.Members(keywords);
            case "range", "arange" ->
                arguments.size() == 1
                        ? steps(0, 1, Math.ceil(first.value()))
                        : steps(first.value(), third.value(), Math.ceil((second - first.value()) / third.value()));
            case "linspace" ->
                third.value() > 1 && !keywords.containsKey("endpoint")
                        ? steps(first.value(), (second - first.value()) / (third.value() - 1), third.value())
                        : Unknown.VALUE;
            case "len", "length", "numel" ->
                first.numbers().isEmpty()
                        ? Unknown.VALUE
                        : new ScriptValue.Scalar(first.numbers().size());
            case "log10" -> each(first, first, (a, unused) -> Math.log10(a));
            case "transpose", "T" ->
                first.rows().isEmpty() ? Unknown.VALUE : ScriptValue.matrix(ScriptValue.transposed(first.rows()));
            default -> Unknown.VALUE;
        };
    }

    /** MATLAB's start:step:stop, which includes its end in spite of rounding. */
    static ScriptValue colon(double start, double step, double stop) {
        return steps(start, step, Math.floor((stop - start) / step + 1e-9) + 1);
    }

    private static ScriptValue steps(double start, double step, double count) {
        return count >= 1 && count <= CurveTable.MAX_ROWS
                ? ScriptValue.vector(IntStream.range(0, (int) count)
                        .mapToObj(i -> Math.rint((start + i * step) * 1e12) / 1e12)
                        .toList())
                : Unknown.VALUE;
    }

    private static ScriptValue each(ScriptValue left, ScriptValue right, DoubleBinaryOperator operator) {
        if (left instanceof ScriptValue.Scalar && right instanceof ScriptValue.Scalar) {
            return new ScriptValue.Scalar(operator.applyAsDouble(left.value(), right.value()));
        }
        List<List<Double>> a = left.rows();
        List<List<Double>> b = right.rows();
        int height = Math.max(a.size(), b.size());
        int width =
                Stream.concat(a.stream(), b.stream()).mapToInt(List::size).max().orElse(0);
        if (!spans(a, height, width) || !spans(b, height, width) || (long) height * width > CurveTable.MAX_ROWS) {
            return Unknown.VALUE;
        }
        return ScriptValue.matrix(IntStream.range(0, height)
                .mapToObj(row -> IntStream.range(0, width)
                        .mapToObj(i -> operator.applyAsDouble(at(a, row, i), at(b, row, i)))
                        .toList())
                .toList());
    }

    private static boolean spans(List<List<Double>> rows, int height, int width) {
        return !rows.isEmpty()
                && (rows.size() == 1 || rows.size() == height)
                && rows.stream().allMatch(row -> row.size() == 1 || row.size() == width);
    }

    /** A single row or value is repeated. */
    private static double at(List<List<Double>> rows, int row, int column) {
        List<Double> values = rows.get(row % rows.size());
        return values.get(column % values.size());
    }

    private static boolean isList(ScriptValue value) {
        return value instanceof ScriptValue.Items items && !items.array();
    }

    private static ScriptValue list(Stream<ScriptValue> items) {
        List<ScriptValue> all = items.limit(CurveTable.MAX_ROWS + 1).toList();
        return all.size() > CurveTable.MAX_ROWS ? Unknown.VALUE : new ScriptValue.Items(all, false);
    }
}
