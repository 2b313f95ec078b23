package org.polarscope.core.io.internal.overlays;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.polarscope.core.channel.Channel;

/** Gathers what a file says about its code's rate and its channel, from AFF3CT's header, remarks, columns or keys. */
final class RateParameters {
    private static final Pattern SETTING = Pattern.compile(
            "(?i)(?<![\\w/])(k_info|k|n_cw|n|r|rate|code[ _]?rate|bits per symbol)\\)?\\s*+[=:]\\s*+(\\d[\\d.]*+(?:/\\d++)?+)");
    private static final Pattern PAIR = Pattern.compile("\\((\\d{1,7}), ?(\\d{1,7})\\)");

    private final Map<String, String> values = new HashMap<>();

    private Optional<Channel> channel = Optional.empty();

    /** The last that was named. AFF3CT names the channel after the one that the code was designed for. */
    Optional<Channel> channel() {
        return channel;
    }

    void read(String remark) {
        channel = ChannelNames.in(remark).or(() -> channel);
        Matcher pair = PAIR.matcher(remark);
        if (pair.find() && Integer.parseInt(pair.group(1)) > Integer.parseInt(pair.group(2))) {
            put("n", pair.group(1));
            put("k", pair.group(2));
        }
        for (Matcher setting = SETTING.matcher(remark); setting.find(); ) {
            put(setting.group(1), setting.group(2));
        }
    }

    void put(String name, String value) {
        String key = name.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "");
        if (key.matches("channel(type)?")) {
            channel = ChannelNames.in(value).or(() -> channel);
        }
        values.put(key.equals("r") || key.equals("coderate") ? "rate" : key, value);
    }

    /** AFF3CT's K_info leaves the CRC out, and its N is the length after puncturing, as Eb/N0 requires. */
    Optional<CodeRate> rate() {
        int bits = Math.max(CodeRate.UNSTATED, (int) Cells.number(values.getOrDefault("bitspersymbol", "")));
        String[] fraction = values.getOrDefault("rate", "").split("/", -1);
        return CodeRate.stated(either("kinfo", "k"), either("n", "ncw"), bits)
                .or(() -> CodeRate.stated(
                        Cells.number(fraction[0]), fraction.length > 1 ? Cells.number(fraction[1]) : 1, bits));
    }

    private double either(String key, String other) {
        return Cells.number(values.getOrDefault(key, values.getOrDefault(other, "")));
    }
}
