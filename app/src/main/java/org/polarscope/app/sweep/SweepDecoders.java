package org.polarscope.app.sweep;

import static org.polarscope.app.sweep.SweepSetting.CLOCK;
import static org.polarscope.app.sweep.SweepSetting.DECODER;
import static org.polarscope.app.sweep.SweepSetting.PARALLELISM;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.polarscope.core.tree.DecoderProfile;
import org.polarscope.core.tree.DecoderSettings;
import org.polarscope.core.tree.setting.DecoderSetting;

/** The decoders that a sweep tries on each code: every name, with every value of its settings and every P. */
public final class SweepDecoders {
    /** Among the names, the decoder that a code has already. */
    public static final String OWN = "own";

    private final List<String> names;
    private final Map<DecoderSetting, List<Integer>> values = new LinkedHashMap<>();
    private final List<Integer> parallelisms;
    private final Optional<Double> clock;
    private final BiFunction<String, DecoderProfile, DecoderProfile> naming;
    private final Map<DecoderProfile, List<DecoderProfile>> byOwn = new HashMap<>();

    SweepDecoders(SweepSettings settings, BiFunction<String, DecoderProfile, DecoderProfile> naming) {
        this.naming = naming;
        names = settings.has(DECODER) ? settings.names(DECODER) : List.of(OWN);
        DecoderSettings.all().stream()
                .filter(setting -> settings.has(SweepSetting.of(setting)))
                .forEach(setting -> values.put(setting, settings.integers(SweepSetting.of(setting), setting.symbol())));
        parallelisms = settings.integers(PARALLELISM, "P");
        clock = settings.number(CLOCK, "The clock");
    }

    /** A built-in decoder, with the P, the clock and the settings of the one that it replaces. */
    public static DecoderProfile builtIn(String name, DecoderProfile present) {
        return DecoderProfile.named(name).replacing(present);
    }

    /** For a code that has this decoder of its own. */
    List<DecoderProfile> inPlaceOf(DecoderProfile own) {
        return byOwn.computeIfAbsent(own.withParityChecks(List.of()), this::expand);
    }

    private List<DecoderProfile> withEverySetting(DecoderProfile decoder) {
        List<DecoderProfile> all = List.of(decoder);
        for (DecoderSetting setting : decoder.declaredSettings()) {
            List<Integer> wanted = values.getOrDefault(setting, List.of(decoder.setting(setting)));
            all = all.stream()
                    .flatMap(one -> wanted.stream().map(value -> one.withSetting(setting, value)))
                    .toList();
        }
        return all;
    }

    private List<DecoderProfile> expand(DecoderProfile own) {
        List<DecoderProfile> untimed = names.stream()
                .map(name -> name.equalsIgnoreCase(OWN) ? own : naming.apply(name, own))
                .flatMap(decoder -> withEverySetting(decoder).stream())
                .map(decoder -> clock.map(decoder::withClockMHz).orElse(decoder))
                .distinct()
                .toList();
        SweepPlan.checkSize((long) untimed.size() * parallelisms.size());
        return untimed.stream()
                .flatMap(decoder -> parallelisms.isEmpty()
                        ? Stream.of(decoder)
                        : parallelisms.stream().map(decoder::withParallelism))
                .distinct()
                .toList();
    }
}
