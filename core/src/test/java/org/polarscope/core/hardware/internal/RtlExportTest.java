package org.polarscope.core.hardware.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polarscope.core.BadInputException;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.link.Link;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.program.Program;
import org.polarscope.core.tree.CustomLeaf;
import org.polarscope.core.tree.DecoderProfile;

class RtlExportTest {
    private static final PolarCode CODE = PolarCode.ofPattern("0000000000010111" + "0001111101111111");

    @TempDir
    Path folder;

    @Test
    void theDesignFollowsTheProfileAndNeverTheCode() {
        Map<String, String> low = export(DecoderProfile.LOW_RATE, CODE).files();
        Map<String, String> other =
                export(DecoderProfile.LOW_RATE, PolarCode.of(32, 31)).files();
        assertThat(low.keySet().stream().filter(file -> !low.get(file).equals(other.get(file))))
                .contains("program.hex")
                .noneMatch(file -> file.startsWith("rtl/"));
        assertThat(low.get("rtl/processing_unit.v")).contains("rep1_block", "g_rep_spc_block", "g_zero_one_block");
        Map<String, String> fast = export(DecoderProfile.FAST_SSC, CODE).files();
        assertThat(fast).doesNotContainKeys("rtl/rep1.v", "rtl/class_spc.v", "rtl/custom_leaf.v", "rtl/gather.v");
        assertThat(fast.get("rtl/processing_unit.v")).doesNotContain("rep1", "g_rep_spc", "g_zero_one");
    }

    @Test
    void theInstructionRamIsExactlyAsDeepAsTheLongestProgram() {
        for (DecoderProfile profile : List.of(DecoderProfile.LOW_RATE, DecoderProfile.FAST_SSC.withNodes(Set.of()))) {
            assertThat(new DecoderDesign(16, profile, Arithmetic.FIXED)
                            .instructions()
                            .depth())
                    .isEqualTo(IntStream.range(0, 1 << 16)
                            .map(mask -> Program.of(
                                            PolarCode.of(
                                                    16,
                                                    BitSet.valueOf(new long[] {mask}).stream()
                                                            .toArray()),
                                            profile)
                                    .instructions()
                                    .size())
                            .max()
                            .orElseThrow());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "32, sc, 512, 6.5.1, textbooks",
        "32, four-node, 512, 6.5.1, textbooks",
        "32, scl, 512, 6.5.1, list decoders",
        "32, low-rate, 512, float, fixed point",
        "4, low-rate, 512, 6.5.1, at least 8",
        "32, low-rate, 20, 6.5.1, power of two",
        "32, low-rate, 1, 6.5.1, whole pairs"
    })
    void whatCannotBeBuiltIsRefusedWithTheReason(
            int n, String decoder, int parallelism, String arithmetic, String reason) {
        assertThatThrownBy(() -> new DecoderDesign(
                        n, DecoderProfile.named(decoder).withParallelism(parallelism), Arithmetic.parse(arithmetic)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(reason);
    }

    @Test
    void namesStayInComments() {
        String name = "A\r\nB\u2028*/<%n%>`x\\";
        DecoderProfile profile = DecoderProfile.LOW_RATE.withLeaves(List.of(new CustomLeaf("*/B`x", "0101", 0, 1)));
        Map<String, String> files =
                new RtlExport(new DecoderDesign(32, profile, Arithmetic.FIXED), Link.of(CODE), name, 0.8).files();
        assertThat(files.get("test/bench.v")).contains("// The code: \"A B * /<%n%>`x\\\"\n");
        assertThat(files.keySet().stream()
                        .filter(file -> file.endsWith(".v"))
                        .flatMap(file -> files.get(file).lines())
                        .filter(line -> line.contains("`x")))
                .hasSize(3)
                .allMatch(line -> line.matches("[^\"]*// [^\"]*\"[^\"]*`x.*"));
    }

    @Test
    void anotherExportRemovesOnlyItsOwnUnchangedBlocks() throws IOException {
        export(DecoderProfile.LOW_RATE.withTypeLimit(16), CODE).write(folder);
        Files.writeString(folder.resolve("rtl/mine.v"), "module mine; endmodule");
        Files.writeString(folder.resolve("rtl/class_spc.v"), "// edited", StandardOpenOption.APPEND);
        RtlExport next = export(DecoderProfile.FAST_SSC, CODE);
        next.write(folder);
        assertThat(contents().keySet())
                .containsExactlyInAnyOrderElementsOf(Stream.concat(
                                next.files().keySet().stream(),
                                Stream.of("", "rtl", "test", "ice40", "rtl/mine.v", "rtl/class_spc.v"))
                        .toList());
    }

    @Test
    void aFailedExportLeavesTheFolderAsItWas() throws IOException {
        Files.writeString(folder.resolve("test"), "in the way");
        assertUnchangedBy(DecoderProfile.LOW_RATE, "test is not a folder");
        Files.move(folder.resolve("test"), folder.resolve("README.md"));
        assertUnchangedBy(DecoderProfile.LOW_RATE, "README.md is not from an earlier export");
        Files.delete(folder.resolve("README.md"));
        export(DecoderProfile.LOW_RATE, CODE).write(folder);
        Files.delete(folder.resolve("test/codewords.hex"));
        Files.createDirectory(folder.resolve("test/codewords.hex"));
        assertUnchangedBy(DecoderProfile.FAST_SSC, "it is a folder");
    }

    private void assertUnchangedBy(DecoderProfile profile, String reason) throws IOException {
        Map<String, String> before = contents();
        assertThatThrownBy(() -> export(profile, CODE).write(folder))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(reason);
        assertThat(contents()).isEqualTo(before);
    }

    private Map<String, String> contents() throws IOException {
        Map<String, String> contents = new HashMap<>();
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.toList()) {
                contents.put(
                        folder.relativize(path).toString().replace('\\', '/'),
                        Files.isDirectory(path) ? "" : Files.readString(path));
            }
        }
        return contents;
    }

    private static RtlExport export(DecoderProfile profile, PolarCode code) {
        return new RtlExport(new DecoderDesign(32, profile, Arithmetic.FIXED), Link.of(code), "", 0.8);
    }
}
