package org.polarscope.app.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.polarscope.app.figure.chart.Fronts;
import org.polarscope.app.figure.chart.LeafFronts;
import org.polarscope.app.sweep.FamilyLeaves;
import org.polarscope.app.sweep.SweepCode;
import org.polarscope.app.sweep.SweepDecoders;
import org.polarscope.app.sweep.SweepPlan;
import org.polarscope.app.sweep.SweepSetting;
import org.polarscope.app.sweep.SweepSettings;
import org.polarscope.app.text.Choices;
import org.polarscope.app.text.Numbers;
import org.polarscope.core.BadInputException;
import org.polarscope.core.alteration.ExactSearch;
import org.polarscope.core.alteration.FrontPoint;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.io.Profiles;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.search.FamilyRanking;
import org.polarscope.core.search.LeafChoice;
import org.polarscope.core.search.LeafRanking;
import org.polarscope.core.search.LeafRequest;
import org.polarscope.core.search.Search;
import org.polarscope.core.tree.DecoderProfile;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description =
                "Find which leaves to add to the decoder: for one code, which may change to suit them, or for a family of codes that stay as they are.",
        modelTransformer = LeavesCommand.OptionalFile.class)
final class LeavesCommand extends FrontCommand {
    /** The channel and its noise are those of the family's design. */
    private static final List<SweepSetting> FAMILY_SETTINGS = Stream.concat(
                    SweepSetting.FAMILY.stream(), Stream.of(SweepSetting.CHANNEL, SweepSetting.NOISE))
            .toList();

    /** A family that flags describe needs no FILE. */
    static final class OptionalFile implements IModelTransformer {
        @Override
        public CommandSpec transform(CommandSpec command) {
            PositionalParamSpec file = command.positionalParameters().stream()
                    .filter(PositionalParamSpec::required)
                    .findFirst()
                    .orElseThrow();
            command.remove(file);
            return command.addPositional(
                    file.toBuilder().arity("0..1").required(false).build());
        }
    }

    @Parameters(index = "1..*", paramLabel = "MORE", description = "Further files, which make a family with FILE.")
    private List<String> moreFiles = new ArrayList<>();

    @Option(
            names = "--family",
            paramLabel = "worst|mean",
            description =
                    "Choose for a family, by its worst (default) or its mean cycles. The family is every FILE with its variants, and the codes of --n or --nr, as in sweep.")
    private @Nullable String family;

    @Mixin
    @SuppressWarnings("UnusedVariable") // picocli reads it, and the values come from given().
    private CommandSpec familyFlags = SweepOptions.family();

    @Option(names = "--count", paramLabel = "COUNT", description = "The most leaves to add: 1 (default), 2 or 3.")
    private int count = LeafRequest.USUAL.count();

    @Option(names = "--max-length", paramLabel = "BITS", description = "The longest leaf, up to 64. Default: 16.")
    private int maxLength = LeafRequest.USUAL.maxLength();

    @Option(names = "--leaf-cycles", paramLabel = "CYCLES", description = "What each new leaf takes. Default: 1.")
    private int leafCycles = LeafRequest.USUAL.cycles();

