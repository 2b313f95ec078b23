package org.polarscope.core.io;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.io.internal.documents.ProfileJson;
import org.polarscope.core.io.internal.files.Inputs;
import org.polarscope.core.io.internal.files.JsonValue;
import org.polarscope.core.tree.DecoderProfile;

/** A document's variants as JSON. */
final class VariantsJson {
    private VariantsJson() {}

    static List<Variant> read(JsonValue root, int n) {
        return root.optional("variants").map(JsonValue::items).orElse(List.of()).stream()
                .map(value -> Inputs.naming("\"" + value.path() + "\"", () -> variant(value, n)))
                .toList();
    }

    private static Variant variant(JsonValue value, int n) {
        return new Variant(
                value.required("name").text(),
                value.optional("note").map(JsonValue::text).orElse(""),
                PolarCode.of(n, value.required("information").integers()),
                value.optional("decoder").map(ProfileJson::parse).orElse(DecoderProfile.LOW_RATE),
                value.optional("onChart").map(JsonValue::truth).orElse(false));
    }

    static void write(List<Variant> variants, ObjectNode root) {
        for (Variant variant : variants) {
            ObjectNode out = root.withArrayProperty("variants").addObject().put("name", variant.name());
            if (!variant.note().isEmpty()) {
                out.put("note", variant.note());
            }
            if (variant.onChart()) {
                out.put("onChart", true);
            }
            out.set("decoder", ProfileJson.toJson(variant.decoder()));
            Arrays.stream(variant.code().information()).forEach(out.putArray("information")::add);
        }
    }
}
