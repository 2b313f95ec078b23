package org.polarscope.core.io.internal.overlays;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.polarscope.core.io.internal.importing.Tokens;

/** A stretch of a script's tokens, from one position up to another. */
record TokenRange(Tokens tokens, int from, int to) {
    private static final int MAX_SHOWN = 16;

    /** @param python otherwise MATLAB, in which % begins a comment and ' may be a transpose */
    static TokenRange ofScript(String text, boolean python) {
        Tokens tokens = new Tokens(
                text,
                Tokens.language(
                        python
                                ? "(?s:\"\"\".*?(?:\"\"\"|\\z)|'''.*?(?:'''|\\z))|#.*+"
                                : "(?s:%\\{[ \\t]*+\\n.*?(?:%\\}|\\z))|[%#].*+",
                        python ? "\\\\[ \\t]*+\\n" : "\\.\\.\\..*+\\n",
                        "(?:\\d[\\d_]{0,40}+(?:\\.(?![*/^'.])\\d{0,400}+)?+|\\.\\d{1,400}+)(?:[eE][+\\-]?+\\d{1,9}+)?+",
                        "0[xX]\\p{XDigit}++",
                        python
                                ? "[rRuUfF]{0,2}+(?:\"[^\"\\n]*+\"|'[^'\\n]*+')"
                                : "\"[^\"\\n]*+\"|(?<![\\w\\])}.'])'[^'\\n]*+'",
                        "[\\p{L}_][\\p{L}\\p{N}_]{0,200}+",
                        "\\*\\*|\\.[*/^']|//|[=!~<>+\\-*/]="));
        return new TokenRange(tokens, 0, tokens.size());
    }

    boolean isEmpty() {
        return from >= to;
    }

    TokenRange before(int at) {
        return new TokenRange(tokens, from, at);
    }

    TokenRange after(int at) {
        return new TokenRange(tokens, at + 1, to);
    }

    /** What lies in the brackets that open there. */
    TokenRange inside(int open) {
        return new TokenRange(tokens, open + 1, tokens.partner(open));
    }

    /** The positions outside any brackets, where a bracketed group counts once. */
    List<Integer> outer() {
        return IntStream.iterate(from, at -> at < to, tokens::after).boxed().toList();
    }

    /** The first of these outside any brackets, or the end. */
    int find(String... texts) {
        return tokens.find(from, to, texts);
    }

    /** The parts between separators, including empty ones. */
    List<TokenRange> split(String separator) {
        List<TokenRange> parts = new ArrayList<>();
        for (int start = from, end; start <= to; start = end + 1) {
            end = tokens.find(start, to, separator);
            parts.add(new TokenRange(tokens, start, end));
        }
        return parts;
    }

    /** The parts that are not empty, cut at separators and before each position at which one begins. */
    List<TokenRange> cut(IntPredicate begins, String... separators) {
        List<TokenRange> parts = new ArrayList<>();
        int start = from;
        for (int at : outer()) {
            boolean separates = tokens.is(at, separators);
            if (separates || begins.test(at)) {
                parts.add(new TokenRange(tokens, start, at));
                start = separates ? at + 1 : at;
            }
        }
        parts.add(new TokenRange(tokens, start, to));
        parts.removeIf(TokenRange::isEmpty);
        return parts;
    }

    List<TokenRange> commaSeparated() {
        return cut(at -> false, ",");
    }

    /** Without spaces, as a variable's name. Empty text if it is too long for one. */
    String source() {
        return to - from > MAX_SHOWN
                ? ""
                : IntStream.range(from, to)
                        .mapToObj(tokens::text)
                        .collect(Collectors.joining())
                        .replace('"', '\'');
    }
}
