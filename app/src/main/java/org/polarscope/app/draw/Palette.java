package org.polarscope.app.draw;

import java.util.Set;

/** Turns inks into colours. */
public record Palette(Scheme scheme, boolean dark) {
    public enum Scheme {
        COLOUR("Colour"),
        COLOUR_BLIND("Colour-blind"),
        GREYSCALE("Greyscale");

        private final String label;

        Scheme(String label) {
            this.label = label;
        }

        @Override
        public String toString() {
            return label;
        }
    }

    private static final Set<Ink> NODE_INKS =
            Set.of(Ink.FROZEN, Ink.INFORMATION, Ink.MIXED, Ink.REP, Ink.SPC, Ink.REP_SPC);

    public int rgb(Ink ink) {
        return switch (scheme) {
            case COLOUR -> dark ? ink.dark() : ink.light();
            case COLOUR_BLIND -> dark && !NODE_INKS.contains(ink) ? ink.dark() : ink.colourBlind();
            case GREYSCALE ->
                dark && !NODE_INKS.contains(ink) ? Ink.of(ink.dark()).grey() : ink.grey();
        };
    }

    /** Whether nodes differ in shape as well, because hue cannot be relied on. */
    public boolean usesShapes() {
        return scheme != Scheme.COLOUR;
    }
}
