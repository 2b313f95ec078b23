package org.polarscope.app.assets;

import java.awt.Font;
import java.net.URL;
import java.util.Objects;
import org.polarscope.app.draw.Typeface;

/** A packaged font file for exports. Its AWT font is marked with its style, so that SVG and PDF can tell which to embed. */
public enum FontFile {
    SANS(Typeface.SANS, Font.PLAIN, ""),
    SANS_BOLD(Typeface.SANS, Font.BOLD, "-Bold"),
    SERIF(Typeface.SERIF, Font.PLAIN, "-Regular"),
    SERIF_BOLD(Typeface.SERIF, Font.BOLD, "-Bold"),
    SERIF_ITALIC(Typeface.SERIF, Font.ITALIC, "-Italic");

    private final Typeface typeface;
    private final int style;

    @SuppressWarnings("ImmutableEnumChecker") // A URL is never changed.
    private final URL file;

    FontFile(Typeface typeface, int style, String suffix) {
        this.typeface = typeface;
        this.style = style;
        file = Objects.requireNonNull(FontFile.class.getResource((typeface == Typeface.SANS
                        ? "/net/sf/jasperreports/fonts/dejavu/DejaVuSansCondensed"
                        : "/com/mpobjects/jasperreports/fonts/liberation/LiberationSerif")
                + suffix + ".ttf"));
    }

    /** Italics are never bold. */
    public static FontFile of(Typeface typeface, boolean bold, boolean italic) {
        return typeface == Typeface.SANS
                ? (bold ? SANS_BOLD : SANS)
                : italic ? SERIF_ITALIC : bold ? SERIF_BOLD : SERIF;
    }

    public URL file() {
        return file;
    }

    public Font font(double size) {
        return Typefaces.load(file, size).deriveFont(style);
    }

    /** For CSS, with fallbacks after the first comma. */
    public String families() {
        return typeface == Typeface.SANS
                ? "'DejaVu Sans Condensed', Helvetica, Arial, sans-serif"
                : "'Liberation Serif', 'Times New Roman', Times, serif";
    }

    public String declaration() {
        return "font-family: " + families().substring(0, families().indexOf(',')) + "; font-weight: "
                + (style == Font.BOLD ? "bold" : "normal") + (style == Font.ITALIC ? "; font-style: italic" : "");
    }
}
