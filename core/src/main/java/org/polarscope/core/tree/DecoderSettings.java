package org.polarscope.core.tree;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.polarscope.core.internal.Internal;
import org.polarscope.core.tree.setting.DecoderSetting;

/** The settings of the built-in decoders. */
@Internal
public final class DecoderSettings {
    private DecoderSettings() {}

    public static List<DecoderSetting> all() {
        return DecoderProfile.all().stream()
                .flatMap(decoder -> decoder.declaredSettings().stream())
                .distinct()
                .toList();
    }

    /** The decoders that have it, such as "scl or fast-sscl". */
    public static String owners(DecoderSetting setting) {
        return having(setting).map(DecoderProfile::id).collect(Collectors.joining(" or "));
    }

    /** Its value in the first decoder that has it. */
    public static int usual(DecoderSetting setting) {
        return having(setting).findFirst().orElseThrow().setting(setting);
    }

    private static Stream<DecoderProfile> having(DecoderSetting setting) {
        return DecoderProfile.all().stream().filter(decoder -> decoder.has(setting));
    }
}
