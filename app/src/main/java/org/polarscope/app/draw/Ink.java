package org.polarscope.app.draw;

/** A named colour, with its value under each palette. */
public record Ink(String name, int light, int dark, int colourBlind, int grey) {
    public static final Ink PAPER = new Ink("paper", 0xffffff, 0x0d1117, 0xffffff, 0xffffff);
    public static final Ink PANEL = new Ink("panel", 0xf3f5f8, 0x1c222b, 0xf3f5f8, 0xf4f4f4);
    public static final Ink TEXT = new Ink("text", 0x1f2328, 0xe6edf3, 0x1f2328, 0x000000);
    public static final Ink MUTED = new Ink("muted", 0x59636e, 0x9aa4b0, 0x59636e, 0x444444);
    public static final Ink FAINT = new Ink("faint", 0xb1b9c3, 0x535d6a, 0xb1b9c3, 0xa8a8a8);
    public static final Ink GRID = new Ink("grid", 0xe8ebef, 0x232a34, 0xe8ebef, 0xe2e2e2);
    public static final Ink ACCENT = new Ink("accent", 0x0969da, 0x58a6ff, 0x0072b2, 0x000000);
    public static final Ink SELECTED = new Ink("selected", 0xddf4ff, 0x122b4a, 0xddf0fb, 0xececec);
    public static final Ink CHANGED = new Ink("changed", 0xd1570a, 0xf0883e, 0xd55e00, 0x000000);
    public static final Ink PREVIEW = new Ink("preview", 0xfff1d6, 0x3a2a10, 0xfff1d6, 0xe0e0e0);
    public static final Ink DANGER = new Ink("danger", 0xcf222e, 0xff7b72, 0xd55e00, 0x000000);
    public static final Ink GOOD = new Ink("good", 0x1a7f37, 0x3fb950, 0x009e73, 0x555555);

    public static final Ink FROZEN = new Ink("frozen", 0xffffff, 0xe9edf2, 0xffffff, 0xffffff);
    public static final Ink INFORMATION = new Ink("information", 0x1f2328, 0x000000, 0x000000, 0x000000);
    public static final Ink MIXED = new Ink("mixed", 0x9aa0a8, 0x7d8590, 0x9aa0a8, 0xb4b4b4);
    public static final Ink REP = new Ink("rep", 0x2ca05a, 0x2ea85e, 0x0072b2, 0xd0d0d0);
    public static final Ink SPC = new Ink("spc", 0xf2c114, 0xe8b923, 0xe69f00, 0x686868);
    public static final Ink REP_SPC = new Ink("repspc", 0xc39be8, 0xb386e0, 0xcc79a7, 0x686868);

    /** The reliability plot. In the dark theme it is grey, so that bits can be black and white as in the strip and the tree. */
    public static final Ink PLOT = new Ink("plot", 0xffffff, 0x5c6672, 0xffffff, 0xffffff);

    public static final Ink PLOT_SELECTED = new Ink("plotselected", 0xddf4ff, 0x4a7fb8, 0xddf0fb, 0xececec);
    public static final Ink PLOT_MARK = new Ink("plotmark", 0x59636e, 0xe9edf2, 0x59636e, 0x444444);
    public static final Ink FROZEN_DOT = new Ink("frozendot", 0xb1b9c3, 0xe9edf2, 0xb1b9c3, 0xa8a8a8);

    /** An LLR that favours 0, and one that favours 1. */
    public static final Ink POSITIVE = new Ink("positive", 0x0a5cc2, 0x58a6ff, 0x0072b2, 0x909090);

    public static final Ink NEGATIVE = new Ink("negative", 0xc9400c, 0xff8a50, 0xd55e00, 0x000000);
    public static final Ink LILAC = new Ink("lilac", 0x8250df, 0xbc8cff, 0xcc79a7, 0x707070);
    public static final Ink TEAL = new Ink("teal", 0x12898f, 0x39c5cf, 0x56b4e9, 0x909090);

    private static final int STEPS = 10;

    /** A colour of the user's, the same in every palette but the grey one. */
    public static Ink of(int rgb) {
        int luma = (30 * (rgb >> 16) + 59 * ((rgb >> 8) & 0xff) + 11 * (rgb & 0xff)) / 100;
        return new Ink("custom" + Integer.toHexString(rgb), rgb, rgb, rgb, luma * 0x010101);
    }

    /** From the paper's colour at 0 to this one at 1, in tenths so that an export needs few named colours. */
    public Ink tint(double strength) {
        int step = (int) Math.round(Math.max(0, Math.min(1, strength)) * STEPS);
        return new Ink(
                name + step,
                mix(PAPER.light, light, step),
                mix(PAPER.dark, dark, step),
                mix(PAPER.colourBlind, colourBlind, step),
                mix(PAPER.grey, grey, step));
    }

    private static int mix(int from, int to, int step) {
        int mixed = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int channel = (((from >> shift) & 0xff) * (STEPS - step) + ((to >> shift) & 0xff) * step) / STEPS;
            mixed |= channel << shift;
        }
        return mixed;
    }
}
