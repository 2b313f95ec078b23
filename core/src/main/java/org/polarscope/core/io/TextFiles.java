package org.polarscope.core.io;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.function.Function;
import org.polarscope.core.BadInputException;
import org.polarscope.core.io.internal.files.Inputs;

/** The one place where text comes from and goes to disk. */
public final class TextFiles {
    public static final int MAX_BYTES = Inputs.MAX_BYTES;

    /** Something that can be written as text. */
    public interface Content {
        void writeTo(Appendable out) throws IOException;
    }

    private TextFiles() {}

    /** Reads UTF-8 or UTF-16, with or without a byte-order mark. */
    public static String read(Path file) {
        return Inputs.text(Inputs.bytes(file));
    }

    /** For files whose words matter, where a guessed code page would garble them. */
    public static String readUnicode(Path file) {
        return Inputs.unicode(Inputs.bytes(file))
                .orElseThrow(() ->
                        new BadInputException("Cannot read " + file + ": it is not Unicode text. Save it as UTF-8."));
    }

    /** Reads and parses a file, putting its name in front of any complaint. */
    static <T> T parse(Path file, Function<String, T> parser) {
        String text = read(file);
        return Inputs.naming(file.toString(), () -> parser.apply(text));
    }

    public static void write(Path file, String text) {
        write(file, out -> out.append(text));
    }

    /** Writes UTF-8. If anything fails, an existing file stays as it was. */
    public static void write(Path file, Content content) {
        AtomicFiles.write(file, stream -> {
            Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
            content.writeTo(out);
            out.flush();
        });
    }
}
