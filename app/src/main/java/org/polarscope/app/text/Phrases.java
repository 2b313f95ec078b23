package org.polarscope.app.text;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.polarscope.core.alteration.Criterion;
import org.polarscope.core.alteration.Match;
import org.polarscope.core.alteration.Suggestion;
import org.polarscope.core.alteration.SwapSearch;
import org.polarscope.core.code.Block;
import org.polarscope.core.code.Edit;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.framing.Framing;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.simulation.Estimate;
import org.polarscope.core.tree.DecoderProfile;

/** How codes, nodes and edits are put into words. */
public final class Phrases {
    public static final String OUTSIDE_HARDWARE = "outside the published hardware";
    public static final String TEXTBOOK = "Textbook count: signs and Combine take no cycles.";

    public static final String NOT_STANDARD = "No longer the standard's";

    private static final int MAX_LISTED = 6;
    private static final int MAX_RUNS = 10;

    private Phrases() {}

    public static String title(CodeDocument document) {
        Framing framing = document.link().framing();
        String plain = framing.nr()
                .map(block -> "5G " + block.channel() + ", A = " + block.payload() + ", E = " + block.transmitted())
                .orElseGet(() -> document.baseline()
                        + (framing.isConvolved() ? " PAC " + framing.convolution() : "")
                        + framing.crc().map(crc -> " with " + crc).orElse("")
                        + framing.matching()
                                .map(sent -> ", E = " + sent.transmitted())
                                .orElse(""));
        return (framing.departsFromStandard(document.code()) ? NOT_STANDARD + ": " : "")
                + (document.name().isBlank() ? plain : document.name());
    }

    public static String range(Block block) {
        return block.length() == 1 ? "bit " + block.offset() : "bits " + block.offset() + "–" + (block.end() - 1);
    }

    /** Short patterns in groups of eight; long ones by runs, such as 0³¹1, cut off where there are too many. */
    public static String pattern(String pattern) {
        if (pattern.length() <= 8) {
            return pattern;
        }
        if (pattern.length() == 16 && pattern.contains("10")) {
            return pattern.substring(0, 8) + " " + pattern.substring(8);
        }
        StringJoiner runs = new StringJoiner(" ");
        int start = 0;
        for (int count = 0; start < pattern.length() && count < MAX_RUNS; count++) {
            int end = pattern.indexOf(pattern.charAt(start) == '0' ? '1' : '0', start);
            int length = (end < 0 ? pattern.length() : end) - start;
            runs.add(pattern.charAt(start) + (length > 1 ? Numbers.superscript(length) : ""));
            start += length;
        }
        return runs + (start < pattern.length() ? " …" : "");
    }

    /** Such as "freeze 407, 412; unfreeze 833". */
    public static String edit(Edit edit) {
        StringJoiner text = new StringJoiner("; ").setEmptyValue("no change");
        if (!edit.freeze().isEmpty()) {
            text.add("freeze " + bits(edit.freeze()));
        }
        if (!edit.unfreeze().isEmpty()) {
            text.add("unfreeze " + bits(edit.unfreeze()));
        }
        return text.toString();
    }

    public static String bits(List<Integer> bits) {
        String listed = join(bits.subList(0, Math.min(bits.size(), MAX_LISTED)), ", ");
        return bits.size() > MAX_LISTED ? listed + " and " + (bits.size() - MAX_LISTED) + " more" : listed;
    }

    public static String join(List<?> items, String separator) {
        return items.stream().map(String::valueOf).collect(Collectors.joining(separator));
    }

    /** Such as "⑤ Rep → rate-0: freeze 191". */
    public static String match(Match match) {
        return (char) ('①' + match.criterion().number() - 1) + " "
                + match.criterion().label() + ": " + edit(match.edit());
    }

    public static String beforeAndAfter(PolarCode code, Match match) {
        Block block = match.footprint();
        String prefix = block.equals(match.block()) ? "" : "… ";
        return prefix + pattern(code.pattern(block)) + " → " + prefix
                + pattern(code.apply(match.edit()).pattern(block));
    }

    /** Such as "−6 cycles, k − 1". */
    public static String price(DecoderProfile decoder, Suggestion suggestion) {
        return Decoders.change(decoder, suggestion.cycleDelta()) + ", "
                + deltaK(suggestion.edit().deltaK());
    }

    /** Such as 10⁻⁴ or 3.2·10⁻³. */
    public static String fer(double fer) {
        return Numbers.scientific(fer).replaceFirst("\\.?0*·", "·").replaceFirst("^1·", "");
    }

    /** To a thousandth while it is small. */
    public static String decibels(double db) {
        return Numbers.fixed(db, Math.abs(db) < 0.9995 ? 3 : 2) + " dB";
    }

    /** Such as "0.015 ± 0.003 dB". The margin is rounded up, and sets the number of decimals. */
    public static String decibels(Estimate estimate) {
        double margin = estimate.upper() - estimate.value();
        int decimals = margin <= 0.03 ? 3 : 2;
        double unit = Math.pow(10, -decimals);
        return Numbers.fixed(estimate.value(), decimals) + " ± "
                + Numbers.fixed(Math.ceil(margin / unit) * unit, decimals) + " dB";
    }

    public static String deltaK(int deltaK) {
        return deltaK == 0 ? "same k" : "k " + (deltaK > 0 ? "+ " : "− ") + Math.abs(deltaK);
    }

    /** Such as "criterion 5 (Rep → rate-0)", or empty. */
    public static String criteria(List<Match> matches) {
        List<Criterion> distinct =
                matches.stream().map(Match::criterion).distinct().sorted().toList();
        if (distinct.size() == 1) {
            return "criterion " + distinct.get(0).number() + " ("
                    + distinct.get(0).label() + ")";
        }
        return distinct.isEmpty()
                ? ""
                : "criteria " + join(distinct.stream().map(Criterion::number).toList(), ", ");
    }

    public static String capitalised(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    /** An error rate, or the upper limit where there were no errors. */
    public static String rate(Estimate estimate) {
        return estimate.value() == 0
                ? "< " + Numbers.scientific(estimate.upper())
                : Numbers.scientific(estimate.value());
    }

    public static String interval(Estimate estimate) {
        return Numbers.scientific(estimate.lower()) + " to " + Numbers.scientific(estimate.upper());
    }

    public static String shortened(String text, int limit) {
        return text.codePointCount(0, text.length()) <= limit
                ? text
                : text.substring(0, text.offsetByCodePoints(0, limit - 1)) + "…";
    }

    public static String candidates(SwapSearch.Candidates candidates) {
        return String.format(
                Locale.ROOT,
                "%,.0f combinations: up to %s among %s to freeze and %d to unfreeze.",
                candidates.combinations(),
                Numbers.count(candidates.maxSwaps(), "swap"),
                Numbers.count(candidates.freeze().size(), "bit"),
                candidates.unfreeze().size());
    }

    /** For an edit whose change in k is not the payload's, such as "payload + 1". */
    public static String payloadChange(int bits) {
        return bits == 0 ? "same payload" : "payload " + (bits > 0 ? "+ " : "− ") + Math.abs(bits);
    }
}
