package org.polarscope.app.render;

import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.fontbox.afm.FontMetrics;
import org.apache.pdfbox.pdmodel.font.Standard14Fonts;
import org.apache.pdfbox.pdmodel.font.encoding.GlyphList;
import org.polarscope.app.draw.Typeface;
import org.polarscope.app.figure.print.Page;
import org.polarscope.app.figure.print.TablePrint;
import org.polarscope.app.figure.print.TableWithNotes;

/** A table as LaTeX with booktabs' rules, no wider than its page. */
final class Booktabs {
    /** The first line of the table, by which a file of ours is known. */
    static final String SIGNATURE = "% A table from Polarscope. It needs the packages booktabs and array.";

    private Booktabs() {}

    static String of(TablePrint print, Page page) {
        TableWithNotes table = print.shown();
        ToDoubleFunction<String> measure = measure(page);
        double[] widths = print.widths(page, measure);
        String width = Latex.number(page.area(0).width()) + "bp";
        String columns = IntStream.range(0, widths.length)
                .mapToObj(column -> ">{" + (table.isNumeric(column) ? "\\raggedleft" : "\\raggedright")
                        + "\\arraybackslash}p{" + Latex.number(widths[column] - 0.005) + "bp}")
                .collect(Collectors.joining("%\n  ", "@{}%\n  ", "@{}"));
        String notes = page.legend() && !table.notes().isEmpty()
                ? "\\par\\smallskip\\raggedright\n"
                        + table.notes().stream()
                                .map(note -> Latex.figureText(note) + "\n")
                                .collect(Collectors.joining())
                : "";
        return Latex.document(
                page.typeface(),
                "\\usepackage{booktabs}\n\\usepackage{array}\n",
                Map.of(),
                SIGNATURE + "\n\\begin{minipage}{" + width + "}\n" + Latex.family(page.typeface())
                        + Latex.font(page.fontSize())
                        + "\\centering\n\\setlength{\\tabcolsep}{"
                        + Latex.number(TablePrint.GAP * page.fontSize() / 2 - 0.005) + "bp}%\n"
                        + "\\begin{tabular}{" + columns + "}\n\\toprule\n" + row(table.headings()) + "\\midrule\n"
                        + table.rows().stream()
                                .map(Booktabs::row)
                                .collect(Collectors.joining(
                                        print.breaksCells(widths, measure) ? "\\addlinespace[0.3em]\n" : ""))
                        + "\\bottomrule\n\\end{tabular}\n" + notes + "\\end{minipage}%\n");
    }

    private static String row(List<?> cells) {
        return cells.stream()
                .map(TableWithNotes::text)
                .map(Latex::figureText)
                .collect(Collectors.joining(" & ", "", " \\\\\n"));
    }

    /**
     * LaTeX sets the table in Times or Helvetica, whose widths PDFBox knows. A symbol is given a whole em, and a character
     * that is spelt out as its code point gets the width of that.
     */
    private static ToDoubleFunction<String> measure(Page page) {
        FontMetrics metrics = Standard14Fonts.getAFM(page.typeface() == Typeface.SERIF ? "Times-Roman" : "Helvetica");
        GlyphList glyphs = GlyphList.getAdobeGlyphList();
        IntToDoubleFunction ems = character -> {
            if (Latex.text(Character.toString(character)).contains("[U+")) {
                return 5;
            }
            double known = character <= '~' ? metrics.getCharacterWidth(glyphs.codePointToName(character)) : 0;
            return known > 0 ? known / 1000 : 1;
        };
        return text ->
                page.fontSize() * (0.1 + text.codePoints().mapToDouble(ems).sum());
    }
}
