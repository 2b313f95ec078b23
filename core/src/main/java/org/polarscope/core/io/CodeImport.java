package org.polarscope.core.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.polarscope.core.BadInputException;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.construction.Construction;
import org.polarscope.core.construction.ConstructionMethod;
import org.polarscope.core.internal.Excerpt;
import org.polarscope.core.internal.Internal;
import org.polarscope.core.io.internal.files.Inputs;
import org.polarscope.core.io.internal.files.JsonValue;
import org.polarscope.core.io.internal.importing.AmbiguousImportException;
import org.polarscope.core.io.internal.importing.Column;
import org.polarscope.core.io.internal.importing.Contents;
import org.polarscope.core.io.internal.importing.Dialects;
import org.polarscope.core.io.internal.importing.FlagPrompts;
import org.polarscope.core.io.internal.importing.ImportMessage;

/** A file or pasted text that may hold a code: a document of ours, or another tool's list in any supported container. */
public final class CodeImport {
    private static final Pattern FENCED = Pattern.compile("(\\s*+)```\\w*+(.*)```\\s*+", Pattern.DOTALL);

    private final String name;
    private final Optional<CodeDocument> document;
    private final Contents contents;

    private CodeImport(String name, Optional<CodeDocument> document, Contents contents) {
        this.name = name;
        this.document = document;
        this.contents = contents;
    }

    public static CodeImport read(Path file) {
        byte[] bytes = Inputs.bytes(file);
        return Inputs.naming(file.toString(), () -> parse(bytes, file.toString()));
    }

    /** The container is recognised by its contents, not by its name. */
    public static CodeImport parse(byte[] bytes, String name) {
        Optional<Contents> binary = Dialects.binary(bytes);
        if (binary.isPresent()) {
            return new CodeImport(name, Optional.empty(), binary.get());
        }
        String text = unfenced(Inputs.text(bytes));
        if (!Dialects.isJson(text)) {
            return new CodeImport(name, Optional.empty(), readable(Dialects.text(text, name)));
        }
        JsonValue json = JsonValue.parse(text);
        boolean ours = json.node().path("format").asText().startsWith("polarscope")
                || (json.node().has("information")
                        && (json.node().has("n") || json.node().has("version")));
        Contents found = ours ? new Contents() : readable(Dialects.json(json));
        boolean foreign = !found.columns().isEmpty() || !found.notes().isEmpty();
        return new CodeImport(name, foreign ? Optional.empty() : Optional.of(Documents.parse(json)), found);
    }

    /** JSON copied from a page with its Markdown fence is still JSON. The fence's line stays, so that line numbers hold. */
    private static String unfenced(String text) {
        Matcher fenced = FENCED.matcher(text);
        return fenced.matches() && Dialects.isJson(fenced.group(2)) ? fenced.group(1) + fenced.group(2) : text;
    }

    private static Contents readable(Contents contents) {
        if (contents.columns().isEmpty() && !contents.failures().isEmpty()) {
            throw new BadInputException(contents.failures().get(0));
        }
        return contents;
    }

    /** Present if the file is one of our documents, which needs no interpreting. */
    public Optional<CodeDocument> document() {
        return document;
    }

    /** Weighs the readings of another tool's file. */
    public Verdict interpret(ImportHints given) {
        CertaintyCheck.Finding outcome = weighNamingTheFile(given);
        return new Verdict(outcome.readings(), outcome.question().map(question -> question.with(new FlagPrompts())));
    }

    private CertaintyCheck.Finding weighNamingTheFile(ImportHints given) {
        try {
            return weigh(given);
        } catch (AmbiguousImportException e) {
            throw new AmbiguousImportException(e.wording().after(name + ": "));
        } catch (BadInputException e) {
            throw new BadInputException(name + ": " + e.getMessage(), e);
        }
    }

    private CertaintyCheck.Finding weigh(ImportHints given) {
        ImportHints stated = StatedSizes.of(contents);
        Optional<ImportMessage> doubt = contents.failures().stream()
                .findFirst()
                .map(failure -> prompts -> "Another list in the file cannot be read. " + failure);
        try {
            return weigh(given, stated, doubt);
        } catch (BadInputException e) {
            if (stated.form().isPresent() || (stated.n().isEmpty() && stated.k().isEmpty())) {
                throw e;
            }
            // N and k may belong to something else, or be out of date.
            return weigh(
                    given,
                    ImportHints.NONE,
                    Optional.of(ImportMessage.of(e).after("No reading agrees with the sizes that the file states. ")));
        }
    }

