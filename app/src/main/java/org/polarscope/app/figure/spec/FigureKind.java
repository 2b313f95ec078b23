package org.polarscope.app.figure.spec;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;

/** A kind of figure: its options, and how it is drawn from a document. The flags and the saved form follow from it. */
public abstract class FigureKind {
    /** What a kind has, and so which of the command's general flags apply to it. */
    public enum Trait {
        /** It depends on the decoder. */
        DECODER,
        /** It has nodes that can be named. */
        NODE_LABELS,
        /** It can stand tall. */
        PORTRAIT,
        /** It simulates the curves of a chart design, and may take several documents. */
        CHART,
        /** It can be drawn with no document. */
        STANDALONE
    }

    /** Told of flags that would have no effect. */
    public interface IgnoredFlags {
        /** If the condition holds, reports those of the flags that were given. */
        void when(boolean ignored, String reason, String... flags);
    }

    private final String id;
    private final Set<Trait> traits;
    private final List<FigureOption<?>> options;

    /** A kind that has cycles can be animated, and gains the options for that. */
    protected FigureKind(String id, List<FigureOption<?>> options, Trait... traits) {
        this.id = id;
        List<FigureOption<?>> all = new ArrayList<>(options);
        if (!List.of(traits).contains(Trait.STANDALONE)) {
            all.add(CommonOptions.VARIANT);
        }
        if (options.contains(CommonOptions.CYCLE)) {
            all.addAll(List.of(AnimationStyle.SPEED, AnimationStyle.PAGES));
        }
        this.options = List.copyOf(all);
        this.traits = Set.of(traits);
    }

    /** Slow work belongs inside the figure that is returned, since the window calls this on its own thread. */
    protected abstract ExportableFigure draw(FigureSpec spec, FigureSource source);

    /**
     * Reports flags that its options and traits allow, but that it ignores.
     *
     * @param dataOnly whether the output is a CSV file
     */
    public void reportIgnored(FigureSpec spec, boolean dataOnly, IgnoredFlags ignored) {}

    /** As it is typed and saved. */
    public final String id() {
        return id;
    }

    public final List<FigureOption<?>> options() {
        return options;
    }

    public final boolean has(Trait trait) {
        return traits.contains(trait);
    }

    /** A figure of this kind with no option set. */
    public final FigureSpec spec() {
        return spec(name -> Optional.empty());
    }

    /** A figure of this kind, given the text of each option by its name. */
    public final FigureSpec spec(Function<String, Optional<String>> texts) {
        SortedMap<String, String> given = new TreeMap<>();
        options.forEach(option -> texts.apply(option.name()).ifPresent(text -> given.put(option.name(), text)));
        return new FigureSpec(this, Collections.unmodifiableSortedMap(given));
    }

    @Override
    public final String toString() {
        return id;
    }
}
