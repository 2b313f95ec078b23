package org.polarscope.app.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import org.polarscope.app.sweep.FamilyLeaves;
import org.polarscope.app.sweep.SweepPlan;
import org.polarscope.app.text.Choices;
import org.polarscope.core.search.FamilyRanking;

/** What {@code leaves} prints for a family of codes. */
record FamilyLeavesReport(FamilyLeaves family, List<SweepPlan.SkippedCombination> skipped) {
    String table() {
        StringBuilder table = new StringBuilder(family.criterion() + "\n" + family.certainty() + "\n\n");
        table.append("rank   worst      mean  leaves\n");
        List<FamilyRanking.Choice> choices = family.ranking().choices();
        for (int i = 0; i < choices.size(); i++) {
            table.append(line(
                    String.valueOf(i + 1),
                    choices.get(i),
                    String.join(" ", choices.get(i).patterns())));
        }
        return table.append(line("-", family.ranking().present(), "none added")).toString();
    }

    private static String line(String rank, FamilyRanking.Choice choice, String leaves) {
        return String.format(
                Locale.ROOT, "%4s  %6d  %8.2f  %s\n", rank, choice.worstCycles(), choice.meanCycles(), leaves);
    }

    ObjectNode toJson() {
        FamilyRanking ranking = family.ranking();
        ObjectNode result = Subcommand.object()
                .put("family", Choices.id(ranking.objective()))
                .put("decoder", ranking.present().decoder().id())
                .put("parallelism", ranking.present().decoder().parallelism())
                .put("criterion", family.criterion())
                .put("method", ranking.exact() ? "exact" : "greedy")
                .put("exact", ranking.exact());
        ArrayNode codes = result.putArray("codes");
        family.members()
                .forEach(member -> codes.addObject()
                        .put("name", member.name())
                        .put("n", member.code().n())
                        .put("k", member.code().k()));
        ArrayNode choices = result.putArray("choices");
        ranking.choices().forEach(choice -> describe(choice, choices.addObject()));
        describe(ranking.present(), result.putObject("present"));
        ArrayNode missing = result.putArray("skipped");
        skipped.forEach(one -> missing.addObject().put("name", one.name()).put("reason", one.reason()));
        return result;
    }

    private void describe(FamilyRanking.Choice choice, ObjectNode entry) {
        choice.patterns().forEach(entry.putArray("leaves")::add);
        entry.put("worstCycles", choice.worstCycles())
                .put("meanCycles", choice.meanCycles())
                .put("slowest", family.slowest(choice));
        choice.cycles().forEach(entry.putArray("cyclesByCode")::add);
    }
}
