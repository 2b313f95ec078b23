package org.polarscope.core.io;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.polarscope.core.BadInputException;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.construction.Construction;
import org.polarscope.core.construction.ConstructionMethod;
import org.polarscope.core.construction.Design;
import org.polarscope.core.construction.Method;
import org.polarscope.core.framing.Crc;
import org.polarscope.core.framing.Framing;
import org.polarscope.core.internal.Excerpt;
import org.polarscope.core.internal.Internal;
import org.polarscope.core.io.internal.files.Inputs;
import org.polarscope.core.link.Link;
import org.polarscope.core.link.Trial;
import org.polarscope.core.simulation.Experiment;
import org.polarscope.core.simulation.PointCount;
import org.polarscope.core.simulation.Tally;
import org.polarscope.core.tree.DecoderProfile;

/** A code with the work around it. Everything but the code is optional. */
public final class CodeDocument {
    private static final int MAX_ANNOTATIONS = 99;
    private static final int MAX_VARIANTS = 200;

    /** Changed only between being copied and being given to a new document. */
    private static final class Parts {
        PolarCode code;
        PolarCode baseline;
        String name = "";
        String description = "";
        Optional<Construction> construction = Optional.empty();
        Channel channel = Channel.AWGN;
        Optional<DecoderProfile> decoder = Optional.empty();
        Framing framing = Framing.BARE;
        List<Annotation> annotations = List.of();
        List<Variant> variants = List.of();
        Map<String, JsonNode> figures = Map.of();
        Optional<JsonNode> chart = Optional.empty();
        List<JsonNode> setAsideCounts = List.of();
        Map<Experiment, Tally> counts = Map.of();
        Map<Trial, PointCount> allCounts = Map.of();

        Parts(PolarCode code, PolarCode baseline) {
            this.code = code;
            this.baseline = baseline;
        }

        List<Object> all() {
            return List.of(
                    code,
                    baseline,
                    name,
                    description,
                    construction,
                    channel,
                    decoder,
                    framing,
                    annotations,
                    variants,
                    figures,
                    chart,
                    setAsideCounts,
                    allCounts);
        }
    }

    private final Parts parts;
    private final Link link;

    private CodeDocument(Parts parts) {
        int n = parts.code.n();
        if (parts.baseline.n() != n) {
            throw new BadInputException("The code has N = " + n + ", but its baseline has " + parts.baseline.n() + ".");
        }
        if (parts.annotations.size() > MAX_ANNOTATIONS
                || !parts.annotations.stream().map(Annotation::block).allMatch(parts.code.block()::contains)) {
            throw new BadInputException(
                    "A document has at most " + MAX_ANNOTATIONS + " annotations, all within its " + n + " bits.");
        }
        parts.framing.check(parts.code);
        parts.framing.check(parts.baseline);
        if (parts.framing.isConvolved() && parts.decoder.isEmpty()) {
            parts.decoder = Optional.of(DecoderProfile.FAST_SSCL);
        }
        parts.decoder = parts.decoder.map(decoder -> decoder.withParityChecks(parts.framing.parityChecks()));
        parts.decoder.ifPresent(decoder -> decoder.checkLength(n));
        link = Link.of(parts.code)
                .withFraming(parts.framing)
                .withChannel(parts.channel)
                .withDecoder(parts.decoder.orElse(DecoderProfile.LOW_RATE));
        if (parts.framing.isConvolved()) {
            link.checkDecoder();
        }
        parts.code = link.codeInContext();
        parts.baseline = link.withCode(parts.baseline).codeInContext();
        parts.variants = checked(parts.variants, link);
        this.parts = parts;
    }

    /** Each variant as it is on the document's link, whose framing may change its decoder. */
    private static List<Variant> checked(List<Variant> variants, Link link) {
        if (variants.size() > MAX_VARIANTS) {
            throw new BadInputException("A document has at most " + MAX_VARIANTS + " variants.");
        }
        Set<String> names = new HashSet<>();
        List<Variant> checked = new ArrayList<>();
        for (Variant variant : variants) {
            if (!names.add(variant.name())) {
                throw new BadInputException("There is already a variant named '" + variant.name() + "'.");
            }
            if (variant.code().n() != link.code().n()) {
                throw new BadInputException("The code has N = " + link.code().n() + ", but its variant '"
                        + variant.name() + "' has " + variant.code().n() + ".");
            }
            Link own = variant.on(link);
            checked.add(Inputs.naming("The variant '" + variant.name() + "'", () -> {
                own.framing().check(own.code());
                if (own.framing().isConvolved()) {
                    own.checkDecoder();
                }
                own.decoder().checkLength(own.code().n());
                return new Variant(
                        variant.name(), variant.note(), own.codeInContext(), own.decoder(), variant.onChart());
            }));
        }
        return List.copyOf(checked);
    }

