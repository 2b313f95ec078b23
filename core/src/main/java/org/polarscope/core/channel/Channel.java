package org.polarscope.core.channel;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.polarscope.core.BadInputException;
import org.polarscope.core.channel.internal.LlrDistribution;
import org.polarscope.core.internal.Excerpt;
import org.polarscope.core.internal.Internal;

/**
 * A binary-input channel that treats 0 and 1 alike. Its noise is stated in two ways. The <i>noise</i> is the channel's own
 * parameter: σ, ε or p. The <i>level</i> is what a curve is plotted against. On AWGN that is Eb/N0 in dB, which depends on
 * the rate, and on the other channels it is the noise itself.
 */
public sealed interface Channel permits AwgnChannel, DiscreteChannel {
    /** BPSK with additive white Gaussian noise. */
    Channel AWGN = new AwgnChannel();

    /** Each bit is erased with probability ε. */
    Channel ERASURE = new ErasureChannel();

    /** Each bit is inverted with probability p. */
    Channel SYMMETRIC = new SymmetricChannel();

    /** Later releases may add to it. */
    static List<Channel> all() {
        return List.of(AWGN, ERASURE, SYMMETRIC);
    }

    /** By its {@link #id}, or by its label. */
    static Channel named(String name) {
        return all().stream()
                .filter(channel -> Stream.of(channel.id(), channel.label()).anyMatch(name.strip()::equalsIgnoreCase))
                .findFirst()
                .orElseThrow(() -> new BadInputException("Unknown channel '" + Excerpt.of(name) + "'. Use one of: "
                        + all().stream().map(Channel::id).collect(Collectors.joining(", ")) + "."));
    }

    /** The name in files and on the command line. */
    String id();

    /** Such as "Erasure". */
    String label();

    /** "Eb/N0", "ε" or "p". */
    String levelName();

    /** "σ", "ε" or "p". */
    String noiseName();

    /** The title of a chart's axis, such as "Erasure probability ε". */
    String axisTitle();

    /** Whether a level is a signal-to-noise ratio in dB, so that errors get rarer as it rises. Otherwise it is the noise. */
    boolean isInDecibels();

    /** Refuses a level that the channel cannot have. */
    void checkLevel(double level);

    /** Refuses a noise that the channel cannot have. */
    void checkNoise(double noise);

    double noise(double level, Rate rate);

    double level(double noise, Rate rate);

    /** What it costs to need one level where a baseline needs another. It is positive for a loss, and in the level's unit. */
    default double loss(double level, double baselineLevel) {
        return isInDecibels() ? level - baselineLevel : baselineLevel - level;
    }

    /** In bits a use. */
    double capacity(double noise);

    /** The variance of the information that one use carries, in bits squared. */
    double dispersion(double noise);

    /** The chance that a bit sent with no code is decided wrongly. An erased one is guessed. */
    double bitErrorRate(double noise);

    /** The LLR of a 0 that is sent this many times. With no copy it is always 0. */
    @Internal
    LlrDistribution llrs(double noise, int copies);

    /** Whether a bit that arrives is always right, so that the bit channels can be worked out exactly. */
    @Internal
    boolean onlyErases();

    /** The natural logarithm of the Bhattacharyya parameter Z. */
    @Internal
    double logBhattacharyya(double noise);

    /**
     * The noise at which this channel has the Z of AWGN at an Es/N0 in dB. Curves have much the same shape against that on
     * every channel, so it is the scale on which points are spaced and interpolated.
     */
    @Internal
    double noiseAtEsN0(double esN0Db);

    /** The level of {@link #noiseAtEsN0}. */
    @Internal
    double levelAtEsN0(double esN0Db, Rate rate);

    /** The inverse of {@link #levelAtEsN0}. It is infinite for a perfect or a useless channel. */
    @Internal
    double esN0Db(double level, Rate rate);
}
