package org.polarscope.app.exercise.sheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.polarscope.app.exercise.Exercise;
import org.polarscope.app.exercise.ExerciseKind;
import org.polarscope.core.BadInputException;

/**
 * A class's sheets. Each kind has a random stream of its own, so adding a kind, or a student at the end of the list, changes
 * none of the other exercises.
 */
public record Homework(long seed, List<StudentSheet> sheets) {
    public static final int MAX_STUDENTS = 1000;
    /** After this many draws that others already have, a kind is taken to have run out of different exercises. */
    private static final int PATIENCE = 200;

    /** The name is empty if the student is to write it. */
    public record StudentSheet(int id, String name, List<Exercise> exercises) {}

    /** The names of a class that is only counted. */
    public static List<String> unnamed(int count) {
        if (count < 1 || count > MAX_STUDENTS) {
            throw new BadInputException(
                    "The number of sheets must be from 1 to " + MAX_STUDENTS + ", but is " + count + ".");
        }
        return Collections.nCopies(count, "");
    }

    /** With no n, each kind has its usual length. */
    public static Homework draw(
            List<ExerciseKind> kinds, List<String> names, long seed, OptionalInt n, boolean systematic) {
        check(kinds, n);
        List<List<Exercise>> byKind = kinds.stream()
                .map(kind -> drawDifferent(kind, n.orElse(kind.usualLength()), systematic, seed, names.size()))
                .toList();
        return new Homework(
                seed,
                IntStream.range(0, names.size())
                        .mapToObj(i -> new StudentSheet(
                                i + 1,
                                names.get(i),
                                byKind.stream().map(all -> all.get(i)).toList()))
                        .toList());
    }

    public static void check(List<ExerciseKind> kinds, OptionalInt n) {
        if (kinds.isEmpty()) {
            throw new BadInputException("Choose at least one kind of exercise.");
        }
        for (ExerciseKind kind : kinds) {
            if (Collections.frequency(kinds, kind) > 1) {
                throw new BadInputException(
                        "The kind " + kind.id() + " is listed twice. A sheet has one exercise of each kind.");
            }
            n.ifPresent(kind::checkLength);
        }
    }

    private static List<Exercise> drawDifferent(ExerciseKind kind, int n, boolean systematic, long seed, int count) {
        // Random's first numbers are alike for neighbouring seeds, unless those are spread out.
        Random random = new Random((31 * seed + kind.id().hashCode()) * 0x9E3779B97F4A7C15L);
        Set<Map<String, Object>> taken = new HashSet<>();
        List<Exercise> exercises = new ArrayList<>();
        int repeats = 0;
        while (exercises.size() < count) {
            Exercise exercise = kind.draw(n, systematic, random);
            if (taken.add(exercise.given())) {
                exercises.add(exercise);
                repeats = 0;
            } else if (++repeats > PATIENCE) {
                taken.clear();
            }
        }
        return exercises;
    }

    /** The exercises at one place on every sheet, for each place. */
    List<List<Exercise>> byKind() {
        return IntStream.range(0, sheets.get(0).exercises.size())
                .mapToObj(place ->
                        sheets.stream().map(sheet -> sheet.exercises.get(place)).toList())
                .toList();
    }

    /** Says which exercises some students have to share. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        for (List<Exercise> all : byKind()) {
            long different = all.stream().map(Exercise::given).distinct().count();
            if (different < all.size()) {
                warnings.add(
                        "Only " + different + " different " + all.get(0).kind().id() + " exercises were found at N = "
                                + all.get(0).given().get("n") + ", so some students share one. A greater N has more.");
            }
        }
        return warnings;
    }
}
