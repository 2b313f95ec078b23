package org.polarscope.core.framing;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.polarscope.core.BadInputException;
import org.polarscope.core.internal.Excerpt;
import org.polarscope.core.internal.Internal;

/**
 * A cyclic redundancy check. The register starts at 0, the first bit is the highest power, and the remainder is appended.
 *
 * @param polynomial with its leading term
 */
public record Crc(long polynomial) {
    private static final int MAX_BITS = 32;

    public static final Crc CRC6 = new Crc(0x61);
    public static final Crc CRC11 = new Crc(0xE21);
    public static final Crc CRC16 = new Crc(0x11021);
    public static final Crc CRC24C = new Crc(0x1B2B117);
    public static final List<Crc> NAMED = List.of(CRC6, new Crc(0x1D5), CRC11, CRC16, CRC24C, new Crc(0x104C11DB7L));

    public Crc {
        String written = hex(polynomial);
        if (polynomial < 2 || polynomial >> MAX_BITS > 1) {
            throw new BadInputException("A CRC has 1 to " + MAX_BITS
                    + " bits, so its polynomial, with the leading term, is from 0x3 to 0x1FFFFFFFF, but it is "
                    + written + ".");
        }
        if (polynomial % 2 == 0) {
            throw new BadInputException("A CRC's polynomial ends in the term 1, so it is odd, but it is " + written
                    + ". "
                    + KnownCrcs.meant(polynomial).orElse("Write both the leading and the last term, as in 0x11021."));
        }
    }

    /** A name of ours, AFF3CT's or Sionna's, or a polynomial in hexadecimal. */
    public static Crc parse(String text) {
        String given = text.strip();
        Matcher digits = Pattern.compile("0[xX]0*(\\p{XDigit}+)").matcher(given);
        if (digits.matches()) {
            if (digits.group(1).length() > 15) {
                throw new BadInputException("A CRC has at most " + MAX_BITS + " bits, but this polynomial has "
                        + digits.group(1).length() + " hexadecimal digits.");
            }
            return new Crc(Long.parseLong(digits.group(1), 16));
        }
        return KnownCrcs.named(given)
                .orElseThrow(() -> new BadInputException(
                        "A CRC is one of " + NAMED.stream().map(Crc::toString).collect(Collectors.joining(", "))
                                + ", a name from AFF3CT or Sionna, such as 32-GZIP or CRC24A, or a polynomial with its leading term, such as 0x11021, but is '"
                                + Excerpt.of(given) + "'."));
    }

    /** A warning, if the polynomial looks like a well-known one in another notation. */
    @Internal
    public Optional<String> doubt() {
        return KnownCrcs.meant(polynomial)
                .map(meant -> "The CRC " + this + " is read with its leading term, so it has " + bits()
                        + (bits() == 1 ? " bit. " : " bits. ") + meant);
    }

    static String hex(long polynomial) {
        return "0x" + Long.toHexString(polynomial).toUpperCase(Locale.ROOT);
    }

    public int bits() {
        return Long.SIZE - 1 - Long.numberOfLeadingZeros(polynomial);
    }

    /** The register after one more bit. */
    @Internal
    public long next(long register, int bit) {
        long shifted = (register << 1) ^ ((long) bit << bits());
        return shifted >> bits() == 0 ? shifted : shifted ^ polynomial;
    }

    public byte[] append(byte[] payload) {
        long register = 0;
        for (byte bit : payload) {
            register = next(register, bit);
        }
        byte[] whole = Arrays.copyOf(payload, payload.length + bits());
        for (int i = 0; i < bits(); i++) {
            whole[payload.length + i] = (byte) ((register >> (bits() - 1 - i)) & 1);
        }
        return whole;
    }

    @Override
    public String toString() {
        return NAMED.contains(this) ? "crc" + bits() + (equals(CRC24C) ? "c" : "") : hex(polynomial);
    }
}
