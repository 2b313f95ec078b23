package org.polarscope.app.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.polarscope.app.text.Phrases;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.link.Link;
import org.polarscope.core.tree.DecoderProfile;

/**
 * One code of a sweep. It is built only when it is wanted, since thousands of long codes would not fit in memory.
 *
 * @param place where it lies in its family. Empty for a document's code
 * @param decoder its own, which a sweep may replace
 * @param link throws a {@link BadInputException} with the reason if there is no such code
 * @param document the code as the window opens it
 */
public record SweepCode(
        String name,
        Optional<FamilyPlace> place,
        DecoderProfile decoder,
        Supplier<Link> link,
        Supplier<CodeDocument> document) {

    /** Such as "N = 1024", "k = 512" and "5G sequence". Codes that differ in one of them alone lie on one curve. */
    public record FamilyPlace(String length, String size, String construction) {}

    /** A document's present code. */
    public static SweepCode of(String name, CodeDocument document) {
        return new SweepCode(name, Optional.empty(), document.link().decoder(), document::link, () -> document);
    }

    /** Every variant of a document, after its present code unless that is one of them. */
    public static List<SweepCode> allOf(String name, CodeDocument document, boolean withBaseline) {
        List<SweepCode> codes = new ArrayList<>();
        if (withBaseline && !document.baseline().equals(document.code())) {
            codes.add(of("Baseline " + document.baseline(), document.withCode(document.baseline())));
        }
        if (document.variants().stream()
                .noneMatch(variant -> variant.on(document.link()).equals(document.link()))) {
            codes.add(of(name, document));
        }
        document.variants().forEach(variant -> codes.add(of(variant.name(), document.withVariant(variant.name()))));
        return codes;
    }

    /** The codes of an open document and of those that were added to it. Only the first one's baseline can have a row. */
    public static List<SweepCode> allOf(List<CodeDocument> documents, boolean withBaseline) {
        List<SweepCode> codes = new ArrayList<>();
        for (CodeDocument document : documents) {
            boolean baseline =
                    withBaseline && codes.isEmpty() && !document.baseline().equals(document.code());
            String title = Phrases.title(document);
            addApart(codes, allOf(baseline ? "Edited " + document.code() : title, document, baseline), title);
        }
        return codes;
    }

    /** Adds one file's codes to a list. One whose name is taken is named after the file as well. */
    public static void addApart(List<SweepCode> codes, List<SweepCode> more, String file) {
        for (SweepCode code : more) {
            boolean taken = codes.stream().anyMatch(other -> other.name.equals(code.name));
            codes.add(
                    taken
                            ? new SweepCode(file + ": " + code.name, code.place, code.decoder, code.link, code.document)
                            : code);
        }
    }

    /** The same code, tried on another channel. */
    SweepCode on(Channel channel) {
        return new SweepCode(
                name,
                place,
                decoder,
                () -> link.get().withChannel(channel),
                () -> document.get().withChannel(channel));
    }
}
