package org.polarscope.core.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.construction.Construction;
import org.polarscope.core.construction.ConstructionMethod;
import org.polarscope.core.framing.Framing;
import org.polarscope.core.link.Link;
import org.polarscope.core.tree.DecoderProfile;

class TracerTest {
    private static final Link LINK =
            Link.construct(16, 8, Construction.typical(ConstructionMethod.GAUSSIAN, Channel.AWGN, 16, 8), Framing.BARE);
    private static final double[] LLRS = {1, -2, 3, 0.5, 2, 2, -1, 4, -3, 1.5, 0.25, -0.75, 2.5, -1.25, 3.5, 5};

    @Test
    void aDecoderWithOnePathHasAMachineAndNoList() {
        Tracer tracer = Tracer.of(LINK);
        assertThat(tracer.machine().get().load(LLRS).finish())
                .isEqualTo(LINK.decode(LLRS).codeword());
        assertThat(tracer.list().reason()).contains("The low-rate decoder has one path.");
    }

    @Test
    void aListHasItsPathsAndNoMachine() {
        Link link = LINK.withDecoder(DecoderProfile.FAST_SSCL.withListSize(4));
        Tracer tracer = Tracer.of(link);
        PathHistory history =
                tracer.list().get().trace(LLRS, Optional.of(link.decode(LLRS).codeword()));
        assertThat(history.finalists()).hasSize(4);
        assertThat(history.chosen().sent()).isTrue();
        assertThat(tracer.machine().reason().orElseThrow()).contains("do not cover list decoders such as fast-sscl");
    }
}
