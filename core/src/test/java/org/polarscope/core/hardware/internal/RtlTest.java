package org.polarscope.core.hardware.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.polarscope.core.RandomCodes;
import org.polarscope.core.Reference;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.construction.Design;
import org.polarscope.core.construction.Method;
import org.polarscope.core.link.Link;
import org.polarscope.core.machine.Machine;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.program.Program;
import org.polarscope.core.simulation.Frame;
import org.polarscope.core.tree.CustomLeaf;
import org.polarscope.core.tree.DecoderProfile;

/** The Verilog against the machine: the codeword, the latency, and the processing unit's ports in every cycle. */
class RtlTest {
    private static final DecoderProfile EVERYTHING = DecoderProfile.LOW_RATE
            .withTypeLimit(64)
            .withLeaves(
                    List.of(new CustomLeaf("Slow", "0000000100010111", 0, 3), new CustomLeaf("Quick", "0101", 0, 1)));

    @TempDir
    Path folder;

    /** The design is the same for both codes, so the altered one is a program loaded at run time. */
    @ParameterizedTest
    @CsvSource({
        "1024-342, low-rate",
        "1024-512, low-rate",
        "2048-683, low-rate",
        "2048-1024, low-rate",
        "1024-342, fast-ssc",
        "1024-512, fast-ssc",
        "2048-683, fast-ssc",
        "2048-1024, fast-ssc"
    })
    void theReferenceCodesTakeTheirCycles(String name, String decoder) throws IOException {
        PolarCode code = Reference.code(name);
        PolarCode altered = Reference.code(name + "-altered");
        double[] clean = Frame.of(code, 0.7, 1, 0).llrs();
        Frame failing = Frame.of(altered, 1.4, 1, 1);
        DecoderDesign design = new DecoderDesign(code.n(), DecoderProfile.named(decoder), Arithmetic.FIXED);
        assertThat(new Machine(Program.of(altered, design.profile()), Arithmetic.FIXED, failing.llrs()).finish())
                .isNotEqualTo(failing.sent());
        new Rig(design, code, folder)
                .load(clean)
                .decode(clean)
                .program(altered)
                .load(failing.llrs())
                .decode(failing.llrs())
                .run();
    }

    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("rtl.seeds", 60));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void randomProfilesAreCleanAndDecodeRandomCodes(long seed) throws IOException {
        Random random = new Random(31 * seed + 7);
        random.nextLong();
        int n = 8 << random.nextInt(6);
        DecoderProfile profile = Stream.generate(() -> RandomCodes.decoder(random))
                .filter(one -> !one.isTextbook())
                .findFirst()
                .orElseThrow()
                .withParallelism(2 << random.nextInt(8));
        if (random.nextInt(3) == 0) {
            profile = profile.withSpcDepths(Map.of(
                            2, random.nextInt(3), 8, random.nextInt(3), 32, random.nextInt(5), 128, random.nextInt(7)))
                    .withOverhead(random.nextInt(6));
        }
        Arithmetic arithmetic = Stream.generate(() -> RandomCodes.arithmetic(random))
                .filter(Arithmetic.Fixed.class::isInstance)
                .findFirst()
                .orElseThrow();
        Rig rig = new Rig(new DecoderDesign(n, profile, arithmetic), RandomCodes.ofLength(random, n), folder);
        for (int i = 0; i < 4; i++) {
            double[] llrs = llrs(random, n);
            rig.load(llrs).program(RandomCodes.ofLength(random, n)).decode(llrs);
        }
        rig.run();
        assertThat(Tools.run(folder, "verilator --lint-only -Wall rtl/*.v")).isEmpty();
    }

    /** Each long leaf alone at the root and beside a twin, so that every length meets every bank, in one word or many. */
    @ParameterizedTest
    @CsvSource({"2, 64", "4, 64", "8, 64", "16, 64", "64, 64", "2, 8", "4, 8", "8, 16"})
    void everyNodeWorksAtEveryLength(int parallelism, int typeLimit) throws IOException {
        DecoderProfile profile = EVERYTHING.withParallelism(parallelism).withTypeLimit(typeLimit);
        Random random = new Random(parallelism);
        Rig rig = new Rig(new DecoderDesign(64, profile, Arithmetic.parse("5.4.1")), PolarCode.of(64), folder);
        for (int length = 2; length <= 64; length *= 2) {
            List<String> patterns = new ArrayList<>(profile.leafPatterns(length));
            for (String left : List.of("0", "1")) {
                patterns.add(left.repeat(length / 2) + "0" + "1".repeat(length / 2 - 1));
                patterns.add(left.repeat(length / 2) + "1".repeat(length / 2));
            }
            for (String pattern : patterns) {
                double[] llrs = llrs(random, 64);
                rig.load(llrs)
                        .program(PolarCode.ofPattern(pattern.repeat(64 / length)))
                        .decode(llrs);
            }
        }
        rig.run();
    }

    @Test
    void everyCodeOfLength8DecodesWithNoOverhead() throws IOException {
        Random random = new Random(8);
        Rig rig = new Rig(
                new DecoderDesign(8, DecoderProfile.LOW_RATE.withOverhead(0), Arithmetic.FIXED),
                PolarCode.of(8),
                folder);
        RandomCodes.allSmall().filter(code -> code.n() == 8).forEach(code -> {
            double[] llrs = llrs(random, 8);
            rig.load(llrs).program(code).decode(llrs).decode(llrs);
        });
        rig.run();
    }

    /** This is the evidence that the fitted overhead is not needed, and it has the SPC of 512 bits that no published code has. */
    @Test
    void theFullSizeDesignNeedsNoOverheadAndRunsItsDeepestSpc() throws IOException {
        PolarCode code = Reference.code("1024-512");
        double[] llrs = Frame.of(code, 0.75, 1, 0).llrs();
        DecoderDesign design = new DecoderDesign(1024, DecoderProfile.LOW_RATE.withOverhead(0), Arithmetic.FIXED);
        Rig rig = new Rig(design, code, folder).load(llrs).decode(llrs);
        IntStream.of(128, 256, 512)
                .forEach(spc -> rig.program(PolarCode.ofPattern("0".repeat(1025 - spc) + "1".repeat(spc - 1)))
                        .decode(llrs));
        rig.run();
        assertThat(Tools.run(folder, "verilator --lint-only -Wall rtl/*.v")).isEmpty();
    }

    @Test
    void aResetInAnyCycleKeepsTheProgramAndTheFrame() throws IOException {
        Random random = new Random(3);
        PolarCode code = PolarCode.construct(64, 40, new Design(Method.GAUSSIAN, 0.7));
        DecoderProfile profile = DecoderProfile.LOW_RATE.withParallelism(16);
        int cycles = Program.of(code, profile).cycles();
        Rig rig = new Rig(new DecoderDesign(64, profile, Arithmetic.FIXED), code, folder);
        for (int cycle = 0; cycle < cycles; cycle++) {
            double[] llrs = llrs(random, 64);
            rig.load(llrs).start().idle(cycle).reset().decode(llrs);
            rig.start().idle(cycle).reset();
            IntStream.range(0, 5).forEach(unused -> rig.idle(1).expectNotDone());
        }
        rig.run();
    }

    @Test
    void theLoaderRaisesTheMostNegativeLlrAndDropsAStrayAddress() throws IOException {
        double[] llrs = {-7, 7, -7, 7, 7, -7, -7, -7};
        new Rig(
                        new DecoderDesign(8, DecoderProfile.FAST_SSC, Arithmetic.parse("4.4.0")),
                        PolarCode.ofPattern("01010111"),
                        folder)
                .load(0, new BigInteger("88877878", 16))
                .load(1, BigInteger.ZERO)
                .load(0x8000, BigInteger.ZERO)
                .decode(llrs)
                .run();
    }

    @Test
    void theExportedBenchPassesAndCatchesAWrongCodeword() throws IOException {
        new RtlExport(
                        new DecoderDesign(32, EVERYTHING, Arithmetic.FIXED),
                        Link.of(PolarCode.construct(32, 16, new Design(Method.GAUSSIAN, 0.8))),
                        "*/ `define x\n$finish; // verilator lint_off \\",
                        0.8)
                .write(folder);
        assertThat(Tools.run(folder, "iverilog -g2005 -o bench.vvp test/bench.v rtl/*.v"))
                .isEmpty();
        assertThat(
                        Tools.run(
                                folder,
                                "verilator --lint-only --timing --default-language 1364-2005 --top-module bench test/bench.v rtl/*.v"))
                .isEmpty();
        assertThat(Tools.run(folder, "vvp bench.vvp"))
                .startsWith("PASS: 5 frames")
                .doesNotContain("exit status");
        Files.writeString(folder.resolve("test/codewords.hex"), "00000001\n".repeat(5));
        assertThat(Tools.run(folder, "make -s simulate"))
                .contains("FAIL: 5 of 5", "exit status")
                .doesNotContain("PASS");
        assertThat(Tools.run(folder, "vvp build/bench.vvp")).contains("FAIL: 5 of 5", "exit status");
    }

    /** The script itself stops at a latch or a combinational loop. */
    @Test
    void theScriptSynthesisesEveryBlock() throws IOException {
        new RtlExport(
                        new DecoderDesign(16, EVERYTHING.withParallelism(8), Arithmetic.parse("3.3.0")),
                        Link.of(PolarCode.of(16, 15)),
                        "",
                        0.8)
                .write(folder);
        assertThat(Tools.run(folder, "yosys -q synth.ys")).doesNotContain("exit status");
        assertThat(Files.readString(folder.resolve("area.txt")))
                .contains("$lut", "DFF")
                .doesNotContain("LATCH");
        assertThat(Files.readString(folder.resolve("path.txt"))).contains("processing_unit");
    }

    /** Small ones tie often, and large ones saturate. */
    private static double[] llrs(Random random, int n) {
        double scale = new double[] {0.15, 0.5, 1, 40}[random.nextInt(4)];
        return Arrays.stream(RandomCodes.llrs(random, n))
                .map(llr -> scale * llr)
                .toArray();
    }
}
