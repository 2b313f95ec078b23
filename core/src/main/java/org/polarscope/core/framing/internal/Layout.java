package org.polarscope.core.framing.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.polarscope.core.BadInputException;
import org.polarscope.core.code.Encoder;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.framing.Framing;
import org.polarscope.core.framing.NrBlock;
import org.polarscope.core.framing.NrChannel;
import org.polarscope.core.framing.Role;
import org.polarscope.core.framing.Stage;

/** A framing on one code: where each bit of the message goes, and how words are made and checked. */
public final class Layout {
    /** A parity check sums the earlier message bits whose index is its own modulo this. */
    public static final int CHECK_PERIOD = 5;

    private final Framing framing;
    private final PolarCode code;
    private final int payload;

    /** By position in the interleaved message: its place in the message. */
    private final int[] order;

    /** By bit of the message, which is the payload, any padding and the CRC: its position in the code. */
    private final int[] positions;

    private final List<Integer> parityChecks;
    private final Role[] roles;

    public Layout(Framing framing, PolarCode code) {
        this.framing = framing;
        this.code = code;
        payload = framing.payloadBits(code);
        parityChecks =
                framing.parityChecks().stream().filter(code::isInformation).toList();
        int[] free = Arrays.stream(code.information())
                .filter(bit -> !parityChecks.contains(bit))
                .toArray();
        order = framing.inputOrder(free.length);
        positions = new int[free.length];
        roles = new Role[code.n()];
        Arrays.setAll(
                roles,
                bit -> framing.isShortened(bit)
                        ? Role.SHORTENED
                        : framing.matching().filter(sent -> sent.freezes(bit)).isPresent()
                                ? Role.PUNCTURED
                                : Role.FROZEN);
        for (int i = 0; i < free.length; i++) {
            positions[order[i]] = free[i];
            roles[free[i]] = order[i] < payload
                    ? Role.PAYLOAD
                    : order[i] < payload + framing.padding() ? Role.PADDING : Role.CRC;
        }
        parityChecks.forEach(bit -> roles[bit] = Role.PARITY_CHECK);
    }

    public Role role(int bit) {
        return roles[bit];
    }

    /** In the payload's order. They are positions of u, or of v in a PAC code, unless the framing is systematic. */
    public int[] payloadPositions() {
        return Arrays.copyOf(positions, payload);
    }

    public List<Integer> parityChecks() {
        return parityChecks;
    }

    public void checkPayload(byte[] bits) {
        if (framing.equals(Framing.BARE)) {
            Encoder.checkLength(code, bits);
        } else if (bits.length != payload) {
            throw new BadInputException(
                    "The code carries " + payload + " payload bits, but " + bits.length + " were given.");
        }
    }

    public byte[] encode(byte[] bits) {
        checkPayload(bits);
        return codeword(attach(Arrays.copyOf(bits, payload + framing.padding())));
    }

    public byte[] payload(byte[] codeword) {
        return Arrays.copyOf(message(codeword), payload);
    }

    /** Whether the CRC holds. True if there is none. */
    public boolean passes(byte[] codeword) {
        if (framing.crc().isEmpty()) {
            return true;
        }
        byte[] message = message(codeword);
        return Arrays.equals(attach(Arrays.copyOf(message, payload + framing.padding())), message);
    }

    /** The valid word that has this codeword's payload, and so is uniformly random if the codeword is. */
    public byte[] mended(byte[] codeword) {
        return framing.crc().isEmpty() ? codeword : encode(payload(codeword));
    }

    /** Every step from the payload to the bits that are sent. */
    public List<Stage> stages(byte[] bits) {
        byte[] codeword = encode(bits);
        List<Stage> stages = new ArrayList<>(List.of(Stage.extending("payload", "Payload", bits, 0)));
        if (framing.crc().isPresent()) {
            stages.add(Stage.extending("withCrc", "CRC", message(codeword), payload));
        }
        if (framing.interleavesInput()) {
            stages.add(Stage.reading(stages, "interleaved", "Input interleaver", order));
        }
        int[] placed = new int[code.n()];
        Arrays.fill(placed, -1);
        IntStream.range(0, order.length).forEach(i -> placed[positions[order[i]]] = i);
        if (framing.isSystematic()) {
            stages.add(new Stage("codeword", "Codeword", codeword, placed));
        } else if (framing.isConvolved()) {
            stages.add(new Stage("v", "v", beforeConvolution(codeword), placed));
            stages.add(Stage.extending("u", "u", Encoder.transform(codeword), 0));
            stages.add(Stage.extending("codeword", "Codeword", codeword, 0));
        } else {
            stages.add(new Stage("u", "u", Encoder.transform(codeword), placed));
            stages.add(Stage.extending("codeword", "Codeword", codeword, 0));
        }
        framing.matching().ifPresent(sent -> sent.extend(stages));
        return stages;
    }

