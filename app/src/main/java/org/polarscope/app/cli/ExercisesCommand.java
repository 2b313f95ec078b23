package org.polarscope.app.cli;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.polarscope.app.exercise.Exercise;
import org.polarscope.app.exercise.ExerciseKind;
import org.polarscope.app.exercise.sheet.ClassList;
import org.polarscope.app.exercise.sheet.Homework;
import org.polarscope.app.exercise.sheet.HomeworkFiles;
import org.polarscope.core.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Draw different exercises for each student, and write sheets, keys, answers and a Moodle quiz.")
final class ExercisesCommand extends Subcommand {
    @Option(
            names = "--kind",
            split = ",",
            required = true,
            paramLabel = "LIST",
            description =
                    "all, or any of design, encode, erasures, decode, cycles, swap and list. A sheet has one of each.")
    private List<String> kinds = new ArrayList<>();

    @Option(names = "--count", paramLabel = "C", description = "The number of sheets.")
    private @Nullable Integer count;

    @Option(
            names = "--names",
            paramLabel = "FILE",
            description = "In place of --count: a name on each line, or a table with a column of names.")
    private @Nullable Path names;

    @Option(names = "--seed", paramLabel = "S", description = "The same seed gives the same sheets. By default 1.")
    private long seed = 1;

    @Option(
            names = "--n",
            paramLabel = "N",
            description = "The code length. By default 32 for cycles and swap, and otherwise 8.")
    private @Nullable Integer n;

    @Option(names = "--systematic", description = "Make the encode exercises systematic.")
    private boolean systematic;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FOLDER",
            description = "It is created if need be. Without it the exercises are only printed.")
    private @Nullable Path folder;

    @Override
    void run() throws InterruptedException {
        List<ExerciseKind> chosen = kinds.stream()
                .flatMap(id -> id.equalsIgnoreCase("all")
                        ? Stream.of(ExerciseKind.values())
                        : Stream.of(ExerciseKind.named(id)))
                .toList();
        unused().when(!chosen.contains(ExerciseKind.ENCODE), "there is no encode exercise", "--systematic");
        Homework homework = Homework.draw(
                chosen, students(), seed, n == null ? OptionalInt.empty() : OptionalInt.of(n), systematic);
        homework.warnings().forEach(this::warn);
        List<String> files = folder == null ? List.of() : write(homework, folder);
        if (json) {
            print(describe(homework, files));
        } else if (folder == null) {
            for (Homework.StudentSheet sheet : homework.sheets()) {
                printf("%s\n", ("Sheet " + sheet.id() + "  " + sheet.name()).strip());
                sheet.exercises()
                        .forEach(exercise -> printf(
                                "  %-9s %s\n  %-9s %s: %s\n",
                                exercise.kind().id(),
                                exercise.task(),
                                "",
                                exercise.lastStep().label(),
                                exercise.lastStep().text()));
            }
        }
    }

    private List<String> students() {
        if (names != null) {
            unused().always("the list of names says how many sheets there are", "--count");
            return ClassList.read(names);
        }
        if (count == null) {
            throw new BadInputException("Say how many sheets to make, with --count C or --names FILE.");
        }
        return Homework.unnamed(count);
    }

    private List<String> write(Homework homework, Path target) throws InterruptedException {
        HomeworkFiles.warnings(homework).forEach(this::warn);
        List<String> files;
        try (Interruption interruption = new Interruption(out());
                Progress progress = new Progress("Writing sheets", err())) {
            files = HomeworkFiles.write(homework, target, fraction -> {
                if (interruption.isRequested()) {
                    throw new CancellationException();
                }
                progress.show(fraction, "");
            });
        } catch (CancellationException stopped) {
            err().println("Interrupted, so no file was written.");
            return List.of();
        }
        err().println(HomeworkFiles.outcome(homework, target));
        return files;
    }

    private ObjectNode describe(Homework homework, List<String> files) {
        ObjectMapper mapper = new ObjectMapper();
        ObjectNode result = object().put("seed", seed);
        ArrayNode sheets = result.putArray("sheets");
        for (Homework.StudentSheet sheet : homework.sheets()) {
            ObjectNode entry = sheets.addObject().put("id", sheet.id());
            if (!sheet.name().isEmpty()) {
                entry.put("name", sheet.name());
            }
            ArrayNode exercises = entry.putArray("exercises");
            for (Exercise exercise : sheet.exercises()) {
                ObjectNode one =
                        exercises.addObject().put("kind", exercise.kind().id());
                one.set("given", mapper.valueToTree(exercise.given()));
                one.set("answer", mapper.valueToTree(exercise.answer()));
            }
        }
        files.forEach(result.putArray("files")::add);
        return result;
    }
}
