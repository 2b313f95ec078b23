package org.polarscope.core.io.internal.overlays;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.polarscope.core.io.internal.importing.Tokens;
import org.polarscope.core.io.internal.overlays.ScriptValue.Unknown;

/** Reads the curves that a MATLAB or Python script writes out: those it plots, or else its arrays by their names. */
final class ScriptTables {
    private static final Pattern PYTHON = Pattern.compile("(?m)^[ \\t]*+(import|from|def) \\w|\\b(plt|np)\\.\\w");
    private static final Pattern MUTATOR = Pattern.compile("append|extend|insert|remove|pop|reverse|sort|update|clear");

    private final Tokens tokens;
    private final boolean python;
    private final Set<String> warnings;
    private final NavigableMap<String, ScriptValue> variables = new TreeMap<>();
    private final ScriptExpressions expressions;

    /** Every array that was assigned, because a script may use one name for several curves. */
    private final List<ArrayTables.NamedValue> assigned = new ArrayList<>();

    private final List<PlotAxes> allAxes = new ArrayList<>();
    private final Map<String, PlotAxes> currentAxes = new HashMap<>();
    private final List<String> unknownPlots = new ArrayList<>();

    private ScriptTables(Tokens tokens, boolean python, Set<String> warnings) {
        this.tokens = tokens;
        this.python = python;
        this.warnings = warnings;
        expressions = new ScriptExpressions(tokens, python, variables);
    }

    static boolean looksLikePython(String text) {
        return PYTHON.matcher(text).find();
    }

    static List<CurveTable> read(String text, boolean python, AssumedAxes assumptions) {
        TokenRange script = TokenRange.ofScript(
                text.replace("\r\n", "\n").replace('\r', '\n').replace('\u2212', '-'), python);
        ScriptTables reader = new ScriptTables(script.tokens(), python, assumptions.warnings());
        script.cut(at -> script.tokens().get(at).first(), python ? new String[] {";"} : new String[] {";", ","})
                .forEach(reader::statement);
        return reader.tables(assumptions);
    }

    private List<CurveTable> tables(AssumedAxes assumptions) {
        List<PlottedCurve> curves = allAxes.stream()
                .flatMap(axes -> axes.curves().stream())
                .collect(Collectors.toCollection(ArrayList::new));
        ArrayTables arrays = new ArrayTables(assigned, common(axes -> axes.xLabel), common(axes -> axes.yLabel));
        int plotted = curves.size();
        if (curves.isEmpty() || !unknownPlots.isEmpty()) {
            Set<List<Double>> drawn =
                    curves.stream().map(curve -> curve.y().values()).collect(Collectors.toSet());
            curves.addAll(arrays.curves(drawn, warnings));
        }
        if (curves.size() - plotted < unknownPlots.size()) {
            unknownPlots.forEach(name -> warnings.add(
                    PlottedCurve.leftOut(name, "its numbers are not written out in the script, which is never run")));
        }
        List<CurveTable> tables = PlottedCurve.tables(curves, assumptions);
        return tables.isEmpty() ? arrays.withoutRates(assumptions) : tables;
    }

    /** The label that all plots have, or empty text. */
    private String common(Function<PlotAxes, String> label) {
        List<String> labels = allAxes.stream()
                .map(label)
                .filter(text -> !text.isEmpty())
                .distinct()
                .toList();
        return labels.size() == 1 ? labels.get(0) : "";
    }

    private void statement(TokenRange statement) {
        int equals = statement.find("=", "+=", "-=", "*=", "/=");
        int colon = statement.find(":");
        if (python && tokens.is(statement.from(), "if", "elif", "else") && colon < statement.to()) {
            statement.after(colon).cut(at -> false, ":").stream().limit(1).forEach(this::statement);
        } else if (tokens.is(statement.from(), "for", "parfor")) {
            statement
                    .after(statement.from())
                    .before(statement.find("in", "="))
                    .commaSeparated()
                    .forEach(name -> forget(name.source()));
        } else if (equals < statement.to()) {
            // Python may give a type after the name.
            assign(
                    statement.before(Math.min(equals, statement.find(":"))),
                    tokens.text(equals),
                    statement.after(equals));
            call(statement.after(equals));
        } else {
            call(statement);
        }
    }

