package org.polarscope.app.render;

/** A handout as an article for pdflatex, with its text as paragraphs that can be edited and its pictures in TikZ. */
public final class HandoutLatex {
    private static final String PREAMBLE = """
            \\documentclass[10pt]{article}
            \\usepackage[a4paper, textwidth=502bp, top=44bp, bottom=56bp]{geometry}
            \\usepackage[T1]{fontenc}
            \\usepackage{helvet, tikz}
            \\renewcommand{\\familydefault}{\\sfdefault}
            \\setlength{\\parindent}{0pt}
            \\setlength{\\parskip}{4pt}
            \\raggedright
            \\begin{document}
            """;

    private HandoutLatex() {}

    public static String of(Handout handout) {
        StringBuilder out = new StringBuilder(PREAMBLE);
        out.append("\\section*{" + Latex.text(handout.title()) + "}\n")
                .append(reader(handout.reader()))
                .append(part(new Handout.Prose("", handout.introduction(), true)));
        for (Handout.HandoutSection section : handout.sections()) {
            // This breaks the page before a section unless the whole section fits.
            out.append(section.equals(handout.sections().get(0)) ? "" : "\\filbreak\n")
                    .append("\\subsection*{" + Latex.text(section.heading()) + "}\n");
            section.parts().forEach(part -> out.append(part(part)));
        }
        return out.append("\\end{document}\n").toString();
    }

    private static String part(Handout.HandoutPart part) {
        if (part instanceof Handout.Illustration picture) {
            return Tikz.picture(picture, Handout.COLUMN, picture.box()) + "\n";
        }
        if (part instanceof Handout.AnswerLine line) {
            return "\\medskip\\textbf{" + Latex.text(line.label()) + "} \\rule[-2pt]{260bp}{0.4pt}\n\n";
        }
        Handout.Prose prose = (Handout.Prose) part;
        String text = (prose.lead().isEmpty() ? "" : "\\textbf{" + Latex.text(prose.lead()) + "} ")
                + Latex.text(prose.text());
        return (prose.small() ? "{\\footnotesize " + text + "\\par}" : text) + "\n\n";
    }

    private static String reader(String name) {
        if (name.isEmpty()) {
            return part(new Handout.AnswerLine("Name:"));
        }
        if (Latex.canSet(name)) {
            return "{\\large " + Latex.text(name) + "}\n\n";
        }
        StringBuilder out = new StringBuilder(
                "% The name is drawn, since pdflatex has no font for it: " + name.replaceAll("\\R", " ") + "\n");
        out.append("\\begin{tikzpicture}[x=1bp, y=-1bp]\n\\fill\n");
        for (double[] xy : NameOutline.polygons(name, 1.2 * Handout.COLUMN.fontSize(), Handout.COLUMN.width())) {
            out.append(Tikz.polyline(xy)).append(" -- cycle\n");
        }
        return out.append(";\n\\end{tikzpicture}\n\n").toString();
    }
}
