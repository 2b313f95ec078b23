package org.polarscope.app.sweep;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import org.polarscope.app.figure.print.TableWithNotes;
import org.polarscope.app.text.ChannelWords;
import org.polarscope.app.text.Numbers;
import org.polarscope.app.text.Phrases;
import org.polarscope.core.channel.Channel;

/** A sweep's rows and its summary as tables. Wherever the rows are counted in different ways, a column says which. */
public final class SweepTables {
    private record TableField<T>(String heading, Function<T, Object> value) {}

    private static final int MAX_REASONS = 3;

    private final SweepResult result;
    private final Channel channel;
    private final boolean whole;

    private SweepTables(SweepResult result, boolean whole) {
        this.result = result;
        this.whole = whole;
        channel = result.plan().channel();
    }

    /** To be read: values are rounded, and what all the rows share is said once, in the notes. */
    public static SweepTables brief(SweepResult result) {
        return new SweepTables(result, false);
    }

    /** To be processed: every column is there, and nothing is rounded. */
    public static SweepTables whole(SweepResult result) {
        return new SweepTables(result, true);
    }

    /** Such as "Eb/N0 (dB)". */
    static String levelHeading(Channel channel) {
        return channel.isInDecibels() ? "Eb/N0 (dB)" : channel.levelName();
    }

    static String gapUnit(Channel channel) {
        return channel.isInDecibels() ? " (dB)" : " in " + channel.levelName();
    }

    /** A row for each of the result's, in its order. */
    public TableWithNotes rows() {
        List<TableField<SweepRow>> fields = new ArrayList<>();
        fields.add(new TableField<>("Code", row -> row.code().name()));
        if (whole) {
            fields.add(new TableField<>("N", SweepRow::n));
            fields.add(new TableField<>("k", SweepRow::k));
            fields.add(new TableField<>("Payload bits", row -> row.rate().payloadBits()));
            fields.add(new TableField<>("Transmitted bits", row -> row.rate().transmittedBits()));
        }
        addDecoder(fields, row -> row);
        fields.add(new TableField<>(Phrases.capitalised(unit()), SweepRow::cycles));
        fields.add(new TableField<>("µs", row -> number(row.microseconds(), 2)));
        fields.add(new TableField<>("Mbps", row -> number(row.mbps(), 1)));
        if (result.plan().fer().isPresent()) {
            fields.add(new TableField<>(
                    levelHeading(channel), row -> level(row.needed().level())));
            if (whole || result.rows().stream().anyMatch(row -> row.needed().isSimulated())) {
                fields.add(new TableField<>("±", row -> level(row.needed().margin())));
            }
            fields.add(new TableField<>(
                    "Gap" + gapUnit(channel), row -> level(row.needed().gap())));
            if (whole) {
                fields.add(new TableField<>(
                        "Source", row -> row.needed().source() + row.needed().reason()));
            }
        }
        return table(fields, result.rows());
    }

    /** A row for each of the result's summaries, in their order. */
    public TableWithNotes summary() {
        List<TableField<SweepSummary>> fields = new ArrayList<>();
        addDecoder(fields, SweepSummary::worst);
        fields.add(new TableField<>("Codes", summary -> summary.rows().size()));
        fields.add(
                new TableField<>("Worst " + unit(), summary -> summary.worst().cycles()));
        fields.add(
                new TableField<>("Worst code", summary -> summary.worst().code().name()));
        fields.add(new TableField<>("Mean " + unit(), summary -> number(summary.meanCycles(), 1)));
        fields.add(new TableField<>("Lowest Mbps", summary -> number(summary.lowestMbps(), 1)));
        if (result.plan().fer().isPresent()) {
            fields.add(new TableField<>("Worst gap" + gapUnit(channel), summary -> level(summary.worstGap())));
            fields.add(new TableField<>("Mean gap" + gapUnit(channel), summary -> level(summary.meanGap())));
        }
        return table(fields, result.summaries());
    }

    /** The combinations that do not exist. */
    public TableWithNotes skipped() {
        return new TableWithNotes(
                List.of("Left out", "Reason"),
                result.skipped().stream()
                        .map(one -> List.<Object>of(one.name(), one.reason()))
                        .toList(),
                List.of());
    }

