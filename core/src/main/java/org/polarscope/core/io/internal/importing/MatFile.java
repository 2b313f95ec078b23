package org.polarscope.core.io.internal.importing;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.InflaterInputStream;
import org.polarscope.core.BadInputException;
import org.polarscope.core.io.internal.files.Inputs;
import org.polarscope.core.io.internal.files.JsonValue;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.format.Mat5File;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sinks;

/**
 * MATLAB's Level 5 MAT-file, as MATLAB saves by default: real, logical and sparse arrays, also inside structs and cells.
 * It is read here, and not by the library that writes it, because that allocates whatever a header claims.
 */
public final class MatFile {
    private static final int HEADER = 128;
    private static final int INT32 = 5;
    private static final int MATRIX = 14;
    private static final int COMPRESSED = 15;
    private static final int CELL = 1;
    private static final int STRUCT = 2;
    private static final int SPARSE = 5;
    private static final int COMPLEX = 0x800;

    /** Enough of a compressed variable for its kind, size and name. */
    private static final int PEEK = 512;

    private static final int FIRST_NUMERIC = 6;
    private static final int LAST_NUMERIC = 15;
    private static final int MAX_ELEMENTS = 10_000;

    /** The kind and size of each data type, by its number. */
    private static final List<String> TYPES =
            List.of("", "i1", "u1", "i2", "u2", "i4", "u4", "f4", "", "f8", "", "", "i8", "u8");

    private record Element(int type, ByteBuffer data) {}

    private static final class ArrayHeader {
        final int kind;
        final double[] dimensions;
        final String name;

        ArrayHeader(int kind, double[] dimensions, String name) {
            this.kind = kind;
            this.dimensions = dimensions;
            this.name = name;
        }
    }

    private final Contents contents;
    private int budget = Inputs.MAX_BYTES;

    private MatFile(Contents contents) {
        this.contents = contents;
    }

    static boolean isMat(byte[] bytes) {
        return bytes.length >= HEADER
                && new String(bytes, 0, HEADER, StandardCharsets.ISO_8859_1)
                        .matches("(?s)MATLAB.*(\0[\1\2]IM|[\1\2]\0MI)");
    }

