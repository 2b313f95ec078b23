package org.polarscope.app.cli;

import java.util.List;
import org.polarscope.app.sweep.SweepSetting;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * A sweep's flags, as mixins: {@code @Mixin CommandSpec family = SweepOptions.family()}. A command reads them with {@code
 * SweepSettings.of(given())}.
 */
final class SweepOptions {
    private SweepOptions() {}

    /** The flags that describe a family of codes. They leave the channel and the decoder to the command. */
    static CommandSpec family() {
        return declare(SweepSetting.FAMILY);
    }

    static CommandSpec declare(List<SweepSetting> settings) {
        CommandSpec flags = CommandSpec.create();
        for (SweepSetting setting : settings) {
            OptionSpec.Builder flag = OptionSpec.builder(setting.flag())
                    .description(setting.help()
                            + (setting.equals(SweepSetting.DECODER) ? " A name may be a profile file." : ""));
            flags.addOption((setting.valueLabel().isEmpty()
                            ? flag.type(boolean.class)
                            : flag.type(String.class).paramLabel(setting.valueLabel()))
                    .build());
        }
        return flags;
    }
}
