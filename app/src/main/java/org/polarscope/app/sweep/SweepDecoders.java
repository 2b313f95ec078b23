package org.polarscope.app.sweep;

import static org.polarscope.app.sweep.SweepSetting.CLOCK;
import static org.polarscope.app.sweep.SweepSetting.DECODER;
import static org.polarscope.app.sweep.SweepSetting.LIST_SIZE;
import static org.polarscope.app.sweep.SweepSetting.PARALLELISM;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.polarscope.core.tree.DecoderProfile;

/** The decoders that a sweep tries on each code: every name, with every L or T that it can have and every P. */
public final class SweepDecoders {
    /** Among the names, the decoder that a code has already. */
    public static final String OWN = "own";

    private final List<String> names;
    private final List<Integer> listSizes;
    private final List<Integer> flips;
    private final List<Integer> parallelisms;
    private final Optional<Double> clock;
    private final BiFunction<String, DecoderProfile, DecoderProfile> naming;
    private final Map<DecoderProfile, List<DecoderProfile>> byOwn = new HashMap<>();

    SweepDecoders(SweepSettings settings, BiFunction<String, DecoderProfile, DecoderProfile> naming) {
        this.naming = naming;
        names = settings.has(DECODER) ? settings.names(DECODER) : List.of(OWN);
        listSizes = settings.integers(LIST_SIZE, "L");
        flips = settings.integers(SweepSetting.FLIPS, "T");
        parallelisms = settings.integers(PARALLELISM, "P");
        clock = settings.number(CLOCK, "The clock");
    }

    /** A built-in decoder, with the P, the clock and the settings of the one that it replaces. */
    public static DecoderProfile builtIn(String name, DecoderProfile present) {
        return DecoderProfile.named(name).replacing(present);
    }

    static boolean hasListSize(DecoderProfile decoder) {
        return decoder.listSize() > 0;
    }

    static boolean hasFlips(DecoderProfile decoder) {
        return decoder.base().equals(DecoderProfile.SC_FLIP);
    }

    /** For a code that has this decoder of its own. */
    List<DecoderProfile> inPlaceOf(DecoderProfile own) {
        return byOwn.computeIfAbsent(own.withParityChecks(List.of()), this::expand);
    }

    private List<DecoderProfile> expand(DecoderProfile own) {
        List<DecoderProfile> untimed = names.stream()
                .map(name -> name.equalsIgnoreCase(OWN) ? own : naming.apply(name, own))
                .flatMap(decoder -> listSizes.isEmpty() || !hasListSize(decoder)
                        ? Stream.of(decoder)
                        : listSizes.stream().map(decoder::withListSize))
                .flatMap(decoder -> flips.isEmpty() || !hasFlips(decoder)
                        ? Stream.of(decoder)
                        : flips.stream().map(decoder::withFlips))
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
