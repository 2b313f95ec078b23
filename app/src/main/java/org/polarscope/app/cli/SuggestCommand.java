package org.polarscope.app.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import org.polarscope.app.text.Phrases;
import org.polarscope.core.alteration.Advisor;
import org.polarscope.core.alteration.Suggestion;
import org.polarscope.core.construction.Design;
import org.polarscope.core.construction.ErrorProbabilities;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.tree.DecoderProfile;
import org.polarscope.core.tree.DecoderTree;
import picocli.CommandLine.Command;

@Command(description = "List and price every match of the seven criteria, and combinations that keep k.")
final class SuggestCommand extends CodeCommand {
    private static final String ROW = "%-9s  %6s  %3s  %9s  %s\n";

    @Override
    void run(CodeDocument document, DecoderProfile profile) {
        Design design = design(document);
        DecoderTree tree = DecoderTree.of(document.code(), profile);
        Advisor advisor =
                new Advisor(tree, ErrorProbabilities.talVardy(document.code().n(), design.sigma()));
        if (json) {
            ObjectNode result = object().put("cycles", tree.cycles()).put("sigma", design.sigma());
            ArrayNode singles = result.putArray("suggestions");
            advisor.singles()
                    .forEach(single -> describe(
                            single,
                            singles.addObject()
                                    .put("criterion", criteria(single).get(0))));
            ArrayNode swaps = result.putArray("swaps");
            for (Suggestion swap : advisor.swaps()) {
                ObjectNode entry = swaps.addObject();
                criteria(swap).forEach(entry.putArray("criteria")::add);
                describe(swap, entry);
            }
            print(result);
            return;
        }
        printf(
                "%s on %s: %d cycles. Bounds are at sigma = %s; the best edits come first.\n",
                document.code(), profile.id(), tree.cycles(), design.sigma());
        table("Single matches", advisor.singles());
        table("Combinations that keep k", advisor.swaps());
    }

    private void table(String title, List<Suggestion> suggestions) {
        printf("\n%s%s\n", title, suggestions.isEmpty() ? ": none" : "");
        if (!suggestions.isEmpty()) {
            printf(ROW, "criterion", "cycles", "k", "bound", "edit");
        }
        for (Suggestion row : suggestions) {
            printf(
                    "%-9s  %+6d  %+3d  %9s  %s\n",
                    Phrases.join(criteria(row), "+"),
                    row.cycleDelta(),
                    row.edit().deltaK(),
                    String.format(Locale.ROOT, "x%.4g", row.boundRatio()),
                    Phrases.edit(row.edit()));
        }
    }

    private static List<Integer> criteria(Suggestion suggestion) {
        return suggestion.matches().stream()
                .map(match -> match.criterion().number())
                .toList();
    }

    private static void describe(Suggestion suggestion, ObjectNode entry) {
        suggestion.edit().freeze().forEach(entry.putArray("freeze")::add);
        suggestion.edit().unfreeze().forEach(entry.putArray("unfreeze")::add);
        entry.put("cycleDelta", suggestion.cycleDelta())
                .put("deltaK", suggestion.edit().deltaK());
        entry.put("boundRatio", Math.min(suggestion.boundRatio(), Double.MAX_VALUE));
    }
}
