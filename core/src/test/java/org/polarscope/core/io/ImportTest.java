package org.polarscope.core.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polarscope.core.BadInputException;
import org.polarscope.core.RandomCodes;
import org.polarscope.core.Reference;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.construction.Design;
import org.polarscope.core.construction.Method;
import org.polarscope.core.io.internal.importing.AmbiguousImportException;
import org.polarscope.core.io.internal.importing.Dialects;
import org.polarscope.core.simulation.Curve;
import org.polarscope.core.simulation.Tally;

class ImportTest {
    private static final PolarCode CODE = PolarCode.construct(32, 12, new Design(Method.FIVE_G, 1));
    private static final int[] ORDER = new Design(Method.FIVE_G, 1).order(32);

    static CodeDocument read(String text, ImportHints hints) {
        return CodeImport.parse(text.getBytes(StandardCharsets.UTF_8), "pasted").certain(hints);
    }

    static Stream<String> layoutsThatNeedNoFlags() {
        String pattern = CODE.pattern(CODE.block());
        String reversed = new StringBuilder(pattern).reverse().toString();
        String hex = Long.toHexString(Long.parseLong(reversed, 2));
        return Stream.of(
                list(CODE.information(), "%d", "\n"),
                list(CODE.information(), "%d", ","),
                "\ufeff# my code\r\n\r\n" + list(CODE.information(), "%d", ";\r\n"),
                "info = ["
                        + list(
                                Arrays.stream(CODE.information())
                                        .map(bit -> bit + 1)
                                        .toArray(),
                                "%d",
                                " ...\n ") + "]; % MATLAB",
                "np.array([" + list(CODE.information(), "%d", ", ") + "], dtype=int64)",
                Arrays.stream(CODE.information())
                        .mapToObj(bit -> String.format(Locale.ROOT, "%e", (double) bit))
                        .collect(Collectors.joining("\n")),
                "Information set of the (32, 12) code\nindex\n" + list(CODE.information(), "%d", "\n"),
                "const int info[12] = {" + list(CODE.information(), "%d", ", ") + "};",
                list(
                        Arrays.stream(CODE.information())
                                .map(bit -> Reading.reverse(bit, 32))
                                .toArray(),
                        "%d",
                        " "),
                "N = 32\nfrozen: "
                        + list(
                                IntStream.range(0, 32)
                                        .filter(bit -> !CODE.isInformation(bit))
                                        .toArray(),
                                "%d",
                                " "),
                pattern,
                pattern.replaceAll("(.{8})", "$1 "),
                pattern.replace("0", "TRUE ").replace("1", "false "),
                "bit,frozen\n"
                        + IntStream.range(0, 32)
                                .mapToObj(bit -> bit + "," + (1 - CODE.count(bit, 1)))
                                .collect(Collectors.joining("\n")),
                "localparam N = 32;\nlocalparam [N-1:0] INFO = 32'h" + hex.toUpperCase(Locale.ROOT) + ";",
                "parameter [0:31] INFO = 32'b" + pattern + ";",
                "constant INFO : std_logic_vector(31 downto 0) := x\"" + hex + "\";",
                "0x" + hex,
                "```\nnote,bit,frozen\n"
                        + IntStream.range(0, 32)
                                .mapToObj(bit -> "fine," + bit + "," + (1 - CODE.count(bit, 1)))
                                .collect(Collectors.joining("\n"))
                        + "\n```",
                "{\"code\": {\"N\": 32, \"n\": 5, \"K\": 12, \"sequence\": [" + list(ORDER, "%d", ",")
                        + "]}, \"snr\": [1, 2, 3, 4]}");
    }

    @ParameterizedTest
    @MethodSource
    void layoutsThatNeedNoFlags(String text) {
        CodeDocument document = read(text, ImportHints.NONE);
        assertThat(document.code()).isEqualTo(CODE);
        assertThat(document.description()).startsWith("Read pasted as ");
    }