    @Option(names = "--rank", paramLabel = "RANK", description = "With -o: the choice to write. Default: 1.")
    private int rank = 1;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description =
                    "Write one choice's decoder and one code of its front as a document. For a family, write the decoder as a profile.")
    private @Nullable Path output;

    @Override
    void run() throws IOException, InterruptedException {
        if (rank < 1 || rank > LeafRanking.LENGTH) {
            throw new BadInputException("--rank must be from 1 to " + LeafRanking.LENGTH + ", but is " + rank + ".");
        }
        unused().when(output == null, WITHOUT_OUTPUT, "--rank", "--pick", "--clock");
        SweepSettings settings = SweepSettings.of(given());
        if (family != null || !moreFiles.isEmpty() || settings.hasFamily()) {
            runFamily(settings);
        } else if (file().isEmpty()) {
            throw new BadInputException("Give a FILE, or a family of codes with --n or --nr.");
        } else {
            super.run();
        }
    }

    @Override
    void run(CodeDocument document, DecoderProfile profile) {
        LeafRequest request = new LeafRequest(count, maxLength, leafCycles);
        Search.whyNoLeaves(profile).ifPresent(cause -> {
            throw new BadInputException(cause);
        });
        SearchReport report = prepare(document, profile, Arithmetic.FLOAT, 1, ExactSearch::checkSize);
        LeafRanking ranking;
        try (Progress progress = new Progress("Choosing leaves", err())) {
            ranking = report.search().leaves(request, fraction -> progress.show(fraction, ""));
        }
        err().println(ranking.choices().isEmpty() ? "warning: " + LeafFronts.NONE : "note: " + Fronts.CAVEAT);
        if (json) {
            print(toJson(report, ranking));
        } else {
            tabulate(report, ranking);
        }
        if (output != null) {
            LeafChoice choice = ranked(ranking.choices());
            emit(
                    edited(document, chosen(choice.front(), report, document).code(), profile)
                            .withDecoder(choice.decoder()),
                    output);
        }
    }

    private void runFamily(SweepSettings settings) {
        LeafRequest request = new LeafRequest(count, maxLength, leafCycles);
        FamilyRanking.Objective objective = family == null
                ? FamilyRanking.Objective.WORST
                : Choices.named(FamilyRanking.Objective.values(), family, "value of --family");
        unused().always(
                        "a family's codes stay as they are",
                        "--ebn0",
                        "--at-fer",
                        "--max-loss",
                        "--max-loss-db",
                        "--lock",
                        "--baseline-k",
                        "--pick");
        unused().when(
                        !unused().isGiven("--design-ebn0"),
                        "k includes its bits, so it changes a code only through --design-ebn0",
                        "--crc");
        unused().when(file().isEmpty(), "only a FILE has variants", "--variant");
        List<String> files = file().isEmpty()
                ? List.of()
                : Stream.concat(Stream.of(file()), moreFiles.stream()).toList();
        List<SweepCode> own = new ArrayList<>();
        files.forEach(file -> SweepCode.addApart(own, codesOf(file), file));
        Optional<CodeDocument> first =
                own.stream().findFirst().map(code -> code.document().get());
        // With no FILE there is no document's decoder to start from, and any code will do in its place.
        DecoderProfile decoder = profile(first.orElse(CodeDocument.of(PolarCode.ofPattern("01"))));
        SweepPlan plan = new SweepPlan(
                settings.only(FAMILY_SETTINGS), own, first.map(CodeDocument::link), SweepDecoders::builtIn);
        plan.checkChannelIsUsed();
        List<SweepPlan.SkippedCombination> skipped = new ArrayList<>();
        FamilyLeaves found;
        try (Progress progress = new Progress("Choosing leaves", err())) {
            found = FamilyLeaves.of(
                    plan.sweptCodes(),
                    decoder,
                    request,
                    objective,
                    skipped::add,
                    fraction -> progress.show(fraction, ""));
        } finally {
            skipped.stream()
                    .findFirst()
                    .ifPresent(one -> err().println("note: skipped " + Numbers.count(skipped.size(), "code")
                            + ", starting with " + one.name() + ": " + one.reason()));
        }
        if (found.ranking().choices().isEmpty()) {
            warn(FamilyLeaves.NONE);
        }
        FamilyLeavesReport report = new FamilyLeavesReport(found, skipped);
        if (json) {
            print(report.toJson());
        } else {
            printf("%s", report.table());
        }
        if (output != null) {
            writeProfile(ranked(found.ranking().choices()).decoder(), output, files);
        }
    }

    private List<SweepCode> codesOf(String file) {
        CodeDocument document = document(file);
        String name = document.name().isBlank() ? String.valueOf(Path.of(file).getFileName()) : document.name();
        return unused().isGiven("--variant")
                ? List.of(SweepCode.of(name, document))
                : SweepCode.allOf(name, document, false);
    }

    /** For one code, -o may name FILE itself. Here that would lose the code. */
    private void writeProfile(DecoderProfile decoder, Path target, List<String> files) {
        if (files.stream().anyMatch(file -> isSame(Path.of(file), target))) {
            throw new BadInputException(
                    target + " is one of the family's codes. Give the decoder's profile a file of its own.");
        }
        Profiles.write(target, decoder);
        err().println("Wrote the decoder to " + target + ". Use it with --decoder.");
    }

    private <T> T ranked(List<T> choices) {
        if (rank > choices.size()) {
            throw new BadInputException("There is no choice of rank " + rank + " to write.");
        }
        return choices.get(rank - 1);
    }

    private void tabulate(SearchReport report, LeafRanking ranking) {
        printf("%s\n%s\n\n", LeafFronts.CRITERION, LeafFronts.certainty(ranking));
        String row = "%4s  %6s  %10s  %7s" + (report.predictedLoss().isPresent() ? "  %7s" : "%.0s") + "  %s\n";
        printf(row, "rank", "cycles", "bound", "loss", report.columns().heading("loss"), "leaves");
        for (int i = 0; i < ranking.choices().size(); i++) {
            LeafChoice choice = ranking.choices().get(i);
            line(row, String.valueOf(i + 1), report, choice.fastest(), String.join(" ", choice.patterns()));
        }
        ranking.present().stream().findFirst().ifPresent(point -> line(row, "-", report, point, "none added"));
    }

    private void line(String row, String place, SearchReport report, FrontPoint point, String leaves) {
        printf(
                row,
                place,
                point.cycles(),
                String.format(Locale.ROOT, "%.3e", Math.exp(point.logBound())),
                Numbers.fixed(report.loss(point), 3),
                report.columns().cell(report.predictedLossOf(point)),
                leaves);
    }

    private static ObjectNode toJson(SearchReport report, LeafRanking ranking) {
        ObjectNode result = report.toJson()
                .put("criterion", LeafFronts.CRITERION)
                .put("method", ranking.exact() ? "exact" : "greedy")
                .put("exact", ranking.exact())
                .put("frontsComputed", ranking.tried());
        ArrayNode choices = result.putArray("choices");
        for (LeafChoice choice : ranking.choices()) {
            ObjectNode entry = choices.addObject()
                    .put("cycles", choice.fastest().cycles())
                    .put("bound", Math.exp(choice.fastest().logBound()));
            choice.patterns().forEach(entry.putArray("leaves")::add);
            ArrayNode front = entry.putArray("front");
            choice.front().forEach(point -> report.describe(point, front.addObject()));
        }
        ArrayNode present = result.putArray("presentFront");
        ranking.present().forEach(point -> report.describe(point, present.addObject()));
        return result;
    }
}
