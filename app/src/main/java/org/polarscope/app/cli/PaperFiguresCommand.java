package org.polarscope.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.polarscope.app.assets.Samples;
import org.polarscope.app.curves.ChartDesign;
import org.polarscope.app.curves.ChartJob;
import org.polarscope.app.curves.CurveSpec;
import org.polarscope.app.curves.PanelSpec;
import org.polarscope.app.draw.Ink;
import org.polarscope.app.figure.chart.Chart;
import org.polarscope.app.figure.chart.Panels;
import org.polarscope.app.figure.chart.Series;
import org.polarscope.app.figure.datapath.DiagramKind;
import org.polarscope.app.figure.datapath.FactorGraph;
import org.polarscope.app.figure.datapath.MachineState;
import org.polarscope.app.figure.print.DiagramPrint;
import org.polarscope.app.figure.print.Figure;
import org.polarscope.app.figure.print.GraphPrint;
import org.polarscope.app.figure.print.Latencies;
import org.polarscope.app.figure.print.Page;
import org.polarscope.app.figure.print.TreePrint;
import org.polarscope.app.figure.tree.TreeLayout;
import org.polarscope.app.render.Exporter;
import org.polarscope.app.render.Format;
import org.polarscope.app.render.Latex;
import org.polarscope.app.text.Choices;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.io.TextFiles;
import org.polarscope.core.link.Link;
import org.polarscope.core.machine.Machine;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.program.Program;
import org.polarscope.core.simulation.Simulator;
import org.polarscope.core.simulation.StopRule;
import org.polarscope.core.tree.DecoderProfile;
import org.polarscope.core.tree.DecoderTree;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Rebuild our versions of the paper's figures and its latency table.")
final class PaperFiguresCommand extends Subcommand {
    private static final List<String> CODES = List.of("1024-342", "1024-512", "2048-683", "2048-1024");

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FOLDER",
            description = "Made if it does not exist.")
    private Path folder = Path.of("");

    @Option(
            names = "--format",
            split = ",",
            paramLabel = "FORMAT",
            description = "Any of pdf (default), svg, png and tex.")
    private List<String> formats = new ArrayList<>();

    @Mixin
    private PageOptions page = new PageOptions();

    @Mixin
    private SimulationOptions options = new SimulationOptions(StopRule.DEFAULT);

    @Override
    void run() throws InterruptedException {
        Page setup = page.page();
        List<Format> wanted = (formats.isEmpty() ? List.of("pdf") : formats)
                .stream()
                        .map(name -> Choices.named(
                                new Format[] {Format.PDF, Format.SVG, Format.PNG, Format.TEX}, name, "format"))
                        .toList();
        wanted.forEach(format -> Exporter.check(setup, format));
        unused().always("it prints only the files' names", "--json");
        unused().always(
                        "the paper fixes its decoders and their arithmetic",
                        "--quantization",
                        "--adaptive",
                        "--ml-bound");
        unused().when(!wanted.contains(Format.PNG), "only PNG has pixels", "--dpi");
        makeFolder(folder);
        BiConsumer<String, Figure> write = (name, figure) -> wanted.forEach(format -> {
            Path file = folder.resolve(name + "." + format.extension());
            Exporter.write(figure, setup, file);
            printf("%s\n", file);
        });
        try (Interruption interruption = new Interruption(out())) {
            diagrams(write);
            TextFiles.write(folder.resolve("latency-table.tex"), Latex.table(Latencies.ofThePaper()));
            curves(write, interruption);
            interruption.mention(err(), "The error-rate figures show the counts so far.");
        }
    }

    private static void diagrams(BiConsumer<String, Figure> write) {
        PolarCode small = Samples.open("8-3").code();
        write.accept("graph-8-3", new GraphPrint(new FactorGraph(small)));
        DecoderTree ssc = DecoderTree.of(small, DecoderProfile.SSC);
        write.accept(
                "tree-8-3",
                new TreePrint(
                        new TreeLayout(
                                ssc,
                                ssc.root(),
                                block -> ssc.covering(block).name().equals("0R")
                                        && ssc.covering(block).block().equals(block)),
                        List.of()));
        write.accept("tree-1024-512-fast-ssc", tree("1024-512", DecoderProfile.FAST_SSC));
        write.accept("tree-1024-512-altered-fast-ssc", tree("1024-512-altered", DecoderProfile.FAST_SSC));
        write.accept("tree-1024-512-altered-low-rate", tree("1024-512-altered", DecoderProfile.LOW_RATE));
        MachineState idle = MachineState.of(
                new Machine(Program.of(small, DecoderProfile.LOW_RATE), Arithmetic.FIXED, new double[small.n()]), 0);
        write.accept("rep1", new DiagramPrint(DiagramKind.REP1, idle, false));
        write.accept("architecture", new DiagramPrint(DiagramKind.ARCHITECTURE, idle, false));
        write.accept("processing-unit", new DiagramPrint(DiagramKind.UNIT, idle, true));
    }

    private static Figure tree(String sample, DecoderProfile decoder) {
        return new TreePrint(new TreeLayout(DecoderTree.of(Samples.open(sample).code(), decoder)), List.of());
    }

    /** The two figures are designed as the panels of one chart, so that they share their points. */
    private void curves(BiConsumer<String, Figure> write, Interruption interruption) throws InterruptedException {
        List<CurveSpec> curves = new ArrayList<>();
        for (String name : CODES) {
            CodeDocument sample = Samples.open(name + "-altered");
            CurveSpec original = curve("", sample.baselineLink(), CODES.indexOf(name), 1);
            curves.add(original.dashed(original.ink()));
            curves.add(curve(sample.code().toString(), sample.link(), CODES.indexOf(name), 1));
        }
        CodeDocument altered = Samples.open("1024-512-altered");
        CurveSpec fixed = curve("Fixed point 6.5.1", altered.link().withArithmetic(Arithmetic.FIXED), 1, 2);
        curves.add(curve("Floating point", altered.link(), 0, 2));
        curves.add(fixed.dashed(fixed.ink()));
        ChartDesign.Sampling sampling =
                new ChartDesign.Sampling(Channel.AWGN, List.of(), options.rule(), options.seed, OptionalDouble.empty());
        try (Simulator simulator = Simulator.sharingCounts(options.threads)) {
            Function<PanelSpec.Quantity, ChartJob> job = plot -> new ChartJob(
                    new ChartDesign(
                            curves, Collections.nCopies(2, PanelSpec.of(plot)), ChartDesign.ChartStyle.USUAL, sampling),
                    altered,
                    simulator);
            try (Progress progress = new Progress("Simulating", err())) {
                job.apply(PanelSpec.Quantity.FER).advance(fraction -> {
                    progress.show(fraction, "");
                    return !interruption.isRequested();
                });
            }
            for (PanelSpec.Quantity plot : List.of(PanelSpec.Quantity.FER, PanelSpec.Quantity.BER)) {
                List<Panels.Panel> panels = job.apply(plot).panels().panels();
                write.accept(
                        "altered-" + Choices.id(plot),
                        new Figure.Plot(withKeyToLines(panels.get(0).chart())));
                write.accept(
                        "quantization-" + Choices.id(plot),
                        new Figure.Plot(panels.get(1).chart()));
            }
        }
    }

    private static CurveSpec curve(String name, Link link, int style, int panel) {
        return CurveSpec.of(CurveSpec.Simulated.of(link.withDecoder(DecoderProfile.LOW_RATE)), name, style)
                .shown(true, panel);
    }

    /** The colours tell the codes apart, so the dashed originals share one entry of the legend. */
    private static Chart withKeyToLines(Chart chart) {
        List<Series> series = new ArrayList<>(chart.series());
        series.replaceAll(one -> one.line() == Series.Line.DASHED ? one.named("") : one);
        series.add(new Series("Original", "", Ink.TEXT, Series.Line.DASHED, Series.Marker.NONE, List.of()));
        series.add(new Series("Altered", "", Ink.TEXT, Series.Line.SOLID, Series.Marker.NONE, List.of()));
        return new Chart(chart.xLabel(), chart.yLabel(), series, chart.xRange(), chart.yRange(), chart.legend());
    }
}
