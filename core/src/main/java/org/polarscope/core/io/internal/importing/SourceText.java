package org.polarscope.core.io.internal.importing;

import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.polarscope.core.BadInputException;
import org.polarscope.core.internal.Excerpt;

/**
 * Finds the literal arrays and named numbers in Python, MATLAB, C and their like, and in what they print. It runs nothing:
 * an array that the program goes on to alter is read as written, with a doubt.
 */
final class SourceText {
    private static final Pattern PYTHON =
            Pattern.compile("(?m)^[ \\t]*+(import |from \\S++ import |def |class \\w++[:(])");
    private static final Pattern C = Pattern.compile(
            "(?m)^[ \\t]*+(#[ \\t]*+(include|define|if|pragma)|(static|const|int|void|public|private) )");
    private static final Pattern MUTATION =
            Pattern.compile("(.+)\\.(append|extend|insert|remove|pop|add|discard|push_back|erase|reverse)");
    private static final Pattern BIT_STRING = Pattern.compile(".[01]{4,}+.");

    /** A list inside some expression is only worth a look if it is this long. */
    private static final int SUBSTANTIAL = 8;

    /** Tokens that one declaration and a few sizes do not explain. */
    private static final int OTHER_CODE = 40;

    private final Tokens tokens;
    private final Contents contents;
    private final BitSet bracketedLines = new BitSet();
    private int listed;

    private SourceText(String text, Contents contents) {
        this.contents = contents;
        boolean python = PYTHON.matcher(text).find();
        boolean c = !python && C.matcher(text).find();
        tokens = new Tokens(
                text,
                Tokens.language(
                        "(?s:#[ \\t]*+if[ \\t]++0\\b.*?(?:#[ \\t]*+(?:endif|else)|\\z)|\"\"\".*?(?:\"\"\"|\\z)|(?<![\\w\\])])'''.*?(?:'''|\\z))|#(?![ \\t]*+define\\b).*+"
                                + (python ? "" : "|//.*+|(?s:/\\*.*?(?:\\*/|\\z))")
                                + (python || c ? "" : "|(?s:%\\{[ \\t]*+\\n.*?(?:%\\}|\\z))|%.*+"),
                        "(?:\\.\\.\\.[ \\t]*+(?:%.*+)?|\\\\[ \\t]*+)\\n",
                        "(?:\\d[\\d_]*+(?:\\.(?!\\.\\.)\\d*+)?+|\\.\\d++)(?:[eE][+\\-−]?+\\d++)?+[uUlLfF]{0,3}+(?![\\p{L}\\p{N}_])",
                        "0[xX][\\p{XDigit}_]++[uUlL]{0,3}+|0[bB][01_]++[uUlL]{0,3}+",
                        "\"[^\"\\n]*+\"|(?<![\\w\\])}.'])'[^'\\n]*+'",
                        "[\\p{L}\\p{N}_](?:[\\p{L}\\p{N}_]|\\.(?=[\\p{L}_])){0,200}+",
                        "\\.\\.\\.|\\*\\*|<<|<-|::|[=!~<>+\\-*/|&^]="));
    }

    /** Returns the lines that lie within brackets, so that the others can be searched for bare lists. */
    static BitSet read(String text, Contents contents) {
        SourceText source = new SourceText(text, contents);
        source.scan();
        return source.bracketedLines;
    }

    static String bits(Tokens tokens, int at) {
        String text = tokens.text(at).replaceFirst("[uUlL]++$", "");
        return Literals.bits(text.substring(2), Character.toLowerCase(text.charAt(1)) == 'x' ? 16 : 2, tokens.line(at));
    }

    private void scan() {
        int callEnd = -1;
        for (int at = 0; at < tokens.size(); at++) {
            if (tokens.opens(at)
                    && tokens.line(tokens.partner(at)) > tokens.line(at)
                    && !bracketedLines.get(tokens.line(tokens.partner(at)))) {
                bracketedLines.set(tokens.line(at), tokens.line(tokens.partner(at)) + 1);
            }
            if (tokens.opens(at) && startsList(at) && array(at)) {
                bracketedLines.set(tokens.line(at));
                at = Math.max(at, tokens.partner(at));
            } else if (tokens.is(at, "(")) {
                callEnd = Math.max(callEnd, tokens.partner(at));
            } else if (at > callEnd) {
                statement(at);
            }
        }
        if (tokens.size() - listed > OTHER_CODE) {
            contents.embed();
        }
    }

