package org.polarscope.app.saved;

import static org.polarscope.app.saved.FigureJson.choice;
import static org.polarscope.app.saved.FigureJson.flag;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.polarscope.app.curves.ChartDesign;
import org.polarscope.app.curves.CurveSpec;
import org.polarscope.app.curves.PanelSpec;
import org.polarscope.app.figure.chart.ChartLimit;
import org.polarscope.app.figure.chart.LegendPlace;
import org.polarscope.app.figure.chart.OverlaidCurve;
import org.polarscope.app.figure.chart.Series;
import org.polarscope.app.text.Choices;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.io.Documents;
import org.polarscope.core.io.internal.documents.ProfileJson;
import org.polarscope.core.io.internal.files.JsonValue;
import org.polarscope.core.io.internal.overlays.CodeRate;
import org.polarscope.core.io.internal.overlays.CurvePoint;
import org.polarscope.core.io.internal.overlays.ImportedCurve;
import org.polarscope.core.link.Link;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.simulation.StopRule;

/** A chart's design as JSON. Another code, or another tool's curve, is written whole, so that the document needs no other file. */
final class ChartJson {
    private static final List<String> POINT =
            List.of("ebN0Db", "esN0Db", "fer", "ber", "frames", "frameErrors", "ferLimit", "berLimit", "noise");

    private ChartJson() {}

    static void write(ChartDesign chart, ObjectNode root) {
        ChartDesign.ChartStyle look = chart.look();
        ChartDesign.Sampling sampling = chart.sampling();
        putText(root, "title", look.title());
        look.legend().ifPresent(place -> root.put("legend", Choices.id(place)));
        root.put("columns", look.columns()).put("errorBars", look.errorBars()).put("againstEsN0", look.esN0());
        if (!chart.channel().equals(Channel.AWGN)) {
            root.put("channel", chart.channel().id());
        }
        sampling.points()
                .forEach(level ->
                        root.withArrayProperty(pointsKey(chart.channel())).add(level));
        write(chart.limits(), root);
        root.put("errors", sampling.rule().frameErrors())
                .put("maxFrames", sampling.rule().maxFrames())
                .put("seed", sampling.seed());
        sampling.predictTo().ifPresent(fer -> root.put("predict", fer));
        for (PanelSpec panel : chart.panels()) {
            ObjectNode one = root.withArrayProperty("panels").addObject().put("plot", Choices.id(panel.plot()));
            panel.x().ifPresent(span -> one.put("xRange", span.toString()));
            panel.y().ifPresent(span -> one.put("yRange", span.toString()));
            putText(one, "xTitle", panel.xTitle());
            putText(one, "yTitle", panel.yTitle());
            panel.inset().ifPresent(inset -> one.put("inset", inset.toString()));
        }
        ArrayNode curves = root.putArray("curves");
        chart.curves().forEach(curve -> write(curve, curves.addObject()));
    }

    static ChartDesign read(JsonValue root) {
        List<CurveSpec> curves =
                root.required("curves").items().stream().map(ChartJson::curve).toList();
        Channel channel = channel(root);
        root.allowOnly(
                "title",
                "legend",
                "columns",
                "errorBars",
                "againstEsN0",
                "channel",
                pointsKey(channel),
                "limits",
                "errors",
                "maxFrames",
                "seed",
                "predict",
                "panels",
                "curves");
        return new ChartDesign(
                curves,
                root.required("panels").items().stream().map(ChartJson::panel).toList(),
                new ChartDesign.ChartStyle(
                        text(root, "title"),
                        choice(root, "legend", LegendPlace.values()),
                        root.optional("columns").map(JsonValue::integer).orElse(0),
                        flag(root, "errorBars", true),
                        flag(root, "againstEsN0", false)),
                new ChartDesign.Sampling(
                        channel,
                        root.optional(pointsKey(channel)).stream()
                                .flatMap(list -> list.items().stream())
                                .map(JsonValue::number)
                                .toList(),
                        new StopRule(
                                root.optional("errors")
                                        .map(JsonValue::longInteger)
                                        .orElse(StopRule.DEFAULT.frameErrors()),
                                root.optional("maxFrames")
                                        .map(JsonValue::longInteger)
                                        .orElse(StopRule.DEFAULT.maxFrames())),
                        root.optional("seed").map(JsonValue::longInteger).orElse(1L),
                        root.optional("predict").stream()
                                .mapToDouble(JsonValue::number)
                                .findAny()),
                limits(root));
    }

    static void write(List<ChartLimit> limits, ObjectNode root) {
        limits.forEach(limit -> root.withArrayProperty("limits").add(Choices.id(limit)));
    }

    static List<ChartLimit> limits(JsonValue root) {
        return root.optional("limits").map(JsonValue::items).orElse(List.of()).stream()
                .map(name -> Choices.named(ChartLimit.values(), name.text(), "limit"))
                .toList();
    }

    /** What names no channel is on AWGN, whatever channel the document has now. */
    private static Channel channel(JsonValue parent) {
        return parent.optional("channel")
                .map(name -> Channel.named(name.text()))
                .orElse(Channel.AWGN);
    }

    private static String pointsKey(Channel channel) {
        return channel.isInDecibels() ? "ebN0Db" : "noise";
    }

    private static PanelSpec panel(JsonValue value) {
        PanelSpec.Quantity plot =
                choice(value, "plot", PanelSpec.Quantity.values()).orElse(PanelSpec.Quantity.FER);
        value.allowOnly("plot", "xRange", "yRange", "xTitle", "yTitle", "inset");
        Function<String, Optional<PanelSpec.Span>> span =
                key -> value.optional(key).map(text -> PanelSpec.Span.parse(text.text(), "\"" + key + "\""));
        return new PanelSpec(
                plot,
                span.apply("xRange"),
                span.apply("yRange"),
                text(value, "xTitle"),
                text(value, "yTitle"),
                value.optional("inset").map(JsonValue::text).map(PanelSpec.Inset::parse));
    }

