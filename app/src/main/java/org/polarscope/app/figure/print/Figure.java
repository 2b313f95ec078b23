package org.polarscope.app.figure.print;

import java.util.Optional;
import java.util.stream.Collectors;
import org.polarscope.app.draw.Surface;
import org.polarscope.app.figure.chart.Chart;
import org.polarscope.app.figure.chart.ChartLegend;
import org.polarscope.app.figure.chart.LegendPlace;
import org.polarscope.app.figure.chart.Panels;
import org.polarscope.app.figure.chart.PanelsPainter;
import org.polarscope.app.figure.chart.Series;
import org.polarscope.app.text.Numbers;
import org.polarscope.core.BadInputException;
import org.polarscope.core.io.Csv;

/** Something to export. */
public sealed interface Figure {
    /** The plotted data. */
    String csv();

    /** Graphviz source, for trees. */
    default Optional<String> dot(Page page) {
        return Optional.empty();
    }

    /** For tables. */
    default Optional<String> markdown() {
        return Optional.empty();
    }

    /** Made of drawing primitives. */
    non-sealed interface Drawing extends Figure {
        void draw(Surface surface, Page page);
    }

    record Plot(Panels panels) implements Figure {
        public Plot(Chart chart) {
            this(Panels.of(chart));
        }

        public double height(Page page) {
            int count = panels.panels().size();
            double each = page.width() / count;
            return page.height() > 0
                    ? page.height()
                    : surround(page)
                            + Math.max(
                                    19 * page.fontSize() * Math.min(1, count - 1),
                                    each * (page.portrait() ? 1.25 : each > 5 * Page.INCH ? 0.5 : 0.8));
        }

        /** Refuses a page on which panels or insets would be nothing but their labels. */
        public void checkRoom(Page page) {
            int count = panels.panels().size();
            boolean inset =
                    panels.panels().stream().anyMatch(panel -> panel.inset().isPresent());
            double width = count * page.fontSize() * (inset ? 22 : 11);
            double height = surround(page) + page.fontSize() * (inset ? 15 : 8);
            boolean narrow = page.width() < width;
            if ((inset || count > 1) && (narrow || height(page) < height)) {
                throw new BadInputException("With " + Numbers.count(count, "panel") + (inset ? " and an inset" : "")
                        + ", the figure must be at least "
                        + Numbers.fixed(Math.ceil(10 * (narrow ? width : height) / Page.INCH) / 10, 1)
                        + (narrow ? " in wide" : " in high")
                        + " at this font size. Enlarge the page, or choose a smaller font.");
            }
        }

        /** The height of the title, the captions and a legend beneath. */
        public double surround(Page page) {
            double em = page.fontSize();
            return (panels.title().isEmpty() ? 0 : PanelsPainter.TITLE * em)
                    + (panels.caption(0).isEmpty() ? 0 : PanelsPainter.CAPTION * em)
                    + (page.legend() && panels.legend() == LegendPlace.BELOW
                            ? new ChartLegend(panels, page.lettering(), page.width()).height() + 0.3 * em
                            : 0);
        }

        /** Several panels follow each other, each under its own headings. */
        @Override
        public String csv() {
            return panels.panels().stream().map(panel -> csv(panel.chart())).collect(Collectors.joining("\n"));
        }

        private static String csv(Chart chart) {
            StringBuilder csv = new StringBuilder(Csv.row("series", "kind", chart.xLabel(), "value", "lower", "upper"));
            String owner = "";
            for (Series series : chart.series()) {
                owner = series.inLegend() ? series.name() : owner;
                for (Series.Sample sample : series.samples()) {
                    boolean limit = series.marker() == Series.Marker.LIMIT;
                    csv.append(Csv.row(
                            owner,
                            series.kind(),
                            sample.x(),
                            limit ? Double.NaN : sample.y(),
                            limit ? 0 : sample.lower(),
                            sample.upper()));
                }
            }
            return csv.toString();
        }
    }
}
