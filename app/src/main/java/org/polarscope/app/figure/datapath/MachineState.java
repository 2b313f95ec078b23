package org.polarscope.app.figure.datapath;

import java.util.Map;
import org.polarscope.core.code.Block;
import org.polarscope.core.machine.Activity;
import org.polarscope.core.machine.Bank;
import org.polarscope.core.machine.Machine;
import org.polarscope.core.machine.Schedule;
import org.polarscope.core.machine.Signal;
import org.polarscope.core.machine.Step;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.program.Instruction;
import org.polarscope.core.program.Program;

/** The machine after one step. */
public record MachineState(Schedule schedule, Values values, Activity activity, Map<Bank, Signal> memories) {
    /** With its LLRs shown as numbers. */
    public static MachineState of(Machine machine, int step) {
        return of(machine, new Values(machine.arithmetic()), step);
    }

    public static MachineState of(Machine machine, Values values, int step) {
        return new MachineState(machine.schedule(), values, machine.seek(step), machine.memories());
    }

    public Arithmetic arithmetic() {
        return values.arithmetic();
    }

    public Program program() {
        return schedule.program();
    }

    public Step step() {
        return activity.step();
    }

    /** How many of u's bits, from bit 0, are known. */
    public int decidedBits() {
        if (activity.instruction().isEmpty()) {
            return step().phase() == Step.Phase.LOADED ? 0 : program().code().n();
        }
        Instruction instruction = activity.instruction().get();
        Block block = instruction.block();
        boolean finished = step().index() == schedule.lastStepOf(step().instruction());
        if (instruction.child().isPresent()) {
            return instruction.child().get().offset();
        }
        if (finished || instruction.combines()) {
            return block.end();
        }
        return instruction.decides(block.offset())
                ? block.offset()
                : block.right().offset();
    }
}