    private void assign(TokenRange target, String operator, TokenRange source) {
        ScriptValue value = expressions.of(source);
        List<TokenRange> targets = target.commaSeparated();
        if (targets.size() > 1) {
            IntStream.range(0, targets.size())
                    .forEach(i -> set(
                            targets.get(i).source(),
                            value.items().size() == targets.size()
                                    ? value.items().get(i)
                                    : Unknown.VALUE));
            return;
        }
        String name = target.source();
        String base = tokens.text(target.from());
        ScriptValue result = operator.equals("=")
                ? value
                : ScriptArithmetic.apply(operator.substring(0, 1), expressions.of(target), value);
        boolean revises = !operator.equals("=")
                || IntStream.range(source.from(), source.to())
                        .anyMatch(at -> tokens.text(at).equals(name));
        if (revises || !name.equals(base)) {
            // The array is no longer what was written out.
            String changed = revises ? name : base;
            assigned.removeIf(one -> one.name().equals(changed));
            if (!(variables.get(changed) instanceof ScriptValue.Members)) {
                variables.remove(changed);
            }
        }
        set(name, result);
    }

    private void set(String name, ScriptValue value) {
        if (!name.isEmpty()) {
            forget(name);
            variables.put(name, value);
            record(
                    name.replaceAll("\\['([^']*+)']", ".$1").replaceAll("\\(:,(\\d++)\\)|\\((\\d++),:\\)", " $1$2"),
                    value,
                    0);
        }
    }

    /** With its fields and its rows. */
    private void forget(String name) {
        variables.remove(name);
        Stream.of(".", "(", "[", "{")
                .forEach(opener -> variables
                        .subMap(name + opener, name + opener + Character.MAX_VALUE)
                        .clear());
    }

    private void record(String name, ScriptValue value, int depth) {
        if (assigned.size() >= CurveTable.MAX_COLUMNS || depth > 3) {
            return;
        }
        if (value instanceof ScriptValue.Members known) {
            known.members().forEach((key, member) -> record(name + "." + key, member, depth + 1));
        } else if (!value.rows().isEmpty() && value.numbers().size() != 1) {
            assigned.add(new ArrayTables.NamedValue(name, value));
        } else {
            for (int i = 0; i < value.items().size(); i++) {
                if (value.items().get(i) instanceof ScriptValue.Members one) {
                    String own = Stream.of("label", "name")
                            .map(one.members()::get)
                            .filter(Objects::nonNull)
                            .map(ScriptValue::text)
                            .findFirst()
                            .orElse(name + " " + (i + 1));
                    record(own, one, depth + 1);
                }
            }
        }
    }

    private void call(TokenRange call) {
        int open = call.find("(");
        String function = tokens.text(open - 1);
        String owner = tokens.is(open - 2, ".") ? call.before(open - 2).source() : "";
        String key = owner.matches("plt|pyplot|pylab|pl|matplotlib\\.pyplot") ? "" : owner;
        if (function.matches("figure|subplots?|nexttile|clf|show")) {
            currentAxes.clear();
        }
        if (open == call.to() || tokens.partner(open) < open) {
            return;
        }
        ScriptExpressions.Arguments arguments = ScriptExpressions.Arguments.of(call.inside(open));
        switch (function) {
            case "semilogy", "loglog", "plot", "errorbar", "scatter" ->
                plot(axes(key), arguments, function.equals("errorbar"));
            case "xlabel", "set_xlabel" -> axes(key).xLabel = String.join(" ", texts(arguments.positional(), 1));
            case "ylabel", "set_ylabel" -> axes(key).yLabel = String.join(" ", texts(arguments.positional(), 1));
            case "set" -> label(key, arguments.keywords());
            case "legend" -> legend(axes(key), arguments.positional());
            default -> {
                if (MUTATOR.matcher(function).matches()) {
                    forget(owner);
                    assigned.removeIf(one -> one.name().equals(owner));
                }
            }
        }
    }

