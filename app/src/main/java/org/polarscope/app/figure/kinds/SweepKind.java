package org.polarscope.app.figure.kinds;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.polarscope.app.figure.print.Figure;
import org.polarscope.app.figure.print.TablePrint;
import org.polarscope.app.figure.spec.ExportableFigure;
import org.polarscope.app.figure.spec.FigureKind;
import org.polarscope.app.figure.spec.FigureKind.Trait;
import org.polarscope.app.figure.spec.FigureOption;
import org.polarscope.app.figure.spec.FigureSource;
import org.polarscope.app.figure.spec.FigureSpec;
import org.polarscope.app.sweep.SweepAxis;
import org.polarscope.app.sweep.SweepChart;
import org.polarscope.app.sweep.SweepCode;
import org.polarscope.app.sweep.SweepDecoders;
import org.polarscope.app.sweep.SweepPlan;
import org.polarscope.app.sweep.SweepResult;
import org.polarscope.app.sweep.SweepRun;
import org.polarscope.app.sweep.SweepSetting;
import org.polarscope.app.sweep.SweepSettings;
import org.polarscope.app.sweep.SweepTables;
import org.polarscope.core.BadInputException;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.io.Documents;

/** A sweep's chart or table: of the family that its options describe, or else of the document's code and variants. */
public final class SweepKind extends FigureKind {
    /** What is drawn of a sweep. */
    public enum SweepOutput {
        CHART,
        TABLE,
        SUMMARY
    }

    private static final FigureOption<SweepOutput> SHOW = FigureOption.choice("show", SweepOutput.values())
            .withDefault(SweepOutput.CHART)
            .withFlag("NAME", "chart (default), table or summary.");
    private static final FigureOption<SweepAxis> ACROSS = FigureOption.choice(
                    "x-axis", SweepAxis.ACROSS.toArray(SweepAxis[]::new))
            .withFlag("NAME", "rate, payload, length, parallelism or level. Default: one along which the rows spread.");
    private static final FigureOption<SweepAxis> UP = FigureOption.choice(
                    "y-axis", SweepAxis.UP.toArray(SweepAxis[]::new))
            .withDefault(SweepAxis.CYCLES)
            .withFlag("NAME", "cycles (default), microseconds, mbps, level or gap.");

    /** Copies of other documents' codes, since a saved figure may name no file to read. They are apart by form feeds. */
    private static final FigureOption<List<CodeDocument>> ADDED = FigureOption.<List<CodeDocument>>of(
                    "added",
                    text -> Arrays.stream(text.split("\f"))
                            .map(Documents::parse)
                            .toList(),
                    documents -> documents.stream()
                            .map(SweepKind::codesAlone)
                            .map(Documents::format)
                            .collect(Collectors.joining("\f")))
            .withDefault(List.of());

    /** The command has these flags already. */
    private static final Set<SweepSetting> SHARED = Set.copyOf(SweepSetting.OF_DECODERS);

    public static final FigureKind KIND = new SweepKind();

    private SweepKind() {
        super(
                "sweep",
                Stream.concat(SweepSetting.ALL.stream().map(SweepKind::option), Stream.of(SHOW, ACROSS, UP, ADDED))
                        .toList(),
                Trait.STANDALONE,
                Trait.PORTRAIT);
    }

    private static FigureOption<?> option(SweepSetting setting) {
        FigureOption<String> option = FigureOption.of(setting.key(), text -> text);
        return SHARED.contains(setting) ? option : option.withFlag(setting.valueLabel(), setting.help());
    }

    private static CodeDocument codesAlone(CodeDocument document) {
        return document.withName(document.name(), "")
                .withAllCounts(Map.of())
                .withChart(Optional.empty())
                .withFigures(Map.of())
                .withAnnotations(List.of());
    }

    /** The figure with rows for these documents' codes too. */
    public static FigureSpec adding(FigureSpec spec, List<CodeDocument> others) {
        return others.isEmpty() ? spec : spec.with(ADDED, others);
    }

    /** The chart, the table and the summary of a finished sweep, with what is needed to run it again. */
    public static List<ExportableFigure> figures(
            SweepResult result, List<CodeDocument> added, SweepAxis across, SweepAxis up) {
        Map<String, String> texts = new HashMap<>();
        result.plan().settings().texts().forEach((setting, text) -> texts.put(setting.key(), text));
        FigureSpec sweep = adding(KIND.spec(name -> Optional.ofNullable(texts.get(name))), added);
        BiFunction<String, FigureSpec, ExportableFigure> offer = (name, spec) ->
                ExportableFigure.still(name, () -> figure(spec, result)).withSpec(spec);
        return List.of(
                offer.apply("Sweep chart", sweep.with(ACROSS, across).with(UP, up)),
                offer.apply("Sweep table", sweep.with(SHOW, SweepOutput.TABLE)),
                offer.apply("Sweep summary", sweep.with(SHOW, SweepOutput.SUMMARY)));
    }

    @Override
    protected ExportableFigure draw(FigureSpec spec, FigureSource source) {
        SweepSettings settings = SweepSettings.of(spec.texts());
        if (settings.hasFamily() && spec.has(ADDED)) {
            throw new BadInputException(
                    "The figure of a family takes one FILE at most, for its decoder and to be saved in.");
        }
        List<CodeDocument> documents = Stream.concat(source.opened().stream(), spec.get(ADDED).stream())
                .toList();
        SweepPlan plan = new SweepPlan(
                settings,
                settings.hasFamily() ? List.of() : SweepCode.allOf(documents, settings.has(SweepSetting.WITH_BASELINE)),
                source.opened().map(CodeDocument::link),
                SweepDecoders::builtIn);
        plan.checkChannelIsUsed();
        SweepChart.check(plan, spec.find(ACROSS).orElse(SweepAxis.RATE), spec.get(UP));
        // Every preview of the export dialog asks for the figure again.
        AtomicReference<@Nullable SweepResult> known = new AtomicReference<>();
        return ExportableFigure.still(
                id(),
                () -> figure(
                        spec,
                        Objects.requireNonNull(
                                known.updateAndGet(result -> result == null ? SweepRun.toTheEnd(plan) : result))));
    }

    private static Figure figure(FigureSpec spec, SweepResult result) {
        result.checkRows();
        return switch (spec.get(SHOW)) {
            case CHART ->
                new Figure.Plot(new SweepChart(
                                result,
                                spec.find(ACROSS)
                                        .or(() -> SweepAxis.usualAcross(result))
                                        .orElse(SweepAxis.RATE),
                                spec.get(UP))
                        .chart());
            case TABLE ->
                new TablePrint(
                        SweepTables.brief(result).rows(),
                        SweepTables.whole(result).rows());
            case SUMMARY ->
                new TablePrint(
                        SweepTables.brief(result).summary(),
                        SweepTables.whole(result).summary());
        };
    }

    @Override
    public void reportIgnored(FigureSpec spec, boolean dataOnly, IgnoredFlags ignored) {
        boolean table = spec.get(SHOW) != SweepOutput.CHART;
        ignored.when(table, "a table has no axes", "--x-axis", "--y-axis", "--portrait");
        ignored.when(table, "a table has no colours", "--palette");
        SweepAxis up = spec.get(UP);
        ignored.when(
                !table && up != SweepAxis.MICROSECONDS && up != SweepAxis.MBPS,
                "neither axis is in seconds",
                "--clock");
        ignored.when(
                !table
                        && !up.needsFer()
                        && spec.find(ACROSS).filter(SweepAxis::needsFer).isEmpty(),
                "neither axis is the level or the gap",
                "--at-fer");
    }
}
