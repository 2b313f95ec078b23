package org.polarscope.core.io.internal.documents;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.polarscope.core.BadInputException;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.code.Edit;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.framing.Framing;
import org.polarscope.core.io.internal.files.JsonValue;
import org.polarscope.core.link.CountsKey;
import org.polarscope.core.link.Link;
import org.polarscope.core.link.Trial;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.simulation.Experiment;
import org.polarscope.core.simulation.Failures;
import org.polarscope.core.simulation.PassCount;
import org.polarscope.core.simulation.PointCount;
import org.polarscope.core.simulation.Tally;
import org.polarscope.core.tree.DecoderProfile;

/**
 * Simulated counts as a document holds them, by curve. Under "counts" are those of its code or baseline on its decoder.
 * The rest are under "otherCounts", each with its own code and decoder, so that an edit neither inherits a curve nor
 * destroys one. A curve whose fingerprint does not fit is not used, and is kept under "setAsideCounts" in case it fits again.
 */
public record Measurements(Link link, PolarCode baseline) {
    /** Enough failed frames to pair two curves to about 0.002 dB. */
    private static final int MAX_LISTED = 4096;

    private record CurveKey(CountsKey counts, long seed) {}

    /**
     * The counts that a document holds.
     *
     * @param own those of the code or its baseline, on the document's decoder
     * @param setAside the curves that were measured on something other than what the document now says
     */
    public record SavedCounts(Map<Experiment, Tally> own, Map<Trial, PointCount> all, List<JsonNode> setAside) {}

    public SavedCounts read(JsonValue root) {
        SavedCounts saved = new SavedCounts(new LinkedHashMap<>(), new LinkedHashMap<>(), new ArrayList<>());
        for (String key : List.of("setAsideCounts", "otherCounts", "counts")) {
            for (JsonValue curve : root.optional(key).map(JsonValue::items).orElse(List.of())) {
                measuredOn(curve)
                        .ifPresentOrElse(
                                measured -> points(curve, measured)
                                        .forEach((trial, count) -> take(curve, trial, count, saved)),
                                () -> saved.setAside.add(curve.node()));
            }
        }
        return saved;
    }

    private static void take(JsonValue curve, Trial trial, PointCount count, SavedCounts saved) {
        Link measured = trial.link();
        saved.all.put(trial, count);
        if (curve.optional("of").isPresent()
                && measured.channel().equals(Channel.AWGN)
                && measured.listing() == Link.ListUse.PLAIN) {
            saved.own.put(
                    new Experiment(
                            measured.codeInContext(),
                            measured.decoder(),
                            measured.arithmetic(),
                            trial.level(),
                            trial.seed()),
                    count.tally());
        }
    }

    /** Empty if the curve's fingerprint does not fit. Earlier releases wrote none, and their counts are taken on trust. */
    private Optional<Link> measuredOn(JsonValue curve) {
        Optional<String> fingerprint = curve.optional("fingerprint").map(JsonValue::text);
        if (fingerprint.isEmpty()) {
            return Optional.of(statedBy(curve));
        }
        long seed = curve.required("seed").longInteger();
        try {
            return Optional.of(statedBy(curve))
                    .filter(stated -> CountsFingerprint.of(stated, seed).equals(fingerprint.get()));
        } catch (BadInputException noLongerALink) {
            return Optional.empty();
        }
    }

    private Link statedBy(JsonValue curve) {
        Link stated = curve.optional("of").map(this::named).orElseGet(() -> other(curve));
        return stated.withArithmetic(
                Arithmetic.parse(curve.required("arithmetic").text()));
    }

    private Link named(JsonValue role) {
        return switch (role.text()) {
            case "code" -> link;
            case "baseline" -> link.withCode(baseline);
            default -> throw role.wrong("\"code\" or \"baseline\"");
        };
    }

    private Link other(JsonValue curve) {
        PolarCode code = curve.optional("n")
                .map(n ->
                        PolarCode.of(n.integer(), curve.required("information").integers()))
                .orElseGet(() -> link.code()
                        .apply(Edit.toggling(
                                link.code(), curve.required("changedBits").integers())));
        Framing framing = FramingJson.read(curve, code.n());
        framing.check(code);
        return Link.of(code)
                .withFraming(framing)
                .withChannel(ChannelJson.read(curve))
                .withDecoder(curve.optional("decoder").map(ProfileJson::parse).orElse(DecoderProfile.LOW_RATE))
                .withListing(
                        curve.optional("listing").map(Measurements::listing).orElse(Link.ListUse.PLAIN));
    }

