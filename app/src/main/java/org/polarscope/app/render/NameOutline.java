package org.polarscope.app.render;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.PathIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.polarscope.app.assets.FontFile;

/**
 * A person's name as the outlines of its letters, for scripts that pdflatex or the embedded font cannot set. Java joins
 * and orders the letters, and takes those that the packaged font lacks from the system's fonts.
 */
public final class NameOutline {
    /** How far, in points, a polygon may stray from a curve. */
    private static final double FLATNESS = 0.03;

    private NameOutline() {}

    /** Whether some font on this computer has every letter. */
    public static boolean isPrintable(String name) {
        return font(name, 1).canDisplayUpTo(name) < 0;
    }

    /** The name itself if it is printable, and otherwise with a code point in place of each letter that is not. */
    static String printable(String name) {
        Font font = font(name, 1);
        return name.codePoints()
                .mapToObj(letter -> font.canDisplay(letter)
                        ? Character.toString(letter)
                        : String.format(Locale.ROOT, "[U+%04X]", letter))
                .collect(Collectors.joining());
    }

    /** Polygons of points x0, y0, x1, y1 and so on, from the left end of the baseline. They shrink to fit the width. */
    static List<double[]> polygons(String name, double size, double width) {
        TextLayout line = new TextLayout(printable(name), font(name, size), new FontRenderContext(null, true, true));
        double scale = Math.min(1, width / line.getAdvance());
        List<List<Double>> polygons = new ArrayList<>();
        double[] point = new double[6];
        for (PathIterator path = line.getOutline(null).getPathIterator(null, FLATNESS); !path.isDone(); path.next()) {
            int segment = path.currentSegment(point);
            if (segment == PathIterator.SEG_MOVETO) {
                polygons.add(new ArrayList<>());
            }
            if (segment != PathIterator.SEG_CLOSE) {
                polygons.get(polygons.size() - 1).addAll(List.of(scale * point[0], scale * point[1]));
            }
        }
        return polygons.stream()
                .map(xy -> xy.stream().mapToDouble(Double::doubleValue).toArray())
                .toList();
    }

    private static Font font(String name, double size) {
        Font packaged = FontFile.SANS.font(size);
        return packaged.canDisplayUpTo(name) < 0
                ? packaged
                : new Font(Font.SANS_SERIF, Font.PLAIN, 1).deriveFont((float) size);
    }
}
