package org.polarscope.app.cli;

import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.polarscope.app.text.Numbers;
import org.polarscope.core.BadInputException;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.io.CodeDocument;
import picocli.CommandLine.Option;

/** The options that choose a channel, and the points on it: Eb/N0 on AWGN, and otherwise ε or p. */
final class ChannelOptions {
    static final String CHANNEL_HELP = "awgn, bec (erasure) or bsc (symmetric). Default: the document's.";

    @Option(names = "--channel", paramLabel = "NAME", description = CHANNEL_HELP)
    private @Nullable String name;

    @Option(
            names = "--ebn0",
            paramLabel = "DB",
            description = "On awgn: the Eb/N0. A list is written 2,2.5, or start:step:stop.")
    private @Nullable String ebN0;

    @Option(
            names = "--noise",
            paramLabel = "X",
            description =
                    "On bec: the erasure probability, from 0 to 1. On bsc: the crossover probability, from 0 to 0.5. A list is written as for --ebn0.")
    private @Nullable String noise;

    /** For a command that declares the three flags itself. */
    static ChannelOptions of(@Nullable String name, @Nullable String ebN0, @Nullable String noise) {
        ChannelOptions options = new ChannelOptions();
        options.name = name;
        options.ebN0 = ebN0;
        options.noise = noise;
        return options;
    }

    /** The flag that gives a level on a channel. */
    static String flag(Channel channel) {
        return channel.isInDecibels() ? "--ebn0" : "--noise";
    }

    /** The document on the chosen channel. */
    CodeDocument applyTo(CodeDocument document) {
        return name == null ? document : document.withChannel(Channel.named(name));
    }

    /** Empty if none is given. The other kind of channel's flag is refused, and so is a level out of range. */
    List<Double> levels(Channel channel) {
        if (channel.isInDecibels() && noise != null) {
            throw new BadInputException(
                    "--noise is the ε or p of a discrete channel, but the channel is AWGN. Add --channel bec or --channel bsc, or give --ebn0 instead.");
        }
        if (!channel.isInDecibels() && ebN0 != null) {
            throw new BadInputException("--ebn0 does not apply on " + channel + ". Give its " + channel.noiseName()
                    + " with --noise, or use --channel awgn.");
        }
        String text = channel.isInDecibels() ? ebN0 : noise;
        List<Double> levels =
                text == null ? List.of() : Numbers.parseList(text, channel.isInDecibels() ? "Eb/N0" : "--noise");
        levels.forEach(channel::checkLevel);
        return levels;
    }

    /** At least one. */
    List<Double> requiredLevels(Channel channel) {
        List<Double> levels = levels(channel);
        if (levels.isEmpty()) {
            throw new BadInputException(
                    "Missing " + flag(channel) + ", the " + channel.levelName() + " of each point on " + channel + ".");
        }
        return levels;
    }

    /** For a command that works at one point. */
    OptionalDouble level(Channel channel) {
        List<Double> levels = levels(channel);
        if (levels.size() > 1) {
            throw new BadInputException(flag(channel) + " takes one value here, but has " + levels.size() + ".");
        }
        return levels.stream().mapToDouble(Double::doubleValue).findAny();
    }
}
