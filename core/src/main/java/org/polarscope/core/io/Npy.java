package org.polarscope.core.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.polarscope.core.BadInputException;

/** NumPy's .npy and .npz, for numbers and booleans only. Nothing is ever unpickled. */
final class Npy {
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

    static Contents parse(byte[] bytes) {
        Contents contents = new Contents();
        read("", bytes, contents);
        return contents;
    }

    static Contents parseArchive(byte[] bytes) {
        Contents contents = new Contents();
        int budget = TextFiles.MAX_BYTES;
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes), StandardCharsets.ISO_8859_1)) {
            int entries = 0;
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                byte[] member = Binary.inflate(zip, budget);
                budget -= member.length;
                if (!isNpy(member) || ++entries > MAX_ENTRIES) {
                    throw new BadInputException(
                            "This zip archive is not a NumPy .npz of a few arrays. Save a spreadsheet as CSV.");
                }
                read(entry.getName().replaceFirst("\\.npy$", ""), member, contents);
            }
        } catch (IOException e) {
            throw new BadInputException("The zip archive is damaged: " + e.getMessage() + ".", e);
        }
        return contents;
    }

    /** Whole numbers as 64-bit integers, and anything else as doubles. */
    static byte[] format(double[] values, boolean whole) {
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

    private static void read(String name, byte[] bytes, Contents contents) {
        ByteBuffer data = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        int length = bytes.length < 12
                ? -1
                : bytes[6] == 1
                        ? Short.toUnsignedInt(data.position(8).getShort())
                        : data.position(8).getInt();
        if (length < 0 || length > Math.min(MAX_HEADER, data.remaining())) {
            throw new BadInputException("The .npy header is damaged or cut short.");
        }
        String header = new String(bytes, data.position(), length, StandardCharsets.ISO_8859_1).replace('"', '\'');
        data.position(data.position() + length);
        Matcher type = TYPE.matcher(header);
        Matcher shape = SHAPE.matcher(header);
        if (!type.find() || !shape.find() || !(type.group(2) + type.group(3)).matches("b1|[iu][1248]|f[48]")) {
            throw new BadInputException(
                    header.contains("|O")
                            ? "The array holds pickled Python objects, which are never loaded. Save it as an array of numbers."
                            : "The .npy header does not describe an array of integers, booleans, or 32- or 64-bit floats.");
        }
        double[] dimensions = Pattern.compile("\\d++")
                .matcher(shape.group(1))
                .results()
                .mapToDouble(digits -> Double.parseDouble(digits.group()))
                .toArray();
        Arrays.stream(dimensions).forEach(Column::checkCount);
        double count = Arrays.stream(dimensions).reduce(1, (a, b) -> a * b);
        Column.checkCount(count);
        int size = Integer.parseInt(type.group(3));
        if (count * size > data.remaining()) {
            throw new BadInputException("The .npy header claims " + (int) count + " values, but the file holds "
                    + data.remaining() / size + ".");
        }
        double[] values = Binary.numbers(
                data.order(type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN),
                type.group(2).charAt(0),
                size,
                (int) count);
        boolean matrix = dimensions.length == 2;
        contents.addArray(
                name,
                matrix && header.matches("(?s).*'fortran_order':\\s*True.*")
                        ? Binary.rowMajor(values, (int) dimensions[0])
                        : values,
                matrix ? (int) dimensions[1] : 1);
    }
}
