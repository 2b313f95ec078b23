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
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Predict min-sum SC's FER by density evolution, and the loss against the baseline.")
final class PredictCommand extends CodeCommand {
    @Mixin
    private ChannelOptions channelOptions = new ChannelOptions();

    @Option(
            names = "--at-fer",
            paramLabel = "FER",
            description =
                    "Target FERs from 1e-12 to 0.5, such as 1e-3,1e-6. Default without --ebn0 or --noise: 1e-4,1e-6,1e-9,1e-12.")
    private @Nullable String atFer;

    @Option(names = "--quantization", paramLabel = "Qi.Qc.Qf", description = "Such as 6.5.1. Default: float.")
    private String quantization = "float";

    @Option(
            names = "--tolerance",
            paramLabel = "LOSS",
            description =
                    "Also price fixed-point formats at the first target, and mark the fewest bits within this loss, in dB, ε or p.")
    private @Nullable String tolerance;

    @Override
    ChannelOptions channelOptions() {
        return channelOptions;
    }

    @Override
    void run(CodeDocument document, DecoderProfile profile) {
        document.link().rate().checkPayload();

        unused().always("the prediction is SC's, whatever the decoder", unused().of("decoder"));
        Arithmetic arithmetic = Arithmetic.parse(quantization);
        Link link = document.link().withArithmetic(arithmetic);
        Predictor predictor = Predictor.ofSc(link).get();
        List<Double> points = channelOptions.levels(link.channel());
        LevelColumns columns = new LevelColumns(link.channel());
        List<Double> fers = atFer != null
                ? Numbers.parseList(atFer, "A target FER").stream()
                        .map(Predictor::checkFer)
                        .toList()
                : points.isEmpty() ? List.of(1e-4, 1e-6, 1e-9, 1e-12) : List.of();
        Optional<Double> allowed = Optional.ofNullable(tolerance).map(text -> Numbers.parse(text, "--tolerance"));
        ObjectNode result =
                columns.result().put("quantization", arithmetic.toString()).put("predictedFor", "sc");
        noteIfList(profile);
        ArrayNode curve = result.putArray("points");
        for (double level : points) {
            ObjectNode point = curve.addObject().put(columns.key(), level).put("fer", predictor.fer(level));
            if (ErrorBound.hasSumZ(link.channel())) {
                point.put("sumZ", ErrorBound.of(link, level).sumZ());
            }
        }
        ArrayNode targets = result.putArray("targets");
        for (double fer : fers) {
            OptionalDouble own = predictor.levelAt(fer);
            OptionalDouble base =
                    Predictor.ofSc(link.withCode(document.baseline())).get().levelAt(fer);
            ObjectNode target = targets.addObject().put("fer", fer);
            put(target, columns.key(), own.orElse(Double.NaN));
            put(target, columns.baselineKey(), base.orElse(Double.NaN));
            put(target, columns.lossKey(), link.channel().loss(own.orElse(Double.NaN), base.orElse(Double.NaN)));
        }
        allowed.ifPresent(loss -> formats(
                predictor,
                columns,
                fers.isEmpty() ? Target.DEFAULT.fer() : fers.get(0),
                loss,
                result.putArray("quantizations")));
        if (!arithmetic.equals(Arithmetic.FLOAT)
                && profile.decidesAsSc()
                && !profile.equals(DecoderProfile.SC.withTimingOf(profile))) {
            err().println("note: this is for SC. In fixed point, " + profile.id() + " differs from it slightly.");
        }
        if (json) {
            print(result);
        } else {
            printTables(columns, result);
        }
    }

    private static void formats(
            Predictor predictor, LevelColumns columns, double fer, double tolerance, ArrayNode list) {
        List<Quantisation> choices = predictor.quantisations(fer, choice -> {});
        Optional<Quantisation> fewest = Quantisation.fewestBitsWithin(choices, tolerance);
        for (Quantisation choice : choices) {
            ObjectNode row =
                    list.addObject().put("quantization", choice.format().toString());
            put(row, columns.lossKey(), choice.loss());
            row.put("fewestBits", fewest.equals(Optional.of(choice)));
        }
    }

    private void printTables(LevelColumns columns, ObjectNode result) {
        boolean erasure = ErrorBound.hasSumZ(columns.channel());
        if (erasure) {
            printf("%s\n\n", ErrorBound.TWO_BOUNDS);
        }

        if (!result.path("points").isEmpty()) {
            printf(
                    "%8s  %13s%s\n",
                    columns.heading(), erasure ? "FER, as ΣZ/2" : "predicted FER", erasure ? "  textbook ΣZ" : "");
            for (JsonNode point : result.path("points")) {
                printf(
                        "%8s  %13.3e" + (erasure ? "  %11.3e\n" : "\n"),
                        Numbers.plain(point.path(columns.key()).doubleValue()),
                        point.path("fer").doubleValue(),
                        point.path("sumZ").doubleValue());
            }
        }
        if (!result.path("targets").isEmpty()) {
            printf(
                    "%s%8s  %8s  %11s  %8s\n",
                    result.path("points").isEmpty() ? "" : "\n",
                    erasure ? "ΣZ/2" : "FER",
                    columns.heading(),
                    columns.heading("baseline"),
                    columns.heading("loss"));
            for (JsonNode target : result.path("targets")) {
                printf(
                        "%8.1e  %8s  %11s  %8s\n",
                        target.path("fer").doubleValue(),
                        columns.cell(target, columns.key()),
                        columns.cell(target, columns.baselineKey()),
                        columns.cell(target, columns.lossKey()));
            }
        }
        if (result.has("quantizations")) {
            printf("\n%8s  %8s\n", "Qi.Qc.Qf", columns.heading("loss"));
            for (JsonNode row : result.path("quantizations")) {
                printf(
                        "%8s  %8s%s\n",
                        row.path("quantization").textValue(),
                        columns.cell(row, columns.lossKey()),
                        row.path("fewestBits").booleanValue() ? "  fewest bits within the tolerance" : "");
            }
        }
    }
}
