package org.polarscope.core.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.code.Edit;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.construction.Construction;
import org.polarscope.core.construction.ConstructionMethod;
import org.polarscope.core.construction.Design;
import org.polarscope.core.construction.Method;
import org.polarscope.core.framing.Crc;
import org.polarscope.core.framing.Framing;
import org.polarscope.core.link.Link;
import org.polarscope.core.link.Trial;
import org.polarscope.core.tree.DecoderProfile;

/**
 * Counts how often the close calls' intervals miss what full paired simulation finds on another seed. The test runs a
 * short version. As a program its arguments are N, the number of seeds, and each baseline's errors.
 */
public final class CloseCallsCoverage {
    /** @param sampled the share of the frames that was decoded again */
    record Misses(int intervals, int ratios, int losses, double sampled) {}

    private CloseCallsCoverage() {}

    public static void main(String[] args) throws InterruptedException {
        int n = Integer.parseInt(args[0]);
        for (int size : new int[] {2, 8, 32}) {
            for (Framing framing : List.of(Framing.BARE, Framing.of(Crc.CRC6), Framing.of(Crc.CRC11))) {
                System.out.println("L = " + size + ", " + framing.crcBits() + " CRC bits: "
                        + count(link(n, size, framing), 5e-3, Integer.parseInt(args[1]), Integer.parseInt(args[2])));
            }
        }
    }

    static Link link(int n, int listSize, Framing framing) {
        return Link.construct(n, n / 2, new Construction(ConstructionMethod.FIVE_G, Channel.AWGN, 0.75), framing)
                .withDecoder(DecoderProfile.FAST_SSCL.withListSize(listSize));
    }

    /** One swap at the border, one that lowers the minimum distance, four swaps, and one more information bit. */
    static List<PolarCode> edits(PolarCode code) {
        List<Integer> order = Arrays.stream(new Design(Method.FIVE_G, 0.75).order(code.n()))
                .boxed()
                .toList();
        int k = code.k();
        int lightest =
                Arrays.stream(code.information()).map(Integer::bitCount).min().orElseThrow();
        int lighter = order.stream()
                .skip(k)
                .filter(bit -> Integer.bitCount(bit) < lightest)
                .findFirst()
                .orElseThrow();
        return Stream.of(
                        new Edit(order.subList(k - 1, k), order.subList(k, k + 1)),
                        new Edit(order.subList(k - 1, k), List.of(lighter)),
                        new Edit(order.subList(k - 4, k), order.subList(k, k + 4)),
                        new Edit(List.of(), order.subList(k, k + 1)))
                .map(code::apply)
                .toList();
    }

    /** The truth has 30 times a seed's errors. A loss is checked where the ratio is under 2, against two full curves. */
    static Misses count(Link link, double fer, int seeds, int errors) throws InterruptedException {
        try (Simulator simulator = Simulator.sharingCounts(2)) {
            Trial point = CloseCalls.near(link, fer, 0, simulator).orElseThrow().baseline();
            StopRule thorough = new StopRule(Long.MAX_VALUE, (long) (30 * errors / fer));
            double reference = simulator.measure(point, thorough).fer().value();
            List<PolarCode> edits = edits(link.code());
            double[] ratios = new double[edits.size()];
            double[] losses = new double[edits.size()];
            for (int i = 0; i < edits.size(); i++) {
                Link edited = link.withCode(edits.get(i));
                double level = edited.level(point.noise());
                double own =
                        simulator.measure(edited.at(level, 0), thorough).fer().value();
                ratios[i] = own / reference;
                losses[i] = Double.NaN;
                if (ratios[i] < 2) {
                    double step = Math.copySign(0.15, ratios[i] - 1);
                    double further = simulator
                            .measure(edited.at(level + step, 0), thorough)
                            .fer()
                            .value();
                    losses[i] = level + step * Math.log(reference / own) / Math.log(further / own) - point.level();
                }
            }
            int[] misses = new int[2];
            double sampled = 0;
            for (int seed = 1; seed <= seeds; seed++) {
                CloseCalls calls = CloseCalls.of(link.at(point.level(), seed));
                calls.simulate(new StopRule(errors, Long.MAX_VALUE), simulator, progress -> true);
                for (int i = 0; i < edits.size(); i++) {
                    MeasuredLoss result = calls.measure(edits.get(i), simulator, unused -> {});
                    double loss = losses[i];
                    misses[0] += misses(result.ratio(), ratios[i]) ? 1 : 0;
                    misses[1] += result.loss()
                                    .filter(interval -> misses(interval, loss))
                                    .isPresent()
                            ? 1
                            : 0;
                    sampled += (double) result.decoded() / result.frames();
                }
            }
            return new Misses(seeds * edits.size(), misses[0], misses[1], sampled / seeds / edits.size());
        }
    }

    private static boolean misses(Estimate interval, double truth) {
        return truth < interval.lower() || truth > interval.upper();
    }
}
