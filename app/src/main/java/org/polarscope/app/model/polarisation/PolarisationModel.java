package org.polarscope.app.model.polarisation;

import java.util.List;
import java.util.function.Supplier;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.polarscope.app.assets.NewDocuments;
import org.polarscope.app.figure.polarisation.BitChannelCapacities;
import org.polarscope.app.figure.polarisation.ChannelChoice;
import org.polarscope.app.figure.polarisation.NoiseRange;
import org.polarscope.app.figure.polarisation.PolarisationPlot;
import org.polarscope.app.figure.polarisation.PolarisationScene;
import org.polarscope.app.workspace.Background;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.construction.Construction;
import org.polarscope.core.construction.ConstructionMethod;
import org.polarscope.core.framing.Framing;
import org.polarscope.core.io.CodeDocument;

/** The Polarisation tab's choices, and the scene that follows from them. It does not depend on the open code. */
public final class PolarisationModel {
    public final ObjectProperty<Channel> channel = new SimpleObjectProperty<>(Channel.ERASURE);
    public final DoubleProperty noise =
            new SimpleDoubleProperty(NoiseRange.of(Channel.ERASURE).usual());
    public final ObjectProperty<PolarisationPlot> plot = new SimpleObjectProperty<>(PolarisationPlot.INDEX);

    /** The share of the channels that is chosen. It stays as N changes. */
    public final DoubleProperty rate = new SimpleDoubleProperty();

    private final ReadOnlyIntegerWrapper length = new ReadOnlyIntegerWrapper(2);
    private final ReadOnlyObjectWrapper<PolarisationScene> scene;
    private final Background.Slot computing;

    public PolarisationModel(Background background) {
        computing = background.slot();
        scene = new ReadOnlyObjectWrapper<>(new PolarisationScene(
                new ChannelChoice(new BitChannelCapacities(channel.get(), noise.get(), 2), 0), plot.get()));
        channel.addListener((unused, was, is) -> noise.set(NoiseRange.of(is).usual()));
        List.<ObservableValue<?>>of(channel, noise, length, rate, plot)
                .forEach(value -> value.addListener((unused, was, is) -> update()));
    }

    public ReadOnlyIntegerProperty length() {
        return length.getReadOnlyProperty();
    }

    /** It lags behind the choices while a slow one is worked out. */
    public ReadOnlyObjectProperty<PolarisationScene> scene() {
        return scene.getReadOnlyProperty();
    }

    public int k() {
        return (int) Math.round(rate.get() * length.get());
    }

    public void choose(int k) {
        ChannelChoice.check(length.get(), k);
        rate.set((double) k / length.get());
    }

    /** Doubles N, or halves it if the direction is negative. */
    public void grow(int direction) {
        choose(k());
        length.set(Math.max(
                2, Math.min(BitChannelCapacities.LONGEST, direction > 0 ? 2 * length.get() : length.get() / 2)));
    }

    /** To where a lesson expects to find it. */
    public void reset() {
        rate.set(0);
        length.set(2);
        plot.set(PolarisationPlot.INDEX);
        channel.set(Channel.ERASURE);
        noise.set(NoiseRange.of(Channel.ERASURE).usual());
    }

    /** Sets N and k together. */
    public void show(int n, int k) {
        length.set(n);
        choose(k);
    }

    /** Records the choices, and returns what restores them. */
    public Runnable setAside() {
        Channel chosen = channel.get();
        double level = noise.get();
        PolarisationPlot shown = plot.get();
        int n = length.get();
        int k = k();
        return () -> {
            channel.set(chosen);
            noise.set(level);
            plot.set(shown);
            show(n, k);
        };
    }

    /** The code that is chosen now, to be constructed on any thread. */
    public Supplier<CodeDocument> code() {
        Construction construction = new Construction(ConstructionMethod.TAL_VARDY, channel.get(), roundedNoise());
        int n = length.get();
        int k = k();
        return () -> NewDocuments.of(n, k, construction, Framing.BARE);
    }

    private double roundedNoise() {
        return NoiseRange.of(channel.get()).nearest(noise.get());
    }

    /** A scene under way is finished rather than restarted, or a drag would never show any. */
    private void update() {
        Channel wanted = channel.get();
        double level = roundedNoise();
        int n = length.get();
        int k = k();
        ChannelChoice shown = scene.get().choice();
        BitChannelCapacities growth = shown.growth();
        boolean sameGrowth = wanted.equals(growth.channel()) && level == growth.noise() && n == growth.n();
        scene.set(new PolarisationScene(shown, plot.get()));
        if (!computing.busy().get() && (!sameGrowth || k != shown.k())) {
            computing.start(
                    "",
                    unused -> new ChannelChoice(sameGrowth ? growth : new BitChannelCapacities(wanted, level, n), k),
                    choice -> {
                        scene.set(new PolarisationScene(choice, plot.get()));
                        update();
                    });
        }
    }
}
