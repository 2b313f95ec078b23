package org.polarscope.core.io;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.simulation.Experiment;
import org.polarscope.core.simulation.Tally;
import org.polarscope.core.tree.DecoderProfile;

/** Simulated counts as a document holds them: by curve, for its code or its baseline, on its decoder. */
final class Measurements {
    private Measurements() {}

    static Map<Experiment, Tally> parse(JsonValue curves, CodeDocument document) {
        Map<Experiment, Tally> counts = new LinkedHashMap<>();
        for (JsonValue curve : curves.items()) {
            JsonValue role = curve.required("of");
            PolarCode code = switch (role.text()) {
                case "code" -> document.code();
                case "baseline" -> document.baseline();
                default -> throw role.wrong("\"code\" or \"baseline\"");
            };
            Arithmetic arithmetic =
                    Arithmetic.parse(curve.required("arithmetic").text());
            for (JsonValue point : curve.required("points").items()) {
                counts.put(
                        new Experiment(
                                code,
                                document.decoder().orElse(DecoderProfile.LOW_RATE),
                                arithmetic,
                                point.required("ebN0Db").number(),
                                curve.required("seed").longInteger()),
                        new Tally(
                                point.required("frames").longInteger(),
                                point.required("frameErrors").longInteger(),
                                point.required("bitErrors").longInteger(),
                                point.required("squaredBitErrors").longInteger()));
            }
        }
        return counts;
    }

    /** Counts that belong to another code or decoder are left out, so that an edit never inherits a curve. */
    static ArrayNode toJson(CodeDocument document) {
        ArrayNode curves = JsonNodeFactory.instance.arrayNode();
        DecoderProfile decoder = document.decoder().orElse(DecoderProfile.LOW_RATE);
        Map<List<Object>, ArrayNode> pointsByCurve = new HashMap<>();
        document.counts().forEach((experiment, tally) -> {
            String role = experiment.code().equals(document.code())
                    ? "code"
                    : experiment.code().equals(document.baseline()) ? "baseline" : "";
            if (!role.isEmpty() && experiment.decoder().withTimingOf(decoder).equals(decoder)) {
                pointsByCurve
                        .computeIfAbsent(
                                List.of(role, experiment.arithmetic(), experiment.seed()),
                                unused -> curves.addObject()
                                        .put("of", role)
                                        .put(
                                                "arithmetic",
                                                experiment.arithmetic().toString())
                                        .put("seed", experiment.seed())
                                        .putArray("points"))
                        .addObject()
                        .put("ebN0Db", experiment.ebN0Db())
                        .put("frames", tally.frames())
                        .put("frameErrors", tally.frameErrors())
                        .put("bitErrors", tally.bitErrors())
                        .put("squaredBitErrors", tally.squaredBitErrors());
            }
        });
        return curves;
    }
}
