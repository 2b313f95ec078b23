package org.polarscope.core.io.internal.importing;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.polarscope.core.BadInputException;
import org.polarscope.core.Limits;
import org.polarscope.core.internal.Excerpt;
import org.polarscope.core.io.internal.files.Inputs;

/** NumPy's .npy and .npz, for real numbers and booleans. Other arrays are skipped, and nothing is ever unpickled. */
public final class Npy {
    private static final byte[] MAGIC = {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y'};
    private static final int MAX_HEADER = 10_000;
    private static final int ALIGNMENT = 64;
    private static final int MAX_ENTRIES = 1000;

    private static final Pattern TYPE = Pattern.compile("'descr':\\s*+'([<>|=])([a-zA-Z])(\\d{0,2})'");
    private static final Pattern SHAPE = Pattern.compile("'shape':\\s*+\\(([\\d,\\sL]*+)\\)");

    private Npy() {}

    static boolean isNpy(byte[] bytes) {
        return bytes.length >= MAGIC.length && Arrays.equals(bytes, 0, MAGIC.length, MAGIC, 0, MAGIC.length);
    }

    static Contents parse(byte[] bytes, Contents contents) {
        try {
            read("", new ByteArrayInputStream(bytes), contents);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return contents;
    }

    /** Through the archive's directory, because one that was written to a pipe states its members' sizes nowhere else. */
    static Contents parseArchive(byte[] bytes, Contents contents) {
        try {
            // ZipFile reads only from a file.
            Path copy = Files.createTempFile("polarscope", ".npz");
            try (ZipFile zip = new ZipFile(Files.write(copy, bytes).toFile(), StandardCharsets.ISO_8859_1)) {
                return members(zip, contents);
            } finally {
                Files.deleteIfExists(copy);
            }
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            throw new BadInputException(
                    "The zip archive is damaged or cut short"
                            + (e.getMessage() == null ? "." : ": " + e.getMessage() + "."),
                    e);
        } catch (IOException e) {
            throw new BadInputException(
                    "Cannot unpack the zip archive in the temporary folder: " + Inputs.reason(e) + ".", e);
        }
    }

    private static Contents members(ZipFile zip, Contents contents) throws IOException {
        List<? extends ZipEntry> arrays = zip.stream()
                .filter(entry ->
                        entry.getName().endsWith(".npy") && !entry.getName().startsWith("__MACOSX/"))
                .toList();
        if (arrays.isEmpty()) {
            throw new BadInputException("This zip archive is not a NumPy .npz. Save a spreadsheet as CSV.");
        }
        if (arrays.size() > MAX_ENTRIES) {
            throw new BadInputException("The archive has more than the limit of " + MAX_ENTRIES + " arrays.");
        }

        for (ZipEntry entry : arrays) {
            try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
                read(entry.getName().replaceFirst("\\.npy$", ""), in, contents);
                // An array that was skipped is not read to its end, and needs no check.
                if (in.read() < 0 && in.getChecksum().getValue() != entry.getCrc()) {
                    throw new ZipException("the checksum of " + Excerpt.of(entry.getName()) + " is wrong");
                }
            }
        }
        return contents;
    }

    /** Whole numbers as 64-bit integers, and anything else as doubles. */
    public static byte[] format(double[] values, boolean whole) {
        String header = "{'descr': '<" + (whole ? 'i' : 'f') + "8', 'fortran_order': False, 'shape': (" + values.length
                + ",), }";
        header += " ".repeat(ALIGNMENT - 1 - (MAGIC.length + 4 + header.length()) % ALIGNMENT) + "\n";
        ByteBuffer out = ByteBuffer.allocate(MAGIC.length + 4 + header.length() + Long.BYTES * values.length)
                .order(ByteOrder.LITTLE_ENDIAN);
        out.put(MAGIC)
                .put((byte) 1)
                .put((byte) 0)
                .putShort((short) header.length())
                .put(header.getBytes(StandardCharsets.US_ASCII));
        Arrays.stream(values).forEach(value -> out.putLong(whole ? (long) value : Double.doubleToLongBits(value)));
        return out.array();
    }

    private static void read(String name, InputStream in, Contents contents) throws IOException {
        byte[] start = in.readNBytes(MAGIC.length + 2);
        int width = start.length > MAGIC.length && start[MAGIC.length] == 1 ? Short.BYTES : Integer.BYTES;
        int length = ByteBuffer.wrap(Arrays.copyOf(in.readNBytes(width), Integer.BYTES))
                .order(ByteOrder.LITTLE_ENDIAN)
                .getInt();
        String header = new String(
                        in.readNBytes(Math.max(0, Math.min(MAX_HEADER, length))), StandardCharsets.ISO_8859_1)
                .replace('"', '\'');
        if (isNpy(start) && length > MAX_HEADER && header.length() == MAX_HEADER) {
            contents.skip(name, "skipped, having a header beyond the limit of " + MAX_HEADER + " bytes");
            return;
        }
        if (!isNpy(start) || length == 0 || header.length() != length) {
            throw new BadInputException("The .npy header is damaged or cut short.");
        }
        Matcher type = TYPE.matcher(header);
        Matcher shape = SHAPE.matcher(header);
        if (!type.find() || !shape.find() || !(type.group(2) + type.group(3)).matches("b1|[iu][1248]|f[48]")) {
            contents.skip(
                    name,
                    header.contains("|O")
                            ? "pickled Python objects, which are never loaded"
                            : "not a NumPy array of integers, booleans, or 32- or 64-bit floats");
            return;
        }
        double[] dimensions = Pattern.compile("\\d++")
                .matcher(shape.group(1))
                .results()
                .mapToDouble(digits -> Double.parseDouble(digits.group()))
                .toArray();
        if (!contents.admits(name, dimensions)) {
            return;
        }
        double count = Arrays.stream(dimensions).reduce(1, (a, b) -> a * b);
        int size = Integer.parseInt(type.group(3));
        ByteBuffer data = ByteBuffer.wrap(in.readNBytes(((int) count) * size));
        if (count * size > data.remaining()) {
            throw new BadInputException("The .npy header claims " + (int) count + " values, but the file holds "
                    + data.remaining() / size + ".");
        }
        double[] values = BinaryArrays.numbers(
                data.order(type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN),
                type.group(2).charAt(0),
                size,
                (int) count);
        int[] axes = Arrays.stream(dimensions)
                .mapToInt(axis -> (int) axis)
                .filter(axis -> axis > 1)
                .toArray();
        boolean byColumns = header.matches("(?s).*'fortran_order':\\s*True.*");
        Column bytes = new Column(name, values);
        if (axes.length == 1
                && (type.group(2) + size).equals("u1")
                && values.length <= Limits.MAX_LENGTH / Byte.SIZE
                && !bytes.isMask()
                && !bytes.isDistinct()) {
            // As numpy.packbits leaves a mask.
            contents.add(Literals.words(
                    name,
                    Arrays.stream(values)
                            .mapToObj(value -> Literals.fitted(Integer.toBinaryString((int) value), Byte.SIZE, 0))
                            .toList()));
        } else if (axes.length < 2) {
            contents.addMatrix(name, values, 1);
        } else if (byColumns) {
            contents.addMatrix(name, BinaryArrays.rowMajor(values, axes[0]), values.length / axes[0]);
        } else {
            contents.addMatrix(name, values, axes[axes.length - 1]);
        }
    }
}
