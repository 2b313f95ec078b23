package org.polarscope.app.figure.kinds;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.polarscope.app.figure.spec.FigureKind;
import org.polarscope.core.BadInputException;

/** Every kind of figure, in the order of the command's help. */
public final class FigureKinds {
    public static final List<FigureKind> ALL = List.of(
            TreeKind.KIND,
            PairKind.KIND,
            BitsKind.KIND,
            ChainKind.KIND,
            DatapathKind.KIND,
            PathsKind.KIND,
            PassesKind.KIND,
            GraphKind.KIND,
            TimelineKind.KIND,
            PolarisationKind.KIND,
            EncoderKind.KIND,
            ChartKind.ERROR_RATE,
            ChartKind.LOSS,
            FrontKind.KIND,
            VariantsKind.KIND,
            SweepKind.KIND);

    private FigureKinds() {}

    public static FigureKind named(String name) {
        return ALL.stream()
                .filter(kind -> kind.id().equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(() ->
                        new BadInputException("Unknown figure '" + name + "'. Use one of: " + ids(kind -> true) + "."));
    }

    /** The names of the kinds that fit, apart by commas. */
    public static String ids(Predicate<FigureKind> wanted) {
        return ALL.stream().filter(wanted).map(FigureKind::id).collect(Collectors.joining(", "));
    }
}
