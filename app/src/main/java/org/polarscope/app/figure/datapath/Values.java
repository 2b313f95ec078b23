package org.polarscope.app.figure.datapath;

import org.polarscope.app.draw.Ink;
import org.polarscope.app.text.Numbers;
import org.polarscope.core.framing.Framing;
import org.polarscope.core.link.Link;
import org.polarscope.core.machine.Activity;
import org.polarscope.core.machine.Bank;
import org.polarscope.core.machine.Mux;
import org.polarscope.core.machine.Signal;
import org.polarscope.core.machine.Wire;
import org.polarscope.core.program.Arithmetic;

/**
 * Signals as text and as colour.
 *
 * @param unit where every bit that arrives is certain, the stored LLR of one such bit, and otherwise 0
 */
public record Values(Arithmetic arithmetic, float unit) {
    /** The magnitude at which a floating-point LLR has its full colour. */
    private static final double CERTAIN = 20;

    /** LLRs as numbers. */
    public Values(Arithmetic arithmetic) {
        this(arithmetic, 0);
    }

    public static Values on(Link link, double noise) {
        return new Values(
                link.arithmetic(),
                link.receivesCertainBits(noise) ? link.arithmetic().quantise(link.unitLlr(noise)) : 0);
    }

    /** Whether an LLR says only 0, 1 or ?, as on the erasure channel. */
    public boolean areCertain() {
        return unit > 0;
    }

    static String symbol(double llr) {
        return llr == 0 ? "?" : llr < 0 ? "1" : "0";
    }

    public String llr(float stored) {
        return areCertain() ? symbol(stored) : number(stored);
    }

    /** A path's metric or penalty. Where bits are certain, going against one of them costs 1. */
    public double cost(float stored) {
        return areCertain() ? (double) stored / unit : arithmetic.real(stored);
    }

    public String metric(float stored) {
        return areCertain() && stored < Framing.CERTAIN ? trimmed(cost(stored), 1) : number(stored);
    }

    /** Whether G is given two certain values that disagree, which only a wrong decision before it can cause. */
    public boolean conflict(float a, float b, int leftBit) {
        return areCertain() && Math.signum(a) * Math.signum(b) * (1 - 2 * leftBit) < 0;
    }

    private static String trimmed(double real, int decimals) {
        return Numbers.fixed(real, decimals).replaceFirst("\\.?0+$", "");
    }

    private String number(float stored) {
        double real = arithmetic.real(stored);
        if (Math.abs(real) >= Framing.CERTAIN) {
            return real < 0 ? "−∞" : "∞";
        }
        if (Math.abs(real) >= 1e5) {
            return Numbers.brief(real, 3);
        }
        return Numbers.fixed(
                real,
                arithmetic instanceof Arithmetic.Fixed fixed ? Math.max(1, Math.min(4, fixed.fractionBits())) : 2);
    }

    /** With no trailing zeros. */
    String brief(float stored, int decimals) {
        double real = arithmetic.real(stored);
        return areCertain() || Math.abs(real) >= 1e5 ? llr(stored) : trimmed(real, decimals);
    }

    /** At most this many values, or four times as many bits. */
    public String vector(Wire wire, Signal signal, int limit) {
        boolean bits = wire.kind() == Wire.Kind.BITS || (areCertain() && wire.kind() == Wire.Kind.LLR);
        int shown = Math.min(signal.size(), bits ? 4 * limit : limit);
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < shown; i++) {
            text.append(i == 0 || (bits && i % 8 != 0) ? "" : bits ? " " : "  ");
            text.append(wire.kind() == Wire.Kind.LLR ? llr(signal.get(i)) : String.valueOf((int) signal.get(i)));
        }
        return signal.size() == 0 ? "–" : text + (shown < signal.size() ? " …" : "");
    }

    /** The wire CUSTOM is shared by many blocks, and not only by custom leaves. */
    public static String name(Wire wire) {
        return wire == Wire.CUSTOM ? "Other leaves" : subscripted(wire.label());
    }

    /** Of a wire that is driven. */
    public static String name(Wire wire, Activity activity) {
        return wire == Wire.CUSTOM ? activity.instruction().orElseThrow().name() : subscripted(wire.label());
    }

    public String describe(Wire wire, Activity activity, int limit) {
        return activity.signal(wire)
                .map(signal -> name(wire, activity)
                        + (signal.size() > 1
                                ? ", " + signal.size()
                                        + (wire.kind() == Wire.Kind.LLR && !areCertain() ? " LLRs" : " bits")
                                : "")
                        + ": " + vector(wire, signal, limit))
                .orElse(name(wire) + ": idle");
    }

    /** Blue for 0 and orange for 1, deeper as the LLR grows, up to a depth from 0 to 1. */
    public Ink ink(float stored, double depth) {
        if (areCertain()) {
            return stored == 0 ? Ink.MIXED.tint(0.5) : (stored < 0 ? Ink.NEGATIVE : Ink.POSITIVE).tint(0.7 * depth);
        }
        double full = arithmetic instanceof Arithmetic.Fixed ? arithmetic.internalLimit() : CERTAIN;
        return (stored < 0 ? Ink.NEGATIVE : Ink.POSITIVE)
                .tint(0.1 + (depth - 0.1) * Math.min(1, Math.sqrt(Math.abs(stored) / full)));
    }

    public boolean isSaturated(Bank bank, float stored) {
        return !areCertain()
                && bank.memory().holdsLlrs()
                && Math.abs(stored)
                        >= (bank.memory() == Bank.Memory.CHANNEL
                                ? arithmetic.channelLimit()
                                : arithmetic.internalLimit());
    }

    public static String name(Mux mux) {
        return subscripted(mux.label());
    }

    /** The library's labels are also the names in waveforms, so they have plain digits, as in m2 and β0′. */
    private static String subscripted(String label) {
        return label.matches("[βm][0-9]′?")
                ? label.replace(label.charAt(1), (char) ('₀' + label.charAt(1) - '0'))
                : label;
    }
}
