package org.polarscope.core.io.internal.importing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.polarscope.core.BadInputException;

/** The files that fill an FPGA's memories: Xilinx's .coe, Intel's .mif, and what Verilog's $readmem takes. */
final class MemoryText {
    private static final Pattern COE =
            Pattern.compile("(?i)(?:memory_initialization_vector|coefdata)\\s*+=([^;]*+)(;?)");
    private static final Pattern COE_RADIX = Pattern.compile("(?i)radix\\s*+=\\s*+(\\d{1,2})\\b");
    private static final Pattern MIF = Pattern.compile("(?i)\\bcontent\\s++begin\\b");
    private static final Pattern MIF_ENTRY =
            Pattern.compile("\\s*+(?:(\\w{1,20})|\\[\\s*+(\\w{1,20})\\s*+\\.\\.\\s*+(\\w{1,20})\\s*+])\\s*+:([^;]++);");
    private static final Pattern MIF_CONTENT = Pattern.compile("(?i)\\bcontent\\b");
    private static final Pattern MIF_COMMENT = Pattern.compile("--.*+|//.*+|%[^%]*+%");
    private static final Pattern MIF_END = Pattern.compile("(?i)\\s*+end\\b");
    private static final Pattern COMMENT = Pattern.compile("//.*+|#.*+|(?s:/\\*.*?(?:\\*/|\\z))");
    private static final Pattern WORD = Pattern.compile("[^\\s,;]++");
    private static final Pattern HEX = Pattern.compile("(?:@|0[xX])?+[\\p{XDigit}_]++");
    private static final Pattern NOT_DECIMAL =
            Pattern.compile("@.*|0[xX].*|(?!\\d++[eE]\\d++$)(?=.*\\d|.{4}|[fF]{2}$).*[a-fA-F].*");
    private static final Pattern EXTENSION = Pattern.compile("(?i).*\\.(mem|mif|hex)");

    private MemoryText() {}

    /** Returns whether the text was any of these. */
    static boolean read(String text, String fileName, Contents contents) {
        if (COE.matcher(text).find()) {
            coe(text.replaceAll("(?m)^[ \\t]*+;.*+\\n(?=\\s*+\\S)", "\n"), contents);
        } else if (isMif(text)) {
            mif(withoutMifComments(text), contents);
        } else {
            return text.length() < 4_000_000
                    && readmem(
                            COMMENT.matcher(text).replaceAll(""),
                            EXTENSION.matcher(fileName).matches(),
                            contents);
        }
        return true;
    }

    static boolean isMif(String text) {
        return MIF_CONTENT.matcher(text).find()
                && MIF.matcher(withoutMifComments(text)).find();
    }

    /** The line breaks stay, so that line numbers hold. */
    private static String withoutMifComments(String text) {
        return MIF_COMMENT
                .matcher(text)
                .replaceAll(comment -> " " + comment.group().replaceAll("[^\\n]++", ""));
    }

    private static void coe(String text, Contents contents) {
        Matcher radix = COE_RADIX.matcher(text);
        Matcher vector = COE.matcher(text);
        int base = radix.find() ? Integer.parseInt(radix.group(1)) : 0;
        if (!vector.find() || (base != 2 && base != 10 && base != 16)) {
            throw new BadInputException("A .coe file needs a radix of 2, 10 or 16, and then its vector.");
        }
        List<Column> readings = numbers(words(vector.group(1)), base, 0, line(text, vector.start()));
        contents.add(
                vector.group(2).isEmpty()
                        ? readings.stream()
                                .map(column -> column.doubting(
                                        "The vector has no closing semicolon: the file may be cut short."))
                                .toList()
                        : readings);
    }

    private static void mif(String text, Contents contents) {
        Matcher begin = MIF.matcher(text);
        String head = begin.find() ? text.substring(0, begin.start()) : "";
        String size = setting(head, "depth", "") + " " + setting(head, "width", "");
        if (!size.matches("[1-9]\\d{0,8} [1-9]\\d{0,8}")) {
            throw new BadInputException("A .mif file needs its WIDTH and DEPTH before CONTENT BEGIN.");
        }
        int depth = Integer.parseInt(setting(head, "depth", ""));
        int width = Integer.parseInt(setting(head, "width", ""));
        Column.checkCount(Math.max(depth, (double) depth * width / Short.SIZE));
        int addressRadix = radix(setting(head, "address_radix", "hex"));
        String[] cells = new String[depth];
        Matcher entry = MIF_ENTRY.matcher(text).region(begin.end(), text.length());
        int line = line(text, begin.end());
        for (double filled = 0; entry.lookingAt(); entry.region(entry.end(), text.length())) {
            line += line(entry.group(), entry.group().length()) - 1;
            List<String> values = words(entry.group(4));
            double first = Literals.value(Literals.bits(entry.group(entry.start(1) >= 0 ? 1 : 2), addressRadix, line));
            double last = entry.start(1) >= 0
                    ? first + values.size() - 1
                    : Literals.value(Literals.bits(entry.group(3), addressRadix, line));
            if (values.isEmpty() || last >= depth || last < first) {
                throw new BadInputException("Line " + line + ": the entry does not fit a depth of " + depth + ".");
            }
            filled += last - first + 1;
            Column.checkCount(filled);
            IntStream.rangeClosed((int) first, (int) last)
                    .forEach(at -> cells[at] = values.get((at - (int) first) % values.size()));
        }
        if (!MIF_END.matcher(text).region(entry.regionStart(), text.length()).lookingAt()) {
            throw new BadInputException(
                    "After line " + line + ": expected 'address : value;' or END. The file may be cut short.");
        }
        long missing = Arrays.stream(cells).filter(Objects::isNull).count();
        contents.add(numbers(
                        Arrays.stream(cells)
                                .map(cell -> Objects.requireNonNullElse(cell, "0"))
                                .toList(),
                        radix(setting(head, "data_radix", "hex")),
                        width,
                        line)
                .stream()
                .map(column -> missing == 0
                        ? column
                        : column.doubting(
                                missing + " of the " + depth + " addresses have no value, and are taken as 0."))
                .toList());
    }

