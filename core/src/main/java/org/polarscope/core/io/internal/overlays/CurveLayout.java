package org.polarscope.core.io.internal.overlays;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** The columns that make one curve. A wide table has a set for each decoder. */
record CurveLayout(List<Heading> headings, String label, Map<Field, Integer> at) {
    /** Further apart than rounding a rate to one digit can put it from its counts. */
    private static final double DISAGREEMENT = 1.5;

    static List<CurveLayout> of(List<Heading> headings) {
        List<CurveLayout> sets = new ArrayList<>();
        for (int i = 0; i < headings.size(); i++) {
            Heading heading = headings.get(i);
            Field field = heading.field();
            if (field.isNoise() || field == Field.OTHER || field == Field.SPREAD) {
                continue;
            }
            Map<Field, Integer> axes = axes(headings, i);
            String own = field == Field.FER_UPPER || field == Field.BER_UPPER ? "" : heading.label();
            String label =
                    own.isEmpty() ? headings.get(Collections.min(axes.values())).label() : own;
            Optional<CurveLayout> known = sets.stream()
                    .filter(set -> set.label.equalsIgnoreCase(label) && set.has(axes) && !set.at.containsKey(field))
                    .reduce((earlier, later) -> later);
            CurveLayout set = known.orElseGet(() -> new CurveLayout(headings, label, axes));
            set.at.put(field, i);
            if (known.isEmpty()) {
                sets.add(set);
            }
        }
        List<CurveLayout> curves = sets.stream()
                .filter(set -> Heading.measure(set.at.keySet()) || set.at.containsKey(Field.FRAME_ERRORS))
                .toList();
        List<CurveLayout> loose = sets.stream()
                .filter(set -> set.label.isEmpty() && set.at.keySet().stream().noneMatch(Field::isRate))
                .toList();
        List<CurveLayout> rated = curves.stream()
                .filter(set -> set.at.keySet().stream().anyMatch(Field::isRate))
                .toList();
        if (rated.size() == 1 && loose.size() == 1) {
            loose.get(0).at.forEach(rated.get(0).at::putIfAbsent);
            return rated;
        }
        // Decoders that ran on the same frames share that count, but never their errors.
        loose.stream()
                .filter(set -> set.at.containsKey(Field.FRAMES))
                .forEach(set -> curves.forEach(curve -> curve.at.putIfAbsent(Field.FRAMES, set.column(Field.FRAMES))));
        return curves.stream().filter(set -> Heading.measure(set.at.keySet())).toList();
    }

    /** The noise column with the same label or else the nearest, and one of the other kind beside it. */
    private static Map<Field, Integer> axes(List<Heading> headings, int column) {
        List<Integer> noise = IntStream.range(0, headings.size())
                .filter(i -> headings.get(i).field().isNoise())
                .boxed()
                .toList();
        boolean leading = headings.subList(0, noise.get(0)).stream()
                .noneMatch(one -> one.field().isRate());
        String label = headings.get(column).label();
        int main = noise.stream()
                .min(Comparator.<Integer, Boolean>comparing(i -> label.isEmpty()
                                || !label.equalsIgnoreCase(headings.get(i).label()))
                        .thenComparing(i -> (i < column) != leading)
                        .thenComparing(i -> Math.abs(i - column)))
                .orElseThrow();
        Map<Field, Integer> axes = new EnumMap<>(Field.class);
        axes.put(headings.get(main).field(), main);
        noise.stream()
                .filter(i -> headings.subList(Math.min(i, main), Math.max(i, main)).stream()
                        .noneMatch(one -> one.field().isRate()))
                .forEach(i -> axes.putIfAbsent(headings.get(i).field(), i));
        return axes;
    }

    private boolean has(Map<Field, Integer> axes) {
        return at.entrySet().containsAll(axes.entrySet());
    }

    private int column(Field field) {
        return at.getOrDefault(field, -1);
    }

    /** The heading's own words, or else the place of the rate's column. */
    String name() {
        return label.isEmpty() ? "column " + (1 + at.getOrDefault(Field.FER, Collections.max(at.values()))) : label;
    }

    /** The heading of ε or p. It is empty on AWGN. */
    Optional<Heading> probability() {
        return Optional.ofNullable(at.get(Field.PROBABILITY)).map(headings::get);
    }

    int width() {
        return 1 + Collections.max(at.values());
    }

    /** Empty where this curve has nothing in the row. */
    Optional<CurvePoint> point(CurveTable.TextRow row, Set<String> warnings) {
        double frames = value(row, Field.FRAMES);
        double errors = value(row, Field.FRAME_ERRORS);
        double bitErrors = value(row, Field.BIT_ERRORS);
        double fer = rate(row, Field.FER);
        double ber = rate(row, Field.BER);
        double counted = errors / frames;
        if (errors > frames || (errors > 0 && Math.max(counted / fer, fer / counted) > DISAGREEMENT && fer > 0)) {
            if (Double.isNaN(fer)) {
                throw row.wrong("there are more frame errors than frames");
            }
            warnings.add("the counts disagree with the FER, and were left out where they do.");
            errors = Double.NaN;
        }
        if (errors == 0 || (bitErrors == 0 && Double.isNaN(errors) && !(fer * frames > 1.5))) {
            // AFF3CT prints the rates that one error would give, and our own CSV leaves them empty.
            fer = at.containsKey(Field.FER) || errors == 0 ? 0 : fer;
            ber = !Double.isNaN(ber) || bitErrors == 0 ? 0 : ber;
        }
        fer = Double.isNaN(fer) ? errors / frames : fer;
        ber = Double.isNaN(ber) && bitErrors <= value(row, Field.BITS) ? bitErrors / value(row, Field.BITS) : ber;
        CurvePoint point = new CurvePoint(
                value(row, Field.EB_N0),
                value(row, Field.ES_N0),
                fer,
                ber,
                frames,
                errors,
                limit(row, Field.FER, Field.FER_UPPER),
                limit(row, Field.BER, Field.BER_UPPER),
                value(row, Field.PROBABILITY));
        String place = row.place().toLowerCase(Locale.ROOT);
        if (Double.isNaN(fer) && Double.isNaN(ber)) {
            if (!Double.isNaN(point.level())) {
                warnings.add(place + " has no error rate" + (label.isEmpty() ? "" : " for " + label)
                        + ", and was left out.");
            }
            return Optional.empty();
        }
        if (Double.isNaN(point.level())) {
            throw row.wrong("the row has no " + (at.containsKey(Field.PROBABILITY) ? "ε or p" : "Eb/N0 or Es/N0"));
        }
        if ((fer == 0 && point.ferEstimate().isEmpty())
                || (ber == 0 && point.berEstimate().isEmpty())) {
            warnings.add(
                    "the rate of 0 at " + point.place() + " was left out: an upper limit needs a count of frames.");
        }
        return Optional.of(point);
    }

    private double rate(CurveTable.TextRow row, Field field) {
        return Cells.isLimit(row.cell(column(field))) ? 0 : value(row, field);
    }

    private double limit(CurveTable.TextRow row, Field field, Field upper) {
        return value(row, Cells.isLimit(row.cell(column(field))) ? field : upper);
    }

    private double value(CurveTable.TextRow row, Field field) {
        return at.containsKey(field) ? Cells.value(row, column(field), headings.get(column(field))) : Double.NaN;
    }
}
