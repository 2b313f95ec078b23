package org.polarscope.core.io;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.polarscope.core.BadInputException;

/** The one place where text comes from and goes to disk. */
public final class TextFiles {
    public static final int MAX_BYTES = 16 * 1024 * 1024;

    /** Something that can be written as text. */
    public interface Content {
        void writeTo(Appendable out) throws IOException;
    }

    private TextFiles() {}

    /** Reads UTF-8 or UTF-16, with or without a byte-order mark. */
    public static String read(Path file) {
        return decode(readBytes(file));
    }

    /** For files whose words matter, where a guessed code page would garble them. */
    public static String readUnicode(Path file) {
        return unicode(readBytes(file))
                .orElseThrow(() ->
                        new BadInputException("Cannot read " + file + ": it is not Unicode text. Save it as UTF-8."));
    }

    /** Reads and parses a file, putting its name in front of any complaint. */
    static <T> T parse(Path file, Function<String, T> parser) {
        String text = read(file);
        return naming(file.toString(), () -> parser.apply(text));
    }

    /** Puts an input's name in front of any complaint about it. */
    static <T> T naming(String name, Supplier<T> work) {
        try {
            return work.get();
        } catch (BadInputException e) {
            throw new BadInputException(name + ": " + e.getMessage(), e);
        }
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

    static byte[] readBytes(Path file) {
        if (Files.isDirectory(file)) {
            throw new BadInputException("Cannot read " + file + ": it is a folder.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MAX_BYTES + 1);
            if (bytes.length > MAX_BYTES) {
                throw new BadInputException("Cannot read " + file + ": it is larger than the limit of 16 MB.");
            }
            return bytes;
        } catch (IOException e) {
            throw new BadInputException("Cannot read " + file + ": " + AtomicFiles.reason(e) + ".", e);
        }
    }

    /** Bytes that are not UTF-8 are taken as Windows-1252, which can only affect names and comments. */
    static String decode(byte[] bytes) {
        return unicode(bytes).orElseGet(() -> new String(bytes, Charset.forName("windows-1252")));
    }

    private static Optional<String> unicode(byte[] bytes) {
        int head = bytes.length < 2 ? -1 : ((bytes[0] & 0xff) << 8) | (bytes[1] & 0xff);
        String text;
        if (head == 0xfffe || (head > 0 && bytes[1] == 0)) {
            text = new String(bytes, StandardCharsets.UTF_16LE);
        } else if (head == 0xfeff || (head > 0 && bytes[0] == 0)) {
            text = new String(bytes, StandardCharsets.UTF_16BE);
        } else {
            try {
                text = StandardCharsets.UTF_8
                        .newDecoder()
                        .decode(ByteBuffer.wrap(bytes))
                        .toString();
            } catch (CharacterCodingException e) {
                return Optional.empty();
            }
        }
        return Optional.of(text.startsWith("\ufeff") ? text.substring(1) : text);
    }
}
