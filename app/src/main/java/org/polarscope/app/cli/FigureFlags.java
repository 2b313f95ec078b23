package org.polarscope.app.cli;

import java.util.List;
import java.util.Set;
import org.polarscope.app.figure.print.ExportableFigure;
import org.polarscope.app.figure.print.Recipe;
import org.polarscope.app.render.Format;
import org.polarscope.app.saved.Recipes;
import org.polarscope.app.text.Choices;

/** Which of the flags of {@code figure} each kind and format has no use for. */
final class FigureFlags {
    private static final Set<Recipe.Kind> CHARTS = Set.of(Recipe.Kind.ERROR_RATE, Recipe.Kind.LOSS);
    private static final Set<Recipe.Kind> TREES = Set.of(Recipe.Kind.TREE, Recipe.Kind.PAIR);
    private static final Set<Recipe.Kind> WITHOUT_DECODER =
            Set.of(Recipe.Kind.BITS, Recipe.Kind.CHAIN, Recipe.Kind.POLARISATION, Recipe.Kind.ENCODER);

    private FigureFlags() {}

    static void check(UnusedFlags unused, Recipe recipe, Format format) {
        Recipe.Kind kind = recipe.kind();
        String foreign = "the " + Choices.id(kind) + " figure has no use for it";
        boolean chart = CHARTS.contains(kind);
        unused.always("figure prints no results", "--json");
        for (String mixin : chart ? List.of("recipes") : List.of("recipes", "charts", "options")) {
            for (String flag : unused.of(mixin)) {
                // A frame of LLRs stands in for the numbered one.
                unused.when(!kind.options.contains(flag.equals("--llr") ? "frame" : flag.substring(2)), foreign, flag);
            }
        }
        unused.when(
                WITHOUT_DECODER.contains(kind),
                "the " + Choices.id(kind) + " figure shows no decoder",
                unused.of("decoder"));
        unused.always("figures count cycles, and not seconds", "--clock");
        unused.when(kind == Recipe.Kind.CHAIN && unused.isGiven("--data"), "--data gives the payload", "--seed");
        unused.when(unused.isGiven("--llr"), "--llr gives the frame", "--seed", "--ebn0");
        unused.when(
                kind == Recipe.Kind.TREE && format != Format.CSV,
                "a tree's shape does not depend on P",
                "--parallelism");
        unused.when(
                kind == Recipe.Kind.GRAPH || kind == Recipe.Kind.ENCODER,
                "a factor graph has no legend",
                "--no-legend");
        unused.when(kind == Recipe.Kind.LOSS, foreign, "--metric", "--against-esn0");
        unused.when(unused.isGiven("--no-legend"), "--no-legend leaves the legend out", "--legend", "--legend-columns");

        unused.when(format == Format.CSV, "a CSV file holds only the data", unused.of("page"));
        unused.when(
                format == Format.CSV,
                "a CSV file holds only the data",
                "--title",
                "--y-title",
                "--inset",
                "--legend",
                "--legend-columns",
                "--no-error-bars",
                "--critical-path");
        unused.when(
                format == Format.DOT, "Graphviz lays the tree out", "--width", "--height", "--no-legend", "--typeface");
        unused.when(format != Format.PNG && format != Format.GIF, "only PNG and GIF have pixels", "--dpi");
        unused.when(!TREES.contains(kind), "only tree and pair have nodes to name", "--labels");
        unused.when(
                !TREES.contains(kind) && !chart && kind != Recipe.Kind.FRONT,
                "only trees and charts can stand tall",
                "--portrait");
    }

    /** What shows only once the decoder and the cycle are known. */
    static void check(UnusedFlags unused, Recipe recipe, ExportableFigure offer) {
        int[] cycles = Recipes.cycles(recipe, offer.cycle());
        boolean paths = offer.name().equals(ExportableFigure.PATHS);
        unused.when(paths, "a list decoder's paths have no critical path", "--critical-path");
        unused.when(
                !paths && recipe.kind().options.contains("frame") && cycles[cycles.length - 1] == 0,
                "cycle 0 shows no frame. Choose another with --cycle",
                "--llr",
                "--frame",
                "--seed",
                "--ebn0",
                "--quantization",
                "--parallelism",
                "--no-legend");
    }
}
