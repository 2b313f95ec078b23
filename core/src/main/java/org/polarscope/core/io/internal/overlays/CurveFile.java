package org.polarscope.core.io.internal.overlays;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.polarscope.core.BadInputException;
import org.polarscope.core.io.internal.files.Inputs;
import org.polarscope.core.io.internal.importing.NamedArray;

/**
 * The curves in another tool's file.
 *
 * @param warnings a sentence for each thing that was left out or assumed
 */
public record CurveFile(List<ImportedCurve> curves, List<String> warnings) {
    private static final int MAX_CURVES = 200;
    private static final int MAX_WARNINGS = 8;
    private static final int MAX_BARE_ROWS = 60;
    private static final Pattern CODE_WORDS = Pattern.compile("(?i)frozen|reliab|info\\w{0,9}(set|ind|pos|mask)|mask");

    public CurveFile {
        curves = List.copyOf(curves);
        warnings = List.copyOf(warnings);
    }

    public static CurveFile read(Path file) {
        return read(file, OverlayAxes.UNSAID);
    }

    /** Throws {@link UnnamedColumnsException} if neither the file nor the user says what an axis is */
    public static CurveFile read(Path file, OverlayAxes axes) {
        byte[] bytes = Inputs.bytes(file);
        String name = String.valueOf(file.getFileName());
        CurveReaders.ReaderResult found = Inputs.naming(file.toString(), () -> CurveReaders.ofBytes(bytes, name, axes));
        return settled(Inputs.naming(file.toString(), () -> cut(found, name)), found.assumptions(), file.toString());
    }

    public static CurveFile parse(String text, String fileName) {
        if (isBinary(text)) {
            throw new BadInputException("A curve must be a text table or JSON, but this file is binary.");
        }
        CurveReaders.ReaderResult found = CurveReaders.ofText(text, fileName, OverlayAxes.UNSAID);
        return settled(cut(found, fileName), found.assumptions(), fileName);
    }

    /** Whether a file is laid out as a curve, and so is not a code. Its cells may still be wrong. */
    public static boolean isCurve(Path file) {
        byte[] bytes = Inputs.bytes(file);
        String text = Inputs.text(bytes);
        if (Spreadsheet.recognises(bytes)
                || (!isBinary(text)
                        && (JsonTables.isJson(text) ? JsonTables.isCurve(text) : TextTables.isCurve(text)))) {
            return true;
        }
        try {
            String words = NamedArray.of(bytes, note -> {})
                    .map(arrays -> arrays.stream().map(NamedArray::name).collect(Collectors.joining(" ")))
                    .orElse(text);
            if (!PgfplotsTables.recognises(words) && CODE_WORDS.matcher(words).find()) {
                return false;
            }
            CurveReaders.ReaderResult found =
                    CurveReaders.ofBytes(bytes, String.valueOf(file.getFileName()), OverlayAxes.UNSAID);
            // Two bare columns may as well be bit channels and their error probabilities, if they are as long as a
            // code.
            boolean bare = found.assumptions().lacksX() && found.assumptions().lacksY();
            int rows = found.tables().stream()
                    .mapToInt(table -> table.rows().size())
                    .sum();
            return rows > 0 && !(bare && (Integer.bitCount(rows) == 1 || rows > MAX_BARE_ROWS));
        } catch (BadInputException notACurve) {
            // The code importer reports what is wrong with the file.
            return false;
        }
    }

    private static CurveFile cut(CurveReaders.ReaderResult found, String fileName) {
        Set<String> warnings = found.assumptions().warnings();
        if (found.tables().isEmpty()) {
            throw new BadInputException(
                    "No curve was found. Expected headings, variables or axes that name Eb/N0 or Es/N0 (or ε or p), and FER or BER."
                            + warnings.stream()
                                    .limit(2)
                                    .map(warning ->
                                            " " + Character.toUpperCase(warning.charAt(0)) + warning.substring(1))
                                    .collect(Collectors.joining()));
        }
        int rows =
                found.tables().stream().mapToInt(table -> table.rows().size()).sum();
        if (rows > CurveTable.MAX_ROWS) {
            throw CurveTable.tooLarge("Point " + rows);
        }
        List<UnnamedCurve> runs = new ArrayList<>();
        for (CurveTable table : found.tables()) {
            runs.addAll(TableCutter.of(table, found.assumptions()));
            if (runs.size() > MAX_CURVES) {
                throw new BadInputException("The file holds more than the limit of " + MAX_CURVES + " curves.");
            }
        }
        if (runs.isEmpty()) {
            throw new BadInputException("The table has no rows with an error rate.");
        }
        List<String> shown = warnings.stream().limit(MAX_WARNINGS).collect(Collectors.toCollection(ArrayList::new));
        if (warnings.size() > MAX_WARNINGS) {
            shown.add("further warnings are not shown.");
        }
        return new CurveFile(
                UnnamedCurve.named(runs, fileName),
                shown.stream().map(warning -> fileName + ": " + warning).toList());
    }

    private static CurveFile settled(CurveFile file, AssumedAxes assumptions, String name) {
        if (assumptions.lacksX() || assumptions.lacksY()) {
            throw new UnnamedColumnsException(
                    name, assumptions.lacksX(), assumptions.lacksChannel(), assumptions.lacksY(), file.curves);
        }
        return file;
    }

    private static boolean isBinary(String text) {
        return text.chars().limit(1024).anyMatch(character -> character == 0);
    }
}
