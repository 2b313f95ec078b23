package org.polarscope.core.io.internal.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.polarscope.core.BadInputException;

/** Reads a file's bytes within the size limit, and turns bytes into text. */
public final class Inputs {
    public static final int MAX_BYTES = 16 * 1024 * 1024;

    private static final Charset WESTERN = Charset.forName("windows-1252");

    private Inputs() {}

    public static byte[] bytes(Path file) {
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
            throw new BadInputException("Cannot read " + file + ": " + reason(e) + ".", e);
        }
    }

    /** Puts an input's name in front of any complaint about it. */
    public static <T> T naming(String name, Supplier<T> work) {
        try {
            return work.get();
        } catch (BadInputException e) {
            throw new BadInputException(name + ": " + e.getMessage(), e);
        }
    }

    /**
     * UTF-8 or UTF-16, with or without a byte-order mark. Each byte that is not UTF-8 is taken as Windows-1252 by itself, so
     * that one stray byte does not garble the rest. That can only affect names and comments.
     */
    public static String text(byte[] bytes) {
        return unicode(bytes).orElseGet(() -> {
            CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
            ByteBuffer in = ByteBuffer.wrap(bytes);
            CharBuffer out = CharBuffer.allocate(bytes.length);
            String western = new String(bytes, WESTERN);
            while (decoder.decode(in, out, true).isError()) {
                out.put(western.charAt(in.position()));
                in.position(in.position() + 1);
            }
            return withoutMark(out.flip().toString());
        });
    }

    public static Optional<String> unicode(byte[] bytes) {
        int head = bytes.length < 2 ? -1 : ((bytes[0] & 0xff) << 8) | (bytes[1] & 0xff);
        if (head == 0xfffe || (head > 0 && bytes[1] == 0)) {
            return Optional.of(withoutMark(new String(bytes, StandardCharsets.UTF_16LE)));
        }
        if (head == 0xfeff || (head > 0 && bytes[0] == 0)) {
            return Optional.of(withoutMark(new String(bytes, StandardCharsets.UTF_16BE)));
        }
        try {
            return Optional.of(withoutMark(StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString()));
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }

    /** Why a file could not be read or written, to follow a colon. */
    public static String reason(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "there is no such file";
        }
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = e instanceof FileSystemException failure ? failure.getReason() : e.getMessage();
        return reason == null ? e.getClass().getSimpleName() : reason;
    }

    private static String withoutMark(String text) {
        return text.startsWith("\ufeff") ? text.substring(1) : text;
    }
}
