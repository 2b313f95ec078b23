package org.polarscope.core.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polarscope.core.io.internal.importing.MatFile;
import org.polarscope.core.io.internal.importing.Npy;

/** What is too large is left out with a note that names the limit, and the code beside it is still read. */
class LargeArraysTest {
    private static final double[] MASK = {0, 0, 0, 0, 0, 0, 0, 1, 0, 1, 1, 1, 1, 1, 1, 1};
    private static final int[] INFORMATION = {7, 9, 10, 11, 12, 13, 14, 15};

    @ParameterizedTest
    @CsvSource({
        "3000, 1, ''",
        "20000, 1, limit of 10000 elements",
        "5000, 3, limit of 64 long arrays",
        "100, 100, limit of 64 long arrays"
    })
    void aLargeCellLeavesTheCodeBesideIt(int cells, int each, String note) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.writeBytes(MatFile.format(Map.of("info_mask", MASK)));
        file.writeBytes(cell(cells, each));
        CodeDocument read = CodeImport.parse(file.toByteArray(), "results.mat").certain(ImportHints.NONE);
        assertThat(read.code().information()).containsExactly(INFORMATION);
        assertThat(read.description()).contains(note);
    }

    @Test
    void aFileOfNothingElseNamesTheLimit() {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.writeBytes(MatFile.format(Map.of()));
        file.writeBytes(cell(10_001, 1));
        assertThatThrownBy(() ->
                        CodeImport.parse(file.toByteArray(), "results.mat").certain(ImportHints.NONE))
                .hasMessageContainingAll("'runs'", "limit of 10000 elements")
                .hasMessageNotContaining("damaged");
    }

    @Test
    void aLongListOfRunsInJsonOrOctaveTextIsLeftOut() {
        String json = "{\"runs\": [" + "{\"fer\": [0.5, 0.1]}, ".repeat(3000) + "{}], \"info_mask\": "
                + Arrays.toString(MASK) + "}";
        String octave = "# name: runs\n# type: cell\n# rows: 1\n# columns: 6000\n"
                + "# name: <cell-element>\n# type: matrix\n# rows: 1\n# columns: 2\n 0.5 0.1\n\n".repeat(6000)
                + "# name: info_mask\n# type: matrix\n# rows: 1\n# columns: 16\n 0 0 0 0 0 0 0 1 0 1 1 1 1 1 1 1\n";
        for (String text : List.of(json, octave)) {
            CodeDocument read = CodeImport.parse(text.getBytes(StandardCharsets.UTF_8), "results")
                    .certain(ImportHints.NONE);
            assertThat(read.code().information()).containsExactly(INFORMATION);
            assertThat(read.description()).contains("'runs' is skipped", "limit");
        }
    }

    /** NumPy writes such an archive to a pipe: its member is stored, and its sizes come after the data. */
    @Test
    void aStreamedArchiveIsReadThroughItsDirectory() throws IOException {
        byte[] array = Npy.format(MASK, true);
        ZipEntry entry = new ZipEntry("info_mask.npy");
        CRC32 sum = new CRC32();
        sum.update(array);
        entry.setMethod(ZipEntry.STORED);
        entry.setSize(array.length);
        entry.setCrc(sum.getValue());
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(file)) {
            zip.putNextEntry(entry);
            zip.write(array);
        }
        byte[] bytes = file.toByteArray();
        bytes[6] |= 8;
        Arrays.fill(bytes, 14, 26, (byte) 0);
        assertThat(CodeImport.parse(bytes, "piped.npz")
                        .certain(ImportHints.NONE)
                        .code()
                        .information())
                .containsExactly(INFORMATION);
        bytes[30 + entry.getName().length() + array.length - 8] ^= 1;
        assertThatThrownBy(() -> CodeImport.parse(bytes, "piped.npz")).hasMessageContaining("checksum");
    }

    /** The variable "runs", a row of cells that each hold a row of doubles. It is big-endian, as our own MAT-files are. */
    private static byte[] cell(int cells, int each) {
        int inner = 48 + 8 * each;
        ByteBuffer out = ByteBuffer.allocate(48 + cells * (8 + inner));
        IntStream.of(14, out.capacity() - 8, 6, 8, 1, 0, 5, 8, 1, cells, (4 << 16) | 1)
                .forEach(out::putInt);
        out.put("runs".getBytes(StandardCharsets.US_ASCII));
        for (int i = 0; i < cells; i++) {
            IntStream.of(14, inner, 6, 8, 6, 0, 5, 8, 1, each, 1, 0, 9, 8 * each)
                    .forEach(out::putInt);
            IntStream.range(0, each).forEach(value -> out.putDouble(value + 0.5));
        }
        return out.array();
    }
}
