package org.polarscope.core.io.internal.overlays;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.polarscope.core.internal.Excerpt;

/** Reads the plots of pgfplots source whose numbers are in the file, as coordinates or as tables. */
final class PgfplotsTables {
    private static final Pattern COMMENT = Pattern.compile("(?<!\\\\)%.*+");
    private static final Pattern COMMAND = Pattern.compile(
            "\\\\(begin\\s*+\\{(?:\\w*axis|groupplot|filecontents\\*?)}|(?:nextgroupplot|addplot|addlegendentry(?:expanded)?|addlegendimage|legend|pgfplotstableread|pgfplotsset)(?![a-zA-Z\\d]))");

    /** An error bar's size follows its point in the same kind of brackets. */
    private static final Pattern COORDINATE = Pattern.compile("(?:(\\+-|[+-]=)\\s*+)?\\(([^(),]*+),([^(),]*+)\\)");

    /** A formula's reference to a column, by name or by number. */
    private static final Pattern CELL = Pattern.compile("\\\\thisrow(?:\\{([^}]*+)}|no\\{(\\d{1,3})})");

    /** Options that run TeX code to move points or to choose rows, so that the numbers are not those drawn. */
    private static final Pattern FILTER =
            Pattern.compile("([xy] filter|filter point)(/\\.(code|expression))?|discard if( not)?");

    private final Set<String> warnings;
    private final List<PlotAxes> allAxes = new ArrayList<>(List.of(new PlotAxes()));

    /** By the name of their macro or their file. */
    private final Map<String, String> tables = new HashMap<>();

    private final Map<String, String> defaults = new HashMap<>();

    /** A legend that is drawn apart from its plots names them by their looks. */
    private final Map<Map<String, String>, String> legendStyles = new HashMap<>();

    private Map<String, String> axisOptions = Map.of();

    private PgfplotsTables(Set<String> warnings) {
        this.warnings = warnings;
    }

    static boolean recognises(String text) {
        return text.contains("\\addplot");
    }

    static List<CurveTable> read(String source, AssumedAxes assumptions) {
        String text = COMMENT.matcher(source).replaceAll("");
        PgfplotsTables reader = new PgfplotsTables(assumptions.warnings());
        Matcher command = COMMAND.matcher(text);
        for (int at = 0; command.find(at); ) {
            TexCursor cursor = new TexCursor(text, command.end());
            reader.command(command.group(1), cursor);
            at = cursor.position();
        }
        return PlottedCurve.tables(
                reader.allAxes.stream().flatMap(axes -> axes.curves().stream()).toList(), assumptions);
    }

    private void command(String name, TexCursor cursor) {
        PlotAxes axes = allAxes.get(allAxes.size() - 1);
        cursor.skip("+");
        Map<String, String> options = TexCursor.options(cursor.optional());
        switch (name.replaceAll("begin|[\\s{}*]", "")) {
            case "addplot" -> plot(axes, options, cursor);
            case "addlegendentry", "addlegendentryexpanded" -> axes.addLegendEntry(cursor.argument());
            case "addlegendimage" -> {
                axes.addUnread();
                Map<String, String> style = TexCursor.options(cursor.argument());
                if (cursor.skip("\\addlegendentry")) {
                    String entry = cursor.argument();
                    axes.addLegendEntry(entry);
                    legendStyles.put(style, entry);
                }
            }
            case "legend" -> axes.legend(entries(cursor.argument()));
            case "pgfplotsset" -> defaults.putAll(TexCursor.options(cursor.argument()));
            case "groupplot" -> defaults.putAll(options);
            case "pgfplotstableread" -> {
                String table = cursor.argument();
                tables.put(cursor.argument(), tables.getOrDefault(table, table));
            }
            case "filecontents" -> tables.put(cursor.argument(), cursor.environment());
            default -> begin(options);
        }
    }

    private void begin(Map<String, String> options) {
        defaults.forEach(options::putIfAbsent);
        axisOptions = options;
        legendStyles.clear();
        PlotAxes axes = new PlotAxes();
        axes.xLabel = options.getOrDefault("xlabel", "");
        axes.yLabel = options.getOrDefault("ylabel", "");
        axes.legend(entries(options.getOrDefault("legend entries", "")));
        allAxes.add(axes);
    }

    private static List<String> entries(String legend) {
        return legend.strip().endsWith("\\\\") ? List.of(legend.strip().split("\\\\\\\\")) : TexCursor.list(legend);
    }

    private void plot(PlotAxes axes, Map<String, String> options, TexCursor cursor) {
        if (cursor.skip("plot")) {
            options.putAll(TexCursor.options(cursor.optional()));
        }
        Optional<PlottedCurve> curve = Optional.empty();
        if (cursor.skip("coordinates")) {
            curve = coordinates(cursor.argument());
        } else if (cursor.skip("table") || cursor.skip("file")) {
            options.putAll(TexCursor.options(cursor.optional()));
            curve = table(options, cursor.argument().strip());
        } else {
            warnings.add(PlottedCurve.leftOut("", "it is not given as coordinates or as a table"));
        }
        Optional<String> filter = Stream.concat(options.keySet().stream(), axisOptions.keySet().stream())
                .filter(FILTER.asMatchPredicate())
                .findFirst();
        if (filter.isPresent()) {
            warnings.add(PlottedCurve.leftOut("", "'" + filter.get() + "' changes its points, and TeX is never run"));
            curve = Optional.empty();
        }
        if (options.containsKey("forget plot")) {
            List<String> alike = legendStyles.entrySet().stream()
                    .filter(image ->
                            options.entrySet().containsAll(image.getKey().entrySet()))
                    .map(Map.Entry::getValue)
                    .toList();
            curve.ifPresent(known -> axes.addOutsideLegend(alike.size() == 1 ? alike.get(0) : "", known));
        } else {
            curve.ifPresentOrElse(known -> axes.add("", known), axes::addUnread);
        }
    }

