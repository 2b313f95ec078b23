package org.polarscope.core.io.internal.importing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.polarscope.core.BadInputException;
import org.polarscope.core.Limits;

/** The constants of VHDL, each in the direction of its type. */
final class VhdlText {
    private static final Pattern SIGNS = Pattern.compile(
            "(?im)^[ \\t]*+((constant|signal|variable)[ \\t]++\\w++[ \\t]*+:|library[ \\t]++ieee|(entity|package)[ \\t]++\\w++[ \\t]++is\\b)|\\w[ \\t]*+:[ \\t]*+(std_u?logic|bit)_vector\\b|\\bgeneric\\s++map\\s*+\\(");

    private static final Pattern LANGUAGE = Tokens.language(
            "--.*+|(?s:/\\*.*?(?:\\*/|\\z))",
            "(?!)",
            "\\d[\\d_]*+(?:\\.\\d++)?+",
            "\\d*+[uUsS]?[bBoOxXdD]\"[^\"\\n]*+\"|\"[01_]++\"|'[01]'",
            "\"[^\"\\n]*+\"|'.'",
            "\\w++",
            "\\*\\*|:=|=>|<=");

    private static final Pattern LITERAL = Pattern.compile("(?i)(\\d*+)[us]?([boxd]?)[\"'](.*).");

    /** The standard arrays. Without a range, they count upwards from 0. */
    private static final Pattern STANDARD = Pattern.compile("(?i)(std_u?logic|bit|integer|boolean)_vector|(un)?signed");

    private static final HdlRange UNCONSTRAINED = new HdlRange(HdlRange.Direction.ASCENDING, Double.NaN, 0);

    private final Tokens tokens;
    private final Contents contents;
    private final Overrides overrides;
    private final Map<String, HdlRange> types = new HashMap<>();
    private final Map<String, HdlRange> signals = new HashMap<>();

    private VhdlText(String text, Contents contents) {
        this.contents = contents;
        tokens = new Tokens(text, LANGUAGE);
        overrides = Overrides.ofVhdl(tokens);
    }

    static boolean recognises(String text) {
        return SIGNS.matcher(text).find();
    }

    static void read(String text, Contents contents) {
        contents.embed();
        VhdlText reader = new VhdlText(text, contents);
        for (int at = 0; at < reader.tokens.size(); at++) {
            reader.statement(at);
        }
        reader.overrides.forEachUndeclared((name, value) -> reader.define(name, HdlRange.UNKNOWN, value, false));
    }

    private void statement(int at) {
        if (tokens.is(at, "type", "subtype") && tokens.is(at + 2, "is")) {
            types.put(key(at + 1), type(at + 3));
        } else if (tokens.is(at, ":") && tokens.is(at - 1, Tokens.TokenKind.WORD)) {
            HdlRange type = type(tokens.is(at + 1, "in", "out", "inout") ? at + 2 : at + 1);
            signals.put(key(at - 1), type);
            int assigned = tokens.find(at, Math.min(tokens.size(), at + 60), ":=", ";", ")");
            overrides.read(
                    at - 1,
                    tokens.is(assigned, ":=") ? assigned + 1 : Overrides.NONE,
                    contents,
                    value -> define(tokens.text(at - 1), type, value, true));
        } else if (tokens.is(at, "<=")
                && tokens.is(at + 1, Tokens.TokenKind.LITERAL)
                && tokens.text(at + 1).length() >= 7) {
            int name = ListUsage.nameBefore(tokens, at);
            if (name == at - 1) {
                define(tokens.text(name), signals.getOrDefault(key(name), HdlRange.UNKNOWN), at + 1, false);
            }
        }
    }

    /** A type mark and any range after it. */
    private HdlRange type(int mark) {
        int at = mark;
        while (tokens.is(at + 1, ".")) {
            at += 2;
        }
        if (!tokens.is(at + 1, "(") || tokens.partner(at + 1) < 0) {
            return types.getOrDefault(
                    key(at), STANDARD.matcher(tokens.text(at)).matches() ? UNCONSTRAINED : HdlRange.UNKNOWN);
        }
        int closer = tokens.partner(at + 1);
        int word = tokens.find(at + 2, closer, "to", "downto");
        if (word == closer) {
            return tokens.is(closer - 1, ">") ? UNCONSTRAINED : HdlRange.UNKNOWN;
        }
        int range = tokens.find(at + 2, word, "range");
        double left = Formula.of(tokens, range < word ? range + 1 : at + 2, word, contents);
        double right = Formula.of(tokens, word + 1, closer, contents);
        return tokens.is(word, "to")
                ? new HdlRange(HdlRange.Direction.ASCENDING, right - left + 1, left)
                : new HdlRange(HdlRange.Direction.DESCENDING, left - right + 1, right);
    }

