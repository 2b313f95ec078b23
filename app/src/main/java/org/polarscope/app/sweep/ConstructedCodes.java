package org.polarscope.app.sweep;

import static org.polarscope.app.sweep.SweepSetting.CRC;
import static org.polarscope.app.sweep.SweepSetting.DESIGN_EBN0;
import static org.polarscope.app.sweep.SweepSetting.K;
import static org.polarscope.app.sweep.SweepSetting.METHOD;
import static org.polarscope.app.sweep.SweepSetting.N;
import static org.polarscope.app.sweep.SweepSetting.NOISE;
import static org.polarscope.app.sweep.SweepSetting.NR;
import static org.polarscope.app.sweep.SweepSetting.PAYLOAD;
import static org.polarscope.app.sweep.SweepSetting.RATE;
import static org.polarscope.app.sweep.SweepSetting.SIGMA;
import static org.polarscope.app.sweep.SweepSetting.TRANSMITTED;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.polarscope.app.assets.NewDocuments;
import org.polarscope.app.text.Numbers;
import org.polarscope.core.BadInputException;
import org.polarscope.core.Limits;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.construction.Construction;
import org.polarscope.core.construction.ConstructionMethod;
import org.polarscope.core.framing.Crc;
import org.polarscope.core.framing.Framing;
import org.polarscope.core.framing.NrBlock;
import org.polarscope.core.framing.NrChannel;
import org.polarscope.core.framing.RateMatching;
import org.polarscope.core.link.Link;
import org.polarscope.core.tree.DecoderProfile;

/** The codes that a sweep's settings ask for. Each is the one that {@code construct} builds from the same values. */
final class ConstructedCodes {
    private final SweepSettings settings;
    private final Channel channel;
    private final DecoderProfile decoder;
    private final Framing checked;
    private final Optional<Double> noise;
    private final Optional<Double> designEbN0;
    private final List<SweepCode> codes = new ArrayList<>();

    private ConstructedCodes(SweepSettings settings, Channel channel, DecoderProfile decoder) {
        this.settings = settings;
        this.channel = channel;
        this.decoder = decoder;
        settings.refuse(
                !channel.isInDecibels(),
                "the channel is " + channel + ", whose design takes --noise",
                SIGMA,
                DESIGN_EBN0);
        settings.refuse(
                channel.isInDecibels(), "it is the ε or p of --channel bec or bsc. On AWGN, use --sigma", NOISE);
        settings.refuse(settings.has(SIGMA), "--sigma gives the design's noise already", DESIGN_EBN0);
        checked = settings.text(CRC).map(Crc::parse).map(Framing::of).orElse(Framing.BARE);
        noise = settings.number(channel.isInDecibels() ? SIGMA : NOISE, "The design's " + channel.noiseName());
        noise.ifPresent(channel::checkNoise);
        designEbN0 = settings.number(DESIGN_EBN0, "The design's Eb/N0");
        designEbN0.ifPresent(channel::checkLevel);
    }

    /** Builds none of them yet. */
    static List<SweepCode> of(SweepSettings settings, Channel channel, DecoderProfile decoder) {
        ConstructedCodes family = new ConstructedCodes(settings, channel, decoder);
        settings.text(NR).map(NrChannel::named).ifPresentOrElse(family::addBlocks, family::addDesigns);
        return family.codes;
    }

    /** Whether any of the codes depends on the channel. */
    static boolean followChannel(SweepSettings settings) {
        return settings.hasFamily()
                && !settings.has(NR)
                && methods(settings).stream().anyMatch(ConstructionMethod::dependsOnNoise);
    }

    /** How the codes are made, which their names do not say. Empty unless the settings leave a choice. */
    static Optional<String> description(SweepSettings settings, Channel channel) {
        if (!settings.hasFamily() || settings.has(NR)) {
            return Optional.empty();
        }
        String design = settings.text(SIGMA)
                .or(() -> settings.text(NOISE))
                .map(noise -> channel.noiseName() + " = " + noise)
                .or(() -> settings.text(DESIGN_EBN0).map(db -> "Eb/N0 " + db + " dB"))
                .orElse("each code's typical noise");
        return Optional.of("Construction: "
                + methods(settings).stream().map(ConstructionMethod::label).collect(Collectors.joining(", "))
                + (followChannel(settings) ? ", for " + channel + " at " + design : "")
                + settings.text(CRC)
                        .map(crc -> ", with the CRC " + Crc.parse(crc))
                        .orElse("") + ".");
    }

    private static List<ConstructionMethod> methods(SweepSettings settings) {
        return settings.has(METHOD)
                ? settings.names(METHOD).stream()
                        .map(ConstructionMethod::named)
                        .distinct()
                        .toList()
                : List.of(ConstructionMethod.TAL_VARDY);
    }

