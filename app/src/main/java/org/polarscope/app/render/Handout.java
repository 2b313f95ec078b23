package org.polarscope.app.render;

import java.util.List;
import java.util.function.BiConsumer;
import org.polarscope.app.draw.Box;
import org.polarscope.app.draw.Palette;
import org.polarscope.app.draw.Surface;
import org.polarscope.app.draw.Typeface;
import org.polarscope.app.figure.print.Figure;
import org.polarscope.app.figure.print.Page;

/**
 * Text and pictures for one reader, which flow over A4 pages.
 *
 * @param reader a name in any script, or empty for a line to write it on
 */
public record Handout(String title, String reader, String introduction, List<HandoutSection> sections) {
    /** The column that is written in. It is 50 ems wide. */
    static final Page COLUMN = new Page(500, 0, 10, false, false, false, Palette.Scheme.GREYSCALE, 90, Typeface.SANS);

    /** A page breaks only in the paragraphs at its end, if that is possible. */
    public record HandoutSection(String heading, List<HandoutPart> parts) {}

    public sealed interface HandoutPart {}

    /** A paragraph that begins with a few words in bold, which may be none. */
    public record Prose(String lead, String text, boolean small) implements HandoutPart {}

    /** A picture as wide as the column. Its height is in ems. */
    public record Illustration(double height, BiConsumer<Surface, Box> painter) implements HandoutPart, Figure.Drawing {
        Box box() {
            return new Box(0, 0, COLUMN.width(), height * COLUMN.fontSize());
        }

        @Override
        public void draw(Surface surface, Page page) {
            painter.accept(surface, box());
        }

        @Override
        public String csv() {
            return "";
        }

        /** In shades of grey, for a web page. */
        public byte[] png() {
            return GreyPng.of(this, COLUMN, box());
        }
    }

    /** A line to write on, after its label. */
    public record AnswerLine(String label) implements HandoutPart {}
}
