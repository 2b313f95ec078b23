package org.polarscope.app.figure.datapath;

import static org.polarscope.app.figure.datapath.DiagramBuilder.live;
import static org.polarscope.app.figure.datapath.DiagramBuilder.row;

import org.polarscope.app.draw.Box;
import org.polarscope.app.draw.Ink;
import org.polarscope.core.machine.Mux;
import org.polarscope.core.machine.Wire;

/** What is inside Rep1, RepSPC and SPC. */
final class InsideDiagrams {
    private InsideDiagrams() {}

    /** Rep1 follows its two G blocks with Sign, and RepSPC with SPC. */
    static Diagram speculative(DiagramKind sheet) {
        DiagramBuilder draft = draft(sheet);
        Box in = draft.port("α", 4, 50, live(Wire.INNER_IN));
        Box f = draft.block("F", row(90, 50), Ink.ACCENT, live(Wire.INNER_F));
        Box rep = draft.block("Rep", row(380, 50), Ink.GOOD, live(Wire.INNER_REP));
        Box mux = draft.mux(Mux.INNER, 540, 140, 220);
        Box mix = draft.block("Mix", Box.between(650, 26, 700, 204), Ink.MUTED, live(Wire.INNER_OUT));
        draft.wire(Wire.INNER_IN, 0, in.right(), 50).across(f.x()).taggedAt(4, 440, 16);
        draft.wire(Wire.INNER_F, 1, f.right(), 50).across(rep.x()).taggedAt(f.right(), rep.x(), 64);
        draft.wire(Wire.INNER_REP, 2, rep.right(), 50)
                .across(mux.centreX())
                .along(mux.y())
                .taggedAt(rep.right(), mux.x(), 38);
        draft.wire(Wire.INNER_REP, 3, rep.right(), 50).across(mix.x());
        for (int bit = 0; bit <= 1; bit++) {
            double y = 140 + 80 * bit;
            Wire llrs = bit == 0 ? Wire.INNER_G0 : Wire.INNER_G1;
            Wire bits = bit == 0 ? Wire.INNER_BITS0 : Wire.INNER_BITS1;
            Box g = draft.block("G | β = " + bit, row(90, y), Ink.TEAL, live(llrs));
            Box decide = sheet == DiagramKind.REP1
                    ? draft.block("Sign", row(380, y), Ink.MUTED, live(bits))
                    : draft.block("SPC", row(380, y), Ink.CHANGED, live(bits));
            draft.wire(Wire.INNER_IN, 0, in.right(), 50).across(52).along(y).across(g.x());
            draft.wire(llrs, 1, g.right(), y).across(decide.x()).tagged(g.right(), decide.x());
            // Both results are computed; only the chosen one is carried across the multiplexer.
            draft.wire(bits, 2, decide.right(), y).across(mux.x()).tagged(decide.right(), mux.x());
            draft.wire(bits, 3, mux.x() - 1, y).into(Mux.INNER, mux);
        }
        draft.wire(Wire.INNER_MUX, 3, mux.right(), mux.centreY())
                .across(mix.x())
                .tagged(mux.right(), mix.x());
        draft.wire(Wire.INNER_OUT, 4, mix.right(), mix.centreY())
                .across(draft.port("β", 800, mix.centreY(), live(Wire.INNER_OUT))
                        .x())
                .tagged(mix.right(), 800);
        return draft.finish(824, 256);
    }

    /** The search for the smallest magnitude is what needs the pipeline. */
    static Diagram spc() {
        DiagramBuilder draft = draft(DiagramKind.SPC);
        Box register = draft.block("Register", row(60, 120), Ink.MUTED, live(Wire.SPC_IN));
        Box sign = draft.block("Sign", row(210, 50), Ink.MUTED, live(Wire.SPC_SIGNS));
        Box magnitude = draft.block("| α |", row(210, 200), Ink.ACCENT, live(Wire.SPC_MAGNITUDES));
        Box parity = draft.block("Parity", new Box(470, 105, 120, 30), Ink.CHANGED, live(Wire.SPC_PARITY));
        Box minimum = draft.block("Find minimum", new Box(470, 185, 120, 30), Ink.CHANGED, live(Wire.SPC_WEAKEST));
        Box flip = draft.block("Flip", Box.between(650, 30, 700, 220), Ink.CHANGED, live(Wire.SPC));
        draft.wire(Wire.G, 0, draft.port("α", 4, 120, live(Wire.G)).right(), 120)
                .across(register.x());
        draft.wire(Wire.SPC_IN, 1, register.right(), 120)
                .across(176)
                .along(50)
                .across(sign.x())
                .taggedAt(4, 420, 16);
        draft.wire(Wire.SPC_IN, 1, register.right(), 120).across(176).along(200).across(magnitude.x());
        draft.wire(Wire.SPC_SIGNS, 2, sign.right(), 50)
                .across(440)
                .along(120)
                .across(parity.x())
                .taggedAt(sign.right(), 436, 64);
        draft.wire(Wire.SPC_SIGNS, 3, sign.right(), 50).across(flip.x()).when(live(Wire.SPC));
        draft.wire(Wire.SPC_MAGNITUDES, 2, magnitude.right(), 200)
                .across(minimum.x())
                .tagged(magnitude.right(), minimum.x());
        draft.wire(Wire.SPC_PARITY, 3, parity.right(), 120).across(flip.x()).tagged(parity.right(), flip.x());
        draft.wire(Wire.SPC_WEAKEST, 3, minimum.right(), 200).across(flip.x()).tagged(minimum.right(), flip.x());
        draft.wire(Wire.SPC, 4, flip.right(), 125)
                .across(draft.port("β", 800, 125, live(Wire.SPC)).x())
                .tagged(flip.right(), 800);
        return draft.finish(824, 236);
    }

    private static DiagramBuilder draft(DiagramKind sheet) {
        return new DiagramBuilder(
                activity -> activity.instruction().filter(sheet::isUsedBy).isPresent());
    }
}