    static Contents parse(byte[] bytes, Contents contents) {
        ByteBuffer data =
                ByteBuffer.wrap(bytes).order(bytes[HEADER - 2] == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        if (data.getShort(HEADER - 4) != 0x0100) {
            throw new BadInputException(
                    "This is a version 7.3 MAT-file, which is HDF5. Save it again with save(..., '-v7').");
        }
        MatFile file = new MatFile(contents);
        data.position(HEADER);
        while (data.hasRemaining()) {
            file.variable(file.next(data), "", 0);
        }
        return file.contents;
    }

    /** Row vectors and scalars, by name. */
    public static byte[] format(Map<String, double[]> variables) {
        try (Mat5File file = Mat5.newMatFile()) {
            variables.forEach((name, values) -> {
                Matrix matrix = Mat5.newMatrix(1, values.length);
                IntStream.range(0, values.length).forEach(i -> matrix.setDouble(i, values[i]));
                file.addArray(name, matrix);
            });
            ByteBuffer buffer = ByteBuffer.allocate((int) file.getUncompressedSerializedSize());
            file.writeTo(Sinks.wrap(buffer));
            return Arrays.copyOf(buffer.array(), buffer.position());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void variable(Element element, String given, int depth) {
        if (depth > JsonValue.MAX_DEPTH) {
            contents.skip(given, "skipped, being nested beyond the limit of " + JsonValue.MAX_DEPTH + " levels");
            return;
        }
        if (element.type == COMPRESSED) {
            ByteBuffer head = inflate(element.data, PEEK);
            if (head.remaining() < PEEK || head.getInt(0) != MATRIX || isWorthInflating(head, given)) {
                variable(next(inflate(element.data, 0)), given, depth + 1);
            }
        } else if (element.type == MATRIX && element.data.hasRemaining()) {
            matrix(element.data, given, depth);
        }
    }

    private boolean isWorthInflating(ByteBuffer head, String given) {
        long size = Integer.toUnsignedLong(head.getInt(Integer.BYTES)) + Long.BYTES;
        Optional<ArrayHeader> header = header(head.position(Long.BYTES), given);
        if (header.isPresent() && size > budget) {
            contents.skip(header.get().name, "skipped, being beyond the limit of 16 MB once decompressed");
            return false;
        }
        return header.isPresent();
    }

    /** Empty for what cannot hold a code: text, objects, complex numbers and large matrices. */
    private Optional<ArrayHeader> header(ByteBuffer data, String given) {
        double[] flags = numbers(next(data));
        int bits = flags.length == 0 ? 0 : (int) (long) flags[0];
        int kind = bits & 0xff;
        if ((bits & COMPLEX) != 0 || ((kind < SPARSE || kind > LAST_NUMERIC) && kind != CELL && kind != STRUCT)) {
            return Optional.empty();
        }
        double[] dimensions = numbers(next(data));
        if (dimensions.length < 2 || Arrays.stream(dimensions).anyMatch(size -> size < 0)) {
            throw damaged();
        }
        String own = text(next(data).data);
        String name = given.isEmpty() ? own : given;
        if (kind < SPARSE && Arrays.stream(dimensions).reduce(1, (a, b) -> a * b) > MAX_ELEMENTS) {
            contents.skip(name, "skipped, being a cell or struct beyond the limit of " + MAX_ELEMENTS + " elements");
            return Optional.empty();
        }
        return contents.admits(name, dimensions)
                ? Optional.of(new ArrayHeader(kind, dimensions, name))
                : Optional.empty();
    }

    /** Each entry's row, then where each column's entries start, then the values. */
    private double[] sparse(ByteBuffer data, int rows, int columns) {
        double[] entryRows = numbers(next(data));
        double[] starts = numbers(next(data));
        Element stored = next(data);
        if (starts.length != columns + 1 || !(starts[columns] >= 0 && starts[columns] <= entryRows.length)) {
            throw damaged();
        }
        int count = (int) starts[columns];
        // MATLAB stores a logical one's values as bytes, under the tag for doubles.
        double[] values =
                stored.data.remaining() == count ? BinaryArrays.numbers(stored.data, 'u', 1, count) : numbers(stored);
        if (values.length < count) {
            throw damaged();
        }
        int[] entryColumns = new int[count];
        for (int column = 0, entry = 0; column < columns; column++) {
            for (; entry < Math.min(count, starts[column + 1]); entry++) {
                entryColumns[entry] = column;
            }
        }
        return BinaryArrays.dense(
                rows,
                columns,
                count,
                (entry, part) -> part == 0 ? entryRows[entry] : part == 1 ? entryColumns[entry] : values[entry]);
    }

    private void matrix(ByteBuffer data, String given, int depth) {
        Optional<ArrayHeader> header = header(data, given);
        if (header.isEmpty()) {
            return;
        }
        int kind = header.get().kind;
        String name = header.get().name;
        int rows = (int) header.get().dimensions[0];
        double count = Arrays.stream(header.get().dimensions).reduce(1, (a, b) -> a * b);
        int columns = rows == 0 ? 0 : (int) count / rows;
        // Octave marks a sparse logical array as an ordinary one, so only what follows its first element tells.
        ByteBuffer ahead = data.duplicate().order(data.order());
        boolean sparse = kind == SPARSE || (kind >= FIRST_NUMERIC && next(ahead).type == INT32 && ahead.hasRemaining());
        if (sparse && count > 0) {
            contents.addMatrix(name, sparse(data, rows, columns), columns);
        } else if (kind >= FIRST_NUMERIC) {
            double[] values = numbers(next(data));
            if (values.length != count) {
                throw damaged();
            }
            contents.addMatrix(name, BinaryArrays.rowMajor(values, rows), columns);
        }
        if (kind < SPARSE) {
            List<String> fields = kind == CELL ? List.of() : fieldNames(data);
            contents.container(name, () -> children(data, name, fields, count, depth));
        }
    }

    private void children(ByteBuffer data, String name, List<String> fields, double count, int depth) {
        for (int i = 0; data.hasRemaining(); i++) {
            String child = fields.isEmpty()
                    ? "{" + (i + 1) + "}"
                    : (count > 1 ? "(" + (i / fields.size() + 1) + ")." : ".") + fields.get(i % fields.size());
            variable(next(data), name + child, depth + 1);
        }
    }

    private List<String> fieldNames(ByteBuffer data) {
        double[] width = numbers(next(data));
        ByteBuffer names = next(data).data;
        if (width.length != 1 || width[0] < 1) {
            throw damaged();
        }
        if (names.remaining() / width[0] > MAX_ELEMENTS) {
            throw new BadInputException("A struct has more than the limit of " + MAX_ELEMENTS + " fields.");
        }
        int size = (int) width[0];
        return IntStream.range(0, names.remaining() / size)
                .mapToObj(i -> text(names.slice(i * size, size)))
                .toList();
    }

    /** A tag is 8 bytes, or shares them with up to 4 bytes of data. Data is padded to 8 bytes unless compressed. */
    private Element next(ByteBuffer data) {
        if (data.remaining() < 8) {
            throw damaged();
        }
        int tag = data.getInt();
        boolean small = tag >>> 16 != 0;
        int size = small ? tag >>> 16 : data.getInt();
        if (size < 0 || size > (small ? 4 : data.remaining())) {
            throw damaged();
        }
        Element element =
                new Element(tag & 0xffff, data.slice(data.position(), size).order(data.order()));
        data.position(Math.min(
                data.limit(), data.position() + (small ? 4 : element.type == COMPRESSED ? size : (size + 7) & ~7)));
        return element;
    }

    /** Only its first bytes, or with 0 all of it. */
    private ByteBuffer inflate(ByteBuffer data, int first) {
        try (InputStream in =
                new InflaterInputStream(new ByteArrayInputStream(data.array(), data.arrayOffset(), data.remaining()))) {
            byte[] bytes = first > 0 ? in.readNBytes(first) : BinaryArrays.inflate(in, budget);
            budget -= first > 0 ? 0 : bytes.length;
            return ByteBuffer.wrap(bytes).order(data.order());
        } catch (IOException e) {
            throw new BadInputException("The MAT-file's compressed data is damaged.", e);
        }
    }

    private static double[] numbers(Element element) {
        String type = element.type < TYPES.size() ? TYPES.get(element.type) : "";
        if (type.isEmpty()) {
            throw damaged();
        }
        int size = type.charAt(1) - '0';
        int count = element.data.remaining() / size;
        Column.checkCount(count);
        return BinaryArrays.numbers(element.data, type.charAt(0), size, count);
    }

    private static String text(ByteBuffer data) {
        return new String(data.array(), data.arrayOffset(), Math.min(data.remaining(), 64), StandardCharsets.ISO_8859_1)
                .replaceFirst("(?s)\0.*", "");
    }

    static BadInputException damaged() {
        return new BadInputException("The MAT-file is damaged, cut short, or claims more than it holds.");
    }
}
