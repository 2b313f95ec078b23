package org.polarscope.core.machine;

import java.util.Map;
import java.util.Objects;
import org.polarscope.core.BadInputException;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.program.Instruction;
import org.polarscope.core.program.MinSum;
import org.polarscope.core.program.Program;

/**
 * One frame on its way through the decoder. It keeps only its present state, and goes back by running again from the
 * start, so its memory does not grow with the program. An instance serves one thread.
 */
public final class Machine {
    private final Schedule schedule;
    private final Arithmetic arithmetic;
    private final float[] channel;
    private Memories memories;
    private ProcessingUnit unit;
    private Activity activity;

    /** Starts at step 0, with the N real channel LLRs loaded. */
    public Machine(Program program, Arithmetic arithmetic, double[] llrs) {
        program.tree().profile().machineRefusal().ifPresent(reason -> {
            throw new BadInputException(reason);
        });
        program.code().checkNotConvolved();
        schedule = new Schedule(program);
        this.arithmetic = arithmetic;
        channel = MinSum.load(llrs, program.code().n(), arithmetic);
        rewind();
    }

    public Schedule schedule() {
        return schedule;
    }

    public Program program() {
        return schedule.program();
    }

    public Arithmetic arithmetic() {
        return arithmetic;
    }

    /** Runs up to and including a step, and returns what that step did. */
    public Activity seek(int step) {
        Objects.checkIndex(step, schedule.lastStep() + 1);
        if (step < activity.step().index()) {
            rewind();
        }
        while (activity.step().index() < step) {
            Step next = schedule.step(activity.step().index() + 1);
            Instruction instruction =
                    next.instruction() < 0 ? null : program().instructions().get(next.instruction());
            activity = new Activity(next, instruction);
            if (instruction != null) {
                unit.run(instruction, program().operations().get(next.instruction()), activity);
            }
        }
        return activity;
    }

    /** A copy of every bank after the present step, from the channel RAM to the codeword RAM. */
    public Map<Bank, Signal> memories() {
        return memories.copy();
    }

    /** Runs to the end and returns the codeword RAM. */
    public byte[] finish() {
        seek(schedule.lastStep());
        return memories.codeword();
    }

    private void rewind() {
        memories = new Memories(channel);
        unit = new ProcessingUnit(
                memories, arithmetic, program().tree().profile().parallelism());
        activity = new Activity(schedule.step(0), null);
    }
}
