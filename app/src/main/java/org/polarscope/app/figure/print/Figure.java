package org.polarscope.app.figure.print;

import java.util.Optional;
import org.polarscope.app.draw.Surface;
import org.polarscope.app.figure.chart.Chart;
import org.polarscope.app.figure.chart.Series;
import org.polarscope.core.io.Csv;

/** Something to export. */
public sealed interface Figure {
    /** The plotted data. */
    String csv();

    /** Graphviz source, for trees. */
    default Optional<String> dot(Page page) {
        return Optional.empty();
    }

    /** Made of drawing primitives. */
    non-sealed interface Drawing extends Figure {
        void draw(Surface surface, Page page);
    }

    record Plot(Chart chart) implements Figure {
        public double height(Page page) {
            return page.height() > 0
                    ? page.height()
                    : page.width() * (page.portrait() ? 1.25 : page.width() > 5 * Page.INCH ? 0.5 : 0.8);
        }

        @Override
        public String csv() {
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