    /** The CRC as parity checks on the codeword, for the engine. */
    public List<Check> checks() {
        int covered = payload + framing.padding();
        byte[] constant = attach(new byte[covered]);
        List<Check> checks = new ArrayList<>();
        for (int j = 0; j < framing.crcBits(); j++) {
            byte[] taps = new byte[code.n()];
            taps[positions[covered + j]] = 1;
            long register = 0;
            for (int i = covered - 1; i >= 0; i--) {
                register = framing.crc().orElseThrow().next(register, i == covered - 1 ? 1 : 0);
                taps[positions[i]] = (byte) ((register >> (framing.crcBits() - 1 - j)) & 1);
            }
            checks.add(check(taps, constant[covered + j], codeword(single(positions.length, covered + j))));
        }
        return checks;
    }

    /** What else a sent word obeys: its padding is 0, and its parity checks hold. No decoder picks a word by these. */
    public List<Check> constraints() {
        List<Check> checks = new ArrayList<>();
        for (int i = payload; i < payload + framing.padding(); i++) {
            checks.add(check(
                    single(code.n(), positions[i]),
                    0,
                    codeword(framing.crc().orElseThrow().append(single(payload + framing.padding(), i)))));
        }
        for (int bit : parityChecks) {
            byte[] taps = summedBy(bit);
            taps[bit] = 1;
            checks.add(check(taps, 0, Encoder.transform(single(code.n(), bit))));
        }
        return checks;
    }

    /** Whether an information bit of u is padding, or a parity check that adds no bits. */
    public boolean isAlwaysZero(int bit) {
        return roles[bit] == Role.PADDING
                || (roles[bit] == Role.PARITY_CHECK && Arrays.equals(summedBy(bit), new byte[code.n()]));
    }

    /** The bits of u that a parity check adds, as a mask. */
    public byte[] summedBy(int check) {
        byte[] taps = new byte[code.n()];
        for (int bit : positions) {
            taps[bit] = (byte) (bit < check && (check - bit) % CHECK_PERIOD == 0 ? 1 : 0);
        }
        return taps;
    }

    private Check check(byte[] taps, int sum, byte[] repair) {
        return new Check(
                framing.isSystematic()
                        ? taps
                        : Check.onCodeword(framing.convolution().sumOnU(taps)),
                sum,
                repair);
    }

    /** A DCI's CRC is computed as if 24 ones came first, and has the RNTI added to its end. */
    private byte[] attach(byte[] padded) {
        Optional<NrBlock> dci = framing.nr().filter(block -> block.channel() == NrChannel.DCI);
        int lead = dci.isPresent() ? framing.crcBits() : 0;
        byte[] led = new byte[lead + padded.length];
        Arrays.fill(led, 0, lead, (byte) 1);
        System.arraycopy(padded, 0, led, lead, padded.length);
        byte[] whole = framing.crc().map(crc -> crc.append(led)).orElse(led);
        for (int rnti = dci.map(NrBlock::rnti).orElse(0), i = whole.length - 1; rnti != 0; rnti >>= 1, i--) {
            whole[i] ^= (byte) (rnti & 1);
        }
        return Arrays.copyOfRange(whole, lead, whole.length);
    }

    private byte[] codeword(byte[] message) {
        byte[] placed = new byte[code.n()];
        IntStream.range(0, message.length).forEach(i -> placed[positions[i]] = message[i]);
        for (int check : parityChecks) {
            byte[] taps = summedBy(check);
            IntStream.range(0, check).forEach(bit -> placed[check] ^= (byte) (placed[bit] & taps[bit]));
        }
        byte[] data = Encoder.extract(code, placed);
        return framing.isSystematic()
                ? Encoder.systematic(code, data)
                : Encoder.transform(framing.convolution().apply(Encoder.spread(code, data)));
    }

    private byte[] message(byte[] codeword) {
        return Stage.pick(framing.isSystematic() ? codeword : beforeConvolution(codeword), positions);
    }

    /** v, which is u if there is no convolution. */
    private byte[] beforeConvolution(byte[] codeword) {
        return framing.convolution().undo(Encoder.transform(codeword));
    }

    private static byte[] single(int length, int one) {
        byte[] bits = new byte[length];
        bits[one] = 1;
        return bits;
    }
}
