package org.polarscope.app.render;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2DFontTextDrawer;
import java.awt.Font;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.polarscope.app.assets.FontFile;
import org.polarscope.app.draw.Box;
import org.polarscope.app.draw.Typeface;
import org.polarscope.app.figure.print.Figure;
import org.polarscope.app.figure.print.Page;

/** A PDF with a page for each figure, and real text in embedded fonts. */
final class Pdf {
    private Pdf() {}

    static void write(List<Supplier<Figure>> figures, Page page, OutputStream out, DoubleConsumer progress)
            throws IOException {
        try (PDDocument document = new PDDocument();
                Fonts fonts = new Fonts(document, page.typeface())) {
            for (Supplier<Figure> next : figures) {
                Figure figure = next.get();
                Box crop = InkBounds.crop(figure, page);
                PDRectangle size = new PDRectangle((float) crop.width(), (float) crop.height());
                PdfBoxGraphics2D graphics = new PdfBoxGraphics2D(document, size);
                graphics.setFontTextDrawer(fonts);
                GraphicsSurface.paint(figure, page, crop, graphics);
                graphics.dispose();
                PDPage sheet = new PDPage(size);
                document.addPage(sheet);
                try (PDPageContentStream content = new PDPageContentStream(document, sheet)) {
                    content.drawForm(graphics.getXFormObject());
                }
                progress.accept((double) document.getNumberOfPages() / figures.size());
            }
            // The identifier would otherwise come from the clock. Object streams would need PDF 1.5, which some
            // publishers refuse.
            document.setDocumentId(0L);
            document.save(out, CompressParameters.NO_COMPRESSION);
        }
    }

    /** Without this, text would be drawn as outlines. */
    private static final class Fonts extends PdfBoxGraphics2DFontTextDrawer {
        private final PDDocument document;
        private final Typeface typeface;
        private final Map<FontFile, PDFont> loaded = new EnumMap<>(FontFile.class);

        Fonts(PDDocument document, Typeface typeface) {
            this.typeface = typeface;
            this.document = document;
        }

        @Override
        protected boolean hasDynamicFontMapping() {
            return true;
        }

        @Override
        protected PDFont mapFont(Font font, IFontTextDrawerEnv environment) throws IOException {
            FontFile face = FontFile.of(typeface, font.isBold(), font.isItalic());
            PDFont known = loaded.get(face);
            if (known == null) {
                try (InputStream in = face.file().openStream()) {
                    known = PDType0Font.load(document, in);
                }
                loaded.put(face, known);
            }
            return known;
        }
    }
}
