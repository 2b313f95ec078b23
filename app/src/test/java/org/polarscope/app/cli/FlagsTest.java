package org.polarscope.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.polarscope.app.text.Phrases;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** Gives each command each of its flags in turn. A flag must change the result, or be named in a warning or a refusal. */
class FlagsTest {
    /** A value for every flag that takes one, unlike its default and the lines' own. A new flag needs one here. */
    private static final Map<String, String> VALUES = Arrays.stream("""
            --decoder fast-sscl;--family mean;--parallelism 2;--clock 50;--list-size 2;--flips 2;--at-fer 1e-2;--quantization 3.2.0;--freeze 31;--unfreeze 0
            --ebn0 0.5;--errors 3000;--max-frames 7;--seed 9;--csv @/out/r.csv;--pyber @/out/r.txt;--tolerance 0.5;--against @/other.json
            --max-loss 1.0001;--lock LOWER_BITS;--pick 99;--method swaps;--candidates 0,1,31;--borderline 0;--criteria 0;--swaps 1
            --output @/out/o.json;--count 2;--max-length 2;--leaf-cycles 3;--rank 2;--size slide;--width 9;--height 9;--font-size 7
            --palette greyscale;--typeface serif;--dpi 30;--subtree 16+16;--expand 0+4,0+8,24+8,28+4,16+8,8+8;--data 1111000011110001;--follow 1;--diagram architecture
            --cycle 2;--speed 4;--change 3;--received 0101?1??0101010101?1010101010101;--llr @/frame.txt;--frame 5;--channel bsc;--noise 0.3;--length 8;--k 3;--plot sorted;--overlay @/curve.csv;--predict 1e-2;--name Mine;--overlay-x esn0;--overlay-y ber
            --style dash=dotted --style dash=dotted;--metric ber;--x-range 0:7;--y-range 1e-7:1;--x-title X;--y-title Y;--inset 1.1:1.9,1e-2:1e-1;--title T
            --n 64;--rate 0.25;--sigma 0.4;--design-ebn0 9;--crc crc6;--nr dci;--payload 20;--transmitted 30;--show summary;--x-axis payload;--y-axis mbps
            --limit capacity;--max-loss-db 0.02;--measure 2;--variant Kept;--with-variant Kept;--as New;--note Why;--legend below;--legend-columns 2;--format svg;--threads 1""".split("[;\n]"))
            .collect(Collectors.toMap(pair -> pair.split(" ", 2)[0], pair -> pair.split(" ", 2)[1]));

    /** The threads never change a result, and here the baseline has the code's k, and nothing is in a figure's way. */
    private static final Set<String> CONTENT =
            Set.of("--help", "--version", "--threads", "--baseline-k", "--overwrite");

    @TempDir
    Path folder;

