package org.polarscope.core.framing;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The CRCs of standards, under the names that other tools give them. Only the polynomial is taken from the standard:
 * {@link Crc} fixes the initial value and the bit order.
 */
final class KnownCrcs {
    /** Sionna's beyond our own, and then AFF3CT's, each with its leading term. A polynomial's first name is the one shown. */
    private static final String NAMES = """
            crc24a 1864CFB, crc24b 1800063,
            1-PAR 3, 4-ITU 13, 5-EPC 29, 5-ITU 35, 5-USB 25,
            6-CDMA2000-A 67, 6-CDMA2000-B 47, 6-DARC 59, 6-ITU 43, 7-MMC 89, 7-MVB E5,
            8-AUTOSAR 12F, 8-CCITT 107, 8-DALLAS 131, 8-DARC 139, 8-DVB-S2 1D5, 8-SAE-J1850 11D, 8-WCDMA 19B,
            10-ATM 633, 10-CDMA2000 7D9, 11-5G E21, 11-FLEXRAY B85, 12-CDMA2000 1F13, 12-TELECOM 180F,
            13-BBC 3CF5, 14-DARC 4805, 15-CAN C599, 15-MPT1327 E815,
            16-5G 11023, 16-ARINC 1A02B, 16-CCITT 11021, 16-CDMA2000 1C867, 16-CHAKRAVARTY 12F15, 16-DECT 10589,
            16-DNP 13D65, 16-IBM 18005, 16-OPENSAFETY-A 15935, 16-OPENSAFETY-B 1755B, 16-PROFIBUS 11DCF,
            16-T10-DIF 18BB7, 17-CAN 3685B, 21-CAN 302899,
            24-5GA 1864CFB, 24-5GB 1800063, 24-5GC 1B2B117, 24-FLEXRAY 15D6DCB, 24-LTEA 1864CFB, 24-RADIX-64 1864CFB,
            30-CDMA 6030B9C7, 32-AIXM 1814141AB, 32-CASTAGNOLI 11EDC6F41, 32-GZIP 104C11DB7, 32-KOOPMAN 132583499""";

    private static final long AFF3CT_16_5G = 0x11023;

    /** Shorter polynomials are so few that, mirrored or shifted, they match others by chance. */
    private static final int LEAST_REWRITTEN = 16;

    private static final Map<String, Crc> BY_NAME = byName();

    private KnownCrcs() {}

    private static Map<String, Crc> byName() {
        Map<String, Crc> all = new LinkedHashMap<>();
        Crc.NAMED.forEach(crc -> all.put(crc.toString(), crc));
        Pattern.compile("(\\S+) (\\p{XDigit}+)(,|$)")
                .matcher(NAMES)
                .results()
                .forEach(entry -> all.put(entry.group(1), new Crc(Long.parseLong(entry.group(2), 16))));
        return all;
    }

    /** In any case and with any punctuation. AFF3CT's names may have CRC before them. */
    static Optional<Crc> named(String name) {
        String wanted = key(name);
        return BY_NAME.entrySet().stream()
                .filter(entry -> wanted.equals(key(entry.getKey())) || wanted.equals("crc" + key(entry.getKey())))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    /** What somebody who wrote this number probably meant, as a sentence, if it is a known CRC in another notation. */
    static Optional<String> meant(long written) {
        if (written == AFF3CT_16_5G) {
            return Optional.of("That is AFF3CT's 16-5G, but the CRC16 of TS 38.212 is crc16, 0x11021.");
        }
        if (BY_NAME.values().stream().anyMatch(crc -> crc.polynomial() == written)) {
            return Optional.empty();
        }
        Map<Crc, String> guesses = new LinkedHashMap<>();
        BY_NAME.forEach((name, crc) -> notation(written, crc)
                .ifPresent(how -> guesses.putIfAbsent(
                        crc,
                        name + " (" + crc.bits() + (crc.bits() == 1 ? " bit, " : " bits, ") + Crc.hex(crc.polynomial())
                                + "), which other tools write " + how)));
        return guesses.isEmpty()
                ? Optional.empty()
                : Optional.of("You probably mean " + String.join(", or ", guesses.values()) + ".");
    }

    private static Optional<String> notation(long written, Crc crc) {
        long rest = crc.polynomial() ^ (1L << crc.bits());
        if (written == rest) {
            return Optional.of("without its leading term");
        }
        if (crc.bits() < LEAST_REWRITTEN) {
            return Optional.empty();
        }
        if (written == Long.reverse(rest) >>> (Long.SIZE - crc.bits())) {
            return Optional.of("reflected");
        }
        return written == crc.polynomial() >> 1 ? Optional.of("without its last term") : Optional.empty();
    }

    private static String key(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[\\s_/-]", "");
    }
}
