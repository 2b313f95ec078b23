package org.polarscope.app.figure.spec;

import java.util.Optional;
import java.util.SortedMap;

/**
 * The description of one figure, from which it can be drawn for any document.
 *
 * @param texts the options that are set, by name. They stay as they were typed, so that saving does not reword them
 */
public record FigureSpec(FigureKind kind, SortedMap<String, String> texts) {
    /** An option that this kind does not have is left out. */
    public <T> FigureSpec with(FigureOption<T> option, T value) {
        return kind.spec(name -> name.equals(option.name())
                ? Optional.of(option.formatter().apply(value))
                : Optional.ofNullable(texts.get(name)));
    }

    public FigureSpec without(FigureOption<?> option) {
        return kind.spec(name -> name.equals(option.name()) ? Optional.empty() : Optional.ofNullable(texts.get(name)));
    }

    public boolean has(FigureOption<?> option) {
        return texts.containsKey(option.name());
    }

    /** Empty unless the option is set. */
    public <T> Optional<T> find(FigureOption<T> option) {
        return Optional.ofNullable(texts.get(option.name())).map(option.parser());
    }

    /** For an option that declares a default. */
    public <T> T get(FigureOption<T> option) {
        return find(option).or(option::usual).orElseThrow();
    }

    public ExportableFigure draw(FigureSource source) {
        return kind.draw(this, source.onChannelOf(this)).withSpec(this);
    }
}
