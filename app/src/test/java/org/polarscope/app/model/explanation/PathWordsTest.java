package org.polarscope.app.model.explanation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.polarscope.app.assets.Samples;
import org.polarscope.app.figure.datapath.Values;
import org.polarscope.app.model.frame.Decoding;
import org.polarscope.app.model.frame.FrameChoice;
import org.polarscope.app.model.frame.SinglePath;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.link.Link;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.trace.PathHistory;
import org.polarscope.core.tree.DecoderProfile;
import org.polarscope.core.tree.DecoderTree;

/** The frames and numbers are those that the lesson "Why a list helps" quotes. */
class PathWordsTest {
    private static final Link SMALL = Samples.open("16-8-list").link();

    private static Decoding decoding(DecoderProfile decoder, long index, String data) {
        return new Decoding(
                SMALL,
                DecoderTree.of(SMALL.code(), decoder),
                FrameChoice.first(Channel.AWGN, Arithmetic.FLOAT, 2)
                        .withNoise(2, 1, index)
                        .withData(data));
    }

    private static List<String> worked(PathHistory history, String title) {
        return IntStream.rangeClosed(0, history.schedule().lastStep())
                .mapToObj(step -> new PathWords(history, new Values(Arithmetic.FLOAT))
                        .explain(history.schedule().step(step)))
                .filter(explanation -> explanation.title().equals(title))
                .findFirst()
                .orElseThrow()
                .worked();
    }

    @Test
    void theListAndTheCrcSaveAFrameThatScLoses() {
        assertThat(new SinglePath(decoding(DecoderProfile.SC, 23, "")).verdict())
                .contains("fails at u12", "wrong payload bit", "The CRC fails.");
        PathHistory history = decoding(SMALL.decoder(), 23, "").paths();
        assertThat(SMALL.rate().payloadBits()).isEqualTo(5);
        assertThat(worked(history, "Fork on u7")).noneMatch(line -> line.contains("cut"));
        assertThat(worked(history, "Fork on u10"))
                .hasSize(10)
                .element(5)
                .asString()
                .contains("cut: L = 4");
        assertThat(worked(history, "Fork on u12"))
                .contains("1.  −1.09 → 1:  1.74 + 0 = 1.74", "2.  −1.09 → 0:  1.74 + 1.09 = 2.83  ◆ sent");
        assertThat(worked(history, "The CRC chooses"))
                .filteredOn(line -> line.contains("passes"))
                .containsExactly("2.  2.83  ✓ passes, chosen  ◆ sent");
        assertThat(new PathWords(history, new Values(Arithmetic.FLOAT)).verdict(""))
                .contains("decodes correctly", "overrules");
    }

    @Test
    void aPrunedPathIsNamedWhereItFalls() {
        PathHistory history = decoding(SMALL.decoder(), 54, "").paths();
        assertThat(worked(history, "Fork on u12"))
                .contains("The sent path is pruned here.")
                .anyMatch(line -> line.startsWith("5.") && line.endsWith("sent"));
        assertThat(new PathWords(history, new Values(Arithmetic.FLOAT)).verdict(""))
                .startsWith("The sent path is lost in step 31");
    }

    @Test
    void typedDataIsThePayload() {
        assertThat(new SinglePath(decoding(DecoderProfile.SC, 23, "10110")).verdict())
                .contains("fails at u12")
                .contains("Your data bits. Systematic: the data ");
        assertThat(decoding(SMALL.decoder(), 23, "10110").paths().chosen())
                .matches(path -> path.sent() && path.passes());
    }
}