    private void define(String name, HdlRange type, int from, boolean declared) {
        int end = tokens.find(from, tokens.size(), ";", ")", ",");
        try {
            if (tokens.is(from, Tokens.TokenKind.LITERAL) && (!tokens.text(from).matches("'.'") || end > from + 1)) {
                contents.add(type.ofBits(name, concatenation(from, end)));
            } else if (tokens.is(from, "(") && tokens.after(from) >= end && tokens.find(from + 1, end, ",") < end) {
                contents.add(aggregate(name, type, from));
            } else {
                contents.scalar(name, Formula.of(tokens, from, end, contents));
            }
        } catch (BadInputException e) {
            if (declared && (end - from > 16 || tokens.text(from).length() > 8)) {
                contents.fail(String.valueOf(e.getMessage()));
            }
        }
    }

    private String concatenation(int from, int end) {
        StringBuilder bits = new StringBuilder();
        for (int at = from; at < end; at += 2) {
            bits.append(element(at));
            Literals.checkLength(bits.length(), tokens.line(at));
            if (!tokens.is(at, Tokens.TokenKind.LITERAL)
                    || (at + 1 < end && !tokens.is(at + 1, "&"))
                    || at + 2 == end) {
                throw tokens.expected("constants joined by &", at + 1);
            }
        }
        return bits.toString();
    }

    /** By position, or by index with "others". */
    private List<Column> aggregate(String name, HdlRange type, int opener) {
        int closer = tokens.partner(opener);
        List<String> positional = new ArrayList<>();
        NavigableMap<Integer, String> named = new TreeMap<>();
        Optional<String> others = Optional.empty();
        for (int at = opener + 1, end; at < closer; at = end + 1) {
            end = tokens.find(at, closer, ",");
            int arrow = tokens.find(at, end, "=>");
            if ((arrow < end ? arrow + 2 : at + 1) != end) {
                throw tokens.expected("one value", at);
            }
            String value = element(end - 1);
            if (arrow == end) {
                positional.add(value);
            } else if (tokens.is(at, "others")) {
                others = Optional.of(value);
            } else {
                choices(at, arrow).forEach(index -> named.put(index, value));
                Column.checkCount(named.size());
            }
        }
        boolean byIndex = !named.isEmpty();
        List<String> elements = new ArrayList<>(byIndex ? named.values() : positional);
        if (others.isPresent()) {
            if (!(type.size() >= 1 && type.size() <= Limits.MAX_LENGTH)) {
                throw tokens.expected("a range in this file, to say how many 'others' there are", closer - 3);
            }
            elements.clear();
            for (int i = 0; i < type.size(); i++) {
                elements.add(
                        i < positional.size()
                                ? positional.get(i)
                                : named.getOrDefault((int) type.lowest() + i, others.get()));
            }
        }
        int width =
                elements.stream().mapToInt(String::length).max().orElseThrow(() -> tokens.expected("values", closer));
        Column.checkCount((double) width * elements.size() / Long.SIZE);
        return (byIndex ? new HdlRange(HdlRange.Direction.ASCENDING, type.size(), 0) : type)
                .ofElements(
                        name,
                        elements.stream()
                                .map(bits -> Literals.fitted(bits, width, tokens.line(opener)))
                                .toList());
    }

    private IntStream choices(int from, int to) {
        IntStream.Builder all = IntStream.builder();
        for (int at = from, end, count = 0; at < to; at = end + 1) {
            end = tokens.find(at, to, "|");
            int word = tokens.find(at, end, "to", "downto");
            double first = Formula.of(tokens, at, word, contents);
            double last = word < end ? Formula.of(tokens, word + 1, end, contents) : first;
            if (!(Math.min(first, last) >= 0 && Math.max(first, last) <= Limits.MAX_LENGTH)) {
                throw tokens.expected("an index", at);
            }
            count += (int) Math.abs(first - last) + 1;
            Column.checkCount(count);
            IntStream.rangeClosed((int) Math.min(first, last), (int) Math.max(first, last))
                    .forEach(all);
        }
        return all.build();
    }

    private String element(int at) {
        Matcher parts = LITERAL.matcher(tokens.text(at));
        if (tokens.is(at, "true", "false")) {
            return tokens.is(at, "true") ? "1" : "0";
        }
        if (tokens.is(at, Tokens.TokenKind.NUMBER)) {
            return Literals.bits(tokens.text(at), 10, tokens.line(at));
        }
        if (!tokens.is(at, Tokens.TokenKind.LITERAL) || !parts.matches()) {
            throw tokens.expected("a constant", at);
        }
        int radix = switch (parts.group(2).toLowerCase(Locale.ROOT)) {
            case "o" -> 8;
            case "d" -> 10;
            case "x" -> 16;
            default -> 2;
        };
        String bits = Literals.bits(parts.group(3), radix, tokens.line(at));
        return parts.group(1).isEmpty()
                ? bits
                : Literals.fitted(bits, Math.max(1, Formula.number(parts.group(1))), tokens.line(at));
    }

    private String key(int at) {
        return tokens.text(at).toLowerCase(Locale.ROOT);
    }
}
