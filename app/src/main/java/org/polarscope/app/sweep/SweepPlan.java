package org.polarscope.app.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.polarscope.app.curves.NamedLink;
import org.polarscope.app.text.Numbers;
import org.polarscope.core.BadInputException;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.link.Link;
import org.polarscope.core.prediction.Predictor;
import org.polarscope.core.tree.DecoderProfile;
import org.polarscope.core.tree.DecoderSettings;
import org.polarscope.core.tree.setting.DecoderSetting;

/**
 * Turns a sweep's settings and the user's own codes into a list of named links: see {@link #links}. Making a plan builds
 * no code, so bad settings and too many rows are refused at once. It does not change, and any thread may use it.
 */
public final class SweepPlan {
    /** Combinations that turn out not to exist count too. */
    public static final int MAX_ROWS = 20_000;

    /** A combination that does not exist. */
    public record SkippedCombination(String name, String reason) {}

    /** A code, and the decoders to try on it. */
    record PlannedCode(SweepCode code, List<DecoderProfile> decoders) {
        /** Its link on each decoder that can take it. */
        List<Link> links(Consumer<SkippedCombination> onSkipped) {
            Link link;
            try {
                link = code.link().get();
            } catch (BadInputException e) {
                onSkipped.accept(new SkippedCombination(code.name(), String.valueOf(e.getMessage())));
                return List.of();
            }
            List<Link> links = new ArrayList<>();
            for (DecoderProfile decoder : decoders) {
                try {
                    decoder.checkLength(link.code().n());
                    link.withDecoder(decoder).checkDecoder();
                    link.withDecoder(decoder).missingCrc().ifPresent(reason -> {
                        throw new BadInputException(reason);
                    });
                    links.add(link.withDecoder(decoder));
                } catch (BadInputException e) {
                    onSkipped.accept(new SkippedCombination(
                            code.name() + " on " + decoder.label() + ", P = " + decoder.parallelism(),
                            String.valueOf(e.getMessage())));
                }
            }
            return links;
        }
    }

    private final SweepSettings settings;
    private final List<PlannedCode> codes;
    private final Channel channel;
    private final Optional<Double> fer;

    /**
     * @param given the user's own codes, which come before the family that the settings describe
     * @param base has the family's own decoder, and its channel unless the settings name one
     * @param naming gives the decoder of a name, in place of a code's own. {@link SweepDecoders#builtIn} reads no file
     */
    public SweepPlan(
            SweepSettings settings,
            List<SweepCode> given,
            Optional<Link> base,
            BiFunction<String, DecoderProfile, DecoderProfile> naming) {
        this.settings = settings;
        Optional<Channel> named = settings.text(SweepSetting.CHANNEL).map(Channel::named);
        channel = named.or(() -> base.map(Link::channel)).orElse(Channel.AWGN);
        fer = settings.number(SweepSetting.AT_FER, "The target FER").map(Predictor::checkFer);
        settings.refuse(!settings.hasFamily(), "no code is being constructed", SweepSetting.NOISE);
        settings.refuse(given.isEmpty(), "only a FILE has a baseline", SweepSetting.WITH_BASELINE);
        List<SweepCode> all = new ArrayList<>(
                given.stream().map(code -> named.map(code::on).orElse(code)).toList());
        if (fer.isPresent()
                && all.stream().anyMatch(code -> !code.link().get().channel().equals(channel))) {
            throw new BadInputException(
                    "The codes are on different channels, so the levels that they need cannot be compared. Name one with --channel.");
        }
        if (settings.hasFamily()) {
            all.addAll(ConstructedCodes.of(
                    settings, channel, base.map(Link::decoder).orElse(DecoderProfile.LOW_RATE)));
        }
        if (all.isEmpty()) {
            throw new BadInputException(
                    "There is nothing to sweep. Give a FILE, or --n, or --nr with --payload and --transmitted.");
        }
        SweepDecoders decoders = new SweepDecoders(settings, naming);
        codes = all.stream()
                .map(code -> new PlannedCode(code, decoders.inPlaceOf(code.decoder())))
                .toList();
        checkSize(size());
        for (DecoderSetting setting : DecoderSettings.all()) {
            settings.refuse(
                    codes.stream().flatMap(code -> code.decoders.stream()).noneMatch(decoder -> decoder.has(setting)),
                    "none of the decoders has a " + setting.name(),
                    SweepSetting.of(setting));
        }
    }

    static void checkSize(long rows) {
        if (rows > MAX_ROWS) {
            throw new BadInputException(
                    "A sweep can have at most " + Numbers.grouped(MAX_ROWS) + " rows, but this one has at least "
                            + Numbers.grouped(rows) + ". Take larger steps, or fewer values.");
        }
    }

    /** Refuses a channel that would change no row. */
    public void checkChannelIsUsed() {
        settings.refuse(
                fer.isEmpty() && !ConstructedCodes.followChannel(settings),
                "without --at-fer, only a construction that follows the noise depends on the channel",
                SweepSetting.CHANNEL);
    }

    /** Builds every code, which can take minutes with Tal-Vardy, and gives it on each decoder under the code's name. */
    public List<NamedLink> links(Consumer<SkippedCombination> onSkipped) {
        List<NamedLink> links = new ArrayList<>();
        for (PlannedCode planned : codes) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
            planned.links(onSkipped).forEach(link -> links.add(new NamedLink(planned.code.name(), link)));
        }
        return links;
    }

    /** The combinations of a code and a decoder, whether or not they exist. */
    public long size() {
        return codes.stream().mapToLong(code -> code.decoders.size()).sum();
    }

    /** Every decoder that is tried on some code. */
    public List<DecoderProfile> decoders() {
        return codes.stream()
                .map(PlannedCode::decoders)
                .distinct()
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    public SweepSettings settings() {
        return settings;
    }

    /** The channel of the family, and of every level that is worked out. */
    public Channel channel() {
        return channel;
    }

    /** The FER at which each row's level is wanted. */
    public Optional<Double> fer() {
        return fer;
    }

    /** Each code once, whatever its decoders, and none of them built yet. */
    public List<SweepCode> sweptCodes() {
        return codes.stream().map(PlannedCode::code).toList();
    }

    List<PlannedCode> codes() {
        return codes;
    }
}
