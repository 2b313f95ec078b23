package org.polarscope.app.exercise.sheet;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.polarscope.app.exercise.Exercise;
import org.polarscope.app.exercise.sheet.Homework.StudentSheet;
import org.polarscope.app.render.HandoutLatex;
import org.polarscope.app.render.HandoutPdf;
import org.polarscope.app.render.NameOutline;
import org.polarscope.app.text.Numbers;
import org.polarscope.app.text.Phrases;
import org.polarscope.core.BadInputException;
import org.polarscope.core.io.Csv;

/** Writes a class's sheets, keys, answers and quiz to a folder. Nothing there changes until every file is ready. */
public final class HomeworkFiles {
    private static final String ALL_SHEETS = "all-sheets.pdf";
    private static final String ANSWERS = "answers.csv";
    private static final String QUIZ = "moodle.xml";
    private static final int LONGEST_STEM = 40;
    /** The sheets that are made at once, between two reports of progress. */
    private static final int BATCH = 8;

    private HomeworkFiles() {}

    /** Returns the files' paths within the folder. It stops if its thread is interrupted, or if {@code progress} throws. */
    public static List<String> write(Homework homework, Path folder, DoubleConsumer progress)
            throws InterruptedException {
        List<StudentSheet> sheets = homework.sheets();
        List<String> files = new ArrayList<>(List.of(ALL_SHEETS, ANSWERS, QUIZ));
        sheets.forEach(sheet -> Stream.of("sheets/", "keys/")
                .forEach(kind -> Stream.of(".pdf", ".tex").forEach(format -> files.add(kind + stem(sheet) + format))));
        try (SheetFolder target = new SheetFolder(folder, files)) {
            for (int done = 0; done < sheets.size(); done += BATCH) {
                report(progress, 0.5 * done / sheets.size());
                List<Map<String, byte[]>> printed =
                        sheets.subList(done, Math.min(sheets.size(), done + BATCH)).parallelStream()
                                .map(HomeworkFiles::print)
                                .toList();
                for (Map<String, byte[]> contents : printed) {
                    for (Map.Entry<String, byte[]> content : contents.entrySet()) {
                        Files.write(target.draft(content.getKey()), content.getValue());
                    }
                }
            }
            Files.write(
                    target.draft(ALL_SHEETS),
                    HandoutPdf.bytes(sheets.stream().map(Handouts::sheet).toList()));
            writeQuiz(homework, target.draft(QUIZ), fraction -> progress.accept(0.5 + 0.5 * fraction));
            Files.writeString(target.draft(ANSWERS), answers(homework));
            report(progress, 1);
            target.commit();
        } catch (IOException e) {
            String reason = e instanceof AccessDeniedException ? "permission is denied" : e.getMessage();
            throw new BadInputException("Cannot write the exercises to " + folder + ": " + reason + ".", e);
        }
        return files;
    }

    /** Says whose names no font on this computer can print. */
    public static List<String> warnings(Homework homework) {
        return homework.sheets().stream()
                .filter(sheet -> !NameOutline.isPrintable(sheet.name()))
                .map(sheet -> "No font on this computer has all the letters of '" + sheet.name() + "', so sheet "
                        + sheet.id() + " shows code points for some.")
                .toList();
    }

    /** What to tell the user once the files are written. */
    public static String outcome(Homework homework, Path folder) {
        return "Wrote " + Numbers.count(homework.sheets().size(), "sheet") + " with keys, " + ANSWERS + " and " + QUIZ
                + " to " + folder + ". To print them, use " + ALL_SHEETS + ".";
    }

    private static void report(DoubleConsumer progress, double fraction) throws InterruptedException {
        progress.accept(fraction);
        if (Thread.interrupted()) {
            throw new InterruptedException();
        }
    }

    private static Map<String, byte[]> print(StudentSheet sheet) {
        Map<String, byte[]> contents = new HashMap<>();
        Map.of("sheets/", Handouts.sheet(sheet), "keys/", Handouts.key(sheet)).forEach((kind, handout) -> {
            contents.put(kind + stem(sheet) + ".pdf", HandoutPdf.bytes(List.of(handout)));
            contents.put(kind + stem(sheet) + ".tex", HandoutLatex.of(handout).getBytes(StandardCharsets.UTF_8));
        });
        return contents;
    }

    private static void writeQuiz(Homework homework, Path file, DoubleConsumer progress)
            throws IOException, InterruptedException {
        List<List<Exercise>> byKind = homework.byKind();
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(MoodleQuiz.START);
            for (int place = 0; place < byKind.size(); place++) {
                List<Exercise> all = byKind.get(place);
                out.write(MoodleQuiz.category(all.get(0).kind(), homework.seed()));
                for (int done = 0; done < all.size(); done += 4 * BATCH) {
                    report(progress, (place + (double) done / all.size()) / byKind.size());
                    out.write(IntStream.range(done, Math.min(all.size(), done + 4 * BATCH))
                            .parallel()
                            .mapToObj(i -> MoodleQuiz.question(all.get(i), i + 1))
                            .collect(Collectors.joining()));
                }
            }
            out.write(MoodleQuiz.END);
        }
    }

    /** Each value follows its key, as in codeword=0011, so that a spreadsheet keeps its leading zeros. */
    private static String answers(Homework homework) {
        StringBuilder csv = new StringBuilder(Csv.row("sheet", "name", "kind", "answer", "given"));
        for (StudentSheet sheet : homework.sheets()) {
            for (Exercise exercise : sheet.exercises()) {
                csv.append(Csv.row(
                        sheet.id(),
                        sheet.name(),
                        exercise.kind().id(),
                        pairs(exercise.answer()),
                        pairs(exercise.given())));
            }
        }
        // Without a byte-order mark, Excel would read the names in a local code page.
        return (csv.chars().allMatch(character -> character < 0x80) ? "" : "\uFEFF") + csv;
    }

    private static String pairs(Map<String, Object> fields) {
        return Phrases.join(List.copyOf(fields.entrySet()), "; ");
    }

    /** The sheet's number, and as much of the name as every file system can hold. */
    private static String stem(StudentSheet sheet) {
        String letters = Normalizer.normalize(sheet.name(), Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^A-Za-z0-9]+", "-");
        String stem = String.format(Locale.ROOT, "%03d-%s", sheet.id(), letters.replaceFirst("^-", ""));
        return stem.substring(0, Math.min(LONGEST_STEM, stem.length())).replaceFirst("-$", "");
    }
}
