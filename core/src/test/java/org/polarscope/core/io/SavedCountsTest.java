package org.polarscope.core.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polarscope.core.Reference;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.construction.Construction;
import org.polarscope.core.construction.ConstructionMethod;
import org.polarscope.core.construction.Design;
import org.polarscope.core.construction.Method;
import org.polarscope.core.framing.Crc;
import org.polarscope.core.framing.Framing;
import org.polarscope.core.link.Trial;
import org.polarscope.core.simulation.PointCount;
import org.polarscope.core.simulation.Tally;
import org.polarscope.core.tree.DecoderProfile;

/** Counts in a document that has been edited by hand. */
class SavedCountsTest {
    private static final Tally TALLY = new Tally(1000, 10, 40, 200);
    private static final CodeDocument LIST =
            counted(CodeDocument.of(PolarCode.construct(64, 32, new Design(Method.FIVE_G, 1)))
                    .withFraming(Framing.of(Crc.CRC6))
                    .withDecoder(DecoderProfile.FAST_SSCL));

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"listSize\": 8|\"listSize\": 2",
                "crc6|crc11",
                "\"seed\": 1|\"seed\": 2",
                "\"float\"|\"6.5.1\"",
                "15, 22|14, 22"
            })
    void anEditSetsTheCountsAsideUntilItIsUndone(String was, String is) {
        String saved = Documents.format(LIST);
        assertThat(saved).contains(was);
        CodeDocument edited = Documents.parse(saved.replace(was, is));
        assertThat(edited.allCounts()).isEmpty();
        assertThat(edited.warnings()).singleElement().asString().contains("set aside");
        CodeDocument undone = Documents.parse(Documents.format(edited).replace(is, was));
        assertThat(undone.allCounts()).isEqualTo(LIST.allCounts());
        assertThat(undone.warnings()).isEmpty();
    }

    @Test
    void timingChangesNoDecisionAndKeepsTheCounts() {
        CodeDocument edited =
                Documents.parse(Documents.format(LIST).replace("\"parallelism\": 512", "\"parallelism\": 16"));
        assertThat(edited.decoder().orElseThrow().parallelism()).isEqualTo(16);
        assertThat(edited.allCounts()).hasSize(1);
    }

    /** The fixture pins the fingerprints: if they changed, users' counts would be set aside. */
    @Test
    void version3OpensWholeAndIsWrittenBackUnchanged() throws IOException {
        Path file = Reference.file("documents/version-3.json");
        CodeDocument document = Documents.read(file);
        assertThat(document.allCounts().keySet())
                .extracting(trial -> trial.link().code().n())
                .containsExactlyInAnyOrder(64, 8);
        assertThat(document.chart().orElseThrow().path("targetFer").doubleValue())
                .isEqualTo(1e-3);
        assertThat(document.warnings()).hasSize(1);
        assertThat(Documents.format(document)).isEqualTo(Files.readString(file));
    }

    @Test
    void version3KeepsTheChannelsOfTheCodeTheDesignAndTheCounts() throws IOException {
        Path file = Reference.file("documents/version-3-channels.json");
        CodeDocument document = Documents.read(file);
        assertThat(document.link().channel()).isEqualTo(Channel.SYMMETRIC);
        assertThat(document.construction())
                .contains(new Construction(ConstructionMethod.REED_MULLER, Channel.ERASURE, 0.5));
        assertThat(document.allCounts().keySet())
                .extracting(trial -> trial.link().channel(), Trial::level)
                .containsExactlyInAnyOrder(tuple(Channel.SYMMETRIC, 0.05), tuple(Channel.ERASURE, 0.3));
        assertThat(document.warnings()).isEmpty();
        assertThat(Documents.format(document)).isEqualTo(Files.readString(file));
    }

    private static CodeDocument counted(CodeDocument document) {
        return document.withAllCounts(Map.of(document.link().at(2, 1), PointCount.of(TALLY)));
    }
}
