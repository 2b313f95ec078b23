package org.polarscope.core.simulation;

import java.util.List;
import java.util.Locale;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.code.Edit;
import org.polarscope.core.construction.Construction;
import org.polarscope.core.construction.ConstructionMethod;
import org.polarscope.core.framing.Crc;
import org.polarscope.core.framing.Framing;
import org.polarscope.core.link.Link;
import org.polarscope.core.tree.DecoderProfile;

/**
 * Times the close calls on the 5G (1024, 512) code with crc16 and L = 8, and sets each result beside that of decoding
 * every frame. The argument is the baseline's errors.
 */
public final class CloseCallsBenchmark {
    private CloseCallsBenchmark() {}

    public static void main(String[] args) throws InterruptedException {
        Link link = Link.construct(
                        1024,
                        512,
                        new Construction(ConstructionMethod.FIVE_G, Channel.AWGN, 0.8),
                        Framing.of(Crc.CRC16))
                .withDecoder(DecoderProfile.FAST_SSCL);
        try (Simulator simulator = Simulator.sharingCounts(2)) {
            long start = System.nanoTime();
            CloseCalls calls = CloseCalls.near(link, 1e-3, 1, simulator).orElseThrow();
            System.out.printf(
                    Locale.ROOT,
                    "Level %s dB, found in %.1f s%n",
                    calls.baseline().level(),
                    since(start));
            start = System.nanoTime();
            calls.simulate(new StopRule(Long.parseLong(args[0]), Long.MAX_VALUE), simulator, progress -> true);
            System.out.printf(
                    Locale.ROOT,
                    "%d errors in %d frames, %.1f s, %d kB kept%n",
                    calls.errors(),
                    calls.frames(),
                    since(start),
                    calls.bytes() / 1000);
            for (Edit edit : List.of(
                    new Edit(List.of(127), List.of(833)),
                    new Edit(List.of(775), List.of(369)),
                    new Edit(List.of(127, 343, 359, 567, 775), List.of(369, 651, 688, 792, 833)))) {
                start = System.nanoTime();
                MeasuredLoss quick = calls.measure(link.code().apply(edit), simulator, unused -> {});
                double seconds = since(start);
                start = System.nanoTime();
                double noise = calls.baseline().noise();
                Link edited = link.apply(edit);
                Tally all = simulator.measure(
                        edited.at(edited.level(noise), 1), new StopRule(Long.MAX_VALUE, calls.frames()));
                System.out.printf(
                        Locale.ROOT,
                        "%s%n  %.1f%% decoded in %.2f s: ratio %s, loss %s%n  every frame in %.1f s: ratio %.4f%n",
                        edit,
                        100.0 * quick.decoded() / quick.frames(),
                        seconds,
                        quick.ratio(),
                        quick.loss(),
                        since(start),
                        (double) all.frameErrors() / calls.errors());
            }
        }
    }

    private static double since(long start) {
        return (System.nanoTime() - start) / 1e9;
    }
}
