package org.polarscope.core.io.internal.overlays;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.polarscope.core.BadInputException;
import org.polarscope.core.io.internal.importing.Tokens;
import org.polarscope.core.io.internal.overlays.ScriptValue.Unknown;

/** Works out the constant expressions of a MATLAB or Python script. Nothing is run: all else is unknown. */
final class ScriptExpressions {
    /** A call's arguments. MATLAB's name and value pairs stay among the positional ones. */
    record Arguments(List<TokenRange> positional, Map<String, TokenRange> keywords) {
        static Arguments of(TokenRange list) {
            Arguments arguments = new Arguments(new ArrayList<>(), new LinkedHashMap<>());
            for (TokenRange one : list.commaSeparated()) {
                if (one.tokens().is(one.from() + 1, "=")) {
                    arguments.keywords.put(one.tokens().text(one.from()), one.after(one.from() + 1));
                } else {
                    arguments.positional.add(one);
                }
            }
            return arguments;
        }
    }

    private static final List<List<String>> LEVELS =
            List.of(List.of("+", "-"), List.of("*", "/", ".*", "./"), List.of("**", "^", ".^"));
    private static final int MAX_TERMS = 40;
    private static final int MAX_DEPTH = 100;

    /** Values that may be made in all, so that a few lines cannot fill the memory. */
    private static final int MAX_VALUES = 2_000_000;

    private final Tokens tokens;
    private final boolean python;
    private final Map<String, ScriptValue> variables;
    private long made;
    private int depth;

    /** @param variables by their source text, which may have an index or a field */
    ScriptExpressions(Tokens tokens, boolean python, Map<String, ScriptValue> variables) {
        this.tokens = tokens;
        this.python = python;
        this.variables = variables;
    }

    ScriptValue of(TokenRange span) {
        if (span.isEmpty() || depth > MAX_DEPTH) {
            return Unknown.VALUE;
        }
        depth++;
        ScriptValue value = Optional.ofNullable(variables.get(span.source())).orElseGet(() -> operation(span));
        depth--;
        made += 1
                + value.items().stream()
                        .mapToLong(item -> 1 + item.items().size())
                        .sum();
        if (made > MAX_VALUES) {
            throw new BadInputException("The script's arrays are beyond the limit of " + MAX_VALUES + " values.");
        }
        return value;
    }

    private ScriptValue operation(TokenRange span) {
        List<Integer> outer = span.outer();
        if (python && tokens.is(span.from(), "*") && tokens.is(span.from() - 2, "zip")) {
            return of(span.after(span.from()));
        }
        if (outer.size() > MAX_TERMS) {
            return Unknown.VALUE;
        }
        if (python && span.find(",") < span.to()) {
            return list(span);
        }
        List<TokenRange> range = span.split(":");
        if (!python && range.size() > 1) {
            return ScriptArithmetic.colon(
                    of(range.get(0)).value(),
                    range.size() > 2 ? of(range.get(1)).value() : 1,
                    of(range.get(range.size() - 1)).value());
        }
        for (List<String> level : LEVELS) {
            if (level.contains("^") && tokens.is(span.from(), "-", "+")) {
                return ScriptArithmetic.apply(
                        "*", new ScriptValue.Scalar(tokens.is(span.from(), "-") ? -1 : 1), of(span.after(span.from())));
            }
            for (int i = outer.size() - 1; i > 0; i--) {
                int at = outer.get(i);
                if (level.contains(tokens.text(at)) && endsValue(at - 1)) {
                    return ScriptArithmetic.apply(tokens.text(at), of(span.before(at)), of(span.after(at)));
                }
            }
        }
        return outer.size() == 1 ? primary(span) : suffixed(span, outer.get(outer.size() - 1));
    }

    private ScriptValue primary(TokenRange span) {
        int at = span.from();
        String text = tokens.text(at);
        if (tokens.is(at, Tokens.TokenKind.NUMBER)) {
            return new ScriptValue.Scalar(Double.parseDouble(text.replace("_", "")));
        }
        if (tokens.is(at, Tokens.TokenKind.STRING)) {
            return text.matches("(?i)r?f.*\\{.*")
                    ? Unknown.VALUE
                    : new ScriptValue.Text(text.replaceAll("^\\w*+.|.$", ""));
        }
        if (tokens.partner(at) < at) {
            return tokens.is(at, "nan", "None") ? new ScriptValue.Scalar(Double.NaN) : Unknown.VALUE;
        }
        TokenRange inside = span.inside(at);
        return switch (text) {
            case "(" -> of(inside);
            case "[" -> python ? list(inside) : matrix(inside);
            default -> python ? dictionary(inside) : new ScriptValue.Items(elements(inside), false);
        };
    }

    private ScriptValue suffixed(TokenRange span, int last) {
        TokenRange subject = span.before(last);
        if (tokens.is(last, "'", ".'")) {
            return ScriptArithmetic.call("T", List.of(of(subject)), Map.of());
        }
        if (tokens.is(last - 1, ".")) {
            return tokens.is(last, "nan")
                    ? new ScriptValue.Scalar(Double.NaN)
                    : member(of(span.before(last - 1)), tokens.text(last));
        }
        if (tokens.partner(last) < last) {
            return Unknown.VALUE;
        }
        if (!tokens.is(last, "(") || (!python && !of(subject).items().isEmpty())) {
            return indexed(of(subject), span.inside(last).commaSeparated());
        }
        String name = tokens.text(last - 1);
        Arguments arguments = Arguments.of(span.inside(last));
        Map<String, ScriptValue> keywords = new LinkedHashMap<>();
        arguments.keywords.forEach((key, value) -> keywords.put(key, of(value)));
        boolean method = arguments.positional.isEmpty() && tokens.is(last - 2, ".") && keywords.isEmpty();
        return ScriptArithmetic.call(
                name,
                method
                        ? List.of(of(span.before(last - 2)))
                        : arguments.positional.stream().map(this::of).toList(),
                keywords);
    }

