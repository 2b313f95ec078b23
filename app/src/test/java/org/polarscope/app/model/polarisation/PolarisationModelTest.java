package org.polarscope.app.model.polarisation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polarscope.app.figure.polarisation.BitChannelCapacities;
import org.polarscope.app.figure.polarisation.ChannelChoice;
import org.polarscope.app.workspace.Models;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.io.CodeDocument;

class PolarisationModelTest {
    /** Z⁻ = 2Z − Z² and Z⁺ = Z², three times from 1/2. */
    private static final double[] Z = {
        0.99609375, 0.87890625, 0.80859375, 0.31640625, 0.68359375, 0.19140625, 0.12109375, 0.00390625
    };

    @Test
    void theBestFourOfEightMakeTheTextbookCode() {
        BitChannelCapacities growth = new BitChannelCapacities(Channel.ERASURE, 0.5, 8);
        ChannelChoice choice = new ChannelChoice(growth, 4);
        assertThat(IntStream.range(0, 8)
                        .mapToDouble(bit -> 1 - growth.capacity(3, bit))
                        .toArray())
                .isEqualTo(Z);
        assertThat(IntStream.range(0, 8).filter(choice::has)).containsExactly(3, 5, 6, 7);
        assertThat(IntStream.range(0, 8).map(choice::bitAt)).containsExactly(0, 1, 2, 4, 3, 5, 6, 7);
        assertThat(choice.describe()).contains("rate 0.500, at the capacity 0.500", "ΣZ = 0.6328", "ΣZ/2 = 0.3164");
        assertThat(growth.unpolarised(3)).isEqualTo(0.75);
    }

    @Test
    void theLargestCodeWithABoundOfATenthHas699Bits() {
        BitChannelCapacities growth = new BitChannelCapacities(Channel.ERASURE, 0.2, 1024);
        assertThat(new ChannelChoice(growth, 699).describe())
                .contains("rate 0.683, below the capacity 0.800", "ΣZ = 0.09");
        assertThat(new ChannelChoice(growth, 700).describe()).contains("ΣZ = 0.10");
    }

    @ParameterizedTest
    @CsvSource({"bec, 0", "bec, 0.3", "bec, 1", "bsc, 0", "bsc, 0.05", "bsc, 0.5", "awgn, 0.8"})
    void theCodeThatOpensIsTheOneThatIsColoured(String name, double noise) {
        try (Models models = new Models("8-3")) {
            PolarisationModel model = new PolarisationModel(models.background);
            model.channel.set(Channel.named(name));
            model.noise.set(noise);
            model.grow(1);
            model.choose(1);
            model.grow(1);
            model.grow(1);
            models.until(() -> model.scene().get().choice().k() == 4);
            ChannelChoice shown = model.scene().get().choice();
            CodeDocument document = model.code().get();
            assertThat(document.code().information())
                    .isEqualTo(IntStream.range(0, 16).filter(shown::has).toArray());
            assertThat(document.link().channel()).isEqualTo(Channel.named(name));
            assertThat(document.noise()).isEqualTo(noise);
            assertThat(IntStream.range(0, 16)
                                    .mapToDouble(bit -> shown.growth().capacity(4, bit))
                                    .sum()
                            / 16)
                    .isCloseTo(Channel.named(name).capacity(noise), Offset.offset(2e-3));
            assertThatThrownBy(() -> model.choose(17)).hasMessage("k must be from 0 to N = 16, but is 17.");
        }
    }
}
