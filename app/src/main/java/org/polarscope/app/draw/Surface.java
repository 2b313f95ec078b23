package org.polarscope.app.draw;

/** Something to draw on. A figure that uses nothing else looks the same on screen and in every export. */
public interface Surface {
    Palette palette();

    /** The size of ordinary text. Figures scale their spacing and lines by it. */
    double em();

    /** Through the points x0, y0, x1, y1 and so on. */
    void path(Style style, boolean closed, double... xy);

    void rect(Style style, Box box, double cornerRadius);

    void circle(Style style, double x, double y, double radius);

    /** A pie slice. Angles are in degrees, anticlockwise from three o'clock. */
    void wedge(Style style, double x, double y, double radius, double start, double extent);

    void text(TextStyle type, String text, double x, double y);

    double width(TextStyle type, String text);

    default void line(Style style, double... xy) {
        path(style, false, xy);
    }

    /** Ordinary text in an ink. */
    default TextStyle type(Ink ink) {
        return TextStyle.of(em(), ink);
    }

    /** The width of an ordinary line. */
    default double hairline() {
        return em() / 12;
    }
}
