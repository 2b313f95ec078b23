package org.polarscope.core.machine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.polarscope.core.internal.Internal;
import org.polarscope.core.program.Instruction;
import org.polarscope.core.tree.internal.nodes.Operation;
import org.polarscope.core.tree.internal.nodes.WorkedMove;

/** What the wires carry, what the multiplexers select and what the memories do in one step. */
public final class Activity {
    private final Step step;
    private final @Nullable Instruction instruction;
    private final Map<Wire, Signal> signals = new EnumMap<>(Wire.class);
    private final Map<Mux, Wire> selections = new EnumMap<>(Mux.class);
    private final List<Access> reads = new ArrayList<>(4);
    private final List<Access> writes = new ArrayList<>(2);

    private final List<WorkedMove> workings = new ArrayList<>();
    private @Nullable Operation operation;
    private @Nullable Signal gathered;

    Activity(Step step, @Nullable Instruction instruction) {
        this.step = step;
        this.instruction = instruction;
    }

    public Step step() {
        return step;
    }

    public Optional<Instruction> instruction() {
        return Optional.ofNullable(instruction);
    }

    /**
     * Empty if the wire is idle. In a word of a longer node, α holds that word's first-half LLRs and then their
     * second-half partners, and Combine's result is laid out likewise.
     */
    public Optional<Signal> signal(Wire wire) {
        return Optional.ofNullable(signals.get(wire));
    }

    /** Empty if the multiplexer's output is unused. */
    public Optional<Wire> selection(Mux mux) {
        return Optional.ofNullable(selections.get(mux));
    }

    public List<Access> reads() {
        return Collections.unmodifiableList(reads);
    }

    public List<Access> writes() {
        return Collections.unmodifiableList(writes);
    }

    @Internal
    public Optional<Operation> operation() {
        return Optional.ofNullable(operation);
    }

    /** The input so far of a block that needs all of it at once. */
    @Internal
    public Optional<Signal> gathered() {
        return Optional.ofNullable(gathered);
    }

    /** The moves of a block that has no wires of its own to show them on. */
    @Internal
    public List<WorkedMove> workings() {
        return Collections.unmodifiableList(workings);
    }

    void running(Operation running) {
        operation = running;
    }

    void gathered(float[] llrs) {
        gathered = new Signal(llrs);
    }

    void worked(WorkedMove working) {
        workings.add(working);
    }

    float[] drive(Wire wire, float... values) {
        signals.put(wire, new Signal(values));
        return values;
    }

    /** Drives one of a multiplexer's inputs and passes it through. */
    float[] select(Mux mux, Wire input, float[] values) {
        selections.put(mux, input);
        return drive(mux.output(), drive(input, values));
    }

    void read(Access access) {
        reads.add(access);
    }

    void wrote(Access access) {
        writes.add(access);
    }
}
