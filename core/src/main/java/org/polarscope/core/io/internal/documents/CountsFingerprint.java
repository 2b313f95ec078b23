package org.polarscope.core.io.internal.documents;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.framing.Framing;
import org.polarscope.core.link.Link;
import org.polarscope.core.tree.CustomLeaf;
import org.polarscope.core.tree.DecoderProfile;
import org.polarscope.core.tree.internal.nodes.Catalogue;
import org.polarscope.core.tree.internal.nodes.NodeKind;

/**
 * A short digest of what a curve's counts were measured on. It lets a reader see that the document has since been edited
 * by hand. Saved documents depend on the text that is digested, so it may gain parts only for links that earlier
 * releases could not hold.
 */
final class CountsFingerprint {
    private static final int BYTES = 8;

    private CountsFingerprint() {}

    static String of(Link link, long seed) {
        Framing framing = link.framing();
        StringJoiner text = new StringJoiner(";")
                .add(link.code().pattern(link.code().block()))
                .add(framing.crc()
                        .map(crc -> Long.toHexString(crc.polynomial()))
                        .orElse(""))
                .add(framing.matching()
                        .map(sent -> sent.mode().id() + " " + sent.transmitted())
                        .orElse(""))
                .add(framing.nr()
                        .map(block -> block.channel().id() + " " + block.payload() + " " + block.rnti())
                        .orElse(""))
                .add(link.arithmetic().toString())
                .add("L " + link.decoder().listSize() + " " + link.listing().name())
                .add(link.hasTies() ? nodes(link.decoder()) : "")
                .add(String.valueOf(seed));
        if (!link.channel().equals(Channel.AWGN)) {
            text.add(link.channel().id());
        }
        if (framing.isConvolved()) {
            text.add("convolution " + framing.convolution());
        }
        if (!FormatVersion.isNamedInVersion2(link.decoder())) {
            text.add(link.decoder().id() + " " + link.decoder().settings());
        }
        try {
            byte[] digest =
                    MessageDigest.getInstance("SHA-256").digest(text.toString().getBytes(StandardCharsets.UTF_8));
            return HexFormat.of().formatHex(digest, 0, BYTES);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java platform has SHA-256.", e);
        }
    }

    /** Where ties are common the node set changes decisions. Timing and the leaves' names and colours never do. */
    private static String nodes(DecoderProfile decoder) {
        return Stream.of(
                        Stream.of(decoder.base().id(), "rep " + decoder.repLimit(), "types " + decoder.typeLimit()),
                        Catalogue.OPTIONAL.stream()
                                .filter(decoder::has)
                                .map(NodeKind::label)
                                .sorted(),
                        decoder.leaves().stream().map(CustomLeaf::pattern).sorted())
                .flatMap(part -> part)
                .collect(Collectors.joining(" "));
    }
}
