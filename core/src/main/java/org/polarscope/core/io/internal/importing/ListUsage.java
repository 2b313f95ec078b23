package org.polarscope.core.io.internal.importing;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What a program does with a bracketed list where it is written: its name and declared size, and anything that alters it. */
final class ListUsage {
    /** Calls that leave the values as they are. Sorting may reorder them, which only a set survives. */
    private static final Pattern WRAPPER = Pattern.compile(
            "(?i)(\\w+\\.)*(a?s?array|tensor|constant|list|tuple|(frozen)?set|sort(ed)?|u?int\\d*|float\\d*|double|single|logical|bool|\\w*tensor)");

    private static final Pattern METHOD = Pattern.compile("astype|T|flatten|ravel|tolist|copy");
    private static final Pattern WIDTH = Pattern.compile("(?i).*?(?:int|\\bu)(8|16|32|64)(?:_t)?");
    private static final int REACH = 40;

    final String name;

    /** Whether the list is the whole of a statement, rather than a piece of some expression. */
    final boolean standsAlone;

    /** The last token that belongs to it. */
    final int end;

    private final Tokens tokens;
    private final int line;
    private final int start;
    private double declared = Double.NaN;
    private double shift;

    ListUsage(Tokens tokens, int opener, Contents known) {
        this.tokens = tokens;
        line = tokens.line(opener);
        int left = opener;
        int right = suffixes(tokens.after(opener));
        while (tokens.is(left - 1, "(")
                && WRAPPER.matcher(tokens.text(left - 2)).matches()
                && tokens.partner(left - 1) > 0
                && tokens.is(right, ",", ")")) {
            right = suffixes(tokens.after(left - 1));
            left -= 2;
        }
        left = beforeConstructor(left);
        end = right - 1;
        boolean keyed = tokens.is(left - 1, "=", ":", "<-");
        boolean initialiser =
                tokens.is(left, "{") && tokens.is(left - 1, Tokens.TokenKind.WORD) && !tokens.is(left - 1, "return");
        boolean opening = tokens.is(left - 1, "return", "")
                || (tokens.get(left).first() && !tokens.is(left - 1, "+", "-", "*", ",", "(", "[", "{"));
        boolean finished = tokens.is(right, ";", ",")
                || tokens.closes(right)
                || (tokens.get(right).first() && !tokens.is(right, "+", "*"));
        standsAlone = (keyed || initialiser || opening) && finished;
        start = statementStart(left);
        int equals = keyed ? left - 1 : initialiser ? left : tokens.find(start, left, "=");
        name = keyed || initialiser || equals < left ? target(equals, known) : "";
    }

    /** Where the name that is assigned to stands, given the position of the equals sign. */
    static int nameBefore(Tokens tokens, int equals) {
        int at = equals - 1;
        while (tokens.is(at, "]", ")") && tokens.partner(at) >= 0) {
            at = tokens.partner(at) - 1;
        }
        boolean annotated = tokens.is(equals, "=")
                && tokens.is(at - 1, ":")
                && tokens.get(at - 2).first();
        return annotated ? at - 2 : at;
    }

    /** The bits in the element type, or 0 if that is not stated. */
    int wordWidth(int opener) {
        return IntStream.concat(IntStream.range(start, opener), IntStream.rangeClosed(tokens.partner(opener), end))
                .map(at -> {
                    Matcher sized = WIDTH.matcher(tokens.text(at));
                    return sized.matches()
                            ? Integer.parseInt(sized.group(1))
                            : tokens.is(at, "char", "byte") ? Byte.SIZE : 0;
                })
                .max()
                .orElse(0);
    }

    Column adjust(Column listed) {
        Column shifted = shift == 0 ? listed : listed.mapped(value -> value + shift);
        Column sized = Double.isNaN(declared) ? shifted : shifted.declaring(declared);
        return standsAlone
                ? sized
                : sized.doubting("The list on line " + line + " is part of an expression, which is not worked out.");
    }

    private int suffixes(int from) {
        int at = from;
        while (!tokens.get(at).first()) {
            if (tokens.is(at, "'")) {
                at++;
            } else if (tokens.is(at, ".")
                    && (tokens.is(at + 1, "'")
                            || METHOD.matcher(tokens.text(at + 1)).matches())) {
                at = tokens.is(at + 2, "(") ? tokens.after(at + 2) : at + 2;
            } else if (tokens.is(at, "+", "-") && tokens.is(at + 1, Tokens.TokenKind.NUMBER)) {
                shift += (tokens.is(at, "+") ? 1 : -1) * Formula.number(tokens.text(at + 1));
                at += 2;
            } else {
                break;
            }
        }
        return at;
    }

    /** Passes over Java's new int[], R's c and List.of, and a leading "1 +". */
    private int beforeConstructor(int left) {
        if (tokens.is(left - 1, "]") && tokens.is(left - 4, "new")) {
            return left - 4;
        }
        if (tokens.is(left, "(")
                && tokens.is(left - 1, Tokens.TokenKind.WORD)
                && !tokens.get(left).spaced()) {
            return left - 1;
        }
        if (tokens.is(left - 1, "+") && tokens.is(left - 2, Tokens.TokenKind.NUMBER)) {
            shift += Formula.number(tokens.text(left - 2));
            return left - 2;
        }
        return left;
    }

    private int statementStart(int from) {
        int at = tokens.is(from - 1, "=") ? from - 1 : from;
        while (at > Math.max(0, from - REACH) && !tokens.get(at).first() && !tokens.is(at - 1, ";")) {
            at--;
        }
        return at;
    }

    private String target(int equals, Contents known) {
        int at = nameBefore(tokens, equals);
        // After a type, brackets give C's sizes. Without one they pick out part of an array.
        if (tokens.is(at + 1, "[") && at > start) {
            declared = 1;
            for (int size = at + 1; size < equals; size = tokens.after(size)) {
                declared *= Formula.of(tokens, size + 1, tokens.partner(size), known);
            }
        } else if (tokens.is(at - 1, ">") && tokens.is(at - 3, ",")) {
            declared = Formula.of(tokens, at - 2, at - 1, known);
        }
        String text = tokens.text(at);
        return tokens.is(at, Tokens.TokenKind.STRING)
                ? text.substring(1, text.length() - 1)
                : tokens.is(at, Tokens.TokenKind.SYMBOL) ? "" : text;
    }
}
