package org.polarscope.core.io.internal.importing;

import java.util.List;

/** Works out the small sums that sizes are written with, such as N − 1 and 2**10. NaN stands for anything else. */
final class Formula {
    private static final List<List<String>> LEVELS =
            List.of(List.of("<<"), List.of("+", "-"), List.of("*", "/"), List.of("**", "^"));
    private static final int MAX_TOKENS = 24;

    private Formula() {}

    static double of(Tokens tokens, int from, int to, Contents known) {
        if (from >= to || to - from > MAX_TOKENS) {
            return Double.NaN;
        }
        for (List<String> operators : LEVELS) {
            int last = -1;
            for (int at = tokens.after(from); at < to; at = tokens.after(at)) {
                last = operators.contains(tokens.text(at)) ? at : last;
            }
            if (last >= 0) {
                double left = of(tokens, from, last, known);
                double right = of(tokens, last + 1, to, known);
                return switch (tokens.text(last)) {
                    case "<<" -> left * Math.pow(2, right);
                    case "+" -> left + right;
                    case "-" -> left - right;
                    case "*" -> left * right;
                    case "/" -> left / right;
                    default -> Math.pow(left, right);
                };
            }
        }
        if (tokens.is(from, "(") && tokens.partner(from) == to - 1) {
            return of(tokens, from + 1, to - 1, known);
        }
        if (to - from > 1) {
            return Double.NaN;
        }
        return tokens.is(from, Tokens.TokenKind.NUMBER)
                ? number(tokens.text(from))
                : known.scalar(tokens.text(from).replace("`", "")).orElse(Double.NaN);
    }

    /** Without its digit separators and type suffix. */
    static double number(String text) {
        return text.length() > 400
                ? Double.NaN
                : Double.parseDouble(text.replace("_", "").replace('−', '-').replaceFirst("[uUlLfF]++$", ""));
    }
}
