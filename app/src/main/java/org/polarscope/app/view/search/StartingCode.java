package org.polarscope.app.view.search;

import java.util.Comparator;
import java.util.Set;
import java.util.stream.IntStream;
import org.polarscope.core.BadInputException;
import org.polarscope.core.code.Edit;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.construction.ErrorProbabilities;
import org.polarscope.core.io.CodeDocument;

/** Where a search starts. A k that differs from the baseline's is usually a swap half made, and no new rate. */
public final class StartingCode {
    private StartingCode() {}

    /** The k at which the code has the baseline's payload, unless the baseline has none. */
    public static int k(CodeDocument document) {
        PolarCode code = document.code();
        return document.baseline().k() == 0
                ? code.k()
                : code.k() + document.link().payloadChange(Edit.between(code, document.baseline()));
    }

    /** The document's code, brought to that k by taking back unlocked edits first, and then by the borderline bits. */
    public static PolarCode of(CodeDocument document, Set<Integer> locked) {
        PolarCode code = document.code();
        int surplus = code.k() - k(document);
        if (surplus == 0) {
            return code;
        }
        boolean freezing = surplus > 0;
        ErrorProbabilities probabilities = document.link()
                .estimatedErrorProbabilities(document.designOrTypical().sigma());
        int[] bits = IntStream.range(0, code.n())
                .filter(bit -> code.isInformation(bit) == freezing && !locked.contains(bit))
                .filter(bit -> !document.link().framing().parityChecks().contains(bit) && !probabilities.isBarred(bit))
                .boxed()
                .sorted(Comparator.<Integer, Boolean>comparing(
                                bit -> document.baseline().isInformation(bit) == freezing)
                        .thenComparingDouble(bit -> (freezing ? -1 : 1) * probabilities.log(bit)))
                .limit(Math.abs(surplus))
                .mapToInt(Integer::intValue)
                .toArray();
        if (bits.length < Math.abs(surplus)) {
            throw new BadInputException("The locked bits allow no code with the baseline's k = " + k(document) + ".");
        }
        return code.apply(Edit.toggling(code, bits));
    }
}