    /** Without its extension, such a file is known by an address or by words that cannot be decimal. */
    private static boolean readmem(String text, boolean byName, Contents contents) {
        List<String> all = words(text);
        if (all.isEmpty() || !all.stream().allMatch(word -> HEX.matcher(word).matches())) {
            return false;
        }
        boolean hex = all.stream()
                .anyMatch(word ->
                        !word.startsWith("@") && NOT_DECIMAL.matcher(word).matches());
        boolean addressed = all.stream().anyMatch(word -> word.startsWith("@"));
        boolean uniform = all.stream().mapToInt(String::length).distinct().count() == 1
                || all.stream().allMatch(word -> word.matches("0[xX].*"));
        if (!byName && !addressed && !(hex && uniform)) {
            return false;
        }
        if (all.size() == 1 && !byName) {
            boolean binary = all.get(0).matches("0b[01_]++");
            contents.add(List.of(Literals.number(
                    "", Literals.bits(all.get(0).replaceFirst(binary ? "^0b" : "^0[xX]", ""), binary ? 2 : 16, 1))));
            return true;
        }
        NavigableMap<Double, String> cells = new TreeMap<>();
        double address = 0;
        for (String word : all) {
            if (word.startsWith("@")) {
                address = Literals.value(Literals.bits(word.substring(1), 16, 1));
            } else {
                cells.put(address++, word.replaceFirst("^0[xX]", ""));
            }
        }
        if (cells.isEmpty() || cells.firstKey() > 1 || cells.lastKey() - cells.firstKey() != cells.size() - 1) {
            throw new BadInputException("The memory's addresses leave gaps, so some of its values are unknown.");
        }
        List<String> values = List.copyOf(cells.values());
        boolean binary = !hex && values.stream().allMatch(word -> word.matches("[01_]++"));
        List<Column> readings = new ArrayList<>(numbers(values, binary ? 2 : 16, 0, 1));
        if (!hex && !binary) {
            readings.add(numbers(values, 10, 0, 1).get(0).variant("in decimal"));
        }
        contents.add(readings);
        return true;
    }

    /** @param stated the width of a word, or 0 to go by its digits */
    private static List<Column> numbers(List<String> words, int radix, int stated, int line) {
        if (words.isEmpty()) {
            throw new BadInputException("The memory has no values.");
        }
        List<String> bits =
                words.stream().map(word -> Literals.bits(word, radix, line)).toList();
        if (radix == 10 && stated == 0) {
            return List.of(
                    new Column("", bits.stream().mapToDouble(Literals::value).toArray()));
        }
        int width = stated > 0
                ? stated
                : bits.stream().mapToInt(String::length).max().orElseThrow();
        Column.checkCount((double) width * bits.size() / Long.SIZE);
        return Literals.words(
                "",
                bits.stream().map(word -> Literals.fitted(word, width, line)).toList());
    }

    private static List<String> words(String text) {
        List<String> words = WORD.matcher(text)
                .results()
                .limit(Column.MAX_VALUES + 1)
                .map(MatchResult::group)
                .toList();
        Column.checkCount(words.size());
        return words;
    }

    private static String setting(String head, String name, String usual) {
        Matcher value =
                Pattern.compile("(?i)\\b" + name + "\\s*+=\\s*+(\\w{1,20})").matcher(head);
        return value.find() ? value.group(1) : usual;
    }

    private static int radix(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "bin" -> 2;
            case "oct" -> 8;
            case "dec", "uns" -> 10;
            case "hex" -> 16;
            default ->
                throw new BadInputException("The radix '" + name + "' is unknown. Use BIN, OCT, DEC, UNS or HEX.");
        };
    }

    private static int line(String text, int at) {
        return 1 + (int) text.chars().limit(at).filter(c -> c == '\n').count();
    }
}
