package org.polarscope.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.polarscope.app.assets.Samples;
import org.polarscope.app.text.Numbers;
import org.polarscope.app.text.Phrases;
import org.polarscope.core.code.Bits;
import org.polarscope.core.code.Block;
import org.polarscope.core.code.Encoder;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.program.Instruction;
import org.polarscope.core.program.Program;
import org.polarscope.core.simulation.Frame;
import org.polarscope.core.tree.DecoderProfile;
import org.polarscope.core.tree.Op;

class DatapathTest extends WindowHarness {
    /** From the specification's wiring table. Where Combine's result leaves through m₂ depends on the node's side. */
    private static final Map<String, String> SELECTIONS = Map.ofEntries(
            Map.entry("F", "m₁ ← F"),
            Map.entry("G", "m₀ ← β₀ · m₁ ← G"),
            Map.entry("G_0R", "m₀ ← 0 · m₁ ← G"),
            Map.entry("Combine", "m₀ ← β₀ · m₃ ← β₁"),
            Map.entry("Combine_0R", "m₀ ← 0 · m₃ ← β₁"),
            Map.entry("R1", "m₀ ← β₀ · m₃ ← Sign"),
            Map.entry("0R1", "m₀ ← 0 · m₃ ← Sign"),
            Map.entry("RSPC", "m₀ ← β₀ · m₃ ← SPC"),
            Map.entry("0SPC", "m₀ ← 0 · m₃ ← SPC"),
            Map.entry("0RepSPC", "m₀ ← 0 · m₃ ← RepSPC after G"),
            Map.entry("001", "m₀ ← 0 · m₃ ← 01 after G"),
            Map.entry("Rep", "m₂ ← Rep"),
            Map.entry("Rep1", "m₂ ← Rep1"),
            Map.entry("RepSPC", "m₂ ← RepSPC"),
            Map.entry("01", "m₂ ← 01"),
            Map.entry("Sign", "m₂ ← Sign of α"));

    @BeforeEach
    void showTab() {
        clickOn("#tab-datapath");
        settle();
    }

    @Test
    void playsStepsBackAndSeeks() {
        assertThat(text("cycle")).isEqualTo("Cycle 0 of 204");
        type(KeyCode.RIGHT, 2);
        assertThat(text("step-title")).isEqualTo("F on bits 0–1023, word 2 of 2");
        String worked = text("step-worked");
        clickOn("#next-instruction").clickOn("#back-cycle");
        assertThat(text("step-worked")).isEqualTo(worked);

        double width = lookup("#timeline").queryAs(Region.class).getWidth();
        clickOn(at("timeline", 14 + (width - 28) * 49.5 / 204, 15));
        assertThat(text("cycle")).isEqualTo("Cycle 50 of 204");
        type(KeyCode.B, KeyCode.HOME);
        interact(() -> lookup("#speed").queryAs(Slider.class).setValue(3));
        clickOn("#play");
        awaitText("cycle", "Cycle 50 of 204");
        type(KeyCode.SPACE);
        awaitText("cycle", "Cycle 204 of 204");
        assertThat(text("step-title")).isEqualTo("Overhead, cycle 3 of 3");

        type(KeyCode.HOME, KeyCode.R);
        assertThat(text("step-title")).isEqualTo("F on bits 832–895");
        type(KeyCode.HOME);
        settle();
        clickOn("F  0+512");
        assertThat(text("cycle")).isEqualTo("Cycle 3 of 204");
    }

    /** With no noise to speak of, the bits on the output wires must be those of the sent codeword's own tree. */
    @Test
    void everyInstructionSelectsItsInputsAndShowsItsValues() {
        Set<String> seen = new HashSet<>();
        for (String wire : List.of("α′", "β₀′", "β₁′")) {
            choose("pin-wire", wire);
        }
        for (String sample : List.of("nodes", "criteria", "odd-patterns")) {
            open(sample);
            PolarCode code = Samples.open(sample).code();
            byte[] sent = Frame.of(code, 1, 7, 0).sent();
            byte[] u = Encoder.transform(sent);
            paste(IntStream.range(0, code.n())
                    .mapToObj(i -> sent[i] == 0 ? "1" : "-1")
                    .collect(Collectors.joining(" ")));
            interact(() -> stage.getScene().lookup("#diagram").requestFocus());
            for (Instruction instruction :
                    Program.of(code, DecoderProfile.LOW_RATE).instructions()) {
                push(KeyCode.SHIFT, KeyCode.RIGHT);
                String op = instruction.op().label();
                assertThat(text("step-title")).startsWith(op + " on " + Phrases.range(instruction.block()));
                if (!seen.add(op)) {
                    continue;
                }
                assertThat(text("step-muxes").replace(" · m₂ ← Combine", "")).isEqualTo(SELECTIONS.get(op));
                Block node = instruction.block();
                Block out = !instruction.op().descends() ? node : instruction.op() == Op.F ? node.left() : node.right();
                String shown = text("pinned-wires")
                        .lines()
                        .filter(line -> !line.endsWith("idle"))
                        .findFirst()
                        .orElseThrow()
                        .replaceAll(".*: | …", "");
                String bits = instruction.op().descends()
                        ? shown.replaceAll("−[\\d.]+", "x")
                                .replaceAll("[\\d.]+", "0")
                                .replace('x', '1')
                        : shown;
                assertThat(Bits.format(Encoder.transform(Arrays.copyOfRange(u, out.offset(), out.end()))))
                        .as(op)
                        .startsWith(bits.replace(" ", ""));
            }
        }
        assertThat(seen).containsExactlyInAnyOrderElementsOf(SELECTIONS.keySet());
    }

