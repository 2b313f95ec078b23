package org.polarscope.core.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polarscope.core.BadInputException;
import org.polarscope.core.Reference;
import org.polarscope.core.code.Edit;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.link.Link;
import org.polarscope.core.link.Trial;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.simulation.Experiment;
import org.polarscope.core.simulation.Failures;
import org.polarscope.core.simulation.PointCount;
import org.polarscope.core.simulation.Tally;
import org.polarscope.core.tree.DecoderProfile;

class MeasurementsTest {
    private final PolarCode code = Reference.code("32-16");
    private final Arithmetic narrow = Arithmetic.parse("5.4.0");
    private final PointCount listed =
            new PointCount(new Tally(1000, 3, 9, 27), Failures.of(1000, 3, 1000, new long[] {0, 17, 999}));
    private final Map<Trial, PointCount> counts = Map.of(
            Link.of(code)
                    .withDecoder(DecoderProfile.LOW_RATE)
                    .withArithmetic(Arithmetic.FLOAT)
                    .at(2, 1),
            listed,
            Link.of(code)
                    .withDecoder(DecoderProfile.LOW_RATE)
                    .withArithmetic(narrow)
                    .at(2.5, 7),
            PointCount.of(new Tally(50, 1, 2, 4)));
    private final CodeDocument document = saved(CodeDocument.of(code).withAllCounts(counts));

    @Test
    void timingNeverSeparatesADocumentFromItsCounts() {
        CodeDocument retimed = saved(document.withDecoder(DecoderProfile.LOW_RATE.withOverhead(4)));
        assertThat(retimed.allCounts()).isEqualTo(counts);
        assertThat(retimed.counts()).hasSize(2);
    }

    @Test
    void anotherDecoderKeepsTheFixedPointCountsWithoutClaimingThem() {
        CodeDocument other = saved(document.withDecoder(DecoderProfile.SC));
        assertThat(other.allCounts()).isEqualTo(counts);
        assertThat(other.counts().keySet()).extracting(Experiment::arithmetic).containsExactly(Arithmetic.FLOAT);
        assertThat(saved(other.withDecoder(DecoderProfile.LOW_RATE)).counts()).hasSize(2);
    }

    @Test
    void anEditNeitherInheritsNorDestroysACurve() {
        PolarCode edited = code.apply(Edit.toggling(code, 0, 31));
        CodeDocument other = saved(document.withCode(edited).withBaseline(edited));
        assertThat(other.counts()).isEmpty();
        assertThat(other.allCounts()).isEqualTo(counts);
        assertThat(Documents.format(other)).contains("\"version\": 1");
    }

    @Test
    void aProgramThatReplacesTheCountsReplacesThemAll() {
        assertThat(saved(document.withCounts(Map.of())).allCounts()).isEmpty();
        assertThat(saved(document.withCode(PolarCode.of(32, 31)).withBaseline(PolarCode.of(32, 31)))
                        .code()
                        .k())
                .isOne();
    }

    @ParameterizedTest
    @CsvSource({"0 17 983,does not fit", "0 0 982,does not fit", "0 17,does not fit", "0 x 982,whole numbers"})
    void aDamagedListIsRefusedByName(String gaps, String cause) {
        assertThatThrownBy(() -> Documents.parse(Documents.format(document).replace("0 17 982", gaps)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    private static CodeDocument saved(CodeDocument document) {
        return Documents.parse(Documents.format(document));
    }
}
