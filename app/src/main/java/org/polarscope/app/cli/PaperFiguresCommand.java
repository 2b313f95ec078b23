package org.polarscope.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.polarscope.app.assets.Samples;
import org.polarscope.app.curves.NamedLink;
import org.polarscope.app.curves.PointChooser;
import org.polarscope.app.curves.Track;
import org.polarscope.app.draw.Ink;
import org.polarscope.app.figure.chart.Chart;
import org.polarscope.app.figure.chart.ErrorRates;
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
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.io.TextFiles;
import org.polarscope.core.link.Link;
import org.polarscope.core.link.Trial;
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

    private void curves(BiConsumer<String, Figure> write, Interruption interruption) throws InterruptedException {
        Map<Track, List<Trial>> trials = new HashMap<>();
        List<Track> altering = new ArrayList<>();
        for (String name : CODES) {
            CodeDocument sample = Samples.open(name + "-altered");
            int style = CODES.indexOf(name);
            altering.add(track("", sample.baseline(), sample, Arithmetic.FLOAT, style, true, trials));
            altering.add(
                    track(sample.code().toString(), sample.code(), sample, Arithmetic.FLOAT, style, false, trials));
        }
        CodeDocument altered = Samples.open("1024-512-altered");
        List<Track> quantising = List.of(
                track("Floating point", altered.code(), altered, Arithmetic.FLOAT, 0, false, trials),
                track("Fixed point 6.5.1", altered.code(), altered, Arithmetic.FIXED, 1, true, trials));

        try (Simulator simulator = Simulator.sharingCounts(options.threads)) {
            Progress.follow(
                    "Simulating",
                    simulator.simulate(
                            trials.values().stream().flatMap(List::stream).toList(), options.rule()),
                    interruption,
                    err());
            for (ErrorRates.Metric metric : List.of(ErrorRates.Metric.FER, ErrorRates.Metric.BER)) {
                Function<List<Track>, Chart> chart = tracks -> ErrorRates.chart(
                        tracks.stream()
                                .map(track -> track.entry(
                                        trials.getOrDefault(track, List.of()),
                                        simulator,
                                        Optional.empty(),
                                        Optional.empty()))
                                .toList(),
                        List.of(),
                        metric,
                        false,
                        OptionalDouble.empty());
                String suffix = metric.name().toLowerCase(Locale.ROOT);
                write.accept(
                        "altered-" + suffix,
                        new Figure.Plot(chart.apply(altering)
                                .with(List.of(
                                        new Series(
                                                "Original",
                                                "",
                                                Ink.TEXT,
                                                Series.Line.DASHED,
                                                Series.Marker.NONE,
                                                List.of()),
                                        new Series(
                                                "Altered",
                                                "",
                                                Ink.TEXT,
                                                Series.Line.SOLID,
                                                Series.Marker.NONE,
                                                List.of())))));
                write.accept("quantization-" + suffix, new Figure.Plot(chart.apply(quantising)));
            }
        }
    }

    private Track track(
            String name,
            PolarCode code,
            CodeDocument sample,
            Arithmetic arithmetic,
            int style,
            boolean dashed,
            Map<Track, List<Trial>> trials) {
        Link link = sample.link()
                .withCode(code)
                .withDecoder(DecoderProfile.LOW_RATE)
                .withArithmetic(arithmetic);
        Track track = Track.of(new NamedLink(name, link), style, dashed);
        trials.put(
                track,
                PointChooser.even(link, sample.baselineLink()).stream()
                        .map(db -> link.at(db, options.seed))
                        .toList());
        return track;
    }
}
