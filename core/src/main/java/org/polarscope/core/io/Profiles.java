package org.polarscope.core.io;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.polarscope.core.tree.DecoderProfile;

/** Decoder profiles as JSON. */
final class Profiles {
    private Profiles() {}

    static DecoderProfile parse(JsonValue value) {
        DecoderProfile base = DecoderProfile.named(value.required("base").text());
        return base.withParallelism(
                        value.optional("parallelism").map(JsonValue::integer).orElse(base.parallelism()))
                .withClockMHz(value.optional("clockMHz").map(JsonValue::number).orElse(base.clockMHz()));
    }

    static ObjectNode toJson(DecoderProfile profile) {
        return JsonNodeFactory.instance
                .objectNode()
                .put("base", profile.id())
                .put("parallelism", profile.parallelism())
                .put("clockMHz", profile.clockMHz());
    }
}