    private static ScriptValue member(ScriptValue owner, String name) {
        if (owner instanceof ScriptValue.Members known) {
            return known.members().getOrDefault(name, Unknown.VALUE);
        }
        return name.equals("T") ? ScriptArithmetic.call(name, List.of(owner), Map.of()) : Unknown.VALUE;
    }

    private ScriptValue indexed(ScriptValue value, List<TokenRange> indices) {
        if (indices.isEmpty()) {
            return value;
        }
        TokenRange index = indices.get(0);
        List<TokenRange> rest = indices.subList(1, indices.size());
        if (value instanceof ScriptValue.Members) {
            return member(value, of(index).text());
        }
        List<ScriptValue> items = value.items();
        if (!python && !value.numbers().isEmpty() && !rest.isEmpty()) {
            // A vector does not know which way it lies, so the index that is 1 is passed over.
            return indexed(value, index.source().equals("1") ? rest : List.of(index));
        }
        boolean several = index.find(":") < index.to() || !of(index).items().isEmpty();
        List<Double> positions = positions(index, items.size());
        // MATLAB counts a matrix's elements down its columns when it is given one index.
        boolean linear = !python
                && rest.isEmpty()
                && value instanceof ScriptValue.Items all
                && all.array()
                && value.numbers().isEmpty();
        if (linear || positions.isEmpty() || !positions.stream().allMatch(at -> at >= 0 && at < items.size())) {
            return Unknown.VALUE;
        }
        List<ScriptValue> chosen = positions.stream()
                .map(at -> indexed(items.get(at.intValue()), rest))
                .toList();
        return several
                ? new ScriptValue.Items(chosen, value instanceof ScriptValue.Items all && all.array())
                : chosen.get(0);
    }

    /** From 0. */
    private List<Double> positions(TokenRange index, int size) {
        if (index.source().equals(":")) {
            return ScriptArithmetic.colon(0, 1, size - 1).numbers();
        }
        if (!python) {
            return with("end", new ScriptValue.Scalar(size), index).numbers().stream()
                    .map(at -> at - 1)
                    .toList();
        }
        List<TokenRange> slice = index.split(":");
        ToDoubleFunction<TokenRange> position = part -> of(part).value() + (of(part).value() < 0 ? size : 0);
        if (slice.size() == 1) {
            return List.of(position.applyAsDouble(index));
        }
        double step =
                slice.size() > 2 && !slice.get(2).isEmpty() ? of(slice.get(2)).value() : 1;
        double stop = slice.get(1).isEmpty() ? size : Math.min(size, position.applyAsDouble(slice.get(1)));
        return step > 0
                ? ScriptArithmetic.colon(
                                slice.get(0).isEmpty() ? 0 : position.applyAsDouble(slice.get(0)), step, stop - 1)
                        .numbers()
                : List.of();
    }

    private ScriptValue with(String name, ScriptValue value, TokenRange span) {
        ScriptValue before = variables.getOrDefault(name, Unknown.VALUE);
        variables.put(name, value);
        ScriptValue result = of(span);
        variables.put(name, before);
        return result;
    }

    private ScriptValue list(TokenRange inside) {
        int loop = inside.find("for");
        if (loop == inside.to()) {
            return new ScriptValue.Items(
                    inside.commaSeparated().stream().map(this::of).toList(), false);
        }
        List<ScriptValue> source =
                tokens.is(loop + 2, "in") ? of(inside.after(loop + 2)).items() : List.of();
        return source.isEmpty()
                ? Unknown.VALUE
                : new ScriptValue.Items(
                        source.stream()
                                .map(item -> with(tokens.text(loop + 1), item, inside.before(loop)))
                                .toList(),
                        false);
    }

    private ScriptValue dictionary(TokenRange inside) {
        Map<String, ScriptValue> members = new LinkedHashMap<>();
        for (TokenRange entry : inside.commaSeparated()) {
            int colon = entry.find(":");
            members.put(entry.before(colon).source().replace("'", ""), of(entry.after(colon)));
        }
        return new ScriptValue.Members(members);
    }

    private ScriptValue matrix(TokenRange inside) {
        List<List<Double>> rows = new ArrayList<>();
        for (TokenRange line : inside.cut(at -> tokens.get(at).first(), ";")) {
            List<ScriptValue> elements = elements(line);
            if (elements.size() == 1 && elements.get(0).rows().size() > 1) {
                rows.addAll(elements.get(0).rows());
            } else if (elements.stream().anyMatch(element -> element.numbers().isEmpty())) {
                return Unknown.VALUE;
            } else {
                rows.add(elements.stream()
                        .flatMap(element -> element.numbers().stream())
                        .toList());
            }
        }
        return ScriptValue.matrix(rows);
    }

    /** A space parts MATLAB's elements too, unless an operator joins them: [1 -2] has two, and [1 - 2] one. */
    private List<ScriptValue> elements(TokenRange line) {
        return line
                .cut(
                        at -> tokens.get(at).spaced()
                                && endsValue(at - 1)
                                && (!tokens.is(at, Tokens.TokenKind.SYMBOL)
                                        || tokens.opens(at)
                                        || (tokens.is(at, "-", "+")
                                                && !tokens.get(at + 1).spaced())),
                        ",",
                        ";")
                .stream()
                .map(this::of)
                .toList();
    }

    private boolean endsValue(int at) {
        return !tokens.is(at, Tokens.TokenKind.SYMBOL) || tokens.is(at, ")", "]", "}", "'", ".'");
    }
}
