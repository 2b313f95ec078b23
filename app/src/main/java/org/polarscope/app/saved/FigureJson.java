package org.polarscope.app.saved;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import org.polarscope.app.draw.Palette;
import org.polarscope.app.draw.Typeface;
import org.polarscope.app.figure.print.Page;
import org.polarscope.app.figure.print.Recipe;
import org.polarscope.app.text.Choices;
import org.polarscope.core.io.internal.documents.ProfileJson;
import org.polarscope.core.io.internal.files.JsonValue;

/** A saved figure as JSON. docs/figures.md describes the keys. A misspelt one is refused, since it would change the picture. */
final class FigureJson {
    private FigureJson() {}

    static ObjectNode write(SavedFigure figure) {
        Page page = figure.page();
        ObjectNode root = JsonNodeFactory.instance
                .objectNode()
                .put("kind", Choices.id(figure.recipe().kind()));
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
        figure.recipe()
                .options()
                .forEach((name, value) -> root.withObjectProperty("options").put(name, value));
        figure.decoder().ifPresent(decoder -> root.set("decoder", ProfileJson.toJson(decoder)));
        figure.chart().ifPresent(chart -> ChartJson.write(chart, root.putObject("chart")));
        return root;
    }

    static SavedFigure read(String file, JsonValue root) {
        Recipe.Kind kind =
                Choices.named(Recipe.Kind.values(), root.required("kind").text(), "figure");
        root.allowOnly("kind", "page", "options", "decoder", "chart");
        Recipe recipe = Recipe.of(kind);
        Optional<JsonValue> options = root.optional("options");
        options.ifPresent(given -> given.allowOnly(kind.options.toArray(String[]::new)));
        for (String name : kind.options) {
            Optional<String> value = options.flatMap(given -> given.optional(name))
                    .map(one -> one.node().asText());
            recipe = value.isPresent() ? recipe.with(name, value.get()) : recipe;
        }
        boolean chart = kind == Recipe.Kind.ERROR_RATE || kind == Recipe.Kind.LOSS;
        return new SavedFigure(
                file,
                root.optional("page").map(FigureJson::page).orElse(Page.Size.SINGLE.page()),
                recipe,
                chart ? Optional.of(ChartJson.read(root.required("chart"))) : Optional.empty(),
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
        return parent.optional(key)
                .map(value -> {
                    if (!value.node().isBoolean()) {
                        throw value.wrong("true or false");
                    }
                    return value.node().booleanValue();
                })
                .orElse(usual);
    }

    static <E extends Enum<E>> Optional<E> choice(JsonValue parent, String key, E[] values) {
        return parent.optional(key).map(value -> Choices.named(values, value.text(), key));
    }
}
