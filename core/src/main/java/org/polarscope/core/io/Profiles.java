package org.polarscope.core.io;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import org.polarscope.core.io.internal.documents.FormatVersion;
import org.polarscope.core.io.internal.documents.ProfileJson;
import org.polarscope.core.io.internal.files.JsonValue;
import org.polarscope.core.tree.DecoderProfile;

/** Decoder profiles as JSON: a built-in decoder and what differs from it. Documents hold the same object. */
public final class Profiles {
    private Profiles() {}

    public static DecoderProfile read(Path file) {
        return TextFiles.parse(file, text -> {
            JsonValue root = JsonValue.parse(text);
            FormatVersion.check(root);
            return ProfileJson.parse(root.optional("decoder").orElse(root));
        });
    }

    public static void write(Path file, DecoderProfile profile) {
        ObjectNode root = JsonNodeFactory.instance
                .objectNode()
                .put("format", "polarscope-decoder")
                .put("version", FormatVersion.holding(profile));
        TextFiles.write(file, JsonLayout.format(root.setAll(ProfileJson.toJson(profile))));
    }
}
