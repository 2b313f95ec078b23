package org.polarscope.core.io.internal.waveforms;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.polarscope.core.code.Bits;
import org.polarscope.core.machine.Activity;
import org.polarscope.core.machine.Machine;
import org.polarscope.core.machine.Mux;
import org.polarscope.core.machine.Signal;
import org.polarscope.core.machine.Wire;
import org.polarscope.core.program.Instruction;
import org.polarscope.core.tree.DecoderProfile;
import org.polarscope.core.tree.internal.nodes.Operation;

/** Declares the datapath's signals, and dumps each cycle's changes. */
public final class ValueChangeDump {
    private static final int NUMBER_BITS = 32;
    private static final int NAME_CHARACTERS = 10;

    private record DumpedSignal(String name, int bits, Function<Activity, String> value) {}

    private final Machine machine;
    private final Appendable out;
    private final List<DumpedSignal> variables = new ArrayList<>();
    private final Map<String, String> dumped = new HashMap<>();

    private ValueChangeDump(Machine machine, Appendable out) {
        this.machine = machine;
        this.out = out;
    }

    /** Moves the machine to its end. */
    public static void write(Machine machine, Appendable out) throws IOException {
        ValueChangeDump vcd = new ValueChangeDump(machine, out);
        vcd.declare();
        vcd.header();
        vcd.body();
    }

    private void declare() {
        variables.add(new DumpedSignal(
                "cycle",
                NUMBER_BITS,
                activity -> Integer.toBinaryString(activity.step().cycle())));
        variables.add(new DumpedSignal(
                "pc",
                NUMBER_BITS,
                activity -> field(activity, unused -> activity.step().instruction())));
        variables.add(new DumpedSignal(
                "op",
                NAME_CHARACTERS * Byte.SIZE,
                activity -> ascii(activity.operation()
                        .map(Operation::mnemonic)
                        .orElse(activity.step().phase().id()))));
        variables.add(new DumpedSignal(
                "offset",
                NUMBER_BITS,
                activity -> field(activity, running -> running.block().offset())));
        variables.add(new DumpedSignal(
                "length",
                NUMBER_BITS,
                activity -> field(activity, running -> running.block().length())));
        for (Mux mux : Mux.ofProcessingUnit()) {
            variables.add(new DumpedSignal(
                    mux.label(),
                    3,
                    activity -> activity.selection(mux)
                            .map(input -> Integer.toBinaryString(mux.inputs().indexOf(input)))
                            .orElse("x")));
        }
        Map<Wire, Integer> lanes = new EnumMap<>(Wire.class);
        for (int step = 0; step <= machine.schedule().lastStep(); step++) {
            Activity activity = machine.seek(step);
            for (Wire port : TraceRows.PORTS) {
                lanes.merge(
                        port,
                        activity.step().takesTime()
                                ? activity.signal(port).map(Signal::size).orElse(1)
                                : 1,
                        Math::max);
            }
        }
        lanes.forEach((port, count) -> {
            int bits = port.kind() == Wire.Kind.LLR ? LlrWords.internalBits(machine.arithmetic()) : 1;
            variables.add(new DumpedSignal(
                    TraceRows.name(port),
                    count * bits,
                    activity -> activity.signal(port)
                            .map(signal -> bus(signal, bits, count))
                            .orElse("x")));
        });
    }

    private void header() throws IOException {
        DecoderProfile profile = machine.program().tree().profile();
        out.append("$version Polarscope $end\n$comment " + machine.program().code() + " on " + profile.id() + ", P = "
                + profile.parallelism() + ", " + machine.arithmetic()
                + " $end\n$timescale 1ps $end\n$scope module decoder $end\n");
        variable("clk", 1);
        variable("done", 1);
        for (DumpedSignal variable : variables) {
            variable(variable.name, variable.bits);
        }
        variable("codeword", machine.program().code().n());
        out.append("$upscope $end\n$enddefinitions $end\n");
    }

    /** A variable's name serves as its identifier code too. */
    private void variable(String name, int bits) throws IOException {
        out.append("$var wire " + bits + " " + name + " " + name + (bits > 1 ? " [" + (bits - 1) + ":0]" : "")
                + " $end\n");
    }

    private void body() throws IOException {
        long period =
                Math.max(2, Math.round(1e6 / machine.program().tree().profile().clockMHz()));
        out.append("#0\n0clk\n0done\nbx codeword\n");
        dump(machine.seek(0));
        for (int cycle = 1; cycle <= machine.program().cycles(); cycle++) {
            out.append("#" + cycle * period + "\n1clk\n");
            dump(machine.seek(machine.schedule().stepOfCycle(cycle)));
            out.append("#" + (cycle * period + period / 2) + "\n0clk\n");
        }
        long end = (machine.program().cycles() + 1) * period;
        out.append("#" + end + "\n1done\nb").append(new StringBuilder(Bits.format(machine.finish())).reverse());
        out.append(" codeword\n#" + (end + period) + "\n");
    }

    private void dump(Activity activity) throws IOException {
        for (DumpedSignal variable : variables) {
            String value = variable.value.apply(activity);
            if (!value.equals(dumped.put(variable.name, value))) {
                out.append(variable.bits > 1 ? "b" + value + " " : value)
                        .append(variable.name)
                        .append('\n');
            }
        }
    }

    private static String field(Activity activity, ToIntFunction<Instruction> field) {
        return activity.instruction()
                .map(running -> Integer.toBinaryString(field.applyAsInt(running)))
                .orElse("x");
    }

    /** A leading x extends over the unused lanes. */
    private static String bus(Signal signal, int bits, int lanes) {
        StringBuilder digits = new StringBuilder(signal.size() < lanes ? "x" : "");
        for (int i = signal.size() - 1; i >= 0; i--) {
            digits.append(LlrWords.digits(LlrWords.encode(signal.get(i), bits), bits, 1));
        }
        return digits.toString();
    }

    private static String ascii(String text) {
        return new BigInteger(1, text.getBytes(StandardCharsets.US_ASCII)).toString(2);
    }
}