    private CertaintyCheck.Finding weigh(ImportHints given, ImportHints stated, Optional<ImportMessage> doubt) {
        ImportHints overall = given.over(stated);
        List<Reading> readings = new ArrayList<>();
        List<BadInputException> objections = new ArrayList<>();

        for (Column column : columns(overall)) {
            try {
                ImportHints hints =
                        given.over(ImportHints.sized(column.n(), column.k()).over(stated));
                List<Reading> own =
                        ReadingFinder.of(column, hints, stated.form().isPresent());
                readings.addAll(own);
                // A mask read from the wrong end is its dual code, which is just as plausible. Only its name can tell.
                if (hints.form().isEmpty()
                        && own.stream()
                                .anyMatch(reading -> reading.evidence.isPlausible() && reading.contradictsItsName())) {
                    column.mirror().ifPresent(mirror -> readings.addAll(ReadingFinder.of(mirror, hints, false)));
                }
            } catch (BadInputException e) {
                objections.add(e);
            }
        }
        if (readings.isEmpty()) {
            throw objections.get(0);
        }
        return new CertaintyCheck(overall.form().isPresent(), given.array().isPresent(), contents.isEmbedded())
                .of(readings, doubt);
    }

    /**
     * The document, if the meaning is certain. For another tool's file, its description says how it was read.
     *
     * @throws BadInputException naming the flags that would settle it, if it is not
     */
    public CodeDocument certain(ImportHints hints) {
        return certain(hints, "");
    }

    /** As {@link #certain(ImportHints)}, with a note after any refusal that names flags. */
    @Internal
    public CodeDocument certain(ImportHints hints, String flagsNote) {
        try {
            return settled(hints);
        } catch (AmbiguousImportException e) {
            throw new BadInputException(e.wording().with(new FlagPrompts()) + flagsNote, e);
        }
    }

    /**
     * As {@link #certain}, but naming no flags.
     *
     * @throws AmbiguousImportException if more hints could settle it
     */
    @Internal
    public CodeDocument settled(ImportHints hints) {
        return document.orElseGet(() -> {
            CertaintyCheck.Finding outcome = weighNamingTheFile(hints);
            if (outcome.question().isPresent()) {
                throw new AmbiguousImportException(outcome.question().get().after(name + ": "));
            }
            return documentOf(outcome.readings().get(0));
        });
    }

    public CodeDocument documentOf(Reading reading) {
        PolarCode code = reading.code();
        String file = name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
        String notes = contents.notes().stream().map(note -> "; " + note).collect(Collectors.joining());
        Channel channel = contents.channel();
        Optional<Double> noise = contents.scalar(Contents.NOISE).filter(stated -> isNoise(channel, stated));
        CodeDocument read = CodeDocument.of(code)
                .withChannel(channel)
                .withName(
                        code + " " + file,
                        "Read " + file + " as " + reading.description() + "; " + reading.fit() + notes + ".");
        if (reading.form.isRanking()
                && code.n() >= 32
                && code.n() <= 1024
                && Arrays.equals(
                        reading.order(),
                        new Construction(ConstructionMethod.FIVE_G, Channel.AWGN, 1).order(code.n()))) {
            // On AWGN such a file's σ is a placeholder, since the sequence does not depend on it.
            return read.withConstruction(noise.filter(unused -> !channel.isInDecibels())
                    .map(stated -> new Construction(ConstructionMethod.FIVE_G, channel, stated))
                    .orElseGet(() -> Construction.typical(ConstructionMethod.FIVE_G, channel, code.n(), code.k())));
        }
        return noise.map(stated ->
                        read.withConstruction(new Construction(ConstructionMethod.TAL_VARDY, channel, stated)))
                .orElse(read);
    }

    private static boolean isNoise(Channel channel, double noise) {
        try {
            channel.checkNoise(noise);
            return true;
        } catch (BadInputException outOfRange) {
            return false;
        }
    }

    /** The longest first, so that if none fits, the complaint is about the likeliest. */
    private List<Column> columns(ImportHints hints) {
        List<String> notes = contents.notes();
        if (contents.columns().isEmpty()) {
            if (hints.form()
                            .filter(form -> form.hasIndices() && !form.isRanking())
                            .isPresent()
                    && hints.n().isPresent()
                    && notes.isEmpty()) {
                return List.of(new Column("", new double[0]));
            }
            throw new BadInputException(
                    "It holds no list of numbers" + (notes.isEmpty() ? "." : ": " + String.join("; ", notes) + "."));
        }
        List<Column> chosen = hints.array()
                .map(wanted -> {
                    List<Column> variants = contents.columns().stream()
                            .filter(column -> column.array().equalsIgnoreCase(wanted))
                            .toList();
                    return variants.isEmpty()
                            ? contents.columns().stream()
                                    .filter(column -> column.name().equalsIgnoreCase(wanted))
                                    .toList()
                            : variants;
                })
                .orElse(contents.columns());
        if (chosen.isEmpty()) {
            throw new BadInputException(
                    "It has no array named '" + hints.array().orElse("") + "'. It has: "
                            + contents.columns().stream()
                                    .map(column -> "'" + Excerpt.of(column.array()) + "'")
                                    .distinct()
                                    .limit(20)
                                    .collect(Collectors.joining(", "))
                            + ".");
        }
        return chosen.stream()
                .sorted(Comparator.comparing(Column::isVariant).thenComparingInt(column -> -column.values().length))
                .toList();
    }
}
