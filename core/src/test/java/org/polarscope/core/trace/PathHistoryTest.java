package org.polarscope.core.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.construction.Design;
import org.polarscope.core.construction.Method;
import org.polarscope.core.framing.Crc;
import org.polarscope.core.framing.Framing;
import org.polarscope.core.link.Link;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.simulation.Frame;
import org.polarscope.core.trace.internal.ListEvent;
import org.polarscope.core.tree.DecoderProfile;

class PathHistoryTest {
    private static final PolarCode CODE = PolarCode.construct(64, 36, new Design(Method.FIVE_G, 0.9));
    private static final Link LINK = Link.of(CODE)
            .withFraming(Framing.of(Crc.parse("crc6")))
            .withDecoder(DecoderProfile.FAST_SSCL.withListSize(4));

    private static PathHistory history(Link link, long index) {
        Frame frame = Frame.of(link, link.noise(1), 1, index);
        return Tracer.of(link).list().get().trace(frame.llrs(), Optional.of(frame.sent()));
    }

    private static Stream<Link> links() {
        return Stream.of(DecoderProfile.SCL, DecoderProfile.FAST_SSCL)
                .flatMap(decoder -> Stream.of(1, 2, 8).map(decoder::withListSize))
                .flatMap(decoder ->
                        Stream.of(Arithmetic.FLOAT, Arithmetic.FIXED).map(LINK.withDecoder(decoder)::withArithmetic));
    }

    /** The finalists are compared as whole codewords, so they check the marks that were followed fork by fork. */
    @ParameterizedTest
    @MethodSource("links")
    void theMarkedPathIsTheSentOneAndTheTurnsFormATree(Link link) {
        Set<Boolean> fates = new HashSet<>();
        for (int index = 0; index < 150; index++) {
            PathHistory history = history(link, index);
            List<PathDecision> turns = history.turns();
            fates.add(history.loss().isPresent());
            assertThat(history.loss().isEmpty())
                    .isEqualTo(history.finalists().stream().anyMatch(FinalPath::sent));
            for (FinalPath finalist : history.finalists()) {
                Branch branch = turns.get(turns.size() - 1).branches().get(finalist.branch());
                assertThat(branch.sent()).isEqualTo(finalist.sent());
                assertThat(branch.metric()).isEqualTo(finalist.metric());
            }
            for (int i = 1; i < turns.size(); i++) {
                PathDecision turn = turns.get(i);
                List<Branch> parents = turns.get(i - 1).branches();
                int kept = turn.kept();
                assertThat(history.turnsBy(turn.step())).isEqualTo(i + 1);
                assertThat(turn.branches().stream().filter(Branch::sent).count())
                        .isLessThan(2);
                assertThat(turn.branches())
                        .allMatch(one -> parents.get(one.parent()).kept()
                                && parents.get(one.parent()).metric() == one.before()
                                && one.kept() == (one.rank() < kept));
            }
        }
        assertThat(fates).containsExactlyInAnyOrder(true, false);
    }

    @Test
    void bothDecodersLoseTheSentPathInTheSameLeaf() {
        for (int index = 0; index < 200; index++) {
            PathHistory fast = history(LINK, index);
            PathHistory slow = history(LINK.withDecoder(DecoderProfile.SCL.withListSize(4)), index);
            assertThat(fast.loss().isPresent()).isEqualTo(slow.loss().isPresent());
            fast.loss()
                    .ifPresent(turn -> assertThat(fast.turns()
                                    .get(turn)
                                    .leaf()
                                    .contains(slow.turns()
                                            .get(slow.loss().orElseThrow())
                                            .leaf()))
                            .isTrue());
        }
    }

    @Test
    void eachSightingFindsWhatItSays() {
        for (ListEvent sighting : ListEvent.values()) {
            ListEvent.Occurrence found =
                    sighting.find(LINK.at(1, 1), 0, 5000, unused -> {}).orElseThrow();
            PathHistory history = history(LINK, found.frame());
            assertThat(history.chosen().sent()).isEqualTo(sighting != ListEvent.PRUNED);
            switch (sighting) {
                case RESCUED ->
                    assertThat(history(LINK.withDecoder(DecoderProfile.SCL.withListSize(1)), found.frame())
                                    .chosen()
                                    .sent())
                            .isFalse();
                case OVERRULED ->
                    assertThat(history.finalists().get(0).passes()).isFalse();
                case PRUNED -> assertThat(history.lossStep()).hasValue(found.step());
            }
        }
        assertThat(ListEvent.RESCUED.find(LINK.at(15, 1), 0, 500, unused -> {})).isEmpty();
    }

    @Test
    void aSightingThatCannotHappenSaysWhy() {
        assertThatThrownBy(() -> ListEvent.OVERRULED.check(LINK.withFraming(Framing.BARE)))
                .hasMessageContaining("no CRC");
        assertThatThrownBy(() -> ListEvent.RESCUED.check(LINK.withDecoder(DecoderProfile.SCL.withListSize(1))))
                .hasMessageContaining("L = 1");
        Link tiny = Link.of(PolarCode.construct(8, 2, new Design(Method.FIVE_G, 0.9)))
                .withDecoder(LINK.decoder());
        assertThatThrownBy(() -> ListEvent.PRUNED.check(tiny)).hasMessageContaining("every codeword");
    }
}
