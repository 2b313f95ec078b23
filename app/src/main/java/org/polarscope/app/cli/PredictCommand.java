package org.polarscope.app.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.polarscope.app.curves.Target;
import org.polarscope.app.text.Numbers;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.link.Link;
import org.polarscope.core.prediction.Predictor;
import org.polarscope.core.prediction.Quantisation;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.tree.DecoderProfile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Predict min-sum SC's FER by density evolution, and the loss in dB against the baseline.")
final class PredictCommand extends CodeCommand {
    @Option(names = "--ebn0", paramLabel = "DB", description = "A list such as 2,2.5, or start:step:stop.")
    private @Nullable String ebN0;

    @Option(
            names = "--at-fer",
            paramLabel = "FER",
            description =
                    "Target FERs from 1e-12 to 0.5, such as 1e-3,1e-6. Default without --ebn0: 1e-4,1e-6,1e-9,1e-12.")
    private @Nullable String atFer;

    @Option(names = "--quantization", paramLabel = "Qi.Qc.Qf", description = "Such as 6.5.1. Default: float.")
    private String quantization = "float";

    @Option(
            names = "--tolerance",
            paramLabel = "DB",
            description =
                    "Also price fixed-point formats at the first target, and mark the fewest bits within this loss.")
    private @Nullable String tolerance;

    @Override
    void run(CodeDocument document, DecoderProfile profile) {
        document.link().rate().checkPayload();

        unused().always("the prediction is SC's, whatever the decoder", unused().of("decoder"));
        Arithmetic arithmetic = Arithmetic.parse(quantization);
        Link link = document.link().withArithmetic(arithmetic);
        Predictor predictor = Predictor.ofSc(link).get();
        List<Double> points = ebN0 == null ? List.of() : Numbers.parseList(ebN0, "Eb/N0");
        List<Double> fers = atFer != null
                ? Numbers.parseList(atFer, "A target FER").stream()
                        .map(Predictor::checkFer)
                        .toList()
                : ebN0 == null ? List.of(1e-4, 1e-6, 1e-9, 1e-12) : List.of();
        Optional<Double> allowed = Optional.ofNullable(tolerance).map(text -> Numbers.parse(text, "--tolerance"));
        ObjectNode result = object().put("quantization", arithmetic.toString()).put("predictedFor", "sc");
        noteIfList(profile);
        ArrayNode curve = result.putArray("points");
        points.forEach(db -> curve.addObject().put("ebN0Db", db).put("fer", predictor.fer(db)));
        ArrayNode targets = result.putArray("targets");
        for (double fer : fers) {
            OptionalDouble own = predictor.levelAt(fer);
            OptionalDouble base =
                    Predictor.ofSc(link.withCode(document.baseline())).get().levelAt(fer);
            ObjectNode target = targets.addObject().put("fer", fer);
            put(target, "ebN0Db", own.orElse(Double.NaN));
            put(target, "baselineEbN0Db", base.orElse(Double.NaN));
            put(target, "lossDb", own.orElse(Double.NaN) - base.orElse(Double.NaN));
        }
        allowed.ifPresent(db -> formats(
                predictor, fers.isEmpty() ? Target.DEFAULT.fer() : fers.get(0), db, result.putArray("quantizations")));
        if (!arithmetic.equals(Arithmetic.FLOAT)
                && profile.decidesAsSc()
                && !profile.equals(DecoderProfile.SC.withTimingOf(profile))) {
            err().println("note: this is for SC. In fixed point, " + profile.id() + " differs from it slightly.");
        }
        if (json) {
            print(result);
        } else {
            printTables(result);
        }
    }

    private static void formats(Predictor predictor, double fer, double toleranceDb, ArrayNode list) {
        List<Quantisation> choices = predictor.quantisations(fer, choice -> {});
        Optional<Quantisation> fewest = Quantisation.fewestBitsWithin(choices, toleranceDb);
        for (Quantisation choice : choices) {
            ObjectNode row =
                    list.addObject().put("quantization", choice.format().toString());
            put(row, "lossDb", choice.loss());
            row.put("fewestBits", fewest.equals(Optional.of(choice)));
        }
    }

    private void printTables(ObjectNode result) {
        if (!result.path("points").isEmpty()) {
            printf("%8s  %13s\n", "Eb/N0 dB", "predicted FER");
            for (JsonNode point : result.path("points")) {
                printf(
                        "%8s  %13.3e\n",
                        Numbers.plain(point.path("ebN0Db").doubleValue()),
                        point.path("fer").doubleValue());
            }
        }
        if (!result.path("targets").isEmpty()) {
            printf(
                    "%s%8s  %8s  %11s  %8s\n",
                    result.path("points").isEmpty() ? "" : "\n", "FER", "Eb/N0 dB", "baseline dB", "loss dB");
            for (JsonNode target : result.path("targets")) {
                printf(
                        "%8.1e  %8s  %11s  %8s\n",
                        target.path("fer").doubleValue(),
                        cell(target, "ebN0Db"),
                        cell(target, "baselineEbN0Db"),
                        cell(target, "lossDb"));
            }
        }
        if (result.has("quantizations")) {
            printf("\n%8s  %8s\n", "Qi.Qc.Qf", "loss dB");
            for (JsonNode row : result.path("quantizations")) {
                printf(
                        "%8s  %8s%s\n",
                        row.path("quantization").textValue(),
                        cell(row, "lossDb"),
                        row.path("fewestBits").booleanValue() ? "  fewest bits within the tolerance" : "");
            }
        }
    }

    private static String cell(JsonNode row, String key) {
        return decibels(row.path(key).isNumber() ? row.path(key).doubleValue() : Double.NaN);
    }
}
