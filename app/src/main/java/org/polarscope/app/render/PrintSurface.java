package org.polarscope.app.render;

import org.polarscope.app.assets.AwtText;
import org.polarscope.app.draw.Palette;
import org.polarscope.app.draw.Surface;
import org.polarscope.app.draw.TextStyle;
import org.polarscope.app.draw.Typeface;
import org.polarscope.app.figure.print.Page;

/** A surface for a page. All of them measure text alike, so a figure has one layout in every format. */
abstract class PrintSurface implements Surface {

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
    public final double width(TextStyle type, String text) {
        return lettering(type).width(text);
    }

    final AwtText lettering(TextStyle type) {
        return AwtText.print(page.typeface(), type.size(), type.bold());
    }

    final Typeface typeface() {
        return page.typeface();
    }
}
