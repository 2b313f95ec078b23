package org.polarscope.app.render;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.DoubleConsumer;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.polarscope.app.assets.FontFile;
import org.polarscope.app.draw.Box;
import org.polarscope.app.draw.Ink;
import org.polarscope.app.draw.Style;
import org.polarscope.app.draw.TextStyle;

/** Sets handouts on A4 pages, each from a new page, with no need for LaTeX. */
public final class HandoutPdf {
    private static final double WIDTH = Handout.COLUMN.width();
    private static final double EM = Handout.COLUMN.fontSize();
    private static final double TOP = 44;
    private static final double BOTTOM = PDRectangle.A4.getHeight() - 48;
    private static final TextStyle BODY = TextStyle.of(EM, Ink.TEXT);
    private static final TextStyle SMALL = TextStyle.of(0.85 * EM, Ink.TEXT);
    /** Letters that need no joining or reordering. */
    private static final Pattern SIMPLE_SCRIPTS = Pattern.compile("[\\p{IsLatin}\\p{IsGreek}\\p{IsCyrillic} -~’]*");

    /** A line of text or a picture, which no page break cuts. It is drawn from its top. */
    private record Strip(double height, DoubleConsumer drawing) {}

    private final PDDocument document;
    private final EmbeddedFont regular;
    private final EmbeddedFont bold;
    private final PDResources resources = new PDResources();
    private PdfPageSurface surface;
    private double y = TOP;
    private int pageNumber = 1;

    private HandoutPdf(PDDocument document) throws IOException {
        this.document = document;
        regular = new EmbeddedFont(document, FontFile.SANS);
        bold = new EmbeddedFont(document, FontFile.SANS_BOLD);
        List.of(regular, bold).forEach(font -> resources.put(COSName.getPDFName(font.key()), font.font()));
        surface = blankPage();
    }

