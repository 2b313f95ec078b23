package org.polarscope.core.hardware.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.polarscope.core.code.Bits;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.link.Link;
import org.polarscope.core.machine.Machine;
import org.polarscope.core.program.Program;

/** Scripts what is sent to {@code polar_stream}, runs it in Icarus Verilog, and holds what leaves against the machine. */
final class StreamRig {
    private final DecoderDesign design;
    private final Path folder;
    private final List<String> script = new ArrayList<>();

    /** The words that should leave, as tlast and the bits, in a list for each run between resets. */
    private final List<List<String>> expected = new ArrayList<>(List.of(new ArrayList<>()));

    private final List<Integer> awaited = new ArrayList<>(List.of(0));
    private Program program;

    StreamRig(DecoderDesign design, PolarCode code, Path folder) {
        this.design = design;
        this.folder = folder;
        program = Program.of(code, design.profile());
        new RtlExport(design, Link.of(code), "", 0.8).write(folder);
    }

    StreamRig frame(double[] llrs) {
        return frame(llrs, true);
    }

    /** Fewer LLRs than N should be decoded as if the rest were 0. */
    StreamRig frame(double[] llrs, boolean marked) {
        words(llrs, marked);
        String bits = Bits.format(new Machine(program, design.arithmetic(), Arrays.copyOf(llrs, design.n())).finish())
                + "0".repeat(Math.max(0, 32 - design.n()));
        for (int end = 32; end <= bits.length(); end += 32) {
            current()
                    .add((end == bits.length() ? "1 " : "0 ")
                            + new StringBuilder(bits.substring(end - 32, end)).reverse());
        }
        return this;
    }

    /** With nothing expected of them. */
    StreamRig words(double[] llrs, boolean marked) {
        List<BigInteger> words = BenchVectors.loads(design, llrs);
        for (int i = 0; i < words.size(); i++) {
            script.add("0 " + words.get(i).toString(16) + (marked && i == words.size() - 1 ? " 1" : " 0"));
        }
        return this;
    }

    /** As early as is allowed: when the first word of the last frame has left. */
    StreamRig program(PolarCode code) {
        await(Math.max(0, current().size() - (design.n() - 1) / 32));
        program = Program.of(code, design.profile());
        int[] words = design.instructions().encode(code);
        for (int address = words.length - 1; address >= 0; address--) {
            script.add("1 " + Integer.toHexString(address) + " " + Integer.toHexString(words[address]));
        }
        return this;
    }

    StreamRig drain() {
        await(current().size());
        return this;
    }

    /** Of the words still inside, those that leave before it must be right. */
    StreamRig resetAfter(int cycles) {
        script.add("3 " + Integer.toHexString(cycles) + " 0");
        expected.add(new ArrayList<>());
        awaited.add(0);
        return this;
    }

    /** Each side stalls in the given percentage of cycles. Returns the cycles from each frame's end to the next one's. */
    List<Integer> run(int sourceStalls, int sinkStalls) throws IOException {
        drain().resetAfter(2 * program.cycles() + 100);
        Files.write(folder.resolve("script.txt"), script);
        try (InputStream probe = StreamRig.class.getResourceAsStream("/rtl/stream_probe.v")) {
            Files.copy(probe, folder.resolve("stream_probe.v"));
        }
        String parameters = String.join(
                " -Pstream_probe.",
                "",
                "QC=" + design.arithmetic().channelBits(),
                "ADDRESS_BITS=" + DecoderDesign.bitsFor(design.instructions().depth() - 1),
                "INSTRUCTION_BITS=" + design.instructions().wordBits(),
                "SOURCE_STALLS=" + sourceStalls,
                "SINK_STALLS=" + sinkStalls);
        assertThat(Tools.run(folder, "iverilog -g2005 -o stream.vvp" + parameters + " stream_probe.v rtl/*.v"))
                .isEmpty();
        return check(Tools.run(folder, "vvp -n stream.vvp")
                .lines()
                .filter(line -> !line.contains("$finish"))
                .toList());
    }

    private List<Integer> check(List<String> lines) {
        List<Integer> ends = new ArrayList<>();
        int run = 0;
        int word = 0;
        for (String line : lines) {
            if (line.equals("reset")) {
                assertThat(word).isGreaterThanOrEqualTo(awaited.get(run));
                run++;
                word = 0;
                continue;
            }
            assertThat(line).matches("\\d+ [01] [01]{32}");
            String[] parts = line.split(" ", 2);
            assertThat(expected.get(run)).as("the words sent").hasSizeGreaterThan(word);
            assertThat(parts[1])
                    .as("word %d after reset %d", word, run)
                    .isEqualTo(expected.get(run).get(word));
            word++;
            if (parts[1].startsWith("1 ")) {
                ends.add(Integer.parseInt(parts[0]));
            }
        }
        assertThat(run).isEqualTo(expected.size() - 1);
        return IntStream.range(1, ends.size())
                .mapToObj(i -> ends.get(i) - ends.get(i - 1))
                .toList();
    }

    private void await(int words) {
        script.add("2 " + Integer.toHexString(words) + " 0");
        awaited.set(awaited.size() - 1, words);
    }

    private List<String> current() {
        return expected.get(expected.size() - 1);
    }
}
