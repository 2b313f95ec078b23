package org.polarscope.app.render;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.polarscope.app.draw.Box;
import org.polarscope.app.figure.chart.Chart;
import org.polarscope.app.figure.chart.ChartLegend;
import org.polarscope.app.figure.chart.DecadeAxis;
import org.polarscope.app.figure.chart.InsetPlace;
import org.polarscope.app.figure.chart.Panels;
import org.polarscope.app.figure.chart.Series;
import org.polarscope.app.figure.print.Figure;
import org.polarscope.app.figure.print.Page;
import org.polarscope.app.text.Numbers;

/** Charts as pgfplots, with their data in the file. */
final class Pgfplots {
    /**
     * pgfplots sets numbers in math mode, which ignores the figure's typeface. These set them as text, with a true minus.
     * They are inside the picture, since a paper that inputs it skips the preamble.
     */
    private static final String SETTINGS = """
            \\def\\psSign#1{\\ifx-#1\\textminus\\else#1\\fi}
            \\def\\psNumber#1#2{\\pgfmathprintnumberto[fixed, precision=#1, assume math mode, 1000 sep={}]{#2}{\\psDigits}\\expandafter\\psSign\\psDigits}
            \\pgfplotsset{compat=1.16, scaled ticks=false, log number format basis/.code 2 args={#1\\textsuperscript{\\psNumber{2}{#2}}}}
            """;

    private final Panels figure;
    private final Page page;
    private final double em;
    private final Map<String, Integer> colours = new TreeMap<>();
    private final StringBuilder out = new StringBuilder();
    private final ChartLegend legend;
    private final double width;
    private final double height;

    private Pgfplots(Figure.Plot plot, Page page) {
        figure = plot.panels();
        this.page = page;
        em = page.fontSize();
        legend = new ChartLegend(figure, page.lettering(), page.width());
        width = page.width() / figure.panels().size() - 5.6 * em;
        height = plot.height(page) - plot.surround(page) - 3.8 * em;
    }

    static String of(Figure.Plot plot, Page page) {
        plot.checkRoom(page);
        Pgfplots writer = new Pgfplots(plot, page);
        writer.picture();
        return Latex.document(
                page.typeface(),
                "\\usepackage{pgfplots}\n\\pgfplotsset{compat=1.16}\n",
                writer.colours,
                writer.out.toString());
    }

    private void picture() {
        out.append("\\begin{tikzpicture}[font=" + Latex.family(page.typeface()) + Latex.font(em) + "]\n" + SETTINGS);
        for (int i = 0; i < figure.panels().size(); i++) {
            panel(i);
        }
        if (!figure.title().isEmpty()) {
            out.append("\\node[anchor=south] at " + point(middle(), height + 0.3 * em) + " {" + text(figure.title())
                    + "};\n");
        }
        out.append("\\end{tikzpicture}%\n");
    }

    private void panel(int index) {
        Panels.Panel panel = figure.panels().get(index);
        Chart chart = panel.chart();
        Box box = new Box(index * (width + 5.6 * em), 0, width, height);
        boolean listed = index == 0 && page.legend();
        open(
                chart,
                box,
                "xlabel={" + text(chart.xLabel()) + "}, ylabel={" + text(chart.yLabel())
                        + "}, grid=major, grid style={black!12}" + (listed ? ",\n  " + legendOptions() : ""));
        if (listed) {
            figure.entries()
                    .forEach(series -> out.append("\\addlegendimage{" + style(series) + "}\n\\addlegendentry{"
                            + text(series.name()) + "}\n"));
        }
        panel.inset()
                .ifPresent(part -> out.append(
                        "\\draw (axis cs:" + part.x().low() + "," + part.y().low() + ") rectangle (axis cs:"
                                + part.x().high() + "," + part.y().high() + ");\n"));
        close(chart);
        panel.inset().ifPresent(part -> {
            Box frame = InsetPlace.of(chart, part, box, listed ? legend.inside(box) : Optional.empty(), em);
            open(
                    part.applyTo(chart),
                    new Box(
                            frame.x() + 3.6 * em,
                            height - frame.bottom() + 1.5 * em,
                            frame.width() - 4.6 * em,
                            frame.height() - 2.2 * em),
                    "axis background/.style={fill=white}, max space between ticks=" + Math.round(4 * em)
                            + ", try min ticks=2");
            close(chart);
        });
        if (!figure.caption(index).isEmpty()) {
            out.append("\\node at " + point(box.centreX(), -4.1 * em) + " {" + figure.caption(index) + "};\n");
        }
    }