    public void write(Map<Trial, PointCount> counts, ObjectNode root) {
        Map<CurveKey, ArrayNode> lines = new HashMap<>();
        counts.forEach((trial, count) -> write(
                trial,
                count,
                lines.computeIfAbsent(
                                new CurveKey(trial.link().countsKey(), trial.seed()),
                                line -> begin(trial.link(), trial.seed(), root))
                        .addObject()));
    }

    private static Link.ListUse listing(JsonValue name) {
        return Arrays.stream(Link.ListUse.values())
                .filter(listing -> name(listing).equals(name.text()))
                .findFirst()
                .orElseThrow(() -> name.wrong("\"adaptive\" or \"ml-bound\""));
    }

    private static String name(Link.ListUse listing) {
        return listing.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static Map<Trial, PointCount> points(JsonValue curve, Link link) {
        Map<Trial, PointCount> counts = new LinkedHashMap<>();
        for (JsonValue point : curve.required("points").items()) {
            Tally tally = new Tally(
                    point.required("frames").longInteger(),
                    point.required("frameErrors").longInteger(),
                    point.required("bitErrors").longInteger(),
                    point.required("squaredBitErrors").longInteger());
            Failures failures = point.optional("failed")
                    .map(failed -> failures(failed, tally))
                    .orElseGet(() -> PointCount.of(tally).failures());
            PassCount passes = point.optional("passes")
                    .map(json -> new PassCount(
                            json.required("among").longInteger(),
                            json.required("extra").longInteger()))
                    .orElse(PassCount.NONE);
            counts.put(
                    link.at(
                            point.required(ChannelJson.levelKey(link.channel())).number(),
                            curve.required("seed").longInteger()),
                    new PointCount(tally, failures, passes));
        }
        return counts;
    }

    private static Failures failures(JsonValue failed, Tally tally) {
        JsonValue gaps = failed.required("gaps");
        long[] frames;
        try {
            frames = Pattern.compile(" ")
                    .splitAsStream(gaps.text())
                    .filter(gap -> !gap.isEmpty())
                    .mapToLong(Long::parseLong)
                    .toArray();
        } catch (NumberFormatException e) {
            throw gaps.wrong("whole numbers apart by spaces");
        }
        Arrays.parallelPrefix(frames, Long::sum);
        return Failures.of(
                tally.frames(), tally.frameErrors(), failed.required("among").longInteger(), frames);
    }

    private ArrayNode begin(Link measured, long seed, ObjectNode root) {
        PolarCode code = measured.code();
        Arithmetic arithmetic = measured.arithmetic();
        PolarCode edited = link.code();
        ObjectNode curve;
        Link stated = measured;
        if ((code.equals(edited) || code.equals(baseline))
                && measured.sharesCountsWith(link.withCode(code).withArithmetic(arithmetic))) {
            curve = root.withArrayProperty("counts").addObject().put("of", code.equals(edited) ? "code" : "baseline");
            stated = link.withCode(code).withArithmetic(arithmetic);
        } else {
            curve = root.withArrayProperty("otherCounts").addObject();
            if (code.n() == edited.n()) {
                Arrays.stream(Edit.between(edited, code).bits()).forEach(curve.putArray("changedBits")::add);
            } else {
                Arrays.stream(code.information())
                        .forEach(curve.put("n", code.n()).putArray("information")::add);
            }
            FramingJson.write(measured.framing(), curve);
            ChannelJson.write(measured.channel(), curve);
            if (measured.listing() != Link.ListUse.PLAIN) {
                curve.put("listing", name(measured.listing()));
            }
            if (measured.hasTies() || !measured.decoder().decidesAsSc()) {
                curve.set("decoder", ProfileJson.toJson(measured.decoder().untimed()));
            }
        }
        return curve.put("arithmetic", arithmetic.toString())
                .put("seed", seed)
                .put("fingerprint", CountsFingerprint.of(stated, seed))
                .putArray("points");
    }

    private static void write(Trial trial, PointCount count, ObjectNode point) {
        point.put(ChannelJson.levelKey(trial.link().channel()), trial.level())
                .put("frames", count.tally().frames())
                .put("frameErrors", count.tally().frameErrors())
                .put("bitErrors", count.tally().bitErrors())
                .put("squaredBitErrors", count.tally().squaredBitErrors());
        if (count.passes().frames() > 0) {
            point.putObject("passes")
                    .put("among", count.passes().frames())
                    .put("extra", count.passes().extra());
        }
        Failures listed = count.failures().listing(MAX_LISTED);
        if (listed.knownFrames() > 0) {
            long[] frames = listed.failed();
            point.putObject("failed")
                    .put("among", listed.knownFrames())
                    .put(
                            "gaps",
                            IntStream.range(0, frames.length)
                                    .mapToObj(i -> String.valueOf(frames[i] - (i == 0 ? 0 : frames[i - 1])))
                                    .collect(Collectors.joining(" ")));
        }
    }
}