    @BeforeEach
    void writeInputs() throws IOException {
        Commands.run("edit 32-16 --freeze 13 --unfreeze 12 -o", folder.resolve("other.json"))
                .ok();
        Commands.run("construct --n 128 --k 64 --method 5g -o", folder.resolve("long.json"))
                .ok();
        Files.writeString(
                folder.resolve("frame.txt"), "1.3 -2.1 0.4 5\n".repeat(8).replace(' ', '\n'));
        Files.writeString(folder.resolve("curve.csv"), "ebn0,fer\n1,0.1\n2,0.01\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "analyze @/code.json",
                "analyze @/code.json --json",
                "suggest @/code.json",
                "edit @/code.json -o @/out/e.json",
                "simulate @/code.json --ebn0 1 --errors 5",
                "predict @/code.json --ebn0 1",
                "compare @/code.json --ebn0 1 --errors 5",
                "search @/long.json --ebn0 1",
                "search @/long.json --ebn0 1 --confirm --errors 5 -o @/out/s.json",
                "leaves 512-376 --ebn0 3 --max-length 8 --decoder fast-ssc",
                "leaves --n 256 --k 60,100,170 --decoder fast-ssc",
                "rtl @/code.json -o @/out",
                "figures @/code.json -o @/out",
                "figure tree",
                "figure pair",
                "figure bits",
                "figure chain",
                "figure datapath",
                "figure datapath --cycle 1",
                "figure graph --cycle 3",
                "figure timeline",
                "figure paths --decoder scl",
                "figure polarisation",
                "figure encoder",
                "figure front",
                "figure sweep",
                "figure sweep --show table",
                "sweep @/code.json",
                "sweep --n 128 --k 40,64 --method gaussian",
                "figure error-rate --ebn0 1,2 --errors 5",
                "figure loss --ebn0 1,2,3 --errors 200 --predict 1e-3"
            })
    void noFlagIsIgnoredInSilence(String start) throws IOException {
        String line = start.startsWith("figure ") ? start + " @/code.json --size double -o @/out/f.tex" : start;
        Path document = folder.resolve("code.json");
        Commands.run("edit 32-16 --freeze 7,13 --unfreeze 12,20 --decoder fast-ssc --as Kept -o", document)
                .ok();
        Commands.run("edit --freeze 20 --unfreeze 7 --decoder low-rate", document, "-o", document)
                .ok();
        Commands.run("figure pair --save", document, "-o", folder.resolve("pair.tex"))
                .ok();
        Outcome plain = run(line);
        assertThat(plain.err).doesNotContain("is ignored", "error:");
        List<String> faults = new ArrayList<>();
        for (OptionSpec option : options(line.split(" ", 2)[0])) {
            String flag = option.longestName();
            if (CONTENT.contains(flag) || (flag.equals("--output") && line.contains(" -o "))) {
                continue;
            }
            String value = option.arity().max() == 0 ? "" : " " + Objects.requireNonNull(VALUES.get(flag), flag);
            // A document is on AWGN already, and the polarisation figure is not.
            value = flag.equals("--channel") && !line.contains("polarisation") ? " bsc" : value;
            Outcome flagged = run(line.replaceFirst(" " + flag + "( [^-]\\S*|$)", "") + " " + flag + value);
            boolean warned = Pattern.compile(flag + "( or \\S+)? is (ignored|left out)")
                    .matcher(flagged.err)
                    .find();
            boolean same = flagged.result.equals(plain.result);
            if (!line.endsWith(flag) && !flagged.err.contains("error:") && warned != same) {
                faults.add(flag + (same ? " does nothing" : " is said to be ignored"));
            }
        }
        assertThat(faults).isEmpty();
    }

    @Test
    void aFlagThatNoReleaseTookIsRefused() {
        CommandLine line = new CommandLine(new SimulateCommand()).setCommandName("simulate");
        line.parseArgs("8-3", "--ebn0", "1", "--non-systematic");
        assertThatThrownBy(() -> new UnusedFlags(line.getCommandSpec()).always("a reason", "--non-systematic"))
                .hasMessage("--non-systematic does not apply: a reason.");
    }

    @Test
    void everyReleasedFlagStillExists() {
        Cli.commands()
                .keySet()
                .forEach(name ->
                        assertThat(options(name)).map(OptionSpec::longestName).containsAll(UnusedFlags.released(name)));
    }

    @Test
    void thePapersFiguresKeepThePapersDecoders() {
        Commands run = Commands.run(
                "paper-figures --format tex --size double --max-frames 1 --quantization 6.5.1 --adaptive --ml-bound --dpi 90 --json -o",
                folder);
        assertThat(run.ok().err().lines().filter(line -> line.contains("is ignored")))
                .hasSize(5);
    }

    private static List<OptionSpec> options(String command) {
        return new CommandLine(Cli.commands().get(command).get())
                .getCommandSpec()
                .options();
    }

    /** The result is all that was printed or written, less timings. */
    private record Outcome(String result, String err) {}

    private Outcome run(String line) throws IOException {
        Path out = Files.createDirectories(folder.resolve("out"));
        Path document = folder.resolve("code.json");
        String before = Files.readString(document);
        Commands run = Commands.run(line.replace("@", folder.toString())
                .replace(
                        "LOWER_BITS",
                        Phrases.join(
                                IntStream.range(0, line.contains("512") ? 300 : 100)
                                        .boxed()
                                        .toList(),
                                ",")));
        StringBuilder result =
                new StringBuilder(line.startsWith("simulate") ? run.out().replaceAll("(?m) +[\\d.]+$", "") : run.out());
        result.append(Files.readString(document));
        Files.writeString(document, before);
        try (Stream<Path> files = Files.walk(out)) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                result.append(Files.readString(file, StandardCharsets.ISO_8859_1));
                Files.delete(file);
            }
        }
        return new Outcome(result.toString(), run.err());
    }
}
