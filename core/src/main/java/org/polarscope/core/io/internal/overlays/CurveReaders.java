package org.polarscope.core.io.internal.overlays;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import org.polarscope.core.BadInputException;
import org.polarscope.core.internal.Excerpt;
import org.polarscope.core.io.internal.files.Inputs;
import org.polarscope.core.io.internal.files.JsonValue;
import org.polarscope.core.io.internal.importing.NamedArray;
import org.polarscope.core.io.internal.importing.Notebook;

/** Tells which kind of file holds the curves, and tries the readers that suit it. */
final class CurveReaders {
    private interface Reader {
        List<CurveTable> read(AssumedAxes assumptions);
    }

    /** A reader's tables, with what it needed and left out. */
    record ReaderResult(List<CurveTable> tables, AssumedAxes assumptions) {}

    private CurveReaders() {}

    static ReaderResult ofBytes(byte[] bytes, String fileName, OverlayAxes axes) {
        if (Spreadsheet.isOtherFormat(bytes)) {
            throw new BadInputException(
                    "This is an .xls or .ods workbook, or one with a password. Save it as .xlsx or as CSV.");
        }
        if (Spreadsheet.recognises(bytes)) {
            Map<String, String> sheets = Spreadsheet.sheets(bytes);
            return first(
                    axes,
                    List.of(
                            assumptions -> sheets(sheets, TextTables::read, assumptions),
                            assumptions -> sheets(sheets, (text, unused) -> unnamed(text, assumptions), assumptions)));
        }
        AssumedAxes assumptions = new AssumedAxes(axes);
        return NamedArray.of(bytes, note -> assumptions.warnings().add(note + "."))
                .map(arrays -> new ReaderResult(ArrayTables.read(arrays, assumptions), assumptions))
                .orElseGet(() -> ofText(Inputs.text(bytes), fileName, axes));
    }

    static ReaderResult ofText(String text, String fileName, OverlayAxes axes) {
        Reader table = assumptions -> TextTables.read(text, assumptions.warnings());
        if (JsonTables.isJson(text)) {
            Optional<JsonNode> notebook = text.contains("\"cell_type\"")
                    ? Optional.of(JsonValue.parse(text).node())
                    : Optional.empty();
            return notebook.map(root -> first(axes, List.of(assumptions -> notebook(root, assumptions))))
                    .orElseGet(() -> first(
                            axes,
                            List.of(
                                    unused -> JsonTables.read(text),
                                    assumptions -> withSnr(text, JsonTables::read, assumptions),
                                    assumptions -> ScriptTables.read("data = " + text.strip(), true, assumptions))));
        }
        String name = fileName.toLowerCase(Locale.ROOT);
        boolean python = name.endsWith(".py") || (!name.endsWith(".m") && ScriptTables.looksLikePython(text));
        Reader script = assumptions -> text.contains("[") ? ScriptTables.read(text, python, assumptions) : List.of();
        Reader unnamed = assumptions -> unnamed(text, assumptions);
        if (python || name.endsWith(".m")) {
            return first(axes, List.of(script, table));
        }
        return first(
                axes,
                PgfplotsTables.recognises(text)
                        ? List.of(assumptions -> PgfplotsTables.read(text, assumptions), table)
                        : List.of(
                                table,
                                script,
                                unused -> KeyedLines.read(text),
                                assumptions -> withSnr(text, KeyedLines::read, assumptions),
                                unnamed));
    }

    /** The first reading that needs nothing from the user, or else the first that does. */
    private static ReaderResult first(OverlayAxes axes, List<Reader> readers) {
        List<ReaderResult> tried = new ArrayList<>();
        for (Reader reader : readers) {
            AssumedAxes assumptions = new AssumedAxes(axes);
            try {
                tried.add(new ReaderResult(reader.read(assumptions), assumptions));
            } catch (BadInputException e) {
                // If an earlier reader found curves, a later reader's error is ignored.
                if (tried.stream().allMatch(found -> found.tables.isEmpty())) {
                    throw e;
                }
                break;
            }
            if (!tried.get(tried.size() - 1).tables.isEmpty() && !assumptions.anyUsed()) {
                return tried.get(tried.size() - 1);
            }
        }
        return tried.stream()
                .min(Comparator.comparing((ReaderResult found) -> found.tables.isEmpty())
                        .thenComparing(found -> found.tables.isEmpty()
                                && found.assumptions.warnings().isEmpty()))
                .orElseThrow();
    }

