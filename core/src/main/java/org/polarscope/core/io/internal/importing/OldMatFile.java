package org.polarscope.core.io.internal.importing;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** MATLAB's Level 4 MAT-file: for each variable five numbers, a name, and a matrix by columns. */
final class OldMatFile {
    private static final int HEADER = 20;
    private static final List<String> TYPES = List.of("f8", "f4", "i4", "i2", "u2", "u1");
    private static final int SPARSE = 2;

    private OldMatFile() {}

    /** It has no signature, so the first header must make sense. */
    static boolean isMat(byte[] bytes) {
        return bytes.length > HEADER
                && (fits(ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN)) || fits(ByteBuffer.wrap(bytes)));
    }

    static Contents parse(byte[] bytes, Contents contents) {
        ByteBuffer data = ByteBuffer.wrap(bytes);
        data.order(fits(data) ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);

        while (data.hasRemaining()) {
            if (!fits(data)) {
                throw MatFile.damaged();
            }
            variable(data, contents);
        }
        return contents;
    }

    private static boolean fits(ByteBuffer data) {
        if (data.remaining() <= HEADER) {
            return false;
        }
        int at = data.position();
        int type = data.getInt(at) - (data.order().equals(ByteOrder.BIG_ENDIAN) ? 1000 : 0);
        int nameLength = data.getInt(at + 16);
        return type >= 0
                && type / 10 < TYPES.size()
                && type % 10 <= SPARSE
                && data.getInt(at + 4) >= 0
                && data.getInt(at + 8) >= 0
                && (data.getInt(at + 12) & ~1) == 0
                && nameLength > 1
                && nameLength <= Math.min(256, data.remaining() - HEADER)
                && data.get(at + HEADER + nameLength - 1) == 0;
    }

    private static void variable(ByteBuffer data, Contents contents) {
        int type = data.getInt() % 1000;
        int rows = data.getInt();
        int columns = data.getInt();
        boolean complex = data.getInt() == 1;
        byte[] letters = new byte[data.getInt()];
        data.get(letters);
        String name = new String(letters, 0, letters.length - 1, StandardCharsets.ISO_8859_1);
        String element = TYPES.get(type / 10);
        int size = element.charAt(1) - '0';
        double length = (double) rows * columns * size * (complex ? 2 : 1);
        if (length > data.remaining()) {
            throw MatFile.damaged();
        }
        int end = data.position() + (int) length;
        if (type % 10 == 0 && !complex && contents.admits(name, new double[] {rows, columns})) {
            contents.addMatrix(
                    name,
                    BinaryArrays.rowMajor(BinaryArrays.numbers(data, element.charAt(0), size, rows * columns), rows),
                    columns);
        } else if (type % 10 == SPARSE && columns == 3 && rows > 0 && rows <= Column.MAX_VALUES) {
            // Each row is an entry's row, column and value, and the last gives the matrix's size.
            double[] entries = BinaryArrays.numbers(data, element.charAt(0), size, rows * columns);
            double[] shape = {entries[rows - 1], entries[2 * rows - 1]};
            if (contents.admits(name, shape)) {
                contents.addMatrix(
                        name,
                        BinaryArrays.dense(
                                (int) shape[0],
                                (int) shape[1],
                                rows - 1,
                                (entry, part) -> entries[part * rows + entry] - (part < 2 ? 1 : 0)),
                        (int) shape[1]);
            }
        }
        data.position(end);
    }
}
