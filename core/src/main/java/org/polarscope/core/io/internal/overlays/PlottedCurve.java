package org.polarscope.core.io.internal.overlays;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.polarscope.core.internal.Excerpt;

/** Noise levels and error rates that a script, a figure or a pair of arrays puts together. */
record PlottedCurve(String name, Axis x, Axis y) {
    /**
     * @param variable what the file calls these very numbers
     * @param label what it calls the axis, which other curves may share
     */
    record Axis(List<Double> values, String variable, String label) {
        String name() {
            return label.isEmpty() ? variable : label;
        }

        boolean isProbability() {
            return ChannelNames.isProbability(name()) && values.stream().allMatch(value -> value >= 0 && value <= 1);
        }
    }

    /** The curves that are error rates against noise. A decoder's FER and BER become one table. */
    static List<CurveTable> tables(List<PlottedCurve> curves, AssumedAxes assumptions) {
        record CurveIdentity(String name, Field noise, String axis, List<Double> levels, int repeat) {}
        Map<CurveIdentity, Map<Field, List<Double>>> tables = new LinkedHashMap<>();
        for (PlottedCurve curve : new LinkedHashSet<>(curves)) {
            Optional<String> flaw = curve.flaw();
            if (flaw.isPresent()) {
                assumptions.warnings().add(leftOut(curve.name.isEmpty() ? curve.y.variable : curve.name, flaw.get()));
                continue;
            }
            Field noise = AxisWords.noise(curve.x.label)
                    .or(() -> AxisWords.noise(curve.x.variable))
                    .or(() -> curve.x.isProbability() ? Optional.of(Field.PROBABILITY) : Optional.empty())
                    .orElseGet(assumptions::noise);
            String axis = curve.x.isProbability() ? curve.x.name() : "";
            Field rate = Stream.of(curve.name, curve.y.variable, curve.y.label)
                    .flatMap(words -> AxisWords.rate(words).stream())
                    .findFirst()
                    .orElseGet(assumptions::rate);
            int repeat = 0;
            while (tables.computeIfAbsent(
                                    new CurveIdentity(curve.name, noise, axis, curve.x.values, repeat),
                                    unused -> new EnumMap<>(Field.class))
                            .putIfAbsent(rate, curve.y.values)
                    != null) {
                repeat++;
            }
        }
        return tables.entrySet().stream()
                .map(entry -> {
                    Map<Field, List<Double>> columns = new EnumMap<>(entry.getValue());
                    columns.put(entry.getKey().noise, entry.getKey().levels);
                    List<Heading> headings = columns.keySet().stream()
                            .map(field -> new Heading(field.isNoise() ? entry.getKey().axis : "", field, "", false))
                            .toList();
                    return CurveTable.ofColumns(entry.getKey().name, headings, List.copyOf(columns.values()));
                })
                .toList();
    }

    static String leftOut(String name, String why) {
        return (name.isEmpty() ? "a plot" : "'" + Excerpt.of(name) + "'") + " was left out: " + why + ".";
    }

    /** Whether these could be error rates: none beyond 0 to 1, and not bits. */
    static boolean areRates(List<Double> values) {
        return values.stream().noneMatch(value -> value < 0 || value > 1)
                && values.stream().anyMatch(value -> value > 0 && value < 1);
    }

    private Optional<String> flaw() {
        if (x.values.size() != y.values.size()) {
            return Optional.of("it has " + y.values.size() + " values for " + x.values.size() + " noise levels");
        }
        boolean noise = x.isProbability()
                || AxisWords.suggestsNoise(x.name())
                || (x.label.isEmpty() && !AxisWords.isLinear(x.variable) && !AxisWords.suggestsRate(x.variable));
        if (!noise || !x.values.stream().allMatch(UnnamedColumns::isDecibels)) {
            return Optional.of("its x axis is not a signal-to-noise ratio in dB, ε or p");
        }
        boolean rate = y.label.isEmpty()
                || AxisWords.suggestsRate(y.label)
                || AxisWords.rate(y.variable).isPresent();
        if (!rate) {
            return Optional.of("its axis, '" + Excerpt.of(AxisWords.plain(y.label)) + "', is not an error rate");
        }
        return areRates(y.values) ? Optional.empty() : Optional.of("it is not an error rate from 0 to 1");
    }
}