    private static List<CurveTable> unnamed(String text, AssumedAxes assumptions) {
        List<CurveTable> tables =
                withSnr(text, renamed -> TextTables.read(renamed, assumptions.warnings()), assumptions);
        if (!tables.isEmpty()) {
            return tables;
        }
        List<CurveTable> settled = new ArrayList<>();
        for (CurveTable block : NumberBlocks.read(text, assumptions.warnings())) {
            UnnamedColumns.settle(block, assumptions)
                    .ifPresentOrElse(
                            settled::add,
                            () -> assumptions
                                    .warnings()
                                    .add(
                                            "the numbers from "
                                                    + block.rows()
                                                            .get(0)
                                                            .place()
                                                            .toLowerCase(Locale.ROOT)
                                                    + " were left out: they are not error rates that fall with a noise level in dB."));
        }
        return settled;
    }

    /** Reads the text as if it had said Eb/N0 or Es/N0 wherever it says SNR. */
    private static List<CurveTable> withSnr(
            String text, Function<String, List<CurveTable>> reader, AssumedAxes assumptions) {
        Matcher snr = AxisWords.SNR.matcher(text);
        if (!snr.find() || reader.apply(snr.replaceAll("EbN0")).isEmpty()) {
            return List.of();
        }
        return reader.apply(snr.replaceAll(
                assumptions.isProbability() ? "SNR" : assumptions.noise() == Field.EB_N0 ? "EbN0" : "EsN0"));
    }

    /** A sheet's name tells its curves from those of other sheets. */
    private static List<CurveTable> sheets(
            Map<String, String> sheets,
            BiFunction<String, Set<String>, List<CurveTable>> reader,
            AssumedAxes assumptions) {
        Map<String, List<CurveTable>> found = new LinkedHashMap<>();
        sheets.forEach((name, text) -> found.put(
                name,
                Inputs.naming("Sheet '" + Excerpt.of(name) + "'", () -> reader.apply(text, assumptions.warnings()))));
        found.values().removeIf(List::isEmpty);
        sheets.forEach((name, text) -> {
            if (!found.isEmpty()
                    && !found.containsKey(name)
                    && !NumberBlocks.read(
                                    text.substring(0, Math.min(text.length(), CurveTable.MAX_LINE)), new HashSet<>())
                            .isEmpty()) {
                assumptions
                        .warnings()
                        .add("sheet "
                                + PlottedCurve.leftOut(
                                        name, "its headings do not name a noise level and an error rate"));
            }
        });
        return found.entrySet().stream()
                .flatMap(sheet -> sheet.getValue().stream()
                        .map(table -> new CurveTable(
                                UnnamedCurve.join(found.size() > 1 ? sheet.getKey() : "", table.title()),
                                table.headings(),
                                table.rows())))
                .toList();
    }

    /** The curves in the code, and the tables that it printed, as Sionna's sim_ber does. */
    private static List<CurveTable> notebook(JsonNode root, AssumedAxes assumptions) {
        String printed = root.findValues("outputs").stream()
                .flatMap(JsonNode::valueStream)
                .map(output -> output.path("text"))
                .map(text -> text.isArray()
                        ? text.valueStream().map(JsonNode::asText).collect(Collectors.joining())
                        : text.asText())
                .collect(Collectors.joining());
        List<CurveTable> tables = new ArrayList<>(TextTables.read(printed, assumptions.warnings()));
        tables.addAll(ScriptTables.read(Notebook.source(root).orElse(""), true, assumptions));
        return tables.isEmpty()
                ? withSnr(printed, text -> TextTables.read(text, assumptions.warnings()), assumptions)
                : tables;
    }
}
