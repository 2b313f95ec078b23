package org.polarscope.app.ui;

import java.awt.image.BufferedImage;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;

/** Hands pictures and colours from Java 2D to JavaFX. */
public final class Pictures {
    private Pictures() {}

    /** Safe on any thread. */
    public static Image toFx(BufferedImage picture) {
        int width = picture.getWidth();
        int height = picture.getHeight();
        WritableImage image = new WritableImage(width, height);
        boolean premultiplied = picture.getType() == BufferedImage.TYPE_INT_ARGB_PRE;
        int[] pixels = premultiplied
                ? (int[]) picture.getRaster().getDataElements(0, 0, width, height, null)
                : picture.getRGB(0, 0, width, height, null, 0, width);
        image.getPixelWriter()
                .setPixels(
                        0,
                        0,
                        width,
                        height,
                        premultiplied ? PixelFormat.getIntArgbPreInstance() : PixelFormat.getIntArgbInstance(),
                        pixels,
                        0,
                        width);
        return image;
    }

    public static Color colour(int rgb) {
        return Color.rgb(rgb >> 16, (rgb >> 8) & 0xff, rgb & 0xff);
    }
}
