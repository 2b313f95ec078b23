package org.polarscope.app.draw;

/** How a line of text is set. It is always centred vertically on its anchor. */
public record TextStyle(double size, Ink ink, Align align, boolean bold) {
    public enum Align {
        LEFT(0),
        CENTRE(0.5),
        RIGHT(1);

        private final double fraction;

        Align(double fraction) {
            this.fraction = fraction;
        }

        /** How much of the text's width lies before the anchor. */
        public double fraction() {
            return fraction;
        }
    }

    public static TextStyle of(double size, Ink ink) {
        return new TextStyle(size, ink, Align.LEFT, false);
    }

    public TextStyle centred() {
        return new TextStyle(size, ink, Align.CENTRE, bold);
    }

    public TextStyle right() {
        return new TextStyle(size, ink, Align.RIGHT, bold);
    }

    public TextStyle strong() {
        return new TextStyle(size, ink, align, true);
    }

    public TextStyle in(Ink other) {
        return new TextStyle(size, other, align, bold);
    }

    /** How far below the anchor the baseline lies: half the height of a digit. */
    public double baselineDrop() {
        return 0.36 * size;
    }
}