    /** A document whose baseline is the code itself. A code from another document keeps that one's framing and channel. */
    public static CodeDocument of(PolarCode code) {
        Parts parts = new Parts(code, code);
        parts.framing = Link.of(code).framing();
        parts.channel = Link.of(code).channel();
        return new CodeDocument(parts);
    }

    /** A document keeps all of a link but its arithmetic and its listing, which are chosen for each run. */
    public static CodeDocument of(Link link) {
        return of(link.codeInContext()).withDecoder(link.decoder());
    }

    /** It remembers the framing, also through edits, so a simulation of it has the CRC and the rate matching. */
    public PolarCode code() {
        return parts.code;
    }

    /** The code that this one is compared with. */
    public PolarCode baseline() {
        return parts.baseline;
    }

    public String name() {
        return parts.name;
    }

    public String description() {
        return parts.description;
    }

    /** How the code was made. Its channel need not be the one that the code is now tried on. */
    public Optional<Construction> construction() {
        return parts.construction;
    }

    /** The stated construction, or else Tal-Vardy at a typical noise for the baseline. */
    public Construction constructionOrTypical() {
        return construction()
                .orElseGet(() ->
                        new Construction(ConstructionMethod.TAL_VARDY, parts.channel, typicalNoise(parts.channel)));
    }

    /** The noise at which reliabilities and bounds are quoted: the construction's, or on another channel a typical one. */
    public double noise() {
        return noiseOn(parts.channel);
    }

    /** The {@link #construction}, if a {@link Design} can state it. */
    public Optional<Design> design() {
        return parts.construction.flatMap(Construction::asDesign);
    }

    /** The stated design, or else Tal-Vardy at the stated or a typical σ. */
    public Design designOrTypical() {
        return design().orElseGet(() -> new Design(Method.TAL_VARDY, noiseOn(Channel.AWGN)));
    }

    private double noiseOn(Channel channel) {
        return construction()
                .filter(made -> made.channel().equals(channel))
                .map(Construction::noise)
                .orElseGet(() -> typicalNoise(channel));
    }

    private double typicalNoise(Channel channel) {
        return Link.typicalNoise(channel, parts.code.n(), parts.baseline.k(), parts.framing);
    }

    public Optional<DecoderProfile> decoder() {
        return parts.decoder;
    }

    /** What the document sends, on its decoder and in floating point. Other links are derived from this one. */
    public Link link() {
        return link;
    }

    public CodeDocument withFraming(Framing framing) {
        return with(next -> next.framing = framing);
    }

    public Link baselineLink() {
        return link().withCode(parts.baseline);
    }

    public List<Annotation> annotations() {
        return parts.annotations;
    }

    /** The alternatives that it keeps, in the order in which they were added. */
    public List<Variant> variants() {
        return parts.variants;
    }

    /** Refuses a name that the document lacks, and lists those that it has. */
    public Variant variant(String name) {
        return parts.variants.stream()
                .filter(variant -> variant.name().equals(name.strip()))
                .findFirst()
                .orElseThrow(() -> new BadInputException("There is no variant '" + Excerpt.of(name) + "'. "
                        + (parts.variants.isEmpty()
                                ? "The document has none."
                                : parts.variants.stream()
                                        .map(Variant::name)
                                        .collect(Collectors.joining("', '", "The document has '", "'.")))));
    }

    /** Their names must differ. */
    public CodeDocument withVariants(List<Variant> variants) {
        return with(next -> next.variants = variants);
    }

    /** Makes a variant's code and decoder the present ones. */
    public CodeDocument withVariant(String name) {
        Variant variant = variant(name);
        return withCode(variant.code()).withDecoder(variant.decoder());
    }

    /** Adds a variant, or puts it in the place of the one that has its name. */
    public CodeDocument keeping(Variant variant) {
        Map<String, Variant> byName = new LinkedHashMap<>();
        parts.variants.forEach(kept -> byName.put(kept.name(), kept));
        byName.put(variant.name(), variant);
        return withVariants(List.copyOf(byName.values()));
    }

    /** Simulated counts. A document that is read gives those of its code and its baseline, on its decoder. */
    public Map<Experiment, Tally> counts() {
        return parts.counts;
    }

