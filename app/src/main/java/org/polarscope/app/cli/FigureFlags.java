package org.polarscope.app.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.polarscope.app.figure.kinds.FigureKinds;
import org.polarscope.app.figure.spec.CommonOptions;
import org.polarscope.app.figure.spec.FigureKind;
import org.polarscope.app.figure.spec.FigureKind.Trait;
import org.polarscope.app.figure.spec.FigureOption;
import org.polarscope.app.figure.spec.FigureSpec;
import org.polarscope.app.render.Format;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The arguments of {@code figure} that the kinds declare, and which flags each kind and format has no use for. */
final class FigureFlags {
    private FigureFlags() {}

    /** KIND, and a flag for each option. */
    static CommandSpec declare() {
        CommandSpec arguments = CommandSpec.create()
                .addPositional(PositionalParamSpec.builder()
                        .index("0")
                        .required(true)
                        .paramLabel("KIND")
                        .type(String.class)
                        .description(FigureKinds.ids(kind -> true).replaceFirst(", ([^,]+)$", " or $1."))
                        .build());
        FigureKinds.ALL.stream()
                .flatMap(kind -> kind.options().stream())
                .distinct()
                .filter(option -> option.flag().isPresent())
                .collect(Collectors.groupingBy(FigureOption::name, LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(namesakes -> arguments.addOption(flag(namesakes)));
        return arguments;
    }

    /** Kinds may read one flag in different ways. Its help then has a part for each. */
    private static OptionSpec flag(List<FigureOption<?>> namesakes) {
        FigureOption<?> option = namesakes.get(0);
        FigureOption.FlagHelp help = option.flag().orElseThrow();
        String[] names = Stream.concat(Stream.of(option.flagName()), help.aliases().stream())
                .toArray(String[]::new);
        OptionSpec.Builder flag = OptionSpec.builder(names)
                .description(namesakes.stream()
                        .map(one ->
                                kindsWith(one) + ": " + one.flag().orElseThrow().text())
                        .collect(Collectors.joining(" ")));
        return (help.label().isEmpty()
                        ? flag.type(boolean.class)
                        : flag.type(String.class).paramLabel(help.label()))
                .build();
    }

    private static String kindsWith(FigureOption<?> option) {
        return option.equals(CommonOptions.VARIANT)
                ? "Any of a code"
                : FigureKinds.ids(kind -> kind.options().contains(option));
    }

    static void check(UnusedFlags unused, FigureSpec spec, Format format) {
        FigureKind kind = spec.kind();
        unused.always("figure prints no results", "--json");
        List<FigureOption<?>> options = kind.has(Trait.CHART)
                ? List.of(CommonOptions.CHANNEL, CommonOptions.NOISE, CommonOptions.VARIANT)
                : kind.options();
        List<String> own = options.stream().map(FigureOption::flagName).toList();
        for (String mixin : kind.has(Trait.CHART) ? List.of("declared") : List.of("declared", "charts", "options")) {
            for (String flag : unused.of(mixin)) {
                unused.when(!own.contains(flag), "the " + kind + " figure has no use for it", flag);
            }
        }
        for (String flag : unused.of("decoder")) {
            unused.when(
                    !kind.has(Trait.DECODER) && !own.contains(flag), "the " + kind + " figure shows no decoder", flag);
        }
        unused.when(!own.contains("--clock"), "this figure counts cycles, and not seconds", "--clock");
        unused.when(unused.isGiven("--llr"), "--llr gives the frame", "--seed", "--ebn0", "--noise");
        kind.reportIgnored(spec, format == Format.CSV, unused::when);
        unused.when(unused.isGiven("--no-legend"), "--no-legend leaves the legend out", "--legend", "--legend-columns");
        check(unused, format);
        unused.when(
                spec.find(CommonOptions.CYCLE)
                        .filter(cycles -> cycles.length == 1)
                        .isPresent(),
                "--cycle names one step, and not a range such as 0:10",
                "--speed",
                "--pages");
        unused.when(!kind.has(Trait.NODE_LABELS), "only tree and pair have nodes to name", "--labels");
        unused.when(!kind.has(Trait.PORTRAIT), "only trees and charts can stand tall", "--portrait");
    }

    private static void check(UnusedFlags unused, Format format) {
        unused.when(format == Format.MD, "Markdown has no page", unused.of("page"));
        unused.when(format == Format.CSV, "a CSV file holds only the data", unused.of("page"));
        unused.when(
                format == Format.CSV,
                "a CSV file holds only the data",
                "--title",
                "--y-title",
                "--inset",
                "--legend",
                "--legend-columns",
                "--no-error-bars",
                "--critical-path");
        unused.when(format != Format.GIF, "only a GIF has a speed", "--speed");
        unused.when(format != Format.PDF, "only a PDF has pages", "--pages");
        unused.when(format == Format.CSV || format == Format.DOT, "CSV and DOT files hold only the nodes", "--no-bits");
        unused.when(
                format == Format.DOT, "Graphviz lays the tree out", "--width", "--height", "--no-legend", "--typeface");
        unused.when(format != Format.PNG && format != Format.GIF, "only PNG and GIF have pixels", "--dpi");
    }
}
