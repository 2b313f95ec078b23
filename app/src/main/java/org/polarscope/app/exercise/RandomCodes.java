package org.polarscope.app.exercise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.polarscope.app.text.Phrases;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.code.Encoder;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.construction.ErrorProbabilities;

/** Codes and words for exercises. A short length has only one best code, so each student gets one that is near it. */
final class RandomCodes {
    private static final Map<Integer, List<Integer>> RANKINGS = new ConcurrentHashMap<>();

    private RandomCodes() {}

    /** Z of each bit channel, on the erasure channel. */
    static double[] erasureProbabilities(int n, double erasure) {
        ErrorProbabilities errors = ErrorProbabilities.of(Channel.ERASURE, n, erasure);
        // An erased bit is guessed wrongly half of the time.
        return IntStream.range(0, n)
                .mapToDouble(bit -> 2 * Math.exp(errors.log(bit)))
                .toArray();
    }

    /** The indices, from that of the smallest value up. */
    static List<Integer> ascending(double[] values) {
        return IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> values[i]))
                .toList();
    }

    /** The bits, most reliable first. */
    static List<Integer> ranking(int n) {
        return RANKINGS.computeIfAbsent(n, unused -> ascending(erasureProbabilities(n, 0.5)));
    }

    /** The k best bits, after each has moved a few places in the ranking. */
    static PolarCode code(int n, int k, Random random) {
        List<Integer> ranking = ranking(n);
        double[] places = new double[n];
        for (int place = 0; place < n; place++) {
            places[ranking.get(place)] = place + random.nextDouble() * Math.max(6, n / 3.0);
        }
        return PolarCode.of(
                n,
                ascending(places).stream().limit(k).mapToInt(Integer::intValue).toArray());
    }

    static byte[] data(PolarCode code, Random random) {
        byte[] data = new byte[code.k()];
        for (int i = 0; i < data.length; i++) {
            data[i] = (byte) (random.nextBoolean() ? 1 : 0);
        }
        return data;
    }

    /** Different numbers below a limit. */
    static List<Integer> some(int count, int limit, Random random) {
        List<Integer> all = new ArrayList<>(IntStream.range(0, limit).boxed().toList());
        Collections.shuffle(all, random);
        return all.subList(0, count);
    }

    /** Whole LLRs of a random codeword, of which some have the wrong sign. Those tend to be the smaller ones. */
    static double[] llrs(PolarCode code, int wrong, Random random) {
        byte[] sent = Encoder.nonSystematic(code, data(code, random));
        List<Integer> inverted = some(wrong, code.n(), random);
        double[] llrs = new double[code.n()];
        for (int bit = 0; bit < llrs.length; bit++) {
            llrs[bit] = (1 - 2 * sent[bit]) * (inverted.contains(bit) ? -1 - random.nextInt(4) : 1 + random.nextInt(7));
        }
        return llrs;
    }

    static List<Integer> information(PolarCode code) {
        return Arrays.stream(code.information()).boxed().toList();
    }

    /** The sentence with which an exercise gives its code. */
    static String introduce(PolarCode code) {
        return "A code of length N = " + code.n() + " has the information bits " + Phrases.join(information(code), ", ")
                + ". ";
    }
}
