package org.polarscope.core.io.internal.documents;

import java.util.Set;
import org.polarscope.core.BadInputException;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.framing.Framing;
import org.polarscope.core.io.internal.files.JsonValue;
import org.polarscope.core.link.Link;
import org.polarscope.core.tree.DecoderProfile;

/** The version that documents and decoder profiles share. */
public final class FormatVersion {
    public static final int FIRST = 1;

    public static final int WITH_FIGURES = 2;
    /** It added other channels, convolutions, SC-Flip, longer lists, Reed–Muller, variants, the window's chart, and counts of other lengths or that are set aside. */
    public static final int THIRD = 3;

    private static final int NEWEST = 3;

    private static final Set<String> DECODERS_OF_VERSION_2 =
            Set.of("sc", "ssc", "four-node", "type-i-v", "fast-ssc", "low-rate", "scl", "fast-sscl");
    private static final int LONGEST_LIST_OF_VERSION_2 = 32;

    private FormatVersion() {}

    static boolean isNamedInVersion2(DecoderProfile decoder) {
        return DECODERS_OF_VERSION_2.contains(decoder.base().id());
    }

    /** The oldest version that can hold a decoder, so that earlier releases open whatever they can. */
    public static int holding(DecoderProfile decoder) {
        if (!isNamedInVersion2(decoder) || decoder.paths() > LONGEST_LIST_OF_VERSION_2) {
            return THIRD;
        }
        return decoder.typeLimit() == 0 && DecoderProfile.builtIn().contains(decoder.base()) ? FIRST : 2;
    }

    public static int holding(Link link) {
        if (!link.channel().equals(Channel.AWGN) || link.framing().isConvolved()) {
            return THIRD;
        }
        return Math.max(holding(link.decoder()), link.framing().equals(Framing.BARE) ? FIRST : 2);
    }

    /** Returns the version. */
    public static int check(JsonValue root) {
        int version = root.optional("version").map(JsonValue::integer).orElse(1);
        if (version < 1 || version > NEWEST) {
            throw new BadInputException(
                    "This document has format version " + version + ", but this Polarscope reads up to version "
                            + NEWEST + "." + (version > NEWEST ? " Open it with a newer Polarscope." : ""));
        }
        return version;
    }
}
