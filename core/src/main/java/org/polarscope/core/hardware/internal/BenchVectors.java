package org.polarscope.core.hardware.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.channel.Rate;
import org.polarscope.core.code.Bits;
import org.polarscope.core.framing.Framing;
import org.polarscope.core.link.Link;
import org.polarscope.core.machine.Machine;
import org.polarscope.core.program.Program;
import org.polarscope.core.simulation.Frame;

/** The frames of the exported bench, and what the machine decodes them to. */
final class BenchVectors {
    /** Around the noise at which the code starts to fail. */
    private static final double[] NOISE = {0.5, 0.9, 1.1, 1.6};

    private static final double SATURATING_GAIN = 1000;

    private final DecoderDesign design;
    private final Program program;
    private final List<double[]> frames = new ArrayList<>();

    BenchVectors(DecoderDesign design, Link link, double noise) {
        this.design = design;
        program = Program.of(link.code(), design.profile());
        Channel channel = link.channel();
        Link bare = link.withFraming(Framing.BARE);
        for (double scale : NOISE) {
            frames.add(Frame.of(bare, scaled(channel, noise, scale), 1, frames.size())
                    .llrs());
        }
        frames.add(Arrays.stream(Frame.of(bare, noise, 1, frames.size()).llrs())
                .map(llr -> SATURATING_GAIN * llr)
                .toArray());
    }

    /** On a discrete channel, the noise whose Z is that of a σ scaled so. */
    private static double scaled(Channel channel, double noise, double scale) {
        return channel.isInDecibels()
                ? scale * noise
                : channel.noiseAtEsN0(channel.esN0Db(noise, Rate.UNCODED) - 20 * Math.log10(scale));
    }

    int count() {
        return frames.size();
    }

    /** A line for each load. */
    String llrs() {
        return frames.stream()
                .flatMap(frame -> loads(design, frame).stream())
                .map(word -> hex(word, DecoderDesign.LOAD * design.arithmetic().channelBits()))
                .collect(Collectors.joining());
    }

    String codewords() {
        return frames.stream()
                .map(frame -> new Machine(program, design.arithmetic(), frame).finish())
                .map(bits -> hex(
                        new BigInteger(
                                new StringBuilder(Bits.format(bits)).reverse().toString(), 2),
                        bits.length))
                .collect(Collectors.joining());
    }

    /** The values of {@code load_llrs}, by address. */
    static List<BigInteger> loads(DecoderDesign design, double[] llrs) {
        int bits = design.arithmetic().channelBits();
        List<BigInteger> words = new ArrayList<>();
        for (int first = 0; first < llrs.length; first += DecoderDesign.LOAD) {
            BigInteger word = BigInteger.ZERO;
            for (int i = Math.min(llrs.length, first + DecoderDesign.LOAD) - 1; i >= first; i--) {
                word = word.shiftLeft(bits)
                        .or(BigInteger.valueOf((int) design.arithmetic().quantise(llrs[i]) & ((1 << bits) - 1)));
            }
            words.add(word);
        }
        return words;
    }

    private static String hex(BigInteger value, int bits) {
        String digits = value.toString(16);
        return "0".repeat(bits / 4 - digits.length()) + digits + "\n";
    }
}