    /** Every count that is saved, including those of earlier codes and decoders. */
    @Internal
    public Map<Trial, PointCount> allCounts() {
        return parts.allCounts;
    }

    public CodeDocument withCode(PolarCode code) {
        return with(next -> next.code = code);
    }

    public CodeDocument withBaseline(PolarCode baseline) {
        return with(next -> next.baseline = baseline);
    }

    public CodeDocument withName(String name, String description) {
        return with(next -> {
            next.name = name;
            next.description = description;
        });
    }

    public CodeDocument withConstruction(Construction construction) {
        return with(next -> next.construction = Optional.of(construction));
    }

    public CodeDocument withDesign(Design design) {
        return withConstruction(design.construction());
    }

    /** The channel that the code is tried on. */
    public CodeDocument withChannel(Channel channel) {
        return with(next -> next.channel = channel);
    }

    public CodeDocument withDecoder(DecoderProfile decoder) {
        return with(next -> next.decoder = Optional.of(decoder));
    }

    public CodeDocument withAnnotations(List<Annotation> annotations) {
        return with(next -> next.annotations = List.copyOf(annotations));
    }

    /** The settings of saved figures, by file name. The library only carries them, and they must not be changed. */
    @Internal
    public Map<String, JsonNode> figures() {
        return parts.figures;
    }

    @Internal
    public CodeDocument withFigures(Map<String, JsonNode> figures) {
        return with(next -> next.figures = Collections.unmodifiableMap(new LinkedHashMap<>(figures)));
    }

    /** The window's target FER, pinned curves and overlays. The library only carries them. */
    @Internal
    public Optional<JsonNode> chart() {
        return parts.chart;
    }

    @Internal
    public CodeDocument withChart(Optional<JsonNode> chart) {
        return with(next -> next.chart = chart);
    }

    /** What a user should be told on opening it, such as that some counts no longer fit the code and are not used. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        int curves = parts.setAsideCounts.size();
        if (curves > 0) {
            warnings.add(
                    "The saved counts of " + (curves == 1 ? "one curve" : curves + " curves")
                            + " were measured on another code or decoder, and are set aside. They return if the edit to the file is undone.");
        }
        parts.framing.crc().flatMap(Crc::doubt).ifPresent(warnings::add);
        return List.copyOf(warnings);
    }

    List<JsonNode> setAsideCounts() {
        return parts.setAsideCounts;
    }

    CodeDocument withSetAsideCounts(List<JsonNode> curves) {
        return with(next -> next.setAsideCounts = List.copyOf(curves));
    }

    /** Replaces those that {@link #counts} gives, and keeps any others. Counts of another length are not saved. */
    public CodeDocument withCounts(Map<Experiment, Tally> counts) {
        Map<Trial, PointCount> all = new LinkedHashMap<>(parts.allCounts);
        parts.counts.forEach((experiment, tally) -> {
            if (!tally.equals(counts.get(experiment))) {
                all.remove(experiment.trial());
            }
        });
        counts.forEach((experiment, tally) -> {
            if (experiment.code().n() == parts.code.n()) {
                all.merge(
                        experiment.trial(),
                        PointCount.of(tally),
                        (old, given) -> old.tally().equals(tally) ? old : given);
            }
        });
        return withAllCounts(all).with(next -> next.counts = Collections.unmodifiableMap(new LinkedHashMap<>(counts)));
    }

    @Internal
    public CodeDocument withAllCounts(Map<Trial, PointCount> counts) {
        Map<Experiment, Tally> own = new LinkedHashMap<>(parts.counts);
        own.keySet().removeIf(experiment -> !counts.containsKey(experiment.trial()));
        return with(next -> {
            next.allCounts = Collections.unmodifiableMap(new LinkedHashMap<>(counts));
            next.counts = Collections.unmodifiableMap(own);
        });
    }

    private CodeDocument with(Consumer<Parts> change) {
        Parts next = new Parts(parts.code, parts.baseline);
        next.name = parts.name;
        next.description = parts.description;
        next.construction = parts.construction;
        next.channel = parts.channel;
        next.decoder = parts.decoder;
        next.framing = parts.framing;
        next.annotations = parts.annotations;
        next.variants = parts.variants;
        next.figures = parts.figures;
        next.chart = parts.chart;
        next.setAsideCounts = parts.setAsideCounts;
        next.counts = parts.counts;
        next.allCounts = parts.allCounts;
        change.accept(next);
        return new CodeDocument(next);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CodeDocument document && parts.all().equals(document.parts.all());
    }

    @Override
    public int hashCode() {
        return parts.all().hashCode();
    }
}
