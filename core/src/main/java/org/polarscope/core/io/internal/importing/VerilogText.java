package org.polarscope.core.io.internal.importing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.polarscope.core.BadInputException;
import org.polarscope.core.Limits;
import org.polarscope.core.io.internal.files.JsonValue;

/** The constants of Verilog and SystemVerilog, each in the direction of its declaration. */
final class VerilogText {
    private static final Pattern SIGNS = Pattern.compile(
            "(?m)^[ \\t]*+(localparam|parameter|endmodule|`define|typedef logic)\\b|^(?![ \\t]*+[#%]).{0,200}?(?<![\\w.'\"])\\d{1,9}+ ?'[sS]?[bBoOdDhH] ?\\p{XDigit}");

    private static final Pattern LANGUAGE = Tokens.language(
            "//.*+|(?s:/\\*.*?(?:\\*/|\\z))",
            "\\\\\\n",
            "\\d[\\d_]*+(?:\\.\\d++)?+",
            "(?:\\d++ ?)?+'[sS]?[bBoOdDhH] ?[\\w?]++",
            "\"[^\"\\n]*+\"",
            "[`$]?+\\w++",
            "\\*\\*|<<|[=!<>]==?");

    private static final Pattern LITERAL = Pattern.compile("(\\d*+) ?'[sS]?(.) ?(.+)");
    private static final String[] KEYWORDS = {
        "localparam",
        "parameter",
        "wire",
        "reg",
        "logic",
        "bit",
        "int",
        "integer",
        "byte",
        "shortint",
        "signed",
        "unsigned",
        "const",
        "static",
        "var",
        "input",
        "output",
        "typedef"
    };

    /** An assignment to a shorter signal is the design's own logic. */
    private static final int LEAST_ASSIGNED = 8;

    /** What a declaration says: the range before the name, and any after it. */
    private record DeclaredType(HdlRange packed, Optional<HdlRange> unpacked) {}

    private static final DeclaredType PLAIN =
            new DeclaredType(new HdlRange(HdlRange.Direction.DESCENDING, Double.NaN, 0), Optional.empty());

    private static final DeclaredType UNDECLARED = new DeclaredType(HdlRange.UNKNOWN, Optional.empty());

    private final Tokens tokens;
    private final Contents contents;
    private final Overrides overrides;
    private final Map<String, DeclaredType> types = new HashMap<>();
    private final Map<String, String> constants = new HashMap<>();
    private final ElementAssignments elements = new ElementAssignments();

    private VerilogText(String text, Contents contents) {
        this.contents = contents;
        tokens = new Tokens(text, LANGUAGE);
        overrides = Overrides.ofVerilog(tokens);
    }

    static boolean recognises(String text) {
        return SIGNS.matcher(text).find();
    }

    static void read(String text, Contents contents) {
        VerilogText reader = new VerilogText(text, contents);
        if (reader.tokens.is(0, Tokens.TokenKind.LITERAL) || reader.tokens.is(0, "{")) {
            reader.define("", PLAIN, 0, 1);
        }
        for (int at = 0; at < reader.tokens.size(); ) {
            at = reader.statement(at);
        }
        reader.overrides.forEachUndeclared((name, value) -> reader.define(name, UNDECLARED, value, LEAST_ASSIGNED));
        reader.elements.addTo(contents);
    }

    private int statement(int at) {
        if (tokens.is(at, "`define")) {
            contents.embed();
            define(tokens.text(at + 1), UNDECLARED, at + 2, 2);
            return end(at + 2);
        }
        if (tokens.is(at, KEYWORDS)) {
            contents.embed();
            return declaration(at);
        }
        if (tokens.is(at, "=", "<=")) {
            int name = ListUsage.nameBefore(tokens, at);
            String text = tokens.text(name);
            if (name == at - 1) {
                boolean typed = tokens.is(name - 1, Tokens.TokenKind.WORD) && types.containsKey(tokens.text(name - 1));
                DeclaredType type = types.getOrDefault(typed ? tokens.text(name - 1) : text, UNDECLARED);
                overrides.read(name, at + 1, contents, value -> define(text, type, value, LEAST_ASSIGNED));
                return end(at + 1);
            }
            double value = tokens.is(at + 1, Tokens.TokenKind.LITERAL)
                            && tokens.is(at + 2, ";")
                            && tokens.text(at + 1).matches("[^xXzZ?]{1,40}")
                    ? Literals.value(literal(at + 1))
                    : Formula.of(tokens, at + 1, tokens.find(at + 1, Math.min(tokens.size(), at + 30), ";"), contents);
            elements.set(text, Formula.of(tokens, name + 2, at - 1, contents), value, tokens.line(at), contents);
        }
        return at + 1;
    }

