package org.polarscope.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.polarscope.app.sweep.SweepCode;
import org.polarscope.app.sweep.SweepPlan;
import org.polarscope.app.sweep.SweepResult;
import org.polarscope.app.sweep.SweepRun;
import org.polarscope.app.sweep.SweepSetting;
import org.polarscope.app.sweep.SweepSettings;
import org.polarscope.app.sweep.SweepTables;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.io.ImportHints;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description =
                "Give the latency and throughput of many codes on many decoders, with the worst case and the mean.")
final class SweepCommand extends Subcommand {
    @Parameters(
            arity = "0..*",
            paramLabel = "FILE",
            description = "Documents or samples. Each gives its code and all its variants.")
    private List<String> files = new ArrayList<>();

    @Option(names = "--variant", paramLabel = "NAME", description = "Only this variant of each FILE.")
    private @Nullable String variant;

    @Mixin
    @SuppressWarnings("UnusedVariable") // picocli reads it, and the values come from given().
    private CommandSpec settings = SweepOptions.declare(SweepSetting.ALL);

    @Override
    void run() throws InterruptedException {
        SweepPlan plan = plan();
        plan.checkChannelIsUsed();
        try (Interruption interruption = new Interruption(out())) {
            SweepResult result;
            try (Progress progress = new Progress("Sweeping", err())) {
                result = new SweepRun(plan).run(fraction -> {
                    progress.show(fraction, "");
                    return !interruption.isRequested();
                });
            }
            if (json) {
                print(SweepJson.of(result));
            } else {
                printTables(result);
            }
            interruption.mention(err(), "These are the rows so far.");
        }
    }

    private SweepPlan plan() {
        SweepSettings chosen = SweepSettings.of(given());
        unused().when(files.isEmpty(), "only a FILE has variants", "--variant");
        unused().when(variant != null, "--variant asks for one code", "--with-baseline");
        List<SweepCode> codes = new ArrayList<>();
        for (String file : files) {
            CodeDocument document = open(file, ImportHints.NONE);
            String name =
                    document.name().isBlank() ? String.valueOf(Path.of(file).getFileName()) : document.name();
            List<SweepCode> own = variant == null
                    ? SweepCode.allOf(name, document, chosen.has(SweepSetting.WITH_BASELINE))
                    : List.of(SweepCode.of(variant.strip(), document.withVariant(variant)));
            SweepCode.addApart(codes, own, file);
        }
        return new SweepPlan(
                chosen,
                codes,
                codes.stream().findFirst().map(code -> code.link().get()),
                DecoderOptions::named);
    }

    private void printTables(SweepResult result) {
        SweepTables tables = SweepTables.brief(result);
        printf(
                "%s",
                Stream.of(tables.rows(), tables.summary(), tables.skipped())
                        .filter(table -> !table.rows().isEmpty())
                        .map(table -> table.aligned() + "\n")
                        .collect(Collectors.joining()));
        tables.notes().forEach(note -> printf("%s\n", note));
    }
}
