package org.polarscope.app.assets;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

public final class Assets {
    private Assets() {}

    /** A file under {@code assets/}. */
    public static URL url(String name) {
        return Objects.requireNonNull(Assets.class.getResource("/org/polarscope/assets/" + name), name);
    }

    public static String text(URL url) {
        try (InputStream in = url.openStream()) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The window's typeface. */
    public static URL inter(boolean bold) {
        String path = "/com/formdev/flatlaf/fonts/inter/Inter-" + (bold ? "Bold" : "Regular") + ".otf";
        return Objects.requireNonNull(Assets.class.getResource(path), path);
    }
}
