package org.polarscope.app.text;

import java.util.List;
import org.polarscope.core.framing.NrBlock;

/** What follows from a 5G block's sizes, and why. */
public final class NrWords {
    private NrWords() {}

    public static List<String> consequences(NrBlock block) {
        return List.of(message(block), length(block), mode(block), checks(block));
    }

    private static String message(NrBlock block) {
        return "K = " + block.withCrc() + ": " + Numbers.count(block.payload(), "payload bit")
                + (block.padding() > 0 ? ", padded to 12," : "") + " and " + block.crc() + ".";
    }

    private static String length(NrBlock block) {
        int n = block.n();
        String why;
        if (n == block.lengthForE()) {
            why = n >= block.transmitted()
                    ? "the first power of two that holds E"
                    : "E is at most 9/8 of it, and K/E is under 9/16";
        } else if (n > block.lengthForE()) {
            why = "the shortest that the standard has";
        } else {
            why = n == block.longest()
                    ? "the longest for " + block.channel()
                    : "the first power of two that holds 8K, since a lower rate gains little";
        }
        return "N = " + n + ": " + why + ".";
    }

    private static String mode(NrBlock block) {
        int difference = Math.abs(block.n() - block.transmitted());
        String ratio = "K/E = " + block.withCrc() + "/" + block.transmitted();
        return switch (block.matching().mode()) {
            case REPETITION ->
                difference == 0
                        ? "E = N, so every bit is sent once."
                        : "Repetition of " + Numbers.count(difference, "bit") + ": E exceeds N.";
            case PUNCTURING -> "Puncturing of " + Numbers.count(difference, "bit") + ": " + ratio + " is at most 7/16.";
            case SHORTENING -> "Shortening by " + Numbers.count(difference, "bit") + ": " + ratio + " is over 7/16.";
        };
    }

    private static String checks(NrBlock block) {
        return block.parityChecks() == 0
                ? "No parity checks: only UCI of 12 to 19 bits has them."
                : "3 parity checks, at " + Phrases.join(block.parityCheckBits(), ", ") + ": "
                        + (block.hasLightCheck()
                                ? "E − K + 3 exceeds 192, so one takes a reliable bit of low weight."
                                : "the least reliable of the bits in use.");
    }
}
