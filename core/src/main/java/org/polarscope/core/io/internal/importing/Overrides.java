package org.polarscope.core.io.internal.importing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntConsumer;
import java.util.function.ObjIntConsumer;
import org.polarscope.core.internal.Excerpt;

/** The values that a design's instances give to the parameters or generics of its units. Each is a token's position. */
final class Overrides {
    /** Where a name has no value. */
    static final int NONE = -1;

    private static final int MAX_HOPS = 8;
    private static final int LEAST_NOTED = 8;

    /** One use of a unit. Its values are by name, or by their place in the unit's list as "0", "1" and so on. */
    private record Instance(Map<String, Integer> values) {}

    private record Parameter(String unit, int place) {}

    private final Tokens tokens;
    private final boolean verilog;
    private final Map<Integer, Parameter> parameters = new HashMap<>();
    private final Map<String, Integer> parameterCounts = new HashMap<>();
    private final Map<String, List<Instance>> instances = new LinkedHashMap<>();
    private final Map<String, Instance> byLabel = new HashMap<>();
    private final Map<Integer, List<Integer>> settled = new HashMap<>();

    /** For each name, where it is declared and where its value starts. */
    private final Map<String, NavigableMap<Integer, Integer>> definitions = new HashMap<>();

    private Overrides(Tokens tokens, boolean verilog) {
        this.tokens = tokens;
        this.verilog = verilog;
    }

    static Overrides ofVerilog(Tokens tokens) {
        Overrides found = new Overrides(tokens, true);
        String unit = "";
        for (int at = 0; at < tokens.size(); at++) {
            if (tokens.is(at, "module")) {
                unit = tokens.text(at + 1);
                found.parameterCounts.put(unit, 0);
                if (tokens.is(at + 2, "#")) {
                    found.verilogParameters(unit, at + 4, tokens.partner(at + 3));
                }
                at++;
            } else if (tokens.is(at, "parameter") && tokens.is(at - 1, ";")) {
                found.verilogParameters(unit, at, tokens.find(at, Math.min(tokens.size(), at + 100_000), ";"));
            } else if (tokens.is(at, "=") && !tokens.is(at - 2, ".")) {
                found.defined(ListUsage.nameBefore(tokens, at), at + 1);
            } else if (tokens.is(at, "`define")) {
                found.defined(at + 1, at + 2);
            } else if (tokens.is(at, Tokens.TokenKind.WORD) && tokens.is(at + 1, "#") && tokens.is(at + 2, "(")) {
                found.instance(at, tokens.after(at + 2), at + 2);
            } else if (tokens.is(at, Tokens.TokenKind.WORD)
                    && tokens.is(at + 1, Tokens.TokenKind.WORD)
                    && tokens.is(at + 2, "(")
                    && !tokens.is(at + 1, "module")) {
                found.instance(at, at + 1, NONE);
            }
        }
        // What defparam sets, as in "core.FROZEN = …".
        for (int at = 0; at < tokens.size(); at++) {
            Instance instance =
                    tokens.is(at, "=") && tokens.is(at - 2, ".") ? found.byLabel.get(tokens.text(at - 3)) : null;
            if (instance != null) {
                instance.values.put(tokens.text(at - 1), at + 1);
            }
        }
        return found;
    }

    static Overrides ofVhdl(Tokens tokens) {
        Overrides found = new Overrides(tokens, false);
        for (int at = 0; at < tokens.size(); at++) {
            int before = tokens.is(at - 1, ")") ? tokens.partner(at - 1) - 1 : at - 1;
            if (tokens.is(at, "generic") && tokens.is(at + 1, "(")) {
                found.generics(found.key(tokens.is(at - 1, "is") ? at - 2 : at - 1), at + 1);
            } else if (tokens.is(at, "generic") && tokens.is(at + 1, "map")) {
                found.instance(before, NONE, at + 2);
            } else if (tokens.is(at, "port") && tokens.is(at + 1, "map") && !tokens.is(before, "map")) {
                found.instance(before, NONE, NONE);
            } else if (tokens.is(at, ":")) {
                int assigned = tokens.find(at, Math.min(tokens.size(), at + 60), ":=", ";", ")");
                found.defined(at - 1, tokens.is(assigned, ":=") ? assigned + 1 : NONE);
            }
        }
        return found;
    }

