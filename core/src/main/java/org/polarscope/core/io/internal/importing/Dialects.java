package org.polarscope.core.io.internal.importing;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.polarscope.core.BadInputException;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.io.internal.files.Inputs;
import org.polarscope.core.io.internal.files.JsonValue;

/** Recognises a file by its contents, and hands it to the reader for its dialect. */
public final class Dialects {
    private static final int HEAD = 4096;

    /** After any comments, a brace that opens an object, and not a list or a dictionary as a program writes one. */
    private static final Pattern JSON_OBJECT = Pattern.compile(
            "(?:\\s++|//.*+|#.*+|(?s:/\\*.*?\\*/)){0,200}+[\\s\\[]*+\\{\\s*+(?:\\z|(?!np\\.|(?i:true|false))[^\\d\\s{'])");

    private static final Pattern AFF3CT =
            Pattern.compile("(?i)\\s*+(\\d{1,9})[\\s,;]++(awgn|bec|bsc)[\\s,;]++([^\\s;]++)");
    private static final Pattern OURS = Pattern.compile(
            "(?i)Polarscope: form=(\\S++) n=(\\d{1,9}) k=(\\d{1,9}) index-base=([01]) bit-reversed=([01])");

    private static final Pattern PROGRAM = Pattern.compile("[\\[{(]|(?:=|define \\w++)\\s*+(?:0[xXbB]|[\"'])");

    /** In a program, a line that is nothing but numbers, perhaps after a name. */
    private static final Pattern BARE = Pattern.compile("\\s*+(?:\\w{1,80}+\\s*+[=:])?+[\\s\\d,;.-]*+");

    private static final Pattern SEVERAL = Pattern.compile("\\d[\\s,;]++(?:- )?\\d++[\\s,;]++(?:- )?\\d");

    /** A terminal's colour codes, which come along when its output is saved. */
    private static final Pattern COLOUR = Pattern.compile("\\e\\[[\\d;]{0,20}+m");

    private Dialects() {}

    /** NumPy's and MATLAB's files, or empty for text. */
    public static Optional<Contents> binary(byte[] bytes) {
        return binary(bytes, new Contents());
    }

    static Optional<Contents> binary(byte[] bytes, Contents contents) {
        if (bytes.length > Inputs.MAX_BYTES) {
            throw new BadInputException("The input is larger than the limit of 16 MB.");
        }
        if (Npy.isNpy(bytes)) {
            return Optional.of(Npy.parse(bytes, contents));
        }
        if (MatFile.isMat(bytes)) {
            return Optional.of(MatFile.parse(bytes, contents));
        }
        if (bytes.length > 4 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] == 3) {
            return Optional.of(Npy.parseArchive(bytes, contents));
        }
        if (OldMatFile.isMat(bytes)) {
            return Optional.of(OldMatFile.parse(bytes, contents));
        }
        if (bytes.length > 1 && bytes[0] == (byte) 0x80 && bytes[1] <= 5) {
            throw new BadInputException(
                    "This is a Python pickle, which is never loaded. Save the array with numpy.save or as text.");
        }
        if (Inputs.text(bytes).indexOf('\0') >= 0) {
            throw new BadInputException("This is not text, JSON, NumPy or a MAT-file.");
        }
        return Optional.empty();
    }

    public static boolean isJson(String text) {
        return JSON_OBJECT.matcher(text).lookingAt();
    }

    public static Contents json(JsonValue root) {
        return Notebook.source(root.node()).map(Dialects::notebook).orElseGet(() -> JsonContents.parse(root.node()));
    }

    private static Contents notebook(String source) {
        Contents contents = new Contents();
        SourceText.read(source, contents);
        contents.note("only the notebook's code cells are read");
        return contents;
    }

    /** The file's name only settles whether digits are a memory's words. */
    public static Contents text(String given, String fileName) {
        String text = COLOUR.matcher(given)
                .replaceAll("")
                .replace("\r\n", "\n")
                .replace('\r', '\n')
                .replace('\u00a0', ' ');
        Contents contents = new Contents();
        String head = text.substring(0, Math.min(text.length(), HEAD));
        Matcher ours = OURS.matcher(head);
        if (ours.find()) {
            contents.stateForm(ours.group(1));
            List<String> names = List.of("N", "K", "index_base", "bit_reversed");
            IntStream.range(0, names.size())
                    .forEach(i -> contents.scalar(names.get(i), Integer.parseInt(ours.group(i + 2))));
        }
        Matcher aff3ct = AFF3CT.matcher(head);
        if (aff3ct.lookingAt()) {
            aff3ct(aff3ct, text, contents);
        } else if (OctaveText.recognises(text)) {
            OctaveText.read(text, contents);
        } else if (MemoryText.isMif(text)) {
            // Before the languages, which its comments may quote.
            MemoryText.read(text, fileName, contents);
        } else if (VhdlText.recognises(text)) {
            VhdlText.read(text, contents);
        } else if (VerilogText.recognises(text)) {
            VerilogText.read(text, contents);
        } else if (contents.form().isPresent() || !MemoryText.read(text, fileName, contents)) {
            return programOrList(text, contents);
        }
        return contents;
    }

    private static void aff3ct(Matcher header, String text, Contents contents) {
        contents.stateForm("best-first");
        contents.scalar("N", Integer.parseInt(header.group(1)));
        contents.stateChannel(Channel.named(header.group(2)));
        if (header.group(3).matches("\\d{1,9}([.,]\\d{1,400})?([eE][+-]?\\d{1,3})?")) {
            contents.scalar(Contents.NOISE, Double.parseDouble(header.group(3).replace(',', '.')));
        }
        PlainText.read(header.group().replaceAll("[^\\n]", "") + text.substring(header.end()), contents);
    }

    /**
     * A program may have bare lists too, as a YAML file or a pasted transcript does. They are offered beside its
     * arrays.
     */
    private static Contents programOrList(String text, Contents contents) {
        if (contents.form().isEmpty() && PROGRAM.matcher(text).find()) {
            Contents program = new Contents();
            BitSet bracketed = SourceText.read(text, program);
            if (!program.columns().isEmpty() || !program.failures().isEmpty()) {
                List<String> lines = text.lines().limit(Column.MAX_VALUES).toList();
                String bare = IntStream.range(0, lines.size())
                        .mapToObj(i -> !bracketed.get(i + 1)
                                        && BARE.matcher(lines.get(i)).matches()
                                ? lines.get(i)
                                : "")
                        .collect(Collectors.joining("\n"));
                if (SEVERAL.matcher(bare).find()) {
                    PlainText.read(bare, program);
                }
                return program;
            }
        }
        PlainText.read(text, contents);
        return contents;
    }
}
