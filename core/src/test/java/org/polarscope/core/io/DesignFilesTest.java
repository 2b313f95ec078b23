package org.polarscope.core.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.construction.Design;
import org.polarscope.core.construction.Method;

/** Files in which the first thing that looks like the code is not all there is to read. */
class DesignFilesTest {
    private static final int[] WANTED = {15, 22, 23, 25, 26, 27, 28, 29, 30, 31};
    private static final String DEFAULT = "00000001000101110001011101111111";
    private static final String GIVEN = "00000000000000010000001101111111";

    private static final String MODULE = "module decoder #(parameter N = 32, parameter [0:N-1] INFO = 32'b" + DEFAULT
            + ") (input clk);\nendmodule\n";
    private static final String ENTITY =
            "entity decoder is\n generic (N : natural := 32; INFO : std_logic_vector(0 to N-1) := \"" + DEFAULT
                    + "\");\nend entity;\n";

    static Stream<String> anInstanceWinsOverTheDefault() {
        return Stream.of(
                MODULE + "module top;\n decoder #(32, 32'b@) core (.clk(clk));\nendmodule",
                "module top;\n decoder #(.INFO(32'b@), .N(32)) core (.clk(clk));\nendmodule\n" + MODULE,
                MODULE + "module top;\n localparam [0:31] SET = 32'b@;\n decoder #(.INFO(SET)) core (clk);\nendmodule",
                "\u001b[32m" + MODULE + "module top;\n decoder\u00a0#(32, 32'b@) core (clk);\nendmodule",
                "`define SET 32'b@\n" + MODULE + "module top;\n decoder #(.INFO(`SET)) core (clk);\nendmodule",
                MODULE + "module top;\n decoder core (clk);\n defparam core.INFO = 32'b@;\nendmodule",
                MODULE
                        + MODULE.replace("decoder", "wrapper")
                                .replace("endmodule", "decoder #(.N(N), .INFO(INFO)) core (clk);\nendmodule")
                        + "module top;\n wrapper #(.INFO(32'b@)) all (clk);\nendmodule",
                "module decoder(clk);\n parameter N = 8;\n parameter [0:N-1] INFO = 8'b00010111;\nendmodule\nmodule top;\n decoder #(32, 32'b@) core (clk);\nendmodule",
                ENTITY
                        + "architecture rtl of top is begin\n core: entity work.decoder(rtl) generic map (info => \"@\", N => 32) port map (clk);\nend;",
                ENTITY
                        + "architecture rtl of top is begin\n core: decoder generic map (32, \"@\") port map (clk);\nend;",
                ENTITY
                        + "architecture rtl of top is\n constant SET : std_logic_vector(0 to 31) := \"@\";\nbegin\n core: decoder generic map (INFO => SET) port map (clk);\nend;");
    }

    @ParameterizedTest
    @MethodSource
    void anInstanceWinsOverTheDefault(String design) {
        assertThat(read(design.replace("@", GIVEN), ImportHints.NONE).information())
                .containsExactly(WANTED);
    }

    @Test
    void instancesThatDifferAreAQuestion() {
        String design =
                MODULE + "module top;\n decoder #(32, 32'b" + GIVEN + ") one (clk);\n decoder other (clk);\nendmodule";
        assertThatThrownBy(() -> read(design, ImportHints.NONE)).hasMessageContainingAll("k = 10", "k = 16");
    }

    @Test
    void aModuleFromAnotherFileLeavesTheDirectionOpen() {
        assertThatThrownBy(() -> read(
                        "module top;\n elsewhere #(.INFO(32'b" + GIVEN + ")) core (clk);\nendmodule", ImportHints.NONE))
                .hasMessageContainingAll("INFO", "k = 10");
    }

    @ParameterizedTest
    @ValueSource(strings = {"`FROM_A_HEADER", "pick(3)"})
    void aDefaultIsNotTrustedBesideAnUnknownValue(String value) {
        assertThatThrownBy(() -> read(
                        MODULE + "module top;\n decoder #(.INFO(" + value + ")) core (clk);\nendmodule",
                        ImportHints.NONE))
                .hasMessageContaining("'INFO' is only a default. Line 4");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-- 100% of the mask", "% the mask,\nparameter by parameter %", "\n-- as 32'h0 would be\n"})
    void aMifMayHaveACommentBeforeBegin(String comment) {
        String entries = IntStream.range(0, 32)
                .mapToObj(bit -> bit + " : " + GIVEN.charAt(bit) + "; -- 5% more\n")
                .collect(Collectors.joining());
        assertThat(read(
                                "DEPTH = 32; WIDTH = 1; ADDRESS_RADIX = UNS;\nCONTENT " + comment + "\nBEGIN\n"
                                        + entries + "END;",
                                ImportHints.NONE)
                        .information())
                .containsExactly(WANTED);
    }

    @Test
    void aTableOfRanksMayHaveLostItsRows() {
        Design design = new Design(Method.FIVE_G, 1);
        int[] best = design.order(32);
        List<IntStream> layouts = List.of(
                IntStream.range(0, 32).flatMap(rank -> IntStream.of(rank, best[31 - rank])),
                IntStream.range(0, 32).flatMap(rank -> IntStream.of(best[rank], rank + 1)),
                IntStream.range(0, 32)
                        .map(cell -> cell % 4 * 8 + cell / 4)
                        .flatMap(rank -> IntStream.of(rank, best[31 - rank])),
                IntStream.concat(IntStream.range(0, 32), Arrays.stream(best)));
        for (IntStream layout : layouts) {
            String column = layout.mapToObj(String::valueOf).collect(Collectors.joining("\n"));
            for (String text : List.of(column, column.replace('\n', ' '))) {
                assertThat(read(text, ImportHints.sized(Optional.empty(), Optional.of(16)))
                                .information())
                        .containsExactlyInAnyOrder(Arrays.copyOf(best, 16));
            }
        }
    }

    private static PolarCode read(String text, ImportHints hints) {
        return CodeImport.parse(text.getBytes(StandardCharsets.UTF_8), "file")
                .certain(hints)
                .code();
    }
}
