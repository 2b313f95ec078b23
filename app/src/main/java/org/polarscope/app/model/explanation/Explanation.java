package org.polarscope.app.model.explanation;

import java.util.List;
import org.polarscope.app.figure.datapath.MachineState;
import org.polarscope.app.text.Phrases;
import org.polarscope.core.machine.Step;
import org.polarscope.core.program.Instruction;
import org.polarscope.core.program.Program;
import org.polarscope.core.tree.internal.nodes.Operation;
import org.polarscope.core.tree.internal.nodes.Unit;

/** A step in words: what it is, why it happens, and its arithmetic with the real numbers. */
public record Explanation(String title, String why, List<String> worked) {
    public static Explanation of(MachineState moment) {
        Step step = moment.step();
        if (step.phase() == Step.Phase.LOADED) {
            return new Explanation(
                    "Frame loaded",
                    moment.values().areCertain()
                            ? ErasureRules.LOADED
                            : "The channel RAM holds the received LLRs: positive favours 0, and a larger magnitude is surer. Step or play to decode them.",
                    List.of());
        }
        if (step.phase() == Step.Phase.OVERHEAD) {
            return new Explanation(
                    "Overhead, cycle " + (step.part() + 1) + " of " + step.parts(),
                    "No instruction runs. Every frame costs these extra cycles, a number fitted to the published latencies. In the generated Verilog they are registers on the way to the codeword RAM.",
                    List.of());
        }
        Instruction instruction = moment.activity().instruction().orElseThrow();
        String part = switch (step.phase()) {
            case PIPELINE ->
                ", pipeline stage" + (step.parts() > 1 ? " " + (step.part() + 1) + " of " + step.parts() : "");
            case FREE -> ", no cycle";
            default -> step.parts() > 1 ? ", word " + (step.part() + 1) + " of " + step.parts() : "";
        };
        Operation operation = moment.activity().operation().orElseThrow();
        List<String> worked = new Workings(moment).lines();
        String title = instruction.name() + " on " + Phrases.range(instruction.block()) + part;
        if (moment.values().areCertain()) {
            boolean conflict = worked.stream().anyMatch(line -> line.endsWith(ErasureRules.IN_CONFLICT));
            return new Explanation(
                    title, onErasures(operation) + (conflict ? " " + ErasureRules.CONFLICT : ""), worked);
        }
        String why = step.phase() == Step.Phase.PIPELINE && operation.uses(Unit.SPC)
                ? "Finding the least reliable of " + instruction.block().length() / 2
                        + " LLRs takes longer than a cycle, so the SPC block is pipelined and decides in its last stage."
                : operation.why();
        boolean streams = operation.unit().filter(Unit::mendsSigns).isPresent()
                && instruction.block().length()
                        > moment.schedule().program().tree().profile().parallelism();
        return new Explanation(
                title,
                streams
                        ? why
                                + " This node is longer than a word, so its signs are stored as they pass, and any flip is made in the RAM."
                        : why,
                worked);
    }

    private static String onErasures(Operation operation) {
        String g = ErasureRules.G + (operation.leftFrozen() ? " The left half is frozen, so β is 0." : "");
        String leaf =
                operation.unit().map(unit -> ErasureRules.leaf(unit.label())).orElse("");
        return switch (operation.route()) {
            case F -> ErasureRules.F;
            case G -> g;
            case COMBINE -> operation.why();
            case BEHIND_G -> g + " " + leaf;
            case LEAF -> leaf;
        };
    }

    /** What an instruction is for. */
    static String why(Program program, int instruction) {
        return program.operations().get(instruction).why();
    }
}
