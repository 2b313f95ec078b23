package org.polarscope.app.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.polarscope.app.text.ChannelWords;
import org.polarscope.app.text.Numbers;
import org.polarscope.app.text.Phrases;
import org.polarscope.core.channel.Channel;

/** A channel's levels and losses as JSON keys and as columns of a table. Only AWGN's say dB. */
record LevelColumns(Channel channel) {
    String key() {
        return channel.isInDecibels() ? "ebN0Db" : "noise";
    }

    String baselineKey() {
        return "baseline" + Phrases.capitalised(key());
    }

    String lossKey() {
        return channel.isInDecibels() ? "lossDb" : "lossNoise";
    }

    /** The key of the channel's own parameter. */
    String noiseKey() {
        return channel.isInDecibels() ? "sigma" : "noise";
    }

    /** Such as "sigma = 0.75" or "ε = 0.3". */
    String noise(double noise) {
        return (channel.isInDecibels() ? "sigma" : channel.noiseName()) + " = " + noise;
    }

    String heading() {
        return channel.isInDecibels() ? "Eb/N0 dB" : channel.levelName();
    }

    /** Such as "loss dB" or "loss ε". */
    String heading(String quantity) {
        return quantity + " " + (channel.isInDecibels() ? "dB" : channel.levelName());
    }

    /** A level or a loss that was worked out. */
    String cell(double value) {
        return Double.isFinite(value)
                ? Numbers.fixed(value, ChannelWords.decimals(channel)).replace('−', '-')
                : "-";
    }

    /** The same for a key of a result, which may be null. */
    String cell(JsonNode row, String key) {
        return cell(row.path(key).isNumber() ? row.path(key).doubleValue() : Double.NaN);
    }

    /** A new result, which names the channel. */
    ObjectNode result() {
        return Subcommand.object().put("channel", channel.id());
    }
}
