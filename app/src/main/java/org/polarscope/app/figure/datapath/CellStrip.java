package org.polarscope.app.figure.datapath;

import java.util.function.IntToDoubleFunction;
import java.util.function.ObjIntConsumer;
import org.polarscope.app.draw.Box;
import org.polarscope.app.draw.Surface;

/** A vector as a row of coloured cells. Where cells are thinner than a line, the one of highest priority is shown. */
final class CellStrip {
    private CellStrip() {}

    /** {@code priority}: which of several cells should stand for them all. */
    static void draw(Surface surface, Box box, int size, IntToDoubleFunction priority, ObjIntConsumer<Box> cell) {
        int group =
                Math.min(size, 2 * Integer.highestOneBit((int) Math.max(0, size * surface.hairline() / box.width())));
        group = Math.max(1, group);
        double width = box.width() * group / size;
        double gap = width > 5 * surface.hairline() ? surface.hairline() : -0.3;
        for (int first = 0; first < size; first += group) {
            int best = first;
            for (int i = first + 1; i < first + group; i++) {
                best = priority.applyAsDouble(i) > priority.applyAsDouble(best) ? i : best;
            }
            cell.accept(new Box(box.x() + box.width() * first / size, box.y(), width - gap, box.height()), best);
        }
    }

    static int indexAt(Box box, int size, double x) {
        return Math.max(0, Math.min(size - 1, (int) ((x - box.x()) / box.width() * size)));
    }
}
