package org.polarscope.core.io;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.polarscope.core.BadInputException;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.internal.Internal;
import org.polarscope.core.io.internal.importing.MatFile;
import org.polarscope.core.io.internal.importing.Npy;

/**
 * How a code is written for another tool. Every container that can hold a comment or a second variable also states
 * the form, so that the file reads back with no flags.
 */
public record CodeExport(Container container, CodeForm form, int indexBase, boolean bitReversed) {
    public enum Container {
        TEXT("txt", "Text, one value a line", CodeForm.INFO_INDICES),
        JSON("json", "Plain JSON", CodeForm.INFO_INDICES),
        AFF3CT("pc", "AFF3CT .pc", CodeForm.BEST_FIRST),
        NUMPY("npy", "NumPy .npy", CodeForm.INFO_MASK),
        MATLAB("mat", "MATLAB .mat", CodeForm.INFO_INDICES),
        VERILOG("v", "Verilog constant", CodeForm.INFO_MASK),
        VHDL("vhd", "VHDL constant", CodeForm.INFO_MASK);

        private final String extension;
        private final String label;
        private final CodeForm usualForm;

        Container(String extension, String label, CodeForm usualForm) {
            this.extension = extension;
            this.label = label;
            this.usualForm = usualForm;
        }

        public String extension() {
            return extension;
        }

        public String label() {
            return label;
        }

        public boolean holds(CodeForm form) {
            return this == AFF3CT ? form == usualForm : form.isMask() || (this != VERILOG && this != VHDL);
        }

        /** MATLAB counts from 1. */
        public CodeExport usual() {
            return new CodeExport(this, usualForm, this == MATLAB ? 1 : 0, false);
        }

        /** By extension or by name. */
        public static Optional<Container> find(String name) {
            String key = Map.of("csv", "txt", "vh", "v", "sv", "v", "svh", "v")
                    .getOrDefault(name.toLowerCase(Locale.ROOT), name);
            return Arrays.stream(values())
                    .filter(one ->
                            one.extension.equalsIgnoreCase(key) || one.name().equalsIgnoreCase(key))
                    .findFirst();
        }
    }

    public CodeExport {
        if (!container.holds(form)) {
            throw new BadInputException("The " + container.label + " cannot hold " + form.label() + ".");
        }
        if (indexBase != 0 && (indexBase != 1 || container == Container.AFF3CT)) {
            throw new BadInputException(
                    "The index base must be 0" + (container == Container.AFF3CT ? " in an AFF3CT file." : " or 1."));
        }
    }

    /** An order or scores needs the design's ranking, which for Tal-Vardy may take a while. */
    public byte[] bytes(CodeDocument document) {
        PolarCode code = document.code();
        double[] values = values(document);
        String name = form.id().replace('-', '_');
        Map<String, double[]> variables = new LinkedHashMap<>();
        variables.put("N", new double[] {code.n()});
        variables.put("K", new double[] {code.k()});
        variables.put("index_base", new double[] {indexBase});
        variables.put("bit_reversed", new double[] {bitReversed ? 1 : 0});
        String header = " Polarscope: form=" + form.id() + " n=" + code.n() + " k=" + code.k() + " index-base="
                + indexBase + " bit-reversed=" + (bitReversed ? 1 : 0) + "\n";
        String constant = name.toUpperCase(Locale.ROOT);
        return switch (container) {
            case NUMPY -> Npy.format(values, form != CodeForm.SCORES);
            case MATLAB -> {
                variables.put(name, values);
                yield MatFile.format(variables);
            }
            case JSON ->
                utf8(variables.entrySet().stream()
                                .map(entry -> "  \"" + entry.getKey() + "\": " + join(entry.getValue(), "") + ",\n")
                                .collect(Collectors.joining("", "{\n", ""))
                        + "  \"" + name + "\": [" + join(values, ", ") + "]\n}\n");
            case TEXT -> utf8("#" + header + join(values, "\n") + "\n");
            case AFF3CT ->
                utf8(code.n() + "\n"
                        + document.constructionOrTypical().channel().id() + "\n"
                        + BigDecimal.valueOf(document.constructionOrTypical().noise())
                                .toPlainString() + "\n" + join(values, " ") + "\n");
            case VERILOG ->
                utf8("//" + header + "// Bit 0 is on the right.\nlocalparam [" + (code.n() - 1) + ":0] " + constant
                        + " = {\n"
                        + words(values)
                                .map(bits -> "    " + bits.length() + "'b" + bits)
                                .collect(Collectors.joining(",\n"))
                        + "\n};\n");
            case VHDL ->
                utf8("--" + header
                        + "-- Bit 0 is on the right.\nlibrary ieee;\nuse ieee.std_logic_1164.all;\n\npackage polar_code is\n  constant "
                        + constant + " : std_logic_vector("
                        + (code.n() - 1) + " downto 0) :=\n"
                        + words(values).map(bits -> "    \"" + bits + "\"").collect(Collectors.joining(" &\n"))
                        + ";\nend package polar_code;\n");
        };
    }

    /** A warning, if the document's code is more than its frozen set. */
    @Internal
    public static Optional<String> loss(CodeDocument document) {
        return document.link()
                .framing()
                .extras()
                .map(lost -> "This format holds only the frozen set, so it leaves out " + lost
                        + ". A document keeps everything.");
    }

    private double[] values(CodeDocument document) {
        PolarCode code = document.code();
        int n = code.n();
        IntUnaryOperator written = bit -> bitReversed ? Reading.reverse(bit, n) : bit;
        IntPredicate information = index -> code.isInformation(written.applyAsInt(index));
        if (!form.isRanking()) {
            IntPredicate listed =
                    form == CodeForm.INFO_MASK || form == CodeForm.INFO_INDICES ? information : information.negate();
            return (form.isMask()
                            ? IntStream.range(0, n).map(index -> listed.test(index) ? 1 : 0)
                            : IntStream.range(0, n).filter(listed).map(index -> index + indexBase))
                    .asDoubleStream()
                    .toArray();
        }
        // The edited set comes first, and the design ranks the bits on each side of it.
        int[] design = Arrays.stream(document.constructionOrTypical().order(n))
                .map(written)
                .toArray();
        int[] order = IntStream.concat(
                        Arrays.stream(design).filter(information),
                        Arrays.stream(design).filter(information.negate()))
                .toArray();
        double[] values = new double[n];
        for (int rank = 0; rank < n; rank++) {
            switch (form) {
                case BEST_FIRST -> values[rank] = order[rank] + indexBase;
                case WORST_FIRST -> values[n - 1 - rank] = order[rank] + indexBase;
                default -> values[order[rank]] = (n - rank - 0.5) / n;
            }
        }
        return values;
    }

    /** A mask in words of 64 bits, the highest first. */
    private static Stream<String> words(double[] mask) {
        String bits = new StringBuilder(join(mask, "")).reverse().toString();
        return IntStream.range(0, (bits.length() + 63) / 64)
                .mapToObj(word -> bits.substring(64 * word, Math.min(bits.length(), 64 * word + 64)));
    }

    private static String join(double[] values, String separator) {
        return Arrays.stream(values)
                .mapToObj(
                        value -> BigDecimal.valueOf(value).stripTrailingZeros().toPlainString())
                .collect(Collectors.joining(separator));
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
