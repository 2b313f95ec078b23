package org.polarscope.core.hardware.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.framing.Framing;
import org.polarscope.core.link.Link;

/**
 * What the error-rate harness needs to know of a link. The harness repeats the engine's generator in C++, so it draws the
 * engine's frames. It sends the polar code alone, since a CRC and rate matching are outside the design.
 */
final class ErrorRateValues {
    private static final int BITS_PER_LINE = 64;

    private ErrorRateValues() {}

    /** The harness runs at this noise unless it is given other levels. */
    static Map<String, Object> of(DecoderDesign design, Link link, double noise) {
        Channel channel = link.channel();
        double level = link.withFraming(Framing.BARE).level(noise);
        Map<String, Object> values = new HashMap<>();
        values.put("k", link.code().k());
        values.put("qf", design.arithmetic().fractionBits());
        values.put("information", informationLines(link.code()));
        values.put("systematic", link.framing().isSystematic());
        values.put("outside", link.framing().extras().stream().toList());
        values.put("channel", channel.id());
        values.put("levelHeading", channel.axisTitle());
        if (channel.isInDecibels()) {
            values.put("lowestLevel", -100);
            values.put("highestLevel", 100);
            values.put("defaultLevel", String.format(Locale.ROOT, "%.2f", level));
        } else {
            values.put("lowestLevel", 0);
            values.put("highestLevel", channel.equals(Channel.ERASURE) ? "1" : "0.5");
            values.put("defaultLevel", String.format(Locale.ROOT, "%.3g", level));
        }
        return values;
    }

    private static List<String> informationLines(PolarCode code) {
        return IntStream.iterate(0, first -> first < code.n(), first -> first + BITS_PER_LINE)
                .mapToObj(first -> IntStream.range(first, Math.min(code.n(), first + BITS_PER_LINE))
                        .mapToObj(bit -> code.isInformation(bit) ? "1" : "0")
                        .collect(Collectors.joining()))
                .toList();
    }
}
