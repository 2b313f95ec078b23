package org.polarscope.app.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.polarscope.app.assets.NewDocuments;
import org.polarscope.core.BadInputException;
import org.polarscope.core.Limits;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.channel.Rate;
import org.polarscope.core.construction.Construction;
import org.polarscope.core.construction.ConstructionMethod;
import org.polarscope.core.framing.Crc;
import org.polarscope.core.framing.Framing;
import org.polarscope.core.framing.NrBlock;
import org.polarscope.core.framing.NrChannel;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.link.Link;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Build a code and print its document.")
final class ConstructCommand extends Subcommand {
    @Option(
            names = "--n",
            paramLabel = "N",
            description =
                    "The length, a power of two from 2 to 65536. With --transmitted, the default is the next one.")
    private @Nullable Integer length;

    @Option(names = "--k", paramLabel = "K", description = "The number of information bits, including any CRC's.")
    private @Nullable Integer dimension;

    @Mixin
    private FramingOptions framingOptions = new FramingOptions();

    @Option(
            names = "--method",
            paramLabel = "METHOD",
            description = "tal-vardy (default), gaussian, bhattacharyya, 5g, beta or reed-muller.")
    private @Nullable String method;

    @Option(
            names = "--channel",
            paramLabel = "NAME",
            description = "awgn (default), bec (erasure) or bsc (symmetric). The document keeps it.")
    private @Nullable String channelName;

    @Option(
            names = "--noise",
            paramLabel = "X",
            description =
                    "The design noise of --channel: the erasure probability, the crossover probability, or sigma.")
    private @Nullable Double noise;

    @Option(names = "--sigma", paramLabel = "S", description = "On awgn: the design noise level.")
    private @Nullable Double sigma;

    @Option(names = "--design-ebn0", paramLabel = "DB", description = "On awgn: the design Eb/N0, instead of --sigma.")
    private @Nullable Double ebN0Db;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "Write the document to this file.")
    private @Nullable Path output;

    @Override
    void run() {
        if (sigma != null && ebN0Db != null) {
            throw new BadInputException("Give either --sigma or --design-ebn0, not both.");
        }
        if (!channel().isInDecibels() && (sigma != null || ebN0Db != null)) {
            throw new BadInputException((sigma != null ? "--sigma" : "--design-ebn0") + " does not apply on "
                    + channel() + ". Give its " + channel().noiseName() + " with --noise.");
        }
        if (noise != null && channelName == null) {
            throw new BadInputException(
                    "--noise needs --channel bec or --channel bsc, to say whether it is ε or p. On AWGN, use --sigma.");
        }
        unused().when(sigma != null || ebN0Db != null, "the design's noise is given already", "--noise");
        unused().when(output != null, "the document goes to the file", "--json");
        emit(framingOptions.block().map(this::standard).orElseGet(this::designed), output);
    }

    private CodeDocument standard(NrBlock block) {
        if (length != null || dimension != null || method != null) {
            throw new BadInputException(
                    "The standard chooses N, k and the frozen bits of an --nr block, so leave out --n, --k and --method.");
        }
        unused().when(block.channel() != NrChannel.DCI, "only a DCI has an RNTI", "--rnti");
        return NewDocuments.of(
                block,
                channel(),
                noise(Link.of(block.code()).withFraming(Framing.of(block)).rate()));
    }

    private CodeDocument designed() {
        int n = Optional.ofNullable(length)
                .or(framingOptions::length)
                .orElseThrow(() -> new BadInputException("Missing --n, the code's length."));
        int k = Optional.ofNullable(dimension)
                .orElseThrow(() -> new BadInputException("Missing --k, the number of information bits."));
        Limits.checkDimension(n, k);
        Framing framing = framingOptions.framing(n, k);
        framing.crc().flatMap(Crc::doubt).ifPresent(this::warn);
        if (framing.isConvolved()) {
            err().println("note: the convolution's bits are " + framing.convolution() + ", with c0 on the left.");
        }
        unused().when(framing.matching().isEmpty(), "all N bits are sent", "--rate-matching");
        framing.checkRoom(k);
        // The erasure channel is worked out exactly, with rate matching too.
        boolean estimated = framing.matching().isPresent() && !channel().equals(Channel.ERASURE);
        ConstructionMethod chosen = method != null
                ? ConstructionMethod.named(method)
                : estimated ? ConstructionMethod.GAUSSIAN : ConstructionMethod.TAL_VARDY;
        if (chosen.equals(ConstructionMethod.TAL_VARDY) && estimated) {
            err().println("note: with rate matching, the Gaussian approximation stands in for tal-vardy.");
            chosen = ConstructionMethod.GAUSSIAN;
        }
        OptionalDouble given = noise(framing.rate(n, k));
        Construction design =
                new Construction(chosen, channel(), given.orElseGet(() -> Link.typicalNoise(channel(), n, k, framing)));
        if (given.isEmpty()) {
            err().println("note: no noise level given; using " + new LevelColumns(channel()).noise(design.noise())
                    + (chosen.dependsOnNoise() ? "." : " for bounds."));
        }
        return NewDocuments.of(n, k, design, framing);
    }

    private Channel channel() {
        return channelName == null ? Channel.AWGN : Channel.named(channelName);
    }

    private OptionalDouble noise(Rate rate) {
        if (noise != null) {
            return OptionalDouble.of(noise);
        }
        return sigma != null
                ? OptionalDouble.of(sigma)
                : ebN0Db != null ? OptionalDouble.of(rate.sigma(ebN0Db)) : OptionalDouble.empty();
    }
}
