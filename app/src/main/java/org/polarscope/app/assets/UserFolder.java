package org.polarscope.app.assets;

import java.nio.file.Path;

/** Where Polarscope keeps its own files between runs. */
public final class UserFolder {
    private UserFolder() {}

    public static Path folder() {
        return Path.of(System.getProperty("polarscope.home", System.getProperty("user.home") + "/.polarscope"));
    }
}