    /** As opposed to a call or a subscript. */
    private boolean startsList(int at) {
        boolean follows = !tokens.get(at).first()
                && !tokens.is(at - 1, "return", "in")
                && (tokens.is(at - 1, Tokens.TokenKind.WORD) || tokens.closes(at - 1));
        return !follows
                || tokens.is(at, "{")
                || tokens.is(at - 1, "c", "List.of", "Arrays.asList")
                || (tokens.is(at, "[") && tokens.get(at).spaced() && tokens.is(at + 2, ","));
    }

    private boolean array(int opener) {
        int numbers = 0;
        int others = 0;
        int end = tokens.partner(opener) < 0 ? Math.min(tokens.size(), opener + 64) : tokens.partner(opener);
        for (int at = opener + 1; at < end; at = tokens.after(at)) {
            if (tokens.is(at, Tokens.TokenKind.NUMBER)
                    || tokens.is(at, Tokens.TokenKind.LITERAL)
                    || tokens.is(at, "true", "false")) {
                numbers++;
            } else if (!tokens.is(at, Tokens.TokenKind.SYMBOL) || tokens.opens(at)) {
                others++;
            }
        }
        BracketedList list;
        try {
            list = new BracketedList(tokens, opener);
        } catch (BadInputException e) {
            // A list that is mostly numbers was meant as data, and nothing else in the file can be certain beside it.
            boolean data =
                    numbers > 2 * others && (numbers >= SUBSTANTIAL || (numbers >= 3 && tokens.size() < OTHER_CODE));
            if (data) {
                contents.fail(String.valueOf(e.getMessage()));
            }
            return data;
        }
        ListUsage around = new ListUsage(tokens, opener, contents);
        if (list.size() >= (around.standsAlone ? 2 : SUBSTANTIAL)) {
            contents.add(list.columns(around.name, around.wordWidth(opener), around::adjust));
            listed += tokens.partner(opener) - opener;
            return true;
        }
        return false;
    }

    private void statement(int at) {
        Matcher mutation = MUTATION.matcher(tokens.is(at, Tokens.TokenKind.WORD) ? tokens.text(at) : "");
        if (mutation.matches()) {
            changed(mutation.group(1), at);
        } else if (tokens.is(at, "define") && tokens.is(at - 1, "#")) {
            assign(tokens.text(at + 1), at + 2);
        } else if (tokens.is(at, "=", "<-", "+=", "-=", "*=", "|=", "&=", "^=")) {
            int name = ListUsage.nameBefore(tokens, at);
            if (tokens.is(name - 1, ",") && tokens.get(name - 2).first() && tokens.is(at + 2, ",")) {
                assign(tokens.text(name - 2), at + 1);
                assign(tokens.text(name), at + 3);
                return;
            }
            boolean whole = tokens.is(at, "=", "<-") && !tokens.closes(at - 1);
            if (!whole || !startsValues(at + 1)) {
                changed(tokens.text(name), at);
            }
            if (tokens.is(name, Tokens.TokenKind.WORD)) {
                assign(tokens.text(name), whole ? at + 1 : at);
            }
        } else if (tokens.is(at, ":")
                && tokens.is(at + 1, Tokens.TokenKind.NUMBER)
                && (tokens.is(at - 1, Tokens.TokenKind.STRING)
                        || (tokens.is(at - 1, Tokens.TokenKind.WORD)
                                && tokens.get(at - 1).first()))) {
            assign(tokens.text(at - 1).replaceAll("[\"']", ""), at + 1);
        }
    }

    private boolean startsValues(int at) {
        return tokens.opens(at) && tokens.is(at + 1, Tokens.TokenKind.NUMBER);
    }

    private void changed(String name, int at) {
        contents.doubt(
                name,
                "'" + Excerpt.of(name) + "' is changed on line " + tokens.line(at) + ", which is not worked out.");
    }

    private void assign(String name, int from) {
        int end = from + 1;
        while (end < from + 32 && !tokens.get(end).first() && !tokens.is(end, ";", ",", "}")) {
            end++;
        }
        if (end == from + 1 && tokens.is(from, Tokens.TokenKind.LITERAL)) {
            contents.add(List.of(Literals.number(name, bits(tokens, from))));
        } else if (end == from + 1
                && tokens.is(from, Tokens.TokenKind.STRING)
                && BIT_STRING.matcher(tokens.text(from)).matches()) {
            Column.checkCount(tokens.text(from).length());
            contents.add(List.of(Literals.asWritten(name, tokens.text(from).replaceAll("[\"']", ""))));
        } else {
            double value = Formula.of(tokens, from, end, contents);
            // A k of 0 or 1 is a loop's counter.
            contents.scalar(name, name.equals("k") && value <= 1 ? Double.NaN : value);
        }
    }
}
