package org.polarscope.app.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.polarscope.app.curves.ChartDesign;
import org.polarscope.app.curves.PanelSpec;
import org.polarscope.app.figure.chart.LegendPlace;
import org.polarscope.app.text.Choices;
import org.polarscope.app.text.Numbers;
import org.polarscope.core.BadInputException;
import org.polarscope.core.channel.Channel;
import picocli.CommandLine.Option;

/** The options of a chart's panels, axes and legend. Those of a panel are given once for all, or once for each. */
final class PanelOptions {
    @Option(
            names = "--metric",
            paramLabel = "NAME",
            description =
                    "error-rate: fer (default), ber, both, loss or passes. Several, such as fer,ber, make panels side by side.")
    private @Nullable String metric;

    @Option(
            names = "--against-esn0",
            description =
                    "error-rate: plot against Es/N0, per QPSK symbol for a 5G block and otherwise per BPSK symbol.")
    private boolean esN0;

    @Option(names = "--x-range", paramLabel = "LOW:HIGH", description = "error-rate, loss: such as 1:4.")
    private List<String> xRanges = new ArrayList<>();

    @Option(names = "--y-range", paramLabel = "LOW:HIGH", description = "error-rate, loss: such as 1e-6:1.")
    private List<String> yRanges = new ArrayList<>();

    @Option(names = "--x-title", paramLabel = "TEXT", description = "error-rate, loss: instead of the usual one.")
    private List<String> xTitles = new ArrayList<>();

    @Option(names = "--y-title", paramLabel = "TEXT", description = "error-rate, loss: instead of the usual one.")
    private List<String> yTitles = new ArrayList<>();

    @Option(
            names = "--inset",
            paramLabel = "X,Y",
            description = "error-rate, loss: magnify these ranges, such as 2.9:3.1,5e-4:3e-3.")
    private List<String> insets = new ArrayList<>();

    @Option(names = "--title", paramLabel = "TEXT", description = "error-rate, loss: above the chart.")
    private String title = "";

    @Option(
            names = "--legend",
            paramLabel = "PLACE",
            description = "error-rate, loss: bottom-left, bottom-right, top-left, top-right or below.")
    private @Nullable String legend;

    @Option(
            names = "--legend-columns",
            paramLabel = "C",
            description = "error-rate, loss: by default one, or below as many as fit.")
    private int columns;

    @Option(names = "--no-error-bars", description = "error-rate, loss: leave the 95%% intervals out.")
    private boolean noErrorBars;

    List<PanelSpec> panels(boolean loss) {
        String[] plots = (loss ? "loss" : metric == null ? "fer" : metric).split(",", -1);
        return IntStream.range(0, plots.length)
                .mapToObj(i -> {
                    BiFunction<List<String>, String, Optional<String>> own = (values, flag) -> {
                        if (values.size() > 1 && values.size() != plots.length) {
                            throw new BadInputException("Give " + flag + " once, or once for each panel. There are "
                                    + Numbers.count(plots.length, "panel") + ".");
                        }
                        return values.isEmpty()
                                ? Optional.empty()
                                : Optional.of(values.get(i % values.size())).filter(text -> !text.isBlank());
                    };
                    return new PanelSpec(
                            Choices.named(PanelSpec.Quantity.values(), plots[i], "metric"),
                            own.apply(xRanges, "--x-range").map(text -> PanelSpec.Span.parse(text, "--x-range")),
                            own.apply(yRanges, "--y-range").map(text -> PanelSpec.Span.parse(text, "--y-range")),
                            own.apply(xTitles, "--x-title").orElse(""),
                            own.apply(yTitles, "--y-title").orElse(""),
                            own.apply(insets, "--inset").map(PanelSpec.Inset::parse));
                })
                .toList();
    }

    ChartDesign.ChartStyle look(Channel channel) {
        return new ChartDesign.ChartStyle(
                title,
                Optional.ofNullable(legend).map(name -> Choices.named(LegendPlace.values(), name, "legend place")),
                columns,
                !noErrorBars,
                esN0 && channel.isInDecibels());
    }
}
