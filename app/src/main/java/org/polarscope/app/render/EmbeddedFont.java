package org.polarscope.app.render;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.polarscope.app.assets.FontFile;

/** A packaged font in one PDF, which embeds only the characters that were used. */
final class EmbeddedFont {
    /** Parsing a font takes longer than setting a sheet, and a parsed font serves only one thread. */
    private static final ThreadLocal<Map<FontFile, TrueTypeFont>> PARSED =
            ThreadLocal.withInitial(() -> new EnumMap<>(FontFile.class));

    /** @param code in hexadecimal, as a content stream has it */
    private record EncodedCharacter(String code, double width) {}

    private final FontFile face;
    private final PDType0Font font;
    private final Map<Integer, EncodedCharacter> characters = new HashMap<>();

    EmbeddedFont(PDDocument document, FontFile face) throws IOException {
        this.face = face;
        font = PDType0Font.load(document, PARSED.get().computeIfAbsent(face, EmbeddedFont::parse), true);
    }

    private static TrueTypeFont parse(FontFile face) {
        try (InputStream in = face.file().openStream()) {
            TrueTypeFont parsed = new TTFParser().parse(new RandomAccessReadBuffer(in));
            parsed.setEnableGsub(false);
            return parsed;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Its name among a page's resources. */
    String key() {
        return face.name();
    }

    PDType0Font font() {
        return font;
    }

    /** In ems. */
    double width(String text) {
        return text.codePoints()
                .mapToDouble(character -> character(character).width)
                .sum();
    }

    String encode(String text) {
        StringBuilder codes = new StringBuilder();
        text.codePoints().forEach(character -> codes.append(character(character).code));
        return codes.toString();
    }

    private EncodedCharacter character(int codePoint) {
        return characters.computeIfAbsent(codePoint, unused -> {
            try {
                String text = Character.toString(codePoint);
                font.addToSubset(codePoint);
                return new EncodedCharacter(
                        HexFormat.of().formatHex(font.encode(text)), font.getStringWidth(text) / 1000.0);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }
}