    static Stream<String> rankingsAskForKAndThenRead() {
        int[] rank = new int[32];
        IntStream.range(0, 32).forEach(at -> rank[ORDER[at]] = at);
        IntFunction<String> probability =
                bit -> String.format(Locale.ROOT, "%.4e", 0.5 * Math.pow(0.6, 31 - rank[bit]));
        return Stream.of(
                list(ORDER, "%d", " "),
                "32\nawgn\n0.8\n" + list(ORDER, "%d", " "),
                "rank;index\n"
                        + IntStream.range(0, 32)
                                .mapToObj(at -> (at + 1) + ";" + (ORDER[31 - at] + 1))
                                .collect(Collectors.joining("\n")),
                IntStream.range(0, 32).mapToObj(at -> at + "," + ORDER[31 - at]).collect(Collectors.joining("\n")),
                list(rank, "%d", "\n"),
                IntStream.range(0, 32).mapToObj(probability).collect(Collectors.joining(",")),
                IntStream.range(0, 32)
                        .mapToObj(probability)
                        .collect(Collectors.joining("\n"))
                        .replace('.', ','),
                Arrays.stream(ORDER)
                        .mapToObj(bit -> bit + "\t" + probability.apply(bit))
                        .collect(Collectors.joining("\n"))
                        .replace('.', ','));
    }

    @ParameterizedTest
    @MethodSource
    void rankingsAskForKAndThenRead(String text) {
        assertThatThrownBy(() -> read(text, ImportHints.NONE)).hasMessageContaining("Pass --k");
        assertThat(read(text, ImportHints.sized(Optional.empty(), Optional.of(12)))
                        .code())
                .isEqualTo(CODE);
    }

