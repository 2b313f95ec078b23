package org.polarscope.core.io.internal.overlays;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.polarscope.core.BadInputException;
import org.polarscope.core.io.internal.files.Inputs;

/** Turns the sheets of an Excel workbook into tab-separated text. A formula gives the value that was saved with it. */
final class Spreadsheet {
    private static final int MAX_INFLATED = 4 * Inputs.MAX_BYTES;

    private Spreadsheet() {}

    static boolean recognises(byte[] bytes) {
        return bytes.length > 2 && bytes[0] == 'P' && bytes[1] == 'K' && has(bytes, "xl/workbook.xml");
    }

    /** A zip archive has the names of its members as plain text. */
    private static boolean has(byte[] zip, String member) {
        return new String(zip, StandardCharsets.ISO_8859_1).contains(member);
    }

    /** Excel's binary format and OpenDocument, which are not read. */
    static boolean isOtherFormat(byte[] bytes) {
        String head = new String(bytes, 0, Math.min(bytes.length, 100), StandardCharsets.ISO_8859_1);
        return head.startsWith("\u00d0\u00cf\u0011\u00e0")
                || (head.startsWith("PK") && head.contains("opendocument.spreadsheet"));
    }

    /** By the sheet's name. Line i of the text is row i. */
    static Map<String, String> sheets(byte[] bytes) {
        Map<String, String> sheets = new LinkedHashMap<>();
        try {
            checkSize(bytes);
            boolean styled = has(bytes, "xl/styles.xml");
            try (ReadableWorkbook workbook =
                    new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(styled, true))) {
                for (Sheet sheet : workbook.getSheets().toList()) {
                    sheets.put(sheet.getName(), text(sheet));
                }
            }
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new BadInputException("The workbook is damaged or cut short. Save it again as .xlsx or as CSV.", e);
        }
        return sheets;
    }

    private static void checkSize(byte[] bytes) throws IOException {
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            int left = MAX_INFLATED;
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    left -= in.readNBytes(left + 1).length;
                }
                if (left < 0) {
                    throw new BadInputException(
                            "The workbook is larger than the limit of 64 MB once it is decompressed.");
                }
            }
        }
    }

    private static String text(Sheet sheet) throws IOException {
        List<Row> rows;
        try (Stream<Row> all = sheet.openStream()) {
            rows = all.filter(row -> row.getFirstNonEmptyCell().isPresent())
                    .limit(CurveTable.MAX_ROWS + 2)
                    .toList();
        }
        int width = Math.min(
                CurveTable.MAX_COLUMNS,
                rows.stream().mapToInt(Row::getCellCount).max().orElse(0));
        List<String> lines = new ArrayList<>();
        for (Row row : rows) {
            lines.addAll(Collections.nCopies(
                    Math.max(0, Math.min(CurveTable.MAX_ROWS, row.getRowNum() - 1) - lines.size()), ""));
            lines.add(IntStream.range(0, width)
                    .mapToObj(i -> row.getOptionalCell(i).map(Spreadsheet::text).orElse(""))
                    .collect(Collectors.joining("\t")));
        }
        return String.join("\n", lines);
    }

    private static String text(Cell cell) {
        if (cell.getType() == CellType.ERROR) {
            return "";
        }
        if (cell.getValue() instanceof BigDecimal number) {
            boolean percent = String.valueOf(cell.getDataFormatString()).endsWith("%");
            return percent ? number.movePointRight(2) + "%" : number.toString();
        }
        // Other separators in a cell would be taken for the table's own.
        return cell.getText().replaceAll("[\\s;|&\"]++", " ").strip();
    }
}