    @Test
    void givenLlrsAreWorkedOutAndBadOnesAreNamed() {
        open("8-3");
        paste("-1.5 1 1 1 2 1 nan 1");
        assertThat(text("form-error")).contains("Value 7");
        enter("llr-text", "-1.5 1 1 1 2 1 -4 1");
        press("Decode");
        clickOn("#next-cycle");
        assertThat(text("step-worked"))
                .startsWith("G(a = −1.5, b = 2.0, β = 0) = 0.5")
                .contains("flip position 0", "= 10101010");
        clickOn("#sheet-graph");
        clickOn("#diagram");
        assertThat(read(() -> workspace.selection().block().get())).isPresent();
    }

    @Test
    void findsAFrameThatOnlyTheEditedCodeGetsWrong() {
        open("1024-512-altered");
        choose("frame-menu", "Find a frame that only");
        await(() -> workspace.notice().get().contains("The baseline decodes the same noise correctly"));
        assertThat(text("verdict"))
                .startsWith("This frame fails")
                .contains("in cycle " + text("cycle").replaceAll("Cycle | of.*", "") + ":");
        menu("Reset");
        assertThat(text("verdict")).isEqualTo("This frame decodes correctly.");
    }

    @Test
    void exportsTheFrameOnScreen() throws IOException {
        nextFile = folder.resolve("trace.csv");
        choose("hardware-export", "Trace");
        await(() -> workspace.notice().get().startsWith("Wrote"));
        assertThat(Files.readAllLines(nextFile)).hasSize(205);
    }

    private void paste(String llrs) {
        choose("frame-menu", "Paste LLRs");
        enter("llr-text", llrs);
        press("Decode");
    }

    private void awaitText(String id, String expected) {
        Label label = lookup("#" + id).query();
        await(() -> label.getText().equals(expected));
    }

    @Test
    void theVerilogIsSizedAndExportedAndItsWordsAreListed() throws IOException {
        clickOn("#tab-datapath");
        nextFile = folder.resolve("verilog");
        choose("hardware-export", "The decoder in Verilog");
        assertThat(text("rtl-total")).isEqualTo(Numbers.grouped(2 * 1024 * 5 + 1023 * 6 + 2046 + 2 * 1024 + 3069 * 11));
        enter("rtl-quantisation", "float");
        assertThat(text("rtl-program")).contains("fixed point");
        enter("rtl-quantisation", "7.5.1");
        press("Choose a folder…");
        await(() -> workspace.notice().get().startsWith("Wrote the Verilog"));
        assertThat(Files.readString(nextFile.resolve("rtl/polar_decoder.v"))).contains("Q = 7;");
        choose("hardware-export", "Show each instruction's word");
        assertThat(lookup("0x"
                                + Files.readAllLines(nextFile.resolve("program.hex"))
                                        .get(0))
                        .queryAll())
                .isNotEmpty();
        interact(() -> workspace.useDecoder(DecoderProfile.SC));
        choose("hardware-export", "The decoder in Verilog");
        assertThat(text("message")).contains("textbooks");
    }

    @Test
    void theStripFollowsTheInstructionAndThenGivesTheSelectionBack() {
        String selected = text("strip-title");
        clickOn("#tab-datapath");
        IntStream.range(0, 6)
                .forEach(unused -> interact(lookup("#next-instruction").queryButton()::fire));
        assertThat(text("strip-title")).isEqualTo("Bits 96–127");
        assertThat(read(() -> window.strip().strip().shows(96))).isTrue();
        clickOn("#tab-tree");
        assertThat(text("strip-title")).isEqualTo(selected);
    }
}
