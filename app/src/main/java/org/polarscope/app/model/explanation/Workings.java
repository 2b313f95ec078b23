package org.polarscope.app.model.explanation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.polarscope.app.figure.datapath.MachineState;
import org.polarscope.app.figure.datapath.Values;
import org.polarscope.app.text.Numbers;
import org.polarscope.core.machine.Activity;
import org.polarscope.core.machine.Mux;
import org.polarscope.core.machine.Signal;
import org.polarscope.core.machine.Wire;
import org.polarscope.core.program.MinSum;

/** The first few lanes of each block that is at work, written out. */
final class Workings {
    private static final int SHOWN_VALUES = 4;

    private final Activity activity;
    private final Values values;
    private final float limit;
    private final List<String> lines = new ArrayList<>();

    Workings(MachineState moment) {
        activity = moment.activity();
        values = moment.values();
        limit = moment.arithmetic().internalLimit();
    }

    List<String> lines() {
        int lanes = values.areCertain() || has(Wire.ALPHA_OUT) ? SHOWN_VALUES : 1;
        activity.signal(Wire.F)
                .ifPresent(f -> pairs(f, lanes, (i, pair) -> "F(" + pair + ") = " + values.llr(f.get(i))));
        activity.signal(Wire.G)
                .ifPresent(g -> pairs(
                        g,
                        lanes,
                        (i, pair) -> "G(" + pair + ", β = "
                                + (int) signal(Wire.M0).get(i) + ") = " + values.llr(g.get(i)) + remarkOnG(i)));
        if (has(Wire.INNER_IN)) {
            lines.add("F = " + text(Wire.INNER_F));
        }
        if (has(Wire.REP_SUM)) {
            float sum = signal(Wire.REP_SUM).get(0);
            lines.add(
                    values.areCertain()
                            ? ErasureRules.repetition(
                                    values,
                                    boxed(
                                            has(Wire.INNER_IN)
                                                    ? signal(Wire.INNER_F)
                                                    : activity.gathered().orElseThrow()),
                                    MinSum.decide(sum))
                            : (has(Wire.INNER_IN) ? "Their sum" : "Sum of " + gathered()) + " = " + values.llr(sum)
                                    + ", so Rep = " + MinSum.decide(sum));
        }
        activity.selection(Mux.INNER)
                .ifPresent(chosen -> lines.add("G = " + text(chosen == Wire.INNER_BITS0 ? Wire.INNER_G0 : Wire.INNER_G1)
                        + " → " + text(chosen)));
        decision(Wire.DIRECT_SIGN, "Sign", Wire.ALPHA);
        decision(Wire.SIGN, "Sign", Wire.G);
        zeroOne(Wire.ZERO_ONE);
        zeroOne(Wire.G_ZERO_ONE);
        lines.addAll(new RuleWorkings(values).lines(activity.workings()));
        if (has(Wire.SPC_PARITY)) {
            int weakest = (int) signal(Wire.SPC_WEAKEST).get(0);
            lines.add(
                    values.areCertain()
                            ? "SPC of " + ErasureRules.parityCheck(values, boxed(signal(Wire.SPC_IN)))
                            : "Signs " + text(Wire.SPC_SIGNS)
                                    + (signal(Wire.SPC_PARITY).get(0) == 0
                                            ? " have even parity: keep them"
                                            : " have odd parity: flip position " + weakest + ", the weakest at "
                                                    + values.llr(
                                                            signal(Wire.SPC_IN).get(weakest))));
        }
        if (has(Wire.COMBINE)) {
            lines.add("Combine(" + text(Wire.M0, 2) + ", " + text(Wire.M3, 2) + ") = " + text(Wire.COMBINE));
        } else if (has(Wire.BETA0_OUT)) {
            lines.add("β = " + text(Wire.BETA0_OUT));
        }
        if (lines.isEmpty()) {
            activity.gathered()
                    .ifPresent(held -> lines.add("Holds "
                            + Numbers.count(held.size(), values.areCertain() ? "value" : "LLR") + ": " + gathered()));
        }
        return lines;
    }

    /** The input of a block, of which α may be only the last word. */
    private String gathered() {
        return values.vector(Wire.ALPHA, activity.gathered().orElseThrow(), SHOWN_VALUES);
    }

    private void pairs(Signal out, int lanes, BiFunction<Integer, String, String> line) {
        Signal in = signal(Wire.ALPHA);
        for (int i = 0; i < Math.min(lanes, out.size()); i++) {
            lines.add(line.apply(i, "a = " + values.llr(in.get(i)) + ", b = " + values.llr(in.get(i + out.size()))));
        }
        if (out.size() > lanes) {
            int last = lines.size() - 1;
            if (lanes == 1) {
                lines.set(last, lines.get(last) + " …");
            } else {
                lines.add("… and " + Numbers.count(out.size() - lanes, "more pair"));
            }
        }
    }

    private String remarkOnG(int lane) {
        Signal in = signal(Wire.ALPHA);
        float a = in.get(lane);
        float b = in.get(lane + in.size() / 2);
        int bit = (int) signal(Wire.M0).get(lane);
        if (values.areCertain()) {
            return values.conflict(a, b, bit) ? ErasureRules.IN_CONFLICT : "";
        }
        return Math.abs(MinSum.g(a, b, bit, Float.MAX_VALUE)) > limit ? ", saturated" : "";
    }

    private static List<Float> boxed(Signal signal) {
        return IntStream.range(0, signal.size()).mapToObj(signal::get).toList();
    }

    private void decision(Wire output, String name, Wire input) {
        if (has(output)) {
            lines.add(name + "(" + text(input) + ") = "
                    + (values.areCertain()
                            ? text(output) + ErasureRules.guesses(boxed(signal(input)))
                            : text(output, 1)));
        }
    }

    private void zeroOne(Wire output) {
        for (int i = 0; has(output) && i < 2; i++) {
            Signal in = activity.gathered().orElseThrow();
            lines.add(
                    values.areCertain()
                            ? ErasureRules.repetition(values, List.of(in.get(i), in.get(i + 2)), (int)
                                    signal(output).get(i))
                            : "Sign(" + values.llr(in.get(i)) + " + " + values.llr(in.get(i + 2)) + ") = "
                                    + (int) signal(output).get(i));
        }
    }

    private boolean has(Wire wire) {
        return activity.signal(wire).isPresent();
    }

    private Signal signal(Wire wire) {
        return activity.signal(wire).orElseThrow();
    }

    private String text(Wire wire) {
        return text(wire, SHOWN_VALUES);
    }

    private String text(Wire wire, int count) {
        return values.vector(wire, signal(wire), count);
    }
}
