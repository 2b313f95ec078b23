package org.polarscope.core.io.internal.documents;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.polarscope.core.io.internal.files.JsonValue;
import org.polarscope.core.tree.CustomLeaf;
import org.polarscope.core.tree.DecoderProfile;
import org.polarscope.core.tree.DecoderSettings;
import org.polarscope.core.tree.internal.nodes.Catalogue;
import org.polarscope.core.tree.internal.nodes.NodeKind;
import org.polarscope.core.tree.setting.DecoderSetting;

/** A decoder profile as a JSON object, in a file of its own or in a document. */
public final class ProfileJson {
    /** Apart from the decoders' settings. */
    private static final List<String> KEYS = List.of(
            "format",
            "version",
            "base",
            "parallelism",
            "clockMHz",
            "nodes",
            "repLimit",
            "typeLimit",
            "spcDepths",
            "overhead",
            "leaves");

    private ProfileJson() {}

    public static DecoderProfile parse(JsonValue value) {
        value.allowOnly(
                Stream.concat(KEYS.stream(), DecoderSettings.all().stream().map(DecoderSetting::key))
                        .toArray(String[]::new));
        DecoderProfile base =
                withSettings(DecoderProfile.named(value.required("base").text()), value);
        return value.optional("nodes")
                .map(list -> withNodes(base, list))
                .orElse(base)
                .withParallelism(
                        value.optional("parallelism").map(JsonValue::integer).orElse(base.parallelism()))
                .withClockMHz(value.optional("clockMHz").map(JsonValue::number).orElse(base.clockMHz()))
                .withTypeLimit(
                        value.optional("typeLimit").map(JsonValue::integer).orElse(0))
                .withRepLimit(value.optional("repLimit").map(JsonValue::integer).orElse(base.repLimit()))
                .withSpcDepths(
                        value.optional("spcDepths").map(ProfileJson::depths).orElse(base.spcDepths()))
                .withOverhead(value.optional("overhead").map(JsonValue::integer).orElse(base.overhead()))
                .withLeaves(value.optional("leaves")
                        .map(list ->
                                list.items().stream().map(ProfileJson::leaf).toList())
                        .orElse(List.of()));
    }

    public static ObjectNode toJson(DecoderProfile profile) {
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("base", profile.base().id())
                .put("parallelism", profile.parallelism())
                .put("clockMHz", profile.clockMHz());
        profile.settings().forEach(json::put);
        if (profile.isCustom()) {
            Catalogue.OPTIONAL.stream()
                    .filter(profile::has)
                    .map(NodeKind::label)
                    .forEach(json.putArray("nodes")::add);
            json.put("repLimit", profile.repLimit()).put("overhead", profile.overhead());
            if (profile.typeLimit() > 0) {
                json.put("typeLimit", profile.typeLimit());
            }
            ArrayNode depths = json.putArray("spcDepths");
            profile.spcDepths()
                    .forEach((length, depth) ->
                            depths.addObject().put("upTo", length).put("depth", depth));
            ArrayNode leaves = json.putArray("leaves");
            profile.leaves()
                    .forEach(leaf -> leaves.addObject()
                            .put("name", leaf.name())
                            .put("pattern", leaf.pattern())
                            .put("colour", String.format(Locale.ROOT, "#%06x", leaf.rgb()))
                            .put("cycles", leaf.cycles()));
        }
        return json;
    }

    private static DecoderProfile withSettings(DecoderProfile named, JsonValue value) {
        DecoderProfile decoder = named;
        for (DecoderSetting setting : DecoderSettings.all()) {
            Optional<JsonValue> given = value.optional(setting.key());
            if (given.isPresent()) {
                decoder = decoder.withSetting(setting, given.get().integer());
            }
        }
        return decoder;
    }

    private static DecoderProfile withNodes(DecoderProfile base, JsonValue list) {
        List<NodeKind> listed = list.items().stream().map(ProfileJson::node).toList();
        DecoderProfile edited = base;
        for (NodeKind kind : Catalogue.OPTIONAL) {
            edited = edited.withKind(kind, listed.contains(kind));
        }
        return edited;
    }

    private static NodeKind node(JsonValue name) {
        return Catalogue.OPTIONAL.stream()
                .filter(kind -> kind.label().equalsIgnoreCase(name.text()))
                .findFirst()
                .orElseThrow(() -> name.wrong("one of "
                        + Catalogue.OPTIONAL.stream().map(NodeKind::label).collect(Collectors.joining(", "))));
    }

    private static Map<Integer, Integer> depths(JsonValue list) {
        Map<Integer, Integer> depths = new TreeMap<>();
        list.items()
                .forEach(entry -> depths.put(
                        entry.required("upTo").integer(),
                        entry.required("depth").integer()));
        return depths;
    }

    private static CustomLeaf leaf(JsonValue value) {
        String colour = value.optional("colour").map(JsonValue::text).orElse("#12898f");
        if (!colour.matches("#\\p{XDigit}{6}")) {
            throw value.required("colour").wrong("a colour such as \"#12898f\"");
        }
        return new CustomLeaf(
                value.required("name").text(),
                value.required("pattern").text(),
                Integer.parseInt(colour.substring(1), 16),
                value.optional("cycles").map(JsonValue::integer).orElse(1));
    }
}
