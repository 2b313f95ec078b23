package org.polarscope.app.model.frame;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.polarscope.app.figure.datapath.DecodedBits;
import org.polarscope.app.text.Numbers;
import org.polarscope.core.program.Instruction;

/** A frame on a decoder with one path, and how it ends. */
public record SinglePath(Decoding decoding, DecodedBits outcome) {
    public SinglePath(Decoding decoding) {
        this(decoding, decoding.newOutcome());
    }

    /** The step that makes the first wrong decision. */
    public OptionalInt firstWrongStep() {
        List<Instruction> instructions = decoding.program.instructions();
        return outcome.firstWrongBit().stream()
                .flatMap(bit -> IntStream.range(0, instructions.size())
                        .filter(i -> instructions.get(i).decides(bit)))
                .map(decoding.schedule::lastStepOf)
                .findFirst();
    }

    public String verdict() {
        boolean hasCrc = decoding.link.framing().crc().isPresent();
        OptionalInt bit = outcome.firstWrongBit();
        String crc = !hasCrc
                ? ""
                : !outcome.passesCrc()
                        ? " The CRC fails."
                        : bit.isEmpty() ? " The CRC passes." : " The CRC passes, and so misses the error.";
        if (!outcome.isSentKnown()) {
            return decoding.received.unknownNote() + outcome.guesses().note() + crc;
        }
        return (bit.isEmpty()
                        ? "This frame decodes correctly."
                        : "This frame fails at u" + bit.getAsInt() + " in cycle "
                                + decoding.schedule
                                        .step(firstWrongStep().orElseThrow())
                                        .cycle() + ": "
                                + Numbers.count(
                                        outcome.wrongDataBits(), hasCrc ? "wrong payload bit" : "wrong data bit")
                                + ".")
                + outcome.guesses().note()
                + crc
                + decoding.dataNote();
    }
}
