package org.polarscope.app.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.polarscope.core.BadInputException;
import org.polarscope.core.construction.Construction;
import org.polarscope.core.construction.ConstructionMethod;
import org.polarscope.core.framing.Crc;
import org.polarscope.core.framing.Framing;
import org.polarscope.core.io.AtomicFiles;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.io.CodeExport;
import org.polarscope.core.io.CodeForm;
import org.polarscope.core.io.ImportHints;
import org.polarscope.core.io.Reading;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Read another tool's code, or write one for it. It always says how the input was read.")
final class ConvertCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "IN", description = "A file, a sample's name, or - for standard input.")
    private String input = "";

    @Mixin
    private VariantOption variant = new VariantOption();

    @Option(names = "--n", paramLabel = "N", description = "The length, where the input does not reveal it.")
    private @Nullable Integer n;

    @Option(names = "--k", paramLabel = "K", description = "The number of information bits, for an order or scores.")
    private @Nullable Integer k;

    @Option(
            names = "--as",
            paramLabel = "FORM",
            description = "info-mask, frozen-mask, info-indices, frozen-indices, best-first, worst-first or scores.")
    private @Nullable String form;

    @Option(names = "--index-base", paramLabel = "0|1", description = "What the input's indices count from.")
    private @Nullable Integer indexBase;

    @Option(names = "--bit-reversed", description = "The input is in bit-reversed order.")
    private boolean bitReversed;

    @Option(names = "--natural-order", description = "The input is in natural order, whatever the evidence.")
    private boolean naturalOrder;

    @Option(names = "--array", paramLabel = "NAME", description = "Which array to read, if there are several.")
    private @Nullable String array;

    @Option(
            names = "--crc",
            paramLabel = "NAME|POLYNOMIAL",
            description = "The CRC within the k information bits: none, " + FramingOptions.CRC_HELP)
    private @Nullable String crc;

    @Option(
            names = "--to",
            paramLabel = "FORMAT",
            description = "document, a FORM, a container (txt, pc, npy, mat, verilog, vhdl), or FORM.CONTAINER.")
    private @Nullable String to;

    @Option(
            names = "--to-index-base",
            paramLabel = "0|1",
            description = "For the output. Default: 1 in a MAT-file, and otherwise 0.")
    private @Nullable Integer toIndexBase;

    @Option(names = "--to-bit-reversed", description = "Write in bit-reversed order.")
    private boolean toBitReversed;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "Write to this file. Its extension picks the container.")
    private @Nullable Path output;

    @Override
    void run() {
        if (bitReversed && naturalOrder) {
            throw new BadInputException("Give either --bit-reversed or --natural-order, not both.");
        }
        Optional<CodeExport> export = export();
        checkOutputFlags(export);
        ImportHints hints = new ImportHints(
                Optional.ofNullable(n),
                Optional.ofNullable(k),
                Optional.ofNullable(form).map(CodeForm::named),
                Optional.ofNullable(indexBase),
                bitReversed || naturalOrder ? Optional.of(bitReversed) : Optional.empty(),
                Optional.ofNullable(array));
        CodeDocument document = variant.applyTo(open(input, hints));
        if (export.isEmpty()) {
            emit(crc == null ? document : withCrc(document, crc), output);
            return;
        }
        CodeExport.loss(document).ifPresent(this::warn);
        if (!document.variants().isEmpty() && !unused().isGiven("--variant")) {
            warn("This format holds one code, so it leaves out the variants. --variant chooses one of them.");
        }
        byte[] bytes = export.get()
                .bytes(
                        export.get().form().isRanking()
                                        && document.construction().isEmpty()
                                ? document.withConstruction(new Construction(
                                        ConstructionMethod.TAL_VARDY,
                                        document.link().channel(),
                                        noise(document)))
                                : document);
        if (output != null) {
            AtomicFiles.write(output, out -> out.write(bytes));
            err().println("Wrote the " + document.code() + " code to " + output + " as "
                    + export.get().form().label()
                    + (export.get().form().hasIndices() ? ", " + export.get().indexBase() + "-based." : "."));
        } else if (export.get().container() == CodeExport.Container.NUMPY
                || export.get().container() == CodeExport.Container.MATLAB) {
            throw new BadInputException("That format is binary. Give a file with -o.");
        } else {
            out().print(new String(bytes, StandardCharsets.UTF_8));
        }
    }

    private void checkOutputFlags(Optional<CodeExport> export) {
        unused().when(export.isPresent(), "only a document can hold a CRC", "--crc");
        unused().when(
                        export.isEmpty(),
                        "a document is 0-based and in natural order. Choose another format with --to",
                        "--to-index-base",
                        "--to-bit-reversed");
        unused().when(
                        export.filter(one -> !one.form().hasIndices()).isPresent(),
                        "the output has no indices",
                        "--to-index-base");
        unused().when(
                        output != null
                                || export.filter(one -> one.container() != CodeExport.Container.JSON)
                                        .isPresent(),
                        "--to and -o choose the format",
                        "--json");
    }

    /** A document is checked against the other flags of the input, and refused if it contradicts them. */
    @Override
    void checkHints(Optional<Reading> reading) {
        unused().when(reading.isEmpty(), "the input is a document, which says what it holds", "--as", "--array");
        unused().when(reading.filter(one -> !one.hasIndices()).isPresent(), "the input has no indices", "--index-base");
    }

    private CodeDocument withCrc(CodeDocument document, String name) {
        Framing before = document.link().framing();
        Framing after =
                before.withCrc(name.strip().equalsIgnoreCase("none") ? Optional.empty() : Optional.of(Crc.parse(name)));
        if (after.equals(before)) {
            return document;
        }
        after.crc().flatMap(Crc::doubt).ifPresent(this::warn);
        after.check(document.code());
        // The old name and description may speak of the old CRC.
        return (before.crc().isPresent() ? document.withName("", "") : document).withFraming(after);
    }

    /** Empty for a code document, which is also what JSON with no form means. */
    private Optional<CodeExport> export() {
        if ("document".equals(to)) {
            return Optional.empty();
        }
        Optional<CodeForm> wanted = Optional.empty();
        Optional<CodeExport.Container> container = Optional.empty();
        for (String part : to == null ? new String[0] : to.split("\\.", -1)) {
            if (CodeForm.find(part).isEmpty() && CodeExport.Container.find(part).isEmpty()) {
                throw new BadInputException(
                        "Unknown format '" + part
                                + "'. Use document, a form such as info-mask, or one of txt, json, pc, npy, mat, verilog and vhdl.");
            }
            wanted = CodeForm.find(part).isPresent() ? CodeForm.find(part) : wanted;
            container = CodeExport.Container.find(part).isPresent() ? CodeExport.Container.find(part) : container;
        }
        container = container.or(() -> Optional.ofNullable(output)
                .flatMap(file -> CodeExport.Container.find(file.toString().replaceFirst(".*\\.", ""))));
        if (wanted.isEmpty() && container.orElse(CodeExport.Container.JSON) == CodeExport.Container.JSON) {
            return Optional.empty();
        }
        CodeExport usual = container.orElse(CodeExport.Container.TEXT).usual();
        return Optional.of(new CodeExport(
                usual.container(),
                wanted.orElse(usual.form()),
                toIndexBase == null ? usual.indexBase() : toIndexBase,
                toBitReversed));
    }
}
