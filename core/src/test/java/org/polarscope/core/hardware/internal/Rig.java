package org.polarscope.core.hardware.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.polarscope.core.code.Bits;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.link.Link;
import org.polarscope.core.machine.Activity;
import org.polarscope.core.machine.Machine;
import org.polarscope.core.machine.Wire;
import org.polarscope.core.program.Instruction;
import org.polarscope.core.program.Program;

/** Scripts a design's inputs cycle by cycle, runs it in Icarus Verilog, and holds every cycle against the machine. */
final class Rig {
    private final DecoderDesign design;
    private final Path folder;
    private final List<String> inputs = new ArrayList<>();
    private final Map<Integer, List<Consumer<Map<String, String>>>> checks = new HashMap<>();
    private Program program;

    Rig(DecoderDesign design, PolarCode code, Path folder) {
        this.design = design;
        this.folder = folder;
        program = Program.of(code, design.profile());
        new RtlExport(design, Link.of(code), "", 0.8).write(folder);
        reset();
    }

    Rig reset() {
        inputs.add("1 0 0 0 0 0 0 0");
        expect(
                inputs.size(),
                row -> assertThat(row.get("done")).as("done after a reset").isEqualTo("0"));
        return this;
    }

    Rig idle(int cycles) {
        inputs.addAll(Collections.nCopies(cycles, "0 0 0 0 0 0 0 0"));
        return this;
    }

    /** From the last word to the first, which is then read with no cycle to spare. */
    Rig program(PolarCode code) {
        program = Program.of(code, design.profile());
        int[] words = design.instructions().encode(code);
        for (int address = words.length - 1; address >= 0; address--) {
            inputs.add("0 0 0 0 0 1 " + Integer.toHexString(address) + " " + Integer.toHexString(words[address]));
        }
        return this;
    }

    Rig load(double[] llrs) {
        List<BigInteger> words = BenchVectors.loads(design, llrs);
        IntStream.range(0, words.size()).forEach(address -> load(address, words.get(address)));
        return this;
    }

    Rig load(int address, BigInteger word) {
        inputs.add("0 0 1 " + Integer.toHexString(address) + " " + word.toString(16) + " 0 0 0");
        return this;
    }

    /** With nothing expected. */
    Rig start() {
        inputs.add("0 1 0 0 0 0 0 0");
        return this;
    }

    Rig expectNotDone() {
        expect(inputs.size(), row -> assertThat(row.get("done")).isEqualTo("0"));
        return this;
    }

    /** Starts the frame that is loaded, and returns in the first cycle of {@code done}. A second start meanwhile must change nothing. */
    Rig decode(double[] llrs) {
        int zero = inputs.size();
        start().idle(program.cycles() / 2);
        if (program.cycles() > 0) {
            start().idle(program.cycles() - program.cycles() / 2 - 1);
        }
        Machine machine = new Machine(program, design.arithmetic(), llrs);
        for (int cycle = 1; cycle <= program.cycles(); cycle++) {
            Activity activity = machine.seek(machine.schedule().stepOfCycle(cycle));
            expect(zero + cycle, row -> compare(row, activity));
        }
        String codeword =
                new StringBuilder(Bits.format(machine.finish())).reverse().toString();
        expect(inputs.size(), row -> {
            assertThat(row.get("done")).as("done").isEqualTo("1");
            assertThat(row.get("codeword")).isEqualTo(codeword);
        });
        return this;
    }

    void run() throws IOException {
        idle(1);
        Files.write(folder.resolve("inputs.txt"), inputs);
        try (InputStream probe = Rig.class.getResourceAsStream("/rtl/probe.v")) {
            Files.copy(probe, folder.resolve("probe.v"));
        }
        assertThat(Tools.run(
                        folder,
                        "iverilog -g2005 -s probe -o probe.vvp -Pprobe.N=" + design.n() + " -Pprobe.QC="
                                + design.arithmetic().channelBits() + " -Pprobe.ADDRESS_BITS="
                                + DecoderDesign.bitsFor(design.instructions().depth() - 1)
                                + " -Pprobe.INSTRUCTION_BITS="
                                + design.instructions().wordBits() + " probe.v rtl/*.v"))
                .isEmpty();
        List<String> rows = Tools.run(folder, "vvp probe.vvp")
                .lines()
                .filter(line -> line.startsWith("done="))
                .toList();
        assertThat(rows.size()).isEqualTo(inputs.size());
        for (int i = 0; i < rows.size(); i++) {
            Map<String, String> row = Arrays.stream(rows.get(i).split(" ", -1))
                    .map(pair -> pair.split("=", 2))
                    .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
            checks.getOrDefault(i, List.of()).forEach(check -> check.accept(row));
        }
    }

    private void expect(int cycle, Consumer<Map<String, String>> check) {
        checks.computeIfAbsent(cycle, unused -> new ArrayList<>()).add(check);
    }

    private void compare(Map<String, String> row, Activity activity) {
        String where = activity.instruction().map(Instruction::toString).orElse("") + " " + activity.step();
        boolean throughM2 = activity.signal(Wire.BETA0_OUT).isPresent();
        boolean bits = throughM2 || activity.signal(Wire.BETA1_OUT).isPresent();
        assertThat(row.get("done") + row.get("alpha_write") + row.get("beta_write"))
                .as("done and the writes of %s", where)
                .isEqualTo("0" + (activity.signal(Wire.ALPHA_OUT).isPresent() ? 1 : 0) + (bits ? 1 : 0));
        if (bits) {
            assertThat(row.get("m2")).as("m2 of %s", where).isEqualTo(throughM2 ? "1" : "0");
        }
        for (Wire wire : List.of(
                Wire.ALPHA, Wire.BETA0, Wire.M0, Wire.BETA1, Wire.ALPHA_OUT, Wire.M3, Wire.BETA0_OUT, Wire.BETA1_OUT)) {
            activity.signal(wire)
                    .ifPresent(signal -> assertThat(lanes(wire, row.get(wire.name()), signal.size()))
                            .as("%s of %s", wire, where)
                            .isEqualTo(IntStream.range(0, signal.size())
                                    .mapToObj(i -> String.valueOf((int) signal.get(i)))
                                    .toList()));
        }
    }

    /** A port of two halves has the second in its upper lanes, and a result longer than a port repeats it. */
    private List<String> lanes(Wire wire, String binary, int count) {
        int width = wire.kind() == Wire.Kind.LLR ? design.arithmetic().internalBits() : 1;
        int halves = Set.of(Wire.ALPHA, Wire.BETA0_OUT, Wire.BETA1_OUT).contains(wire) ? 2 : 1;
        int lanes = binary.length() / width / halves;
        int each = Math.max(1, count / halves);
        return IntStream.range(0, count)
                .map(i -> binary.length() - width * (i / each * lanes + i % each % lanes))
                .mapToObj(end -> binary.substring(end - width, end))
                .map(digits -> width == 1 || !digits.matches("[01]+")
                        ? digits
                        : String.valueOf((Integer.parseInt(digits, 2) << -width) >> -width))
                .toList();
    }
}
