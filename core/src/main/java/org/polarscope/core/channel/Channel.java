package org.polarscope.core.channel;

import org.polarscope.core.channel.internal.LlrDistribution;
import org.polarscope.core.internal.Internal;

/**
 * A binary-input channel that treats 0 and 1 alike. Its noise is stated in two ways. The <i>noise</i> is the channel's own
 * parameter, which is σ on AWGN. The <i>level</i> is what a curve is plotted against, which on AWGN is Eb/N0 in dB, and
 * so depends on the rate.
 */
public sealed interface Channel permits AwgnChannel {
    /** BPSK with additive white Gaussian noise. */
    Channel AWGN = new AwgnChannel();

    /** The name in files and on the command line. */
    String id();

    /** Such as "Eb/N0". */
    String levelName();

    /** Refuses a level that the channel cannot have. */
    void checkLevel(double level);

    double noise(double level, Rate rate);

    double level(double noise, Rate rate);

    /** The LLR of a 0 that is sent this many times. With no copy it is always 0. */
    @Internal
    LlrDistribution llrs(double noise, int copies);
}
