package org.polarscope.app.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.polarscope.core.BadInputException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Sees that no flag is ignored in silence. One that does not apply gets a warning if a release took it, so that scripts
 * keep working, and is otherwise refused.
 */
final class UnusedFlags {
    /** A line for each command: its name, then its flags. */
    private static final String RELEASED = "released-flags.txt";

    private final CommandSpec command;
    private final Set<OptionSpec> reported = new HashSet<>();

    UnusedFlags(CommandSpec command) {
        this.command = command;
    }

    /** If the condition holds, reports those of the flags that were given. Each gets only its first reason. */
    void when(boolean unused, String reason, String... flags) {
        for (String flag : flags) {
            OptionSpec option = Objects.requireNonNull(command.findOption(flag), flag);
            if (unused && isGiven(flag) && reported.add(option)) {
                String name = String.join(" or ", option.names());
                if (!released(command.name()).contains(option.longestName())) {
                    throw new BadInputException(name + " does not apply: " + reason + ".");
                }
                command.commandLine().getErr().println("warning: " + name + " is ignored: " + reason + ".");
            }
        }
    }

    void always(String reason, String... flags) {
        when(true, reason, flags);
    }

    boolean isGiven(String flag) {
        return command.commandLine().getParseResult().hasMatchedOption(flag);
    }

    /** The flags that a mixin of the command declares, by its field's name. */
    String[] of(String mixin) {
        return Objects.requireNonNull(command.mixins().get(mixin), mixin).options().stream()
                .map(OptionSpec::longestName)
                .toArray(String[]::new);
    }

    static List<String> released(String command) {
        try (InputStream in = Objects.requireNonNull(UnusedFlags.class.getResourceAsStream(RELEASED))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> line.startsWith(command + " "))
                    .flatMap(line -> Arrays.stream(line.split(" ")).skip(1))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
