package org.polarscope.app.figure.spec;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.polarscope.app.text.Choices;
import org.polarscope.app.text.Numbers;

/**
 * An option of a figure. It is both a flag of {@code figure} and a key of a saved figure's "options".
 *
 * @param name the key, and the flag without its dashes
 * @param parser reads the text of a value, and refuses it with a {@link BadInputException}
 * @param usual the default, unless that depends on the document
 * @param flag empty if the command has this flag already, for its simulations
 */
public record FigureOption<T>(
        String name,
        Function<String, T> parser,
        Function<T, String> formatter,
        Optional<T> usual,
        Optional<FlagHelp> flag,
        boolean saved) {
    /** How the flag appears in the command's help. One with no label takes no value. */
    public record FlagHelp(String label, String text, List<String> aliases) {}

    public static <T> FigureOption<T> of(String name, Function<String, T> parser) {
        return of(name, parser, String::valueOf);
    }

    public static <T> FigureOption<T> of(String name, Function<String, T> parser, Function<T, String> formatter) {
        return new FigureOption<>(name, parser, formatter, Optional.empty(), Optional.empty(), true);
    }

    public static FigureOption<Double> number(String name) {
        return of(name, text -> Numbers.parse(text, "--" + name));
    }

    public static <E extends Enum<E>> FigureOption<E> choice(String name, E[] values) {
        return of(name, text -> Choices.named(values, text, name), Choices::id);
    }

    public FigureOption<T> withDefault(T value) {
        return new FigureOption<>(name, parser, formatter, Optional.of(value), flag, saved);
    }

    /** The help gains the names of the figures that have the option. */
    public FigureOption<T> withFlag(String label, String help, String... aliases) {
        return new FigureOption<>(
                name, parser, formatter, usual, Optional.of(new FlagHelp(label, help, List.of(aliases))), saved);
    }

    /** For an option that a document may not hold, such as the path of a file to read. */
    public FigureOption<T> neverSaved() {
        return new FigureOption<>(name, parser, formatter, usual, flag, false);
    }

    public String flagName() {
        return "--" + name;
    }
}
