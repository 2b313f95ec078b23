package org.polarscope.app.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.polarscope.app.text.Phrases;
import org.polarscope.core.code.Encoder;
import org.polarscope.core.link.Link;

/**
 * The bits of u that a decoder had to guess, and how it fared if the truth is known.
 *
 * @param firstWrong the first bit of u that differs from what was sent
 */
record GuessReport(List<Integer> guessed, boolean truthKnown, OptionalInt firstWrong) {
    static GuessReport of(Link link, double[] llrs, byte[] codeword, Optional<byte[]> sentPayload) {
        OptionalInt firstWrong = sentPayload.stream()
                .mapToInt(payload ->
                        Arrays.mismatch(Encoder.transform(link.codeword(payload)), Encoder.transform(codeword)))
                .filter(bit -> bit >= 0)
                .findAny();
        return new GuessReport(link.guessedBits(llrs, codeword), sentPayload.isPresent(), firstWrong);
    }

    /** Only the first wrong bit can be blamed on a guess: those after it may follow from it. */
    private boolean failedOnAGuess() {
        return firstWrong.stream().anyMatch(guessed::contains);
    }

    void addTo(ObjectNode result) {
        guessed.forEach(result.putArray("guessed")::add);
        if (truthKnown) {
            Integer wrong = firstWrong.isPresent() ? firstWrong.getAsInt() : null;
            result.put("correct", wrong == null)
                    .put("firstWrongBit", wrong)
                    .put("firstWrongGuess", failedOnAGuess() ? wrong : null);
        }
    }

    String lines() {
        String line = "guessed   "
                + (guessed.isEmpty()
                        ? "none"
                        : Phrases.join(guessed.stream().map(bit -> "u" + bit).toList(), ", ")) + "\n";
        if (!truthKnown) {
            return line;
        }
        return line + "verdict   "
                + (firstWrong.isEmpty()
                        ? "correct"
                        : "wrong, and the first wrong " + (failedOnAGuess() ? "guess" : "bit") + " is u"
                                + firstWrong.getAsInt())
                + "\n";
    }
}
