package org.polarscope.core.io;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.polarscope.core.Limits;
import org.polarscope.core.io.internal.importing.Column;
import org.polarscope.core.io.internal.importing.Contents;

/** What a file says about its own code, apart from the lists. */
final class StatedSizes {
    private StatedSizes() {}

    /** A name alone never decides the form, except in files that also state the rest, as ours do. */
    static ImportHints of(Contents contents) {
        List<Column> columns = contents.columns();
        Optional<Integer> n = whole(
                        contents,
                        "N",
                        "block_length",
                        "code_length",
                        "BLOCK_LENGTH",
                        "CODE_LENGTH",
                        "POLAR_N",
                        "CODE_N")
                .or(() -> whole(contents, "n").filter(length -> couldBeLength(length, columns)))
                .filter(length -> !contents.isEmbedded()
                        || (length >= 2 && length <= Limits.MAX_LENGTH && Integer.bitCount(length) == 1));
        Optional<Integer> k = whole(contents, "K", "POLAR_K", "CODE_K", "info_length", "k")
                .filter(value -> !contents.isEmbedded() || (value >= 0 && value <= n.orElse(Limits.MAX_LENGTH)));
        Optional<Boolean> reversed = whole(contents, "bit_reversed").map(flag -> flag != 0);
        Optional<CodeForm> named = columns.size() == 1 && reversed.isPresent()
                ? CodeForm.find(columns.get(0).name())
                : Optional.empty();
        return new ImportHints(
                n,
                k,
                contents.form().map(CodeForm::named).or(() -> named),
                whole(contents, "index_base"),
                reversed,
                Optional.empty());
    }

    /** A lower-case n is as often log2 of the length. */
    private static boolean couldBeLength(int n, List<Column> columns) {
        return n >= 2
                && Integer.bitCount(n) == 1
                && (n > 16
                        || columns.stream()
                                .allMatch(column -> column.values().length <= n
                                        && Arrays.stream(column.values()).allMatch(value -> value <= n)));
    }

    private static Optional<Integer> whole(Contents contents, String... names) {
        return Arrays.stream(names)
                .flatMap(name -> contents.scalar(name).stream())
                .filter(value -> value == Math.rint(value))
                .findFirst()
                .map(Double::intValue);
    }
}
