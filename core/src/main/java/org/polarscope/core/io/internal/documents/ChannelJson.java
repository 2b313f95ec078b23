package org.polarscope.core.io.internal.documents;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.construction.Construction;
import org.polarscope.core.construction.ConstructionMethod;
import org.polarscope.core.io.internal.files.JsonValue;

/** A channel and a construction as keys of a document. AWGN is left unsaid, as it was before there were others. */
public final class ChannelJson {
    private ChannelJson() {}

    public static Channel read(JsonValue parent) {
        return parent.optional("channel")
                .map(name -> Channel.named(name.text()))
                .orElse(Channel.AWGN);
    }

    /** Earlier releases ignored the key, so in their documents it may hold anything. */
    public static Channel read(JsonValue root, int version) {
        String given = root.node().path("channel").asText();
        return version >= FormatVersion.THIRD
                        || Channel.all().stream().map(Channel::id).anyMatch(given::equals)
                ? read(root)
                : Channel.AWGN;
    }

    public static void write(Channel channel, ObjectNode parent) {
        if (!channel.equals(Channel.AWGN)) {
            parent.put("channel", channel.id());
        }
    }

    /** The key of a point's level, in documents and in the commands' output. */
    public static String levelKey(Channel channel) {
        return channel.isInDecibels() ? "ebN0Db" : "noise";
    }

    /** One that names no channel is for AWGN if it has a σ, and otherwise for the document's. */
    public static Construction construction(JsonValue value, Channel usual, PolarCode code) {
        ConstructionMethod method =
                ConstructionMethod.named(value.required("method").text());
        Channel channel =
                value.optional("channel").isPresent() || value.optional("sigma").isPresent() ? read(value) : usual;
        return value.optional(noiseKey(channel))
                .map(noise -> new Construction(method, channel, noise.number()))
                .orElseGet(() -> Construction.typical(method, channel, code.n(), code.k()));
    }

    public static void write(Construction construction, ObjectNode out) {
        out.put("method", construction.method().id());
        write(construction.channel(), out);
        out.put(noiseKey(construction.channel()), construction.noise());
    }

    private static String noiseKey(Channel channel) {
        return channel.isInDecibels() ? "sigma" : "noise";
    }
}
