package org.polarscope.app.render;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.polarscope.app.draw.Box;
import org.polarscope.app.figure.print.Figure;
import org.polarscope.app.figure.print.Page;

/** A PNG in a few shades of grey. It is small and quick to write, for a quiz that has thousands of them. */
final class GreyPng {
    private static final int SHADES = 16;
    private static final int STEP = 255 / (SHADES - 1);

    private GreyPng() {}

    static byte[] of(Figure figure, Page page, Box crop) {
        BufferedImage grey = Raster.draw(figure, page, crop, page.dpi() / Page.INCH, BufferedImage.TYPE_BYTE_GRAY);
        int[] colours =
                IntStream.range(0, SHADES).map(shade -> shade * STEP * 0x010101).toArray();
        int width = grey.getWidth();
        BufferedImage packed = new BufferedImage(
                width,
                grey.getHeight(),
                BufferedImage.TYPE_BYTE_BINARY,
                new IndexColorModel(4, SHADES, colours, 0, false, -1, DataBuffer.TYPE_BYTE));
        byte[] from = pixels(grey);
        byte[] to = pixels(packed);
        // Two pixels share a byte, the left one in its high half.
        int stride = (width + 1) / 2;
        for (int y = 0; y < grey.getHeight(); y++) {
            for (int x = 0; x < width; x++) {
                int shade = (Byte.toUnsignedInt(from[y * width + x]) + STEP / 2) / STEP;
                to[y * stride + x / 2] |= (byte) (x % 2 == 0 ? shade << 4 : shade);
            }
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            ImageIO.write(packed, "png", stream);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    private static byte[] pixels(BufferedImage image) {
        return ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
    }
}
