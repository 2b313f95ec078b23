package org.polarscope.core.io.internal.importing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.polarscope.core.BadInputException;
import org.polarscope.core.internal.Excerpt;
import org.polarscope.core.io.internal.files.JsonValue;

/** A program's text as tokens, with its brackets paired. Asking beyond either end is safe. */
public final class Tokens {
    public enum TokenKind {
        NUMBER,
        /** A constant in the language's own notation for bits. */
        LITERAL,
        STRING,
        WORD,
        SYMBOL
    }

    /**
     * One token.
     *
     * @param first whether it begins a line that does not continue the last
     * @param spaced whether anything lies between it and the token before
     */
    public record Token(TokenKind kind, String text, int line, boolean first, boolean spaced) {}

    /** Commas and brackets come on top of the values. */
    private static final int MAX_TOKENS = 1_300_000;

    private static final Token NOTHING = new Token(TokenKind.SYMBOL, "", 0, true, true);
    private static final String OPENERS = "([{";
    private static final String CLOSERS = ")]}";
    private static final List<TokenKind> KINDS = List.of(TokenKind.values());

    private final List<Token> list = new ArrayList<>();
    private final int[] partners;

    /** The language's pattern has a group for what is skipped, one for what joins two lines, and one for each kind. */
    public Tokens(String text, Pattern language) {
        Matcher matcher = language.matcher(text);
        int line = 1;
        int nesting = 0;
        boolean first = true;
        for (int end = 0, last = 0; matcher.find(); last = matcher.end()) {
            int breaks = breaks(text, last, matcher.start());
            line += breaks;
            first |= breaks > 0;
            if (matcher.start(1) < 0 && matcher.start(2) < 0) {
                TokenKind kind = KINDS.stream()
                        .filter(one -> matcher.start(3 + KINDS.indexOf(one)) >= 0)
                        .findFirst()
                        .orElseThrow();
                String piece =
                        matcher.end() - matcher.start() == 1 ? matcher.group().intern() : matcher.group();
                list.add(new Token(kind, piece, line, first, matcher.start() > end));
                nesting = kind == TokenKind.SYMBOL && OPENERS.contains(piece) ? nesting + 1 : 0;
                check(nesting, line);
                first = false;
                end = matcher.end();
            }
            line += breaks(text, matcher.start(), matcher.end());
        }
        partners = pair();
    }

    public static Pattern language(
            String skipped,
            String continuation,
            String number,
            String literal,
            String string,
            String word,
            String symbol) {
        // A literal may begin like a number, so it is tried first.
        return Pattern.compile("(" + skipped + ")|(" + continuation + ")|(?!" + literal + ")(" + number + ")|("
                + literal + ")|(" + string + ")|(" + word + ")|(" + symbol + "|[^\\s\\h\\x1a])");
    }

    public int size() {
        return list.size();
    }

    public Token get(int at) {
        return at >= 0 && at < list.size() ? list.get(at) : NOTHING;
    }

    public String text(int at) {
        return get(at).text;
    }

    public int line(int at) {
        return get(Math.min(at, list.size() - 1)).line;
    }

    public boolean is(int at, TokenKind kind) {
        return at >= 0 && at < list.size() && list.get(at).kind == kind;
    }

    /** Whether it is any of these, in either case. */
    public boolean is(int at, String... texts) {
        String text = text(at);
        for (String one : texts) {
            if (one.equalsIgnoreCase(text)) {
                return true;
            }
        }
        return false;
    }

    public boolean opens(int at) {
        return is(at, "(", "[", "{");
    }

    boolean closes(int at) {
        return is(at, ")", "]", "}");
    }

    /** A bracket's other half, or −1. */
    public int partner(int at) {
        return at >= 0 && at < partners.length ? partners[at] : -1;
    }

    /** The next position, passing over a whole bracketed group. */
    public int after(int at) {
        return Math.max(at, partner(at)) + 1;
    }

    /** The first of these outside any brackets, or the end. */
    public int find(int from, int to, String... texts) {
        int at = from;
        while (at < to && !is(at, texts)) {
            at = after(at);
        }
        return Math.min(at, to);
    }

    BadInputException expected(String what, int at) {
        return new BadInputException("Line " + line(at) + ": expected " + what + ", but found "
                + (at < list.size() ? "'" + Excerpt.of(text(at)) + "'." : "the end: the file may be cut short."));
    }

    private void check(int nesting, int line) {
        if (list.size() > MAX_TOKENS) {
            Column.checkCount(list.size());
        }
        if (nesting > JsonValue.MAX_DEPTH) {
            throw new BadInputException(
                    "Line " + line + ": brackets are nested beyond the limit of " + JsonValue.MAX_DEPTH + " levels.");
        }
    }

    private int[] pair() {
        int[] paired = new int[list.size()];
        Arrays.fill(paired, -1);
        Deque<Integer> open = new ArrayDeque<>();
        for (int at = 0; at < paired.length; at++) {
            if (opens(at)) {
                open.push(at);
            } else if (closes(at)
                    && !open.isEmpty()
                    && OPENERS.indexOf(text(open.peek())) == CLOSERS.indexOf(text(at))) {
                paired[at] = open.pop();
                paired[paired[at]] = at;
            }
        }
        return paired;
    }

    private static int breaks(String text, int from, int to) {
        int count = 0;
        for (int at = from; at < to; at++) {
            count += text.charAt(at) == '\n' ? 1 : 0;
        }
        return count;
    }
}
