package org.polarscope.app.assets;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.util.OptionalInt;
import org.polarscope.app.draw.TextSpan;
import org.polarscope.app.draw.Typeface;

/** Measures and draws lines of text with AWT, span by span, as plain strings that every export keeps as text. */
public record AwtText(Typeface typeface, Font upright, Font italic) {
    private static final FontRenderContext EXACT = new FontRenderContext(null, true, true);
    private static final float LEAST_SCRIPT = 7;

    /** Measuring at a large size keeps hinting out of the result. */
    private static final float RULER_SIZE = 1000;

    public static AwtText print(Typeface typeface, double size, boolean bold) {
        return new AwtText(
                typeface,
                FontFile.of(typeface, bold, false).font(size),
                FontFile.of(typeface, bold, true).font(size));
    }

    public static AwtText screen(double size) {
        Font font = Typefaces.screen(size);
        return new AwtText(Typeface.SANS, font, font);
    }

    public float em() {
        return upright.getSize2D();
    }

    public double width(String text) {
        return TextSpan.split(text, typeface).stream().mapToDouble(this::width).sum();
    }

    /** From the left end of its baseline. */
    public void draw(Graphics2D graphics, String text, double x, double baseline) {
        double left = x;
        for (TextSpan run : TextSpan.split(text, typeface)) {
            graphics.setFont(font(run));
            graphics.drawString(
                    run.text(), (float) left, (float) (baseline - em() * (run.rise() > 0 ? 0.36 : 0.22) * run.rise()));
            left += width(run);
        }
    }

    /** The first character that would come out as an empty box. */
    public OptionalInt missing(String text) {
        return TextSpan.split(text, typeface).stream()
                .flatMapToInt(run ->
                        run.text().codePoints().filter(character -> !font(run).canDisplay(character)))
                .findFirst();
    }

    private double width(TextSpan run) {
        Font font = font(run);
        return font.deriveFont(RULER_SIZE).getStringBounds(run.text(), EXACT).getWidth()
                * font.getSize2D()
                / RULER_SIZE;
    }

    private Font font(TextSpan run) {
        Font font = run.italic() ? italic : upright;
        return run.rise() == 0 ? font : font.deriveFont(Math.min(em(), Math.max(LEAST_SCRIPT, 0.75f * em())));
    }
}
