package org.polarscope.core.io.internal.importing;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.stream.IntStream;
import org.polarscope.core.BadInputException;

/** What the binary containers share: numbers of any width, matrices, and decompression within the limit. */
final class BinaryArrays {
    private BinaryArrays() {}

    /** {@code kind}: 'i' for signed, 'f' for floating point, and anything else for unsigned. */
    static double[] numbers(ByteBuffer data, char kind, int size, int count) {
        double[] values = new double[count];
        for (int i = 0; i < count; i++) {
            if (kind == 'f') {
                values[i] = size == Float.BYTES ? data.getFloat() : data.getDouble();
            } else {
                long signed = switch (size) {
                    case 1 -> data.get();
                    case 2 -> data.getShort();
                    case 4 -> data.getInt();
                    default -> data.getLong();
                };
                values[i] = (double)
                        (kind == 'i' || size == Long.BYTES ? signed : signed & ((1L << (Byte.SIZE * size)) - 1));
            }
        }
        return values;
    }

    static double[] rowMajor(double[] columnMajor, int rows) {
        int columns = rows == 0 ? 0 : columnMajor.length / rows;
        return IntStream.range(0, columnMajor.length)
                .mapToDouble(i -> columnMajor[(i % columns) * rows + i / columns])
                .toArray();
    }

    /** One part of a sparse matrix's entry: 0 for its row, 1 for its column, both from 0, and 2 for its value. */
    interface Entries {
        double get(int entry, int part);
    }

    /** In row order. */
    static double[] dense(int rows, int columns, int count, Entries entries) {
        double[] values = new double[Math.max(0, rows) * Math.max(0, columns)];
        for (int entry = 0; entry < count; entry++) {
            double row = entries.get(entry, 0);
            double column = entries.get(entry, 1);
            if (!(row >= 0 && row < rows && column >= 0 && column < columns)) {
                throw new BadInputException(
                        "A sparse matrix has an entry outside its " + rows + " rows and " + columns + " columns.");
            }
            values[((int) row) * columns + (int) column] = entries.get(entry, 2);
        }
        return values;
    }

    /** Stops reading as soon as the budget is passed, whatever the stream claims or holds. */
    static byte[] inflate(InputStream compressed, int budget) throws IOException {
        byte[] bytes = compressed.readNBytes(budget + 1);
        if (bytes.length > budget) {
            throw new BadInputException("The file is larger than the limit of 16 MB once it is decompressed.");
        }
        return bytes;
    }
}
