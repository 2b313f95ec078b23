package org.polarscope.app.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.polarscope.core.BadInputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

@Command(
        name = "polarscope",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        sortOptions = false,
        versionProvider = Cli.Version.class,
        description = "Polar codes and their Fast-SSC decoders. With no command, or just a file, the window opens.")
public final class Cli {
    private static final int BAD_INPUT = 2;

    private Cli() {}

    /** By name, so that a run inspects only the command that it needs. */
    static Map<String, Supplier<Subcommand>> commands() {
        Map<String, Supplier<Subcommand>> commands = new LinkedHashMap<>();
        commands.put("construct", ConstructCommand::new);
        commands.put("analyze", AnalyzeCommand::new);
        commands.put("suggest", SuggestCommand::new);
        commands.put("edit", EditCommand::new);
        commands.put("encode", EncodeCommand::new);
        commands.put("decode", DecodeCommand::new);
        commands.put("simulate", SimulateCommand::new);
        commands.put("predict", PredictCommand::new);
        commands.put("limits", LimitsCommand::new);
        commands.put("compare", CompareCommand::new);
        commands.put("search", SearchCommand::new);
        commands.put("leaves", LeavesCommand::new);
        commands.put("sweep", SweepCommand::new);
        commands.put("convert", ConvertCommand::new);
        commands.put("rtl", RtlCommand::new);
        commands.put("figure", FigureCommand::new);
        commands.put("figures", FiguresCommand::new);
        commands.put("paper-figures", PaperFiguresCommand::new);
        commands.put("exercises", ExercisesCommand::new);
        return commands;
    }

    public static boolean isCommand(String name) {
        return commands().containsKey(name);
    }

    public static int run(String... args) {
        return Interruption.exitStatus(run(
                // System.out would hide a failure to write.
                new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), StandardCharsets.UTF_8),
                new OutputStreamWriter(System.err, StandardCharsets.UTF_8),
                args));
    }

    static int run(Writer out, Writer err, String... args) {
        CommandLine line = new CommandLine(new Cli());
        commands().forEach((name, command) -> {
            if (args.length == 0 || !isCommand(args[0]) || args[0].equals(name)) {
                line.addSubcommand(name, new CommandLine(command.get()));
            }
        });
        line.setOut(new PrintWriter(new BufferedWriter(out)))
                .setErr(new PrintWriter(err, true))
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((e, unused) -> misused(e))
                .setExecutionExceptionHandler((e, command, unused) -> {
                    if (!(e instanceof BadInputException || e instanceof InvalidPathException)) {
                        throw e;
                    }
                    command.getErr().println("error: " + e.getMessage());
                    return BAD_INPUT;
                });
        int status = line.execute(args);
        if (line.getOut().checkError()) {
            line.getErr().println("error: Cannot write to standard output, so what it holds is incomplete.");
            return BAD_INPUT;
        }
        return status;
    }

    private static int misused(ParameterException e) {
        CommandLine command = e.getCommandLine();
        boolean unknown =
                command.getParent() == null && !command.getUnmatchedArguments().isEmpty();
        command.getErr()
                .println("error: "
                        + (unknown
                                ? "'" + command.getUnmatchedArguments().get(0)
                                        + "' is not a command, a file or a sample. The commands are: "
                                        + String.join(", ", commands().keySet()) + "."
                                : e.getMessage()));
        command.getErr().println("Run '" + command.getCommandSpec().qualifiedName() + " --help' for usage.");
        return BAD_INPUT;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            String version =
                    Objects.requireNonNullElse(Cli.class.getPackage().getImplementationVersion(), "development build");
            return new String[] {"Polarscope " + version};
        }
    }
}
