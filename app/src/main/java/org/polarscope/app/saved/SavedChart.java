package org.polarscope.app.saved;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.polarscope.app.curves.CurveSpec;
import org.polarscope.app.curves.NamedLink;
import org.polarscope.app.figure.chart.ChartLimit;
import org.polarscope.app.figure.chart.OverlaidCurve;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.io.internal.files.JsonValue;
import org.polarscope.core.link.Link;
import org.polarscope.core.prediction.Predictor;

/** What a document keeps of the window's error-rate chart. Without a target FER, the window keeps the one that it has. */
public record SavedChart(
        OptionalDouble targetFer, List<NamedLink> pinned, List<OverlaidCurve> overlays, List<ChartLimit> limits) {
    public static final SavedChart EMPTY = new SavedChart(OptionalDouble.empty(), List.of(), List.of(), List.of());

    public SavedChart {
        targetFer.ifPresent(Predictor::checkFer);
        pinned = List.copyOf(pinned);
        overlays = List.copyOf(overlays);
        limits = ChartLimit.ordered(limits);
    }

    public static SavedChart of(CodeDocument document) {
        return document.chart()
                .map(json -> read(new JsonValue(json, "chart"), document))
                .orElse(EMPTY);
    }

    private static SavedChart read(JsonValue root, CodeDocument document) {
        root.allowOnly("targetFer", "limits", "curves");
        List<NamedLink> pinned = new ArrayList<>();
        List<OverlaidCurve> overlays = new ArrayList<>();
        for (JsonValue value : root.optional("curves").map(JsonValue::items).orElse(List.of())) {
            CurveSpec curve = ChartJson.curve(value);
            if (curve.source() instanceof CurveSpec.Simulated simulated) {
                Link link = simulated
                        .link(document)
                        .withChannel(simulated.other().orElse(document.link()).channel());
                link.rate().checkPayload();
                pinned.add(new NamedLink(curve.label(document), link));
            } else if (curve.source() instanceof CurveSpec.Imported imported) {
                overlays.add(imported.curve());
            }
        }
        return new SavedChart(
                root.optional("targetFer").stream()
                        .mapToDouble(JsonValue::number)
                        .findAny(),
                pinned,
                overlays,
                ChartJson.limits(root));
    }

    public CodeDocument addTo(CodeDocument document) {
        ObjectNode root = JsonNodeFactory.instance.objectNode();
        targetFer.ifPresent(fer -> root.put("targetFer", fer));
        ChartJson.write(limits, root);
        pinned.forEach(pin -> write(CurveSpec.Simulated.of(pin.link()), pin.name(), root));
        overlays.forEach(overlay -> write(new CurveSpec.Imported(overlay), "", root));
        return document.withChart(root.isEmpty() ? Optional.empty() : Optional.of(root));
    }

    /** The window chooses each curve's look. */
    private static void write(CurveSpec.Source source, String name, ObjectNode root) {
        ObjectNode curve = root.withArrayProperty("curves").addObject();
        ChartJson.write(CurveSpec.of(source, name, 0), curve);
        curve.remove(List.of("colour", "marker", "dash", "visible", "panel"));
    }
}
