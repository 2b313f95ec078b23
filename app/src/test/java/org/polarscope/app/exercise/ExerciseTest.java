package org.polarscope.app.exercise;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.polarscope.app.exercise.sheet.Homework;

/** Every answer is found again from what is given, by the rules that the sheets state and with none of the product's code. */
class ExerciseTest {
    @ParameterizedTest
    @EnumSource
    void aClassOf200GetsDifferentExercisesWithRightAnswers(ExerciseKind kind) {
        List<Exercise> all = draw(kind, 200, 1, OptionalInt.empty(), false);
        assertThat(all).map(Exercise::given).doesNotHaveDuplicates();
        all.forEach(ExerciseTest::solveAgain);
    }

    @ParameterizedTest
    @EnumSource
    void everyLengthThatIsAllowedWorks(ExerciseKind kind) {
        boolean tree = kind.usualLength() == 32;
        for (int n = tree || kind == ExerciseKind.LIST ? 8 : 4; n <= (tree ? 64 : 32); n *= 2) {
            draw(kind, 4, n, OptionalInt.of(n), true).forEach(ExerciseTest::solveAgain);
        }
    }

    @Test
    void moreStudentsOrKindsChangeNoOtherExercise() {
        Homework more =
                Homework.draw(List.of(ExerciseKind.values()), Homework.unnamed(4), 7, OptionalInt.empty(), false);
        Exercise alone =
                draw(ExerciseKind.DECODE, 3, 7, OptionalInt.empty(), false).get(2);
        assertThat(more.sheets().get(2).exercises().get(3).given())
                .isEqualTo(alone.given())
                .isNotEqualTo(draw(ExerciseKind.DECODE, 3, 8, OptionalInt.empty(), false)
                        .get(2)
                        .given());
    }

    @Test
    void aKindThatRunsOutSaysSo() {
        assertThat(Homework.draw(List.of(ExerciseKind.ENCODE), Homework.unnamed(100), 1, OptionalInt.of(4), false)
                        .warnings())
                .singleElement()
                .asString()
                .contains("different encode exercises", "N = 4");
    }

    private static List<Exercise> draw(ExerciseKind kind, int count, long seed, OptionalInt n, boolean systematic) {
        return Homework.draw(List.of(kind), Homework.unnamed(count), seed, n, systematic).sheets().stream()
                .map(sheet -> sheet.exercises().get(0))
                .toList();
    }

    private static void solveAgain(Exercise exercise) {
        JsonNode given = new ObjectMapper().valueToTree(exercise.given());
        char[] pattern = "0".repeat(given.get("n").intValue()).toCharArray();
        given.path("information").forEach(bit -> pattern[bit.intValue()] = '1');
        String code = new String(pattern);
        String answer = switch (exercise.kind()) {
            case DESIGN -> design(given, exercise);
            case ENCODE -> encode(given, code);
            case ERASURES ->
                decode(
                        code,
                        given.get("received")
                                .textValue()
                                .chars()
                                .map(c -> c == '?' ? 0 : 1 - 2 * (c - '0'))
                                .toArray(),
                        1);
            case DECODE -> decode(code, llrs(given), 1);
            case LIST -> decode(code, llrs(given), 2);
            case CYCLES -> String.valueOf(cycles(code, given.get("parallelism").intValue()));
            case SWAP -> swap(given, code);
        };
        assertThat(exercise.lastStep().text()).as(exercise.task()).isEqualTo(answer);
        assertThat(exercise.answer().values().iterator().next().toString().replaceAll("[\\[\\]]", ""))
                .isEqualTo(answer);
        if (given.has("llrs")) {
            assertThat(Arrays.stream(llrs(given))
                            .mapToObj(llr -> llr < 0 ? "1" : "0")
                            .collect(Collectors.joining()))
                    .isNotEqualTo(answer);
        }
        if (exercise.kind() == ExerciseKind.DECODE) {
            String u = transform(answer);
            assertThat(exercise.steps().stream()
                            .filter(step -> step.label().startsWith("LLRs of"))
                            .flatMap(step -> step.texts().stream()))
                    .containsExactlyElementsOf(IntStream.range(0, u.length())
                            .mapToObj(bit -> String.valueOf(llr(llrs(given), u.substring(0, bit)))
                                    .replace('-', '−'))
                            .toList());
        }
    }

    private static int[] llrs(JsonNode given) {
        return StreamSupport.stream(given.get("llrs").spliterator(), false)
                .mapToInt(JsonNode::intValue)
                .toArray();
    }

