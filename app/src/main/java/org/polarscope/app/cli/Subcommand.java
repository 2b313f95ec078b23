package org.polarscope.app.cli;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.polarscope.app.assets.Samples;
import org.polarscope.app.workspace.FileStamp;
import org.polarscope.core.BadInputException;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.io.CodeImport;
import org.polarscope.core.io.Documents;
import org.polarscope.core.io.ImportHints;
import org.polarscope.core.io.JsonLayout;
import org.polarscope.core.io.Reading;
import org.polarscope.core.io.TextFiles;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What every command shares: its two streams and {@code --json}. */
abstract class Subcommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Option(names = "--json", description = "Print JSON instead of a table.")
    boolean json;

    private @Nullable UnusedFlags unused;
    private final List<FileStamp> opened = new ArrayList<>();

    abstract void run() throws IOException, InterruptedException;

    @Override
    public final Integer call() throws IOException, InterruptedException {
        run();
        return 0;
    }

    final PrintWriter out() {
        return spec.commandLine().getOut();
    }

    final PrintWriter err() {
        return spec.commandLine().getErr();
    }

    final UnusedFlags unused() {
        if (unused == null) {
            unused = new UnusedFlags(spec);
        }
        return unused;
    }

    final void warn(String text) {
        err().println("warning: " + text);
    }

    final void printf(String format, Object... values) {
        out().print(String.format(Locale.ROOT, format, values));
    }

    final void print(ObjectNode result) {
        out().print(JsonLayout.format(result));
    }

    /** To a file, or else to standard output. */
    final void emit(CodeDocument document, @Nullable Path file) {
        if (file == null) {
            out().print(Documents.format(document));
        } else {
            Path target = sparingEdits(file);
            Documents.write(target, document);
            err().println("Wrote the " + document.code() + " code to " + target + ".");
        }
    }

    /** The file itself, unless it is an input that has changed since it was read. Then a free name beside it. */
    private Path sparingEdits(Path file) {
        if (opened.stream()
                .noneMatch(stamp -> stamp.change() == FileStamp.Change.CHANGED && isSame(stamp.path(), file))) {
            return file;
        }
        warn(file + " was changed while this command ran, so it is left as it is, and the result goes beside it.");
        String name = String.valueOf(file.getFileName());
        return IntStream.iterate(2, number -> number + 1)
                .mapToObj(number -> file.resolveSibling(name.replaceFirst("(\\.[^.]*)?$", "-" + number + "$1")))
                .filter(free -> !Files.exists(free, LinkOption.NOFOLLOW_LINKS))
                .findFirst()
                .orElseThrow();
    }

    static boolean isSame(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException missing) {
            return false;
        }
    }

    /** A file wins over a sample of the same name. How another tool's file was read goes to standard error. */
    final CodeDocument open(String name, ImportHints hints) {
        if (!name.equals("-") && (Samples.exists(name) ? !Files.isRegularFile(Path.of(name)) : !isPath(name))) {
            return unchanged(Samples.open(name), hints);
        }
        opened.add(FileStamp.of(Path.of(name)));
        CodeImport source =
                name.equals("-") ? CodeImport.parse(standardInput(), "standard input") : CodeImport.read(Path.of(name));
        if (source.document().isPresent()) {
            source.document().get().warnings().forEach(warning -> warn(name + ": " + warning));
            return unchanged(source.document().get(), hints);
        }
        CodeDocument document = source.certain(
                hints,
                spec.name().equals("convert") ? "" : "\nThose are flags of 'convert', which makes a document of it.");
        err().println("note: " + document.description());
        if (hints.indexBase().isPresent()) {
            checkHints(Optional.of(source.interpret(hints).readings().get(0)));
        }
        return document;
    }

    /** The options on the command line, by their names without the dashes. */
    final Map<String, String> given() {
        Map<String, String> given = new HashMap<>();
        spec.commandLine()
                .getParseResult()
                .matchedOptions()
                .forEach(option ->
                        given.put(option.longestName().substring(2), String.valueOf(option.<Object>getValue())));
        return given;
    }

    static Path makeFolder(Path folder) {
        try {
            return Files.createDirectories(folder);
        } catch (IOException e) {
            throw new BadInputException("Cannot make the folder " + folder + ".", e);
        }
    }

    static boolean isPath(String name) {
        return Files.exists(Path.of(name)) || Path.of(name).getNameCount() > 1 || name.contains(".");
    }

    /** The noise that the document was designed for on its channel, saying so if one had to be picked. */
    final double noise(CodeDocument document) {
        Channel channel = document.link().channel();
        double noise = document.noise();
        if (document.construction()
                .filter(made -> made.channel().equals(channel))
                .isEmpty()) {
            err().println("note: the document has no design"
                    + (document.construction().isPresent() ? " for " + channel : "") + "; using tal-vardy at "
                    + new LevelColumns(channel).noise(noise) + ".");
        }
        return noise;
    }

    /** For a command that takes hints. The reading is empty for a document. */
    void checkHints(Optional<Reading> reading) {}

    private CodeDocument unchanged(CodeDocument document, ImportHints hints) {
        checkHints(Optional.empty());
        PolarCode code = document.code();
        if (hints.n().orElse(code.n()) != code.n()
                || hints.k().orElse(code.k()) != code.k()
                || hints.bitReversed().orElse(false)
                || hints.indexBase().orElse(0) != 0) {
            throw new BadInputException(
                    "The input is a " + code
                            + " document, 0-based and in natural order, which the flags contradict. For the output, use --to-index-base and --to-bit-reversed.");
        }
        return document;
    }

    private static byte[] standardInput() {
        try {
            return System.in.readNBytes(TextFiles.MAX_BYTES + 1);
        } catch (IOException e) {
            throw new BadInputException("Cannot read standard input: " + e.getMessage() + ".", e);
        }
    }

    /** JSON has no NaN or infinity, so they are null. */
    static void put(ObjectNode parent, String key, double value) {
        if (Double.isFinite(value)) {
            parent.put(key, value);
        } else {
            parent.putNull(key);
        }
    }

    static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }
}
