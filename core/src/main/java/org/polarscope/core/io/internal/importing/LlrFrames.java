package org.polarscope.core.io.internal.importing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.polarscope.core.BadInputException;
import org.polarscope.core.framing.Framing;
import org.polarscope.core.io.internal.files.Inputs;
import org.polarscope.core.io.internal.files.JsonValue;

/** The frames of channel LLRs in a file or in pasted text. */
public final class LlrFrames {
    private static final Pattern WORD = Pattern.compile("(?<![\\d.])\\p{L}");

    private final List<double[]> frames;
    private final LlrCounts counts;
    private final boolean recovered;
    private final String layout;
    private final Optional<String> doubt;

    /** @param layout how several frames lie in the file, such as "a row each" */
    LlrFrames(List<double[]> frames, LlrCounts counts, String layout, Optional<String> doubt) {
        this.frames = frames;
        this.counts = counts;
        this.layout = layout;
        this.doubt = doubt;
        recovered = frames.get(0).length == counts.recovered();
    }

    public static LlrFrames read(Path file, LlrCounts counts) {
        byte[] bytes = Inputs.bytes(file);
        return Inputs.naming(
                file.toString(),
                () -> Dialects.binary(bytes, Contents.withLargeMatrices())
                        .map(arrays -> LlrArrays.choose(arrays, counts))
                        .orElseGet(() -> parse(Inputs.text(bytes), counts)));
    }

    public static LlrFrames parse(String text, LlrCounts counts) {
        Optional<Contents> stated = LlrArrays.fromTestVector(text).or(() -> LlrTable.read(text));
        if (stated.isPresent()) {
            return LlrArrays.choose(stated.get(), counts);
        }
        List<BadInputException> faults = new ArrayList<>();
        for (int size : counts.sizes()) {
            try {
                double[] llrs = LlrList.read(text, size, counts);
                return new LlrFrames(List.of(llrs), counts, "", rowNumbers(llrs));
            } catch (BadInputException fault) {
                faults.add(fault);
            }
        }
        return amidOtherThings(text, counts, faults.get(0));
    }

    /**
     * Looks for LLRs among other contents. If the text has only numbers, or none, the plain list's error is reported
     * instead.
     */
    private static LlrFrames amidOtherThings(String text, LlrCounts counts, BadInputException fault) {
        Contents contents;
        try {
            contents = Dialects.isJson(text) ? Dialects.json(JsonValue.parse(text)) : Dialects.text(text, "");
        } catch (BadInputException another) {
            throw String.valueOf(another.getMessage()).contains("limit") ? another : fault;
        }
        if (!contents.columns().isEmpty() && WORD.matcher(text).find()) {
            return LlrArrays.choose(contents, counts);
        }
        boolean numbered = contents.columns().stream()
                .anyMatch(column -> column.rows()
                        .filter(rows -> rows.height == column.size())
                        .isPresent());
        return LlrArrays.find(contents, counts)
                .filter(found -> found.count() > 1 || numbered)
                .orElseThrow(() -> fault);
    }

    private static Optional<String> rowNumbers(double[] llrs) {
        double[] everyOther = IntStream.range(0, llrs.length / 2)
                .mapToDouble(pair -> llrs[2 * pair])
                .toArray();
        if (llrs.length < 8) {
            return Optional.empty();
        }
        if (ArrayColumns.counts(llrs)) {
            return Optional.of("The LLRs count upwards, so they may be row numbers.");
        }
        return ArrayColumns.counts(everyOther)
                ? Optional.of("Every other LLR counts upwards, so they may be the row numbers of a shorter frame.")
                : Optional.empty();
    }

    public int count() {
        return frames.size();
    }

    /** Whether they are the N that come after rate recovery, where others would be the E that were sent. */
    public boolean isRecovered() {
        return recovered;
    }

    /** Why these may not be the numbers that were meant, as a sentence. */
    public Optional<String> doubt(long index, Framing framing) {
        double[] llrs = frame(index);
        boolean bits = llrs.length >= 8
                && Arrays.stream(llrs).allMatch(llr -> llr == 0 || Math.abs(llr) == 1)
                && Arrays.stream(llrs).distinct().count() == 2
                && Arrays.stream(llrs).anyMatch(llr -> llr == 0);
        return doubt.or(() -> Optional.of("Every value is 0 or 1, so they may be bits and not LLRs.")
                        .filter(unused -> bits))
                .or(
                        () -> IntStream.range(0, recovered ? llrs.length : 0)
                                .filter(bit -> framing.isShortened(bit) && llrs[bit] <= 0)
                                .boxed()
                                .findFirst()
                                .map(
                                        bit -> "Bit " + bit
                                                + " is shortened, so after rate recovery its LLR should be large and favour 0, but it does not."));
    }

    /** Such as "3 frames of 8 LLRs, a row each". */
    @Override
    public String toString() {
        return count() + (count() == 1 ? " frame of " : " frames of ") + frames.get(0).length + " LLRs"
                + (count() == 1 ? "" : ", " + layout);
    }

    /** 0 if there is one frame. With several it throws, and the message ends with the given advice. */
    public int onlyIndex(String remedy) {
        if (count() > 1) {
            throw new BadInputException("There are " + this + ". " + remedy);
        }
        return 0;
    }

    /** As the file has them. After rate recovery, an infinite LLR marks a shortened bit. */
    public double[] frame(long index) {
        if (index < 0 || index >= count()) {
            throw new BadInputException(
                    "There is no frame " + index + ": the LLRs are " + this + ", and frames are numbered from 0.");
        }
        double[] llrs = frames.get((int) index).clone();
        for (int bit = 0; bit < llrs.length; bit++) {
            if (recovered && Double.isInfinite(llrs[bit])) {
                llrs[bit] = Math.copySign(Framing.CERTAIN, llrs[bit]);
            } else if (!Double.isFinite(llrs[bit])) {
                throw new BadInputException(
                        "The LLR of bit " + bit + " is " + llrs[bit] + ", but must be a finite number.");
            }
        }
        return llrs;
    }

    /** For a file in which positive means 1. */
    public LlrFrames negated() {
        return new LlrFrames(
                frames.stream()
                        .map(llrs -> Arrays.stream(llrs).map(llr -> 0 - llr).toArray())
                        .toList(),
                counts,
                layout,
                doubt);
    }

    /** The N that a decoder starts from. */
    public double[] received(long index, Framing framing) {
        return recovered ? frame(index) : framing.receive(frame(index));
    }
}
