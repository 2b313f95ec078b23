package org.polarscope.app.exercise;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.polarscope.core.BadInputException;

/** The kinds of exercise, in the order of a course. */
public enum ExerciseKind {
    DESIGN("Design a code", 4, 8, 32),
    ENCODE("Encode", 4, 8, 32),
    ERASURES("Decode erasures", 4, 8, 32),
    DECODE("Decode LLRs", 4, 8, 32),
    CYCLES("Count cycles", 8, 32, 64),
    SWAP("Choose a swap", 8, 32, 64),
    LIST("Follow a list", 8, 8, 32);

    private final String title;
    private final int shortest;
    private final int usualLength;
    private final int longest;

    ExerciseKind(String title, int shortest, int usualLength, int longest) {
        this.title = title;
        this.shortest = shortest;
        this.usualLength = usualLength;
        this.longest = longest;
    }

    public static ExerciseKind named(String id) {
        return Arrays.stream(values())
                .filter(kind -> kind.id().equalsIgnoreCase(id.strip()))
                .findFirst()
                .orElseThrow(() -> new BadInputException("Unknown kind of exercise '" + id + "'. Use all, or any of: "
                        + Arrays.stream(values()).map(ExerciseKind::id).collect(Collectors.joining(", ")) + "."));
    }

    /** The name on the command line. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public int usualLength() {
        return usualLength;
    }

    /** Says what the filled picture shows. */
    public String caption() {
        return switch (this) {
            case DESIGN -> "Each box has the Z of its wire. The information bits' names are bold.";
            case ENCODE -> "Each box has the bit on its wire.";
            case ERASURES -> "Each box has what SC knows of its wire, and after the arrow the bit that is decided.";
            case DECODE -> "Each box has the LLR of its wire, and after the arrow the bit that is decided.";
            case LIST -> "Each box has the winning path's LLR, and after the arrow that path's bit.";
            case CYCLES -> "Each node has its own cycles. The leaves are grey.";
            case SWAP -> "This is the tree before any swap. Each node has its own cycles, and the leaves are grey.";
        };
    }

    public void checkLength(int n) {
        if (n < shortest || n > longest || Integer.bitCount(n) != 1) {
            throw new BadInputException("For " + id() + " exercises N must be a power of two from " + shortest + " to "
                    + longest + ", but is " + n + ".");
        }
    }

    /**
     * Draws until an exercise has no tie that decides anything, is not trivial, and is of the usual difficulty.
     *
     * @param systematic whether an exercise in encoding is systematic
     */
    public Exercise draw(int n, boolean systematic, Random random) {
        checkLength(n);
        return Stream.generate(() -> attempt(n, systematic, random))
                .flatMap(Optional::stream)
                .findFirst()
                .orElseThrow();
    }

    private Optional<Exercise> attempt(int n, boolean systematic, Random random) {
        return switch (this) {
            case DESIGN -> DesignExercise.attempt(n, random);
            case ENCODE -> EncodeExercise.attempt(n, systematic, random);
            case ERASURES -> ScExercise.erasures(n, random);
            case DECODE -> ScExercise.llrs(n, random);
            case CYCLES -> TreeExercise.cycles(n, random);
            case SWAP -> TreeExercise.swap(n, random);
            case LIST -> ListExercise.attempt(n, random);
        };
    }

    @Override
    public String toString() {
        return title;
    }
}