    private static String design(JsonNode given, Exercise exercise) {
        List<Double> z = List.of(given.get("erasure").doubleValue());
        for (int stage = 0; z.size() < given.get("n").intValue(); stage++) {
            z = z.stream()
                    .flatMap(one -> Stream.of(2 * one - one * one, one * one))
                    .toList();
            for (int i = 0; i < z.size(); i++) {
                assertThat(Double.parseDouble(
                                        exercise.steps().get(stage).texts().get(i))
                                - z.get(i))
                        .isBetween(-0.000501, 0.000501);
            }
        }
        double worst = z.stream().sorted().toList().get(given.get("k").intValue() - 1);
        List<Double> all = z;
        return IntStream.range(0, z.size())
                .filter(bit -> all.get(bit) < worst + 0.009)
                .mapToObj(String::valueOf)
                .collect(Collectors.joining(", "));
    }

    /** Row i of F's Kronecker power has a 1 in column j where j's binary digits are among i's. */
    private static String transform(String u) {
        return IntStream.range(0, u.length())
                .mapToObj(j -> String.valueOf(IntStream.range(0, u.length())
                                .filter(i -> (i & j) == j && u.charAt(i) == '1')
                                .count()
                        % 2))
                .collect(Collectors.joining());
    }

    private static String atInformation(String code, String word) {
        return IntStream.range(0, code.length())
                .filter(i -> code.charAt(i) == '1')
                .mapToObj(i -> word.substring(i, i + 1))
                .collect(Collectors.joining());
    }

    private static String spread(String code, String data) {
        StringBuilder u = new StringBuilder();
        int next = 0;
        for (int i = 0; i < code.length(); i++) {
            u.append(code.charAt(i) == '1' ? data.charAt(next++) : '0');
        }
        return u.toString();
    }

    private static String encode(JsonNode given, String code) {
        String data = given.get("data").textValue();
        String word = transform(spread(code, data));
        if (given.get("systematic").booleanValue()) {
            word = transform(spread(code, atInformation(code, word)));
            assertThat(atInformation(code, word)).isEqualTo(data);
        }
        return word;
    }

    /** The LLR of the bit of u that follows those decided. */
    private static int llr(int[] llrs, String decided) {
        int half = llrs.length / 2;
        if (half == 0) {
            return llrs[0];
        }
        if (decided.length() < half) {
            return llr(
                    IntStream.range(0, half)
                            .map(i -> Integer.signum(llrs[i] * llrs[i + half])
                                    * Math.min(Math.abs(llrs[i]), Math.abs(llrs[i + half])))
                            .toArray(),
                    decided);
        }
        String sums = transform(decided.substring(0, half));
        return llr(
                IntStream.range(0, half)
                        .map(i -> llrs[i + half] + (sums.charAt(i) == '0' ? llrs[i] : -llrs[i]))
                        .toArray(),
                decided.substring(half));
    }

    private record Candidate(String u, int metric) {}

    /** A list of one is SC. No tie may decide which paths stay, or which wins. */
    private static String decode(String code, int[] llrs, int size) {
        List<Candidate> paths = List.of(new Candidate("", 0));
        for (int bit = 0; bit < code.length(); bit++) {
            List<Candidate> next = new ArrayList<>();
            for (Candidate path : paths) {
                int llr = llr(llrs, path.u);
                next.add(new Candidate(path.u + "0", path.metric + Math.max(0, -llr)));
                if (code.charAt(bit) == '1') {
                    next.add(new Candidate(path.u + "1", path.metric + Math.max(0, llr)));
                }
            }
            next.sort(Comparator.comparingInt(Candidate::metric));
            if (next.size() > size) {
                assertThat(next.get(size).metric).isGreaterThan(next.get(size - 1).metric);
            }
            paths = next.subList(0, Math.min(size, next.size()));
        }
        assertThat(paths).map(Candidate::metric).doesNotHaveDuplicates();
        return transform(paths.get(0).u);
    }

    private static int cycles(String pattern, int parallelism) {
        int words = (pattern.length() + parallelism - 1) / parallelism;
        if (pattern.matches("0+|1+")) {
            return 0;
        }
        if (pattern.matches("0+1|01+")) {
            return words;
        }
        return Stream.of(pattern.substring(0, pattern.length() / 2), pattern.substring(pattern.length() / 2))
                .filter(half -> half.contains("1"))
                .mapToInt(half -> words + cycles(half, parallelism))
                .sum();
    }

    private static String swap(JsonNode given, String code) {
        int parallelism = given.get("parallelism").intValue();
        TreeMap<Integer, String> letters = new TreeMap<>();
        for (JsonNode swap : given.get("swaps")) {
            char[] edited = code.toCharArray();
            assertThat("" + edited[swap.get("freeze").intValue()]
                            + edited[swap.get("unfreeze").intValue()])
                    .isEqualTo("10");
            edited[swap.get("freeze").intValue()] = '0';
            edited[swap.get("unfreeze").intValue()] = '1';
            letters.merge(
                    cycles(new String(edited), parallelism), swap.get("swap").textValue(), String::concat);
        }
        assertThat(letters.firstKey()).isLessThan(cycles(code, parallelism));
        return letters.firstEntry().getValue();
    }
}
