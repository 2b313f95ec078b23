package org.polarscope.app.figure.spec;

import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.polarscope.app.figure.print.Figure;
import org.polarscope.core.BadInputException;

/**
 * A figure that can be exported. It is built only when it is wanted, on any thread.
 *
 * @param cycle the one on screen
 * @param lastCycle 0 if the figure does not change from cycle to cycle
 * @param spec how to draw it again, if a document can keep it
 */
public record ExportableFigure(
        String name, IntFunction<Figure> at, int cycle, int lastCycle, Optional<FigureSpec> spec) {
    public ExportableFigure(String name, IntFunction<Figure> at, int cycle, int lastCycle) {
        this(name, at, cycle, lastCycle, Optional.empty());
    }

    public static ExportableFigure still(String name, Supplier<Figure> figure) {
        return new ExportableFigure(name, unused -> figure.get(), 0, 0);
    }

    public ExportableFigure withSpec(FigureSpec other) {
        return withSpec(Optional.of(other));
    }

    public ExportableFigure withSpec(Optional<FigureSpec> other) {
        return new ExportableFigure(name, at, cycle, lastCycle, other);
    }

    /** One cycle, or the first and last of a range: those that its options name, or else the one on screen. */
    public int[] cycles() {
        return spec.flatMap(options -> options.find(CommonOptions.CYCLE)).orElse(new int[] {cycle});
    }

    public Figure figure(int wanted) {
        if (wanted < 0 || wanted > lastCycle) {
            throw new BadInputException(
                    "The cycle or step must be from 0 to " + lastCycle + ", but is " + wanted + ".");
        }
        return at.apply(wanted);
    }
}
