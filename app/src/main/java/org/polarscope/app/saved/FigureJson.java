package org.polarscope.app.saved;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import org.polarscope.app.draw.Palette;
import org.polarscope.app.draw.Typeface;
import org.polarscope.app.figure.kinds.FigureKinds;
import org.polarscope.app.figure.print.Page;
import org.polarscope.app.figure.spec.FigureKind;
import org.polarscope.app.figure.spec.FigureOption;
import org.polarscope.app.figure.spec.FigureSpec;
import org.polarscope.app.text.Choices;
import org.polarscope.core.io.internal.documents.ProfileJson;
import org.polarscope.core.io.internal.files.Inputs;
import org.polarscope.core.io.internal.files.JsonValue;

/** A saved figure as JSON. docs/figures.md describes the keys. A misspelt one is refused, since it would change the picture. */
final class FigureJson {
    private FigureJson() {}

    static ObjectNode write(SavedFigure figure) {
        Page page = figure.page();
        ObjectNode root = JsonNodeFactory.instance
                .objectNode()
                .put("kind", figure.spec().kind().id());
        root.putObject("page")
                .put("width", page.width())
                .put("height", page.height())
                .put("fontSize", page.fontSize())
                .put("typeface", Choices.id(page.typeface()))
                .put("portrait", page.portrait())
                .put("legend", page.legend())
                .put("labels", page.labels())
                .put("palette", Choices.id(page.scheme()))
                .put("dpi", page.dpi());
        figure.spec()
                .texts()
                .forEach((name, value) -> root.withObjectProperty("options").put(name, value));
        figure.decoder().ifPresent(decoder -> root.set("decoder", ProfileJson.toJson(decoder)));
        figure.chart().ifPresent(chart -> ChartJson.write(chart, root.putObject("chart")));
        return root;
    }

    static SavedFigure read(String file, JsonNode settings) {
        return Inputs.naming("The saved figure " + file, () -> read(file, new JsonValue(settings, "")));
    }

    private static SavedFigure read(String file, JsonValue root) {
        FigureKind kind = FigureKinds.named(root.required("kind").text());
        root.allowOnly("kind", "page", "options", "decoder", "chart");
        Optional<JsonValue> options = root.optional("options");
        options.ifPresent(given -> given.allowOnly(kind.options().stream()
                .filter(FigureOption::saved)
                .map(FigureOption::name)
                .toArray(String[]::new)));
        FigureSpec spec = kind.spec(name -> options.flatMap(given -> given.optional(name))
                .map(value -> value.node().asText()));
        return new SavedFigure(
                file,
                root.optional("page").map(FigureJson::page).orElse(Page.Size.SINGLE.page()),
                spec,
                kind.has(FigureKind.Trait.CHART)
                        ? Optional.of(ChartJson.read(root.required("chart")))
                        : Optional.empty(),
                root.optional("decoder").map(ProfileJson::parse));
    }

    private static Page page(JsonValue page) {
        Page usual = Page.Size.SINGLE.page();
        double width = page.optional("width").map(JsonValue::number).orElse(usual.width());
        page.allowOnly("width", "height", "fontSize", "typeface", "portrait", "legend", "labels", "palette", "dpi");
        return new Page(
                width,
                page.optional("height").map(JsonValue::number).orElse(0.0),
                page.optional("fontSize").map(JsonValue::number).orElse(usual.fontSize()),
                flag(page, "portrait", false),
                flag(page, "legend", true),
                flag(page, "labels", false),
                choice(page, "palette", Palette.Scheme.values()).orElse(usual.scheme()),
                page.optional("dpi").map(JsonValue::integer).orElse(usual.dpi()),
                choice(page, "typeface", Typeface.values()).orElse(usual.typeface()));
    }

    static boolean flag(JsonValue parent, String key, boolean usual) {
        return parent.optional(key).map(JsonValue::truth).orElse(usual);
    }

    static <E extends Enum<E>> Optional<E> choice(JsonValue parent, String key, E[] values) {
        return parent.optional(key).map(value -> Choices.named(values, value.text(), key));
    }
}