    static void write(CurveSpec curve, ObjectNode out) {
        putText(out, "name", curve.name());
        out.put("colour", curve.colour())
                .put("marker", Choices.id(curve.marker()))
                .put("dash", Choices.id(curve.line()))
                .put("visible", curve.visible())
                .put("panel", curve.panel());
        if (curve.source() instanceof CurveSpec.Simulated simulated) {
            out.put("quantization", simulated.arithmetic().toString()).put("listing", Choices.id(simulated.listing()));
            simulated.decoder().ifPresent(decoder -> out.set("decoder", ProfileJson.toJson(decoder)));
            if (simulated.variant().isPresent()) {
                out.put("variant", simulated.variant().get());
            } else if (simulated.other().isPresent()) {
                out.set(
                        "code",
                        JsonValue.parse(Documents.format(
                                        CodeDocument.of(simulated.other().get())))
                                .node());
            } else {
                out.put("code", simulated.baseline() ? "baseline" : "current");
            }
        } else {
            ImportedCurve imported =
                    ((CurveSpec.Imported) curve.source()).curve().data();
            ObjectNode overlay = out.putObject("overlay").put("name", imported.name());
            if (!imported.channel().equals(Channel.AWGN)) {
                overlay.put("channel", imported.channel().id());
            }
            imported.rate().ifPresent(rate -> {
                overlay.put("rate", rate.value()).put("rateSource", rate.source());
                // Where the other two keys imply it, it is left out, so that earlier releases' figures are written back
                // unchanged.
                if (!rate.equals(CodeRate.saved(rate.value(), rate.source()))) {
                    overlay.put("bitsPerSymbol", rate.bitsPerSymbol());
                }
            });
            ArrayNode points = overlay.putArray("points");
            for (CurvePoint point : imported.points()) {
                double[] values = {
                    point.ebN0Db(),
                    point.esN0Db(),
                    point.fer(),
                    point.ber(),
                    point.frames(),
                    point.frameErrors(),
                    point.ferLimit(),
                    point.berLimit(),
                    point.noise()
                };
                ObjectNode one = points.addObject();
                IntStream.range(0, values.length)
                        .filter(i -> Double.isFinite(values[i]))
                        .forEach(i -> one.put(POINT.get(i), values[i]));
            }
        }
    }

    static CurveSpec curve(JsonValue value) {
        CurveSpec.Source source = value.optional("overlay")
                .<CurveSpec.Source>map(ChartJson::overlay)
                .orElseGet(() -> simulated(value));
        value.allowOnly(
                "name",
                "colour",
                "marker",
                "dash",
                "visible",
                "panel",
                "quantization",
                "listing",
                "decoder",
                "code",
                "variant",
                "overlay");
        return new CurveSpec(
                source,
                text(value, "name"),
                CurveSpec.ink(value.optional("colour").map(JsonValue::text).orElse("blue")),
                choice(value, "marker", CurveSpec.MARKERS.toArray(Series.Marker[]::new))
                        .orElse(Series.Marker.CIRCLE),
                choice(value, "dash", Series.Line.values()).orElse(Series.Line.SOLID),
                flag(value, "visible", true),
                value.optional("panel").map(JsonValue::integer).orElse(0));
    }

    private static CurveSpec.Simulated simulated(JsonValue value) {
        Optional<String> variant = value.optional("variant").map(JsonValue::text);
        JsonValue code = variant.isPresent() ? new JsonValue(TextNode.valueOf("current"), "") : value.required("code");
        if (!code.node().isObject()
                && !List.of("current", "baseline").contains(code.node().asText())) {
            throw code.wrong("\"current\", \"baseline\" or a document");
        }
        return new CurveSpec.Simulated(
                code.node().asText().equals("baseline"),
                variant,
                code.node().isObject()
                        ? Optional.of(Documents.parse(code.node().toString()).link())
                        : Optional.empty(),
                value.optional("decoder").map(ProfileJson::parse),
                Arithmetic.parse(
                        value.optional("quantization").map(JsonValue::text).orElse("float")),
                choice(value, "listing", Link.ListUse.values()).orElse(Link.ListUse.PLAIN));
    }

    private static CurveSpec.Imported overlay(JsonValue value) {
        List<CurvePoint> points = value.required("points").items().stream()
                .map(point -> POINT.stream()
                        .mapToDouble(key ->
                                point.optional(key).map(JsonValue::number).orElse(Double.NaN))
                        .toArray())
                .map(all -> new CurvePoint(all[0], all[1], all[2], all[3], all[4], all[5], all[6], all[7], all[8]))
                .toList();
        return new CurveSpec.Imported(new OverlaidCurve(new ImportedCurve(
                text(value, "name"),
                points,
                value.optional("rate").map(rate -> rate(rate.number(), value)),
                channel(value))));
    }

    private static CodeRate rate(double rate, JsonValue overlay) {
        String source = text(overlay, "rateSource");
        return overlay.optional("bitsPerSymbol")
                .map(bits -> new CodeRate(rate, bits.integer(), source))
                .orElseGet(() -> CodeRate.saved(rate, source));
    }

    private static void putText(ObjectNode parent, String key, String text) {
        if (!text.isEmpty()) {
            parent.put(key, text);
        }
    }

    private static String text(JsonValue parent, String key) {
        return parent.optional(key).map(JsonValue::text).orElse("");
    }
}
