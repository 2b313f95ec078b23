package org.polarscope.app.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A piece of a line with one font style. The text has no markup, so a user's text can never be misread as any.
 *
 * @param rise 1 for a superscript, −1 for a subscript, and otherwise 0
 */
public record TextSpan(String text, boolean italic, int rise) {
    /** The field's symbols, where they stand alone. A, E and others that may be words or labels need an equals sign. */
    public static final Pattern VARIABLE = Pattern.compile(
            "(?<![\\p{L}\\p{N}'’_.-])(?:[NKLPkn](?![\\p{L}\\p{N}'’_-])|[ux](?=[0-9₀-₉]+(?!\\p{L})|$)|[A-Za-z](?= = ))");

    private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
    private static final String LOWERED = "₀₁₂₃₄₅₆₇₈₉";
    private static final Pattern RATIO = Pattern.compile("\\bE([bs])/N0\\b");
    private static final Pattern SPECIAL =
            Pattern.compile(RATIO + "|([" + RAISED + "]+)|([" + LOWERED + "]+)|[α-ω]|" + VARIABLE);

    /** In sans serif only a leading Eb/N0 or Es/N0 is special, as an axis has it. */
    public static List<TextSpan> split(String text, Typeface typeface) {
        boolean serif = typeface == Typeface.SERIF;
        List<TextSpan> runs = new ArrayList<>();
        Matcher special = (serif ? SPECIAL : RATIO).matcher(text);
        int done = 0;
        while (special.find() && (serif || special.start() == 0)) {
            runs.add(new TextSpan(text.substring(done, special.start()), false, 0));
            done = special.end();
            if (special.group(1) != null) {
                runs.addAll(List.of(
                        new TextSpan("E", serif, 0),
                        new TextSpan(special.group(1), serif, -1),
                        new TextSpan("/", false, 0),
                        new TextSpan("N", serif, 0),
                        new TextSpan("0", false, -1)));
            } else if (special.group(2) != null || special.group(3) != null) {
                String from = special.group(2) != null ? RAISED : LOWERED;
                runs.add(new TextSpan(
                        special.group()
                                .chars()
                                .mapToObj(c -> String.valueOf("0123456789−".charAt(from.indexOf(c))))
                                .collect(Collectors.joining()),
                        false,
                        special.group(2) != null ? 1 : -1));
            } else {
                runs.add(new TextSpan(special.group(), true, 0));
            }
        }
        runs.add(new TextSpan(text.substring(done), false, 0));
        runs.removeIf(run -> run.text.isEmpty());
        return runs;
    }
}
