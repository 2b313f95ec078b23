package org.polarscope.app.curves;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polarscope.app.assets.Samples;
import org.polarscope.app.text.LossWords;
import org.polarscope.app.text.Phrases;
import org.polarscope.app.workspace.Models;
import org.polarscope.app.workspace.Opened;
import org.polarscope.core.alteration.Suggestion;
import org.polarscope.core.code.Edit;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.construction.Design;
import org.polarscope.core.construction.Method;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.link.Link;
import org.polarscope.core.prediction.PredictedLoss;
import org.polarscope.core.prediction.Predictor;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.simulation.Estimate;

class PredictedLossTest {
    private final CodeDocument altered = Samples.open("2048-1024-altered");

    @Test
    void itSaysWhenACodeLosesMuchMoreFurtherDown() {
        PredictedLoss predictedLoss = Predictor.of(altered.link()).get().lossAgainst(altered.baseline(), 1e-3);
        assertThat(LossWords.sentence(predictedLoss).orElseThrow())
                .matches("loses 0\\.(09|10)\\d dB at FER 10⁻³, and 0\\.58 dB at 10⁻⁶");
        assertThat(LossWords.sentence(predictedLoss.of(Edit.between(altered.code(), altered.baseline())))
                        .orElseThrow())
                .matches("gains 0\\.(09|10)\\d dB at FER 10⁻³");
        CodeDocument mild = Samples.open("1024-342-altered");
        assertThat(LossWords.furtherDown(Predictor.of(mild.link()).get().lossAgainst(mild.baseline(), 1e-4)))
                .isEmpty();
    }

    @Test
    void theTargetDrivesTheRankingOfSuggestions() {
        try (Models models = new Models("2048-1024")) {
            models.untilIdle();
            List<List<Edit>> rankings = new ArrayList<>();
            for (double fer : new double[] {1e-2, 1e-9}) {
                models.workspace.aimAt(new Target(fer, Arithmetic.FLOAT));
                PredictedLoss predictedLoss =
                        models.workspace.now().predictedLoss().orElseThrow();
                List<Suggestion> ranked =
                        predictedLoss.ranked(models.workspace.now().advisor().swaps());
                assertThat(ranked.stream()
                                .map(swap -> swap.cycleDelta()
                                        / Math.max(
                                                0.005,
                                                predictedLoss
                                                        .of(swap.edit())
                                                        .loss()
                                                        .orElseThrow()))
                                .toList())
                        .hasSizeGreaterThan(5)
                        .isSorted();
                rankings.add(ranked.stream().map(Suggestion::edit).limit(3).toList());
            }
            assertThat(rankings.get(0)).isNotEqualTo(rankings.get(1));
        }
    }

    @Test
    void aCodeOfAnotherRateExtendsThePrediction() {
        try (Models models = new Models("1024-512")) {
            models.untilIdle();
            PolarCode sparse = PolarCode.construct(1024, 40, new Design(Method.GAUSSIAN, 2));
            models.workspace.open(Opened.prepare(CodeDocument.of(sparse)), Optional.empty());
            models.untilIdle();
            double needed = models.workspace
                    .now()
                    .predictedLoss()
                    .orElseThrow()
                    .code()
                    .levelAt(0.1)
                    .orElseThrow();
            assertThat(Predictor.of(Link.of(sparse)).get().fer(needed)).isCloseTo(0.1, withinPercentage(1));
        }
    }

    @ParameterizedTest
    @CsvSource({"0.0154,0.0021,0.015 ± 0.003 dB", "-0.0004,0.001,0.000 ± 0.001 dB", "0.123,0.041,0.12 ± 0.05 dB"})
    void aMarginIsRoundedUp(double value, double margin, String text) {
        assertThat(Phrases.decibels(new Estimate(value, value - margin, value + margin)))
                .isEqualTo(text);
    }
}
