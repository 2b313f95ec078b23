package org.polarscope.core.io;

import java.io.IOException;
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

/** A frame's run as a table with a row for each step. Writing one moves the machine to its end. */
public final class Trace {
    /** The processing unit's ports, by the name that they have in every export. */
    static final List<Wire> PORTS =
            List.of(Wire.ALPHA, Wire.BETA0, Wire.BETA1, Wire.ALPHA_OUT, Wire.BETA0_OUT, Wire.BETA1_OUT);

    private Trace() {}

    /** Vectors are apart by spaces, and the last row carries the codeword. */
    public static void writeCsv(Machine machine, Appendable out) throws IOException {
        out.append(String.join(",", row(machine, 0).keySet())).append('\n');
        int last = machine.schedule().lastStep();
        for (int step = Math.min(1, last); step <= last; step++) {
            Map<String, Object> row = row(machine, step);
            // Only the name can be a user's text. A vector may well start with a minus sign.
            row.computeIfPresent("op", (unused, name) -> Csv.cell(name));
            out.append(row.values().stream().map(String::valueOf).collect(Collectors.joining(",")))
                    .append('\n');
        }
    }

    /** One step's columns, in order: whole numbers or text, and empty text where a column does not apply. */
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
            row.put(mux.label(), activity.selection(mux).map(Trace::name).orElse(""));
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