    /** Matplotlib's {@code ax.set(xlabel=…, ylabel=…)}. */
    private void label(String owner, Map<String, TokenRange> keywords) {
        if (keywords.containsKey("xlabel")) {
            axes(owner).xLabel = expressions.of(keywords.get("xlabel")).text();
        }
        if (keywords.containsKey("ylabel")) {
            axes(owner).yLabel = expressions.of(keywords.get("ylabel")).text();
        }
    }

    /** Python may label through plt what it drew through ax. */
    private PlotAxes axes(String owner) {
        if (owner.isEmpty() && currentAxes.size() == 1) {
            return currentAxes.values().iterator().next();
        }
        return currentAxes.computeIfAbsent(owner, unused -> {
            allAxes.add(new PlotAxes());
            return allAxes.get(allAxes.size() - 1);
        });
    }

    private void plot(PlotAxes axes, ScriptExpressions.Arguments arguments, boolean onePair) {
        List<TokenRange> all = arguments.positional();
        String name = Stream.of("label", "DisplayName")
                .map(arguments.keywords()::get)
                .filter(Objects::nonNull)
                .map(label -> expressions.of(label).text())
                .findFirst()
                .orElse("");
        List<TokenRange> data = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            ScriptValue value = expressions.of(all.get(i));
            if (value.text().equalsIgnoreCase("DisplayName") && i + 1 < all.size()) {
                name = expressions.of(all.get(++i)).text();
            } else if (value.text().matches("(?i)(line|marker)\\w*+|color|capsize")) {
                i++;
            } else if (!(value instanceof ScriptValue.Text)
                    && (i > 0 || python || !all.get(0).source().matches("gca|ax\\w*+"))) {
                data.add(all.get(i));
            }
        }
        for (int i = 0; i + 1 < (onePair ? Math.min(2, data.size()) : data.size()); i += 2) {
            lines(axes, name, data.get(i), data.get(i + 1));
        }
    }

    private void lines(PlotAxes axes, String name, TokenRange x, TokenRange y) {
        List<Double> levels = expressions.of(x).numbers();
        ScriptValue rates = expressions.of(y);
        // Both languages plot the columns of a square matrix.
        List<List<Double>> lines = levels.size() > 1 && rates.rows().size() == levels.size()
                ? ScriptValue.transposed(rates.rows())
                : rates.rows();
        if (levels.isEmpty() || lines.isEmpty()) {
            unknownPlots.add(name.isEmpty() ? y.source() : name);
            axes.addUnread();
            return;
        }
        String variable =
                tokens.is(y.from(), Tokens.TokenKind.WORD) && !tokens.is(y.from(), "np", "numpy") ? y.source() : "";
        // Eb/N0 with something added to it is no longer what its name says.
        String noise = x.outer().stream().anyMatch(at -> tokens.is(at, "+", "-")) ? "" : x.source();
        for (int i = 0; i < lines.size(); i++) {
            String fallback =
                    UnnamedCurve.join(ArrayTables.label(variable), lines.size() > 1 ? "curve " + (i + 1) : "");
            axes.add(
                    name,
                    new PlottedCurve(
                            fallback,
                            new PlottedCurve.Axis(levels, noise, ""),
                            new PlottedCurve.Axis(lines.get(i), variable, "")));
        }
    }

    /** A legend that is given handles may list the lines in any order, so it is not followed. */
    private void legend(PlotAxes axes, List<TokenRange> arguments) {
        List<String> names = texts(arguments, arguments.size()).stream()
                .takeWhile(text ->
                        !text.matches("(?i)location|fontsize|interpreter|orientation|numcolumns|show|off|boxoff"))
                .toList();
        if (!names.isEmpty() && !names.get(0).isEmpty()) {
            axes.legend(names);
        }
    }

    /** With empty text for what is not known. */
    private List<String> texts(List<TokenRange> arguments, int limit) {
        return arguments.stream()
                .limit(limit)
                .map(expressions::of)
                .flatMap(value -> value.items().isEmpty() ? Stream.of(value) : value.items().stream())
                .map(ScriptValue::text)
                .toList();
    }
}
