package org.polarscope.core.io;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.polarscope.core.BadInputException;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.code.Block;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.io.internal.documents.ChannelJson;
import org.polarscope.core.io.internal.documents.FormatVersion;
import org.polarscope.core.io.internal.documents.FramingJson;
import org.polarscope.core.io.internal.documents.Measurements;
import org.polarscope.core.io.internal.documents.ProfileJson;
import org.polarscope.core.io.internal.files.JsonValue;
import org.polarscope.core.io.internal.files.ReadBack;
import org.polarscope.core.link.Trial;

/** Code documents as versioned JSON. */
public final class Documents {
    /** The version of a document that uses nothing added since the first release. */
    public static final int VERSION = FormatVersion.FIRST;

    private Documents() {}

    public static CodeDocument read(Path file) {
        return TextFiles.parse(file, Documents::parse);
    }

    public static void write(Path file, CodeDocument document) {
        TextFiles.write(file, ReadBack.checked(format(document), Documents::parse));
    }

    public static CodeDocument parse(String json) {
        return parse(JsonValue.parse(json));
    }

    static CodeDocument parse(JsonValue root) {
        int version = FormatVersion.check(root);
        PolarCode code = PolarCode.of(
                root.required("n").integer(), root.required("information").integers());
        int k = root.optional("k").map(JsonValue::integer).orElse(code.k());
        if (k != code.k()) {
            throw new BadInputException("\"k\" is " + k + ", but \"information\" lists " + code.k() + " bits.");
        }
        PolarCode baseline = root.optional("baseline")
                .map(value ->
                        PolarCode.of(code.n(), value.required("information").integers()))
                .orElse(code);
        CodeDocument document =
                CodeDocument.of(code).withBaseline(baseline).withName(text(root, "name"), text(root, "description"));
        document = document.withFraming(FramingJson.read(root, code.n()));
        Channel channel = ChannelJson.read(root, version);
        document = document.withChannel(channel);
        document = root.optional("design")
                .map(value -> ChannelJson.construction(value, channel, baseline))
                .map(document::withConstruction)
                .orElse(document);
        CodeDocument whole = root.optional("decoder")
                .map(ProfileJson::parse)
                .map(document::withDecoder)
                .orElse(document);
        Measurements.SavedCounts saved = measurements(whole).read(root);
        return whole.withAnnotations(root.optional("annotations")
                        .map(list ->
                                list.items().stream().map(Documents::annotation).toList())
                        .orElse(List.of()))
                .withVariants(version >= FormatVersion.THIRD ? VariantsJson.read(root, code.n()) : List.of())
                .withFigures(root.optional("figures").map(Documents::figures).orElse(Map.of()))
                .withChart(root.optional("chart")
                        .filter(chart -> version >= FormatVersion.THIRD)
                        .map(JsonValue::node))
                .withSetAsideCounts(saved.setAside())
                .withCounts(saved.own())
                .withAllCounts(saved.all());
    }

    public static String format(CodeDocument document) {
        ObjectNode root = JsonNodeFactory.instance
                .objectNode()
                .put("format", "polarscope")
                .put("version", oldestVersionFor(document));
        if (!document.name().isEmpty()) {
            root.put("name", document.name());
        }
        if (!document.description().isEmpty()) {
            root.put("description", document.description());
        }
        root.put("n", document.code().n());
        ChannelJson.write(document.link().channel(), root);
        document.construction().ifPresent(design -> ChannelJson.write(design, root.putObject("design")));
        FramingJson.write(document.link().framing(), root);
        document.decoder().ifPresent(decoder -> root.set("decoder", ProfileJson.toJson(decoder)));
        putInformation(root, document.code());
        if (!document.baseline().equals(document.code())) {
            putInformation(root.putObject("baseline"), document.baseline());
        }
        VariantsJson.write(document.variants(), root);
        if (!document.annotations().isEmpty()) {
            ArrayNode list = root.putArray("annotations");
            document.annotations()
                    .forEach(one -> list.addObject()
                            .put("offset", one.block().offset())
                            .put("length", one.block().length())
                            .put("caption", one.caption()));
        }
        document.figures()
                .forEach((file, settings) -> root.withObjectProperty("figures").set(file, settings));
        document.chart().ifPresent(chart -> root.set("chart", chart));
        measurements(document).write(document.allCounts(), root);
        document.setAsideCounts()
                .forEach(curve -> root.withArrayProperty("setAsideCounts").add(curve));
        return JsonLayout.format(root);
    }

    /**
     * Earlier releases do not know a saved figure's limits, its variants, where its data is put, its animation, its
     * "no-bits", or its channel unless it shows polarisation.
     */
    private static boolean needsThirdVersion(JsonNode figure) {
        return figure.path("chart").has("limits")
                || figure.path("chart").has("channel")
                || figure.findValue("variant") != null
                || figure.path("kind").asText().equals("variants")
                || Stream.of("systematic", "non-systematic", "speed", "pages", "no-bits", "against")
                        .anyMatch(figure.path("options")::has)
                || (figure.path("options").has("channel")
                        && !figure.path("kind").asText().equals("polarisation"));
    }

    private static int oldestVersionFor(CodeDocument document) {
        if (document.chart().isPresent()
                || !document.variants().isEmpty()
                || document.figures().values().stream().anyMatch(Documents::needsThirdVersion)
                || !document.setAsideCounts().isEmpty()
                || document.construction().isPresent() != document.design().isPresent()
                || document.allCounts().keySet().stream()
                        .map(Trial::link)
                        .anyMatch(link -> link.code().n() != document.code().n()
                                || FormatVersion.holding(link) == FormatVersion.THIRD)) {
            return FormatVersion.THIRD;
        }
        return Math.max(
                FormatVersion.holding(document.link()),
                document.figures().isEmpty() ? FormatVersion.FIRST : FormatVersion.WITH_FIGURES);
    }

    /** The first release ignored this key, so it may hold anything in a document of version 1. */
    private static Map<String, JsonNode> figures(JsonValue value) {
        Map<String, JsonNode> figures = new LinkedHashMap<>();
        value.node().properties().forEach(figure -> figures.put(figure.getKey(), figure.getValue()));
        return figures;
    }

    private static Measurements measurements(CodeDocument document) {
        return new Measurements(document.link(), document.baseline());
    }

    private static void putInformation(ObjectNode parent, PolarCode code) {
        Arrays.stream(code.information()).forEach(parent.putArray("information")::add);
    }

    private static String text(JsonValue parent, String key) {
        return parent.optional(key).map(JsonValue::text).orElse("");
    }

    private static Annotation annotation(JsonValue value) {
        return new Annotation(
                new Block(
                        value.required("offset").integer(),
                        value.required("length").integer()),
                text(value, "caption"));
    }
}
