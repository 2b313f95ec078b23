package org.polarscope.app.figure.spec;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.polarscope.app.text.Numbers;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.code.Bits;

/** Options that mean the same to many kinds of figure. */
public final class CommonOptions {
    /** One cycle, or the first and last of a range. */
    public static final FigureOption<int[]> CYCLE = FigureOption.<int[]>of(
                    "cycle",
                    text -> Numbers.parseRange(text, "--cycle"),
                    range -> Arrays.stream(range).mapToObj(String::valueOf).collect(Collectors.joining(":")))
            .withFlag(
                    "C|FIRST:LAST",
                    "the cycle or step, or a range for a GIF, --pages or numbered files. Default: 0, bare, or the end for paths and encoder.",
                    "--step");

    public static final FigureOption<Double> EBN0 = FigureOption.of("ebn0", text -> Numbers.parse(text, "Eb/N0"));

    public static final FigureOption<Channel> CHANNEL = FigureOption.of("channel", Channel::named, Channel::id)
            .withFlag(
                    "NAME",
                    "awgn, bec (erasure) or bsc (symmetric), as for error-rate and loss. Default: the document's.");

    /** On a discrete channel, what {@link #EBN0} is on AWGN. */
    public static final FigureOption<Double> NOISE = FigureOption.number("noise")
            .withFlag("X", "the erasure or crossover probability. error-rate and loss take a list, as for --ebn0.");

    public static final FigureOption<Long> SEED =
            FigureOption.of("seed", text -> Numbers.parseLong(text, "--seed")).withDefault(1L);

    public static final FigureOption<byte[]> DATA = FigureOption.<byte[]>of("data", Bits::parse, Bits::format)
            .withFlag("BITS", "the payload. By default it is made up.");

    /** Every kind that draws a code has it. The document that a figure is drawn from is already on this variant. */
    public static final FigureOption<String> VARIANT = FigureOption.of("variant", String::strip)
            .withFlag("NAME", "draw this variant of the first FILE. A saved figure follows it.");

    private CommonOptions() {}

    /** A figure at a level of a channel. It stays there if the document is later tried on another. */
    public static FigureSpec at(FigureSpec spec, Channel channel, double level) {
        return channel.isInDecibels()
                ? spec.with(EBN0, level)
                : spec.with(CHANNEL, channel).with(NOISE, level);
    }
}
