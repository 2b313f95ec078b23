package org.polarscope.app.draw;

import org.jspecify.annotations.Nullable;

/** How a shape is filled and outlined. */
public record Style(@Nullable Ink fill, @Nullable Ink stroke, double width, boolean dashed) {
    public static Style filled(Ink fill) {
        return new Style(fill, null, 0, false);
    }

    public static Style line(Ink stroke, double width) {
        return new Style(null, stroke, width, false);
    }

    public Style outlined(Ink ink, double lineWidth) {
        return new Style(fill, ink, lineWidth, dashed);
    }

    public Style dash() {
        return new Style(fill, stroke, width, true);
    }

    /** The length of a dash, and of the gap after it. */
    public double dashLength() {
        return 1.5 + 2 * width;
    }
}
