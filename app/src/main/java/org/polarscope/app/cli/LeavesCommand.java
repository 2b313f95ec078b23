package org.polarscope.app.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.polarscope.app.figure.chart.Fronts;
import org.polarscope.app.figure.chart.LeafFronts;
import org.polarscope.app.text.Numbers;
import org.polarscope.core.BadInputException;
import org.polarscope.core.alteration.ExactSearch;
import org.polarscope.core.alteration.FrontPoint;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.search.LeafChoice;
import org.polarscope.core.search.LeafRanking;
import org.polarscope.core.search.LeafRequest;
import org.polarscope.core.search.Search;
import org.polarscope.core.tree.DecoderProfile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Find which leaves to add to the decoder, when the code may change to suit them.")
final class LeavesCommand extends FrontCommand {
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
            description = "Write one choice's decoder and one code of its front as a document.")
    private @Nullable Path output;

    @Override
    void run(CodeDocument document, DecoderProfile profile) {
        LeafRequest request = new LeafRequest(count, maxLength, leafCycles);
        if (rank < 1 || rank > LeafRanking.LENGTH) {
            throw new BadInputException("--rank must be from 1 to " + LeafRanking.LENGTH + ", but is " + rank + ".");
        }
        unused().when(output == null, WITHOUT_OUTPUT, "--rank", "--pick", "--clock");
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
            if (rank > ranking.choices().size()) {
                throw new BadInputException("There is no choice of rank " + rank + " to write.");
            }
            LeafChoice choice = ranking.choices().get(rank - 1);
            emit(
                    edited(document, chosen(choice.front(), report, document).code(), profile)
                            .withDecoder(choice.decoder()),
                    output);
        }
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