    /** The same handouts always give the same bytes. */
    public static byte[] bytes(Iterable<Handout> handouts) {
        try (PDDocument document = new PDDocument()) {
            HandoutPdf pdf = new HandoutPdf(document);
            for (Handout handout : handouts) {
                pdf.add(handout);
            }
            pdf.regular.font().subset();
            pdf.bold.font().subset();
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            // Any fixed number keeps the clock out of the identifier. OwnFigures takes 0 to mean a figure.
            document.setDocumentId(1L);
            document.save(out, CompressParameters.NO_COMPRESSION);
            return out.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void add(Handout handout) throws IOException {
        pageNumber = 1;
        List<Strip> head = new ArrayList<>(List.of(heading(handout.title(), 1.5), reader(handout.reader())));
        head.addAll(lines(new Handout.Prose("", handout.introduction(), true)));
        place(head, handout);
        for (Handout.HandoutSection section : handout.sections()) {
            List<Strip> strips = new ArrayList<>(List.of(heading(section.heading(), 1.2)));
            double height = 0;
            for (Handout.HandoutPart part : section.parts()) {
                strips.addAll(strips(part));
                if (!(part instanceof Handout.Prose)) {
                    height = strips.stream().mapToDouble(Strip::height).sum();
                }
            }
            // A section that is longer than a page has to be cut anyway.
            double needed = height <= BOTTOM - TOP ? height : 10 * EM;
            if (y + needed > BOTTOM && !section.equals(handout.sections().get(0))) {
                finishPage(handout);
            }
            place(strips, handout);
        }
        finishPage(handout);
    }

    private void place(List<Strip> strips, Handout handout) throws IOException {
        for (Strip strip : strips) {
            if (y + strip.height > BOTTOM) {
                finishPage(handout);
            }
            strip.drawing.accept(y);
            y += strip.height;
        }
    }

    private List<Strip> strips(Handout.HandoutPart part) {
        if (part instanceof Handout.Illustration picture) {
            double height = picture.box().height();
            return List.of(new Strip(
                    height + 0.6 * EM, top -> picture.painter().accept(surface, new Box(0, top, WIDTH, height))));
        }
        return part instanceof Handout.AnswerLine line
                ? List.of(answerLine(line.label()))
                : lines((Handout.Prose) part);
    }

    private Strip heading(String text, double ems) {
        return new Strip(
                2.6 * EM, top -> surface.text(TextStyle.of(ems * EM, Ink.TEXT).strong(), text, 0, top + 1.5 * EM));
    }

    private Strip answerLine(String label) {
        return new Strip(2.4 * EM, top -> {
            surface.text(BODY.strong(), label, 0, top + 1.2 * EM);
            double left = surface.width(BODY.strong(), label) + 0.6 * EM;
            surface.line(Style.line(Ink.TEXT, 0.4), left, top + 1.7 * EM, left + 26 * EM, top + 1.7 * EM);
        });
    }

    private Strip reader(String name) {
        if (name.isEmpty()) {
            return answerLine("Name:");
        }
        return new Strip(2.4 * EM, top -> {
            TextStyle type = TextStyle.of(1.2 * EM, Ink.TEXT);
            if (SIMPLE_SCRIPTS.matcher(name).matches() && FontFile.SANS.font(EM).canDisplayUpTo(name) < 0) {
                double size = type.size() * Math.min(1, WIDTH / surface.width(type, name));
                surface.text(TextStyle.of(size, Ink.TEXT), name, 0, top + EM);
            } else {
                surface.outlinedName(type, name, 0, top + EM, WIDTH);
            }
        });
    }

    private List<Strip> lines(Handout.Prose prose) {
        TextStyle type = prose.small() ? SMALL : BODY;
        double height = 1.35 * type.size();
        double space = surface.width(type, " ");
        double indent = prose.lead().isEmpty() ? 0 : surface.width(type.strong(), prose.lead()) + 2 * space;
        List<Strip> strips = new ArrayList<>();
        List<StringJoiner> lines = new ArrayList<>(List.of(new StringJoiner(" ")));
        double x = indent;
        for (String word : prose.text().split(" ", -1)) {
            double width = surface.width(type, word);
            if (x + width > WIDTH) {
                lines.add(new StringJoiner(" "));
                x = 0;
            }
            lines.get(lines.size() - 1).add(word);
            x += width + space;
        }
        strips.add(new Strip(height, top -> {
            surface.text(type.strong(), prose.lead(), 0, top + height / 2);
            surface.text(type, lines.get(0).toString(), indent, top + height / 2);
        }));
        lines.stream()
                .skip(1)
                .forEach(line ->
                        strips.add(new Strip(height, top -> surface.text(type, line.toString(), 0, top + height / 2))));
        strips.add(new Strip(0.35 * EM, top -> {}));
        return strips;
    }

    private void finishPage(Handout handout) throws IOException {
        surface.text(
                SMALL.in(Ink.MUTED).centred(), handout.title() + ", page " + pageNumber, WIDTH / 2, BOTTOM + 1.6 * EM);
        PDPage page = new PDPage(PDRectangle.A4);
        page.setResources(resources);
        page.setContents(compressed(surface.content()));
        document.addPage(page);
        surface = blankPage();
        y = TOP;
        pageNumber++;
    }

    /** At the fastest level, since at PDFBox's own this takes longer than drawing the page. */
    private PDStream compressed(byte[] content) throws IOException {
        PDStream stream = new PDStream(document);
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try (OutputStream out = new DeflaterOutputStream(stream.getCOSObject().createRawOutputStream(), deflater)) {
            out.write(content);
        } finally {
            deflater.end();
        }
        stream.getCOSObject().setItem(COSName.FILTER, COSName.FLATE_DECODE);
        return stream;
    }

    private PdfPageSurface blankPage() {
        return new PdfPageSurface(regular, bold, (PDRectangle.A4.getWidth() - WIDTH) / 2, PDRectangle.A4.getHeight());
    }
}
