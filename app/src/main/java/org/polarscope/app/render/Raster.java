package org.polarscope.app.render;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.polarscope.app.draw.Box;
import org.polarscope.app.figure.print.Figure;
import org.polarscope.app.figure.print.Page;
import org.polarscope.app.figure.spec.AnimationStyle;
import org.polarscope.core.BadInputException;

/** Figures as pixels: PNG, and animated GIF. */
public final class Raster {
    private static final double MAX_PIXELS = 40e6;
    private static final double MAX_GIF_PIXELS = 1.5e9;
    private static final double METRES_PER_INCH = 0.0254;

    private Raster() {}

    /** As large as fits a number of pixels, for a preview. */
    public static BufferedImage fitted(Figure figure, Page page, double width, double height) {
        Box crop = InkBounds.crop(figure, page);
        return draw(figure, page, crop, Math.min(width / crop.width(), height / crop.height()));
    }

    public static BufferedImage image(Figure figure, Page page) {
        return draw(figure, page, InkBounds.crop(figure, page), page.dpi() / Page.INCH);
    }

    /** The file states its resolution, so that it has the right size when it is placed. */
    static void writePng(Figure figure, Page page, OutputStream out) throws IOException {
        BufferedImage image = image(figure, page);
        String perMetre = String.valueOf(Math.round(page.dpi() / METRES_PER_INCH));
        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            writer.setOutput(stream);
            writer.write(with(
                    writer,
                    image,
                    node(
                            "pHYs",
                            "pixelsPerUnitXAxis",
                            perMetre,
                            "pixelsPerUnitYAxis",
                            perMetre,
                            "unitSpecifier",
                            "meter")));
        } finally {
            writer.dispose();
        }
    }

    static void checkGif(int frames, Box crop, Page page) {
        double scale = page.dpi() / Page.INCH;
        if (frames * crop.width() * crop.height() * scale * scale > MAX_GIF_PIXELS) {
            throw new BadInputException(frames + " frames at " + page.dpi()
                    + " DPI are too many pixels for a GIF. Use fewer cycles or a lower resolution.");
        }
    }

    /** Loops for ever. The frames must be of one size. */
    static void writeGif(
            List<Supplier<Figure>> frames, AnimationStyle style, Page page, OutputStream out, DoubleConsumer progress)
            throws IOException {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            writer.setOutput(stream);
            writer.prepareWriteSequence(null);
            for (int i = 0; i < frames.size(); i++) {
                IIOMetadataNode timing = node(
                        "GraphicControlExtension",
                        "disposalMethod",
                        "none",
                        "userInputFlag",
                        "FALSE",
                        "transparentColorFlag",
                        "FALSE",
                        "delayTime",
                        String.valueOf(style.hundredthsAStep()),
                        "transparentColorIndex",
                        "0");
                IIOMetadataNode loop =
                        node("ApplicationExtension", "applicationID", "NETSCAPE", "authenticationCode", "2.0");
                loop.setUserObject(new byte[] {1, 0, 0});
                IIOMetadataNode extensions = node("ApplicationExtensions");
                extensions.appendChild(loop);
                BufferedImage image = image(frames.get(i).get(), page);
                writer.writeToSequence(
                        i == 0 ? with(writer, image, timing, extensions) : with(writer, image, timing), null);
                progress.accept((i + 1.0) / frames.size());
            }
            writer.endWriteSequence();
        } finally {
            writer.dispose();
        }
    }

    private static BufferedImage draw(Figure figure, Page page, Box crop, double scale) {
        return draw(figure, page, crop, scale, BufferedImage.TYPE_INT_RGB);
    }

    static BufferedImage draw(Figure figure, Page page, Box crop, double scale, int type) {
        long width = Math.max(1, Math.round(crop.width() * scale));
        long height = Math.max(1, Math.round(crop.height() * scale));
        checkPixels(width, height);
        BufferedImage image = new BufferedImage((int) width, (int) height, type);
        Graphics2D graphics = image.createGraphics();
        graphics.setBackground(java.awt.Color.WHITE);
        graphics.clearRect(0, 0, image.getWidth(), image.getHeight());
        graphics.scale(scale, scale);
        GraphicsSurface.paint(figure, page, crop, graphics);
        graphics.dispose();
        return image;
    }

    private static IIOImage with(ImageWriter writer, BufferedImage image, IIOMetadataNode... additions)
            throws IOException {
        IIOMetadata metadata = writer.getDefaultImageMetadata(ImageTypeSpecifier.createFromRenderedImage(image), null);
        IIOMetadataNode root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
        Arrays.stream(additions).forEach(root::appendChild);
        metadata.mergeTree(metadata.getNativeMetadataFormatName(), root);
        return new IIOImage(image, null, metadata);
    }

    private static IIOMetadataNode node(String name, String... attributes) {
        IIOMetadataNode node = new IIOMetadataNode(name);
        for (int i = 0; i < attributes.length; i += 2) {
            node.setAttribute(attributes[i], attributes[i + 1]);
        }
        return node;
    }

    static void checkPixels(long width, long height) {
        if (width * height > MAX_PIXELS) {
            throw new BadInputException("A picture " + width
                    + " pixels wide would be beyond the limit of 40 million pixels. Lower the resolution or the size.");
        }
    }
}
