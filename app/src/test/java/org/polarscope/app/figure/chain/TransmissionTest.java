package org.polarscope.app.figure.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.polarscope.app.assets.Samples;
import org.polarscope.core.framing.Role;
import org.polarscope.core.framing.Stage;

class TransmissionTest {
    private static final List<String> SAMPLES =
            List.of("5g-pbch", "5g-dci", "5g-uci-shortened", "5g-uci-parity", "16-8-list");

    @Test
    void copiesHoldTheFollowedValueAndSumsAddUpToIt() {
        for (String sample : SAMPLES) {
            Transmission sent = Transmission.random(Samples.open(sample).link(), 5);
            List<Stage> stages = sent.stages();
            for (int row = 0; row < stages.size(); row++) {
                for (int bit = 0; bit < sent.length(row); bit++) {
                    Transmission.Trail trail = sent.follow(new Transmission.BitAddress(row, bit));
                    byte value = stages.get(row).bits()[bit];
                    for (int other = 0; other < stages.size(); other++) {
                        byte[] bits = stages.get(other).bits();
                        assertThat(trail.copies().get(other).stream().allMatch(copy -> bits[copy] == value))
                                .isTrue();
                    }
                    if (row > sent.codeRow()) {
                        byte[] u = stages.get(sent.codeRow()).bits();
                        assertThat(trail.sums().get(sent.codeRow()).stream()
                                                .map(term -> u[term])
                                                .sum()
                                        % 2)
                                .isEqualTo(value);
                    }
                }
            }
        }
    }

    @Test
    void theWordsSayWhatIsRepeatedAndWhatIsNotSent() {
        Transmission pbch = Transmission.random(Samples.open("5g-pbch").link(), 1);
        assertThat(pbch.describe(pbch.follow(new Transmission.BitAddress(4, 0))))
                .endsWith("sum of 56 unfrozen bits of u. It is sent at 0, 512.");
        Transmission uci = Transmission.random(Samples.open("5g-uci-shortened").link(), 1);
        assertThat(uci.describe(uci.follow(new Transmission.BitAddress(3, 127))))
                .contains("always 0")
                .endsWith("It is not sent.");
        assertThat(uci.role(new Transmission.BitAddress(1, uci.length(0)))).contains(Role.CRC);
        assertThatThrownBy(() -> uci.follow(new Transmission.BitAddress(0, 64)))
                .hasMessageContaining("payload has 64 bits");
    }
}
