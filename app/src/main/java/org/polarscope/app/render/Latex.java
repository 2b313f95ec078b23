package org.polarscope.app.render;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.polarscope.app.draw.TextSpan;
import org.polarscope.app.draw.Typeface;
import org.polarscope.app.figure.print.TableWithNotes;

/** Text and numbers for pdflatex. */
public final class Latex {
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
    private static final String SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉";
    private static final Pattern PIECE =
            Pattern.compile("[" + SUPERSCRIPTS + "]+|[" + SUBSCRIPTS + "]+|.", Pattern.DOTALL);

    /** Each symbol, then its command. Ligatures such as -- and << are broken by the empty groups. */
    private static final Map<String, String> SYMBOLS = pairs("""
            \\ \\textbackslash{} { \\{ } \\} $ \\$ & \\& # \\# % \\% _ \\_ ^ \\textasciicircum{} ~ \\textasciitilde{}
            < \\textless{} > \\textgreater{} | \\textbar{} " \\textquotedbl{} ` \\textasciigrave{} ' \\textquotesingle{} [ {[} ] {]} * {*}
            − $-$ × $\\times$ · $\\cdot$ ± $\\pm$ ≤ $\\leq$ ≥ $\\geq$ ≈ $\\approx$ → $\\rightarrow$ ← $\\leftarrow$ ∞ $\\infty$ ′ $'$ µ $\\mu$
            † \\dag{} … \\ldots{} – \\textendash{} — \\textemdash{} “ `` ” '' ‘ ` ’ '
            α $\\alpha$ β $\\beta$ γ $\\gamma$ δ $\\delta$ ε $\\varepsilon$ ζ $\\zeta$ η $\\eta$ θ $\\theta$ ι $\\iota$ κ $\\kappa$ λ $\\lambda$ μ $\\mu$ ν $\\nu$
            ξ $\\xi$ π $\\pi$ ρ $\\rho$ σ $\\sigma$ τ $\\tau$ υ $\\upsilon$ φ $\\varphi$ χ $\\chi$ ψ $\\psi$ ω $\\omega$
            Γ $\\Gamma$ Δ $\\Delta$ Θ $\\Theta$ Λ $\\Lambda$ Ξ $\\Xi$ Π $\\Pi$ Σ $\\Sigma$ Φ $\\Phi$ Ψ $\\Psi$ Ω $\\Omega$
            """);

    /** Times and Helvetica have these themselves, whereas math mode would take them from the paper's math font. */
    private static final Map<String, String> FIGURE_SYMBOLS =
            pairs("− \\textminus{} × \\texttimes{} · \\textperiodcentered{} ± \\textpm{} µ \\textmu{}");

    private Latex() {}

    /** Any text, to be set literally. A character that pdflatex has no glyph for is spelt out as its code point. */
    public static String text(String text) {
        return text(text, Map.of());
    }

    private static String text(String text, Map<String, String> preferred) {
        return PIECE.matcher(text)
                .replaceAll(piece -> Matcher.quoteReplacement(piece(piece.group(), preferred)))
                .replaceAll("([-,])(?=\\1)", "$1{}");
    }

    /** The same, with the symbols that Times and Helvetica have taken from them. */
    static String figureText(String text) {
        return text(text, FIGURE_SYMBOLS);
    }

    /** A tabular that needs no package. */
    public static String table(TableWithNotes table) {
        StringBuilder out = new StringBuilder();
        table.notes().forEach(note -> out.append("% ").append(text(note)).append('\n'));
        out.append("\\begin{tabular}{");
        table.rows().get(0).forEach(cell -> out.append(cell instanceof Number ? 'r' : 'l'));
        out.append("}\n\\hline\n").append(row(table.headings())).append("\\hline\n");
        table.rows().forEach(row -> out.append(row(row)));
        return out.append("\\hline\n\\end{tabular}\n").toString();
    }

    static String number(double value) {
        return BigDecimal.valueOf(value)
                .setScale(2, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** A figure's text, with its variables and scripts set as the other formats set them. */
    static String label(String text, Typeface typeface) {
        return TextSpan.split(text, typeface).stream()
                .map(run -> {
                    String upright = text(run.text(), FIGURE_SYMBOLS);
                    String set = run.italic() ? "\\textit{" + upright + "}" : upright;
                    return run.rise() == 0
                            ? set
                            : (run.rise() > 0 ? "\\textsuperscript{" : "\\textsubscript{") + set + "}";
                })
                .collect(Collectors.joining());
    }

    /** Times or Helvetica by name, since a paper that inputs the figure skips its preamble. */
    static String family(Typeface typeface) {
        return "\\usefont{T1}{" + (typeface == Typeface.SERIF ? "ptm" : "phv") + "}{m}{n}";
    }

    static String font(double size) {
        return "\\fontsize{" + number(size) + "bp}{" + number(1.2 * size) + "bp}\\selectfont";
    }

    /** Compiles by itself, and can be {@code \input} by a paper that loads standalone and pgfplots. */
    static String document(Typeface typeface, String packages, Map<String, Integer> colours, String picture) {
        String preamble = "\\documentclass{standalone}\n\\usepackage[T1]{fontenc}\n\\usepackage{"
                + (typeface == Typeface.SERIF ? "mathptmx" : "helvet") + "}\n" + packages + "\\begin{document}\n";
        return preamble + colours(colours) + picture + "\\end{document}\n";
    }

    static String colours(Map<String, Integer> colours) {
        StringBuilder out = new StringBuilder();
        colours.forEach(
                (name, rgb) -> out.append(String.format(Locale.ROOT, "\\definecolor{%s}{HTML}{%06X}%%\n", name, rgb)));
        return out.toString();
    }

    /** Whether pdflatex has a text glyph for every letter. Greek would be set as mathematics. */
    static boolean canSet(String text) {
        return !text(text).contains("{[U+") && !text.matches(".*\\p{IsGreek}.*");
    }

    private static String row(List<?> cells) {
        return cells.stream()
                .map(cell -> text(TableWithNotes.text(cell)))
                .collect(Collectors.joining(" & ", "", " \\\\\n"));
    }

    private static String piece(String piece, Map<String, String> preferred) {
        if (preferred.containsKey(piece)) {
            return preferred.get(piece);
        }
        int first = piece.codePointAt(0);
        if (SUPERSCRIPTS.indexOf(first) >= 0) {
            return "\\textsuperscript{"
                    + piece.chars()
                            .mapToObj(c -> c == '⁻' ? piece("−", preferred) : String.valueOf(SUPERSCRIPTS.indexOf(c)))
                            .collect(Collectors.joining())
                    + "}";
        }
        if (SUBSCRIPTS.indexOf(first) >= 0) {
            return "\\textsubscript{"
                    + piece.chars()
                            .mapToObj(c -> String.valueOf(SUBSCRIPTS.indexOf(c)))
                            .collect(Collectors.joining()) + "}";
        }
        boolean plain = (first >= ' ' && first <= '~')
                || (first >= 'À' && first <= 'ÿ')
                || "ČčĆćĚěŁłŃńŘřŚśŠšŽžŻżŞşĞğıİŒœ".contains(piece);
        return SYMBOLS.getOrDefault(
                piece,
                plain ? piece : Character.isWhitespace(first) ? " " : String.format(Locale.ROOT, "{[U+%04X]}", first));
    }

    private static Map<String, String> pairs(String text) {
        String[] words = text.strip().split("\\s+", -1);
        return IntStream.range(0, words.length / 2)
                .boxed()
                .collect(Collectors.toMap(i -> words[2 * i], i -> words[2 * i + 1]));
    }
}
