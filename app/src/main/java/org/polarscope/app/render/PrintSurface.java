package org.polarscope.app.render;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import org.polarscope.app.assets.Typefaces;
import org.polarscope.app.draw.Palette;
import org.polarscope.app.draw.Surface;
import org.polarscope.app.draw.Type;
import org.polarscope.app.figure.print.Page;

/** A surface for a page. All of them measure text alike, so a figure has one layout in every format. */
abstract class PrintSurface implements Surface {
    private static final FontRenderContext EXACT = new FontRenderContext(null, true, true);

    /** Measuring at a large size keeps hinting out of the result. */
    private static final double RULER_SIZE = 1000;

    private final Page page;

    PrintSurface(Page page) {
        this.page = page;
    }

    @Override
    public final Palette palette() {
        return page.palette();
    }

    @Override
    public final double em() {
        return page.fontSize();
    }

    @Override
    public final double width(Type type, String text) {
        Font font = Typefaces.print(RULER_SIZE, type.bold());
        return font.getStringBounds(text, EXACT).getWidth() * type.size() / RULER_SIZE;
    }
}
