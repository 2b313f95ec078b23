package org.polarscope.core.io;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts text into the pieces that lists of numbers are written with, a line at a time. */
final class Lexer {
    enum Kind {
        NUMBER,
        WORD,
        /** A binary or hex constant. */
        LITERAL,
        SYMBOL
    }

    record Token(Kind kind, String text, int line) {
        boolean is(String symbols) {
            return kind == Kind.SYMBOL && symbols.contains(text);
        }
    }

    /** Commas and brackets come on top of the values. */
    private static final int MAX_TOKENS = 700_000;

    private static final String END = "(?![\\p{L}\\p{N}_.'])";
    private static final String REST =
            "(?<literal>\\d*+'[sS]?[bBhH][\\p{XDigit}_]++|0[xX][\\p{XDigit}_]++|0[bB][01_]++|[xXbB]\"[\\p{XDigit}_]++\"|\"[01_]{2,}+\")"
                    + "|(?<number>[+\\-\u2212]?+(?:\\d++(?:%s\\d*+)?+|\\.\\d++)(?:[eE][+\\-\u2212]?+\\d++)?+" + END
                    + ")|(?<word>[\\p{L}\\p{N}_][\\p{L}\\p{N}_.]*+)";
    private static final Pattern WITH_POINTS = Pattern.compile(REST.replace("%s", "\\."));
    private static final Pattern WITH_COMMAS = Pattern.compile(REST.replace("%s", ",(?=\\d)"));

    private final String text;
    private final Matcher matcher;
    private int at;
    private int line = 1;
    private int tokens;

    Lexer(String text, int from, boolean decimalCommas) {
        this.text = text;
        matcher = (decimalCommas ? WITH_COMMAS : WITH_POINTS).matcher(text);
        skipTo(from);
    }

    /** The next line that has anything on it, or an empty list at the end. Comments, commas and quotes are dropped. */
    List<Token> nextLine() {
        List<Token> found = new ArrayList<>();
        while (at < text.length()) {
            char c = text.charAt(at);
            if (c == '\n' || c == '\r') {
                skipTo(at + 1);
                if (!found.isEmpty()) {
                    break;
                }
            } else if (c == ' '
                    || c == ','
                    || c == ';'
                    || c == '|'
                    || c == '\t'
                    || c == 0x1a
                    || Character.isSpaceChar(c)
                    || Character.isWhitespace(c)) {
                at++;
            } else if (c == '#'
                    || c == '%'
                    || text.startsWith("//", at)
                    || text.startsWith("--", at)
                    || (text.startsWith("...", at) && continuesLine())) {
                while (at < text.length() && text.charAt(at) != '\n' && text.charAt(at) != '\r') {
                    at++;
                }
            } else if (text.startsWith("/*", at)) {
                int end = text.indexOf("*/", at + 2);
                skipTo(end < 0 ? text.length() : end + 2);
            } else {
                take(found);
            }
        }
        return found;
    }

    private void take(List<Token> found) {
        if (++tokens > MAX_TOKENS) {
            Column.checkCount(tokens);
        }
        if (matcher.region(at, text.length()).lookingAt()) {
            Kind kind =
                    matcher.start("number") >= 0 ? Kind.NUMBER : matcher.start("word") >= 0 ? Kind.WORD : Kind.LITERAL;
            found.add(new Token(kind, matcher.group(), line));
            at = matcher.end();
        } else if (text.charAt(at++) != '"' && text.charAt(at - 1) != '\'') {
            found.add(new Token(Kind.SYMBOL, text.substring(at - 1, at), line));
        }
    }

    /** MATLAB's dots end a line. NumPy's stand for values that it left out, and must not be skipped. */
    private boolean continuesLine() {
        int next = at + 3;
        while (next < text.length() && (text.charAt(next) == ' ' || text.charAt(next) == '\t')) {
            next++;
        }
        return next == text.length() || "\r\n%".indexOf(text.charAt(next)) >= 0;
    }

    private void skipTo(int end) {
        for (; at < end; at++) {
            line += text.charAt(at) == '\n' || (text.charAt(at) == '\r' && !text.startsWith("\n", at + 1)) ? 1 : 0;
        }
    }
}
