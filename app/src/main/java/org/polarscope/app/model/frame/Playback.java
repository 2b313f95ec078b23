package org.polarscope.app.model.frame;

import javafx.animation.AnimationTimer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import org.polarscope.app.text.Numbers;

/** Plays the steps at a chosen speed, and times the animation of values along the wires within each. */
public final class Playback extends AnimationTimer {
    /** The speed is log10 of steps a second. Its top end is instant. */
    public static final double SLOWEST = -1;

    public static final double INSTANT = 3;
    private static final double TRAVEL_SHARE = 0.8;
    private static final double MAX_ANIMATED_RATE = 8;

    public final DoubleProperty speed = new SimpleDoubleProperty(0);
    public final BooleanProperty playing = new SimpleBooleanProperty();
    public final DoubleProperty travel = new SimpleDoubleProperty(1);

    private final Player player;
    private long lastPulse;

    /** How much of the present step's time has passed. */
    private double elapsed = 1;

    public Playback(Player player) {
        this.player = player;
        playing.addListener((unused, was, now) -> {
            if (now) {
                if (player.isAtEnd()) {
                    player.seek(0);
                }
                elapsed = 1;
                wake();
            }
        });
    }

    /** Pauses, moves, and shows the values travelling if that was forwards. */
    public void step(Runnable move) {
        playing.set(false);
        int before = player.position();
        move.run();
        elapsed = player.position() > before ? 0 : 1;
        travel.set(elapsed);
        wake();
    }

    /** Pauses and moves at once. */
    public void jump(Runnable move) {
        playing.set(false);
        elapsed = 1;
        travel.set(1);
        move.run();
    }

    public String speedText() {
        return speed.get() >= INSTANT ? "instant" : Numbers.brief(rate(), 2) + "/s";
    }

    @Override
    public void handle(long now) {
        double seconds = lastPulse == 0 ? 0 : Math.min(0.1, (now - lastPulse) / 1e9);
        lastPulse = now;
        // A single step should not keep anyone waiting, however slow playing is.
        elapsed += seconds * (playing.get() ? rate() : Math.max(1.6, rate()));
        if (playing.get() && (elapsed >= 1 || speed.get() >= INSTANT)) {
            int steps = speed.get() >= INSTANT ? Integer.MAX_VALUE : (int) elapsed;
            elapsed %= 1;
            playing.set(player.advance(steps));
        }
        travel.set(rate() > MAX_ANIMATED_RATE ? 1 : Math.min(1, elapsed / TRAVEL_SHARE));
        if (!playing.get() && travel.get() >= 1) {
            stop();
        }
    }

    private void wake() {
        lastPulse = 0;
        start();
    }

    private double rate() {
        return Math.pow(10, speed.get());
    }
}
