package org.polarscope.app.figure.print;

import org.polarscope.app.assets.AwtText;
import org.polarscope.app.draw.Box;
import org.polarscope.app.draw.Palette;
import org.polarscope.app.draw.Typeface;
import org.polarscope.app.text.Numbers;
import org.polarscope.core.BadInputException;

/**
 * How a figure is set. Lengths are in points, 72 to the inch.
 *
 * @param height of a page to fill, or 0 for a figure that takes the height it needs and is cropped to its ink
 * @param portrait whether trees grow to the right and charts stand tall
 */
public record Page(
        double width,
        double height,
        double fontSize,
        boolean portrait,
        boolean legend,
        boolean labels,
        Palette.Scheme scheme,
        int dpi,
        Typeface typeface) {
    public static final double INCH = 72;
    public static final double MIN_FONT = 7;
    private static final double MAX_FONT = 48;
    private static final double MAX_INCHES = 60;
    private static final int MAX_DPI = 2400;

    public enum Size {
        SINGLE("IEEE single column, 3.5 in", 3.5, 0, 8),
        DOUBLE("IEEE double column, 7.16 in", 7.16, 0, 8),
        SLIDE("16:9 slide", 40 / 3.0, 7.5, 18);

        private final String label;
        private final double width;
        private final double height;
        private final double fontSize;

        Size(String label, double width, double height, double fontSize) {
            this.label = label;
            this.width = width;
            this.height = height;
            this.fontSize = fontSize;
        }

        public Page page() {
            return new Page(
                    width * INCH,
                    height * INCH,
                    fontSize,
                    false,
                    true,
                    false,
                    Palette.Scheme.COLOUR,
                    300,
                    Typeface.SANS);
        }

        @Override
        public String toString() {
            return label;
        }
    }

    public Page {
        if (!(width >= 1.5 * INCH && width <= MAX_INCHES * INCH)
                || !(height == 0 || (height >= INCH && height <= MAX_INCHES * INCH))) {
            throw new BadInputException(
                    "A figure must be from 1.5 to 60 inches wide and from 1 to 60 high, but the size asked for is "
                            + Numbers.brief(width / INCH, 4)
                            + (height == 0 ? "" : " by " + Numbers.brief(height / INCH, 4)) + " in.");
        }
        if (!(fontSize >= MIN_FONT && fontSize <= MAX_FONT)) {
            throw new BadInputException(
                    "The font size must be from 7 to 48 pt, but is " + Numbers.brief(fontSize, 4) + ".");
        }
        if (width < 15 * fontSize || (height > 0 && height < 9 * fontSize)) {
            throw new BadInputException("The figure is too small for " + Numbers.brief(fontSize, 4)
                    + " pt text. Enlarge it, or use a smaller font.");
        }
        if (dpi < 24 || dpi > MAX_DPI) {
            throw new BadInputException("The resolution must be from 24 to " + MAX_DPI + " DPI, but is " + dpi + ".");
        }
    }

    /** Figures are on white paper, whatever the window's theme. */
    public Palette palette() {
        return new Palette(scheme, false);
    }

    public AwtText lettering() {
        return AwtText.print(typeface, fontSize, false);
    }

    /** The area to draw in, with a margin on a page that is filled. */
    public Box area(double naturalHeight) {
        return height == 0 ? new Box(0, 0, width, naturalHeight) : new Box(0, 0, width, height).grown(-fontSize);
    }
}
