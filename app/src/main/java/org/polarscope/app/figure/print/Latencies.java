package org.polarscope.app.figure.print;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.polarscope.app.assets.Samples;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.tree.DecoderProfile;
import org.polarscope.core.tree.DecoderTree;

/** The paper's table of codes against decoders. */
public final class Latencies {
    /** The latency table of Giard et al., by decoder and then original and altered, for comparison with ours. */
    private static final Map<String, List<Integer>> PUBLISHED = Map.of(
            "1024-342", List.of(201, 173, 193, 157),
            "1024-512", List.of(220, 186, 204, 165),
            "2048-683", List.of(366, 289, 334, 274),
            "2048-1024", List.of(389, 336, 367, 308));

    private Latencies() {}

    /** The paper's latency table, compiled from the samples. */
    public static TableWithNotes ofThePaper() {
        List<List<Object>> rows = new ArrayList<>();
        for (int column = 0; column < 4; column++) {
            for (String name : List.of("1024-342", "1024-512", "2048-683", "2048-1024")) {
                CodeDocument sample = Samples.open(name + (column % 2 == 0 ? "" : "-altered"));
                List<Object> row =
                        new ArrayList<>(row(sample, column < 2 ? DecoderProfile.FAST_SSC : DecoderProfile.LOW_RATE));
                int published = Objects.requireNonNull(PUBLISHED.get(name)).get(column);
                row.add(3, published);
                row.add(4, (Integer) row.get(2) - published);
                rows.add(row);
            }
        }
        return new TableWithNotes(
                List.of("Code", "Decoder", "Cycles", "Published", "Difference", "µs", "Mbps"),
                rows,
                List.of(
                        "Published values are from Giard et al., “Fast Low-Complexity Decoders for Low-Rate Polar Codes”, with P = 512 at 103 MHz.",
                        "The altered (1024, 512) on Fast-SSC: the paper's table has 186 cycles, but its text has 189. It does not list the five swaps, so ours are a reconstruction chosen to give 189 and 165, and are no evidence for the model.",
                        "The altered (2048, 683) on Fast-SSC: the paper's 289 is unexplained. The same swaps give its 274 exactly on the low-rate decoder."));
    }

    private static List<Object> row(CodeDocument code, DecoderProfile decoder) {
        DecoderTree tree = code.link().withDecoder(decoder).tree();
        return List.of(
                code.name(),
                decoder.label(),
                tree.cycles(),
                TableWithNotes.rounded(tree.latencyMicroseconds(), 2),
                TableWithNotes.rounded(code.link().throughputMbps(tree), 1));
    }
}
