package org.polarscope.core.hardware.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.construction.Design;
import org.polarscope.core.construction.Method;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.program.Program;
import org.polarscope.core.tree.DecoderProfile;

class StreamTest {
    private static final DecoderProfile NARROW = DecoderProfile.LOW_RATE.withParallelism(16);

    private final Random random = new Random(5);

    @TempDir
    Path folder;

    /** The last three decode faster than their words can arrive, or just as fast. */
    @ParameterizedTest
    @CsvSource({"8, 4, 4, 3", "32, 16, 8, 0", "128, 43, 16, 3", "256, 256, 256, 0", "256, 0, 256, 0", "256, 256, 256, 7"
    })
    void framesLeaveBackToBack(int n, int k, int parallelism, int overhead) throws IOException {
        DecoderProfile profile = NARROW.withParallelism(parallelism).withOverhead(overhead);
        PolarCode code = code(n, k);
        DecoderDesign design = new DecoderDesign(n, profile, Arithmetic.FIXED);
        StreamRig rig = new StreamRig(design, code, folder);
        IntStream.range(0, 6).forEach(unused -> rig.frame(llrs(n)));
        int period = Math.max(Program.of(code, profile).cycles(), n / 32) + 1;
        assertThat(rig.run(0, 0)).hasSize(5).containsOnly(period);
        assertThat(Files.readString(folder.resolve("README.md"))).contains("every **" + period + " cycles**");
        assertThat(Tools.run(folder, "verilator --lint-only -Wall rtl/*.v")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"16, 50, 50", "128, 0, 97", "128, 97, 0", "128, 30, 30", "128, 92, 92"})
    void stallsAndNewProgramsLoseNoWord(int n, int sourceStalls, int sinkStalls) throws IOException {
        StreamRig rig = rig(n);
        for (int k : List.of(n / 2, n, 0, 1, n / 3)) {
            IntStream.range(0, 4).forEach(unused -> rig.frame(llrs(n)));
            rig.program(code(n, k));
        }
        assertThat(rig.frame(llrs(n)).run(sourceStalls, sinkStalls)).hasSize(20);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 60})
    void aMisplacedTlastEndsAFrameAndTheNextIsAligned(int stalls) throws IOException {
        StreamRig rig = rig(128);
        for (int words = 1; words < 4; words++) {
            rig.frame(llrs(32 * words)).frame(llrs(128));
            rig.frame(llrs(128), false).frame(llrs(32 * words)).frame(llrs(128));
        }
        rig.frame(llrs(128), false).frame(llrs(128), false);
        assertThat(rig.run(stalls, stalls)).hasSize(16);
    }

    /** Before each reset, one frame is leaving or being decoded, and the next is waiting, half sent or being filled. */
    @ParameterizedTest
    @ValueSource(ints = {0, 70})
    void aResetInAnyCycleEmptiesTheStreamAndKeepsTheProgram(int sinkStalls) throws IOException {
        PolarCode code = code(64, 50);
        StreamRig rig = rig(64).program(code);
        int cycles = Program.of(code, NARROW).cycles();
        for (int cycle = 0; cycle < cycles + 8; cycle++) {
            rig.frame(llrs(64)).frame(llrs(64)).resetAfter(cycle);
            rig.frame(llrs(64)).drain();
            rig.frame(llrs(64)).words(llrs(32), false).resetAfter(cycle);
            rig.frame(llrs(32)).resetAfter(cycle % 3);
            rig.frame(llrs(64)).drain();
        }
        assertThat(rig.run(0, sinkStalls)).hasSizeGreaterThan(2 * cycles);
    }

    private StreamRig rig(int n) {
        return new StreamRig(new DecoderDesign(n, NARROW, Arithmetic.FIXED), code(n, n / 2), folder);
    }

    private static PolarCode code(int n, int k) {
        return k == 0 ? PolarCode.of(n) : PolarCode.construct(n, k, new Design(Method.FIVE_G, 1));
    }

    private double[] llrs(int count) {
        return random.doubles(count, -4, 4).toArray();
    }
}