    private int declaration(int from) {
        int at = from;
        DeclaredType type = PLAIN;
        boolean ranged = false;
        while (tokens.is(at, KEYWORDS)
                || tokens.is(at, "[")
                || (tokens.is(at, Tokens.TokenKind.WORD)
                        && (tokens.is(at + 1, Tokens.TokenKind.WORD) || tokens.is(at + 1, ":")))) {
            if (tokens.is(at, "[")) {
                HdlRange range = range(at);
                type = new DeclaredType(
                        ranged ? new HdlRange(type.packed.direction(), type.packed.size() * range.size(), 0) : range,
                        Optional.empty());
                ranged = true;
            } else if (!tokens.is(at, KEYWORDS)) {
                type = types.getOrDefault(tokens.text(at), UNDECLARED);
            }
            at = tokens.is(at + 1, ":") && tokens.is(at + 2, ":") ? at + 3 : tokens.after(at);
        }
        for (; tokens.is(at, Tokens.TokenKind.WORD) && !tokens.is(at, KEYWORDS); at++) {
            int declared = at;
            String name = tokens.text(at++);
            DeclaredType own = tokens.is(at, "[") ? new DeclaredType(type.packed, Optional.of(range(at))) : type;
            at = tokens.is(at, "[") ? tokens.after(at) : at;
            types.put(name, own);
            int leastBits = tokens.is(from, "localparam", "parameter", "const") ? 2 : LEAST_ASSIGNED;
            overrides.read(
                    declared,
                    tokens.is(at, "=") ? at + 1 : Overrides.NONE,
                    contents,
                    value -> define(name, own, value, leastBits));
            at = tokens.is(at, "=") ? end(at + 1) : at;
            if (!tokens.is(at, ",")) {
                break;
            }
        }
        return Math.max(at, from + 1);
    }

    /** [a:b], or a size alone, which counts upwards. */
    private HdlRange range(int opener) {
        int closer = tokens.partner(opener);
        int colon = tokens.find(opener + 1, closer, ":");
        double left = Formula.of(tokens, opener + 1, colon, contents);
        return colon == closer
                ? new HdlRange(HdlRange.Direction.ASCENDING, left, 0)
                : HdlRange.between(left, Formula.of(tokens, colon + 1, closer, contents));
    }

    /** Where the value that starts here ends, if it is one term. */
    private int termEnd(int from) {
        return tokens.after(tokens.is(from, "~", "'") ? from + 1 : from);
    }

    private int end(int from) {
        int end = termEnd(from);
        boolean alone =
                tokens.is(end, ";", ",", ")") || (tokens.get(end).first() && !tokens.is(end, "|", "&", "^", "+"));
        return alone ? end : tokens.find(from, Math.min(tokens.size(), from + 1000), ";", ",", ")");
    }

    /** Reads the value that starts here. */
    private void define(String name, DeclaredType type, int from, int leastBits) {
        int end = end(from);
        boolean alone = end == termEnd(from);
        boolean wide = type.packed.size() >= 16
                && tokens.is(from, Tokens.TokenKind.NUMBER)
                && tokens.text(from).length() > 3;
        if (alone && !wide && (tokens.is(from, Tokens.TokenKind.NUMBER) || tokens.is(from, Tokens.TokenKind.WORD))) {
            contents.scalar(name, Formula.of(tokens, from, end, contents));
            return;
        }
        try {
            if (!alone) {
                contents.scalar(name, Formula.of(tokens, from, end, contents));
                throw tokens.expected("one constant", tokens.after(from));
            }
            constant(name, type, from, leastBits);
        } catch (BadInputException e) {
            // Most of a design is not constants. Only what is mostly literal bits was meant as data.
            int digits = IntStream.range(from, Math.min(tokens.size(), Math.max(end, from + 1)))
                    .filter(at -> tokens.is(at, Tokens.TokenKind.LITERAL))
                    .map(at -> tokens.text(at).length() - 3)
                    .sum();
            if ((leastBits < LEAST_ASSIGNED && digits >= 8) || tokens.size() < 20) {
                contents.fail(String.valueOf(e.getMessage()));
            }
        }
    }