    /** The box's y counts upwards. */
    private void open(Chart chart, Box box, String options) {
        out.append("\\begin{" + axis(chart) + "}[\n");
        if (chart.xRange().scale() == Chart.Scale.FALLING_LOG) {
            out.append("  x dir=reverse,\n");
        }
        linearTicks("x", chart.xRange());
        linearTicks("y", chart.yRange());
        if (chart.yRange().isLog()
                && chart.yRange().high() < 100 * chart.yRange().low()) {
            // Left to itself, pgfplots would write fractional exponents.
            SortedMap<Double, String> ticks = DecadeAxis.labels(chart.yRange(), box.height() / em);
            out.append("  ytick={"
                    + ticks.keySet().stream().map(String::valueOf).collect(Collectors.joining(",")) + "}, yticklabels={"
                    + ticks.values().stream()
                            .map(label -> "{" + text(label) + "}")
                            .collect(Collectors.joining(",")) + "},\n");
        }
        out.append("  at={" + point(box.x(), box.y()) + "}, scale only axis, width="
                + Latex.number(Math.max(em, box.width())) + "bp, height=" + Latex.number(Math.max(em, box.height()))
                + "bp,\n");
        out.append("  xmin=" + chart.xRange().low() + ", xmax=" + chart.xRange().high() + ", ymin="
                + chart.yRange().low() + ", ymax=" + chart.yRange().high() + ",\n");
        out.append("  mark size=" + Latex.number(em / 4) + "bp,\n  " + options + "]\n");
    }

    /** Decimals down to a hundredth of the range tell any two ticks apart, and hide TeX's rounding. */
    private void linearTicks(String axis, Chart.Range range) {
        if (!range.isLog()) {
            int decimals = (int) Math.max(0, Math.ceil(2 - Math.log10(range.high() - range.low())));
            out.append("  " + axis + "ticklabel={\\psNumber{" + decimals + "}{\\tick}},\n");
        }
    }

    private void close(Chart chart) {
        for (Series series : chart.series()) {
            if (!series.samples().isEmpty()) {
                out.append("\\addplot[" + style(series) + ", forget plot"
                        + (figure.errorBars()
                                ? ", error bars/.cd, y dir=both, y explicit, error mark=none, error bar style={solid}"
                                : "")
                        + "]\n");
                out.append("  table[y error minus=below, y error plus=above] {\n  x y below above\n");
                series.samples()
                        .forEach(sample -> out.append(String.format(
                                Locale.ROOT,
                                "  %s %.5e %.3e %.3e\n",
                                Numbers.brief(sample.x(), 7).replace('−', '-'),
                                sample.y(),
                                sample.y() - sample.lower(),
                                sample.upper() - sample.y())));
                out.append("};\n");
            }
        }
        out.append("\\end{" + axis(chart) + "}\n");
    }

    private String legendOptions() {
        String place = switch (figure.legend()) {
            case BOTTOM_LEFT -> "legend pos=south west";
            case BOTTOM_RIGHT -> "legend pos=south east";
            case TOP_LEFT -> "legend pos=north west";
            case TOP_RIGHT -> "legend pos=north east";
            case BELOW ->
                "legend style={anchor=north, at={(0,0)}, xshift=" + Latex.number(middle() - 2 * em) + "bp, yshift="
                        + Latex.number(-em * (figure.caption(0).isEmpty() ? 3.4 : 4.8)) + "bp}";
        };
        return place + ", legend columns=" + legend.columns()
                + ", legend cell align=left, legend style={draw=none, fill=none, /tikz/every even column/.append style={column sep=1em}}";
    }

    private double middle() {
        return (page.width() - 5.6 * em) / 2;
    }

    private String style(Series series) {
        String colour = "ps" + series.ink().name();
        colours.put(colour, page.palette().rgb(series.ink()));
        String line = switch (series.line()) {
            case SOLID -> "semithick";
            case DASHED -> "semithick, densely dashed";
            case DOTTED -> "semithick, densely dotted";
            case DASH_DOT -> "semithick, densely dashdotted";
            case NONE -> "only marks";
        };
        String mark = switch (series.marker()) {
            case CIRCLE -> "*";
            case SQUARE -> "square*";
            case TRIANGLE, LIMIT -> "triangle*";
            case DIAMOND -> "diamond*";
            case RING -> "o";
            case STAR, CROSS -> "x";
            case PLUS -> "+";
            case NONE -> "none";
        };
        return colour + ", " + line + ", mark=" + mark + ", mark options={solid, fill="
                + (series.isHollow() ? "white" : colour)
                + Map.of(
                                Series.Marker.LIMIT,
                                ", rotate=180",
                                Series.Marker.RING,
                                ", scale=2.2",
                                Series.Marker.STAR,
                                ", scale=2")
                        .getOrDefault(series.marker(), "")
                + "}";
    }

    private String text(String text) {
        return Latex.label(text, page.typeface());
    }

    private static String axis(Chart chart) {
        return chart.xRange().isLog() ? "semilogxaxis" : "semilogyaxis";
    }

    private static String point(double x, double y) {
        return "(" + Latex.number(x) + "bp," + Latex.number(y) + "bp)";
    }
}