    @ParameterizedTest
    @MethodSource("org.polarscope.core.Reference#codeNames")
    void handAlteredCodesAreReadFromEvidenceAlone(String name) {
        PolarCode code = Reference.code(name);
        for (int base = 0; base <= 1; base++) {
            for (boolean reversed : new boolean[] {false, true}) {
                for (CodeForm form : List.of(
                        CodeForm.INFO_MASK, CodeForm.FROZEN_MASK, CodeForm.INFO_INDICES, CodeForm.FROZEN_INDICES)) {
                    byte[] bare = new CodeExport(CodeExport.Container.NUMPY, form, base, reversed)
                            .bytes(CodeDocument.of(code));
                    ImportHints hints = ImportHints.sized(
                            Optional.of(code.n()).filter(unused -> form == CodeForm.FROZEN_INDICES), Optional.empty());
                    CodeDocument read = CodeImport.parse(bare, "a.npy").certain(hints);
                    assertThat(read.code()).isEqualTo(code);
                    assertThat(read.description()).contains(form.label(), reversed ? "bit-reversed" : "natural order");
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            0 1 2 4 8 3 5                        | Pass --n
            a = [3 5 6 7]\\nb = [5 6 7]           | --array 'b'
            1 0 1 0 0 1 1 0 0 1 0 1 1 0 0 1      | No reading looks like a good polar code
            3 5 7                                | --bit-reversed
            3\\n5\\nsix\\n7                         | Line 3: expected a number, but found 'six'
            3\\n5\\n5\\n7                           | Index 5 is repeated at value 3 (line 3)
            0 0 0 1 0 1 1                        | 7 bits, but N must be a power of two
            3 5 -6 7                             | Expected an index
            N=8\\n3 5 6 9                         | out of range for N = 8
            [3, 5, 6                             | never closed
            [0, 1, ..., 1, 1]                    | expected a number
            4'hFF                                | more than its declared 4 bits
            999999999'h1                         | beyond the limit
            NaN,1,2,4\\n3,5,6,7                   | Line 1: expected a number, but found 'NaN'
            hello                                | no list of numbers
            """)
    void doubtAndBadInputAreNeverGuessedAt(String text, String message) {
        assertThatThrownBy(() -> read(text.replace("\\n", "\n"), ImportHints.NONE))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void flagsSettleWhatEvidenceCannot() {
        ImportHints mask = new ImportHints(
                Optional.empty(),
                Optional.empty(),
                Optional.of(CodeForm.INFO_MASK),
                Optional.empty(),
                Optional.empty(),
                Optional.of("b"));
        assertThat(read("a = [0 0 1 1]\nb = [1 0 0 1 0 1 0 0]", mask).code())
                .isEqualTo(PolarCode.ofPattern("10010100"));
    }

    @Test
    void everyExportOfAnyCodeRoundTrips() {
        Random random = new Random(21);
        List<PolarCode> codes = Stream.concat(
                        Stream.of("00", "11", "10", "0100", "1110").map(PolarCode::ofPattern),
                        Stream.generate(() -> RandomCodes.next(random, 8)).limit(12))
                .toList();
        for (PolarCode code : codes) {
            for (CodeExport.Container container : CodeExport.Container.values()) {
                for (CodeForm form : Arrays.stream(CodeForm.values())
                        .filter(container::holds)
                        .toList()) {
                    CodeExport export = new CodeExport(
                            container,
                            form,
                            container == CodeExport.Container.AFF3CT ? 0 : random.nextInt(2),
                            random.nextBoolean());
                    byte[] bytes = export.bytes(CodeDocument.of(code).withDesign(new Design(Method.GAUSSIAN, 0.8)));
                    boolean bare = container == CodeExport.Container.NUMPY || container == CodeExport.Container.AFF3CT;
                    // Bare scores do not say which way they run, so only evidence can, and a random set offers none.
                    if (!(bare && form == CodeForm.SCORES)) {
                        ImportHints hints = !bare
                                ? ImportHints.NONE
                                : new ImportHints(
                                        Optional.of(code.n()),
                                        Optional.of(code.k()),
                                        Optional.of(form),
                                        Optional.of(export.indexBase()),
                                        Optional.of(export.bitReversed()),
                                        Optional.empty());
                        assertThat(CodeImport.parse(bytes, export.toString())
                                        .certain(hints)
                                        .code())
                                .as("%s", export)
                                .isEqualTo(code);
                    }
                }
            }
        }
    }

    @Test
    void anEditedCodeRoundTripsThroughBareRankingsWithOnlyK() {
        CodeDocument altered = Reference.document("1024-512-altered");
        for (CodeExport export : List.of(
                CodeExport.Container.AFF3CT.usual(),
                new CodeExport(CodeExport.Container.NUMPY, CodeForm.SCORES, 0, true))) {
            assertThat(CodeImport.parse(export.bytes(altered), "a")
                            .certain(ImportHints.sized(Optional.empty(), Optional.of(512)))
                            .code())
                    .isEqualTo(altered.code());
        }
    }

    /** Written by Octave, SciPy's savemat and NumPy's savez_compressed from the 5G (32, 12) code. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "struct.mat",
                "arrays.npz",
                "big-endian-table.npy",
                "sparse.mat",
                "sparse-4.mat",
                "sparse-octave.mat",
                "large-generator.mat",
                "large-generator.npz"
            })
    void otherWritersContainersAreRead(String file) {
        assertThat(CodeImport.read(Reference.file("import/" + file))
                        .certain(ImportHints.NONE)
                        .code())
                .isEqualTo(CODE);
    }

    @Test
    void curvesRoundTripThroughPyberAndCsv() throws IOException {
        ResultSet set = new ResultSet(
                "=a, \"b\"",
                32,
                16,
                new Curve(new TreeMap<>(Map.of(2.0, new Tally(1000, 100, 300, 1000), 9.0, new Tally(1000, 0, 0, 0)))));
        StringBuilder pyber = new StringBuilder();
        StringBuilder csv = new StringBuilder();
        Results.writePyber(set, pyber);
        Results.writeCsv(List.of(set), csv);
        for (StringBuilder text : List.of(pyber, csv)) {
            Overlay overlay = Overlays.parse(text.toString(), "file").get(0);
            assertThat(overlay.name()).isEqualTo(set.name());
            assertThat(overlay.rows().get(0).ferEstimate())
                    .isEqualTo(set.curve().points().get(2.0).fer());
            assertThat(overlay.rows().get(0).ber()).isCloseTo(300 / 16000.0, withinPercentage(0.5));
        }
        assertThat(Overlays.parse("Run 7\nEb/N0 (dB);BLER\n2,5;1,5E-2\n", "file")
                        .get(0)
                        .rows()
                        .get(0)
                        .fer())
                .isEqualTo(0.015);
        assertThatThrownBy(() -> Overlays.parse("ebn0,fer\n2,high", "file"))
                .hasMessageContaining("Line 2: expected an error rate");
    }

    private static String list(int[] values, String format, String separator) {
        return Arrays.stream(values)
                .mapToObj(value -> String.format(Locale.ROOT, format, value))
                .collect(Collectors.joining(separator));
    }

    @Test
    void aSeparatorHintTakesNoIndexAway() {
        assertThat(read("sep=,\n" + list(CODE.information(), "%d", "\n"), ImportHints.NONE)
                        .code())
                .isEqualTo(CODE);
    }

    @Test
    void rowNumbersAreNotAnOrder() {
        assertThatThrownBy(() -> read(
                        "K = 12\nbits = [" + list(IntStream.range(0, 32).toArray(), "%d", " ") + "]", ImportHints.NONE))
                .isInstanceOf(BadInputException.class);
    }

    @Test
    void aSpreadsheetTableMayHaveDecimalCommas() {
        assertThat(Dialects.text("0;0,50\n1;0,25\n2;0,20\n3;0,01\n", "").columns())
                .anySatisfy(column -> assertThat(column.values()).containsExactly(0.5, 0.25, 0.2, 0.01));
    }

    @Test
    void doubtfulRowsOfACurveAreRefused() {
        for (String row : List.of("1;0,1;1.000;100", ";0,1;1000;100", "#DIV/0!;0,1;1000;100")) {
            assertThatThrownBy(() -> Overlays.parse("Eb/N0;FER;frames;FE\n0;0,5;200;100\n" + row, "file"))
                    .hasMessageContaining("Line 3");
        }
    }

    @Test
    void aBadCellInTheFirstRowIsNotTakenForAHeading() {
        byte[] table = "rank,index\n0,n/a\n1,1\n2,2\n3,4\n4,3\n5,5\n6,6\n7,7\n".getBytes(StandardCharsets.UTF_8);
        assertThatThrownBy(() -> CodeImport.parse(table, "order.csv"))
                .hasMessageContaining("Line 2: expected a number");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 1 2 4 8 3 5   | Give N; the shortest that fits is 16 | Pass --n; the shortest that fits is 16
            3 5 5 6 7       | Nothing says that these are scores.  | Pass --as scores if these are scores.
            3 5 -6 7        | (nothing says that these are scores) | (pass --as scores if these are scores)
            0 1 0 1         | Choose one:                          | --as info-mask
            """)
    void onlyTheReleasedMethodsNameFlags(String text, String plain, String flags) {
        CodeImport source = CodeImport.parse(text.getBytes(StandardCharsets.UTF_8), "pasted");
        assertThatThrownBy(() -> source.settled(ImportHints.NONE))
                .isInstanceOf(AmbiguousImportException.class)
                .hasMessageStartingWith("pasted: ")
                .hasMessageContaining(plain)
                .hasMessageNotContaining("--");
        assertThatThrownBy(() -> source.certain(ImportHints.NONE))
                .hasMessageStartingWith("pasted: ")
                .hasMessageContaining(flags);
    }
}