    /**
     * Reads each value that a declared name takes: those of the instances, and its own if any leaves it alone.
     *
     * @param own where the declaration's value starts, or {@link #NONE}
     */
    void read(int name, int own, Contents contents, IntConsumer reader) {
        String text = tokens.text(name);
        for (int value : values(name, own, 0)) {
            int before = contents.columns().size();
            reader.accept(value);
            boolean added = contents.columns().size() > before;
            if (value != own && added && contents.columns().get(before).size() >= LEAST_NOTED) {
                contents.note("an instance sets '" + Excerpt.of(text) + "' to the value on line " + tokens.line(value));
            } else if (value != own
                    && !added
                    && !tokens.is(value, Tokens.TokenKind.NUMBER)
                    && (tokens.is(own, Tokens.TokenKind.LITERAL) || tokens.is(own, "{", "(", "'", "~"))) {
                reader.accept(own);
                contents.doubt(
                        text,
                        "'" + Excerpt.of(text) + "' is only a default. Line " + tokens.line(value)
                                + " gives an instance another value, which is not worked out.");
            }
        }
    }

    /** Each named value for a unit that another file declares. */
    void forEachUndeclared(ObjIntConsumer<String> reader) {
        instances.forEach((unit, uses) -> uses.stream()
                .filter(unused -> !parameterCounts.containsKey(unit))
                .flatMap(instance -> instance.values.entrySet().stream())
                .filter(value -> !Character.isDigit(value.getKey().charAt(0))
                        && !tokens.is(value.getValue(), Tokens.TokenKind.WORD))
                .forEach(value -> reader.accept(value.getKey(), value.getValue())));
    }

    private List<Integer> values(int name, int own, int hops) {
        Parameter parameter = parameters.get(name);
        List<Instance> uses = parameter == null ? List.of() : instances.getOrDefault(parameter.unit, List.of());
        if (parameter == null || uses.isEmpty()) {
            return own == NONE ? List.of() : List.of(own);
        }
        List<Integer> known = settled.putIfAbsent(name, List.of());
        // Empty while it is being worked out, which ends the search in a unit that contains itself.
        if (known != null) {
            return known;
        }
        Set<Integer> values = new TreeSet<>();
        for (Instance use : uses) {
            int given =
                    use.values.getOrDefault(key(name), use.values.getOrDefault(String.valueOf(parameter.place), NONE));
            values.addAll(given == NONE ? List.of(own) : followed(given, hops + 1));
        }
        values.remove(NONE);
        settled.put(name, List.copyOf(values));
        return List.copyOf(values);
    }

    /** A lone name stands for the value of its nearest declaration above. */
    private List<Integer> followed(int value, int hops) {
        Map.Entry<Integer, Integer> declared = definitions
                .getOrDefault(key(value), Collections.emptyNavigableMap())
                .lowerEntry(value);
        if (declared == null || hops > MAX_HOPS || !tokens.is(value + 1, ",", ")", ";")) {
            return List.of(value);
        }
        List<Integer> values = values(declared.getKey(), declared.getValue(), hops);
        return values.isEmpty() ? List.of(value) : values;
    }

    private void verilogParameters(String unit, int from, int to) {
        for (int at = from, end; at < to && !tokens.is(at, "localparam"); at = end + 1) {
            end = tokens.find(at, to, ",");
            int equals = tokens.find(at, end, "=");
            int name = ListUsage.nameBefore(tokens, equals);
            parameters.put(name, new Parameter(unit, parameterCounts.merge(unit, 1, Integer::sum) - 1));
            defined(name, equals < end ? equals + 1 : NONE);
        }
    }

    private void generics(String unit, int opener) {
        int closer = tokens.partner(opener);
        int place = 0;
        for (int at = opener + 1; at < closer; at = tokens.find(at, closer, ";") + 1) {
            for (int name = at, colon = tokens.find(at, closer, ":", ";"); name < colon; name++) {
                if (tokens.is(name + 1, ",", ":")) {
                    parameters.put(name, new Parameter(unit, place++));
                }
            }
        }
        parameterCounts.put(unit, place);
    }

    private void instance(int unit, int label, int opener) {
        Instance instance = new Instance(new LinkedHashMap<>());
        int closer = tokens.partner(opener);
        for (int at = opener + 1, place = 0; at < closer; at = tokens.find(at, closer, ",") + 1, place++) {
            boolean dotted = tokens.is(at, ".") && tokens.is(at + 2, "(");
            int value = dotted ? at + 3 : tokens.is(at + 1, "=>") ? at + 2 : at;
            if (!tokens.is(value, ")", "open")) {
                instance.values.put(value == at ? String.valueOf(place) : key(dotted ? at + 1 : at), value);
            }
        }
        instances.computeIfAbsent(key(unit), unused -> new ArrayList<>()).add(instance);
        byLabel.put(tokens.text(label), instance);
    }

    private void defined(int name, int value) {
        definitions.computeIfAbsent(key(name), unused -> new TreeMap<>()).put(name, value);
    }

    private String key(int at) {
        return verilog
                ? tokens.text(at).replaceFirst("^`(?=.)", "")
                : tokens.text(at).toUpperCase(Locale.ROOT);
    }
}