    private String unit() {
        return !result.rows().isEmpty() && result.rows().stream().allMatch(row -> row.count() == LatencyCount.STEPS)
                ? "steps"
                : "cycles";
    }

    private <T> void addDecoder(List<TableField<T>> fields, Function<T, SweepRow> rowOf) {
        List<TableField<SweepRow>> all = List.of(
                new TableField<>("Decoder", SweepRow::decoderName),
                new TableField<>("P", row -> row.decoder().parallelism()),
                new TableField<>(
                        "MHz", row -> new BigDecimal(Numbers.plain(row.decoder().clockMHz()))),
                new TableField<>("Count", row -> row.count().id()));
        all.stream()
                .filter(field -> whole || result.varies(field.value))
                .forEach(field -> fields.add(new TableField<>(field.heading, rowOf.andThen(field.value))));
    }

    private <T> TableWithNotes table(List<TableField<T>> fields, List<T> items) {
        return new TableWithNotes(
                fields.stream().map(TableField::heading).toList(),
                items.stream()
                        .map(item -> fields.stream()
                                .map(field -> field.value.apply(item))
                                .toList())
                        .toList(),
                notes());
    }

    private Number level(double value) {
        return number(value, ChannelWords.decimals(channel) - 1);
    }

    private Number number(double value, int decimals) {
        return whole ? (Number) value : TableWithNotes.rounded(value, decimals);
    }

    /** What a reader needs to know about either table. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (!result.complete()) {
            notes.add("Stopped after " + result.rows().size() + " of "
                    + Numbers.count(result.plan().size(), "row") + ": the worst and the mean are of these alone.");
        }
        ConstructedCodes.description(result.plan().settings(), channel).ifPresent(notes::add);
        result.rows().stream()
                .findFirst()
                .map(this::shared)
                .filter(text -> !text.isEmpty())
                .ifPresent(notes::add);
        boolean mixed = result.varies(SweepRow::count);
        if (mixed) {
            notes.add("The counts differ, so compare cycles, µs and Mbps only within one count.");
        }
        result.rows().stream()
                .map(SweepRow::count)
                .distinct()
                .sorted()
                .filter(count -> mixed || count != LatencyCount.HARDWARE)
                .forEach(count -> notes.add(count.meaning()));
        result.plan().fer().ifPresent(fer -> notes.addAll(levelNotes(fer)));
        if (!result.skipped().isEmpty()) {
            notes.add("Left out: " + Numbers.count(result.skipped().size(), "combination") + " that cannot be built.");
        }
        return notes;
    }

    /** What has no column, since all the rows have the first one's value. */
    private String shared(SweepRow first) {
        StringJoiner text = new StringJoiner(", ", "", ".").setEmptyValue("");
        if (!result.varies(SweepRow::decoderName)) {
            text.add(first.decoderName());
        }
        if (!result.varies(row -> row.decoder().parallelism())) {
            text.add("P = " + first.decoder().parallelism());
        }
        if (!result.varies(row -> row.decoder().clockMHz())) {
            text.add(Numbers.plain(first.decoder().clockMHz()) + " MHz");
        }
        return text.toString();
    }

    private List<String> levelNotes(double fer) {
        List<NeededLevel> levels = result.rows().stream().map(SweepRow::needed).toList();
        List<String> notes = new ArrayList<>();
        notes.add(channel.levelName() + " is for FER " + Phrases.fer(fer) + " on " + channel
                + ", and the gap is to the normal approximation.");
        boolean simulated = levels.stream().anyMatch(NeededLevel::isSimulated);
        if (simulated) {
            notes.add("A level with a ± (95%) is simulated, with up to " + LevelFinder.ERRORS + " errors a point.");
        }
        if (levels.stream().anyMatch(level -> level.isKnown() && !level.isSimulated())) {
            notes.add((simulated ? "The others" : "The levels") + " are predicted, by the union bound of min-sum SC.");
        }
        levels.stream()
                .map(NeededLevel::reason)
                .filter(reason -> !reason.isEmpty())
                .distinct()
                .limit(MAX_REASONS)
                .forEach(reason -> notes.add("Where there is no level: " + reason));
        return notes;
    }
}
