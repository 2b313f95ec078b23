package org.polarscope.app.figure.spec;

import org.polarscope.app.text.Numbers;
import org.polarscope.core.BadInputException;

/**
 * How a range of cycles or steps is written.
 *
 * @param speed a GIF's steps a second
 * @param pages whether a PDF is one file with a page for each step, rather than numbered files
 */
public record AnimationStyle(double speed, boolean pages) {
    public static final AnimationStyle USUAL = new AnimationStyle(1.67, false);

    public static final FigureOption<Double> SPEED = FigureOption.number("speed")
            .withDefault(USUAL.speed)
            .withFlag("STEPS", "a GIF's steps a second. Default: 1.67. Without --cycle, it draws every step.");

    public static final FigureOption<Boolean> PAGES = FigureOption.of("pages", "true"::equals)
            .withDefault(false)
            .withFlag("", "write one PDF with a page for each step. Without --cycle, it draws every step.");

    public AnimationStyle {
        // A GIF counts in hundredths of a second, and viewers slow down one that asks for fewer than two.
        if (!(speed >= 0.05 && speed <= 50)) {
            throw new BadInputException(
                    "The speed must be from 0.05 to 50 steps a second, but is " + Numbers.brief(speed, 4) + ".");
        }
    }

    public static AnimationStyle of(FigureSpec spec) {
        return new AnimationStyle(spec.get(SPEED), spec.get(PAGES));
    }

    /** Whether a figure asks to be animated without naming a range, and so has every step. */
    public static boolean wantsEveryStep(FigureSpec spec) {
        return !spec.has(CommonOptions.CYCLE) && (spec.has(SPEED) || spec.get(PAGES));
    }

    /** The figure with this style. What is usual is left unsaid. */
    public FigureSpec applyTo(FigureSpec spec) {
        FigureSpec timed = speed == USUAL.speed ? spec.without(SPEED) : spec.with(SPEED, speed);
        return pages ? timed.with(PAGES, true) : timed.without(PAGES);
    }

    public int hundredthsAStep() {
        return (int) Math.round(100 / speed);
    }
}
