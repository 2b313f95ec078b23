package org.polarscope.core.io.internal.documents;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import org.polarscope.core.BadInputException;
import org.polarscope.core.convolution.Convolution;
import org.polarscope.core.framing.Crc;
import org.polarscope.core.framing.Framing;
import org.polarscope.core.framing.NrBlock;
import org.polarscope.core.framing.NrChannel;
import org.polarscope.core.framing.RateMatching;
import org.polarscope.core.io.internal.files.JsonValue;

/** A framing as keys of a document, or of a curve's counts. */
public final class FramingJson {
    private FramingJson() {}

    public static Framing read(JsonValue parent, int n) {
        Framing plain = withoutConvolution(parent, n);
        return parent.optional("convolution")
                .map(bits -> plain.withConvolution(Convolution.parse(bits.text())))
                .orElse(plain);
    }

    private static Framing withoutConvolution(JsonValue parent, int n) {
        Optional<JsonValue> nr = parent.optional("nr");
        if (nr.isPresent()) {
            if (parent.optional("crc").isPresent()
                    || parent.optional("rateMatching").isPresent()) {
                throw new BadInputException(
                        "\"nr\" sets the CRC and the rate matching, so \"crc\" and \"rateMatching\" cannot stand beside it.");
            }
            return Framing.of(block(nr.get()));
        }
        Framing checked = parent.optional("crc")
                .map(name -> Framing.of(Crc.parse(name.text())))
                .orElse(Framing.BARE);
        return parent.optional("rateMatching")
                .map(sent -> checked.with(RateMatching.of(
                        n,
                        sent.required("transmitted").integer(),
                        RateMatching.Mode.named(sent.required("mode").text()))))
                .orElse(checked);
    }

    public static void write(Framing framing, ObjectNode parent) {
        if (framing.nr().isPresent()) {
            NrBlock block = framing.nr().get();
            parent.putObject("nr")
                    .put("channel", block.channel().id())
                    .put("payload", block.payload())
                    .put("transmitted", block.transmitted())
                    .put("rnti", block.rnti());
            return;
        }
        framing.crc().ifPresent(crc -> parent.put("crc", crc.toString()));
        if (framing.isConvolved()) {
            parent.put("convolution", framing.convolution().toString());
        }
        framing.matching()
                .ifPresent(sent -> parent.putObject("rateMatching")
                        .put("mode", sent.mode().id())
                        .put("transmitted", sent.transmitted()));
    }

    private static NrBlock block(JsonValue value) {
        value.allowOnly("channel", "payload", "transmitted", "rnti");
        return new NrBlock(
                NrChannel.named(value.required("channel").text()),
                value.required("payload").integer(),
                value.required("transmitted").integer(),
                value.optional("rnti").map(JsonValue::integer).orElse(0));
    }
}
