package org.polarscope.core.io.internal.waveforms;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.polarscope.core.code.Bits;
import org.polarscope.core.machine.Access;
import org.polarscope.core.machine.Activity;
import org.polarscope.core.machine.Machine;
import org.polarscope.core.machine.Mux;
import org.polarscope.core.machine.Signal;
import org.polarscope.core.machine.Step;
import org.polarscope.core.machine.Wire;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.program.Instruction;

/** What the datapath does in one step, as named columns. */
public final class TraceRows {
    /** The processing unit's ports, by the name that they have in every export. */
    static final List<Wire> PORTS =
            List.of(Wire.ALPHA, Wire.BETA0, Wire.BETA1, Wire.ALPHA_OUT, Wire.BETA0_OUT, Wire.BETA1_OUT);

    private TraceRows() {}

    public static Map<String, Object> row(Machine machine, int index) {
        Activity activity = machine.seek(index);
        Step step = activity.step();
        Optional<Instruction> instruction = activity.instruction();
        Map<String, Object> row = new LinkedHashMap<>();
        row.put("cycle", step.cycle());
        row.put("phase", step.phase().id());
        row.put("part", step.part() + 1);
        row.put("instruction", instruction.isPresent() ? step.instruction() : "");
        row.put("op", instruction.map(Instruction::name).orElse(""));
        row.put(
                "offset",
                instruction.<Object>map(running -> running.block().offset()).orElse(""));
        row.put(
                "length",
                instruction.<Object>map(running -> running.block().length()).orElse(""));
        for (Mux mux : Mux.ofProcessingUnit()) {
            row.put(mux.label(), activity.selection(mux).map(TraceRows::name).orElse(""));
        }
        for (Wire port : PORTS) {
            row.put(
                    name(port),
                    activity.signal(port)
                            .map(signal -> values(port, signal, machine.arithmetic()))
                            .orElse(""));
        }
        row.put("reads", accesses(activity.reads()));
        row.put("writes", accesses(activity.writes()));
        row.put("codeword", index == machine.schedule().lastStep() ? Bits.format(machine.finish()) : "");
        return row;
    }

    static String name(Wire wire) {
        return wire.name().toLowerCase(Locale.ROOT);
    }

    private static String accesses(List<Access> accesses) {
        return accesses.stream().map(Access::toString).collect(Collectors.joining(" "));
    }

    private static String values(Wire wire, Signal signal, Arithmetic arithmetic) {
        StringJoiner text = new StringJoiner(" ");
        for (int i = 0; i < signal.size(); i++) {
            float value = signal.get(i);
            if (wire.kind() != Wire.Kind.LLR) {
                text.add(Integer.toString((int) value));
            } else {
                text.add(
                        arithmetic instanceof Arithmetic.Fixed
                                ? Double.toString(arithmetic.real(value))
                                : Float.toString(value));
            }
        }
        return text.toString();
    }
}
