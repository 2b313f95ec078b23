package org.polarscope.core.program;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.polarscope.core.BadInputException;

/**
 * How LLRs are represented. Both kinds are carried in floats: a fixed-point value is a whole number of steps of
 * 2^−Qf, which a float holds exactly.
 */
public sealed interface Arithmetic {
    Arithmetic FLOAT = new Floating();

    /** The paper's 6.5.1. */
    Fixed FIXED = new Fixed(6, 5, 1);

    /** A real channel LLR as the decoder stores it. */
    float quantise(double llr);

    /** The real LLR that a stored value stands for. */
    double real(float stored);

    /** The largest stored magnitude of a channel LLR. */
    float channelLimit();

    /** The magnitude at which G saturates. */
    float internalLimit();

    /** Reads {@code float} or {@code Qi.Qc.Qf}. */
    static Arithmetic parse(String text) {
        if (text.strip().equalsIgnoreCase("float")) {
            return FLOAT;
        }
        Matcher parts = Pattern.compile("(\\d{1,3})\\.(\\d{1,3})\\.(\\d{1,3})").matcher(text.strip());
        if (!parts.matches()) {
            throw new BadInputException("A quantization is 'float' or Qi.Qc.Qf, such as 6.5.1, but is '" + text + "'.");
        }
        return new Fixed(
                Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)), Integer.parseInt(parts.group(3)));
    }

    /** IEEE 754 single precision. */
    record Floating() implements Arithmetic {
        /** Keeps the sign of an LLR that is too small for a float. */
        @Override
        public float quantise(double llr) {
            return llr == 0
                    ? 0
                    : (float) Math.copySign(Math.min(Math.max(Math.abs(llr), Float.MIN_NORMAL), channelLimit()), llr);
        }

        @Override
        public double real(float stored) {
            return stored;
        }

        /** Small enough that the sum of a whole frame stays finite. */
        @Override
        public float channelLimit() {
            return 1e30f;
        }

        @Override
        public float internalLimit() {
            return Float.MAX_VALUE;
        }

        @Override
        public String toString() {
            return "float";
        }
    }

    /** Qi internal bits and Qc channel bits, of which Qf are fractional. Ranges are symmetric. */
    record Fixed(int internalBits, int channelBits, int fractionBits) implements Arithmetic {
        private static final int MAX_BITS = 16;

        public Fixed {
            String name = "Quantization " + internalBits + "." + channelBits + "." + fractionBits + " is impossible: ";
            if (channelBits < 2) {
                throw new BadInputException(name + "channel LLRs need at least 2 bits (Qc).");
            }
            if (internalBits < channelBits) {
                throw new BadInputException(
                        name + "internal LLRs (Qi) need at least as many bits as channel LLRs (Qc).");
            }
            if (internalBits > MAX_BITS) {
                throw new BadInputException(name + "internal LLRs (Qi) have at most " + MAX_BITS + " bits.");
            }
            if (fractionBits < 0 || fractionBits >= channelBits) {
                throw new BadInputException(
                        name + "the fractional bits (Qf) must leave a sign bit in the Qc channel bits.");
            }
        }

        /** Rounds half to even, then clamps. Adding 0 turns −0 into +0. */
        @Override
        public float quantise(double llr) {
            double limit = channelLimit();
            return (float) Math.max(-limit, Math.min(limit, Math.rint(llr * (1 << fractionBits)))) + 0f;
        }

        @Override
        public double real(float stored) {
            return (double) stored / (1 << fractionBits);
        }

        @Override
        public float channelLimit() {
            return (1 << (channelBits - 1)) - 1;
        }

        @Override
        public float internalLimit() {
            return (1 << (internalBits - 1)) - 1;
        }

        @Override
        public String toString() {
            return internalBits + "." + channelBits + "." + fractionBits;
        }
    }
}
