package org.polarscope.core.convolution;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.polarscope.core.BadInputException;
import org.polarscope.core.internal.Excerpt;
import org.polarscope.core.internal.Internal;

/**
 * The step from v to u in a PAC code: uᵢ = Σ cⱼ·vᵢ₋ⱼ, where v has the data at the information indices and zeros elsewhere.
 * See Arıkan, "From Sequential Decoding to Channel Polarization and Back Again".
 *
 * <p>A decoder keeps a <i>register</i> for each path. Its bit j is what the path's v so far adds to the bit of u that comes
 * j places after the next one.
 */
public final class Convolution {
    /** c = 1, so that u is v: a plain polar code. */
    public static final Convolution NONE = new Convolution(1);

    private final int taps;

    private Convolution(int taps) {
        this.taps = taps;
    }

    /**
     * Reads bits with c₀ on the left, such as {@code 1011011}, or the same bits in octal, such as {@code 133}. Octal whose
     * digits are all 0 or 1 needs the prefix {@code 0o}. Zeros after the last 1 change nothing, and are dropped.
     */
    public static Convolution parse(String text) {
        String digits = text.replaceAll("[\\s,_\\[\\]()]", "");
        String quoted = "'" + Excerpt.of(text) + "'";
        if (!digits.matches("(0[oO])?[0-7]{1,100}")) {
            throw new BadInputException(
                    "A convolution is bits such as 1011011, or octal such as 133, but is " + quoted + ".");
        }
        String written =
                digits.matches("[01]+") ? digits : new BigInteger(digits.replaceFirst("0[oO]", ""), 8).toString(2);
        if (written.startsWith("0")) {
            throw new BadInputException("The convolution " + quoted + " starts with 0. Its first bit c₀ must be 1.");
        }
        String bits = written.substring(0, written.lastIndexOf('1') + 1);
        if (bits.length() < 2 || bits.length() > Integer.SIZE) {
            throw new BadInputException("A convolution has 2 to 32 bits from its first 1 to its last, but " + quoted
                    + " has " + bits.length() + ".");
        }
        return new Convolution(
                Integer.parseUnsignedInt(new StringBuilder(bits).reverse().toString(), 2));
    }

    /** How many earlier bits of v a bit of u can depend on. */
    public int memory() {
        return Integer.SIZE - 1 - Integer.numberOfLeadingZeros(taps);
    }

    /** Bit j is cⱼ. */
    @Internal
    public int taps() {
        return taps;
    }

    /** Gives u. */
    public byte[] apply(byte[] v) {
        byte[] u = new byte[v.length];
        int register = 0;
        for (int i = 0; i < v.length; i++) {
            u[i] = (byte) ((register ^ v[i]) & 1);
            register = next(register, v[i]);
        }
        return u;
    }

    /** Gives v. */
    public byte[] undo(byte[] u) {
        byte[] v = new byte[u.length];
        int register = 0;
        for (int i = 0; i < u.length; i++) {
            v[i] = (byte) ((register ^ u[i]) & 1);
            register = next(register, v[i]);
        }
        return v;
    }

    /** {@link #undo} in place, where bit i is bit i mod 32 of word i / 32. */
    @Internal
    public void undoPacked(int[] words) {
        int register = 0;
        for (int word = 0; word < words.length && taps != 1; word++) {
            register ^= words[word];
            words[word] = 0;
            for (int i = 0; i < Integer.SIZE && register != 0; i++) {
                words[word] |= (register & 1) << i;
                register = next(register, register & 1);
            }
        }
    }

    /** The register after a run of bits of u. */
    @Internal
    public int after(int register, byte[] u) {
        int next = register;
        for (byte bit : u) {
            next = next(next, (next ^ bit) & 1);
        }
        return next;
    }

    /** The bits of u that add up to what the given bits of v do. Both are masks. */
    @Internal
    public byte[] sumOnU(byte[] onV) {
        return reversed(undo(reversed(onV)));
    }

    private int next(int register, int v) {
        return (register ^ (-v & taps)) >>> 1;
    }

    private static byte[] reversed(byte[] bits) {
        byte[] reversed = new byte[bits.length];
        for (int i = 0; i < bits.length; i++) {
            reversed[i] = bits[bits.length - 1 - i];
        }
        return reversed;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Convolution convolution && taps == convolution.taps;
    }

    @Override
    public int hashCode() {
        return taps;
    }

    /** The bits, with c₀ on the left. */
    @Override
    public String toString() {
        return new StringBuilder(Integer.toBinaryString(taps)).reverse().toString();
    }
}
