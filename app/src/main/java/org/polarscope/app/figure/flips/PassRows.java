package org.polarscope.app.figure.flips;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.polarscope.core.io.Csv;
import org.polarscope.core.trace.FlipHistory;

/** SC-Flip's passes over a frame as the rows of a table, and its outcome in words. */
public final class PassRows {
    /**
     * The first pass, a candidate, or the first error where it is no candidate.
     *
     * @param bit the one that is inverted. The first pass has none
     * @param pass empty if it did not run
     */
    public record PassRow(
            Optional<FlipHistory.RankedBit> bit, Optional<FlipHistory.TracedPass> pass, boolean isFirstError) {}

    private PassRows() {}

    public static List<PassRow> of(FlipHistory history) {
        List<PassRow> rows = new ArrayList<>();
        rows.add(new PassRow(Optional.empty(), Optional.of(history.passes().get(0)), false));
        Stream.concat(history.candidates().stream(), history.firstError().stream())
                .distinct()
                .forEach(bit -> rows.add(new PassRow(
                        Optional.of(bit),
                        history.passes().stream().skip(bit.rank()).findFirst(),
                        history.firstError().equals(Optional.of(bit)))));
        return rows;
    }

    public static String verdict(FlipHistory history) {
        return outcome(history)
                + history.firstError().map(bit -> " " + cause(history, bit)).orElse("");
    }

    private static String outcome(FlipHistory history) {
        FlipHistory.TracedPass result = history.result();
        String payload = result.right()
                .map(right -> right ? " The payload is right." : " The payload is wrong.")
                .orElse("");
        if (!result.crcOk()) {
            return "All " + history.passes().size() + " passes fail the CRC, so the first one's word is kept."
                    + payload;
        }
        if (result.flipped().isEmpty()) {
            return "The first pass meets the CRC, so nothing is flipped." + payload;
        }
        return "Pass " + history.passes().size() + " flips u" + result.flipped().getAsInt() + " and meets the CRC."
                + payload;
    }

    private static String cause(FlipHistory history, FlipHistory.RankedBit bit) {
        String where = "The first error is at u" + bit.bit() + ", which has rank " + bit.rank() + ".";
        if (history.result().right().orElse(false)) {
            return where;
        }
        if (!history.oneFlipSuffices()) {
            return where + " Another error follows even if it is mended, so no single flip saves this frame.";
        }
        return where
                + (history.result().crcOk()
                        ? " The CRC accepted a wrong word before its turn."
                        : " Flipping it would save the frame, but T is too small.");
    }

    public static String csv(FlipHistory history) {
        StringBuilder csv = new StringBuilder(Csv.row("rank", "bit", "llr", "ran", "crcOk", "firstError"));
        for (PassRow row : of(history)) {
            csv.append(Csv.row(
                    row.bit.map(FlipHistory.RankedBit::rank).orElse(0),
                    row.bit.<Object>map(FlipHistory.RankedBit::bit).orElse(""),
                    row.bit.<Object>map(FlipHistory.RankedBit::llr).orElse(""),
                    row.pass.isPresent(),
                    row.pass.<Object>map(FlipHistory.TracedPass::crcOk).orElse(""),
                    history.result().right().isPresent() ? row.isFirstError : ""));
        }
        return csv.toString();
    }
}
