package org.polarscope.app.render;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.apache.batik.dom.GenericDOMImplementation;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TTFSubsetter;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.polarscope.app.assets.FontFile;
import org.polarscope.app.draw.Box;
import org.polarscope.app.figure.print.Figure;
import org.polarscope.app.figure.print.Page;
import org.polarscope.app.text.Numbers;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** SVG with real text, and the glyphs that it uses embedded. */
final class Svg {
    private static final String NAMESPACE = "http://www.w3.org/2000/svg";

    private Svg() {}

    static void write(Figure figure, Page page, OutputStream out) throws IOException {
        Box crop = InkBounds.crop(figure, page);
        Document document = GenericDOMImplementation.getDOMImplementation().createDocument(NAMESPACE, "svg", null);
        SVGGeneratorContext context = SVGGeneratorContext.createDefault(document);
        context.setComment(null);
        context.setPrecision(3);
        SVGGraphics2D graphics = new SVGGraphics2D(context, false);
        GraphicsSurface.paint(figure, page, crop, graphics);
        Element root = graphics.getRoot();
        root.setAttribute("width", Numbers.fixed(crop.width(), 2) + "pt");
        root.setAttribute("height", Numbers.fixed(crop.height(), 2) + "pt");
        root.setAttribute("viewBox", "0 0 " + Numbers.fixed(crop.width(), 2) + " " + Numbers.fixed(crop.height(), 2));

        Map<FontFile, Set<Integer>> usedByFace = new EnumMap<>(FontFile.class);
        NodeList texts = root.getElementsByTagName("text");
        for (int i = 0; i < texts.getLength(); i++) {
            Element text = (Element) texts.item(i);
            FontFile face = FontFile.of(
                    page.typeface(),
                    inherited(text, "font-weight").equals("bold"),
                    inherited(text, "font-style").equals("italic"));
            text.getTextContent()
                    .codePoints()
                    .forEach(usedByFace.computeIfAbsent(face, unused -> new TreeSet<>())::add);
            text.setAttribute("font-family", face.families());
        }
        StringBuilder faces = new StringBuilder();
        for (Map.Entry<FontFile, Set<Integer>> used : usedByFace.entrySet()) {
            faces.append("@font-face { " + used.getKey().declaration()
                    + "; src: url(data:font/ttf;base64,"
                    + Base64.getEncoder().encodeToString(subset(used.getKey(), used.getValue())) + "); }\n");
        }
        Element style = document.createElementNS(NAMESPACE, "style");
        style.setTextContent(faces.toString());
        root.insertBefore(style, root.getFirstChild());

        StringWriter xml = new StringWriter();
        graphics.stream(root, xml, false, false);
        // Batik's DOCTYPE would send a strict parser to the network.
        out.write(xml.toString()
                .replaceFirst("(?s)^.*?(?=<svg)", "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n")
                .replace("\r\n", "\n")
                .getBytes(StandardCharsets.UTF_8));
    }

    private static String inherited(Element element, String attribute) {
        return element.hasAttribute(attribute) || !(element.getParentNode() instanceof Element parent)
                ? element.getAttribute(attribute)
                : inherited(parent, attribute);
    }

    private static byte[] subset(FontFile face, Set<Integer> codePoints) throws IOException {
        try (InputStream in = face.file().openStream();
                TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(in))) {
            TTFSubsetter subsetter = new TTFSubsetter(
                    font,
                    List.of(
                            "OS/2", "cmap", "cvt ", "fpgm", "glyf", "head", "hhea", "hmtx", "loca", "maxp", "name",
                            "post", "prep"));
            codePoints.stream().filter(Character::isBmpCodePoint).forEach(subsetter::add);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            subsetter.writeToStream(bytes);
            return bytes.toByteArray();
        }
    }
}