    private void constant(String name, DeclaredType type, int from, int leastBits) {
        int opener = tokens.is(from, "'") ? from + 1 : from;
        if (tokens.is(from, "'") || (type.unpacked.isPresent() && tokens.is(from, "{"))) {
            List<String> pieces = pieces(opener, 1);
            int width = pieces.stream().mapToInt(String::length).max().orElse(1);
            int fitted = type.unpacked.isPresent() && type.packed.size() > width
                    ? (int) Math.min(type.packed.size(), Limits.MAX_LENGTH)
                    : width;
            Column.checkCount((double) fitted * pieces.size() / Long.SIZE);
            contents.add(type.unpacked
                    .orElse(type.packed)
                    .ofElements(
                            name,
                            pieces.stream()
                                    .map(bits -> Literals.fitted(bits, fitted, tokens.line(from)))
                                    .toList()));
            return;
        }
        String written = bits(from, 0);
        boolean sized =
                !tokens.is(from, Tokens.TokenKind.NUMBER) && !tokens.text(from).startsWith("'");
        String bits = sized || Double.isNaN(type.packed.size())
                ? written
                : Literals.fitted(written, type.packed.size(), tokens.line(from));
        constants.put(name, bits);
        if (bits.length() <= Integer.SIZE) {
            contents.scalar(name, Literals.value(bits));
        }
        if (bits.length() >= leastBits) {
            List<Column> readings = new ArrayList<>(type.packed.ofBits(name, bits));
            List<String> pieces = tokens.is(from, "{") && !tokens.is(from + 2, "{") ? pieces(from, 1) : List.of();
            if (pieces.size() >= 4
                    && pieces.stream()
                            .allMatch(piece -> piece.length() == pieces.get(0).length()
                                    && piece.length() > 2
                                    && piece.length() <= 17)) {
                readings.add(new Column(
                                name,
                                pieces.stream().mapToDouble(Literals::value).toArray())
                        .variant("as numbers"));
            }
            contents.add(readings);
        }
    }

    private String bits(int at, int depth) {
        if (depth > JsonValue.MAX_DEPTH) {
            throw tokens.expected("less nesting", at);
        }
        if (tokens.is(at, "~")) {
            return bits(at + 1, depth + 1).replace('0', 'z').replace('1', '0').replace('z', '1');
        }
        if (tokens.is(at, Tokens.TokenKind.LITERAL)) {
            return literal(at);
        }
        if (tokens.is(at, Tokens.TokenKind.NUMBER)) {
            return Literals.bits(tokens.text(at), 10, tokens.line(at));
        }
        if (tokens.is(at, "{")) {
            List<String> pieces = pieces(at, depth + 1);
            Literals.checkLength(pieces.stream().mapToDouble(String::length).sum(), tokens.line(at));
            return String.join("", pieces);
        }
        String named = constants.get(tokens.text(at));
        if (named == null) {
            throw tokens.expected("a constant", at);
        }
        return named;
    }

    /** What lies between braces: constants apart by commas, or a count and the braces that it repeats. */
    private List<String> pieces(int opener, int depth) {
        int closer = tokens.partner(opener);
        if (closer < opener + 2) {
            throw tokens.expected("constants in braces", tokens.size());
        }
        int inner = tokens.partner(closer - 1);
        double times = tokens.is(closer - 1, "}") ? Formula.of(tokens, opener + 1, inner, contents) : Double.NaN;
        List<String> pieces = new ArrayList<>();
        if (times >= 1 && depth <= JsonValue.MAX_DEPTH) {
            List<String> repeated = pieces(inner, depth + 1);
            Literals.checkLength(
                    times * repeated.stream().mapToDouble(String::length).sum(), tokens.line(opener));
            Collections.nCopies((int) times, repeated).forEach(pieces::addAll);
            return pieces;
        }
        double total = 0;
        for (int at = opener + 1; at < closer; ) {
            pieces.add(bits(at, depth));
            total += pieces.get(pieces.size() - 1).length();
            Column.checkCount(total / Short.SIZE);
            at = tokens.after(tokens.is(at, "~") ? at + 1 : at);
            if (at < closer && !tokens.is(at++, ",")) {
                throw tokens.expected("a comma", at - 1);
            }
        }
        return pieces;
    }

    private String literal(int at) {
        Matcher parts = LITERAL.matcher(tokens.text(at));
        if (!parts.matches()) {
            throw tokens.expected("a constant", at);
        }
        int radix = switch (parts.group(2).toLowerCase(Locale.ROOT)) {
            case "b" -> 2;
            case "o" -> 8;
            case "d" -> 10;
            default -> 16;
        };
        String bits = Literals.bits(parts.group(3), radix, tokens.line(at));
        double width = parts.group(1).isEmpty() ? bits.length() : Formula.number(parts.group(1));
        if (!(width >= 1)) {
            throw tokens.expected("a width", at);
        }
        return Literals.fitted(bits, width, tokens.line(at));
    }
}
