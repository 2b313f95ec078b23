package org.polarscope.app.sweep;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.polarscope.app.text.Numbers;
import org.polarscope.core.BadInputException;

/** A sweep's settings, as they were typed. {@link SweepPlan} checks them. */
public record SweepSettings(Map<SweepSetting, String> texts) {
    public static final SweepSettings NONE = new SweepSettings(Map.of());

    public SweepSettings {
        texts = Map.copyOf(texts);
    }

    /** Given the text of each setting by its {@linkplain SweepSetting#key key}. */
    public static SweepSettings of(Map<String, String> byKey) {
        return new SweepSettings(SweepSetting.ALL.stream()
                .filter(setting -> byKey.containsKey(setting.key()))
                .collect(Collectors.toMap(setting -> setting, setting -> byKey.get(setting.key()))));
    }

    /** A blank text takes the setting away. */
    public SweepSettings with(SweepSetting setting, String text) {
        Map<SweepSetting, String> next = new HashMap<>(texts);
        next.compute(setting, (unused, old) -> text.isBlank() ? null : text.strip());
        return new SweepSettings(next);
    }

    public SweepSettings only(Collection<SweepSetting> kept) {
        Map<SweepSetting, String> next = new HashMap<>(texts);
        next.keySet().retainAll(kept);
        return new SweepSettings(next);
    }

    public boolean has(SweepSetting setting) {
        return texts.containsKey(setting);
    }

    public Optional<String> text(SweepSetting setting) {
        return Optional.ofNullable(texts.get(setting));
    }

    /** Whether they ask for codes to be constructed. */
    public boolean hasFamily() {
        return SweepSetting.FAMILY.stream().anyMatch(this::has);
    }

    /** Empty if the setting is not given, as are the lists below. */
    public List<String> names(SweepSetting setting) {
        return text(setting).stream()
                .flatMap(text -> Arrays.stream(text.split(",", -1)))
                .map(String::strip)
                .distinct()
                .toList();
    }

    List<Double> numbers(SweepSetting setting, String name) {
        return text(setting)
                .map(text -> Numbers.parseList(text, name, SweepPlan.MAX_ROWS))
                .orElse(List.of());
    }

    List<Integer> integers(SweepSetting setting, String name) {
        return numbers(setting, name).stream()
                .map(value -> Numbers.parseInt(Numbers.plain(value), name))
                .toList();
    }

    Optional<Double> number(SweepSetting setting, String name) {
        if (names(setting).size() > 1) {
            throw new BadInputException(
                    name + " takes one value with a decimal point, but is '" + texts.get(setting) + "'.");
        }
        return text(setting).map(text -> Numbers.parse(text, name));
    }

    /** If the condition holds, refuses the first of these settings that is given. */
    void refuse(boolean unused, String reason, SweepSetting... settings) {
        for (SweepSetting setting : settings) {
            if (unused && has(setting)) {
                throw new BadInputException(setting.flag() + " does not apply: " + reason + ".");
            }
        }
    }
}
