package org.polarscope.app.figure.spec;

import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.polarscope.app.figure.print.Figure;
import org.polarscope.core.BadInputException;

/**
 * A figure that can be exported. It is built only when it is wanted, on any thread.
 *
 * @param frames as a frame of an animation, which has one layout throughout and is never bare
 * @param cycle the one on screen
 * @param lastCycle 0 if the figure does not change from cycle to cycle
 * @param spec how to draw it again, if a document can keep it
 */
public record ExportableFigure(
        String name,
        IntFunction<Figure> at,
        IntFunction<Figure> frames,
        int cycle,
        int lastCycle,
        Optional<FigureSpec> spec) {
    public ExportableFigure(String name, IntFunction<Figure> at, int cycle, int lastCycle) {
        this(name, at, at, cycle, lastCycle, Optional.empty());
    }

    public ExportableFigure withFrames(IntFunction<Figure> other) {
        return new ExportableFigure(name, at, other, cycle, lastCycle, spec);
    }

    public static ExportableFigure still(String name, Supplier<Figure> figure) {
        return new ExportableFigure(name, unused -> figure.get(), 0, 0);
    }

    public ExportableFigure withSpec(FigureSpec other) {
        return withSpec(Optional.of(other));
    }

    public ExportableFigure withSpec(Optional<FigureSpec> other) {
        return new ExportableFigure(name, at, frames, cycle, lastCycle, other);
    }

    /** One cycle, or the first and last of a range: those that its options name, or else the one on screen. */
    public int[] cycles() {
        if (spec.filter(AnimationStyle::wantsEveryStep).isPresent()) {
            return new int[] {0, lastCycle};
        }
        return spec.flatMap(options -> options.find(CommonOptions.CYCLE)).orElse(new int[] {cycle});
    }

    public Figure figure(int wanted) {
        return at.apply(checked(wanted));
    }

    /** The figure of one cycle, or the first frame of a range. */
    public Figure first(int[] cycles) {
        return (cycles.length > 1 ? frames : at).apply(checked(cycles[0]));
    }

    private int checked(int wanted) {
        if (wanted < 0 || wanted > lastCycle) {
            throw new BadInputException(
                    "The cycle or step must be from 0 to " + lastCycle + ", but is " + wanted + ".");
        }
        return wanted;
    }
}
