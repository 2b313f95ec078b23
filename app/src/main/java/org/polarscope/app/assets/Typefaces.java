package org.polarscope.app.assets;

import java.awt.Font;
import java.awt.FontFormatException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/** The packaged typefaces for AWT, so that nothing depends on what a machine has installed. */
public final class Typefaces {
    private static final Map<String, Font> LOADED = new ConcurrentHashMap<>();

    private Typefaces() {}

    public static Font screen(double size) {
        return load(Assets.inter(false), size);
    }

    /** For exports. The bold face is marked bold, so that SVG and PDF can tell which to embed. */
    public static Font print(double size, boolean bold) {
        Font font = load(printFile(bold), size);
        return bold ? font.deriveFont(Font.BOLD) : font;
    }

    public static URL printFile(boolean bold) {
        return bold ? Print.BOLD : Print.REGULAR;
    }

    /** Looked up once, because every label of an export is measured. */
    private static final class Print {
        static final URL REGULAR = find("");
        static final URL BOLD = find("-Bold");

        private static URL find(String face) {
            return Objects.requireNonNull(Typefaces.class.getResource(
                    "/net/sf/jasperreports/fonts/dejavu/DejaVuSansCondensed" + face + ".ttf"));
        }
    }

    private static Font load(URL url, double size) {
        Font font = LOADED.computeIfAbsent(url.toString(), unused -> {
            try (InputStream in = url.openStream()) {
                return Font.createFont(Font.TRUETYPE_FONT, in);
            } catch (IOException | FontFormatException e) {
                throw new IllegalStateException("Cannot load the font " + url, e);
            }
        });
        return font.deriveFont((float) size);
    }
}
