package org.polarscope.app.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.polarscope.app.sweep.NeededLevel;
import org.polarscope.app.sweep.SweepResult;
import org.polarscope.app.sweep.SweepRow;
import org.polarscope.app.sweep.SweepSummary;
import org.polarscope.app.sweep.SweepTables;

/** A sweep's result as the command prints it. */
final class SweepJson {
    private SweepJson() {}

    static ObjectNode of(SweepResult result) {
        LevelColumns columns = new LevelColumns(result.plan().channel());
        String unit = columns.channel().isInDecibels() ? "Db" : "Noise";
        ObjectNode root = columns.result().put("complete", result.complete());
        result.plan().fer().ifPresent(fer -> root.put("fer", fer));
        ArrayNode rows = root.putArray("rows");
        for (SweepRow row : result.rows()) {
            ObjectNode one = rows.addObject()
                    .put("name", row.code().name())
                    .put("n", row.n())
                    .put("k", row.k())
                    .put("payloadBits", row.rate().payloadBits())
                    .put("transmittedBits", row.rate().transmittedBits());
            putDecoder(one, row).put("cycles", row.cycles()).put("latencyMicroseconds", row.microseconds());
            Subcommand.put(one, "throughputMbps", row.mbps());
            NeededLevel needed = row.needed();
            Subcommand.put(one, columns.key(), needed.level());
            if (result.plan().fer().isPresent()) {
                Subcommand.put(one, "margin" + unit, needed.margin());
                Subcommand.put(one, "gap" + unit, needed.gap());
                one.put(needed.isKnown() ? "source" : "reason", needed.isKnown() ? needed.source() : needed.reason());
            }
        }
        ArrayNode summaries = root.putArray("summary");
        for (SweepSummary summary : result.summaries()) {
            ObjectNode one = putDecoder(summaries.addObject(), summary.worst())
                    .put("codes", summary.rows().size())
                    .put("worstCycles", summary.worst().cycles())
                    .put("worstName", summary.worst().code().name())
                    .put("meanCycles", summary.meanCycles());
            Subcommand.put(one, "lowestMbps", summary.lowestMbps());
            if (result.plan().fer().isPresent()) {
                Subcommand.put(one, "worstGap" + unit, summary.worstGap());
                Subcommand.put(one, "meanGap" + unit, summary.meanGap());
            }
        }
        ArrayNode skipped = root.putArray("skipped");
        result.skipped()
                .forEach(one -> skipped.addObject().put("name", one.name()).put("reason", one.reason()));
        SweepTables.brief(result).notes().forEach(root.putArray("notes")::add);
        return root;
    }

    private static ObjectNode putDecoder(ObjectNode parent, SweepRow row) {
        parent.put("decoder", row.decoder().id()).put("decoderName", row.decoderName());
        row.decoder().settings().forEach(parent::put);
        return parent.put("parallelism", row.decoder().parallelism())
                .put("clockMHz", row.decoder().clockMHz())
                .put("count", row.count().id());
    }
}