    private Optional<PlottedCurve> coordinates(String text) {
        List<List<String>> rows = COORDINATE
                .matcher(text)
                .results()
                .filter(point -> point.group(1) == null)
                .map(point -> List.of(point.group(2).strip(), point.group(3).strip()))
                .toList();
        return curve(rows, "", "");
    }

    private Optional<PlottedCurve> table(Map<String, String> options, String source) {
        List<List<String>> rows = Stream.of(tables.getOrDefault(source, source).split("\\\\\\\\|\\R"))
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .map(line -> List.of(line.split(line.matches(".*[,;&].*") ? "\\s*+[,;&]\\s*+" : "\\s++", -1)))
                .toList();
        if (rows.size() < 2 && rows.stream().flatMap(List::stream).noneMatch(Cells::isNumber)) {
            warnings.add(PlottedCurve.leftOut(
                    tables.getOrDefault(source, source), "it is another file, which can be overlaid by itself"));
            return Optional.empty();
        }
        boolean headed = !rows.get(0).stream().allMatch(cell -> Cells.isNumber(cell) || Cells.isAbsent(cell));
        List<String> names = headed ? rows.get(0) : List.of();
        List<List<String>> points = rows.subList(headed ? 1 : 0, rows.size());
        int x = column("x", 0, options, names);
        int y = column("y", 1, options, names);
        List<String> levels = x < 0 ? formula(options.getOrDefault("x expr", ""), points, names) : cells(points, x);
        List<String> rates = y < 0 ? formula(options.getOrDefault("y expr", ""), points, names) : cells(points, y);
        if (levels.size() != points.size() || rates.size() != points.size()) {
            warnings.add(PlottedCurve.leftOut(
                    "", "it takes a formula that is more than arithmetic, or a column that its table lacks"));
            return Optional.empty();
        }
        return curve(
                IntStream.range(0, points.size())
                        .mapToObj(i -> List.of(levels.get(i), rates.get(i)))
                        .toList(),
                x >= 0 && x < names.size() ? names.get(x) : "",
                y >= 0 && y < names.size() ? names.get(y) : "");
    }

    /** Leaves out the rows that are too short to have this column. */
    private static List<String> cells(List<List<String>> rows, int column) {
        return rows.stream()
                .filter(row -> column < row.size())
                .map(row -> row.get(column))
                .toList();
    }

    /** Works out arithmetic on a table's columns, for every row. Empty for any other formula. */
    private static List<String> formula(String formula, List<List<String>> rows, List<String> names) {
        Map<String, ScriptValue> columns = new HashMap<>();
        String script = CELL.matcher(formula).replaceAll(cell -> {
            int index = cell.group(1) == null ? Integer.parseInt(cell.group(2)) : names.indexOf(cell.group(1));
            if (index < 0) {
                return "missing";
            }
            columns.computeIfAbsent(
                    "column" + index,
                    unused -> ScriptValue.vector(cells(rows, index).stream()
                            .takeWhile(Cells::isNumber)
                            .map(Cells::number)
                            .toList()));
            return "column" + index;
        });
        if (columns.values().stream().anyMatch(column -> column.numbers().size() != rows.size())) {
            return List.of();
        }
        TokenRange expression = TokenRange.ofScript(script, false);
        return new ScriptExpressions(expression.tokens(), false, columns)
                .of(expression).numbers().stream().map(String::valueOf).toList();
    }

    /** Negative if it cannot be told. */
    private static int column(String axis, int usual, Map<String, String> options, List<String> names) {
        String formula = options.getOrDefault(axis + " expr", "");
        String name = options.getOrDefault(axis, formula.replaceFirst("^\\\\thisrow\\{([^}]*+)}$", "$1"));
        String index = options.getOrDefault(axis + " index", name.replaceFirst("^\\\\thisrowno\\{(\\d++)}$", "$1"));
        if (names.contains(name) && !name.isEmpty()) {
            return names.indexOf(name);
        }
        if (index.isEmpty()) {
            return usual;
        }
        return index.matches("\\d{1,3}") ? Integer.parseInt(index) : -1;
    }

    private Optional<PlottedCurve> curve(List<List<String>> rows, String xName, String yName) {
        for (List<String> row : rows) {
            if (!Cells.isNumber(row.get(0)) || !(Cells.isNumber(row.get(1)) || Cells.isAbsent(row.get(1)))) {
                warnings.add(PlottedCurve.leftOut(yName, "'" + Excerpt.of(String.join(" ", row)) + "' is not a point"));
                return Optional.empty();
            }
        }
        IntFunction<List<Double>> column =
                i -> rows.stream().map(row -> Cells.number(row.get(i))).toList();
        String name = yName.equals("y") ? "" : ArrayTables.label(yName);
        return rows.isEmpty()
                ? Optional.empty()
                : Optional.of(new PlottedCurve(
                        name,
                        new PlottedCurve.Axis(column.apply(0), xName, ""),
                        new PlottedCurve.Axis(column.apply(1), yName, "")));
    }
}
