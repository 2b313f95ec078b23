package org.polarscope.core.io.internal.importing;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.polarscope.core.BadInputException;
import org.polarscope.core.internal.Excerpt;

/** One frame's LLRs with nothing else but separators, brackets and comments. */
final class LlrList {
    private static final Pattern COMMENT = Pattern.compile("(#|%|//).*|\\.\\.\\.\\s*$");
    private static final Pattern ASSIGNMENT = Pattern.compile("^\\s*\\w+\\s*=|(np\\.|numpy\\.)?array(?=\\()");
    private static final Pattern POINT_TOKEN = Pattern.compile("[^\\s\\h,;\\[\\](){}\"']+");
    private static final Pattern COMMA_TOKEN = Pattern.compile("[^\\s\\h;\\[\\](){}\"']+");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("[+-]?\\d+(,\\d+)?([eE][+-]?\\d+)?");
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");

    private static final Pattern ACCOUNTING = Pattern.compile("\\((\\d++([.,]\\d++)?)\\)");

    private record LlrToken(String text, int line) {}

    private LlrList() {}

    /** Exactly n numbers. Commas are decimal marks if that is what makes the count right. */
    static double[] read(String text, int n, LlrCounts counts) {
        List<LlrToken> tokens = tokens(text, POINT_TOKEN, n);
        List<LlrToken> withCommas = tokens(text, COMMA_TOKEN, n);
        boolean couldBeDecimal = withCommas.stream()
                .allMatch(token -> DECIMAL_COMMA.matcher(token.text).matches());
        // Several lines of one "1,5" each are a column of decimals, even if reading them as pairs would fit.
        boolean column = withCommas.size() > 1
                && withCommas.stream().map(LlrToken::line).distinct().count() == withCommas.size();
        if (couldBeDecimal && (withCommas.size() == n || column)) {
            tokens = withCommas;
        }
        double[] llrs = new double[tokens.size()];
        for (int i = 0; i < llrs.length; i++) {
            String number = tokens.get(i).text.replace(',', '.');
            llrs[i] = NUMBER.matcher(number).matches() ? Double.parseDouble(number) : Double.NaN;
            // A shortened bit is certain after rate recovery.
            if (counts.recovered() > 0 && number.matches("(?i)[+-]?inf(inity)?")) {
                llrs[i] = number.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
            } else if (!Double.isFinite(llrs[i])) {
                throw new BadInputException(
                        "Value " + (i + 1) + " (the LLR of bit " + i + ", on line " + tokens.get(i).line + ") is '"
                                + Excerpt.of(tokens.get(i).text) + "', but must be a finite number.");
            }
        }
        if (llrs.length != n) {
            checkRows(tokens, n);
            String found = llrs.length > 4 * n ? "more than " + 4 * n : String.valueOf(llrs.length);
            throw new BadInputException("The code needs " + counts + " LLRs, but there are " + found + ": "
                    + (llrs.length < n
                            ? "the LLR of bit " + llrs.length + " is the first one missing."
                            : "the first extra one is on line " + tokens.get(n).line + "."));
        }
        return llrs;
    }

    /** Where some lines are whole frames, the fault is in one that is not. The last may have been cut off by the limit. */
    private static void checkRows(List<LlrToken> tokens, int n) {
        NavigableMap<Integer, Integer> widths = new TreeMap<>();
        tokens.forEach(token -> widths.merge(token.line, 1, Integer::sum));
        if (tokens.size() > 4 * n) {
            widths.pollLastEntry();
        }
        boolean framed = widths.containsValue(n);
        widths.forEach((line, width) -> {
            if (framed && width != n) {
                throw new BadInputException(
                        "Line " + line + " has " + width + " values, but other lines have a frame of " + n + " LLRs.");
            }
        });
    }

    private static List<LlrToken> tokens(String text, Pattern token, int n) {
        List<LlrToken> tokens = new ArrayList<>();
        Iterator<String> lines = text.lines().iterator();
        for (int line = 1; lines.hasNext() && tokens.size() <= 4 * n; line++) {
            String content = ASSIGNMENT
                    .matcher(COMMENT.matcher(lines.next()).replaceFirst(""))
                    .replaceAll("");
            Matcher accounting = ACCOUNTING.matcher(content);
            if (accounting.find() && (n > 2 || !accounting.group(1).contains(","))) {
                throw new BadInputException(
                        "Line " + line + ": '" + Excerpt.of(accounting.group())
                                + "' could be a spreadsheet's negative number. Write it with a minus sign, or without the brackets.");
            }
            Matcher matcher = token.matcher(content.replace('\u2212', '-'));
            while (tokens.size() <= 4 * n && matcher.find()) {
                tokens.add(new LlrToken(matcher.group(), line));
            }
        }
        return tokens;
    }
}
