package org.polarscope.app.curves;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.construction.Construction;
import org.polarscope.core.construction.ConstructionMethod;
import org.polarscope.core.framing.Framing;
import org.polarscope.core.link.Link;
import org.polarscope.core.prediction.Predictor;

class RoundProbabilitiesTest {
    @ParameterizedTest
    @CsvSource({
        "bec, 8, 4",
        "bec, 128, 64",
        "bec, 1024, 512",
        "bec, 1024, 1",
        "bec, 64, 64",
        "bec, 2048, 1723",
        "bsc, 8, 4",
        "bsc, 128, 64",
        "bsc, 1024, 512",
        "bsc, 1024, 100",
        "bsc, 1024, 1",
        "bsc, 64, 64",
        "bsc, 2048, 1723"
    })
    void roundPointsRunFromTheShoulderToJustPastTheUsualTarget(String name, int n, int k) {
        Channel channel = Channel.named(name);
        Link link = Link.construct(
                n,
                k,
                new Construction(
                        ConstructionMethod.BHATTACHARYYA, channel, Link.typicalNoise(channel, n, k, Framing.BARE)),
                Framing.BARE);
        List<Double> points = PointChooser.points(link, link);
        Predictor predictor = Predictor.of(link).get();
        assertThat(points)
                .hasSizeBetween(4, 14)
                .doesNotHaveDuplicates()
                .isSortedAccordingTo(Comparator.reverseOrder())
                .allMatch(
                        point -> BigDecimal.valueOf(point).stripTrailingZeros().precision() <= 4);
        assertThat(predictor.fer(points.get(0))).isGreaterThan(0.03);
        assertThat(predictor.fer(points.get(points.size() - 1))).isBetween(5e-6, 1e-4);
        assertThat(PointChooser.deeper(link))
                .startsWith(points.toArray(Double[]::new))
                .hasSize(points.size() + 1);
    }
}