    private void addBlocks(NrChannel kind) {
        settings.refuse(
                true,
                "the standard chooses the code and the CRC of an --nr block",
                N,
                K,
                RATE,
                METHOD,
                CRC,
                SIGMA,
                DESIGN_EBN0,
                NOISE);
        if (kind != NrChannel.PBCH && !(settings.has(PAYLOAD) && settings.has(TRANSMITTED))) {
            throw new BadInputException("A sweep of " + kind + " needs A (--payload) and E (--transmitted).");
        }
        List<Integer> payloads =
                settings.has(PAYLOAD) ? settings.integers(PAYLOAD, "A") : List.of(NrBlock.PBCH_PAYLOAD);
        List<Integer> lengths =
                settings.has(TRANSMITTED) ? settings.integers(TRANSMITTED, "E") : List.of(NrBlock.PBCH_TRANSMITTED);
        SweepPlan.checkSize((long) payloads.size() * lengths.size());
        for (int sent : lengths) {
            for (int payload : payloads) {
                Supplier<NrBlock> block = () -> new NrBlock(kind, payload, sent, 0);
                codes.add(new SweepCode(
                        kind + ", A = " + payload + ", E = " + sent,
                        Optional.of(new SweepCode.FamilyPlace("E = " + sent, "A = " + payload, kind.name())),
                        decoder,
                        () -> Link.of(block.get()).withChannel(channel),
                        () -> NewDocuments.of(block.get(), channel, OptionalDouble.empty())));
            }
        }
    }

    /** N, and the bits that are sent of it. */
    private record SentLength(int n, int sent) {
        String label() {
            return "N = " + n + (sent == n ? "" : ", E = " + sent);
        }
    }

    private void addDesigns() {
        settings.refuse(true, "it needs --nr", PAYLOAD);
        settings.refuse(settings.has(K), "--k gives the information bits already", RATE);
        settings.refuse(
                !followChannel(settings), "a fixed sequence is the same at any noise", SIGMA, DESIGN_EBN0, NOISE);
        List<ConstructionMethod> methods = methods(settings);
        List<Integer> dimensions = settings.integers(K, "k");
        List<Double> rates = settings.numbers(RATE, "The rate");
        List<SentLength> lengths = lengths();
        int given = dimensions.size() + rates.size();
        SweepPlan.checkSize(methods.size()
                * lengths.stream()
                        .mapToLong(length -> given > 0 ? given : Math.max(1, length.sent - 1L))
                        .sum());
        for (SentLength length : lengths) {
            for (ConstructionMethod method : methods) {
                dimensions.forEach(k -> add(length, k, "k = " + k, method, methods.size() > 1));
                rates.forEach(rate -> add(
                        length,
                        (int) Math.round(rate * length.sent),
                        "rate " + Numbers.plain(rate),
                        method,
                        methods.size() > 1));
                if (given == 0) {
                    IntStream.range(1, Math.max(2, length.sent))
                            .forEach(k -> add(length, k, "k = " + k, method, methods.size() > 1));
                }
            }
        }
    }

    private List<SentLength> lengths() {
        List<Integer> lengths = settings.integers(N, "N");
        List<Integer> transmitted = settings.integers(TRANSMITTED, "E");
        if (lengths.isEmpty() && transmitted.isEmpty()) {
            throw new BadInputException("A family of codes needs its lengths N (--n).");
        }
        SweepPlan.checkSize((long) lengths.size() * transmitted.size());
        if (transmitted.isEmpty()) {
            return lengths.stream().map(n -> new SentLength(n, n)).toList();
        }
        if (lengths.isEmpty()) {
            return transmitted.stream()
                    .map(sent -> new SentLength(
                            Integer.highestOneBit(2 * Math.max(2, Math.min(sent, Limits.MAX_LENGTH)) - 1), sent))
                    .toList();
        }
        return lengths.stream()
                .flatMap(n -> transmitted.stream().map(sent -> new SentLength(n, sent)))
                .toList();
    }

    private void add(SentLength length, int k, String size, ConstructionMethod method, boolean namingMethod) {
        int n = length.n;
        codes.add(new SweepCode(
                "(" + n + ", " + k + ")" + (length.sent == n ? "" : ", E = " + length.sent)
                        + (namingMethod ? ", " + method.id() : ""),
                Optional.of(new SweepCode.FamilyPlace(length.label(), size, method.label())),
                decoder,
                () -> {
                    Framing framing = framing(length, k);
                    // Finding a typical noise takes far longer than building the code, so a fixed sequence is given
                    // any.
                    return Link.construct(
                            n,
                            k,
                            method.dependsOnNoise()
                                    ? design(n, k, method, framing)
                                    : new Construction(method, channel, channel.noiseAtEsN0(0)),
                            framing);
                },
                () -> NewDocuments.of(n, k, design(n, k, method, framing(length, k)), framing(length, k))));
    }

    private Framing framing(SentLength length, int k) {
        Limits.checkDimension(length.n, k);
        Framing framing = length.sent == length.n
                ? checked
                : checked.with(RateMatching.of(length.n, length.sent, RateMatching.Mode.usual(k, length.sent)));
        framing.checkRoom(k);
        return framing;
    }

    private Construction design(int n, int k, ConstructionMethod method, Framing framing) {
        boolean estimated = method.equals(ConstructionMethod.TAL_VARDY)
                && framing.matching().isPresent()
                && !channel.onlyErases();
        return new Construction(
                estimated ? ConstructionMethod.GAUSSIAN : method,
                channel,
                noise.or(() -> designEbN0.map(framing.rate(n, k)::sigma))
                        .orElseGet(() -> Link.typicalNoise(channel, n, k, framing)));
    }
}
