package org.polarscope.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.polarscope.app.cli.Commands.run;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.polarscope.app.assets.Samples;
import org.polarscope.core.io.Documents;
import org.polarscope.core.tree.DecoderProfile;
import org.polarscope.core.tree.DecoderSettings;
import org.polarscope.core.tree.setting.DecoderSetting;

/** A setting needs only its declaration to reach the commands, sweeps and documents. */
class DecoderSettingsTest {
    static List<DecoderSetting> settings() {
        return DecoderSettings.all();
    }

    @ParameterizedTest
    @MethodSource("settings")
    void aSettingIsAFlagAKeyAndASweep(DecoderSetting setting, @TempDir Path folder) {
        DecoderProfile owner = DecoderProfile.all().stream()
                .filter(decoder -> decoder.has(setting))
                .findFirst()
                .orElseThrow();
        String flags = " --decoder " + owner.id() + " --" + setting.id();
        Path saved = folder.resolve("code.json");
        Documents.write(saved, Samples.open("16-8-list").withDecoder(owner.withSetting(setting, 2)));
        assertThat(run("analyze 16-8-list --json" + flags + " 4")
                        .json()
                        .get(setting.key())
                        .asInt())
                .isEqualTo(4);
        assertThat(run("analyze --json", saved).json().get(setting.key()).asInt())
                .isEqualTo(2);
        assertThat(run("sweep 16-8-list --json" + flags + " 1,4").json().get("rows"))
                .map(row -> row.get(setting.key()).asInt())
                .containsExactly(1, 4);
        run("analyze 16-8-list" + flags + " 0").refused(setting.range());
        run("analyze 16-8-list --decoder sc --" + setting.id() + " 2").refused(DecoderSettings.owners(setting));
    }
}
