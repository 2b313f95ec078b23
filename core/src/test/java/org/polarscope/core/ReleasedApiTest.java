package org.polarscope.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.polarscope.core.framing.internal.Layout;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.simulation.Experiment;
import org.polarscope.core.simulation.Simulator;
import org.polarscope.core.simulation.StopRule;
import org.polarscope.core.simulation.Tally;
import org.polarscope.core.tree.DecoderProfile;

/**
 * The files in {@code api} were written by the releases b05e0a1 and 0787f42. Lines may be added to them, but never
 * changed.
 */
class ReleasedApiTest {
    @Test
    void everyReleasedSignatureIsStillThere() throws Exception {
        SortedSet<String> broken = new TreeSet<>(Files.readAllLines(Reference.file("api/signatures.txt")));
        assertThat(broken).hasSizeGreaterThan(500);
        broken.removeAll(present());
        assertThat(broken).as("released signatures that have changed or gone").isEmpty();
    }

    @Test
    void onlyWhatIsMarkedInternalMentionsAnInternalType() throws Exception {
        assertThat(present())
                .hasSizeGreaterThan(500)
                .filteredOn(ReleasedApiTest::mentionsInternalType)
                .isEmpty();
    }

    @Test
    void theCheckWouldSeeAnInternalType() {
        assertThat(Signatures.of(Layout.class))
                .filteredOn(ReleasedApiTest::mentionsInternalType)
                .anyMatch(line -> line.endsWith("Check> checks()"));
    }

    private static boolean mentionsInternalType(String line) {
        return line.substring(line.indexOf(": ")).matches(".*\\binternal\\..*");
    }

    private static SortedSet<String> present() throws Exception {
        return Signatures.of(Path.of(
                Limits.class.getProtectionDomain().getCodeSource().getLocation().toURI()));
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/api/counts.csv", numLinesToSkip = 1)
    void aSeedKeepsItsCounts(
            String code,
            String decoder,
            String arithmetic,
            double ebN0Db,
            long seed,
            long frames,
            long frameErrors,
            long bitErrors)
            throws InterruptedException {
        Experiment point = new Experiment(
                Reference.code(code), DecoderProfile.named(decoder), Arithmetic.parse(arithmetic), ebN0Db, seed);
        try (Simulator simulator = new Simulator(2)) {
            simulator.start(List.of(point), StopRule.DEFAULT).await(Duration.ofMinutes(2));
            assertThat(simulator.tally(point))
                    .extracting(Tally::frames, Tally::frameErrors, Tally::bitErrors)
                    .containsExactly(frames, frameErrors, bitErrors);
        }
    }
}
