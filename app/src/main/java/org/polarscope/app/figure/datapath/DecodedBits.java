package org.polarscope.app.figure.datapath;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.polarscope.app.draw.Box;
import org.polarscope.app.draw.Ink;
import org.polarscope.app.draw.Style;
import org.polarscope.app.draw.Surface;
import org.polarscope.core.code.Encoder;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.framing.Framing;
import org.polarscope.core.link.Link;
import org.polarscope.core.machine.Bank;
import org.polarscope.core.machine.Signal;

/** What was sent, if that is known, and what the decoder will make of it. */
public final class DecodedBits {
    private static final List<String> ROWS = List.of("u sent", "decided", "x sent", "decoded");

    private final PolarCode code;
    private final Framing framing;
    private final boolean sentKnown;

    /** In the order of {@link #ROWS}. */
    private final List<byte[]> rows;

    private final Guesses guesses;

    public DecodedBits(ReceivedFrame frame, byte[] decoded) {
        framing = frame.link().framing();
        code = frame.link().code();
        Optional<byte[]> sent = frame.sent();
        guesses = Guesses.of(frame, () -> decoded);
        sentKnown = sent.isPresent();
        rows = List.of(
                Encoder.transform(sent.orElse(decoded)),
                Encoder.transform(decoded),
                sent.orElse(decoded).clone(),
                decoded.clone());
    }

    public Guesses guesses() {
        return guesses;
    }

    public boolean isSentKnown() {
        return sentKnown;
    }

    /** The first bit of u that is decided wrongly. */
    public OptionalInt firstWrongBit() {
        int bit = Arrays.mismatch(rows.get(0), rows.get(1));
        return bit < 0 ? OptionalInt.empty() : OptionalInt.of(bit);
    }

    /** Of the payload. */
    public long wrongDataBits() {
        byte[] sent = Link.of(code).withFraming(framing).payload(rows.get(2));
        byte[] decoded = Link.of(code).withFraming(framing).payload(rows.get(3));
        return IntStream.range(0, sent.length)
                .filter(bit -> sent[bit] != decoded[bit])
                .count();
    }

    public boolean passesCrc() {
        return Link.of(code).withFraming(framing).passesCrc(rows.get(3));
    }

    /** Decisions appear as the decoder makes them, wrong ones are red, and guesses are ringed. */
    public void draw(Surface surface, Box box, MachineState moment) {
        double em = surface.em();
        int known = moment.decidedBits();
        Signal codeword = Objects.requireNonNull(moment.memories()
                .get(new Bank(Bank.Memory.CODEWORD, code.block().stage())));
        boolean finished = moment.step().index() == moment.schedule().lastStep();
        for (int row = 0; row < rows.size(); row++) {
            Box strip = strip(box, em, row);
            byte[] bits = rows.get(row);
            byte[] truth = rows.get(row & 2);
            IntPredicate shown = switch (row) {
                case 1 -> bit -> bit < known;
                case 3 -> bit -> finished || !Float.isNaN(codeword.get(bit));
                default -> bit -> sentKnown;
            };
            surface.text(surface.type(Ink.MUTED).right(), ROWS.get(row), strip.x() - 0.4 * em, strip.centreY());
            surface.rect(Style.filled(Ink.GRID), strip, 0);
            IntPredicate guessed = row == 1 ? guesses::has : bit -> false;
            CellStrip.draw(
                    surface,
                    strip,
                    bits.length,
                    bit -> (bits[bit] ^ truth[bit]) + (guessed.test(bit) ? 2 : 0),
                    (cell, bit) -> {
                        if (shown.test(bit)) {
                            boolean wrong = bits[bit] != truth[bit];
                            boolean digits = cell.width() >= 0.65 * em;
                            surface.rect(
                                    Style.filled(
                                            wrong
                                                    ? Ink.DANGER
                                                    : Ink.MUTED.tint(bits[bit] == 1 ? (digits ? 0.4 : 0.7) : 0.2)),
                                    cell,
                                    0);
                            if (digits) {
                                surface.text(
                                        surface.type(wrong ? Ink.PAPER : Ink.TEXT)
                                                .centred(),
                                        String.valueOf(bits[bit]),
                                        cell.centreX(),
                                        cell.centreY());
                            }
                            if (guessed.test(bit)) {
                                surface.circle(
                                        Style.line(Ink.TEXT, 1.3 * surface.hairline()),
                                        cell.centreX(),
                                        cell.centreY(),
                                        (digits ? 0.55 : 0.25) * cell.height());
                            }
                        }
                    });
        }
    }

    public String describe(Box box, double em, double x) {
        int bit = CellStrip.indexAt(strip(box, em, 0), code.n(), x);
        return "Bit " + bit + (code.isInformation(bit) ? ", information" : ", frozen")
                + (guesses.has(bit) ? ", guessed" : "") + "\n"
                + IntStream.range(0, rows.size())
                        .filter(row -> sentKnown || row % 2 == 1)
                        .mapToObj(row -> ROWS.get(row) + " " + rows.get(row)[bit])
                        .collect(Collectors.joining(", "));
    }

    private static Box strip(Box box, double em, int row) {
        double height = (box.height() - 0.3 * em) / ROWS.size();
        return new Box(
                box.x() + 4.7 * em,
                box.y() + row * height + (row >= 2 ? 0.3 * em : 0),
                Math.max(1, box.width() - 4.7 * em),
                height - 1);
    }
}
