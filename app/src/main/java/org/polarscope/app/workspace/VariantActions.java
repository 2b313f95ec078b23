package org.polarscope.app.workspace;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.polarscope.app.saved.FigureVariants;
import org.polarscope.app.text.Phrases;
import org.polarscope.core.BadInputException;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.io.Variant;
import org.polarscope.core.link.Link;

/**
 * What can be done with the open document's variants. Keeping one is no step of the history, so going back to try
 * another idea leaves it in place. Renaming, replacing and deleting are steps, and can be undone.
 */
public record VariantActions(Workspace workspace) {
    /** "Variant 1", "Variant 2" and so on. */
    public String freeName() {
        return firstFree(workspace.now().document(), number -> "Variant " + number, 1);
    }

    /** Keeps the present code and decoder. A name that is in use is refused. */
    public void keep(String name, String note) {
        Variant variant = Variant.of(name, note.strip(), workspace.now().link());
        if (has(workspace.now().document(), variant.name())) {
            throw new BadInputException("There is already a variant named '" + variant.name() + "'.");
        }
        // An earlier state may have had another variant of this name.
        workspace.amend(document -> document.keeping(
                has(document, variant.name())
                        ? Variant.of(
                                firstFree(
                                        document,
                                        number -> Phrases.shortened(variant.name(), 90) + " (" + number + ")",
                                        2),
                                variant.note(),
                                variant.on(document.link()))
                        : variant));
        workspace.notice().set("Kept “" + variant.name() + "”. The Compare tab lists it.");
    }

    public void open(Variant variant) {
        workspace.change(
                "Open “" + variant.name() + "”", workspace.now().document().withVariant(variant.name()));
    }

    /** Saved figures that name it follow. */
    public void rename(Variant variant, String name, String note) {
        Variant renamed = new Variant(name, note.strip(), variant.code(), variant.decoder(), variant.onChart());
        workspace.change(
                renamed.name().equals(variant.name())
                        ? "Change the note on “" + variant.name() + "”"
                        : "Rename “" + variant.name() + "” to “" + renamed.name() + "”",
                FigureVariants.renaming(
                        variant.name(),
                        renamed.name(),
                        replaced(workspace.now().document(), variant.name(), old -> renamed)));
    }

    /** Gives a variant the present code and decoder. */
    public void update(Variant variant) {
        Link link = workspace.now().link();
        workspace.change(
                "Update “" + variant.name() + "”",
                workspace
                        .now()
                        .document()
                        .keeping(new Variant(
                                variant.name(), variant.note(), link.code(), link.decoder(), variant.onChart())));
    }

    public void delete(Variant variant) {
        CodeDocument document = workspace.now().document();
        List<String> figures = FigureVariants.using(variant.name(), document);
        workspace.change(
                "Delete “" + variant.name() + "”",
                document.withVariants(document.variants().stream()
                        .filter(other -> !other.name().equals(variant.name()))
                        .toList()));
        workspace
                .notice()
                .set("Deleted “" + variant.name() + "”. Undo restores it."
                        + (figures.isEmpty()
                                ? ""
                                : " Without it, " + String.join(" and ", figures) + " cannot be redrawn."));
    }

    public void makeBaseline(Variant variant) {
        workspace.change(
                "Make “" + variant.name() + "” the baseline",
                workspace.now().document().withBaseline(variant.code()));
    }

    public void showOnChart(Variant variant, boolean shown) {
        workspace.amend(document -> replaced(
                document,
                variant.name(),
                old -> new Variant(old.name(), old.note(), old.code(), old.decoder(), shown)));
    }

    private static CodeDocument replaced(CodeDocument document, String name, UnaryOperator<Variant> change) {
        return document.withVariants(document.variants().stream()
                .map(one -> one.name().equals(name) ? change.apply(one) : one)
                .toList());
    }

    private static boolean has(CodeDocument document, String name) {
        return document.variants().stream().map(Variant::name).anyMatch(name::equals);
    }

    private static String firstFree(CodeDocument document, IntFunction<String> names, int first) {
        return IntStream.iterate(first, number -> number + 1)
                .mapToObj(names)
                .filter(name -> !has(document, name))
                .findFirst()
                .orElseThrow();
    }
}
